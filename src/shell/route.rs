//! The pages of the site, by their addresses.

use std::fmt;

/// Where the user is. In a lab, the rest of the address is a [`Link`](tannerlab_engine::experiment::Link).
#[derive(Clone, Debug, PartialEq)]
pub enum Route {
    Lab,
    Front,
    /// With the name of a paper, or nothing for the first.
    Papers(String),
    /// With the names of a page and of a section in it. Either may be empty.
    Manual(String, String),
}

impl Route {
    /// From the part of an address from `#` on. Settings without a lab are a link into the first lab.
    pub fn read(fragment: &str) -> Self {
        let fragment = fragment.trim().trim_start_matches('#');
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let value = |key: &str| {
            let mut pairs = form_urlencoded::parse(query.as_bytes());
            let pair = pairs.find(|(name, _)| name == key);
            pair.map(|(_, value)| value.into()).unwrap_or_default()
        };
        match path.trim_matches('/') {
            "" if query.is_empty() => Self::Front,
            "papers" => Self::Papers(value("paper")),
            "manual" => Self::Manual(value("page"), value("section")),
            _ => Self::Lab,
        }
    }

    pub fn manual(page: &str) -> Self {
        Self::Manual(page.into(), String::new())
    }
}

/// Writes the part from `#` on, which for a lab is its link's to write.
impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (path, pairs) = match self {
            Self::Lab | Self::Front => ("", vec![]),
            Self::Papers(paper) => ("papers", vec![("paper", paper)]),
            Self::Manual(page, section) => ("manual", vec![("page", page), ("section", section)]),
        };
        let given = pairs.into_iter().filter(|(_, value)| !value.is_empty());
        let query = form_urlencoded::Serializer::new(String::new())
            .extend_pairs(given)
            .finish();
        let mark = if query.is_empty() { "" } else { "?" };
        write!(f, "#/{path}{mark}{query}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_address_with_nothing_in_it_is_the_front_page() {
        for fragment in ["", "#", "#/", "#/?"] {
            assert_eq!(Route::read(fragment), Route::Front);
        }
        for fragment in ["#/?k=7", "#?v=1", "#/block", "#/nowhere"] {
            assert_eq!(Route::read(fragment), Route::Lab);
        }
    }

    #[test]
    fn a_route_is_read_as_it_was_written() {
        let section = Route::Manual("tree".into(), "the-bias-β&more".into());
        let paper = Route::Papers("islam".into());
        for route in [Route::Front, Route::manual(""), section, paper] {
            assert_eq!(Route::read(&route.to_string()), route);
        }
    }
}
