//! Turns the Markdown of `docs` into the manual's pages. It runs in the reader's worker, which carries them.

use crate::contents::{GLOSSARY, SOURCES};
use crate::shell::route::Route;
use crate::shell::task::Task;
use pulldown_cmark::{CowStr, Event, HeadingLevel, LinkType, Options, Parser, Tag, TagEnd};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use tannerlab_lesson::{Definition, Kind, Node};

#[derive(Serialize, Deserialize)]
pub struct Manual {
    pub pages: Vec<Page>,
    /// Words in the order of the alphabet, and then symbols.
    pub terms: Vec<Term>,
    /// Why there are no terms, if the glossary cannot be read.
    pub lack: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub struct Page {
    pub name: String,
    pub html: String,
    /// The first is what follows the page's title, and has no id.
    pub sections: Vec<Section>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Section {
    pub id: String,
    pub title: String,
    /// Its words without their markup.
    pub text: String,
}

#[derive(Serialize, Deserialize)]
pub struct Term {
    pub id: String,
    pub name: String,
    pub definition: Definition,
}

impl Manual {
    pub fn page(&self, name: &str) -> Option<&Page> {
        self.pages.iter().find(|page| page.name == name)
    }
}

impl Page {
    pub fn title(&self) -> &str {
        &self.sections[0].title
    }
}

/// The id of a heading, as GitHub makes it, so that a link in `docs` works in both places.
pub fn id_of(title: &str) -> String {
    let is_kept = |c: &char| c.is_alphanumeric() || " -_".contains(*c);
    String::from_iter(title.trim().to_lowercase().chars().filter(is_kept)).replace(' ', "-")
}

/// Where a link of `docs` leads on the site. One into the rest of the source leads nowhere.
fn destination(page: &str, address: &str) -> Option<String> {
    if address.starts_with("https://") || address.starts_with("#/") {
        return Some(address.into());
    }
    let (file, section) = address.split_once('#').unwrap_or((address, ""));
    let name = match file.strip_suffix(".md") {
        None if file.is_empty() => page,
        Some("../static/lessons/glossary") => GLOSSARY,
        name => SOURCES.iter().find(|source| Some(source.0) == name)?.0,
    };
    Some(Route::Manual(name.into(), section.into()).to_string())
}

fn link_to(address: String) -> Event<'static> {
    Event::Start(Tag::Link {
        link_type: LinkType::Inline,
        dest_url: address.into(),
        title: "".into(),
        id: "".into(),
    })
}

fn sections(events: &[Event]) -> Vec<Section> {
    let mut sections = Vec::<Section>::new();
    let mut is_in_heading = false;
    for event in events {
        let words: &str = match event {
            Event::Start(Tag::Heading { .. }) => {
                sections.push(Section::default());
                is_in_heading = true;
                continue;
            }
            Event::End(TagEnd::Heading(_)) => {
                is_in_heading = false;
                continue;
            }
            Event::Text(text) | Event::Code(text) => text,
            Event::SoftBreak | Event::End(TagEnd::Paragraph | TagEnd::Item | TagEnd::TableCell) => {
                " "
            }
            _ => continue,
        };
        let section = sections.last_mut().expect("a page starts with its title");
        match is_in_heading {
            true => section.title += words,
            false => section.text += words,
        }
    }
    for place in 1..sections.len() {
        let title = &sections[place].title;
        sections[place].id = match sections[1..place]
            .iter()
            .filter(|other| other.title == *title)
            .count()
        {
            0 => id_of(title),
            namesakes => format!("{}-{namesakes}", id_of(title)),
        };
    }
    sections
}

#[derive(Serialize, Deserialize)]
pub struct ReadManual {
    pub glossary: Result<Vec<u8>, String>,
    /// The name of each preset, with that of its lab.
    pub presets: BTreeMap<String, String>,
}

impl ReadManual {
    /// The link for code that names a preset, alone or with changes after an `&`.
    fn run_of(&self, code: &str) -> Option<String> {
        let lab = self.presets.get(code.split('&').next()?)?;
        Some(format!("#/{lab}?preset={code}"))
    }

    fn page(&self, name: &str, source: &str) -> Page {
        let events = Vec::from_iter(Parser::new_ext(source, Options::ENABLE_TABLES));
        let sections = sections(&events);
        let mut ids = sections.iter().map(|section| CowStr::from(&*section.id));
        let markup = |text: &'static str| Event::Html(text.into());
        // The open link's address, and whether it leads anywhere.
        let mut link = None;
        let events = events.into_iter().flat_map(|event| match event {
            Event::Start(Tag::Heading {
                level,
                classes,
                attrs,
                ..
            }) => {
                let id = ids.next().filter(|_| level != HeadingLevel::H1);
                vec![Event::Start(Tag::Heading {
                    level,
                    id,
                    classes,
                    attrs,
                })]
            }
            Event::Start(Tag::Link { dest_url, .. }) => {
                let destination = destination(name, &dest_url);
                link = Some((dest_url, destination.is_some()));
                Vec::from_iter(destination.map(link_to))
            }
            Event::End(TagEnd::Link) => match link.take() {
                Some((address, false)) => {
                    let file = address.split('#').next().unwrap_or_default();
                    let path = file
                        .strip_prefix("../")
                        .map_or(format!("docs/{file}"), String::from);
                    vec![Event::Text(format!(" ({path} in the source)").into())]
                }
                _ => vec![event],
            },
            Event::Code(ref code) => match self.run_of(code).filter(|_| link.is_none()) {
                Some(run) => vec![link_to(run), event, Event::End(TagEnd::Link)],
                None => vec![event],
            },
            // What is too wide scrolls, for the keyboard too.
            Event::Start(Tag::Table(_) | Tag::CodeBlock(_)) => {
                vec![markup(r#"<div class="wide" tabindex="0">"#), event]
            }
            Event::End(TagEnd::Table | TagEnd::CodeBlock) => vec![event, markup("</div>")],
            Event::Html(text) | Event::InlineHtml(text) => vec![Event::Text(text)],
            _ => vec![event],
        });
        let mut html = String::new();
        pulldown_cmark::html::push_html(&mut html, events);
        Page {
            name: name.into(),
            html,
            sections,
        }
    }

    fn terms(&self) -> Result<Vec<Term>, String> {
        let term = |(place, definition): (usize, Definition)| {
            let name = String::from_iter(definition.names.iter().map(Node::plain));
            let id = match definition.names.first().map(|name| &name.kind) {
                Some(Kind::Formula(_)) => format!("symbol-{place}"),
                _ => id_of(name.split(',').next().unwrap_or_default()),
            };
            Term {
                id,
                name,
                definition,
            }
        };
        let definitions = Definition::read_all(self.glossary.as_ref()?)?;
        let mut terms = Vec::from_iter(definitions.into_iter().enumerate().map(term));
        let is_symbol = |term: &Term| {
            matches!(
                term.definition.names[..],
                [
                    Node {
                        kind: Kind::Formula(_),
                        ..
                    },
                    ..
                ]
            )
        };
        terms.sort_by_cached_key(|term| (is_symbol(term), term.name.to_lowercase()));
        Ok(terms)
    }
}

impl Task for ReadManual {
    type Output = Manual;

    fn run(&self) -> Manual {
        let terms = self.terms();
        Manual {
            pages: Vec::from_iter(SOURCES.iter().map(|(name, source)| self.page(name, source))),
            lack: terms.as_ref().err().cloned(),
            terms: terms.unwrap_or_default(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use tannerlab_engine::experiment::{LABS, Link};

    fn reader() -> ReadManual {
        let presets = LABS.iter().flat_map(|lab| {
            lab.presets
                .iter()
                .map(|preset| (preset.name.into(), lab.name.into()))
        });
        ReadManual {
            glossary: Ok(include_bytes!("../../../static/lessons/glossary.md").to_vec()),
            presets: presets.collect(),
        }
    }

    #[test]
    fn every_link_of_the_manual_leads_somewhere() {
        let manual = reader().run();
        let mut broken = Vec::new();
        for page in &manual.pages {
            for rest in page.html.split("href=\"").skip(1) {
                let address = rest.split('"').next().unwrap().replace("&amp;", "&");
                let holds = match Route::read(&address) {
                    Route::Manual(name, id) => {
                        name == GLOSSARY
                            || manual
                                .page(&name)
                                .unwrap()
                                .sections
                                .iter()
                                .any(|section| section.id == id)
                    }
                    Route::Lab => !address.starts_with('#') || address.parse::<Link>().is_ok(),
                    Route::Front | Route::Papers(_) => true,
                };
                broken.extend((!holds).then(|| format!("{}: {address}", page.name)));
            }
        }
        assert_eq!(broken, [""; 0]);
        assert!(
            crate::labs::TABLE
                .iter()
                .all(|entry| manual.page(entry.manual).is_some())
        );
    }

    #[test]
    fn markup_stays_text_and_presets_become_links() {
        let source = "# A\n\n<script>x</script>\n\nRun `waterfall`, see [it](development.md#tests) <b>now</b>.\n\n## B c?\n\n## B c?\n";
        let page = reader().page("a", source);
        assert!(!page.html.contains("<script") && !page.html.contains("<b>"));
        assert!(
            page.html
                .contains(r##"<a href="#/block?preset=waterfall"><code>"##)
        );
        assert!(
            page.html
                .contains("see it (docs/development.md in the source)")
        );
        assert_eq!(
            Vec::from_iter(page.sections.iter().map(|section| &section.id)),
            ["", "b-c", "b-c-1"]
        );
    }

    #[test]
    fn each_term_has_an_id_of_its_own() {
        let terms = reader().terms().unwrap();
        let ids = std::collections::BTreeSet::from_iter(terms.iter().map(|term| &term.id));
        assert!(ids.len() == terms.len() && ids.contains(&"tanner-graph".to_owned()));
    }
}
