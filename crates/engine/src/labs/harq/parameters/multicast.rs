//! The parameters of a multicast.

use super::choices::*;
use crate::experiment::{Key, Section};

pub const USERS: Key<Option<usize>> = Section::Channel
    .limit("users", "Users", 1_000_000, "100")
    .help("The number of receivers, which fade independently")
    .symbol("N")
    .slider(1.0, 400.0, 1.0)
    .only_with(when![System(Multicast)])
    .plotted_with(when! { Along(Rate | Fraction) & Plot(Throughput | Delay | Rate) });

pub const SCHEME: Key<Scheme> = Section::Feedback
    .choice("Scheme")
    .help("Whether each user combines its slots, needs one good slot, or gets one fixed code without feedback")
    .only_with(when![System(Multicast)]);

pub const FRACTION: Key<f64> = Section::Feedback
    .real("fraction", "Fraction unserved", 0.0, 0.99, "0")
    .help("The fraction of the users that may still lack a packet when the sender moves on")
    .symbol("x")
    .slider(0.0, 0.95, 0.005)
    .only_with(when![System(Multicast)])
    .plotted_with(when![Along(Rate | Users), Plot(Peaks | Buffer | Empty)]);

pub const RULE: Key<Rule> = Section::Code
    .choice("Choice of rate")
    .help("How the rate is chosen; a peak is a rate at which the throughput for infinitely many users is locally highest")
    .only_with(when![System(Multicast) & Scheme(Incremental | Repeated)]);

pub const FIRST_RATE: Key<f64> = Section::Code
    .real("first-rate", "First-slot rate", 0.01, 1e4, "4")
    .help("The information bits of a packet, divided by the symbols of one slot")
    .symbol("R")
    .slider(0.1, 20.0, 0.05)
    .only_with(when! { System(Multicast) & Rule(Given) & Scheme(Incremental | Repeated) })
    .plotted_with(when! { Along(Users | Fraction) & Plot(Throughput | Delay | Rate) });

pub const SLOTS: Key<usize> = Section::Code
    .size("slots", "Target delay", 1, 1000, "10")
    .help("The number of slots that infinitely many users need at the peak, or the length of the fixed code in slots")
    .symbol("k + 1")
    .slider(1.0, 60.0, 1.0)
    .only_with(when! { System(Multicast) & Rule(Peak), System(Multicast) & Scheme(Fixed) });

pub const BACK_OFF: Key<f64> = Section::Code
    .real("back-off", "Rate back-off", 0.0, 100.0, "0")
    .help("How far the rate is set below the peak, in bits per symbol")
    .symbol("ε")
    .slider(0.0, 0.5, 0.002)
    .only_with(when! { System(Multicast) & Rule(Peak | Best | LikeRepeated), Plot(Peaks) });

pub const GAP: Key<f64> = Section::Code
    .real("gap", "Gap to capacity", 0.01, 0.9, "0.15")
    .help("The fraction by which the throughput may fall short of the ergodic capacity")
    .symbol("δ")
    .slider(0.02, 0.5, 0.01)
    .only_with(when![System(Multicast) & Rule(Gap), View(Limits)])
    .plotted_with(when![Rule(Gap)]);

pub const PACKETS: Key<u64> = Section::Feedback
    .count("packets", "Stream length", 1, 100_000, "1000")
    .help("The number of packets for which a user’s buffer must last")
    .symbol("θ")
    .only_with(when![Plot(Buffer | Empty), View(Buffers)]);

pub const RISK: Key<f64> = Section::Feedback
    .real("risk", "Underflow probability", 1e-15, 0.5, "1e-8")
    .help("The largest acceptable probability that the buffer runs empty before the stream ends")
    .symbol("p₀")
    .only_with(when![Plot(Buffer | Empty), View(Buffers)]);

pub const COUNTED: Key<Counted> = Section::Plot
    .choice("Throughput counts")
    .help("The sender’s throughput η, or the average user’s (1 − x)η")
    .only_with(when![System(Multicast) & Plot(Throughput)]);
