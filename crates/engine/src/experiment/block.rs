//! The block-code lab: error rates against the channel.

use super::common::{
    self, CHANNELS, CODEWORD, CROSSOVER, DECODERS, EBN0_DB, EPSILON, KERNEL, SEED, SELECTION, join,
    trials, view,
};
use super::lab::Study;
use super::settings::Settings;
use super::{Analysis, Column, Kind, Lab, Parameter, Preset, Role, Series, Table, codes};
use crate::Error;
use crate::channel::ChannelKind;
use crate::decoder::Propagation;
use crate::numerics::Tally;
use crate::system::{Counter, Decoding, Transmission};
use fearless_simd::Level;
use std::ops::Range;
use std::sync::Arc;

const MOST_TRIALS: u64 = 1_000_000_000_000;

const PARAMETERS: [Parameter; 35] = join(&[
    &codes::ALL,
    &[
        common::channel(CHANNELS),
        EBN0_DB.swept("0:0.5:3"),
        CROSSOVER.swept("0.04:0.01:0.1"),
        EPSILON.swept("0.34:0.02:0.5"),
    ],
    &common::decoder(DECODERS.split_at(2).0),
    &[
        CODEWORD,
        KERNEL,
        SEED,
        common::FRAME_ERRORS,
        trials(MOST_TRIALS, "10000", "The most frames for each point"),
        view(
            "point",
            Kind::Integer(1, 1000),
            "1",
            "The point whose frame is on the stage, from 1",
        ),
        view(
            "frame",
            Kind::Integer(0, MOST_TRIALS),
            "0",
            "The number of that frame, from 0",
        ),
    ],
    &SELECTION,
    &common::playback(100_000),
]);

const PRESETS: &[Preset] = &[
    Preset::new(
        "waterfall",
        "The waterfall",
        "Past a threshold the error rate of WiMAX (576,288) plunges. Click a point to replay a frame that failed there.",
        "ebn0-db=0:0.25:2.5&schedule=layered&frame-errors=50&trials=50000&point=5",
    ),
    Preset::new(
        "scaling-mends-min-sum",
        "Scaling mends min-sum",
        "Min-sum overrates its messages. Scaled by 0.825, it comes close to sum-product.",
        "ebn0-db=0.5:0.25:2.25&schedule=layered&decoder=min-sum&scale=0.825&frame-errors=50&trials=20000&point=4\
         &pin=ebn0-db%3D0.5:0.25:2.25%26schedule%3Dlayered%26frame-errors%3D50%26trials%3D20000%26decoder%3Dmin-sum\
         &pin=ebn0-db%3D0.5:0.25:2.25%26schedule%3Dlayered%26frame-errors%3D50%26trials%3D20000",
    ),
    Preset::new(
        "layers-save-iterations",
        "Layers save iterations",
        "Row by row, each check hears fresher messages. Frames that decode then need far fewer iterations than with flooding.",
        "ebn0-db=1.75:0.25:3&schedule=layered&frame-errors=50&trials=3000\
         &pin=ebn0-db%3D1.75:0.25:3%26frame-errors%3D50%26trials%3D3000",
    ),
    Preset::new(
        "short-code-small-gain",
        "A short code gains little",
        "Hamming (7,4) barely beats no coding, and stays far from the capacity limit.",
        "code=hamming&ebn0-db=0:1:8&frame-errors=200&trials=1000000&point=3&frame=9",
    ),
    Preset::new(
        "punctured-ar4ja",
        "Punctured bits help",
        "AR4JA never sends a fifth of its bits. With four times WiMAX's length, its curve is steeper and nearer the limit.",
        "code=ar4ja&ebn0-db=0.5:0.25:1.75&schedule=layered&frame-errors=30&trials=3000&point=3",
    ),
    Preset::new(
        "hard-decisions",
        "Hard decisions: the BSC",
        "The decoder gets only flipped or unflipped bits, all equally reliable.",
        "channel=bsc&crossover=0.05:0.01:0.11&decoder=min-sum&scale=0.825&schedule=layered&frame-errors=50&trials=50000&point=4",
    ),
    Preset::new(
        "erasures",
        "Erasures: the BEC",
        "A frame fails when its erasures hold a stopping set. A bit that stays erased counts as an error.",
        "channel=bec&epsilon=0.36:0.02:0.52&decoder=min-sum&schedule=layered&frame-errors=50&trials=50000&point=5",
    ),
];

pub(super) static LAB: Lab = Lab {
    name: "block",
    title: "Block codes",
    summary: "Bit and frame error rates of a block code, simulated",
    parameters: &PARAMETERS,
    presets: PRESETS,
    systems: &[],
    build: |settings| Ok(Arc::new(Block::new(settings)?)),
    fit_stage: codes::fit,
};

#[derive(Debug)]
struct Block {
    points: Vec<Transmission>,
    propagation: Propagation,
    trials: u64,
    batch_size: u64,
    frame_errors: Option<u64>,
    name: String,
    decoding: Decoding,
}

impl Block {
    fn new(settings: &Settings) -> Result<Self, Error> {
        let ((kind, swept), recipe) = (common::chosen_channel(settings), codes::recipe(settings)?);
        let (has_random_data, seed) = (
            settings.choice("codeword") == "random",
            settings.integer("seed"),
        );
        let is_vector = common::is_vector(settings);
        let point = |&setting| Transmission {
            recipe: recipe.clone(),
            kind,
            setting,
            has_random_data,
            seed,
            is_vector,
        };
        let points: Vec<_> = settings.sweep(swept).iter().map(point).collect();
        let propagation = common::propagation(settings).expect("this lab has no peeling");
        let transmission = points[settings.size("point").min(points.len()) - 1].clone();
        common::check_frame_errors(settings.optional("frame-errors"))?;
        Ok(Self {
            decoding: Decoding {
                transmission,
                frame: settings.integer("frame"),
                propagation: Some(propagation),
                received: Vec::new(),
            },
            name: format!("{}, {}", codes::name(settings), settings.choice("decoder")),
            points,
            propagation,
            batch_size: match is_vector {
                true => ((1 << 18) / recipe.rough_edges()).clamp(8, 4096),
                false => ((1 << 15) / recipe.rough_edges()).clamp(1, 256),
            },
            trials: settings.integer("trials"),
            frame_errors: settings.optional("frame-errors"),
        })
    }

    fn columns(&self) -> Vec<Column> {
        let x = match self.points[0].kind {
            ChannelKind::Awgn => ("ebn0_db", "Eb/N0", "dB"),
            ChannelKind::Bsc => ("crossover", "crossover probability p", ""),
            ChannelKind::Bec => ("epsilon", "erasure probability ε", ""),
        };
        let others = [
            ("trials", "frames", Role::Count),
            ("frame_errors", "frame errors", Role::Count),
            ("fer", "FER", Role::Simulated),
            ("fer_low", "95 % from", Role::Low),
            ("fer_high", "95 % to", Role::High),
            ("bit_errors", "bit errors", Role::Count),
            ("ber", "BER", Role::Simulated),
            ("ber_low", "95 % from", Role::Low),
            ("ber_high", "95 % to", Role::High),
            ("undetected", "undetected", Role::Count),
            ("mean_iterations", "mean iterations", Role::Count),
            ("uncoded_ber", "uncoded BER", Role::Theory),
        ];
        [Column::new(x.0, x.1, x.2, Role::X)]
            .into_iter()
            .chain(others.map(|(name, label, role)| Column::new(name, label, "", role)))
            .collect()
    }
}

fn row(point: &Transmission, tally: &Tally, k: Option<f64>) -> Vec<Option<f64>> {
    let sum = |counter: Counter| tally.sums().get(counter as usize).map(|&sum| sum as f64);
    let rate = |counter: Counter, out_of: Option<f64>| {
        let estimate = out_of.and_then(|out_of| tally.estimate(counter as usize, out_of as usize));
        [
            sum(counter),
            estimate.map(|e| e.mean),
            estimate.map(|e| e.low),
            estimate.map(|e| e.high),
        ]
    };
    let (trials, uncoded) = (
        tally.trials() as f64,
        point.kind.at(point.setting, 1.0).error_rate(),
    );
    let last = [
        sum(Counter::Undetected),
        sum(Counter::Iterations).map(|sum| sum / trials),
        Some(uncoded),
    ];
    [
        &[Some(point.setting), Some(trials)][..],
        &rate(Counter::FrameErrors, Some(1.0)),
        &rate(Counter::BitErrors, k),
        &last,
    ]
    .concat()
}

impl Study for Block {
    fn decoding(&self) -> Option<&Decoding> {
        Some(&self.decoding)
    }

    fn prepare(&self) -> Result<(), Error> {
        self.points[0].recipe.build().rate().map(drop)
    }

    fn cases(&self) -> usize {
        self.points.len()
    }

    /// k and the capacity limit, which the first case finds for all.
    fn analyse(&self, case: usize) -> Analysis {
        let Some(point) = self.points.first().filter(|_| case == 0) else {
            return Analysis::default();
        };
        let code = point.recipe.build();
        match code
            .rate()
            .and_then(|rate| Ok((rate, code.encoder()?.information_bits().len())))
        {
            Ok((rate, k)) => Analysis {
                values: vec![
                    Some(k as f64),
                    (rate < 1.0).then(|| point.kind.limit(rate).setting(rate)),
                ],
                notes: Vec::new(),
            },
            Err(error) => Analysis {
                values: Vec::new(),
                notes: vec![format!("Nothing can be simulated: {error}.")],
            },
        }
    }

    fn trials(&self) -> u64 {
        self.trials
    }

    fn batch_size(&self, _: usize) -> u64 {
        self.batch_size
    }

    fn simulate(&self, case: usize, trials: Range<u64>) -> Vec<Tally> {
        self.points[case]
            .simulate(Level::new(), self.propagation, trials, self.batch_size)
            .unwrap_or_else(|_| vec![Tally::default()])
    }

    fn blank(&self, _: usize) -> Tally {
        Tally::new(0, Counter::COUNT)
    }

    fn enough_events(&self) -> Option<u64> {
        self.frame_errors
    }

    fn table(&self, analyses: &[Option<Analysis>], tallies: &[&Tally]) -> Table {
        let [k, limit] = [0, 1].map(|index| *analyses[0].as_ref()?.values.get(index)?);
        let rows = self
            .points
            .iter()
            .zip(tallies)
            .map(|(point, tally)| row(point, tally, k));
        let series = Series {
            failures: tallies
                .iter()
                .map(|tally| tally.failures().to_vec())
                .collect(),
            ..Series::plain(&self.name, rows.collect())
        };
        Table {
            limit,
            ..Table::new(
                "Error rates",
                "error rate",
                self.columns(),
                vec![series],
                analyses,
            )
        }
    }
}
