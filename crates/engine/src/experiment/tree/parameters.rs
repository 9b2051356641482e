//! The parameters of a tree code, its decoder and its channel, which the control lab takes too.

use crate::Error;
use crate::analysis::Exponents;
use crate::channel::{Channel, ChannelKind, Medium};
use crate::decoder::{Search, Sequential};
use crate::experiment::settings::Settings;
use crate::experiment::streams::parameters as stream;
use crate::experiment::{Kind, Parameter, Section, common};
use crate::system::TreeEnsemble;

pub const CHANNEL: Parameter = Parameter::new(
    "channel",
    "Channel",
    Kind::Choice(&[("bsc", "BSC"), ("awgn", "BI-AWGN"), ("bec", "BEC")]),
    "bsc",
    Section::Channel,
    "Flipped bits, Gaussian noise or erasures",
);

pub const CAPACITY: Parameter = Parameter::new(
    "capacity",
    "Capacity",
    Kind::Real(0.01, 0.999),
    "0.5",
    Section::Channel,
    "The channel is the one of its kind with this capacity",
)
.symbol("C")
.unit("bits")
.slider(0.05, 0.95, 0.01)
.only_with(&["given=capacity"]);
pub const CROSSOVER: Parameter = common::CROSSOVER
    .starting_at("0.1")
    .only_with(&["channel=bsc&given=noise"]);
pub const EPSILON: Parameter = stream::EPSILON.only_with(&["channel=bec&given=noise"]);
pub const SNR_DB: Parameter = stream::SNR_DB.only_with(&["channel=awgn&given=noise"]);

pub const OF_CHANNEL: [Parameter; 5] = [
    Parameter::new(
        "given",
        "Channel set by",
        Kind::Choice(&[("noise", "its noise"), ("capacity", "its capacity")]),
        "noise",
        Section::Channel,
        "Equal capacity makes different channels comparable",
    )
    .rare(),
    CAPACITY,
    CROSSOVER,
    EPSILON,
    SNR_DB,
];

pub const N: Parameter = Parameter::new(
    "n",
    "Code bits a step",
    Kind::Integer(1, 64),
    "4",
    Section::Code,
    "The bits on a branch of the tree",
)
.symbol("n")
.unit("bits");

pub const RANK: Parameter = Parameter::new(
    "rank",
    "First matrix",
    Kind::Choice(&[("full", "full rank"), ("any", "any rank")]),
    "full",
    Section::Code,
    "Whether G₁ is drawn again until the branches of a node all differ",
)
.rare();

pub const CODES: Parameter = Parameter::new(
    "codes",
    "Codes",
    Kind::Choice(&[("new", "new in each trial"), ("one", "one for all trials")]),
    "new",
    Section::Code,
    "Whether to average over the ensemble, or to use the code of the seed",
)
.rare();

pub const SEARCH: Parameter = Parameter::new(
    "search",
    "Decoder",
    Kind::Choice(&[("stack", "stack"), ("fano", "Fano")]),
    "stack",
    Section::Decoder,
    "The stack decoder keeps all paths, and Fano's only one",
);

pub const BIAS_RULE: Parameter = Parameter::new(
    "bias-rule",
    "Bias is",
    Kind::Choice(&[("given", "given"), ("rate", "B = R"), ("cutoff", "B = R₀")]),
    "given",
    Section::Decoder,
    "The rate gives the least work, and the cutoff rate the best exponent",
);

pub const BIAS: Parameter = Parameter::new(
    "bias",
    "Bias",
    Kind::Real(0.0, 1.0),
    "0.25",
    Section::Decoder,
    "What each code bit costs a path; a larger bias searches more widely",
)
.symbol("B")
.slider(0.0, 1.0, 0.01)
.only_with(&["bias-rule=given"]);

pub const SPACING: Parameter = Parameter::new(
    "spacing",
    "Threshold step",
    Kind::Real(0.25, 16.0),
    "2",
    Section::Decoder,
    "By how many bits Fano's threshold moves",
)
.symbol("Δ")
.only_with(&["search=fano"]);

pub const CAP: Parameter = Parameter::new(
    "cap",
    "Cap on work",
    Kind::Integer(1, 100_000),
    "1000",
    Section::Decoder,
    "The most nodes that are expanded in a step",
)
.unit("nodes")
.rare();

pub const BACKTRACK: Parameter = Parameter::new(
    "backtrack",
    "Backtracking",
    Kind::Limit(1000),
    "inf",
    Section::Decoder,
    "The search takes up no path that ends more steps than this before the newest",
)
.unit("steps")
.rare();

pub fn channel(settings: &Settings) -> Channel {
    let (kind, name) = common::chosen_channel(settings);
    match kind {
        _ if settings.choice("given") == "capacity" => kind.limit(settings.real("capacity")),
        ChannelKind::Awgn => Medium::awgn(settings.real("snr-db")).law(),
        _ => kind.with_noise(settings.real(name)),
    }
}

/// Each step of the settings is split into `parts` steps of the code.
pub fn ensemble(
    settings: &Settings,
    channel: Channel,
    parts: usize,
) -> Result<TreeEnsemble, Error> {
    let (n, k) = (settings.size("n") / parts, settings.size("k") / parts);
    let limit = |name| {
        settings
            .optional(name)
            .map(|steps| (steps as usize + 1) * parts - 1)
    };
    let decoder = Sequential {
        search: if settings.choice("search") == "fano" {
            Search::Fano(settings.real("spacing"))
        } else {
            Search::Stack
        },
        bias: match settings.choice("bias-rule") {
            "rate" => k as f64 / n as f64,
            "cutoff" => Exponents(channel).cutoff_rate(),
            _ => settings.real("bias"),
        },
        cap: settings.size("cap"),
        backtrack: limit("backtrack"),
    };
    let ensemble = TreeEnsemble {
        n,
        k,
        memory: limit("memory"),
        has_full_rank: settings.choice("rank") == "full",
        is_fixed: settings.choice("codes") == "one",
        decoder,
    };
    ensemble.checked(settings.size("steps") * parts)
}
