use crate::experiment::common::{join, playback};
use crate::experiment::{Kind, Parameter, Section};

const MOST_STEPS: u64 = 1000;

const EPSILON: Parameter = Parameter::new(
    "epsilon",
    "Erasure probability",
    Kind::Real(0.0, 1.0),
    "0.35",
    Section::Channel,
    "The share of bits that the channel erases; a fraction such as 1/3 is kept exact",
)
.symbol("ε")
.slider(0.0, 1.0, 0.005);

const CHANNEL: Parameter = Parameter::new(
    "channel",
    "Channel",
    Kind::Choice(&[("bec", "BEC"), ("static-bec", "static BEC")]),
    "bec",
    Section::Channel,
    "The BEC erases bits independently; the static BEC erases exactly εk of every k",
)
.rare();

pub(super) const K: Parameter = Parameter::new(
    "k",
    "Bits per block",
    Kind::Integer(1, 10_000),
    "5",
    Section::Code,
    "The information bits that a step sends, which is also the lifting factor",
)
.symbol("k")
.unit("bits")
.slider(1.0, 32.0, 1.0);

const M: Parameter = Parameter::new(
    "m",
    "Rate",
    Kind::Rate(8),
    "2",
    Section::Code,
    "The rate is 1/m: each block comes with m − 1 groups of k parity bits",
);

const MEMORY: Parameter = Parameter::new(
    "memory",
    "Memory",
    Kind::Limit(MOST_STEPS),
    "inf",
    Section::Code,
    "The largest lag: a check reaches back at most this many blocks",
)
.unit("blocks");

// Each further permutation takes about e times as many draws to avoid the others.
const THETA: Parameter = Parameter::new(
    "theta",
    "Parallel edges",
    Kind::Integer(1, 6),
    "1",
    Section::Code,
    "A check holds θ bits of each block that it meets",
)
.symbol("θ")
.rare();

const KAPPA: Parameter = Parameter::new(
    "kappa",
    "Edge spacing",
    Kind::Integer(1, 100),
    "1",
    Section::Code,
    "A check meets only every κ-th earlier block",
)
.symbol("κ")
.unit("blocks")
.rare();

const BLOCK: Parameter = Parameter::new(
    "block",
    "Blocks to follow",
    Kind::List(MOST_STEPS, "middle"),
    "",
    Section::Plot,
    "The blocks whose erasure rate is plotted against delay or time; the middle one if none is given",
).only_with(&["plot=delay", "plot=time"]);

const COMPARED: &[(Parameter, &str)] = &[
    (K, "3,6,12"),
    (EPSILON, "0.2,0.3,0.4"),
    (M, "1/2,1/3,1/4"),
    (MEMORY, "2,4,inf"),
    (THETA, "1,2,3"),
    (KAPPA, "1,2,3"),
];

const COMPARE: Parameter = Parameter::new(
    "compare",
    "Compare",
    Kind::Comparison(COMPARED),
    "",
    Section::Plot,
    "Further values of one parameter, each with its own curves",
);

const PLOT: Parameter = Parameter::new(
    "plot",
    "Plot against",
    Kind::Choice(&[("delay", "delay"), ("time", "time"), ("block", "block")]),
    "delay",
    Section::Plot,
    "What runs along the horizontal axis",
)
.rare();

const TIMES: Parameter = Parameter::new(
    "times",
    "At times",
    Kind::List(MOST_STEPS, "last"),
    "",
    Section::Plot,
    "The times at which the plot against blocks is taken; the last step if none is given",
)
.only_with(&["plot=block"]);

const CURVES: Parameter = Parameter::new(
    "curves",
    "Curves",
    Kind::Choice(&[
        ("both", "both"),
        ("pexit", "P-EXIT"),
        ("simulation", "simulation"),
    ]),
    "both",
    Section::Plot,
    "Whether to simulate, to compute P-EXIT, or both",
)
.rare();

const STEPS: Parameter = Parameter::new(
    "steps",
    "Steps",
    Kind::Integer(1, MOST_STEPS),
    "12",
    Section::Run,
    "The number of blocks that are sent",
);

const SEED: Parameter = Parameter::new(
    "seed",
    "Seed",
    Kind::Seed,
    "7",
    Section::Run,
    "Fixes the codes, erasures and data of every trial; the stage shows the first trial",
);

const TRIALS: Parameter = Parameter::new(
    "trials",
    "Trials",
    Kind::Integer(1, 1_000_000_000_000),
    "20000",
    Section::Run,
    "The number of streams to simulate, each with a new lifting and new erasures",
);

const ERASE: Parameter = Parameter::new(
    "erase",
    "Erased by hand",
    Kind::Bits,
    "",
    Section::Channel,
    "Bits that the stage erases whatever the channel does; 7.2 is bit 2 of block 7",
)
.rare();

const RESTORE: Parameter = Parameter::new(
    "restore",
    "Restored by hand",
    Kind::Bits,
    "",
    Section::Channel,
    "Bits that the stage delivers whatever the channel does",
)
.rare();

const STAGES: &[(&str, &str)] = &[
    ("graph", "Tanner graph"),
    ("protograph", "Protograph"),
    ("pexit-time", "P-EXIT by time"),
    ("pexit-iteration", "P-EXIT by iteration"),
];

const STAGE: Parameter = Parameter::new(
    "stage",
    "Stage",
    Kind::Choice(STAGES),
    "graph",
    Section::View,
    "What the stage shows",
);

const FOCUS: Parameter = Parameter::new(
    "focus",
    "Focus",
    Kind::Choice(&[("stage", "stage"), ("plot", "plot")]),
    "stage",
    Section::View,
    "Which panel is large and on top",
);

pub(super) const ALL: [Parameter; 22] = join(&[
    &[
        EPSILON, CHANNEL, K, M, MEMORY, THETA, KAPPA, BLOCK, TIMES, COMPARE, PLOT, CURVES,
    ],
    &[STEPS, SEED, TRIALS],
    &Parameter::on_stage([ERASE, RESTORE], ""),
    &[STAGE, FOCUS],
    &playback(MOST_STEPS),
]);
