use super::pool::Running;
use super::task::Task;
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// A task with its output. It equals only its own clones, which keeps comparing properties cheap.
#[derive(Clone)]
pub struct Done<T: Task> {
    pub task: T,
    pub output: Rc<T::Output>,
}

impl<T: Task> PartialEq for Done<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.output, &other.output)
    }
}

/// After so long without an edit, the hand has come to rest.
pub(super) const REST_MS: u32 = 120;

/// The latest task that is done. While a new one runs that is the one before, so that a view does
/// not flicker. A task that is overtaken may finish while a slider keeps moving, so that the view
/// follows it. Once the hand rests it is dropped, unless the new one can wait for it.
#[hook]
pub fn use_task<T>(task: Option<T>) -> Option<Done<T>>
where
    T: Task + Clone + PartialEq + 'static,
    T::Output: Clone,
{
    let latest = use_mut_ref(|| None::<Done<T>>);
    let running = use_mut_ref(|| None::<(T, Running)>);
    let redraw = use_force_update();
    use_memo(task.clone(), |task| {
        let task = task.clone();
        let running = Rc::downgrade(&running);
        let redraw = redraw.clone();
        Timeout::new(REST_MS, move || {
            let is_idle = |(old, _): &mut (T, _)| {
                task.is_some_and(|task| task != *old && !task.can_wait_for(old))
            };
            if running
                .upgrade()
                .is_some_and(|running| running.borrow_mut().take_if(is_idle).is_some())
            {
                redraw.force_update();
            }
        })
    });
    match task.filter(|task| {
        latest
            .borrow()
            .as_ref()
            .is_none_or(|done| done.task != *task)
    }) {
        Some(task) if !task.is_quick() => {
            running.borrow_mut().get_or_insert_with(|| {
                let latest = latest.clone();
                let slot = Rc::downgrade(&running);
                let sent = task.clone();
                let work = Running::task(task.clone(), move |output| {
                    latest.replace(Some(Done {
                        task,
                        output: Rc::new(output),
                    }));
                    slot.upgrade().iter().for_each(|slot| drop(slot.take()));
                    redraw.force_update();
                });
                (sent, work)
            });
        }
        quick => {
            running.take();
            if let Some(task) = quick {
                latest.replace(Some(Done {
                    output: Rc::new(task.run()),
                    task,
                }));
            }
        }
    }
    latest.borrow().clone()
}
