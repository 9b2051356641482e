//! The cases of `multicast.json` that belong to the broadcast lab.

use crate::cases::{Outcome, Params, exact};
use crate::common::{column, linked, table};
use tannerlab_engine::analysis::{Layering, ScalarQuantiser, rsnr_db};
use tannerlab_engine::channel::{Channel, ChannelKind};
use tannerlab_engine::code::BitPlanes;
use tannerlab_engine::system::broadcast::BroadcastFilm;

type Values = Vec<(&'static str, Vec<f64>)>;

/// A scheme and the bound.
fn designs(query: &str) -> [Layering; 2] {
    match linked(&format!("broadcast?stage=layers{query}"))
        .broadcast()
        .unwrap()
        .record(&mut |_| {})
    {
        BroadcastFilm::Layers(designs) => designs,
        _ => panic!("the stage has layers"),
    }
}

fn scheme(kind: &str, query: &str) -> Values {
    let name = kind
        .replace("single_layer", "single")
        .replace("hda", "hybrid");
    let ([design, bound], [robust, _]) = (
        designs(&format!("{query}&scheme={name}")),
        designs(&format!("{query}&scheme=robust")),
    );
    let values = [
        ("rsnr_db", rsnr_db(design.mean())),
        ("opta_rsnr_db", rsnr_db(bound.mean())),
        ("nearly_robust_rsnr_db", rsnr_db(robust.mean())),
        ("rs", design.rate),
        ("a1", design.layers[0].threshold),
        ("layers", design.layers.len() as f64),
    ];
    values.map(|(name, value)| (name, vec![value])).into()
}

fn trellis(kind: &str, params: &mut Params, trials: u64) -> Outcome<Values> {
    if params.take::<Vec<String>>("generators")? != ["235", "275", "313", "357"] {
        return Err("the lab has other generators".into());
    }
    let query = params.query(&[
        ("k", "k"),
        ("stages", "stages"),
        ("alpha", "alpha"),
        ("Delta", "delta"),
        ("source", "source"),
    ]);
    let run = |plot: &str, name| {
        column(
            &table(&linked(&format!(
                "broadcast?system=quantisers&trials={trials}{query}&{plot}"
            ))),
            name,
        )
    };
    if kind == "mtq" {
        return Ok(vec![(
            "rsnr_db",
            Vec::from_iter(
                run("scales=given", "rsnr_db")
                    .into_iter()
                    .rfind(|level| !level.is_nan()),
            ),
        )]);
    }
    // At the scale β the distortion is E − 2αβ + β², and the plot runs from β = 0 to 1.
    let distortions = run("plot=scale", "distortion");
    let alpha = (distortions[0] + 1.0 - distortions[distortions.len() - 1]) / 2.0;
    Ok(vec![
        ("alpha", vec![alpha]),
        ("Delta", vec![1.0 - alpha * alpha]),
    ])
}

fn bounds(entropies: &[f64], channel: Channel) -> Vec<f64> {
    entropies
        .iter()
        .map(|&entropy| BitPlanes::rate_bound(entropy, channel))
        .collect()
}

pub fn compute(kind: &str, query: &str, params: &mut Params, trials: Option<u64>) -> Outcome {
    let values = match kind {
        "single_layer" | "progressive" | "superposition" | "hda" => scheme(
            kind,
            &(params.query(&[("eta", "eta"), ("kappa", "kappa"), ("rs", "layer-rate")]) + query),
        ),
        "mtq_basic" | "mtq" => trellis(kind, params, trials.ok_or("trials is missing")?)?,
        "ecsq" => vec![(
            "rsnr_db",
            vec![
                ScalarQuantiser::designed(params.take("cells")?, params.take("entropy")?).rsnr_db(),
            ],
        )],
        "bit_planes" => {
            let quantiser = ScalarQuantiser::new(&params.take::<Vec<f64>>("thresholds")?);
            let (planes, level) = (
                &BitPlanes::new(&quantiser.chances),
                query.trim_start_matches("&snr-db=").parse()?,
            );
            vec![
                ("rsnr_db", vec![quantiser.rsnr_db()]),
                ("pmf", quantiser.chances),
                (
                    "p_zero",
                    (0..3)
                        .flat_map(|plane| {
                            (0..1 << plane).map(move |prefix| planes.zero(plane, prefix))
                        })
                        .collect(),
                ),
                ("plane_entropy", planes.entropies()),
                (
                    "rate_bound",
                    bounds(&planes.entropies(), ChannelKind::Awgn.at(level, 1.0)),
                ),
            ]
        }
        "bsc_rates" => {
            let bounds = bounds(
                &params.take::<Vec<f64>>("plane_entropy")?,
                ChannelKind::Bsc.at(params.take("crossover")?, 1.0),
            );
            let uses: f64 = bounds.iter().map(|rate| 1.0 / rate - 1.0).sum();
            vec![
                ("eta", vec![params.take::<f64>("decimation")? / uses]),
                ("rate_bound", bounds),
            ]
        }
        _ => return Err(format!("unknown kind {kind}").into()),
    };
    Ok(values
        .into_iter()
        .map(|(name, values)| (name, exact(values)))
        .collect())
}
