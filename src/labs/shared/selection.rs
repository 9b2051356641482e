//! The node or edge that is selected on a graph, which the link keeps.

use crate::shell::address::{Address, Entry, Page};
use crate::widgets::tanner::Pick;
use tannerlab_engine::experiment::Key;
use tannerlab_engine::graph::{Graph, Node};
use tannerlab_engine::labs::shared::block_link::{BIT, CHECK, EDGE};

pub fn selected(page: &Page, graph: &Graph) -> Option<Pick> {
    let index = |key: Key<Option<usize>>| page.get(key)?.checked_sub(1);
    let node = index(BIT).map(Node::Bit).or(index(CHECK).map(Node::Check));
    node.map(Pick::Node)
        .or(index(EDGE).map(Pick::Edge))
        .filter(|pick| pick.is_in(graph))
}

pub fn select(address: &Address, pick: Option<Pick>) {
    let mut changes = vec![BIT.to(None), CHECK.to(None), EDGE.to(None)];
    changes.extend(pick.map(|pick| match pick {
        Pick::Node(Node::Bit(bit)) => BIT.to(Some(bit + 1)),
        Pick::Node(Node::Check(check)) => CHECK.to(Some(check + 1)),
        Pick::Edge(edge) => EDGE.to(Some(edge + 1)),
    }));
    address
        .edit(&changes, Entry::Same)
        .expect("any node of a code can be selected");
}
