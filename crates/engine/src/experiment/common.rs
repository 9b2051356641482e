//! Parameters that several labs declare alike.

use super::settings::Settings;
use super::{Kind, Parameter, Section};
use crate::Error;
use crate::channel::ChannelKind;
use crate::decoder::{Propagation, Rule, Schedule};

/// Joins lists of parameters that have `N` in all.
pub(super) const fn join<const N: usize>(lists: &[&[Parameter]]) -> [Parameter; N] {
    let (mut all, mut count, mut list) = ([SPEED; N], 0, 0);
    while list < lists.len() {
        let (_, free) = all.split_at_mut(count);
        free.split_at_mut(lists[list].len())
            .0
            .copy_from_slice(lists[list]);
        (count, list) = (count + lists[list].len(), list + 1);
    }
    assert!(count == N);
    all
}

pub(super) const fn view(
    name: &'static str,
    kind: Kind,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(name, name, kind, default, Section::View, help)
}

pub(super) const fn compare(choices: &'static [(Parameter, &'static str)]) -> Parameter {
    Parameter::new(
        "compare",
        "Compare",
        Kind::Comparison(choices),
        "",
        Section::Plot,
        "Further values of one parameter, each with its own curves",
    )
}

/// How many trials are simulated.
pub(super) const fn trials(most: u64, default: &'static str, help: &'static str) -> Parameter {
    Parameter::new(
        "trials",
        "Trials",
        Kind::Integer(1, most),
        default,
        Section::Run,
        help,
    )
}

pub(super) const fn iterations(most: u64, default: &'static str, help: &'static str) -> Parameter {
    Parameter::new(
        "iterations",
        "Iterations",
        Kind::Integer(1, most),
        default,
        Section::Decoder,
        help,
    )
}

/// The places along a plot at which it is simulated.
pub(super) const fn listed(
    name: &'static str,
    label: &'static str,
    [least, most]: [f64; 2],
    default: &'static str,
    only_with: &'static [&'static str],
) -> Parameter {
    Parameter::new(
        name,
        label,
        Kind::Sweep(least, most),
        default,
        Section::Plot,
        "The values that are simulated; a formula fills in between them",
    )
    .only_with(only_with)
}

pub(super) const ALSO: Parameter = Parameter::new(
    "also",
    "Further curves",
    Kind::Variants,
    "",
    Section::Plot,
    "Sets of changes, each with its own curves",
)
.rare();

pub(super) const CURVES: Parameter = choice(
    "curves",
    "Curves",
    &[
        ("both", "both"),
        ("theory", "formulas"),
        ("simulation", "simulation"),
    ],
    Section::Plot,
    "Formulas, simulation, or both",
)
.rare();

/// The stage opens on the first of its views.
pub(super) const fn stage(views: &'static [(&'static str, &'static str)]) -> Parameter {
    choice(
        "stage",
        "stage",
        views,
        Section::View,
        "What the stage shows",
    )
}

pub(super) const FOCUS: Parameter = Parameter::new(
    "focus",
    "Focus",
    Kind::Choice(&[("stage", "stage"), ("plot", "plot")]),
    "stage",
    Section::View,
    "Which panel is large and on top",
);

/// Its default is its first choice.
pub(super) const fn choice(
    name: &'static str,
    label: &'static str,
    choices: &'static [(&'static str, &'static str)],
    section: Section,
    help: &'static str,
) -> Parameter {
    Parameter::new(
        name,
        label,
        Kind::Choice(choices),
        choices[0].0,
        section,
        help,
    )
}

/// One that only a view of the stage depends on; an empty name is every view.
pub(super) const fn staged(parameter: Parameter, view: &'static str) -> Parameter {
    Parameter::on_stage([parameter], view)[0]
}

const SPEEDS: &[(&str, &str)] = &[
    ("0.25", "¼×"),
    ("0.5", "½×"),
    ("1", "1×"),
    ("2", "2×"),
    ("4", "4×"),
    ("16", "16×"),
];

const SPEED: Parameter = view("speed", Kind::Choice(SPEEDS), "1", "The speed of playback");

/// The speed and the paused position of a stage with up to `steps` steps.
pub(super) const fn playback(steps: u64) -> [Parameter; 3] {
    [
        SPEED,
        view(
            "t",
            Kind::Optional(steps),
            "",
            "The step at which the stage is paused; it plays from the start if none is given",
        ),
        view(
            "event",
            Kind::Optional(1_000_000),
            "",
            "The frame within that step, from 0; the step's last if none is given",
        ),
    ]
}

/// What is selected on a graph, counted from 1.
pub(super) const SELECTION: [Parameter; 3] = [
    view("bit", Kind::Optional(2_000_000), "", "The selected bit"),
    view("check", Kind::Optional(2_000_000), "", "The selected check"),
    view("edge", Kind::Optional(2_000_000), "", "The selected edge"),
];

pub(super) const CHANNELS: &[(&str, &str)] = &[("awgn", "BI-AWGN"), ("bec", "BEC"), ("bsc", "BSC")];

pub(super) const fn channel(choices: &'static [(&'static str, &'static str)]) -> Parameter {
    Parameter::new(
        "channel",
        "Channel",
        Kind::Choice(choices),
        "awgn",
        Section::Channel,
        "Gaussian noise, erasures or flipped bits",
    )
}

pub(super) const EBN0_DB: Parameter = Parameter::new(
    "ebn0-db",
    "Eb/N0 in dB",
    Kind::Real(-10.0, 20.0),
    "2",
    Section::Channel,
    "The energy of an information bit over the noise density",
)
.unit("dB")
.slider(-1.0, 5.0, 0.02)
.only_with(&["channel=awgn"]);

pub(super) const CROSSOVER: Parameter = Parameter::new(
    "crossover",
    "Crossover",
    Kind::Real(0.0, 0.5),
    "0.06",
    Section::Channel,
    "The share of bits that the channel flips",
)
.symbol("p")
.slider(0.0, 0.3, 0.002)
.only_with(&["channel=bsc"]);

pub(super) const EPSILON: Parameter = Parameter::new(
    "epsilon",
    "Erasure probability",
    Kind::Real(0.0, 1.0),
    "0.4",
    Section::Channel,
    "The share of bits that the channel erases",
)
.symbol("ε")
.slider(0.0, 1.0, 0.002)
.only_with(&["channel=bec"]);

/// The chosen channel, and the parameter that holds its setting.
pub(super) fn chosen_channel(settings: &Settings) -> (ChannelKind, &'static str) {
    match settings.choice("channel") {
        "bec" => (ChannelKind::Bec, EPSILON.name),
        "bsc" => (ChannelKind::Bsc, CROSSOVER.name),
        _ => (ChannelKind::Awgn, EBN0_DB.name),
    }
}

pub(super) const DECODERS: &[(&str, &str)] = &[
    ("sum-product", "sum-product"),
    ("min-sum", "min-sum"),
    ("peeling", "peeling"),
];

pub(super) const fn decoder(choices: &'static [(&'static str, &'static str)]) -> [Parameter; 5] {
    const SOFT: &[&str] = &["decoder=sum-product", "decoder=min-sum"];
    const SCHEDULES: &[(&str, &str)] = &[("flooding", "flooding"), ("layered", "layered")];
    const SWITCH: &[(&str, &str)] = &[("on", "on"), ("off", "off")];
    const fn declare(
        name: &'static str,
        label: &'static str,
        kind: Kind,
        default: &'static str,
        help: &'static str,
    ) -> Parameter {
        Parameter::new(name, label, kind, default, Section::Decoder, help).only_with(SOFT)
    }
    [
        declare(
            "decoder",
            "Decoder",
            Kind::Choice(choices),
            "sum-product",
            "The rule at the checks",
        )
        .only_with(&[]),
        declare(
            "scale",
            "Scale",
            Kind::Real(0.05, 1.0),
            "1",
            "The factor on each message of a check; 1 is plain min-sum",
        )
        .only_with(&["decoder=min-sum"]),
        declare(
            "schedule",
            "Schedule",
            Kind::Choice(SCHEDULES),
            "flooding",
            "All checks at once, or row by row",
        ),
        declare(
            "iterations",
            "Iterations",
            Kind::Integer(1, 1000),
            "50",
            "The most iterations for a frame",
        ),
        declare(
            "early-stop",
            "Early stop",
            Kind::Choice(SWITCH),
            "on",
            "Whether to stop once every check holds",
        )
        .rare(),
    ]
}

/// `None` for peeling.
pub(super) fn propagation(settings: &Settings) -> Option<Propagation> {
    Some(Propagation {
        rule: match settings.choice("decoder") {
            "peeling" => return None,
            "min-sum" => Rule::MinSum(settings.real("scale")),
            _ => Rule::SumProduct,
        },
        schedule: if settings.choice("schedule") == "layered" {
            Schedule::Layered
        } else {
            Schedule::Flooding
        },
        iterations: settings.size("iterations"),
        stops_early: settings.choice("early-stop") == "on",
    })
}

pub(super) const CODEWORD: Parameter = Parameter::new(
    "codeword",
    "Codeword",
    Kind::Choice(&[("random", "random"), ("zero", "all-zero")]),
    "random",
    Section::Run,
    "Whether to encode random messages, or to send the all-zero word; both meet the same errors",
)
.rare();

pub(super) const SEED: Parameter = Parameter::new(
    "seed",
    "Seed",
    Kind::Seed,
    "1",
    Section::Run,
    "Fixes the messages and the noise",
);

pub(super) const FRAME_ERRORS: Parameter = Parameter::new(
    "frame-errors",
    "Frame errors",
    Kind::Limit(1_000_000),
    "inf",
    Section::Run,
    "A point ends with the batch that brings it to this many frame errors",
);

pub(super) fn check_frame_errors(limit: Option<u64>) -> Result<(), Error> {
    match limit {
        Some(0) => Err(Error::new(
            "frame-errors = 0 would end a point before it starts: it must be at least 1, or inf",
        )),
        _ => Ok(()),
    }
}

pub(super) const KERNELS: &[(&str, &str)] = &[
    ("vector", "vector: fast"),
    ("scalar", "scalar"),
    ("plain", "plain: textbook"),
];

pub(super) const KERNEL: Parameter = Parameter::new(
    "kernel",
    "Kernel",
    Kind::Choice(KERNELS.split_at(2).0),
    "vector",
    Section::Run,
    "Many trials at once, or one by one in double precision; the rates agree, the counts differ",
)
.rare();

pub(super) fn is_vector(settings: &Settings) -> bool {
    settings.choice(KERNEL.name) == "vector"
}
