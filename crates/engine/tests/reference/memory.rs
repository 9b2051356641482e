//! The cases of memory in the source, the noise and the channel.

use crate::cases::{Outcome, Params, Results, exact};
use crate::common;
use std::collections::BTreeMap;
use tannerlab_engine::analysis::{Densities, Optimiser, SourceExit, SourceLimits};
use tannerlab_engine::channel::{ChannelKind, Interference, MarkovSource, Middleton};
use tannerlab_engine::decoder::{
    BeliefDecoder, HiddenMarkovModel, Propagation, Rule, Schedule, equalise,
};
use tannerlab_engine::experiment::{Experiment, Link};
use tannerlab_engine::graph::{Distribution, Graph, TwoClasses};
use tannerlab_engine::numerics::{Chain, equivocation};

fn variance(snr_db: f64) -> f64 {
    10f64.powf(-snr_db / 10.0)
}

fn decibels(variance: f64) -> f64 {
    -10.0 * variance.log10()
}

fn named<const N: usize>(values: [(&'static str, Vec<f64>); N]) -> Outcome {
    Ok(values
        .into_iter()
        .map(|(name, values)| (name, exact(values)))
        .collect())
}

fn each(values: &[f64], function: impl Fn(f64) -> f64) -> Vec<f64> {
    values.iter().copied().map(function).collect()
}

fn flags(flags: Vec<bool>) -> Vec<f64> {
    flags.into_iter().map(f64::from).collect()
}

fn shares(params: &mut Params, name: &str) -> Outcome<Distribution> {
    Ok(params
        .take::<BTreeMap<usize, f64>>(name)?
        .into_iter()
        .collect())
}

fn classes(params: &mut Params) -> Outcome<TwoClasses> {
    Ok(TwoClasses {
        information: shares(params, "lambda_info")?,
        parity: shares(params, "lambda_parity")?,
        rho: shares(params, "rho")?,
    })
}

fn lab(query: &str) -> Outcome<Experiment> {
    Ok(format!("#/memory?{query}").parse::<Link>()?.experiment)
}

fn code(name: &str) -> String {
    format!(
        "ensemble={}",
        name.replace("4.1-Q", "-q").replace("-3-6", "")
    )
}

fn printed(name: &str) -> Outcome<TwoClasses> {
    Ok(lab(&code(name))?.memory().unwrap().classes.clone().unwrap())
}

fn order_1(params: &mut Params) -> Outcome<MarkovSource> {
    Ok(MarkovSource::new(&[
        params.take("p1")?,
        1.0 - params.take::<f64>("p2")?,
    ])?)
}

fn middleton(params: &mut Params) -> Outcome<Middleton> {
    let length = params.optional("D")?.unwrap_or(1000.0);
    Ok(Middleton::new(
        params.take("A")?,
        params.take("Gamma")?,
        length,
        params.take("sigma0_sq")?,
    )?)
}

fn echoes(params: &mut Params) -> Outcome<Interference> {
    match params.take::<Vec<f64>>("taps")?[..] {
        [1.0, ref echoes @ ..] => Ok(Interference::new(echoes)),
        _ => Err("the main tap is not 1".into()),
    }
}

fn toy(params: &mut Params) -> Outcome {
    let (rows, channel, p): (Vec<Vec<u8>>, Vec<f64>, f64) =
        (params.take("H")?, params.take("L")?, params.take("p")?);
    let ones = rows.iter().enumerate().flat_map(|(check, row)| {
        (0..row.len())
            .filter(|&bit| row[bit] == 1)
            .map(move |bit| (check, bit))
    });
    let graph = Graph::new(rows.len(), channel.len(), ones);
    let source = MarkovSource::new(&[p, 1.0 - p])?;
    let decoded = |iterations, rule: fn(&MarkovSource, &[f64]) -> f64| {
        let mut decoder = BeliefDecoder::new(
            &graph,
            Propagation {
                rule: Rule::SumProduct,
                schedule: Schedule::Flooding,
                iterations,
                stops_early: false,
            },
        );
        let refresh = |_, beliefs: &[f64], own: &mut [f64]| {
            (1..graph.bits() - graph.checks())
                .for_each(|bit| own[bit] = channel[bit] + rule(&source, &beliefs[bit - 1..bit]));
            true
        };
        decoder.decode_with(&channel, refresh, |_, _, _| {});
        decoder.messages().beliefs.clone()
    };
    named([
        ("plain_1", decoded(1, |_, _| 0.0)),
        ("plain_3", decoded(3, |_, _| 0.0)),
        ("dec1_3", decoded(3, MarkovSource::prior)),
        ("dec2_3", decoded(3, MarkovSource::jensen_prior)),
    ])
}

fn simulated(params: &mut Params, trials: Option<u64>) -> Outcome {
    let list = |values: Vec<f64>| Vec::from_iter(values.iter().map(f64::to_string)).join(",");
    let system: String = params.take("system")?;
    let mut query = format!(
        "system={system}&{}&frame-errors=inf&trials={}",
        code(&params.take::<String>("code")?),
        trials.ok_or("no trials")?
    );
    query += &params.query(&[
        ("N", "n"),
        ("snr_db", "snr-db"),
        ("max_iterations", "iterations"),
        ("A", "share"),
        ("Gamma", "gamma"),
        ("D", "burst"),
    ]);
    let (parameter, receivers): (_, &[&'static str]) = match system.as_str() {
        "source" => {
            query += &match params.take::<Vec<f64>>("p0")?[..] {
                [a, b] => format!("&source=order-1&p1={a}&p2={}", 1.0 - b),
                [a, b, c, d] => format!("&source=order-2&p00={a}&p10={b}&p01={c}&p11={d}"),
                _ => return Err("p0 has no order".into()),
            };
            ("prior", &["plain", "dec1", "dec2", "ser"])
        }
        "impulse" => (
            "estimator",
            &[
                "threshold",
                "viterbi",
                "weighted",
                "approx",
                "genie",
                "one_step",
            ],
        ),
        _ => {
            query += &format!("&taps={}", list(params.take("taps")?));
            (
                "equaliser",
                &["serial", "decode_first", "equalise_first", "no_isi"],
            )
        }
    };
    let result = |&name: &&'static str| {
        let experiment = lab(&format!("{query}&{parameter}={}", name.replace('_', "-")))?;
        let simulation = common::simulate(&experiment, 1);
        let k = experiment.memory().unwrap().scene.k();
        let estimate = simulation.tallies()[0].estimate(2, k).unwrap();
        Ok((name, vec![(estimate.mean, estimate.stderr)]))
    };
    receivers.iter().map(result).collect()
}

/// The results of a case that names them after its inputs.
fn by_name(names: Vec<String>, mut value: impl FnMut(&str) -> Outcome<Vec<f64>>) -> Outcome {
    names
        .into_iter()
        .map(|name| Ok((&*name.clone().leak(), exact(value(&name)?))))
        .collect::<Outcome<Results>>()
}

pub fn compute(kind: &str, params: &mut Params, trials: Option<u64>) -> Outcome {
    match kind {
        "hmm_viterbi" => {
            let (chain, shows, seen): (_, Vec<Vec<f64>>, Vec<usize>) = (
                Chain::new(params.take("Q")?),
                params.take("E")?,
                params.take("observations")?,
            );
            let model = HiddenMarkovModel::new(&chain, params.take("start")?);
            let steps = seen.len();
            let survivors = model.viterbi(steps, |step, state| shows[state][seen[step]].ln());
            let best = survivors.best(steps);
            named([
                ("stationary", chain.stationary()),
                (
                    "path",
                    survivors
                        .states(steps, best)
                        .into_iter()
                        .map(|state| state as f64)
                        .collect(),
                ),
                ("log_metric", vec![survivors.metrics(steps)[best]]),
                (
                    "likelihood",
                    vec![
                        model
                            .bcjr(steps, |step, state| shows[state][seen[step]])
                            .ln_likelihood()
                            .exp(),
                    ],
                ),
            ])
        }
        "spa_toy" => toy(params),
        "apriori" => {
            let (source, llrs): (_, Vec<f64>) = (order_1(params)?, params.take("L")?);
            named([
                ("exact", each(&llrs, |llr| source.prior(&[llr]))),
                ("jensen", each(&llrs, |llr| source.jensen_prior(&[llr]))),
                ("initial", vec![source.stationary_llr()]),
            ])
        }
        "order2" => {
            let source = MarkovSource::new(&params.take::<Vec<f64>>("p0")?)?;
            let (older, newer): (Vec<f64>, Vec<f64>) =
                (params.take("L_q_minus_2")?, params.take("L_q_minus_1")?);
            let priors = older
                .iter()
                .zip(newer)
                .map(|(&older, newer)| source.prior(&[older, newer]))
                .collect();
            named([
                ("stationary", source.chain().stationary()),
                ("entropy", vec![source.entropy()]),
                ("apriori", priors),
            ])
        }
        "bcjr" => named([(
            "extrinsic",
            HiddenMarkovModel::source_llrs(&order_1(params)?, &params.take::<Vec<f64>>("L")?),
        )]),
        "limits" => {
            let p: f64 = params.take("p")?;
            let source = MarkovSource::new(&[p, 1.0 - p])?;
            let limits = SourceLimits::new(&source, params.take("rate")?);
            named([
                ("entropy", vec![source.entropy()]),
                ("any_code_snr_db", vec![decibels(limits.any_code)]),
                ("systematic_snr_db", vec![decibels(limits.systematic)]),
            ])
        }
        "design_rates" => by_name(params.names(), |name| {
            let mut own: Params = params.take(name)?;
            let rate = classes(&mut own)?.rate();
            own.finish()?;
            Ok(vec![rate])
        }),
        "j_and_stability" => {
            let stable = |name: &String| {
                Ok(decibels(
                    printed(name)?
                        .stable_variance()
                        .ok_or("it is always stable")?,
                ))
            };
            let stable = params
                .take::<Vec<String>>("ensembles")?
                .iter()
                .map(stable)
                .collect::<Outcome<_>>()?;
            named([
                (
                    "J",
                    each(&params.take::<Vec<f64>>("m")?, |mean| {
                        1.0 - equivocation(mean)
                    }),
                ),
                ("stability_snr_db", stable),
            ])
        }
        "de_threshold" => {
            let threshold = Densities::threshold(&classes(params)?.merged(), ChannelKind::Awgn)
                .ok_or("no threshold")?;
            named([("snr_db", vec![decibels(threshold.channel.noise().powi(2))])])
        }
        "ga_memoryless" => by_name(params.take("ensembles")?, |name| {
            Ok(vec![decibels(
                SourceExit::new(0.5)
                    .threshold(&printed(name)?)
                    .ok_or("no threshold")?,
            )])
        }),
        "ga_threshold" => {
            let classes = classes(params)?;
            let variance = SourceExit::new(params.take("p")?)
                .threshold(&classes)
                .ok_or("no threshold")?;
            named([
                ("snr_db", vec![decibels(variance)]),
                ("ebn0_db", vec![decibels(variance * 2.0 * classes.rate())]),
            ])
        }
        "exit_step" => {
            let classes = classes(params)?;
            let exit = SourceExit::new(params.take("p")?);
            let variance = variance(params.take("snr_db")?);
            named([(
                "x_next",
                each(&params.take::<Vec<f64>>("x")?, |x| {
                    exit.next(&classes, variance, x)
                }),
            )])
        }
        "lp_design" => {
            let optimiser = Optimiser {
                p: params.take("p")?,
                rho: shares(params, "rho")?,
                largest: params.take("dmax")?,
            };
            named([(
                "rate",
                vec![
                    optimiser
                        .at(variance(params.take("snr_db")?))
                        .ok_or("no solution")?
                        .rate(),
                ],
            )])
        }
        "mca_transitions" => {
            let (share, lengths): (f64, Vec<f64>) = (params.take("A")?, params.take("D")?);
            let names = lengths.iter().map(|length| format!("D{length}")).collect();
            by_name(names, |name| {
                Ok(Middleton::new(share, 1.0, name[1..].parse()?, 1.0)?
                    .chain()
                    .rows()
                    .concat())
            })
        }
        "mca_pdf" => {
            let (noise, values): (_, Vec<f64>) = (middleton(params)?, params.take("z")?);
            named([
                ("sigma1_sq", vec![noise.variances()[1]]),
                ("pdf", each(&values, |z| noise.density(z))),
                ("pdf_poisson", each(&values, |z| noise.poisson_density(z))),
                ("z0", Vec::from_iter(noise.threshold())),
                (
                    "z0_poisson_weights",
                    Vec::from_iter(noise.poisson_threshold()),
                ),
            ])
        }
        "mca_llr" => {
            let (noise, values): (_, Vec<f64>) = (middleton(params)?, params.take("y")?);
            named([
                ("z0", Vec::from_iter(noise.threshold())),
                ("weighted", each(&values, |y| noise.weighted_llr(y))),
                ("threshold", each(&values, |y| noise.threshold_llr(y))),
                ("approx", each(&values, |y| noise.approximate_llr(y))),
            ])
        }
        "mca_viterbi" => {
            let (noise, received, guesses): (_, Vec<f64>, Vec<f64>) =
                (middleton(params)?, params.take("y")?, params.take("xhat")?);
            let values: Vec<_> = received
                .iter()
                .zip(guesses)
                .map(|(y, guess)| y - guess)
                .collect();
            let (bursts, metric) = HiddenMarkovModel::bursts(&noise, &values);
            named([
                ("Q", noise.chain().rows().concat()),
                (
                    "llr",
                    received
                        .iter()
                        .zip(&bursts)
                        .map(|(&y, &is_burst)| noise.llr(y, is_burst))
                        .collect(),
                ),
                ("states", flags(bursts)),
                ("log_metric", vec![metric]),
                ("threshold_states", flags(noise.above_threshold(&values))),
                ("one_step_states", flags(noise.one_step(&values))),
            ])
        }
        "equalise" => {
            let (channel, received): (_, Vec<f64>) = (echoes(params)?, params.take("y")?);
            named([
                ("dfe", channel.feed_back(&received, &[])),
                (
                    "parallel",
                    channel.cancel(
                        &received,
                        &each(&received, |y| if y < 0.0 { -1.0 } else { 1.0 }),
                    ),
                ),
                (
                    "with_xhat",
                    channel.cancel(&received, &params.take::<Vec<f64>>("xhat")?),
                ),
            ])
        }
        "map_equaliser" => {
            let (received, priors): (Vec<f64>, Vec<f64>) =
                (params.take("y")?, params.take("apriori")?);
            named([(
                "extrinsic",
                equalise(
                    &echoes(params)?,
                    params.take("sigma_sq")?,
                    &received,
                    &priors,
                ),
            )])
        }
        "uncoded_isi_ber" => {
            let channel = echoes(params)?;
            let variance = variance(params.take("snr_db")?);
            named([
                ("slicer", vec![channel.slicer_error_rate(variance)]),
                ("dfe", Vec::from_iter(channel.feedback_error_rate(variance))),
                (
                    "ideal_feedback",
                    vec![Interference::new(&[]).slicer_error_rate(variance)],
                ),
            ])
        }
        "mc_source" | "mc_impulse" | "mc_isi" => simulated(params, trials),
        _ => Err(format!("unknown kind {kind}").into()),
    }
}
