use super::pool::Running;
use super::task::Task;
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

/// The latest task that is done. While a new one runs that is the one before, so that a view does
/// not flicker. A task that is overtaken is dropped, unless the new one can wait for it.
#[hook]
pub fn use_task<T>(task: Option<T>) -> Option<Done<T>>
where
    T: Task + Clone + PartialEq + 'static,
    T::Output: Clone,
{
    let latest = use_mut_ref(|| None::<Done<T>>);
    let running = use_mut_ref(|| None::<(T, Running)>);
    let redraw = use_force_update();
    match task.filter(|task| {
        latest
            .borrow()
            .as_ref()
            .is_none_or(|done| done.task != *task)
    }) {
        Some(task)
            if running
                .borrow()
                .as_ref()
                .is_some_and(|(old, _)| *old == task || task.can_wait_for(old)) => {}
        Some(task) if !task.is_quick() => {
            let (latest, slot, sent) = (latest.clone(), Rc::downgrade(&running), task.clone());
            let work = Running::task(task.clone(), move |output| {
                latest.replace(Some(Done {
                    task,
                    output: Rc::new(output),
                }));
                slot.upgrade().iter().for_each(|slot| drop(slot.take()));
                redraw.force_update();
            });
            running.replace(Some((sent, work)));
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
