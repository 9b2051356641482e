use crate::cases::{Outcome, Params, exact};
use crate::{control, runs};
use tannerlab_engine::analysis::Exponents;
use tannerlab_engine::channel::ChannelKind;
use tannerlab_engine::code::{Label, TreeCode};
use tannerlab_engine::decoder::{Search, Sequential, SequentialDecoder};

pub fn compute(kind: &str, params: &mut Params, trials: Option<u64>) -> Outcome {
    match kind {
        "exponents" => exponents(params),
        "stack" => stack(params),
        "mc_anytime" => first_errors(params, trials.ok_or("trials is missing")?),
        "plant" => control::cart(params),
        "filter" => control::filter(params),
        "mc_loop" => control::balance(params, trials),
        _ => Err(format!("unknown kind {kind}").into()),
    }
}

fn exponents(params: &mut Params) -> Outcome {
    let name: String = params.take("channel")?;
    let query = match params.optional::<f64>("C")? {
        Some(capacity) => format!("&channel={name}&given=capacity&capacity={capacity}"),
        None => runs::channel(&name, params.take("p")?),
    };
    let channel = runs::experiment(&format!("tree?v=1{query}"))?
        .tree()
        .unwrap()
        .stream
        .channel();
    let (exponents, rates): (_, Vec<f64>) = (Exponents(channel), params.take("rates")?);
    let at_rates = |function: &dyn Fn(f64) -> f64| exact(rates.iter().copied().map(function));
    Ok([
        (
            "p",
            exact([channel
                .noise()
                .powi(if channel.kind() == ChannelKind::Awgn {
                    -2
                } else {
                    1
                })]),
        ),
        ("C", exact([channel.capacity()])),
        ("R0", exact([exponents.cutoff_rate()])),
        ("R_crit", exact([exponents.critical_rate()])),
        ("E0_half", exact([exponents.e0(0.5)])),
        ("E_G", at_rates(&|rate| exponents.random_coding(rate))),
        (
            "E_J_bias_R",
            at_rates(&|rate| exponents.sequential(rate, rate)),
        ),
        (
            "E_J_bias_R0",
            at_rates(&|rate| exponents.sequential(exponents.cutoff_rate(), rate)),
        ),
        ("pareto", at_rates(&|rate| exponents.pareto(rate))),
    ]
    .into())
}

fn packed(bits: impl DoubleEndedIterator<Item = u64>) -> u64 {
    bits.rev().fold(0, |word, bit| word << 1 | bit)
}

fn unpacked(word: u64, count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |place| (word >> place & 1) as f64)
}

fn stack(params: &mut Params) -> Outcome {
    if params.take::<String>("channel")? != "bsc" {
        return Err("received bits need the BSC".into());
    }
    let (matrices, crossover): (Vec<Vec<Vec<u64>>>, f64) = (params.take("G")?, params.take("p")?);
    let n = matrices[0].len();
    let k = matrices[0][0].len();
    let columns = |rows: &Vec<Vec<u64>>| {
        (0..k)
            .map(|column| packed(rows.iter().map(|row| row[column])))
            .collect()
    };
    let code = TreeCode::new(n, matrices.iter().map(columns).collect());
    let sent: Vec<_> = params
        .take::<Vec<Vec<u64>>>("message")?
        .into_iter()
        .map(|bits| packed(bits.into_iter()) as Label)
        .collect();
    let codeword = exact((1..=sent.len()).flat_map(|time| unpacked(code.word(&sent[..time]), n)));
    let settings = Sequential {
        search: Search::Stack,
        bias: params.take("bias")?,
        cap: 100_000,
        backtrack: None,
    };
    let mut decoder = SequentialDecoder::new(code, settings, 1);
    let mut metrics = Vec::new();
    let mut decoded = Vec::new();
    for received in params.take::<Vec<Vec<f64>>>("received")? {
        let llrs: Vec<_> = received
            .iter()
            .map(|bit| (1.0 - 2.0 * bit) * ((1.0 - crossover) / crossover).ln())
            .collect();
        decoder.receive(&llrs, |_, _| {});
        metrics.push(decoder.metric());
        decoded.extend(
            decoder
                .path()
                .iter()
                .flat_map(|&label| unpacked(label.into(), k)),
        );
    }
    Ok([
        ("codeword", codeword),
        ("metric", exact(metrics)),
        ("decoded", exact(decoded)),
    ]
    .into())
}

fn first_errors(params: &mut Params, trials: u64) -> Outcome {
    let channel = runs::channel(&params.take::<String>("channel")?, params.take("p")?);
    let steps = params.take::<usize>("T")?;
    let n: usize = params.take("n")?;
    let route = format!(
        "tree?steps={steps}&n={n}&trials={trials}{channel}{}{}",
        runs::rank(params)?,
        params.query(&[("k", "k"), ("bias", "bias")])
    );
    let errors = runs::shares(
        &runs::tally(&route)?,
        params.take::<Vec<usize>>("delays")?,
        1,
    );
    // No step expands more nodes than the cap.
    let (work, stderr) = runs::shares(
        &runs::tally(&format!("{route}&cap=1000&plot=work&compare=n:{n}"))?,
        [0],
        1000 * steps,
    )[0];
    Ok([
        ("p_first", errors),
        ("expansions", vec![(1000.0 * work, 1000.0 * stderr)]),
    ]
    .into())
}
