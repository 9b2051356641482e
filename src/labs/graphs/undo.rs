//! The codes that were on show before, however they were changed.

use crate::shell::address::Page;
use std::cell::RefCell;
use tannerlab_engine::experiment::Experiment;
use tannerlab_engine::system::Decoding;
use yew::prelude::*;

/// What brings back the code before the present one, if there was one since the last arrival.
#[hook]
pub fn use_undo(page: &Page) -> Option<Callback<()>> {
    // The present code is last.
    let codes = use_memo(page.visit, |_| RefCell::new(Vec::<Experiment>::new()));
    let recipe = page.stage::<Decoding>().recipe();
    if codes
        .borrow()
        .last()
        .and_then(|last| last.stage::<Decoding>())
        .is_none_or(|last| last.recipe() != recipe)
    {
        codes.borrow_mut().push(page.link.experiment.clone());
    }
    let address = page.address.clone();
    let has_earlier = codes.borrow().len() > 1;
    has_earlier.then(|| {
        Callback::from(move |()| {
            let earlier = {
                let mut codes = codes.borrow_mut();
                codes.pop();
                codes.last().cloned()
            };
            if let Some(experiment) =
                earlier.and_then(|earlier| address.page().link.experiment.with_code_of(&earlier))
            {
                address.show(experiment);
            }
        })
    })
}
