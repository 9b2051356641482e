use crate::experiment::common::{self, join};
use crate::experiment::streams::{parameters as stream, plots};
use crate::experiment::tree::parameters as tree;
use crate::experiment::{Kind, Parameter, Section};

const MOST_STEPS: u64 = 1000;

const SCALAR: &[&str] = &["plant=scalar"];
const AIRCRAFT: &[&str] = &["plant=aircraft"];
const TREE: &[&str] = &["family=tree"];
const STREAM: &[&str] = &["family=ldpc|sc-ra|ordinary-ra|toeplitz"];

const fn of_plant(
    name: &'static str,
    label: &'static str,
    kind: Kind,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(name, label, kind, default, Section::Plant, help)
}

const POLE: Parameter = of_plant(
    "pole",
    "Growth",
    Kind::Real(-10.0, 10.0),
    "2",
    "Left alone, the state is multiplied by this in each step",
)
.symbol("λ")
.slider(1.0, 6.0, 0.05)
.only_with(SCALAR);

const K: Parameter = of_plant(
    "k",
    "Quantiser bits",
    Kind::Integer(1, 24),
    "5",
    "The bits of a measurement's label",
)
.symbol("k")
.unit("bits");

const DELTA: Parameter = of_plant(
    "delta",
    "Bin width",
    Kind::Real(1e-6, 1e6),
    "6.1",
    "The labels repeat after 2ᵏ bins",
)
.symbol("δ")
.only_with(&["plant=scalar|cart&bin=given"]);

const OF_PLANT: [Parameter; 9] = [
    of_plant(
        "plant",
        "Plant",
        Kind::Choice(&[
            ("scalar", "scalar"),
            ("cart", "cart and stick"),
            ("aircraft", "aircraft"),
        ]),
        "scalar",
        "What is measured, and controlled or tracked",
    ),
    POLE,
    of_plant(
        "sigma-v",
        "Measurement noise",
        Kind::Real(0.0, 1000.0),
        "5",
        "The standard deviation of the measurement noise",
    )
    .symbol("σv")
    .rare()
    .only_with(SCALAR),
    of_plant(
        "sigma-w",
        "Process noise",
        Kind::Real(0.001, 1000.0),
        "15",
        "The standard deviation of the process noise",
    )
    .symbol("σw")
    .rare()
    .only_with(SCALAR),
    of_plant(
        "component",
        "Watched state",
        Kind::Choice(&[
            ("theta", "pitch θ"),
            ("q", "pitch rate q"),
            ("w", "vertical velocity w"),
        ]),
        "theta",
        "The state that is drawn, and whose squared error is the cost",
    )
    .only_with(AIRCRAFT),
    of_plant(
        "sign",
        "Matrix",
        Kind::Choice(&[("reversed", "stable"), ("printed", "as printed")]),
        "reversed",
        "The paper prints the entry −235.89, which makes the aircraft unstable",
    )
    .only_with(AIRCRAFT),
    K,
    of_plant(
        "bin",
        "Bins",
        Kind::Choice(&[("auto", "to suit k"), ("given", "given")]),
        "auto",
        "To suit k is 2 % above the limit (6.38) for the scalar plant, and 2.24/2ᵏ for the cart",
    )
    .rare()
    .only_with(&["plant=scalar|cart"]),
    DELTA,
];

const FAMILY: Parameter = Parameter {
    kind: Kind::Choice(&[
        ("ldpc", "anytime LDPC"),
        ("sc-ra", "anytime SC-RA"),
        ("ordinary-ra", "ordinary SC-RA"),
        ("toeplitz", "Toeplitz"),
        ("tree", "tree code"),
    ]),
    label: "Code",
    help: "The stream code that carries the labels",
    ..stream::FAMILY
};

const M: Parameter = stream::M.starting_at("4").only_with(&[
    "family=ldpc|sc-ra|ordinary-ra|toeplitz&protocol=none|reach-back|repeat|add-edges",
]);
const N: Parameter = tree::N.starting_at("25").only_with(TREE);

const PROTOCOLS: &[(&str, &str)] = &[
    ("none", "no feedback"),
    ("reach-back", "reach back (5.1)"),
    ("rate-by-step", "rate steps (5.3)"),
    ("repeat", "repeat a bit (1)"),
    ("add-edges", "add edges (2)"),
];

const PROTOCOL: Parameter = Parameter::new(
    "protocol",
    "Feedback",
    Kind::Choice(PROTOCOLS),
    "none",
    Section::Code,
    "A protocol of the feedback lab: Algorithm 5.1 or 5.3 of Grosjean (2016), or 1 or 2 of Noor-A-Rahim et al. (2018)",
)
.only_with(STREAM);

const OF_CODE: [Parameter; 21] = [
    FAMILY,
    M,
    N,
    stream::MEMORY.only_with(&["family=ldpc|toeplitz|tree"]).rare(),
    stream::LAMBDA.only_with(&["family=sc-ra"]).rare(),
    stream::COUPLING.only_with(&["family=sc-ra"]).rare(),
    PROTOCOL,
    Parameter::new("threshold", "Threshold", Kind::Real(0.5, 1000.0), "2", Section::Code, "The alarm fires when more than s*εk information bits are unknown").symbol("s*").only_with(&["family=ldpc&channel=bec&protocol=reach-back|rate-by-step"]),
    Parameter::new("wait", "Wait", Kind::Integer(0, 199), "5", Section::Code, "A bit that is this old and still erased or unsure is asked for").symbol("W").unit("steps").only_with(&["family=ldpc|sc-ra|ordinary-ra|toeplitz&protocol=repeat|add-edges"]),
    stream::DECODER.only_with(STREAM).rare(),
    Parameter::new("parts", "A label goes", Kind::Choice(&[("whole", "as one branch"), ("high", "high bits first"), ("low", "low bits first")]), "whole", Section::Code,
        "As one step of the tree code, or as gcd(n, k) steps of a smaller one").rare().only_with(TREE),
    tree::RANK.only_with(TREE),
    tree::CODES.only_with(TREE),
    tree::SEARCH.only_with(TREE).rare(),
    tree::SPACING.only_with(&["family=tree&search=fano"]).rare(),
    tree::BIAS_RULE.starting_at("rate").only_with(TREE).rare(),
    tree::BIAS.only_with(&["family=tree&bias-rule=given"]).rare(),
    tree::CAP.only_with(TREE),
    tree::BACKTRACK.only_with(TREE),
    Parameter::new("interval", "Block code's interval", Kind::Integer(1, 50), "1", Section::Code,
        "Above 1, the block code spreads one finely quantised sample over this many steps, as in the thesis").symbol("Δ").unit("steps").rare().only_with(SCALAR),
    Parameter::new("block-bits", "Its quantiser bits", Kind::Optional(53), "", Section::Code, "The bits of that sample; the fewest by (6.28) if none are given").unit("bits").rare().only_with(SCALAR),
];

const PLOTS: &[(&str, &str)] = &[
    ("running", "cost by time"),
    ("cost", "cost, compared"),
    ("deviation", "deviation by time"),
    ("error", "estimation error by time"),
    ("trajectory", "one run"),
    ("energy", "energy by window"),
];

const LINKS: Parameter = Parameter::new(
    "links",
    "Links",
    Kind::Choice(&[
        ("all", "all four"),
        ("coded", "stream and block"),
        ("stream", "stream code"),
        ("block", "block code"),
    ]),
    "all",
    Section::Plot,
    "Which links are plotted; the stage races all four",
);

const COMPARED: &[(Parameter, &str)] = &[
    (tree::EPSILON, "0.1,0.2,0.3,0.4,0.5"),
    (tree::CROSSOVER, "0.01,0.03,0.06"),
    (tree::SNR_DB, "-1,1,3"),
    (tree::CAPACITY, "0.5,0.7,0.85"),
    (tree::CHANNEL, "bsc,awgn,bec"),
    (K, "4,5,6,8,10"),
    (DELTA, "6.1,10,20"),
    (POLE, "1.5,2,3"),
    (M, "1/2,1/3,1/4"),
    (N, "10,15,25"),
    (PROTOCOL, "none,repeat"),
];

const fn action(name: &'static str, label: &'static str, help: &'static str) -> Parameter {
    Parameter::new(
        name,
        label,
        Kind::List(MOST_STEPS, "none"),
        "",
        Section::Plant,
        help,
    )
    .rare()
}

const ACTIONS: [Parameter; 3] = [
    action(
        "push",
        "Pushed at",
        "The steps at which the stage's plant gets a push",
    ),
    action(
        "cut",
        "Link cut at",
        "The steps at which nothing gets through on the stage",
    ),
    action(
        "worse",
        "Channel worse at",
        "The steps at which the stage's channel has half its capacity",
    ),
];

pub const ALL: [Parameter; 53] = join(&[
    &OF_PLANT,
    &[tree::CHANNEL.starting_at("bec")],
    &tree::OF_CHANNEL,
    &OF_CODE,
    &[
        plots::plot(PLOTS).starting_at("running"),
        LINKS,
        common::compare(COMPARED),
        common::ALSO,
        plots::CURVES,
    ],
    &[
        Parameter {
            kind: Kind::Integer(2, MOST_STEPS),
            ..stream::STEPS.starting_at("60")
        },
        Parameter::new(
            "from",
            "Cost from step",
            Kind::Integer(1, MOST_STEPS),
            "1",
            Section::Run,
            "The first step that counts for the cost",
        )
        .rare(),
        stream::SEED.starting_at("1"),
        Parameter {
            kind: Kind::Integer(1, 1_000_000_000),
            ..stream::TRIALS.starting_at("1000")
        },
    ],
    &Parameter::on_stage(ACTIONS, ""),
    &plots::stage(&[("race", "Race")]),
]);
