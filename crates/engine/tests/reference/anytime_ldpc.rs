use crate::cases::{Params, Results};
use crate::common;
use std::error::Error;
use tannerlab_engine::analysis::{Profile, Wave};
use tannerlab_engine::channel::ErasureChannel;
use tannerlab_engine::code::AnytimeProtograph;
use tannerlab_engine::system::Stream;

type Outcome<T = Results> = Result<T, Box<dyn Error>>;

pub fn compute(kind: &str, params: &mut Params, trials: Option<u64>) -> Outcome {
    match kind {
        "pexit_bec" => pexit_bec(params),
        "exponent" => exponent(params),
        "edges" => edges(params),
        "mc_bec" => mc_bec(params, trials.ok_or("trials is missing")?),
        _ => Err(format!("unknown kind {kind}").into()),
    }
}

fn exact(name: &'static str, values: impl IntoIterator<Item = f64>) -> Outcome {
    Ok([(name, values.into_iter().map(|value| (value, 0.0)).collect())].into())
}

fn protograph(params: &mut Params) -> Outcome<AnytimeProtograph> {
    Ok(AnytimeProtograph::new(
        params.optional("theta")?.unwrap_or(1),
        params.optional("kappa")?.unwrap_or(1),
        params.optional("m")?.unwrap_or(2),
        params.optional("memory")?,
    )?)
}

fn last_profile(params: &mut Params) -> Outcome<Profile> {
    let channel = ErasureChannel::bec(params.take("eps")?)?;
    let wave = Wave::by_time(protograph(params)?, channel, params.take("t")?);
    let last = wave.profiles().last().filter(|last| last.settled());
    Ok(last.ok_or("P-EXIT did not settle")?.clone())
}

fn pexit_bec(params: &mut Params) -> Outcome {
    let (profile, blocks): (_, Vec<usize>) = (last_profile(params)?, params.take("blocks")?);
    exact(
        "erasure",
        blocks.into_iter().map(|block| profile.erasure(block)),
    )
}

fn exponent(params: &mut Params) -> Outcome {
    let profile = last_profile(params)?;
    let at_delay = |delay| profile.log10_erasure(profile.time() - delay);
    exact(
        "alpha",
        [(at_delay(24) - at_delay(36)) * std::f64::consts::LOG2_10 / 12.0],
    )
}

/// Counts the ones of a lifted matrix, and holds the engine's formula against the count.
fn edges(params: &mut Params) -> Outcome {
    let (k, steps) = (params.take("k")?, params.take("t")?);
    let mut counts = Vec::new();
    for mut code in params.take::<Vec<Params>>("codes")? {
        let stream = Stream::new(
            protograph(&mut code)?,
            k,
            ErasureChannel::bec(0.0)?,
            steps,
            1,
        )?;
        code.finish()?;
        let mut ones = (steps * (stream.step_length() - k)) as u64;
        (1..=steps).for_each(|time| stream.lifting(0).for_each_edge(time, |_, _| ones += 1));
        assert_eq!(ones, stream.edges());
        counts.push(ones as f64);
    }
    exact("edges", counts)
}

fn mc_bec(params: &mut Params, trials: u64) -> Outcome {
    let (k, block): (usize, usize) = (params.take("k")?, params.take("block")?);
    let (epsilon, times): (f64, Vec<usize>) = (params.take("eps")?, params.take("times")?);
    let steps = times.iter().max().ok_or("times is empty")?;
    let channel = if params.optional("static")? == Some(true) {
        "static-bec"
    } else {
        "bec"
    };
    let mut query = format!(
        "k={k}&epsilon={epsilon}&channel={channel}&block={block}&steps={steps}&trials={trials}&seed=1"
    );
    for name in ["theta", "kappa", "m", "memory"] {
        if let Some(value) = params.optional::<u64>(name)? {
            query += &format!("&{name}={value}");
        }
    }
    let simulation = common::simulate(&common::experiment(&query), 1);
    let at = |time: &usize| simulation.tallies()[0].estimate(time - block, k).unwrap();
    Ok([(
        "erasure",
        times
            .iter()
            .map(at)
            .map(|rate| (rate.mean, rate.stderr))
            .collect(),
    )]
    .into())
}
