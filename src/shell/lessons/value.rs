//! The true value of a question, computed in the pool.

use crate::shell::computation::Computation;
use futures::StreamExt;
use futures::channel::mpsc;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use tannerlab_lesson::{Expected, Source, State};

type Value = Result<f64, String>;

thread_local! {
    /// By cell and link. A class shares the values that no name seeds.
    static KNOWN: RefCell<BTreeMap<(String, String), Value>> = RefCell::default();
}

/// The value for the student of a name, if it needs no more computing.
pub fn known(expected: &Expected, student: &str) -> Option<Value> {
    match expected {
        Expected::Given(value) => Some(Ok(*value)),
        Expected::Computed(source, state) => {
            let key = (source.0.clone(), state.of(student).link);
            KNOWN.with_borrow(|known| known.get(&key).cloned())
        }
    }
}

async fn read(source: &Source, state: &State) -> Value {
    let experiment = state.open()?.experiment.without_stage();
    let is_simulated = source.is_simulated(&experiment)?;
    let (tell, mut told) = mpsc::unbounded();
    let on_progress = Rc::new(move || _ = tell.unbounded_send(()));
    let mut computation = Computation::new(experiment, on_progress);
    computation.analyse();
    if is_simulated {
        computation.run();
    }
    while !computation.is_analysed() || computation.is_running() {
        told.next().await;
    }
    let (done, planned) = computation.trials();
    if is_simulated && done < planned {
        return Err("the simulation was broken off".into());
    }
    source.value_in(&computation.table())
}

/// After this it is [`known`].
pub async fn compute(expected: &Expected, student: &str) {
    if let (Expected::Computed(source, state), None) = (expected, known(expected, student)) {
        let state = state.of(student);
        let value = read(source, &state).await;
        KNOWN.with_borrow_mut(|known| known.insert((source.0.clone(), state.link), value));
    }
}
