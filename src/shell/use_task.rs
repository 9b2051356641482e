use super::pool::{self, Running};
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
/// not flicker; a task that is overtaken is dropped.
#[hook]
pub fn use_task<T>(task: Option<T>) -> Option<Done<T>>
where
    T: Task + Clone + PartialEq + 'static,
    T::Output: Clone,
{
    let latest = use_mut_ref(|| None);
    let redraw = use_force_update();
    use_memo(task, |task| {
        let task = task.clone()?;
        if task.is_quick() {
            let output = Rc::new(task.run());
            latest.replace(Some(Done { task, output }));
            return None;
        }
        let latest = latest.clone();
        Some(Running::spawn(async move {
            if let Some(output) = pool::run(task.clone()).await.map(Rc::new) {
                latest.replace(Some(Done { task, output }));
                redraw.force_update();
            }
        }))
    });
    latest.borrow().clone()
}
