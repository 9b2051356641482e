//! Computes the analyses of an experiment's cases in the pool, and remembers the last ones.

use super::pool;
use super::task::Analyse;
use futures::future::join_all;
use gloo_timers::future::TimeoutFuture;
use std::cell::RefCell;
use tannerlab_engine::experiment::{Analysis, Experiment};

const MOST_REMEMBERED: usize = 64;

thread_local! {
    /// The last analyses by their keys, oldest first. A slider moves one of the compared cases, and
    /// the others need not be computed again.
    static REMEMBERED: RefCell<Vec<(String, Analysis)>> = RefCell::default();
}

fn recall(key: Option<&String>) -> Option<Analysis> {
    REMEMBERED.with_borrow_mut(|known| {
        let place = known.iter().position(|(other, _)| Some(other) == key)?;
        let entry = known.remove(place);
        let analysis = entry.1.clone();
        known.push(entry);
        Some(analysis)
    })
}

fn remember(key: Option<&String>, analysis: &Analysis) {
    REMEMBERED.with_borrow_mut(|known| {
        known.retain(|(other, _)| Some(other) != key);
        known.extend(key.map(|key| (key.clone(), analysis.clone())));
        known.drain(..known.len().saturating_sub(MOST_REMEMBERED));
    });
}

/// Each worker is dealt its cases at once, since under a moving slider every answer waits for a frame.
pub(super) async fn analyse(experiment: Experiment, on_done: impl Fn(usize, Analysis)) {
    // The stage's tasks for the same edit get to the workers first.
    TimeoutFuture::new(5).await;
    let keys = Vec::from_iter((0..experiment.cases()).map(|case| experiment.analysis_key(case)));
    let mut hands = vec![Vec::new(); pool::size()];
    let mut dealt = 0;
    for (case, key) in keys.iter().enumerate() {
        if let Some(analysis) = recall(key.as_ref()) {
            on_done(case, analysis);
        } else {
            hands[dealt % pool::size()].push(case);
            dealt += 1;
        }
    }
    let play = async |mut hand: Vec<usize>| {
        while !hand.is_empty()
            && let Some(done) = pool::run(Analyse(experiment.clone(), hand.clone())).await
        {
            for (case, analysis) in hand.drain(..done.len()).zip(done) {
                remember(keys[case].as_ref(), &analysis);
                on_done(case, analysis);
            }
        }
    };
    join_all(hands.into_iter().map(play)).await;
}
