//! The publications whose systems the labs implement.

use crate::experiment::Preset;

/// A publication.
#[derive(Debug, PartialEq)]
pub struct Paper {
    /// Its name in links.
    pub name: &'static str,
    /// What it is about, in a few words.
    pub subject: &'static str,
    /// How the figure of a preset names it.
    pub citation: &'static str,
    /// The first author's family name.
    pub author: &'static str,
    /// Its title.
    pub title: &'static str,
}

/// All of them, in the order of `docs/papers.md`.
pub static PAPERS: [Paper; 5] = [
    Paper {
        name: "grosjean",
        subject: "Anytime LDPC codes",
        citation: "Grosjean (2016)",
        author: "Grosjean",
        title: "Practical Anytime Codes",
    },
    Paper {
        name: "noor-a-rahim",
        subject: "Anytime SC-RA codes",
        citation: "Noor-A-Rahim et al. (2018)",
        author: "Noor-A-Rahim",
        title: "Delay-Universal Channel Coding With Feedback",
    },
    Paper {
        name: "khina",
        subject: "Tree codes",
        citation: "Khina, Halbawi and Hassibi",
        author: "Khina",
        title: "(Almost) Practical Tree Codes",
    },
    Paper {
        name: "islam",
        subject: "Memory in the source and the channel",
        citation: "Islam (2022)",
        author: "Islam",
        title: "LDPC Codes Incorporating Source, Noise, and Channel Memory",
    },
    Paper {
        name: "sesia",
        subject: "Multicast over fading",
        citation: "Sesia (2005)",
        author: "Sesia",
        title: "Advanced Coding Techniques for Multicasting in Wireless Communications",
    },
];

impl Preset {
    /// The paper that it follows, and the place in it, such as "Fig. 4.9".
    #[doc(hidden)]
    pub fn source(&self) -> Option<(&'static Paper, &'static str)> {
        let place = |paper: &Paper| self.figure.strip_prefix(paper.citation)?.strip_prefix(", ");
        PAPERS.iter().find_map(|paper| Some((paper, place(paper)?)))
    }
}
