//! Where the nodes and edges of a block code's graph lie: bits above, checks below.

use super::Pick;
use crate::widgets::size::Size;
use crate::widgets::svg::Xy;
use crate::widgets::zoom::View;
use std::ops::Range;
use tannerlab_engine::graph::{Graph, Node};

/// Up to this many bits stand in one row. More fill a grid, column by column.
const LONGEST_ROW: usize = 100;

/// The nodes of one kind, in pixels of the view.
#[derive(Clone, Copy)]
pub(super) struct Side {
    pub count: usize,
    pub rows: usize,
    corner: Xy,
    pub pitch: Xy,
}

impl Side {
    pub fn place(&self, index: usize) -> Xy {
        self.cell([
            (index / self.rows) as f64 + 0.5,
            (index % self.rows) as f64 + 0.5,
        ])
    }

    pub fn cell(&self, at: Xy) -> Xy {
        [0, 1].map(|axis| self.corner[axis] + at[axis] * self.pitch[axis])
    }

    /// The columns and the rows that are in view.
    pub fn visible(&self, size: Size) -> [Range<usize>; 2] {
        [
            (0, size.width, self.count.div_ceil(self.rows)),
            (1, size.height, self.rows),
        ]
        .map(|(axis, length, count)| {
            let cell = |pixel: f64| (pixel - self.corner[axis]) / self.pitch[axis];
            cell(0.0) as usize..(cell(length).ceil() as usize).min(count)
        })
    }

    fn at(&self, place: Xy) -> Option<usize> {
        let [column, row] = [0, 1].map(|axis| (place[axis] - self.corner[axis]) / self.pitch[axis]);
        let index = (column as usize)
            .saturating_mul(self.rows)
            .saturating_add(row as usize);
        (column >= 0.0 && (0.0..self.rows as f64).contains(&row) && index < self.count)
            .then_some(index)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub size: Size,
    pub bits: Side,
    pub checks: Side,
    pub radius: f64,
}

impl Layout {
    pub fn new(graph: &Graph, size: Size, view: View) -> Self {
        let Size { width, height, em } = size;
        let n = graph.bits();
        let m = graph.checks();
        let side = |count: usize, rows: usize, top: f64, pitch: f64| Side {
            count,
            rows,
            corner: [
                -view.corner[0] * width * view.scale,
                (top - view.corner[1] * height) * view.scale,
            ],
            pitch: [
                width / count.div_ceil(rows) as f64 * view.scale,
                pitch * view.scale,
            ],
        };
        let (bits, checks) = if n.max(m) <= LONGEST_ROW {
            (
                side(n, 1, 1.4 * em, 2.4 * em),
                side(m, 1, height - 2.8 * em, 2.4 * em),
            )
        } else {
            let pitch = (0.7 * width * height / (n + m) as f64).sqrt().min(2.0 * em);
            let rows = [n, m].map(|count| (count as f64 * pitch / width).ceil() as usize);
            let pitch = pitch.min(0.8 * height / (rows[0] + rows[1]) as f64);
            (
                side(n, rows[0], 0.0, pitch),
                side(m, rows[1], height - rows[1] as f64 * pitch, pitch),
            )
        };
        let radius = (0.42 * bits.pitch[0].min(bits.pitch[1]).min(checks.pitch[0])).min(1.5 * em);
        Self {
            size,
            bits,
            checks,
            radius,
        }
    }

    /// The zoom at which every node can show its number.
    pub fn readable_scale(graph: &Graph, size: Size) -> f64 {
        let whole = Self::new(graph, size, View::default());
        let needed = 2.8 * size.em / whole.bits.pitch[0].min(whole.bits.pitch[1]);
        if whole.bits.rows == 1 && whole.bits.pitch[0] > 2.0 * size.em {
            1.0
        } else {
            needed
        }
    }

    pub fn place(&self, node: Node) -> Xy {
        match node {
            Node::Bit(bit) => self.bits.place(bit),
            Node::Check(check) => self.checks.place(check),
        }
    }

    /// The bit's end of an edge, the point that it bows towards, and the check's end. Only parallel
    /// edges bow.
    pub fn edge(&self, graph: &Graph, edge: usize) -> [Xy; 3] {
        let (check, bit) = graph.ends(edge);
        let from = self.bits.place(bit);
        let to = self.checks.place(check);
        let twins: Vec<_> = graph
            .edges_of_bit(bit)
            .filter(|&other| graph.ends(other).0 == check)
            .collect();
        let rank =
            twins.partition_point(|&other| other < edge) as f64 - (twins.len() - 1) as f64 / 2.0;
        let along = [to[0] - from[0], to[1] - from[1]];
        let bow = 2.2 * self.size.em * rank / along[0].hypot(along[1]);
        [
            from,
            [
                from[0] + along[0] / 2.0 + bow * along[1],
                from[1] + along[1] / 2.0 - bow * along[0],
            ],
            to,
        ]
    }

    /// The point at a share of the way from the bit to the check.
    pub fn along([from, via, to]: [Xy; 3], share: f64) -> Xy {
        let rest = 1.0 - share;
        [0, 1].map(|axis| {
            rest * rest * from[axis] + 2.0 * rest * share * via[axis] + share * share * to[axis]
        })
    }

    /// The node at a place or else, of the given edges, the nearest within reach.
    pub fn pick(&self, graph: &Graph, edges: impl Iterator<Item = usize>, at: Xy) -> Option<Pick> {
        let distance = |[x, y]: Xy| (x - at[0]).hypot(y - at[1]);
        let node = self
            .bits
            .at(at)
            .map(Node::Bit)
            .or(self.checks.at(at).map(Node::Check));
        if let Some(node) =
            node.filter(|&node| distance(self.place(node)) <= 1.6 * self.radius + 2.0)
        {
            return Some(Pick::Node(node));
        }
        let gap = |edge| {
            let curve = self.edge(graph, edge);
            let steps = (curve[0][0] - curve[2][0])
                .hypot(curve[0][1] - curve[2][1])
                .min(1500.0) as u32
                / 4
                + 1;
            (0..=steps)
                .map(|step| distance(Self::along(curve, f64::from(step) / f64::from(steps))))
                .fold(f64::MAX, f64::min)
        };
        let near = edges
            .map(|edge| (gap(edge), edge))
            .filter(|&(gap, _)| gap < 0.6 * self.size.em);
        near.min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, edge)| Pick::Edge(edge))
    }
}
