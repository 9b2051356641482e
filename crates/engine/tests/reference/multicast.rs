use crate::cases::{Outcome, Params, exact};
use crate::common::{column, linked, table};
use std::collections::BTreeMap;
use tannerlab_engine::numerics::equivocation;
use tannerlab_engine::system::{HarqTrace, Limits};

const NAMES: [(&str, &str); 3] = [("snr_db", "snr-db"), ("M", "blocks"), ("grid", "grid")];

pub fn compute(kind: &str, params: &mut Params, trials: Option<u64>) -> Outcome {
    let query = params.query(&NAMES);
    let results = match kind {
        "J" => {
            let betas: Vec<f64> = params.take("beta")?;
            vec![(
                "J",
                betas
                    .iter()
                    .map(|beta| 1.0 - equivocation(4.0 * beta))
                    .collect(),
            )]
        }
        "ir_binary" => one_user(&query, params.take("R")?),
        "outage_approx" => approximations(&query, params)?,
        "sr1_best" => best_single_block(&query),
        "de_threshold" => threshold(&query, params)?,
        "de_throughput" => {
            let query = format!(
                "{query}{}&coding=tunnel&trials={}",
                degrees(params)?,
                trials.ok_or("trials is missing")?
            );
            let result = table(&linked(&format!("harq?{query}")));
            let [mean, low, high] =
                ["throughput", "ci_low", "ci_high"].map(|name| column(&result, name)[0]);
            return Ok([("throughput", vec![(mean, (high - low) / 3.92)])].into());
        }
        "ergodic" => vec![("capacity", vec![limits(&query)?.capacity])],
        "x_d" => vec![("x_d", vec![limits(&query)?.turning_points[0]])],
        "x_u" => vec![("x_u", vec![limits(&query)?.turning_points[1]])],
        "multicast" | "gap_rate" | "ir_limit" | "sr_limit" => many_users(kind, &query, params)?,
        "buffer" => {
            let query = params.query(&[("theta", "packets"), ("p0", "risk")]);
            let size = |loss: f64| {
                formula(&format!(
                    "&system=multicast&plot=buffer&fraction={loss}{query}"
                ))
                .pop()
                .unwrap()
            };
            vec![(
                "size",
                params
                    .take::<Vec<f64>>("x")?
                    .into_iter()
                    .map(size)
                    .collect(),
            )]
        }
        _ => return crate::broadcast::compute(kind, &query, params, trials),
    };
    Ok(results
        .into_iter()
        .map(|(name, values)| (name, exact(values)))
        .collect())
}

type Values = Vec<(&'static str, Vec<f64>)>;

fn formula(query: &str) -> Vec<f64> {
    column(
        &table(&linked(&format!("harq?curves=theory{query}"))),
        "formula",
    )
}

fn film(query: &str) -> Outcome<HarqTrace> {
    Ok(linked(&format!("harq?v=2{query}"))
        .fading()
        .unwrap()
        .record()?)
}

fn limits(query: &str) -> Outcome<Limits> {
    match film(&format!("&system=multicast&stage=limits{query}"))? {
        HarqTrace::Limits(limits) => Ok(limits),
        _ => Err("another view".into()),
    }
}

fn one_user(query: &str, rate: f64) -> Values {
    let plots = [
        ("p", "slots"),
        ("throughput", "throughput"),
        ("delay", "delay"),
        ("delay_variance", "variance"),
    ];
    plots
        .map(|(name, plot)| {
            (
                name,
                formula(&format!("{query}&rate={rate}&rates={rate}&plot={plot}")),
            )
        })
        .into()
}

fn approximations(query: &str, params: &mut Params) -> Outcome<Values> {
    let HarqTrace::Sums(sums) = film(&format!(
        "{query}&stage=sums&rate={}",
        params.take::<f64>("R")?
    ))?
    else {
        return Err("another view".into());
    };
    let values = sums
        .moments
        .into_iter()
        .chain(sums.outages[params.take::<usize>("m")? - 1]);
    Ok(["mean_J", "var_J", "exact", "gaussian", "chernoff"]
        .into_iter()
        .zip(values.map(|value| vec![value]))
        .collect())
}

/// It reads the highest point off the plot, and then off a closer one.
fn best_single_block(query: &str) -> Values {
    let highest = |from: f64, to: f64| {
        let result = table(&linked(&format!(
            "harq?curves=theory&protocol=sr-1&rates={from},{to}{query}"
        )));
        let points = column(&result, "code_rate")
            .into_iter()
            .zip(column(&result, "formula"));
        points.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
    };
    let (near, _) = highest(0.01, 1.0);
    let (rate, throughput) = highest((near - 0.01).max(0.01), (near + 0.01).min(1.0));
    let delay = formula(&format!("{query}&protocol=sr-1&rates={rate}&plot=delay"));
    vec![
        ("R", vec![rate]),
        ("throughput", vec![throughput]),
        ("delay", delay),
    ]
}

fn degrees(params: &mut Params) -> Outcome<String> {
    let mut query = "&system=ldpc&ensemble=own".to_owned();
    for (own, name) in [("lam", "lambda"), ("rho", "rho")] {
        let shares: BTreeMap<String, f64> = params.take(own)?;
        query += &format!(
            "&{name}={}",
            Vec::from_iter(
                shares
                    .iter()
                    .map(|(degree, share)| format!("{degree}:{share}"))
            )
            .join(",")
        );
    }
    Ok(query)
}

fn threshold(query: &str, params: &mut Params) -> Outcome<Values> {
    let gains = Vec::from_iter(params.take::<Vec<f64>>("gains")?.iter().map(f64::to_string));
    let HarqTrace::Tunnel(mut tunnel) = film(&format!(
        "{query}{}&blocks={}&gains={}",
        degrees(params)?,
        gains.len(),
        gains.join(",")
    ))?
    else {
        return Err("another view".into());
    };
    Ok(vec![(
        "threshold_db",
        Vec::from_iter(tunnel.openings.pop().unwrap().threshold_db),
    )])
}

fn many_users(kind: &str, query: &str, params: &mut Params) -> Outcome<Values> {
    let rule = match kind {
        "multicast" => format!(
            "&scheme={}{}",
            params.take::<String>("protocol")?,
            params.query(&[("R", "first-rate")])
        ),
        "gap_rate" => format!("&rule=gap{}", params.query(&[("gap", "gap")])),
        "ir_limit" => format!("&scheme=fec&slots={}", params.take::<u64>("k")? + 1),
        _ => "&scheme=sr&rule=best".into(),
    };
    let users = params
        .optional::<u64>("N")?
        .map_or("inf".into(), |users| users.to_string());
    let fraction = params.optional::<f64>("x")?.unwrap_or(0.0);
    let at = |plot| {
        formula(&format!(
            "&system=multicast&along=fraction&fractions={fraction}&users={users}&plot={plot}{rule}{query}"
        ))
    };
    Ok(vec![
        ("R", at("rate")),
        ("throughput", at("throughput")),
        ("k", vec![at("delay")[0] - 1.0]),
        ("delay", at("delay")),
    ])
}
