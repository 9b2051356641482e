//! The parameters that say what a lab of streams plots.

use super::parameters::{Family, MOST_STEPS};
use crate::experiment::standard::{self, Curves, paused_within};
use crate::experiment::{Key, Section};

choices! {
    enum Plot for "plot" {
        Delay = "delay" "errors by delay",
        Time = "time" "errors by time",
        Block = "block" "errors by block",
        Final = "final" "floor, compared",
        Window = "window" "window by time",
        WindowLaw = "window-law" "law of the window",
        Growth = "growth" "P(t)",
        GrowthStep = "growth-step" "P(t|t−1)",
        Messages = "messages" "P-EXIT messages",
        Bits = "bits" "errors by bits sent",
        Requests = "requests" "requests by time",
        Rate = "rate" "effective rate by time",
        Reliability = "reliability" "reliability in one run",
        Frequency = "frequency" "requests, compared",
        FalseAlarms = "false-alarms" "false alarms, compared",
    }
    enum Message for "message" {
        ToBit = "to-bit" "check to bit",
        ToCheck = "to-check" "bit to check",
        CheckGap = "check-gap" "gap to next check",
        BlockGap = "block-gap" "gap to next block",
    }
    enum Along for "along" {
        Iteration = "iteration" "iterations",
        Check = "check" "checks",
        Block = "block" "blocks",
    }
    enum Recursion for "recursion" {
        Corrected = "corrected" "corrected",
        Printed = "printed" "as misprinted",
    }
    enum View for "stage" {
        Graph = "graph" "Tanner graph",
        Protograph = "protograph" "Protograph",
        PexitByTime = "pexit-time" "P-EXIT by time",
        PexitByIteration = "pexit-iteration" "P-EXIT by iteration",
        Link = "link" "With and without",
    }
}

impl View {
    pub fn is_pexit(self) -> bool {
        matches!(self, Self::PexitByTime | Self::PexitByIteration)
    }
}

pub const PLOT: Key<Plot> = Section::Plot
    .choice("Plot")
    .among(entries!(Plot(
        Delay | Time | Block | Final | Window | WindowLaw | Growth | GrowthStep | Messages
    )))
    .help("What is plotted, and against what");

pub const MESSAGE: Key<Message> = Section::Plot.choice("Message")
    .help("The information of a message, or by how much it exceeds that from the next check or the next block")
    .only_with(when![Plot(Messages)]);

pub const ALONG: Key<Along> = Section::Plot.choice("Along")
    .help("Whether to follow the iterations, or the fixed point over a block's checks or a check's blocks")
    .only_with(when![Plot(Messages)]);

pub const ROW: Key<Vec<usize>> = Section::Plot
    .list("row", "Checks of steps", 1000, "last", "")
    .help("The steps whose check nodes are followed; the last if none is given")
    .only_with(when![Plot(Messages) & Along(Iteration | Block)]);

pub const BLOCK: Key<Vec<usize>> = Section::Plot
    .list("block", "Blocks to follow", MOST_STEPS, "middle", "")
    .help("The blocks whose errors are plotted; the middle one if none is given")
    .only_with(when![Plot(Delay | Time | Bits | Final | Messages)]);

pub const TIMES: Key<Vec<usize>> = Section::Plot
    .list("times", "At times", MOST_STEPS, "last", "")
    .help("The times at which the plot against blocks is taken; the last step if none is given")
    .only_with(when![Plot(Block)]);

pub const CURVES: Key<Curves> = standard::CURVES
    .among(entries!(Curves(Both | Pexit | Simulation)))
    .help("Whether to simulate, to compute the theory, or both");

pub const RECURSION: Key<Recursion> = Section::Plot
    .choice("Density evolution")
    .help("The recursion that matches the simulation, or the one that the SC-RA paper prints")
    .only_with(when![Family(ScRa | OrdinaryRa)])
    .rare()
    .per_curve(true);

pub const T: Key<Option<usize>> = paused_within(MOST_STEPS);
