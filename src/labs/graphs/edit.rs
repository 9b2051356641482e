//! Editing a protograph or a small Tanner graph by clicks.

use super::undo::use_undo;
use crate::shell::address::{Entry, Page};
use crate::shell::browser::{is_on, window};
use crate::shell::task::Build;
use crate::shell::{Done, use_message};
use crate::widgets::button::guarded;
use crate::widgets::card::{notice, stage_body};
use crate::widgets::matrix::Cell;
use crate::widgets::tanner::{Paint, Pick, Tanner, node_keys};
use crate::widgets::text::{counted, sentence};
use gloo_events::EventListener;
use std::rc::Rc;
use tannerlab_engine::experiment::{BASE_SIZE, protograph_changes};
use tannerlab_engine::graph::{Graph, Node};
use tannerlab_engine::labs::graphs::parameters::{CHAIN, METHOD, Method, Z};
use tannerlab_engine::system::Decoding;
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Tool {
    Join,
    Parallel,
    Puncture,
    Delete,
}

const TOOLS: [(Tool, &str, &str); 4] = [
    (
        Tool::Join,
        "Add or remove edge",
        "Click a bit and then a check, or a cell of the matrix, to add or remove an edge.",
    ),
    (
        Tool::Parallel,
        "Parallel edge",
        "Click an edge, two nodes or a cell of the matrix to add one more edge there.",
    ),
    (
        Tool::Puncture,
        "Puncture",
        "Click a bit, or its column, to puncture it, so that it is not transmitted, or to undo that.",
    ),
    (
        Tool::Delete,
        "Delete",
        "Click a node or an edge to delete it.",
    ),
];

const KEEPS_SHIFTS: &str = "An edit would replace all shifts of this code’s circulants. To go on, press “Draw new shifts”.";

#[derive(Clone, Copy)]
pub enum Action {
    Click(Option<Pick>),
    Cell(Cell),
    AddBit,
    AddCheck,
    Undo,
    /// Makes a standard or imported protograph the user's own, with new shifts.
    Adopt,
}

#[derive(Clone, PartialEq)]
pub struct Editor {
    /// `None` if the code has no protograph that is small enough.
    pub graph: Option<Rc<Graph>>,
    pub act: Callback<Action>,
    tool: UseStateHandle<Tool>,
    /// The first end of an edge.
    held: Option<Node>,
    refusal: Option<String>,
    can_undo: bool,
    /// How the code is made of the graph, if it is not the graph itself.
    lifting: Option<String>,
    /// Whether the code has shifts of its own, which an edit would replace.
    has_shifts: bool,
}

fn resized(
    graph: &Graph,
    checks: usize,
    bits: usize,
    edges: impl IntoIterator<Item = Cell>,
) -> Graph {
    Graph::new(checks, bits, edges).punctured(|bit| bit < graph.bits() && graph.is_punctured(bit))
}

fn at_cell(graph: &Graph, tool: Tool, cell @ (check, bit): Cell) -> Graph {
    let mut edges: Vec<_> = graph.all_ends().collect();
    match (tool, edges.iter().position(|&edge| edge == cell)) {
        (Tool::Puncture, _) => {
            return graph
                .clone()
                .punctured(|other| graph.is_punctured(other) != (other == bit));
        }
        (Tool::Parallel, _) | (Tool::Join, None) => edges.push((check, bit)),
        (_, found) => found.into_iter().for_each(|index| _ = edges.remove(index)),
    }
    resized(graph, graph.checks(), graph.bits(), edges)
}

fn without(graph: &Graph, node: Node) -> Graph {
    let (row, column) = Pick::Node(node).ends(graph);
    let moved = |index: usize, gone: Option<usize>| {
        (Some(index) != gone).then(|| index - usize::from(gone.is_some_and(|gone| gone < index)))
    };
    let edges = graph
        .all_ends()
        .filter_map(|(check, bit)| moved(check, row).zip(moved(bit, column)));
    let checks = graph.checks() - row.iter().len();
    let bits = graph.bits() - column.iter().len();
    Graph::new(checks, bits, edges).punctured(|bit| {
        graph.is_punctured(bit + usize::from(column.is_some_and(|gone| gone <= bit)))
    })
}

/// The new graph, or else the node to hold until the next click.
fn apply(
    graph: &Graph,
    tool: Tool,
    held: Option<Node>,
    action: Action,
) -> Result<Graph, Option<Node>> {
    match (action, tool, held) {
        (Action::AddBit, ..) => Ok(resized(
            graph,
            graph.checks(),
            graph.bits() + 1,
            graph.all_ends(),
        )),
        (Action::AddCheck, ..) => Ok(resized(
            graph,
            graph.checks() + 1,
            graph.bits(),
            graph.all_ends(),
        )),
        (Action::Cell(cell), ..) => Ok(at_cell(graph, tool, cell)),
        (Action::Click(Some(Pick::Edge(edge))), ..) => Ok(at_cell(graph, tool, graph.ends(edge))),
        (Action::Click(Some(Pick::Node(node))), Tool::Delete, _) => Ok(without(graph, node)),
        (Action::Click(Some(Pick::Node(Node::Bit(bit)))), Tool::Puncture, _) => {
            Ok(at_cell(graph, tool, (0, bit)))
        }
        (Action::Click(Some(Pick::Node(node))), Tool::Join | Tool::Parallel, _) => {
            match (held, node) {
                (Some(Node::Bit(bit)), Node::Check(check))
                | (Some(Node::Check(check)), Node::Bit(bit)) => {
                    Ok(at_cell(graph, tool, (check, bit)))
                }
                _ => Err(Some(node).filter(|_| held != Some(node))),
            }
        }
        _ => Err(None),
    }
}

/// `z` is given when the code was not yet made from a protograph of its own.
fn commit(page: &Page, graph: &Graph, z: Option<usize>) -> Result<(), String> {
    if !(1..=BASE_SIZE[0]).contains(&graph.checks())
        || !(1..=BASE_SIZE[1]).contains(&graph.bits())
        || graph.largest_weight() > 9
    {
        return Err(format!(
            "A graph has 1 to {} checks, 1 to {} bits, and at most 9 parallel edges.",
            BASE_SIZE[0], BASE_SIZE[1]
        ));
    }
    let mut changes = protograph_changes(graph);
    if let Some(z) = z {
        changes.extend([
            Z.to(z.max(graph.largest_weight())),
            CHAIN.to(1),
            METHOD.to(Method::Circulant),
        ]);
    }
    page.address
        .edit(&changes, Entry::New)
        .map_err(|error| format!("That cannot be done: {error}."))
}

#[hook]
pub fn use_editor(page: &Page, built: Option<&Done<Build>>) -> Editor {
    let recipe = page.stage::<Decoding>().recipe();
    let built = built
        .filter(|built| built.task.0 == *recipe)
        .map(|built| &*built.output);
    let own = recipe.own_protograph().cloned().map(Rc::new);
    let fits = |graph: &Graph| graph.checks() <= BASE_SIZE[0] && graph.bits() <= BASE_SIZE[1];
    // A code that is small enough is edited edge by edge, whatever structure it has.
    let given = built.filter(|_| own.is_none()).map(|built| {
        if fits(&built.graph) {
            (built.graph.clone(), 1)
        } else {
            (built.base.clone(), built.z)
        }
    });
    let (given, z) = given.filter(|(graph, _)| fits(graph)).unzip();
    let graph = own.or(given);
    let has_shifts = z.is_some_and(|z| z > 1);
    let lifting = built
        .zip(graph.as_ref())
        .filter(|(built, graph)| built.graph.bits() != graph.bits())
        .map(|(built, graph)| {
            let coupled = if built.base.bits() == graph.bits() {
                ""
            } else {
                "coupled and "
            };
            format!(
                "This is the protograph. It is {coupled}lifted by Z = {} to a code of {}.",
                built.z,
                counted(built.graph.bits(), "bit")
            )
        });
    let tool = use_state(|| Tool::Join);
    let chosen = use_state_eq(|| None);
    let (refusal, refuse) = use_message(page);
    let undo = use_undo(page);
    let can_undo = undo.is_some();
    let held = chosen.filter(|&node| {
        graph
            .as_ref()
            .is_some_and(|graph| Pick::Node(node).is_in(graph))
    });
    let act = {
        let page = page.clone();
        let graph = graph.clone();
        let tool = *tool;
        Callback::from(move |action| {
            let outcome = match (action, &graph) {
                (Action::Undo, _) => {
                    undo.iter().for_each(|undo| undo.emit(()));
                    Err(None)
                }
                (Action::Adopt, Some(graph)) => Ok(commit(&page, graph, z)),
                (_, Some(graph)) => {
                    apply(graph, tool, held, action).map(|edited| match edited == **graph {
                        true => Ok(()),
                        false if has_shifts => Err(KEEPS_SHIFTS.into()),
                        false => commit(&page, &edited, z),
                    })
                }
                (_, None) => Err(None),
            };
            chosen.set(outcome.clone().err().flatten());
            refuse.emit(outcome.ok().and_then(Result::err));
        })
    };
    Editor {
        graph,
        act,
        tool,
        held,
        refusal,
        can_undo,
        lifting,
        has_shifts,
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: Editor,
    pub hovered: Option<Pick>,
    pub on_hover: Callback<Option<Pick>>,
}

#[component]
pub fn EditStage(
    Props {
        editor,
        hovered,
        on_hover,
    }: &Props,
) -> Html {
    use_effect_with(editor.act.clone(), |act| {
        let act = act.clone();
        let keys = EventListener::new(&window(), "keydown", move |event| {
            if event
                .dyn_ref::<KeyboardEvent>()
                .is_some_and(|key| key.key() == "z" && (key.ctrl_key() || key.meta_key()))
                && !is_on(event, "input, textarea")
            {
                act.emit(Action::Undo);
            }
        });
        || drop(keys)
    });
    let Some(graph) = &editor.graph else {
        return notice(format!(
            "Only a graph or protograph of up to {} checks and {} bits can be edited, and this code has none.",
            BASE_SIZE[0], BASE_SIZE[1]
        ));
    };
    let tool = |&(tool, name, _): &(Tool, &str, &str)| {
        let chosen = editor.tool.clone();
        html! { <button class="small" aria-pressed={(*chosen == tool).to_string()} onclick={move |_| chosen.set(tool)}>{name}</button> }
    };
    let button = |name: &str, action: Action, hindrance| {
        let act = editor.act.clone();
        guarded(name, "small", hindrance, "", move |_| act.emit(action))
    };
    let no_undo = (!editor.can_undo).then(|| "The code has not been changed yet.".to_owned());
    let paint = Rc::new(Paint {
        selected: editor.held.map(Pick::Node),
        ..Paint::plain(graph)
    });
    let scene = html! {
        <div class="scene stacked">
            <div class="chips">
                {for TOOLS.iter().map(tool)}<span class="hint" />
                if editor.has_shifts { {button("Draw new shifts", Action::Adopt, None)} }
                {button("Add bit", Action::AddBit, None)}{button("Add check", Action::AddCheck, None)}{button("Undo", Action::Undo, no_undo)}
            </div>
            <Tanner graph={graph.clone()} {paint} hovered={*hovered} {on_hover} on_click={editor.act.reform(Action::Click)} />
        </div>
    };
    let help = TOOLS
        .iter()
        .filter(|(tool, ..)| *tool == *editor.tool)
        .map(|(.., help)| *help)
        .collect::<String>();
    let caption = match (&editor.refusal, editor.held) {
        (Some(refusal), _) => sentence(&["", refusal]),
        (_, Some(Node::Bit(bit))) => {
            sentence(&["Now click the check for ", &format!("bit {}", bit + 1), "."])
        }
        (_, Some(Node::Check(check))) => sentence(&[
            "Now click the bit for ",
            &format!("check {}", check + 1),
            ".",
        ]),
        _ => sentence(&[
            "",
            editor.lifting.as_deref().unwrap_or_default(),
            &format!(" {help}"),
        ]),
    };
    let sizes = || {
        format!(
            "{}, {}, {}",
            counted(graph.bits(), "bit"),
            counted(graph.checks(), "check"),
            counted(graph.edges(), "edge")
        )
    };
    let hint = hovered
        .filter(|pick| pick.is_in(graph))
        .map_or_else(sizes, |pick| pick.describe(graph));
    let legend = node_keys(graph);
    stage_body(hint, legend, scene, caption, None)
}
