//! The parameters of a multicast.

use super::choices::*;
use crate::experiment::{Key, Section};

pub const USERS: Key<Option<usize>> = Section::Channel
    .limit("users", "Users", 1_000_000, "100")
    .help("The receivers, each with fades of its own")
    .symbol("N")
    .slider(1.0, 400.0, 1.0)
    .only_with(when![System(Multicast)])
    .plotted_with(when! { Along(Rate | Fraction) & Plot(Throughput | Delay | Rate) });

pub const SCHEME: Key<Scheme> = Section::Feedback
    .choice("Scheme")
    .help("Whether users add up their slots, need one good slot, or get one fixed code")
    .only_with(when![System(Multicast)]);

pub const FRACTION: Key<f64> = Section::Feedback
    .real("fraction", "Left behind", 0.0, 0.99, "0")
    .help("The share of the users that the sender does not wait for")
    .symbol("x")
    .slider(0.0, 0.95, 0.005)
    .only_with(when![System(Multicast)])
    .plotted_with(when![Along(Rate | Users), Plot(Peaks | Buffer | Empty)]);

pub const RULE: Key<Rule> = Section::Code
    .choice("Rate is")
    .help("How the rate is chosen; peaks are those of endless users")
    .only_with(when![System(Multicast) & Scheme(Incremental | Repeated)]);

pub const FIRST_RATE: Key<f64> = Section::Code
    .real("first-rate", "Rate", 0.01, 1e4, "4")
    .help("The bits of a packet, for each symbol of one slot")
    .symbol("R")
    .slider(0.1, 20.0, 0.05)
    .only_with(when! { System(Multicast) & Rule(Given) & Scheme(Incremental | Repeated) })
    .plotted_with(when! { Along(Users | Fraction) & Plot(Throughput | Delay | Rate) });

pub const SLOTS: Key<usize> = Section::Code
    .size("slots", "Delay", 1, 1000, "10")
    .help("The slots that endless users just need, or those of the fixed code")
    .symbol("k + 1")
    .slider(1.0, 60.0, 1.0)
    .only_with(when! { System(Multicast) & Rule(Peak), System(Multicast) & Scheme(Fixed) });

pub const BACK_OFF: Key<f64> = Section::Code
    .real("back-off", "Back-off", 0.0, 100.0, "0")
    .help("What is taken off the rate of a peak")
    .symbol("ε")
    .slider(0.0, 0.5, 0.002)
    .only_with(when! { System(Multicast) & Rule(Peak | Best | LikeRepeated), Plot(Peaks) });

pub const GAP: Key<f64> = Section::Code
    .real("gap", "Gap", 0.01, 0.9, "0.15")
    .help("The share by which the throughput may fall short of capacity")
    .symbol("δ")
    .slider(0.02, 0.5, 0.01)
    .only_with(when![System(Multicast) & Rule(Gap), View(Limits)])
    .plotted_with(when![Rule(Gap)]);

pub const PACKETS: Key<u64> = Section::Feedback
    .count("packets", "Packets", 1, 100_000, "1000")
    .help("The packets for which a buffer must last")
    .symbol("θ")
    .only_with(when![Plot(Buffer | Empty), View(Buffers)]);

pub const RISK: Key<f64> = Section::Feedback
    .real("risk", "Risk", 1e-15, 0.5, "1e-8")
    .help("The chance that it may run empty before")
    .symbol("p₀")
    .only_with(when![Plot(Buffer | Empty), View(Buffers)]);

pub const COUNTED: Key<Counted> = Section::Plot
    .choice("Counted")
    .help("The sender’s throughput η, or the user’s (1 − x)η")
    .only_with(when![System(Multicast) & Plot(Throughput)]);
