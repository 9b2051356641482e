//! The parameters of the HARQ lab.

mod choices;
mod link;
mod multicast;

pub use crate::experiment::standard::{self, *};
use crate::experiment::{Key, Parameter, Section, When};
pub use choices::*;
pub use link::*;
pub use multicast::*;

const FINITE: When = when![System(Link | Ldpc) & Coding(Finite), View(Packet)];
const LDPC: When = when![
    System(Ldpc),
    System(Link) & Coding(Tunnel | CappedTunnel | Finite)
];

/// Each system, with the views and plots that suit it.
pub(super) const SYSTEMS: When = when! {
    System(Link) & View(Race | Sums)
        & Plot(Throughput | Delay | Variance | Trade | Outage | Slots | Success) & Along(Rate),
    System(Ldpc) & View(Tunnel | Packet | Ring)
        & Plot(Throughput | Delay | Variance | Slots | Success | Region | Errors | Subpackets | Work | Price)
        & Along(Rate | Tolerance | Margin),
    System(Multicast) & View(Crowd | Limits | Buffers)
        & Plot(Throughput | Delay | Rate | Peaks | Buffer | Empty) & Along(Users | Rate | Fraction),
};

pub const SYSTEM: Key<System> = Section::Channel
    .choice("System")
    .help("The part of the lab: one user, LDPC codes, or many users")
    .rare()
    .per_curve(false);

pub const SNR_DB: Key<f64> = Section::Channel
    .real("snr-db", "Mean Es/N0", -10.0, 30.0, "3")
    .help("The SNR of a slot, averaged over the Rayleigh fading")
    .symbol("Γ")
    .unit("dB")
    .slider(-5.0, 20.0, 0.1);

pub const PLOT: Key<Plot> = Section::Plot.choice("Plot").help("What the result shows");

pub const ALONG: Key<Along> = Section::Plot
    .choice("Horizontal axis")
    .help("The parameter that varies along each curve")
    .only_with(when![
        System(Ldpc | Multicast) & Plot(Throughput | Delay | Variance | Work | Price | Rate)
    ]);

pub const RATES: Key<Vec<f64>> = listed(
    "rates",
    "Simulated rates",
    0.01,
    1.0,
    "0.01,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1",
)
.only_with(when! {
    System(Link | Ldpc) & Along(Rate)
        & Plot(Throughput | Delay | Variance | Trade | Outage | Work | Price),
});

pub const TOLERANCES: Key<Vec<f64>> = listed(
    "tolerances",
    "Simulated tolerances",
    0.0,
    1.0,
    "0,0.05,0.1,0.3,0.5,0.7,0.9,0.95,1",
)
.only_with(when![Along(Tolerance)]);

pub const MARGINS: Key<Vec<f64>> =
    listed("margins", "Simulated margins in dB", -10.0, 20.0, "0:0.5:4")
        .only_with(when![Along(Margin)]);

pub const EBN0_DB: Key<Vec<f64>> = listed(
    "ebn0-db",
    "Simulated Eb/N0 in dB",
    -10.0,
    20.0,
    "-0.25,0,0.25,0.5,1,2",
)
.only_with(when![Plot(Errors)]);

pub const FIRST_RATES: Key<Vec<f64>> = listed(
    "first-rates",
    "Simulated first-slot rates",
    0.01,
    1e4,
    "0.1,2,4,6,8,10,12",
)
.only_with(when! { System(Multicast) & Along(Rate) & Plot(Throughput | Delay | Rate) });

pub const AUDIENCES: Key<Vec<f64>> = listed(
    "audiences",
    "Simulated numbers of users",
    1.0,
    1e6,
    "1,3,10,30,100,300,1000000",
)
.only_with(when![Along(Users) & Plot(Throughput | Delay | Rate)]);

pub const FRACTIONS: Key<Vec<f64>> = listed(
    "fractions",
    "Simulated fractions unserved",
    0.0,
    0.99,
    "0.005,0.2,0.4,0.6,0.8,0.95",
)
.only_with(when![Along(Fraction) & Plot(Throughput | Delay | Rate)]);

pub const AFTER: Key<usize> = Section::Plot
    .size("after", "Slots received", 1, 32, "4")
    .help("The number of blocks that have arrived when the subpackets are counted")
    .symbol("m")
    .only_with(when![Plot(Subpackets)]);

pub const TRIALS: Key<u64> = standard::TRIALS
    .starting_at("2000")
    .help("The number of packets to simulate at each point");

pub const KERNEL: Key<Kernel> = standard::KERNEL
    .among(entries!(Kernel(Fast | Vector)))
    .help("How sum-product is computed: on odds, or on their logarithms. The error rates agree, but a frame that barely decodes may differ")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)]);

pub const STAGE: Key<View> = views();

pub const COMPARE: Key<Compared> = compare(comparable! {
    SNR_DB = "3,10",
    RATE = "0.2,0.3",
    BLOCKS = "5,10",
    PROTOCOL = Arq(Incremental | RepeatOne | RepeatAll),
    FORMULA = Formula(Exact | Gaussian | Chernoff),
    CODING = Coding(Random | Tunnel | CappedTunnel),
    N = "1000,4000",
    RING = Ring(Off | On),
    STOP = Stop(Syndrome | Entropy | Never),
    TEST = DecodingTest(None | Grid | Iterated),
    SCHEME = Scheme(Incremental | Repeated),
    USERS = "1,10,100",
    FRACTION = "0.01,0.1,0.5",
    FIRST_RATE = "1,4,16",
    GAP = "0.07,0.15",
});

pub(super) const ALL: &[Parameter] = parameters! {
    SYSTEM, SNR_DB, RATE, BLOCKS, ENSEMBLE, LAMBDA, RHO, N, RING, TEST, MARGIN_DB, STOP, ENTROPY,
    ITERATIONS, LOGARITHM, GRID, TOLERANCE, SUBPACKET, GAINS, PACKET, CODING, PROTOCOL, FORMULA,
    USERS, SCHEME, FRACTION, RULE, FIRST_RATE, SLOTS, BACK_OFF, GAP, PACKETS, RISK, COUNTED, PLOT,
    ALONG, RATES, TOLERANCES, MARGINS, EBN0_DB, FIRST_RATES, AUDIENCES, FRACTIONS, AFTER, COMPARE,
    ALSO, CURVES, KERNEL, SEED, TRIALS, STAGE, FOCUS, SPEED, T, EVENT,
};

/// A legend leaves these out while they have their defaults.
pub(super) const UNNAMED: &[Parameter] = parameters! {
    PROTOCOL, FORMULA, CODING, RING, TEST, TOLERANCE, SCHEME, RULE, BACK_OFF, COUNTED,
};
