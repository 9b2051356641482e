//! The sender, the channel, the receiver and the return link, at one step.

use super::caption;
use super::focus::words;
use super::replay::ANSWER;
use crate::widgets::size::Size;
use crate::widgets::svg::{Xy, label, path, px};
use crate::widgets::text::counted;
use tannerlab_engine::channel::ChannelKind;
use tannerlab_engine::code::Bit;
use tannerlab_engine::system::Snapshot;
use yew::prelude::*;

/// In ems.
pub const HEIGHT: f64 = 5.6;

/// A packet with more bits is only named.
const MOST_DRAWN: usize = 96;

struct Diagram<'a> {
    snapshot: &'a Snapshot<'a>,
    size: Size,
    /// The width of a station.
    station: f64,
}

/// Shapes that come in from the side when they appear.
fn travelling(key: String, from: f64, shapes: Html) -> Html {
    html! { <g><g {key} class="traveller" style={format!("--from: {from:.0}px 0")}>{shapes}</g></g> }
}

impl Diagram<'_> {
    /// The sender is at 0, the channel at 1 and the receiver at 2.
    fn centre(&self, place: f64) -> f64 {
        1.0 + self.station / 2.0 + place / 2.0 * (self.size.width - self.station - 2.0)
    }

    fn station(&self, place: f64, name: &str, detail: String, class: &'static str) -> Html {
        let x = self.centre(place);
        let em = self.size.em;
        html! {
            <g class={classes!("station", class)}>
                <rect x={px(x - self.station / 2.0)} y="1" width={px(self.station)} height={px(3.0 * em)} rx="6" />
                {label("name", [x, 1.0 * em], name)}
                {label("", [x, 2.2 * em], detail)}
            </g>
        }
    }

    fn arrow(&self, class: &'static str, points: &[Xy]) -> Html {
        let [x, y] = points[points.len() - 1];
        let before = points[points.len() - 2];
        let size = 0.4 * self.size.em;
        let head = if before[1] == y {
            [[x - size, y - size], [x, y], [x - size, y + size]]
        } else {
            [[x - size, y + size], [x, y], [x + size, y + size]]
        };
        path()
            .line(points)
            .line(&head)
            .draw(classes!("wire", class))
    }

    /// The step's bits on one side of the channel. Those that feedback has asked for stand out.
    fn packet(&self, has_crossed: bool) -> Html {
        let trace = self.snapshot.trace();
        let block = self.snapshot.time();
        let em = self.size.em;
        let room = self.centre(1.0) - self.centre(0.0) - self.station - 1.5 * em;
        let usual = trace.stream().step_length();
        let own = (0..trace.length(block))
            .map(|index| (trace.is_hit(Bit { block, index }), index >= usual));
        let bits: Vec<_> = own
            .chain(
                trace
                    .repeats(block)
                    .iter()
                    .map(|&(_, is_hit)| (is_hit, true)),
            )
            .collect();
        let centre = self.centre(0.5 + f64::from(has_crossed));
        let rows = if room / bits.len() as f64 > 0.6 * em {
            1
        } else {
            2
        };
        let files = bits.len().div_ceil(rows);
        let [mut plain, mut asked, mut hit] = [(); 3].map(|()| path());
        let pitch = (room / files as f64).min(1.2 * em / rows as f64);
        if bits.len() > MOST_DRAWN || pitch < 3.0 {
            let count = bits.iter().filter(|(is_hit, _)| *is_hit).count();
            let text = match (has_crossed, trace.stream().medium().erases()) {
                (false, _) => counted(bits.len(), "bit"),
                (true, true) => format!("{count} erased"),
                (true, false) => format!("{count} flipped"),
            };
            return html! { if room > 4.0 * em { {label("", [centre, 0.8 * em], text)} } };
        }
        for (n, &(is_hit, is_asked)) in bits.iter().enumerate() {
            let place = [
                centre + ((n / rows) as f64 - (files - 1) as f64 / 2.0) * pitch,
                1.4 * em - (0.5 + (n % rows) as f64) * pitch,
            ];
            match (is_hit && has_crossed, is_asked) {
                (true, _) => hit.circle(place, 0.32 * pitch),
                (_, true) => asked.square(place, 0.38 * pitch),
                _ => plain.circle(place, 0.38 * pitch),
            };
        }
        let shapes =
            html! { <>{plain.draw("share-received")}{asked.draw("asked")}{hit.draw("hit")}</> };
        travelling(format!("{block}"), -room / 3.0, shapes)
    }

    fn return_link(&self, event: usize) -> Html {
        let trace = self.snapshot.trace();
        let time = self.snapshot.time();
        let em = self.size.em;
        let request = (event == ANSWER)
            .then(|| trace.answer(time).request)
            .flatten();
        let from = self.centre(2.0);
        let to = self.centre(0.0);
        let y = 4.4 * em;
        let wire = self.arrow(
            if request.is_some() { "busy" } else { "idle" },
            &[[from, 3.1 * em], [from, y], [to, y], [to, 3.2 * em]],
        );
        let Some(text) = request.map(|request| caption::request(request, trace)) else {
            return html! { <>{wire}{label("halo", [self.centre(1.0), y], "feedback channel")}</> };
        };
        let width = 0.5 * em * text.len() as f64 + 1.4 * em;
        let x = (to + width / 2.0 + em).min(self.centre(1.0));
        let note = html! { <g class="request"><rect x={px(x - width / 2.0)} y={px(y - 0.8 * em)} width={px(width)} height={px(1.6 * em)} rx={px(0.8 * em)} />{label("", [x, y], text)}</g> };
        html! { <>{wire}{travelling(format!("{time}"), (from - width / 2.0 - x).max(0.0), note)}</> }
    }
}

pub fn draw(size: Size, snapshot: &Snapshot, event: usize) -> Html {
    let trace = snapshot.trace();
    let time = snapshot.time();
    let em = size.em;
    let diagram = Diagram {
        snapshot,
        size,
        station: (9.0 * em).min((0.2 * size.width).max(6.0 * em)),
    };
    let law = trace.stream().medium().law();
    let symbol = match law.kind() {
        ChannelKind::Awgn => "σ",
        ChannelKind::Bsc => "p",
        ChannelKind::Bec => "ε",
    };
    let sent = if time == 0 {
        "waiting".into()
    } else {
        format!("block {time}")
    };
    let is_alarmed = event == ANSWER && trace.answer(time).alarm.is_some();
    let wire = |from: f64| {
        diagram.arrow(
            "",
            &[
                [diagram.centre(from) + diagram.station / 2.0, 1.9 * em],
                [
                    diagram.centre(from + 1.0) - diagram.station / 2.0 - 2.0,
                    1.9 * em,
                ],
            ],
        )
    };
    html! {
        <g class="link">
            {wire(0.0)}{wire(1.0)}
            {diagram.return_link(event)}
            <g>if time > 0 && event == 0 { {diagram.packet(false)}{diagram.packet(true)} }</g>
            {diagram.station(0.0, "Sender", sent, "")}
            {diagram.station(1.0, "Channel", format!("{symbol} = {}", (law.noise() * 1e3).round() / 1e3), "")}
            {diagram.station(2.0, if is_alarmed { "Alarm" } else { "Receiver" }, format!("{} {}", snapshot.unknown() - snapshot.given_up(), words(trace)[1]), if is_alarmed { "alarmed" } else { "" })}
        </g>
    }
}
