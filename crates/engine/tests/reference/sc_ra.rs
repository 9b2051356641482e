use crate::cases::{Outcome, Params, Results, exact};
use crate::{common, control, runs};
use tannerlab_engine::code::{Bit, Coupled, Encoder, Offsets, Rows};
use tannerlab_engine::numerics::{equivocation, phi};

const CODE: &[(&str, &str)] = &[
    ("Q", "q"),
    ("A", "a"),
    ("lam", "lambda"),
    ("gamma", "coupling"),
];

/// For published numbers, which come with no count of their own.
const TRIALS: u64 = 4000;

pub fn compute(kind: &str, params: &mut Params, trials: Option<u64>) -> Outcome {
    Ok(match kind {
        "offsets" => {
            let law = Offsets::exponential(params.take("lam")?, params.optional("gamma")?)?;
            [(
                "p",
                exact(
                    params
                        .take::<Vec<_>>("k")?
                        .into_iter()
                        .map(|k| law.probability(k)),
                ),
            )]
            .into()
        }
        "design_rate" => {
            let code = Coupled::repeat_accumulate(
                params.take("Q")?,
                params.take("A")?,
                Offsets::uniform(params.take("gamma")?),
            );
            [("rate", exact(code.design_rate(params.take("L")?)))].into()
        }
        "phi_j" => {
            let means: Vec<f64> = params.take("g")?;
            let at = |function: fn(f64) -> f64| exact(means.iter().copied().map(function));
            [("phi", at(phi)), ("one_minus_J", at(equivocation))].into()
        }
        "encode" => encode(params)?,
        "aircraft" => control::aircraft(params)?,
        "de_bec" | "de_awgn" => evolve(params)?,
        "mc_bec" | "mc_awgn" => simulate(params, trials.unwrap_or(TRIALS))?,
        _ => return Err(format!("unknown kind {kind}").into()),
    })
}

fn encode(params: &mut Params) -> Outcome {
    let (k, checks): (usize, usize) = (params.take("K")?, params.take("P")?);
    let (edges, messages): (Vec<Vec<usize>>, Vec<Vec<u8>>) =
        (params.take("edges")?, params.take("messages")?);
    let mut encoder = Encoder::default();
    let mut parity = Vec::new();
    for (step, message) in messages.iter().enumerate() {
        let ones = edges.iter().enumerate().flat_map(|(bit, own)| {
            let bit = Bit {
                block: bit / k + 1,
                index: bit % k,
            };
            own.iter()
                .filter(|&check| check / checks == step)
                .map(move |check| (check % checks, bit))
        });
        let information: Vec<_> = message.iter().map(|&bit| bit == 1).collect();
        let sent = encoder.encode(
            &Rows::accumulating(step + 1, k, checks, ones.collect()),
            &information,
        );
        parity.extend(sent[k..].iter().map(|&bit| f64::from(bit)));
    }
    Ok([("parity", exact(parity))].into())
}

fn channel(params: &mut Params) -> Outcome<String> {
    Ok(match params.optional::<f64>("sigma")? {
        Some(sigma) => format!("&channel=awgn&snr-db={}", -20.0 * sigma.log10()),
        None => format!("&epsilon={}", params.take::<f64>("eps")?),
    })
}

fn evolve(params: &mut Params) -> Outcome {
    if params.take::<u64>("iters")? != 200 {
        return Err("density evolution makes the paper's 200 iterations".into());
    }
    let (block, delays): (usize, Vec<usize>) = (params.take("position")?, params.take("delays")?);
    let steps = block + delays.iter().max().ok_or("delays is empty")?;
    let recursion = if params.optional("printed")? == Some(true) {
        "printed"
    } else {
        "corrected"
    };
    let query = channel(params)? + &params.query(CODE) + &params.query(&[("checks", "sockets")]);
    let route = format!(
        "anytime?family=sc-ra&k=60&curves=pexit&recursion={recursion}&block={block}&steps={steps}{query}"
    );
    let theory = common::column(&common::table(&runs::experiment(&route)?), "pexit");
    Ok([("p", exact(delays.into_iter().map(|delay| theory[delay])))].into())
}

fn simulate(params: &mut Params, trials: u64) -> Outcome {
    let k = params.take("K")?;
    let steps = params.take("t")?;
    let channel = channel(params)?;
    let is_soft = channel.contains("awgn");
    let start = match params.optional::<u64>("W_th")? {
        Some(wait) => format!(
            "feedback?protocol={}&wait={wait}",
            if is_soft { "add-edges" } else { "repeat" }
        ),
        None => "anytime?v=1".into(),
    };
    let rest = params.query(CODE)
        + &params.query(&[
            ("graph", "sockets"),
            ("accumulator", "accumulator"),
            ("L_th", "llr"),
            ("iters", "iterations"),
        ]);
    let route = format!("{start}&family=sc-ra&k={k}&schedule=fresh&trials={trials}{channel}{rest}");
    let blocks = |plot| -> Outcome<_> {
        let (mean, stderr) = runs::last(&route, plot, steps, steps)?[0];
        Ok(vec![(mean * steps as f64, stderr * steps as f64)])
    };
    let mut results = Results::new();
    if let Some(block) = params.optional("position")? {
        results.insert("p", runs::errors(&route, k, block, params.take("delays")?)?);
        if !is_soft {
            results.insert("window", blocks("window")?);
        }
    }
    if start.starts_with("feedback") {
        results.insert("N_f", blocks("requests")?);
    }
    Ok(results)
}
