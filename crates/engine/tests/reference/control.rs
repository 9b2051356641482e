//! The cases of all three files that are about plants.

use crate::cases::{Outcome, Params, exact};
use crate::{anytime_ldpc, runs};
use tannerlab_engine::analysis::ScalarPlant;
use tannerlab_engine::system::{Actions, Aircraft, Cart, Estimator, Plant, Quantiser};

/// For published numbers, which come with no count of their own.
const TRIALS: u64 = 50;

fn mean(values: impl Iterator<Item = f64> + Clone) -> (f64, f64) {
    let count = values.clone().count() as f64;
    let mean = values.clone().sum::<f64>() / count;
    (
        mean,
        (values.map(|value| (value - mean).powi(2)).sum::<f64>() / count / (count - 1.0)).sqrt(),
    )
}

/// The cost and the peak of each trial, over the stream code or the perfect link.
fn trials(query: &str, is_perfect: bool, count: u64) -> Outcome<Vec<[f64; 2]>> {
    let own = runs::experiment(&format!("control?v=1{query}"))?
        .race()
        .unwrap()
        .loops[if is_perfect { 3 } else { 0 }];
    let run = |trial| {
        let course = own.run(trial, &Actions::default());
        [
            own.cost(&course, own.steps()).unwrap(),
            course
                .instants
                .iter()
                .fold(0.0, |peak, now| now.state[0].abs().max(peak)),
        ]
    };
    Ok((0..count).map(run).collect())
}

pub fn scalar(kind: &str, params: &mut Params, count: Option<u64>) -> Outcome {
    if kind == "mc_control" {
        let query = params.query(&[
            ("k", "k"),
            ("m", "m"),
            ("eps", "epsilon"),
            ("lam", "pole"),
            ("delta", "delta"),
            ("T", "steps"),
            ("t_from", "from"),
            ("sigma_v", "sigma-v"),
            ("sigma_w", "sigma-w"),
        ]);
        return Ok([(
            "cost",
            vec![mean(
                trials(
                    &format!("&bin=given{query}"),
                    false,
                    count.ok_or("trials is missing")?,
                )?
                .iter()
                .map(|run| run[0]),
            )],
        )]
        .into());
    }
    if !["quantizer", "block_cost", "anytime_cost"].contains(&kind) {
        return Err(format!("unknown kind {kind}").into());
    }
    let k = params.take("k")?;
    let sigma_v = params.take("sigma_v")?;
    let sigma_w = params.take("sigma_w")?;
    let plant = |pole| ScalarPlant {
        pole,
        sigma_v,
        sigma_w,
    };
    Ok(match kind {
        "quantizer" => {
            let (poles, intervals): (Vec<f64>, Vec<usize>) =
                (params.take("lams")?, params.take("intervals")?);
            let bits = poles.iter().flat_map(|&pole| {
                intervals
                    .iter()
                    .map(move |&interval| plant(pole).least_block_bits(interval) as f64)
            });
            [
                (
                    "delta",
                    exact(poles.iter().filter_map(|&pole| plant(pole).least_bin(k))),
                ),
                ("k_bc", exact(bits)),
            ]
            .into()
        }
        "block_cost" => {
            let plant = plant(params.take("lam")?);
            let interval = params.take("interval")?;
            let loss = ScalarPlant::packet_loss(params.take("n")?, k, params.take("eps")?);
            [
                ("packet_loss", exact([loss])),
                ("limit", exact([plant.loss_limit(interval, k)])),
                ("cost", exact(plant.block_cost(interval, k, loss))),
            ]
            .into()
        }
        _ => {
            let plant = plant(params.take("lam")?);
            let delta = params.take("delta")?;
            let law = anytime_ldpc::on_bec(params)?.window_law(k);
            [
                ("cost", exact([plant.anytime_cost(delta, &law)])),
                (
                    "energy",
                    exact((0..4).map(|window| plant.energy(delta, window))),
                ),
            ]
            .into()
        }
    })
}

pub fn aircraft(params: &mut Params) -> Outcome {
    if params.take::<String>("method")? != "euler" {
        return Err("the aircraft is stepped by Euler's method".into());
    }
    let aircraft = Aircraft::new(params.take("a12")?, 2).with_model(
        params.take("dt")?,
        params.take("elevator")?,
        params.take("q")?,
    )?;
    let [gain, deviations] = aircraft.stationary();
    let state = aircraft.undisturbed(params.take("steps")?);
    Ok([
        ("eig_abs", exact(aircraft.moduli())),
        ("state", exact(state)),
        ("kalman_gain", exact(gain)),
        ("filtered_std", exact(deviations)),
    ]
    .into())
}

pub fn cart(params: &mut Params) -> Outcome {
    let results = [
        ("rho_A", Cart.radius(0.0)),
        ("rho_A_plus_BK", Cart.radius(1.0)),
        ("rho_A_minus_BK", Cart.radius(-1.0)),
        ("rho_abs_A", Cart.box_growth()),
        ("k_bound", Cart.least_bits()),
        ("k_min", Cart.least_bits().ceil()),
        (
            "beta_min",
            2.0 * Cart.box_growth().log2() / params.take::<f64>("n")?,
        ),
    ];
    Ok(results.map(|(name, value)| (name, exact([value]))).into())
}

pub fn filter(params: &mut Params) -> Outcome {
    let mut estimator = Estimator::new(
        Plant::Cart(Cart),
        Quantiser::lattice(params.take("k")?, params.take("delta")?),
    );
    let (labels, inputs): (Vec<Option<u64>>, Vec<f64>) =
        (params.take("labels")?, params.take("u")?);
    let mut estimates = Vec::new();
    for time in 1..=labels.len() {
        estimator.observe(&labels[..time]);
        estimates.extend(estimator.estimate());
        inputs
            .get(time - 1)
            .into_iter()
            .for_each(|&input| estimator.apply(input));
    }
    Ok([("estimates", exact(estimates))].into())
}

pub fn balance(params: &mut Params, count: Option<u64>) -> Outcome {
    if params
        .optional::<u64>("sub_blocks")?
        .is_some_and(|parts| parts != 1)
    {
        return Err("the order of sub-blocks is not given".into());
    }
    let (name, noise): (String, f64) = (params.take("channel")?, params.take("p")?);
    let channel = if name == "ideal" {
        String::new()
    } else {
        runs::channel(&name, noise)
    };
    let query = format!(
        "&plant=cart&family=tree{channel}{}{}",
        runs::rank(params)?,
        params.query(&[("T", "steps"), ("n", "n")])
    );
    let delta = params.optional::<f64>("delta")?;
    let bits = params.take::<serde_json::Value>("k")?;
    let mut results = crate::cases::Results::new();
    for k in bits.as_array().cloned().unwrap_or(vec![bits]) {
        let width = delta.map_or("&bin=auto".into(), |delta| {
            format!("&bin=given&delta={delta}")
        });
        let runs = trials(
            &format!("{query}&k={k}{width}"),
            name == "ideal",
            count.unwrap_or(TRIALS),
        )?;
        let means = [
            mean(runs.iter().map(|run| run[0])),
            mean(runs.iter().map(|run| run[0].ln())),
            mean(runs.iter().map(|run| run[1])),
        ];
        ["cost", "ln_cost", "peak_x1"]
            .into_iter()
            .zip(means)
            .for_each(|(name, mean)| results.entry(name).or_default().push(mean));
    }
    Ok(results)
}
