//! The pool of web workers, one per core.
//!
//! The fast workers are a large download. So the pool starts with one worker on the page's own code,
//! which is slower but gives the same results, and is enough for a light first view.

use super::browser::{now, start_worker, window};
use super::task::{Priority, Task, decode, encode};
use futures::channel::oneshot::{self, Sender};
use futures::future::{self, AbortHandle, LocalBoxFuture};
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use std::cell::RefCell;
use std::collections::VecDeque;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

/// A worker cannot be interrupted. One that is still busy this long after its task was dropped is
/// replaced; ordinary jobs end sooner, so Stop usually costs no new worker.
const GRACE_MS: u32 = 300;

/// Work that goes on after this long, or comes later, calls for the fast workers.
const FIRST_VIEW_MS: u32 = 700;

const NOT_LOADED: &str = "the worker could not be loaded";

thread_local! {
    static POOL: RefCell<Pool> = RefCell::default();
}

/// A request, where its answer goes, and who waits for it.
type Errand = (Vec<u8>, Sender<Vec<u8>>, Priority);

#[derive(Default)]
struct Pool {
    /// The first worker, until a fast one is ready.
    first: Option<Slot>,
    fast: Vec<Slot>,
    first_view_ends: Option<f64>,
    queue: VecDeque<Errand>,
    handed_out: u64,
    /// Whether the last task was for the stage, so that theory comes next.
    has_served_stage: bool,
    /// `None` once the pool has failed.
    on_failure: Option<Box<dyn Fn(&'static str)>>,
}

struct Slot {
    worker: Worker,
    state: State,
    /// The number of its latest task among all that the pool has handed out.
    task: u64,
    /// The share of it that is done, if it tells.
    progress: Option<f64>,
    _listeners: [EventListener; 2],
}

enum State {
    Starting,
    Idle,
    Busy(Errand),
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Slot {
    /// The fast worker at an index, or else the first.
    fn spawn(index: Option<usize>) -> Result<Self, &'static str> {
        let script = if index.is_some() {
            "loader.js"
        } else {
            "first-worker.js"
        };
        let worker = start_worker(script, "worker").ok_or(NOT_LOADED)?;
        if index.is_none() {
            worker
                .post_message(&wasm_bindgen::module())
                .map_err(|_| NOT_LOADED)?;
        }
        let on_message = EventListener::new(&worker, "message", move |event| {
            with_pool(|pool| {
                pool.receive(index, event.unchecked_ref::<MessageEvent>().data());
                Ok(())
            });
        });
        let options = EventListenerOptions::enable_prevent_default();
        let on_error = EventListener::new_with_options(&worker, "error", options, move |event| {
            with_pool(|pool| match index.map(|index| &pool.fast[index].state) {
                Some(State::Starting) => Err(NOT_LOADED),
                Some(_) => Err("a worker has crashed"),
                // It refuses the tasks that only the fast workers have code for.
                None => {
                    event.prevent_default();
                    pool.retire_first();
                    Ok(())
                }
            });
        });
        Ok(Self {
            worker,
            state: State::Starting,
            task: 0,
            progress: None,
            _listeners: [on_message, on_error],
        })
    }
}

impl Pool {
    fn receive(&mut self, index: Option<usize>, message: JsValue) {
        let slot = index.map_or(self.first.as_mut(), |index| self.fast.get_mut(index));
        let Some(slot) = slot else { return };
        slot.progress = message.as_f64();
        if slot.progress.is_some() {
            return;
        }
        if let State::Busy((_, reply, _)) = std::mem::replace(&mut slot.state, State::Idle) {
            drop(reply.send(Uint8Array::new(&message).to_vec()));
        }
        if index.is_some() {
            self.retire_first();
        }
    }

    fn retire_first(&mut self) {
        if let Some(State::Busy(errand)) = self
            .first
            .take()
            .map(|mut slot| std::mem::replace(&mut slot.state, State::Idle))
        {
            self.queue.push_front(errand);
        }
    }

    fn start_fast_if_needed(&mut self) -> Result<(), &'static str> {
        let has_work = !self.queue.is_empty()
            || self
                .first
                .iter()
                .any(|slot| matches!(slot.state, State::Busy(_)));
        if !has_work || !self.fast.is_empty() {
            return Ok(());
        }
        let end = *self.first_view_ends.get_or_insert_with(|| {
            Timeout::new(FIRST_VIEW_MS + 10, || with_pool(|_| Ok(()))).forget();
            now() + f64::from(FIRST_VIEW_MS)
        });
        if self.first.is_none() || now() >= end {
            self.fast = (0..size())
                .map(Some)
                .map(Slot::spawn)
                .collect::<Result<_, _>>()?;
        }
        Ok(())
    }

    fn dispatch(&mut self) -> Result<(), &'static str> {
        self.queue.retain(|(_, reply, _)| !reply.is_canceled());
        self.start_fast_if_needed()?;
        for slot in self
            .fast
            .iter_mut()
            .chain(&mut self.first)
            .filter(|slot| matches!(slot.state, State::Idle))
        {
            let order = if self.has_served_stage {
                [Priority::Theory, Priority::Stage, Priority::Trials]
            } else {
                [Priority::Stage, Priority::Theory, Priority::Trials]
            };
            let next = order
                .iter()
                .find_map(|wanted| self.queue.iter().position(|errand| errand.2 == *wanted));
            let Some(errand) = next.and_then(|place| self.queue.remove(place)) else {
                break;
            };
            self.has_served_stage = errand.2 == Priority::Stage;
            slot.worker
                .post_message(&Uint8Array::from(&errand.0[..]))
                .map_err(|_| "a worker cannot be reached")?;
            self.handed_out += 1;
            (slot.state, slot.task) = (State::Busy(errand), self.handed_out);
        }
        Ok(())
    }

    /// Replaces the workers that are busy with a task up to `newest` whose answer nobody wants.
    fn replace_abandoned(&mut self, newest: u64) -> Result<(), &'static str> {
        for (index, slot) in self.fast.iter_mut().enumerate() {
            if slot.task <= newest
                && matches!(&slot.state, State::Busy((_, reply, _)) if reply.is_canceled())
            {
                *slot = Slot::spawn(Some(index))?;
            }
        }
        Ok(())
    }
}

/// Changes the pool and hands out what is waiting. After a failure the pool stays empty.
fn with_pool(change: impl FnOnce(&mut Pool) -> Result<(), &'static str>) {
    if let Err(cause) = POOL.with_borrow_mut(|pool| change(pool).and_then(|()| pool.dispatch()))
        && let Some(report) = POOL.take().on_failure
    {
        report(cause);
    }
}

/// The share that is done of the newest task that tells.
pub fn progress() -> Option<f64> {
    POOL.with_borrow(|pool| {
        pool.fast
            .iter()
            .chain(&pool.first)
            .filter(|slot| slot.progress.is_some())
            .max_by_key(|slot| slot.task)?
            .progress
    })
}

pub(super) fn size() -> usize {
    (window().navigator().hardware_concurrency() as usize).max(1)
}

pub(super) fn start(on_failure: impl Fn(&'static str) + 'static) {
    with_pool(|pool| {
        pool.on_failure = Some(Box::new(on_failure));
        pool.first = Slot::spawn(None).ok();
        Ok(())
    });
}

/// Runs a task in a worker. Gives `None` if the pool has failed.
pub async fn run<T: Task>(task: T) -> Option<T::Output> {
    let answer = submit(encode(&(T::NAME, task)), T::PRIORITY);
    Some(decode(&answer.await.ok()?))
}

fn submit(request: Vec<u8>, priority: Priority) -> oneshot::Receiver<Vec<u8>> {
    let (reply, answer) = oneshot::channel();
    with_pool(|pool| {
        if pool.on_failure.is_some() {
            pool.queue.push_back((request, reply, priority));
        }
        Ok(())
    });
    answer
}

/// Work that goes on in the background until it ends or this is dropped.
pub struct Running(AbortHandle);

impl Running {
    /// Runs one task, and hands over its output.
    pub fn task<T: Task + 'static>(task: T, on_done: impl FnOnce(T::Output) + 'static) -> Self {
        Self::spawn(async { run(task).await.map(on_done) })
    }

    pub(super) fn spawn(work: impl Future + 'static) -> Self {
        Self::spawn_boxed(Box::pin(async { drop(work.await) }))
    }

    fn spawn_boxed(work: LocalBoxFuture<'static, ()>) -> Self {
        let (work, handle) = future::abortable(work);
        wasm_bindgen_futures::spawn_local(async {
            if work.await.is_err() {
                let newest = POOL.with_borrow(|pool| pool.handed_out);
                Timeout::new(GRACE_MS, move || {
                    with_pool(|pool| pool.replace_abandoned(newest))
                })
                .forget();
            }
        });
        Self(handle)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.abort();
    }
}
