use crate::cases::{Outcome, Params, exact};
use crate::{common, control, runs};
use tannerlab_engine::analysis::{Growth, Profile, Wave};
use tannerlab_engine::channel::{ErasureChannel, Medium};
use tannerlab_engine::code::AnytimeProtograph;
use tannerlab_engine::system::Stream;

const CODE: &[(&str, &str)] = &[
    ("theta", "theta"),
    ("kappa", "kappa"),
    ("m", "m"),
    ("memory", "memory"),
];

pub fn compute(kind: &str, params: &mut Params, trials: Option<u64>) -> Outcome {
    let one = |name, values| Ok([(name, values)].into());
    match kind {
        "pexit_bec" => {
            let profile = on_bec(params)?;
            one("erasure", at_blocks(params, |block| profile.error(block))?)
        }
        "pexit_awgn" => {
            let medium = Medium::awgn(params.take("snr_db")?);
            let profile = last_profile(Wave::by_time(
                protograph(params)?,
                medium,
                params.take("t")?,
            ))?;
            one(
                "rho",
                at_blocks(params, |block| profile.snr(block).unwrap())?,
            )
        }
        "exponent" => {
            let profile = on_bec(params)?;
            let at_delay = |delay| profile.log10_error(profile.time() - delay);
            one(
                "alpha",
                exact([(at_delay(24) - at_delay(36)) * std::f64::consts::LOG2_10 / 12.0]),
            )
        }
        "window_pmf" => {
            let law = on_bec(params)?.window_law(params.take("k")?);
            one(
                "pmf",
                exact(
                    params
                        .take::<Vec<usize>>("sizes")?
                        .into_iter()
                        .map(|size| law[size]),
                ),
            )
        }
        "turning_point" => {
            let code = protograph(params)?;
            let point =
                |[k, e]: [usize; 2]| Growth::new(code, k, e).turning_point().unwrap() as f64;
            one(
                "t_star",
                exact(params.take::<Vec<_>>("pairs")?.into_iter().map(point)),
            )
        }
        "scldpc" => {
            let query = params.query(&[
                ("eps", "epsilon"),
                ("t", "steps"),
                ("dv", "dv"),
                ("dc", "dc"),
                ("lam", "lambda"),
            ]);
            let experiment = runs::experiment(&format!(
                "anytime?family=sc-ldpc&k=60&plot=block&curves=pexit{query}"
            ))?;
            let theory = common::column(&common::table(&experiment), "pexit");
            one("erasure", at_blocks(params, |block| theory[block - 1])?)
        }
        "terminated_rate" => {
            let length = params.take::<u64>("L")?;
            let query = params.query(CODE);
            let experiment = runs::experiment(&format!(
                "anytime?termination=late&plot=final&length={length}&compare=length:{length}&trials=1{query}"
            ))?;
            one(
                "rate",
                exact(common::column(&common::table(&experiment), "code_rate")),
            )
        }
        "edges" => one("edges", edges(params)?),
        "finite_length" => finite_length(params),
        "mc_worst_case" => {
            let (route, times) = worst_case(params)?;
            let tally = runs::tally(&format!(
                "{route}&plot=growth&trials={}",
                trials.ok_or("trials is missing")?
            ))?;
            one(
                "p",
                runs::shares(&tally, times.iter().map(|time| time - 1), 1),
            )
        }
        "mc_bec" | "mc_awgn" | "mc_resend" | "mc_variable_rate" => {
            simulate(kind, params, trials.ok_or("trials is missing")?)
        }
        _ => control::scalar(kind, params, trials),
    }
}

fn protograph(params: &mut Params) -> Outcome<AnytimeProtograph> {
    Ok(AnytimeProtograph::new(
        params.optional("theta")?.unwrap_or(1),
        params.optional("kappa")?.unwrap_or(1),
        params.optional("m")?.unwrap_or(2),
        params.optional("memory")?,
    )?)
}

fn last_profile(wave: Wave) -> Outcome<Profile> {
    let last = wave.profiles().last().filter(|last| last.settled());
    Ok(last.ok_or("P-EXIT did not settle")?.clone())
}

pub fn on_bec(params: &mut Params) -> Outcome<Profile> {
    let channel = ErasureChannel::bec(params.take("eps")?)?;
    last_profile(Wave::by_time(
        protograph(params)?,
        channel,
        params.take("t")?,
    ))
}

fn at_blocks(params: &mut Params, value: impl Fn(usize) -> f64) -> Outcome<Vec<(f64, f64)>> {
    Ok(exact(
        params.take::<Vec<usize>>("blocks")?.into_iter().map(value),
    ))
}

/// Counts the ones of a lifted matrix, and holds the engine's formula against the count.
fn edges(params: &mut Params) -> Outcome<Vec<(f64, f64)>> {
    let k = params.take("k")?;
    let steps = params.take("t")?;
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
        (1..=steps).for_each(|time| {
            stream
                .lifting(0)
                .unwrap()
                .for_each_edge(time, |_, _| ones += 1)
        });
        assert_eq!(ones, stream.edges());
        counts.push(ones as f64);
    }
    Ok(exact(counts))
}

fn worst_case(params: &mut Params) -> Outcome<(String, Vec<usize>)> {
    let (k, erased, times): (u64, u64, Vec<usize>) =
        (params.take("k")?, params.take("e")?, params.take("times")?);
    let steps = times.iter().max().ok_or("times is empty")?;
    Ok((
        format!(
            "anytime?channel=static-bec&k={k}&epsilon={erased}/{k}&steps={steps}{}",
            params.query(CODE)
        ),
        times,
    ))
}

fn finite_length(params: &mut Params) -> Outcome {
    let (route, times) = worst_case(params)?;
    let result = |(name, plot, column)| {
        let table = common::table(&runs::experiment(&format!(
            "{route}&plot={plot}&curves=pexit"
        ))?);
        Ok((
            name,
            exact(
                times
                    .iter()
                    .map(|time| common::column(&table, column)[time - 1]),
            ),
        ))
    };
    [
        ("grow_approx", "growth-step", "approximate"),
        ("grow_exact", "growth-step", "exact"),
        ("p_approx", "growth", "approximate"),
        ("p_exact", "growth", "exact"),
    ]
    .into_iter()
    .map(result)
    .collect()
}

fn simulate(kind: &str, params: &mut Params, trials: u64) -> Outcome {
    let (k, block, times): (usize, usize, Vec<usize>) = (
        params.take("k")?,
        params.take("block")?,
        params.take("times")?,
    );
    let start = match kind {
        "mc_bec" if params.optional("static")? == Some(true) => "anytime?channel=static-bec",
        "mc_bec" => "anytime?channel=bec",
        "mc_awgn" => "anytime?channel=awgn&iterations=200",
        "mc_resend" => "feedback?protocol=reach-back",
        _ => match params.take::<String>("protocol")?.as_str() {
            "5.2" => "feedback?protocol=rate-by-count",
            "5.3" => "feedback?protocol=rate-by-step",
            other => return Err(format!("unknown protocol {other}").into()),
        },
    };
    let settings = params.query(&[
        ("eps", "epsilon"),
        ("snr_db", "snr-db"),
        ("s_star", "threshold"),
        ("m_em", "expected-memory"),
        ("gamma", "gamma"),
    ]);
    let route = format!(
        "{start}&k={k}&trials={trials}{settings}{}",
        params.query(CODE)
    );
    let errors = runs::errors(
        &route,
        k,
        block,
        times.iter().map(|time| time - block).collect(),
    )?;
    Ok(match kind {
        "mc_bec" => [("erasure", errors)].into(),
        "mc_awgn" => [("error", errors)].into(),
        "mc_resend" => {
            let steps = params.take("T")?;
            [
                ("erasure", errors),
                ("f_fb", runs::last(&route, "requests", steps, steps)?),
            ]
            .into()
        }
        _ => {
            // What is tallied is the loss against rate 1/2, in units of 2⁻²⁴.
            let (loss, stderr) = runs::last(&route, "rate", params.take("T")?, 1 << 24)?[0];
            [("erasure", errors), ("rate", vec![(0.5 - loss, stderr)])].into()
        }
    })
}
