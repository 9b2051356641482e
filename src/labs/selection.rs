//! The node or edge that is selected on a graph, which the link keeps.

use crate::shell::address::{Address, Entry, Page};
use crate::widgets::tanner::Pick;
use tannerlab_engine::graph::{Graph, Node};

pub fn selected(page: &Page, graph: &Graph) -> Option<Pick> {
    let index = |name| (page.link.experiment.number(name)? as usize).checked_sub(1);
    let node = index("bit")
        .map(Node::Bit)
        .or(index("check").map(Node::Check));
    node.map(Pick::Node)
        .or(index("edge").map(Pick::Edge))
        .filter(|pick| pick.is_in(graph))
}

pub fn select(address: &Address, pick: Option<Pick>) {
    let mut changes = ["bit", "check", "edge"].map(|name| (name, String::new()));
    if let Some(pick) = pick {
        let (kind, index) = match pick {
            Pick::Node(Node::Bit(bit)) => (0, bit),
            Pick::Node(Node::Check(check)) => (1, check),
            Pick::Edge(edge) => (2, edge),
        };
        changes[kind].1 = (index + 1).to_string();
    }
    address
        .edit(&changes, Entry::Same)
        .expect("any node of a code can be selected");
}
