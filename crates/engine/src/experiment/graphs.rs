//! The graphs lab: a code's structure, and one frame decoded on its graph.

use super::common::{
    self, CHANNELS, CODEWORD, CROSSOVER, DECODERS, EBN0_DB, EPSILON, SEED, SELECTION, join,
};
use super::lab::Study;
use super::settings::Settings;
use super::value::Value;
use super::{Analysis, Column, Kind, Lab, Parameter, Preset, Role, Section, Series, Table, codes};
use crate::Error;
use crate::channel::ChannelKind;
use crate::numerics::Tally;
use crate::system::{Decoding, Transmission};
use std::sync::Arc;

const STAGES: &[(&str, &str)] = &[
    ("edit", "Edit"),
    ("lift", "Lift"),
    ("graph", "Cycles"),
    ("decode", "Decode"),
];

/// Peeling always works on the BEC.
const ON_STAGE: [Parameter; 12] = join(&[
    &common::decoder(DECODERS),
    &[
        common::channel(CHANNELS).only_with(&["decoder=sum-product", "decoder=min-sum"]),
        EBN0_DB.only_with(&[
            "channel=awgn&decoder=sum-product",
            "channel=awgn&decoder=min-sum",
        ]),
        CROSSOVER.only_with(&[
            "channel=bsc&decoder=sum-product",
            "channel=bsc&decoder=min-sum",
        ]),
        EPSILON.only_with(&["channel=bec", "decoder=peeling"]),
        Parameter::new(
            "received",
            "Set by hand",
            Kind::Llrs,
            "",
            Section::Channel,
            "Received values that replace the channel's",
        )
        .rare(),
        CODEWORD,
        SEED,
    ],
]);

const PARAMETERS: [Parameter; 32] = join(&[
    &codes::ALL,
    &Parameter::on_stage(ON_STAGE, "decode"),
    &[common::stage(STAGES).starting_at("decode")],
    &SELECTION,
    &common::playback(100_000),
]);

const PRESETS: &[Preset] = &[
    Preset::new(
        "messages-mend-errors",
        "Messages mend errors",
        "Bits and checks tell each other what they believe, until every check holds. Select a node or an edge to see its sum.",
        "code=protograph&base=1,1,0,1,0,0;0,1,1,0,1,0;1,0,0,0,1,1;0,0,1,1,0,1&z=2&method=peg&ebn0-db=2&seed=69",
    ),
    Preset::new(
        "edit-a-graph",
        "Draw your own graph",
        "Click a bit and then a check, or a cell of the matrix. Rank, rate and girth follow each click.",
        "code=hamming&stage=edit",
    ),
    Preset::new(
        "copy-and-permute",
        "Lifting: copy and permute",
        "A protograph is copied Z times, and each bundle of edges is permuted. Every node keeps its degree.",
        "code=protograph&base=2,1,1;1,1,0&z=4&stage=lift",
    ),
    Preset::new(
        "peeling-gets-stuck",
        "Peeling meets a stopping set",
        "Peeling stops when every check of the erased bits holds at least two of them. Click a bit to erase or restore it.",
        "code=protograph&base=3,3&z=10&method=peg&decoder=peeling&epsilon=0.45&seed=40",
    ),
    Preset::new(
        "min-sum-by-layers",
        "Min-sum, check by check",
        "A check passes on the weakest of what it hears, and the next check already uses the answer.",
        "code=hamming&decoder=min-sum&scale=0.8&schedule=layered&received=1:2.5,2:-0.8,3:1.9,4:1.2,5:2.2,6:3,7:1.6&codeword=zero",
    ),
    Preset::new(
        "peg-avoids-short-cycles",
        "PEG avoids short cycles",
        "Click a node to light its shortest cycles. Then set the construction to random, and watch the girth fall.",
        "code=degrees&n=48&method=peg&stage=graph&bit=1",
    ),
    Preset::new(
        "coupled-chain",
        "A coupled chain",
        "Each copy of the (3,6) protograph shares its edges with the next two. The checks at the ends have low degrees.",
        "code=protograph&base=3,3&chain=10&z=1&stage=graph",
    ),
    Preset::new(
        "long-code",
        "A code of 64 800 bits",
        "Errors thin out over the whole frame. Scroll to zoom in on single bits, and drag to pan.",
        "code=degrees&n=64800&decoder=min-sum&scale=0.8&schedule=layered&ebn0-db=1.6&iterations=30",
    ),
];

pub(super) static LAB: Lab = Lab {
    name: "graphs",
    title: "Graphs",
    summary: "The size, rank, rate and girth of a code",
    parameters: &PARAMETERS,
    presets: PRESETS,
    systems: &[],
    build: |settings| Ok(Arc::new(Graphs::new(settings)?)),
    fit_stage: codes::fit,
};

#[derive(Debug)]
struct Graphs(Decoding);

impl Graphs {
    fn new(settings: &Settings) -> Result<Self, Error> {
        let propagation = common::propagation(settings);
        let (kind, setting) = if propagation.is_some() {
            common::chosen_channel(settings)
        } else {
            (ChannelKind::Bec, EPSILON.name)
        };
        let transmission = Transmission {
            recipe: codes::recipe(settings)?,
            kind,
            setting: settings.real(setting),
            has_random_data: settings.choice("codeword") == "random",
            seed: settings.integer("seed"),
            is_vector: false,
        };
        let Value::Llrs(received) = settings.get("received") else {
            unreachable!("it is declared so")
        };
        let received = received
            .iter()
            .map(|(&bit, &llr)| (bit as usize - 1, llr))
            .collect();
        Ok(Self(Decoding {
            transmission,
            frame: 0,
            propagation,
            received,
        }))
    }
}

const COLUMNS: [(&str, &str); 8] = [
    ("n", "bits n"),
    ("m", "checks m"),
    ("edges", "edges"),
    ("rank", "rank"),
    ("k", "information bits k"),
    ("girth", "girth"),
    ("sent", "bits sent"),
    ("rate", "true rate"),
];

impl Study for Graphs {
    fn decoding(&self) -> Option<&Decoding> {
        Some(&self.0)
    }

    fn cases(&self) -> usize {
        1
    }

    fn analyse(&self, _: usize) -> Analysis {
        let code = self.0.transmission.recipe.build();
        let facts = code.facts();
        let counts = [
            Some(facts.n),
            Some(facts.m),
            Some(facts.edges),
            facts.rank,
            facts.k,
            facts.girth,
            Some(facts.sent),
        ];
        let values = counts
            .into_iter()
            .map(|count| count.map(|count| count as f64))
            .chain([facts.rate]);
        Analysis {
            values: values.collect(),
            notes: code.encoder().err().iter().map(Error::to_string).collect(),
        }
    }

    fn table(&self, analyses: &[Option<Analysis>], _: &[&Tally]) -> Table {
        let columns = COLUMNS.map(|(name, label)| Column::new(name, label, "", Role::Theory));
        let row = analyses[0]
            .as_ref()
            .map_or(vec![None; COLUMNS.len()], |analysis| {
                analysis.values.clone()
            });
        Table::new(
            "The code",
            "",
            columns.into(),
            vec![Series::plain("", vec![row])],
            analyses,
        )
    }
}
