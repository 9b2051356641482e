//! The parameters that choose a block code. Labs that share them can hand a code to one another.

use super::settings::Settings;
use super::value::Value;
use super::{Kind, Parameter, Section};
use crate::Error;
use crate::code::{Origin, Recipe};
use crate::graph::{Ensemble, Graph, Import, Method, Standard, nr_set, packed};

const MOST_NODES: u64 = Graph::MOST_NODES as u64;

const CODES: &[(&str, &str)] = &[
    ("hamming", "Hamming (7,4)"),
    ("regular", "Regular (3,6)"),
    ("repeat-accumulate", "Repeat-accumulate"),
    ("ar4ja", "AR4JA (2048,1024)"),
    ("wimax", "WiMAX (576,288)"),
    ("ccsds", "CCSDS (128,64)"),
    ("nr-bg2", "5G base graph 2"),
    ("protograph", "from a protograph"),
    ("degrees", "from degrees"),
    ("matrix", "imported matrix"),
];

const METHODS: &[(&str, &str)] = &[
    ("random", "random"),
    ("circulant", "circulant"),
    ("peg", "PEG"),
];

const PROTOGRAPH: &[&str] = &["code=protograph"];
const DEGREES: &[&str] = &["code=degrees"];
const BUILT: &[&str] = &["code=protograph", "code=degrees"];

const fn declare(
    name: &'static str,
    label: &'static str,
    kind: Kind,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(name, label, kind, default, Section::Code, help)
}

pub(super) const ALL: [Parameter; 13] = [
    declare(
        "code",
        "Code",
        Kind::Choice(CODES),
        "wimax",
        "A code of the catalogue, or how to make one",
    ),
    declare(
        "matrix",
        "File",
        Kind::Matrix,
        "",
        "An imported matrix, packed as in a link",
    )
    .only_with(&["code=matrix"]),
    declare(
        "nr-z",
        "Lifting size",
        Kind::Integer(2, 384),
        "52",
        "One of the 51 lifting sizes of 5G",
    )
    .symbol("Z")
    .only_with(&["code=nr-bg2"]),
    declare(
        "base",
        "Base matrix",
        Kind::Protograph,
        "3,3",
        "The edges between each check and each bit",
    )
    .only_with(PROTOGRAPH),
    declare(
        "punctured",
        "Punctured",
        Kind::List(1000, "none"),
        "",
        "The columns of the base matrix that are not sent",
    )
    .only_with(PROTOGRAPH),
    declare(
        "chain",
        "Coupled copies",
        Kind::Integer(1, 200),
        "1",
        "The length of a coupled chain; 1 is no coupling",
    )
    .symbol("L")
    .only_with(PROTOGRAPH),
    declare(
        "width",
        "Coupling width",
        Kind::Integer(2, 10),
        "3",
        "The positions over which each bit spreads its edges",
    )
    .symbol("w")
    .only_with(PROTOGRAPH)
    .rare(),
    declare(
        "lambda",
        "Bit degrees",
        Kind::Degrees,
        "3",
        "The share of edges at bits of each degree",
    )
    .symbol("λ")
    .only_with(DEGREES),
    declare(
        "rho",
        "Check degrees",
        Kind::Degrees,
        "6",
        "The share of edges at checks of each degree",
    )
    .symbol("ρ")
    .only_with(DEGREES),
    declare(
        "n",
        "Length",
        Kind::Integer(4, MOST_NODES),
        "1000",
        "The bits of the code",
    )
    .symbol("n")
    .unit("bits")
    .only_with(DEGREES),
    declare(
        "method",
        "Construction",
        Kind::Choice(METHODS),
        "random",
        "How the edges are placed",
    )
    .only_with(BUILT),
    declare(
        "z",
        "Lifting size",
        Kind::Integer(1, MOST_NODES),
        "4",
        "The copies of each node",
    )
    .symbol("Z")
    .only_with(&["code=protograph", "code=degrees&method=circulant"]),
    declare(
        "code-seed",
        "Seed of the code",
        Kind::Seed,
        "1",
        "Fixes the choices of the construction",
    )
    .only_with(BUILT)
    .rare(),
];

fn protograph(settings: &Settings) -> Result<Graph, Error> {
    let (base, punctured) = (settings.protograph("base"), settings.list("punctured"));
    match punctured.last() {
        Some(column) if *column > base.bits() => Err(Error::new(format!(
            "punctured names column {column}, but the base matrix has {}",
            base.bits()
        ))),
        _ if punctured.len() == base.bits() => Err(Error::new(
            "every column is punctured, so nothing would be sent",
        )),
        _ => Ok(base.clone().punctured(|bit| punctured.contains(&(bit + 1)))),
    }
}

fn from_protograph(settings: &Settings, method: Method, seed: u64) -> Result<Origin, Error> {
    let (base, [chain, width, z]) = (
        protograph(settings)?,
        ["chain", "width", "z"].map(|name| settings.size(name)),
    );
    let (copies, ends) = (
        chain as u64 * z as u64,
        if chain > 1 {
            (width - 1) as u64 * z as u64
        } else {
            0
        },
    );
    Graph::check_size(
        base.checks() as u64 * (copies + ends),
        base.bits() as u64 * copies,
        base.edges() as u64 * copies,
    )?;
    let weight = crate::graph::couple(&base, chain, width).largest_weight();
    if z < weight {
        return Err(Error::new(format!(
            "z = {z} copies cannot keep {weight} parallel edges apart: z must be at least {weight}"
        )));
    }
    Ok(Origin::Protograph {
        base,
        chain,
        width,
        z,
        method,
        seed,
    })
}

fn from_degrees(settings: &Settings, method: Method, seed: u64) -> Result<Origin, Error> {
    let ensemble = Ensemble::new(settings.degrees("lambda"), settings.degrees("rho"));
    let (n, z) = (
        settings.size("n"),
        if method == Method::Circulant {
            settings.size("z")
        } else {
            1
        },
    );
    if !n.is_multiple_of(z) {
        return Err(Error::new(format!(
            "n = {n} must be a multiple of z = {z} for circulants"
        )));
    }
    let (rate, columns) = (ensemble.design_rate(), (n / z) as f64);
    if rate <= 0.0 {
        return Err(Error::new(format!(
            "these degrees give as many checks as bits or more (rate {rate:.3}): raise rho or lower lambda"
        )));
    }
    Graph::check_size(1, 1, (n as f64 * ensemble.mean_bit_degree()) as u64)?;
    let [bit, check] =
        [&ensemble.sent, &ensemble.rho].map(|degrees| degrees[degrees.len() - 1].0 as f64);
    let least = (2.0 * check).max(2.0 * bit / (1.0 - rate)).ceil();
    if columns < least {
        return Err(Error::new(format!(
            "n = {n} is too short for these degrees: it must be at least {}",
            least * z as f64
        )));
    }
    Ok(Origin::Degrees {
        ensemble,
        n,
        z,
        method,
        seed,
    })
}

pub(super) fn recipe(settings: &Settings) -> Result<Recipe, Error> {
    let method = match settings.choice("method") {
        "circulant" => Method::Circulant,
        "peg" => Method::Peg,
        _ => Method::Random,
    };
    let (seed, nr_z) = (settings.integer("code-seed"), settings.size("nr-z"));
    Ok(Recipe(
        match (settings.choice("code"), settings.get("matrix")) {
            ("protograph", _) => from_protograph(settings, method, seed)?,
            ("degrees", _) => from_degrees(settings, method, seed)?,
            ("matrix", Value::Packed(_, word)) => Origin::Matrix(word.clone()),
            ("matrix", _) => return Err(Error::new("no matrix has been imported yet")),
            ("hamming", _) => Origin::Standard(Standard::Hamming),
            ("regular", _) => Origin::Standard(Standard::Regular),
            ("repeat-accumulate", _) => Origin::Standard(Standard::RepeatAccumulate),
            ("ar4ja", _) => Origin::Standard(Standard::Ar4ja),
            ("ccsds", _) => Origin::Standard(Standard::Ccsds),
            ("nr-bg2", _) => Origin::Standard(nr_set(nr_z).map(|_| Standard::NrBaseGraph2(nr_z))?),
            _ => Origin::Standard(Standard::Wimax),
        },
    ))
}

/// The code in a word or two.
pub(super) fn name(settings: &Settings) -> String {
    match (settings.choice("code"), settings.get("matrix")) {
        ("matrix", Value::Packed(name, _)) => name.clone(),
        ("protograph", _) => "lifted protograph".into(),
        ("degrees", _) => format!("n = {}", settings.size("n")),
        (code, _) => CODES
            .iter()
            .filter(|(name, _)| *name == code)
            .map(|(_, label)| *label)
            .collect(),
    }
}

/// After an edit, the lifting size and the punctured columns follow the base matrix.
pub(super) fn fit(settings: &mut Settings) {
    let base = settings.protograph("base").clone();
    let punctured = settings
        .list("punctured")
        .into_iter()
        .filter(|&column| column <= base.bits());
    settings.set(
        "punctured",
        Value::List(punctured.map(|column| column as u64).collect()),
    );
    if settings.choice("code") == "protograph" && settings.size("chain") == 1 {
        settings.set(
            "z",
            Value::Integer(settings.size("z").max(base.largest_weight()) as u64),
        );
    }
}

/// Changes to an experiment's parameters.
pub type Changes = Vec<(&'static str, String)>;

/// The changes that make a graph the protograph of the code.
pub fn protograph_changes(graph: &Graph) -> Changes {
    let punctured =
        (1..=graph.bits() as u64).filter(|&column| graph.is_punctured(column as usize - 1));
    let (base, punctured) = (
        Value::Protograph(graph.clone().into()),
        Value::List(punctured.collect()),
    );
    vec![
        ("code", "protograph".into()),
        ("base", base.to_string()),
        ("punctured", punctured.to_string()),
    ]
}

/// The changes that make a graph without parallel edges the code.
pub fn graph_changes(graph: &Graph, name: &str) -> Changes {
    vec![
        ("code", "matrix".into()),
        ("matrix", packed::pack(name, graph)),
    ]
}

/// The changes that make an imported file the code. `z` lifts it if it held a protograph.
pub fn import_changes(import: &Import, name: &str, z: Option<usize>) -> Changes {
    match import.graph.largest_weight() {
        ..=1 => graph_changes(&import.graph, name),
        weight => [
            protograph_changes(&import.graph),
            vec![
                ("chain", "1".into()),
                ("z", z.unwrap_or(weight).to_string()),
            ],
        ]
        .concat(),
    }
}
