//! The parameters of the feedback protocols.

use super::parameters::Channel;
use crate::experiment::{Key, Section};

choices! {
    enum Protocol for "protocol" {
        ReachBack = "reach-back" "resend, reach back (5.1)",
        RateByCount = "rate-by-count" "rate by count (5.2)",
        RateByStep = "rate-by-step" "rate by steps (5.3)",
        Repeat = "repeat" "repeat a bit (1)",
        AddEdges = "add-edges" "add edges (2)",
        RepeatTwice = "repeat-twice" "repeat a bit twice",
        ResendBlock = "resend-block" "resend a block",
        Detect = "detect" "only raise alarms",
    }
    enum Repeats for "repeats" {
        Add = "add" "added to the first",
        Replace = "replace" "in place of the first",
    }
    enum Without for "without" {
        Same = "same" "the same code",
        Plain = "plain" "the plain code",
    }
}

pub const PROTOCOL: Key<Protocol> = Section::Feedback.choice("Feedback")
    .help("Algorithms 5.1 to 5.3 of Grosjean (2016), Algorithms 1 and 2 of Noor-A-Rahim et al. (2018), or a rival");

pub const THRESHOLD: Key<f64> = Section::Feedback
    .real("threshold", "Threshold", 0.5, 1000.0, "5")
    .help("The alarm fires when more than s*εk information bits are unknown")
    .symbol("s*")
    .slider(1.0, 15.0, 1.0)
    .only_with(when![
        Channel(Bec | StaticBec) & Protocol(ReachBack | RateByCount | RateByStep | Detect)
    ]);

pub const EXPECTED_MEMORY: Key<usize> = Section::Feedback
    .size("expected-memory", "Usual memory", 0, 999, "10")
    .help("The largest lag of a check while there is no alarm")
    .unit("blocks")
    .only_with(when![Protocol(ReachBack)]);

pub const GAMMA: Key<f64> = Section::Feedback
    .real("gamma", "Thinning", 1.0, 100.0, "1")
    .help(
        "At rate 1/m a check meets an older block with probability 1/(γm); the rate starts at 1/2",
    )
    .symbol("γ")
    .only_with(when![Protocol(RateByCount | RateByStep)]);

pub const SHARE: Key<f64> = Section::Feedback.real("share", "Share of the bound", 0.0, 1.0, "0.5")
    .help("The alarm fires when a block has less than this share of the reliability of a healthy stream")
    .symbol("ρ%")
    .slider(0.0, 1.0, 0.05)
    .only_with(when![Channel(Awgn | Bsc) & Protocol(RateByStep | Detect)]);

pub const AGE: Key<usize> = Section::Feedback
    .size("age", "Age of that block", 0, 199, "7")
    .help("The delay at which a block's reliability is measured")
    .unit("steps")
    .only_with(when![Channel(Awgn | Bsc) & Protocol(RateByStep | Detect)]);

pub const WAIT: Key<usize> = Section::Feedback
    .size("wait", "Wait", 0, 199, "20")
    .help("A bit that is this old and still erased or unsure is asked for")
    .symbol("W")
    .unit("steps")
    .slider(0.0, 40.0, 1.0)
    .only_with(when![Protocol(
        Repeat | AddEdges | RepeatTwice | ResendBlock
    )]);

pub const LLR: Key<f64> = Section::Feedback
    .real("llr", "Unsure up to |LLR|", 0.0, 20.0, "10")
    .help("A bit is unsure while its |LLR| is at most this")
    .only_with(when![
        Channel(Awgn | Bsc) & Protocol(Repeat | AddEdges | RepeatTwice | ResendBlock)
    ]);

pub const EDGES: Key<usize> = Section::Feedback
    .size("edges", "Added edges", 1, 16, "1")
    .help("The checks of the next step that the bit is put into")
    .symbol("E")
    .only_with(when![Protocol(AddEdges)]);

pub const REPEATS: Key<Repeats> = Section::Feedback
    .choice("A repeat is")
    .help("Whether the LLR of a repeat is added to that of the first copy, or replaces it")
    .only_with(when![
        Channel(Awgn | Bsc) & Protocol(Repeat | RepeatTwice | ResendBlock)
    ])
    .rare();

pub const WITHOUT: Key<Without> = Section::Feedback.choice("Without it")
    .help("Whether the run without feedback has the protocol's own code, or the full one with the rate and memory below")
    .only_with(when![Protocol(ReachBack | RateByCount | RateByStep)])
    .per_curve(false);
