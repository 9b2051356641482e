//! The cases of `multicast.json` that belong to the broadcast lab.

use crate::cases::{Outcome, Params, exact};
use crate::common::linked;
use tannerlab_engine::analysis::{Layering, ScalarQuantiser, rsnr_db};
use tannerlab_engine::channel::{Channel, ChannelKind};
use tannerlab_engine::code::{BitPlanes, Convolutional};
use tannerlab_engine::experiment::Choice;
use tannerlab_engine::system::broadcast::{BroadcastTrace, Law, Multistage, distortion, trial_key};

type Values = Vec<(&'static str, Vec<f64>)>;

/// A scheme and the bound.
fn designs(query: &str) -> [Layering; 2] {
    match linked(&format!("broadcast?stage=layers{query}"))
        .broadcast()
        .unwrap()
        .record(&mut |_| {})
    {
        BroadcastTrace::Layers(designs) => designs,
        _ => panic!("the stage has layers"),
    }
}

fn scheme(kind: &str, query: &str) -> Values {
    let name = kind
        .replace("single_layer", "single")
        .replace("hda", "hybrid");
    let [design, bound] = designs(&format!("{query}&scheme={name}"));
    let [robust, _] = designs(&format!("{query}&scheme=robust"));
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
    let octal: Vec<String> = params.take("generators")?;
    let generators: Vec<_> = octal
        .iter()
        .map(|text| u32::from_str_radix(text, 8))
        .collect::<Result<_, _>>()?;
    let quantiser = Multistage {
        law: params
            .optional::<String>("source")?
            .map_or(Some(Law::Gaussian), |name| Law::named(&name))
            .ok_or("unknown source")?,
        k: params.take("k")?,
        stages: params.optional("stages")?.unwrap_or(1),
        rotates: true,
        is_recursive: false,
        scales: params
            .optional("alpha")?
            .zip(params.optional("Delta")?)
            .map(Into::into),
        seed: 1,
    };
    let codebook = quantiser.codebook_of(Convolutional::new(&generators)?);
    if kind != "mtq" {
        let alpha = codebook.scales[0];
        return Ok(vec![
            ("alpha", vec![alpha]),
            ("Delta", vec![1.0 - alpha * alpha]),
        ]);
    }
    let distortion_of = |trial| {
        let source = quantiser
            .law
            .draw(quantiser.k, trial_key(1, trial).child(0));
        let mut last = 0.0;
        codebook.quantise(&source, |_, estimate| last = distortion(&source, estimate));
        last
    };
    let mean = (0..trials).map(distortion_of).sum::<f64>() / trials as f64;
    Ok(vec![("rsnr_db", vec![rsnr_db(mean)])])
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
            let planes = &BitPlanes::new(&quantiser.chances);
            let level = query.trim_start_matches("&snr-db=").parse()?;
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
