//! Reads a file of cases and holds results against it. Nothing unknown is passed over.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use std::collections::BTreeMap;
use std::path::PathBuf;

#[derive(Deserialize)]
struct File {
    schema: u32,
    cases: Vec<Case>,
}

#[derive(Deserialize)]
struct Case {
    id: String,
    kind: String,
    params: Params,
    values: BTreeMap<String, Value>,
    /// `None` marks a published number that does not reproduce.
    tolerance: BTreeMap<String, Option<Tolerance>>,
    #[serde(default)]
    stderr: BTreeMap<String, Value>,
    trials: Option<u64>,
    #[serde(default)]
    ordering: Vec<(String, String)>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Tolerance {
    abs: f64,
    rel: f64,
    sigmas: f64,
}

/// A case's inputs. Each must be taken.
#[derive(Clone, Deserialize)]
pub struct Params(Map<String, Value>);

impl Params {
    pub fn optional<T: DeserializeOwned>(&mut self, name: &str) -> Result<Option<T>, String> {
        let value = self.0.remove(name).unwrap_or(Value::Null);
        serde_json::from_value(value).map_err(|error| format!("parameter {name}: {error}"))
    }

    pub fn take<T: DeserializeOwned>(&mut self, name: &str) -> Result<T, String> {
        self.optional(name)?
            .ok_or(format!("parameter {name} is missing"))
    }

    /// Those that are given of some parameters, as part of a link. Each has its name in the file,
    /// and then in the lab.
    pub fn query(&mut self, names: &[(&str, &str)]) -> String {
        let pair = |&(own, name): &(&str, &str)| match self.0.remove(own)? {
            Value::Null => None,
            Value::String(text) => Some(format!("&{name}={text}")),
            number => Some(format!("&{name}={number}")),
        };
        names.iter().filter_map(pair).collect()
    }

    /// The names of those that are left.
    pub fn names(&self) -> Vec<String> {
        self.0.keys().cloned().collect()
    }

    pub fn finish(self) -> Result<(), String> {
        self.0
            .keys()
            .next()
            .map_or(Ok(()), |name| Err(format!("unknown parameter {name}")))
    }
}

/// Named results, each a list of values with their standard errors.
pub type Results = BTreeMap<&'static str, Vec<(f64, f64)>>;

pub type Outcome<T = Results> = Result<T, Box<dyn std::error::Error>>;

pub fn exact(values: impl IntoIterator<Item = f64>) -> Vec<(f64, f64)> {
    values.into_iter().map(|value| (value, 0.0)).collect()
}

type Compute = fn(&str, &mut Params, Option<u64>) -> Outcome;

pub fn check_file(name: &str, compute: Compute) {
    let own = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/reference");
    let path = std::env::var_os("REFERENCE_DIR")
        .map_or(own.into(), PathBuf::from)
        .join(name);
    let text = std::fs::read_to_string(&path).unwrap_or_else(|e| panic!("{}: {e}", path.display()));
    let mut file: File = serde_json::from_str(&text).unwrap();
    assert_eq!(file.schema, 1);
    assert!(!file.cases.is_empty(), "{name} has no cases");
    for case in file.cases.extract_if(.., |case| {
        case.ordering.is_empty() && case.tolerance.values().all(Option::is_none)
    }) {
        assert!(!path.starts_with(own), "{} asserts nothing", case.id);
        eprintln!("skipped: {}, which has no tolerance", case.id);
    }
    let failure = |case: &Case| Some(format!("{}: {}", case.id, check(case, compute).err()?));
    // A few cases take most of the time, so each has a thread.
    let failures: Vec<_> = std::thread::scope(|scope| {
        let threads = Vec::from_iter(
            file.cases
                .iter()
                .map(|case| scope.spawn(move || failure(case))),
        );
        threads
            .into_iter()
            .filter_map(|thread| thread.join().unwrap())
            .collect()
    });
    assert!(
        failures.is_empty(),
        "{} of {} cases fail:\n{}",
        failures.len(),
        file.cases.len(),
        failures.join("\n")
    );
}

fn flatten(value: &Value) -> Vec<f64> {
    match value {
        Value::Array(items) => items.iter().flat_map(flatten).collect(),
        number => vec![number.as_f64().expect("values are numbers")],
    }
}

fn check(case: &Case, compute: Compute) -> Result<(), String> {
    let mut params = case.params.clone();
    let results = compute(&case.kind, &mut params, case.trials).map_err(|e| e.to_string())?;
    params.finish()?;
    let result = |name: &str| results.get(name).ok_or(format!("unknown result {name}"));
    if let Some(name) = case
        .tolerance
        .keys()
        .chain(case.stderr.keys())
        .find(|name| !case.values.contains_key(*name))
    {
        return Err(format!("{name} has a tolerance or an error but no value"));
    }
    for (name, values) in &case.values {
        let ours = result(name)?;
        let values = flatten(values);
        let stderr = case
            .stderr
            .get(name)
            .map_or(vec![0.0; values.len()], flatten);
        if ours.len() != values.len() || stderr.len() != values.len() {
            return Err(format!(
                "{name} has {} elements, not {}",
                ours.len(),
                values.len()
            ));
        }
        let tolerance = case
            .tolerance
            .get(name)
            .ok_or(format!("{name} has no tolerance"))?;
        let Some(Tolerance { abs, rel, sigmas }) = tolerance else {
            continue;
        };
        for (i, ((ours, own_stderr), value)) in ours.iter().zip(values).enumerate() {
            let allowed = abs + rel * value.abs() + sigmas * stderr[i].hypot(*own_stderr);
            if !(value - allowed..=value + allowed).contains(ours) {
                return Err(format!(
                    "{name}[{i}] is {ours:e}, not {value:e} ± {allowed:e}"
                ));
            }
        }
    }
    for (below, above) in &case.ordering {
        if !result(below)?
            .iter()
            .zip(result(above)?)
            .all(|(a, b)| a.0 < b.0)
        {
            return Err(format!("{below} is not below {above}"));
        }
    }
    Ok(())
}
