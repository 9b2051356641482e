//! The parameters of one user's link.

use super::choices::*;
use super::{FINITE, LDPC};
use crate::experiment::{Key, Section};
use crate::graph::Distribution;

pub const RATE: Key<f64> = Section::Code
    .real("rate", "Code rate", 0.01, 1.0, "0.3")
    .help("The rate of the whole codeword, with all of its blocks")
    .symbol("R")
    .slider(0.01, 1.0, 0.005)
    .only_with(when![
        System(Link | Ldpc) & Ensemble(Scaled),
        System(Link),
        System(Ldpc) & Coding(Random)
    ])
    .plotted_with(when![
        Along(Tolerance | Margin),
        Plot(Slots | Success | Region | Errors | Subpackets)
    ]);

pub const BLOCKS: Key<usize> = Section::Code
    .size("blocks", "Blocks", 1, 32, "10")
    .help("The number of blocks into which a codeword is cut; each takes one slot")
    .symbol("M")
    .only_with(when![System(Link | Ldpc)]);

pub const ENSEMBLE: Key<Ensemble> = Section::Code
    .choice("LDPC ensemble")
    .help("The matched ensemble mixes bits of degrees 2, 3 and 12 to suit the code rate; your own degrees set the rate themselves")
    .only_with(LDPC)
    .rare();

pub const LAMBDA: Key<Distribution> = Section::Code
    .degrees("lambda", "Bit degrees", "3")
    .help("The fraction of edges attached to bits (variable nodes) of each degree")
    .symbol("λ")
    .only_with(when![System(Link | Ldpc) & Ensemble(Own)]);

pub const RHO: Key<Distribution> = Section::Code
    .degrees("rho", "Check degrees", "6")
    .help("The fraction of edges attached to checks of each degree")
    .symbol("ρ")
    .only_with(when![System(Link | Ldpc) & Ensemble(Own)]);

// The stage may show the finite code beside the plot of another.
pub const N: Key<usize> = Section::Code
    .size("n", "Code length", 100, 50_000, "2000")
    .help("The number of bits in a codeword; each packet uses a new random graph")
    .symbol("n")
    .only_with(when! { System(Link | Ldpc) & Coding(Finite), View(Packet | Ring) })
    .plotted_with(when![Coding(Finite)]);

pub const RING: Key<Ring> = Section::Code
    .choice("Degree-2 ring")
    .help("Whether the bits of degree 2 are arranged in one long ring, so that they form no short cycle")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)]);

pub const TEST: Key<DecodingTest> = Section::Decoder
    .choice("Test before decoding")
    .help("A density-evolution (DE) test that skips the decoder in slots where it would fail")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)]);

pub const MARGIN_DB: Key<f64> = Section::Decoder
    .real("margin-db", "Test margin", -10.0, 20.0, "0")
    .help("The test assumes that every SNR is lower by this much")
    .symbol("Δ")
    .unit("dB")
    .slider(0.0, 6.0, 0.1)
    .only_with(when! { System(Link | Ldpc) & DecodingTest(Grid | GridAfterFirst | Iterated) })
    .plotted_with(when! { Coding(Finite) & Along(Rate | Tolerance), Plot(Slots | Success) });

pub const STOP: Key<Stop> = Section::Decoder
    .choice("Stopping rule")
    .help("The rule that stops the decoder before its last iteration")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)]);

pub const ENTROPY: Key<f64> = Section::Decoder
    .real("entropy", "Cross-entropy limit", 1e-12, 1.0, "1e-5")
    .help("The decoder stops once the cross-entropy between two iterations is below this, in nats per bit")
    .only_with(when![System(Link | Ldpc) & Stop(Entropy)])
    .plotted_with(when![Coding(Finite)])
    .rare();

pub const ITERATIONS: Key<usize> = Section::Decoder
    .size("iterations", "Iterations", 1, 1000, "200")
    .help("The largest number of decoder iterations in a slot")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)])
    .rare();

pub const LOGARITHM: Key<f64> = Section::Decoder
    .real("logarithm", "Cost of a logarithm", 0.0, 100.0, "10")
    .help("The number of operations that a logarithm or an exponential counts as")
    .symbol("𝓛")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)])
    .rare();

pub const GRID: Key<usize> = Section::Decoder
    .size("grid", "Tunnel test points", 10, 2000, "100")
    .help("The number of points at which density evolution tests whether the tunnel is open")
    .only_with(LDPC)
    .rare();

pub const TOLERANCE: Key<f64> = Section::Feedback
    .real("tolerance", "Tolerance", 0.0, 1.0, "0")
    .help("The fraction of wrong subpackets at which a packet is still acknowledged; an outer protocol repeats those")
    .symbol("δ/nₚ")
    .slider(0.0, 1.0, 0.01)
    .only_with(FINITE)
    .plotted_with(when! {
        Coding(Finite) & Along(Rate | Margin)
            & Plot(Throughput | Delay | Variance | Outage | Work | Price),
        Coding(Finite) & Plot(Slots | Success),
    });

pub const SUBPACKET: Key<usize> = Section::Feedback
    .size("subpacket", "Subpacket length", 1, 10_000, "48")
    .help("The number of bits in a subpacket")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)])
    .rare();

pub const GAINS: Key<Vec<f64>> = Section::Channel
    .reals(
        "gains",
        "Fading gains",
        0.0,
        100.0,
        32,
        "0.3,1.7,0.8,0.1,1.2,0.6",
    )
    .help("The power gains of the first blocks; any further block has gain 1")
    .in_view(name!(View::Tunnel))
    .rare();

pub const PACKET: Key<u64> = Section::Run
    .count("packet", "Animated packet", 0, 1_000_000_000_000, "0")
    .help("The number of the packet that the animation shows, counted from 0")
    .only_with(when![View(Packet | Ring)])
    .staged();

pub const CODING: Key<Coding> = Section::Plot.choice("Code model")
    .help("What decides in the plot whether a packet decodes: its mutual information, density evolution, both together, or a simulated decoder")
    .only_with(when![System(Link | Ldpc)])
    .per_curve(true);

pub const PROTOCOL: Key<Arq> = Section::Plot
    .choice("Protocol")
    .help("What the sender does after a negative acknowledgement (NACK), in the plot")
    .only_with(when![System(Link | Ldpc) & Coding(Random)])
    .per_curve(true);

pub const FORMULA: Key<Formula> = Section::Plot
    .choice("Outage formula")
    .help("How the outage probability is computed")
    .only_with(when![System(Link | Ldpc) & Coding(Random)])
    .rare()
    .per_curve(true);
