//! The block-code lab: error curves, and a replay of the frames behind them.

use crate::labs::shared::decoding::DecodingStage;
use crate::shell::address::{Entry, Page, Props};
use crate::shell::results::use_results;
use crate::shell::task::Build;
use crate::shell::use_task;
use crate::widgets::button::guarded;
use crate::widgets::card::{Card, notice};
use crate::widgets::plot::Plot;
use crate::widgets::result::{ResultPanel, column_figure, x_column};
use crate::widgets::sidebar::sidebar;
use std::rc::Rc;
use tannerlab_engine::labs::block::parameters::{EVENT, FRAME, POINT, T};
use tannerlab_engine::system::Decoding;
use web_sys::Element;
use yew::prelude::*;

tasks![];

/// Puts a frame on the stage, and plays it.
fn replay(page: &Page, point: usize, frame: u64) {
    let changes = [
        POINT.to(point + 1),
        FRAME.to(frame),
        T.to(None),
        EVENT.to(None),
    ];
    page.address
        .edit(&changes, Entry::New)
        .expect("any frame can be shown");
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    let decoding = page.stage::<Decoding>();
    let built = use_task(Some(Build(decoding.recipe().clone())));
    let results = use_results(page);
    let pointed = use_state_eq(|| None);
    let on_hover = use_callback(pointed.setter(), |pick, pointed| pointed.set(pick));
    let stage = use_node_ref();
    let table = results.current.clone();
    let iterations = use_memo((page.link.pins.clone(), results.clone()), |_| {
        Rc::new(column_figure(&page.link, &results, "mean_iterations"))
    });

    let series = &table.series[0];
    let x = x_column(&table);
    let point = page.get(POINT).min(series.rows.len()) - 1;
    let setting = series.rows[point][0];
    let failures = &series.failures[point];
    let frame = decoding.frame();
    let on_pick = {
        let page = page.clone();
        let table = table.clone();
        let stage = stage.clone();
        move |x: f64| {
            let series = &table.series[0];
            if let Some(point) = series.rows.iter().position(|row| row[0] == Some(x)) {
                replay(
                    &page,
                    point,
                    series.failures[point].first().copied().unwrap_or(0),
                );
                stage
                    .cast::<Element>()
                    .iter()
                    .for_each(|stage| stage.scroll_into_view_with_bool(false));
            }
        }
    };
    let next = failures
        .iter()
        .copied()
        .find(|&failure| failure > frame)
        .or(failures.first().copied());
    let tools = {
        let page = page.clone();
        let hindrance = next
            .is_none()
            .then(|| "No frame has failed at this point so far.".to_owned());
        guarded("Next failed frame", "small", hindrance, "", move |_| {
            next.into_iter().for_each(|next| replay(&page, point, next))
        })
    };
    let subtitle = match failures.contains(&frame) {
        true => "This frame failed in the simulation. ",
        false => "",
    };
    let hint = if page.link.pins.is_empty() {
        "Click a point of the plot to replay a failed frame."
    } else {
        "Click a point that is not pinned to replay a failed frame."
    };
    let counted = match page.link.pins.is_empty() && results.stale_simulation.is_none() {
        true => "per frame, failed or not",
        false => "per frame, in the colours of the error rates",
    };
    let title = format!(
        "Frame {frame} at {} = {} {}",
        x.label,
        setting.unwrap_or_default(),
        x.unit
    );
    html! {
        <div class="lab">
            {sidebar(page, Some(&results))}
            <main class="panels of-block">
                <ResultPanel page={page.clone()} results={results.clone()} mark={setting} {on_pick} />
                <Card class="iterations" title="Mean iterations" subtitle={counted} hint="; the band marks the replayed point">
                    <Plot title="Mean iterations" figure={(*iterations).clone()} mark={setting} />
                </Card>
                <div ref={stage} class="replay">
                    <Card class="stage" {title} {subtitle} {hint} {tools}>
                        if let Some(built) = built {
                            <DecodingStage key={format!("{point} {frame}")} page={page.clone()} {built} is_editable=false hovered={*pointed} {on_hover} />
                        } else {
                            {notice("Building the code…")}
                        }
                    </Card>
                </div>
            </main>
        </div>
    }
}
