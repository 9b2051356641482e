//! The pool of web workers, one per core.

use super::browser::window;
use super::task::{BUILD, Request, Task, decode, encode};
use futures::channel::oneshot::{self, Sender};
use futures::future::{self, AbortHandle};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use std::cell::RefCell;
use std::collections::VecDeque;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

/// A worker cannot be interrupted. One that is still busy this long after its task was dropped is
/// replaced; ordinary jobs end sooner, so Stop usually costs no new worker.
const GRACE_MS: u32 = 300;

const NOT_LOADED: &str = "the worker could not be loaded";

thread_local! {
    static POOL: RefCell<Pool> = RefCell::default();
}

#[derive(Default)]
struct Pool {
    slots: Vec<Slot>,
    queue: VecDeque<(Vec<u8>, Sender<Vec<u8>>)>,
    handed_out: u64,
    on_failure: Option<Box<dyn Fn(&'static str)>>,
}

struct Slot {
    worker: Worker,
    state: State,
    /// The number of its latest task among all that the pool has handed out.
    task: u64,
    _listeners: [EventListener; 2],
}

enum State {
    Starting,
    Idle,
    Busy(Sender<Vec<u8>>),
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Slot {
    fn spawn(index: usize) -> Result<Self, &'static str> {
        let worker =
            Worker::new(&format!("worker-loader.js?build={BUILD}")).map_err(|_| NOT_LOADED)?;
        let on_message = EventListener::new(&worker, "message", move |event| {
            with_pool(|pool| pool.receive(index, event.unchecked_ref::<MessageEvent>().data()));
        });
        let on_error = EventListener::new(&worker, "error", move |_| {
            with_pool(|pool| match pool.slots[index].state {
                State::Starting => Err(NOT_LOADED),
                _ => Err("a worker has crashed"),
            });
        });
        Ok(Self {
            worker,
            state: State::Starting,
            task: 0,
            _listeners: [on_message, on_error],
        })
    }
}

impl Pool {
    fn receive(&mut self, index: usize, message: JsValue) -> Result<(), &'static str> {
        match std::mem::replace(&mut self.slots[index].state, State::Idle) {
            State::Starting if message != BUILD => {
                return Err("the worker is of another version than the page");
            }
            State::Busy(reply) => drop(reply.send(Uint8Array::new(&message).to_vec())),
            _ => {}
        }
        Ok(())
    }

    fn dispatch(&mut self) -> Result<(), &'static str> {
        self.queue.retain(|(_, reply)| !reply.is_canceled());
        for slot in self
            .slots
            .iter_mut()
            .filter(|slot| matches!(slot.state, State::Idle))
        {
            let Some((request, reply)) = self.queue.pop_front() else {
                break;
            };
            let request = Uint8Array::from(&request[..]);
            slot.worker
                .post_message(&request)
                .map_err(|_| "a worker cannot be reached")?;
            self.handed_out += 1;
            (slot.state, slot.task) = (State::Busy(reply), self.handed_out);
        }
        Ok(())
    }

    /// Replaces the workers that are busy with a task up to `newest` whose answer nobody wants.
    fn replace_abandoned(&mut self, newest: u64) -> Result<(), &'static str> {
        for (index, slot) in self.slots.iter_mut().enumerate() {
            if slot.task <= newest
                && matches!(&slot.state, State::Busy(reply) if reply.is_canceled())
            {
                *slot = Slot::spawn(index)?;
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

pub(super) fn size() -> usize {
    (window().navigator().hardware_concurrency() as usize).max(1)
}

pub(super) fn start(on_failure: impl Fn(&'static str) + 'static) {
    with_pool(|pool| {
        pool.on_failure = Some(Box::new(on_failure));
        pool.slots = (0..size()).map(Slot::spawn).collect::<Result<_, _>>()?;
        Ok(())
    });
}

/// Runs a task in a worker. Gives `None` if the pool has failed.
pub(super) async fn run<T: Task>(task: T) -> Option<T::Output> {
    let (reply, answer) = oneshot::channel();
    let waiting = (encode(&Into::<Request>::into(task)), reply);
    with_pool(|pool| {
        match (pool.slots.is_empty(), T::IS_URGENT) {
            (true, _) => drop(waiting),
            (_, true) => pool.queue.push_front(waiting),
            (_, false) => pool.queue.push_back(waiting),
        }
        Ok(())
    });
    Some(decode(&answer.await.ok()?))
}

/// Work that goes on in the background until it ends or this is dropped.
pub struct Running(AbortHandle);

impl Running {
    /// Runs one task, and hands over its output.
    pub fn task<T: Task + 'static>(task: T, on_done: impl FnOnce(T::Output) + 'static) -> Self {
        Self::spawn(async { run(task).await.map(on_done) })
    }

    pub(super) fn spawn(work: impl Future + 'static) -> Self {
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
