//! A grid of users whose buckets fill, beside the law of the delay.

use super::delays::{delay_text, delays};
use super::{Shown, picture, side_by_side};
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
    ("share-recovered", "has decoded"),
    ("ribbon", "still collecting"),
    ("share-unknown", "among the last"),
];

fn waiting(round: &Round) -> usize {
    round
        .levels
        .iter()
        .filter(|&&level| level < u8::MAX)
        .count()
}

fn has_stragglers(round: &Round) -> bool {
    5 * waiting(round) <= round.levels.len()
}

/// The first slot after which only a few users wait.
pub fn opening(crowd: &MulticastRun) -> usize {
    1 + crowd.rounds.iter().position(has_stragglers).unwrap_or(0)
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
    let are_few = has_stragglers(round);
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
        "Users still waiting",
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
    let title = "The delay of a packet";
    let figure = Rc::new(delays(&crowd.delays, [1.0]));
    let users = titled(
        "Each user’s information",
        picture("The information that each user has", round, draw),
    );
    let law = titled(
        title,
        html! { <Plot {title} {figure} mark={round.slot as f64} /> },
    );
    let ending = match (round.is_last, waiting(round)) {
        (false, _) => "",
        (_, 0) => ", so the sender moves on",
        _ => ", and the sender moves on without them",
    };
    let is_cut = page.get(USERS) != Some(crowd.users);
    Shown {
        hint: format!(
            "first-slot rate R = {}{}",
            number(operation.rate),
            if is_cut {
                format!(
                    "; the animation has {} users, and the formulas have all",
                    crowd.users
                )
            } else {
                String::new()
            }
        ),
        legend: html! { <>{key(path().circle([7.0; 2], 4.0).draw(STATES[0].0), STATES[0].1)}{for STATES[1..].iter().map(|&(class, name)| square_key(class, name))}</> },
        scene: match has_chain {
            true => abreast([chain(crowd, round), users, law]),
            false => side_by_side([users, law]),
        },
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
                "{ending}. In the long run the throughput is {}, with {}.",
                number(operation.throughput),
                delay_text(operation.delay)
            ),
        ]),
        position: format!("slot {step} of {}", crowd.rounds.len()),
        ..Shown::default()
    }
}
