//! A grid of users whose buckets fill, beside the law of the delay.

use super::delays::{delay_text, delays};
use super::{Shown, picture};
use crate::shell::address::Page;
use crate::widgets::card::{key, square_key};
use crate::widgets::plot::Plot;
use crate::widgets::scene::{abreast, titled};
use crate::widgets::size::Size;
use crate::widgets::states::diagram;
use crate::widgets::svg::path;
use crate::widgets::text::{counted, number, sentence};
use std::rc::Rc;
use tannerlab_engine::labs::harq::parameters::{Scheme, USERS};
use tannerlab_engine::system::{MulticastRun, Round};
use yew::prelude::*;

/// The classes of a bucket's content, with their names.
const STATES: [(&str, &str); 3] = [
    ("share-recovered", "has the packet"),
    ("ribbon", "filling"),
    ("share-unknown", "straggler"),
];

fn waiting(round: &Round) -> usize {
    round
        .levels
        .iter()
        .filter(|&&level| level < u8::MAX)
        .count()
}

fn draw(Size { width, height, em }: Size, round: &Round) -> Html {
    let users = round.levels.len();
    let side = |columns: usize| {
        (width / columns as f64)
            .min(height / users.div_ceil(columns) as f64)
            .min(6.0 * em)
    };
    let columns = (1..=users)
        .max_by(|&a, &b| side(a).total_cmp(&side(b)))
        .unwrap_or(1);
    let pitch = side(columns);
    let are_few = 5 * waiting(round) <= users;
    let origin = [
        width - pitch * columns as f64,
        height - pitch * users.div_ceil(columns) as f64,
    ]
    .map(|rest| rest / 2.0);
    let mut contents = STATES.map(|_| path());
    let mut buckets = path();
    let mut stragglers = path();
    let size = 0.82 * pitch;
    for (user, &level) in round.levels.iter().enumerate() {
        let x = origin[0] + (user % columns) as f64 * pitch;
        let floor = origin[1] + (user / columns) as f64 * pitch + size;
        let state = if level == u8::MAX {
            0
        } else {
            1 + usize::from(are_few)
        };
        // Those who are done shrink, so that the others stand out by shape too.
        match state {
            0 => contents[0].circle([x + size / 2.0, floor - size / 2.0], 0.25 * size),
            _ => contents[state].rectangle([x, floor], size, -size * f64::from(level) / 255.0),
        };
        if state == 2 {
            &mut stragglers
        } else {
            &mut buckets
        }
        .rectangle([x, floor], size, -size);
    }
    html! { <>{buckets.draw("blank")}{stragglers.draw("hit")}{for contents.iter_mut().zip(STATES).map(|(shapes, (class, _))| shapes.draw(class))}</> }
}

/// The chain of equation (3-5), with the token at the users who wait.
fn chain(crowd: &MulticastRun, round: &Round) -> Html {
    let rows = crowd.chain_of_two().map(Vec::from).into();
    let shares = [2, 1, 0].map(|count| f64::from(waiting(round) == count));
    titled(
        "Users who wait",
        diagram(
            rows,
            ["2", "1", "0"].map(String::from).into(),
            shares.into(),
        ),
    )
}

pub fn show(page: &Page, crowd: &MulticastRun, step: usize) -> Shown {
    let round = &crowd.rounds[step - 1];
    let operation = crowd.operation;
    let has_chain = page.is(Scheme::Repeated) && crowd.users == 2 && crowd.tolerated == 0;
    let title = "The slots of a packet";
    let figure = Rc::new(delays(&crowd.delays, [1.0]));
    let figures = [
        Some(titled(
            "The users",
            picture("The bucket of each user", round, draw),
        )),
        has_chain.then(|| chain(crowd, round)),
        Some(titled(
            title,
            html! { <Plot {title} {figure} mark={round.slot as f64} /> },
        )),
    ];
    let ending = match (round.is_last, waiting(round)) {
        (false, _) => "",
        (_, 0) => ", so the sender moves on",
        _ => ", and the sender leaves them behind",
    };
    let is_cut = page.get(USERS) != Some(crowd.users);
    Shown {
        hint: format!(
            "R = {}{}",
            number(operation.rate),
            if is_cut {
                format!("; a run with {} users, and formulas for all", crowd.users)
            } else {
                String::new()
            }
        ),
        legend: html! { <>{key(path().circle([7.0; 2], 4.0).draw(STATES[0].0), STATES[0].1)}{for STATES[1..].iter().map(|&(class, name)| square_key(class, name))}</> },
        scene: abreast(figures.into_iter().flatten()),
        caption: sentence(&[
            &format!(
                "After {} of packet {}, ",
                counted(round.slot, "slot"),
                round.packet
            ),
            &format!(
                "{} of {} still wait{}",
                waiting(round),
                crowd.users,
                if waiting(round) == 1 { "s" } else { "" }
            ),
            &format!(
                "{ending}. In the long run: throughput {}, and {}.",
                number(operation.throughput),
                delay_text(operation.delay)
            ),
        ]),
        position: format!("slot {step} of {}", crowd.rounds.len()),
        ..Shown::default()
    }
}
