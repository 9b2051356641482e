//! A base matrix as a grid of cells, each the number of edges between a check and a bit.

use super::button::guarded;
use super::field::TextBox;
use tannerlab_engine::experiment::BASE_SIZE;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

/// A grid of more cells would slow every redraw down, so it is only shown.
const MOST_EDITED: usize = 600;

type Rows = Vec<Vec<String>>;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The id of the first cell.
    pub id: &'static str,
    /// Rows with semicolons between them, and entries with commas.
    pub text: AttrValue,
    pub error: Option<AttrValue>,
    pub on_change: Callback<String>,
}

fn written(rows: &Rows) -> String {
    Vec::from_iter(rows.iter().map(|row| row.join(","))).join(";")
}

/// Text with several entries is a whole matrix, whichever cell it is typed or pasted into.
fn whole_matrix(text: &str) -> Option<String> {
    let text = text.trim().replace(['\n', '\r'], ";").replace('\t', " ");
    text.contains([',', ';', ' ']).then_some(text)
}

#[component]
pub fn BaseGrid(props: &Props) -> Html {
    let row = |row: &str| Vec::from_iter(row.split(',').map(String::from));
    let rows = std::rc::Rc::new(Rows::from_iter(props.text.split(';').map(row)));
    let size = [rows.len(), rows[0].len()];
    let edit = |change: fn(&mut Rows)| {
        let rows = rows.clone();
        let on_change = props.on_change.clone();
        move |_| {
            let mut rows = (*rows).clone();
            change(&mut rows);
            on_change.emit(written(&rows));
        }
    };
    let cell = |row: usize, column: usize| {
        let text = rows[row][column].clone();
        let before = rows.clone();
        let on_change = props.on_change.reform(move |typed: String| {
            let mut rows = (*before).clone();
            rows[row][column] = if typed.trim().is_empty() {
                "0"
            } else {
                typed.trim()
            }
            .into();
            whole_matrix(&typed).unwrap_or_else(|| written(&rows))
        });
        let id = match (row, column) {
            (0, 0) => props.id.into(),
            _ => format!("{}-{row}-{column}", props.id),
        };
        let label =
            ((row, column) != (0, 0)).then(|| format!("Row {}, column {}", row + 1, column + 1));
        html! { <td class={classes!((text == "0").then_some("zero"))}><TextBox {id} {label} {text} error={props.error.clone()} {on_change} /></td> }
    };
    let onpaste = {
        let on_change = props.on_change.clone();
        move |event: Event| {
            let data = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
            if let Some(text) = data.and_then(|data| whole_matrix(&data.get_data("text").ok()?)) {
                event.prevent_default();
                on_change.emit(text);
            }
        }
    };
    let resize = |axis: usize, name: &str, add, remove| {
        let at_most = (size[axis] == BASE_SIZE[axis])
            .then(|| format!("A base matrix has at most {} {name}s", size[axis]));
        let at_least = (size[axis] == 1).then(|| format!("A base matrix needs a {name}"));
        html! {
            <span role="group" aria-label={format!("{name}s")}>
                {guarded(&format!("+ {name}"), "small", at_most, "", edit(add))}
                {guarded("−", "small", at_least, &format!("Remove the last {name}"), edit(remove))}
            </span>
        }
    };
    html! {
        <div class="base-grid" {onpaste}>
            if size[0] * size[1] <= MOST_EDITED {
                <div><table><tbody>for row in 0..size[0] { <tr>for column in 0..rows[row].len() { {cell(row, column)} }</tr> }</tbody></table></div>
            } else {
                <p class="note">{format!("It has {} rows and {} columns. The grid shows up to {MOST_EDITED} entries.", size[0], size[1])}</p>
                <TextBox id={props.id} text="" placeholder="paste another here" error={props.error.clone()} on_change={&props.on_change} />
            }
            <p class="tools">
                {resize(0, "row", |rows| rows.push(vec!["1".into(); rows[0].len()]), |rows| drop(rows.pop()))}
                {resize(1, "column", |rows| rows.iter_mut().for_each(|row| row.push("1".into())), |rows| rows.iter_mut().for_each(|row| drop(row.pop())))}
            </p>
        </div>
    }
}
