use crate::channel::CERTAIN;
use crate::code::{Bit, HORIZON};
use std::collections::VecDeque;

/// Sum-product may take a block as settled once it has all older ones, and all its information bits have LLRs of this size.
const SETTLED: f64 = 32.0;

/// How much sum-product works on the bits that it is sure of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effort {
    /// As much as on any other.
    Full,
    /// New checks leave out the settled blocks.
    Settling,
    /// Also, a large LLR counts as at rest while it changes by little for its size.
    Lenient,
}

/// What a receiver holds of the recent blocks: the LLR of each bit, 0 while it is erased.
#[derive(Clone, Debug)]
pub struct Beliefs {
    /// The leading bits of a block that carry information.
    counted: usize,
    /// The most blocks that the decoder works on. Older bits keep their LLRs.
    widest: usize,
    first: usize,
    blocks: VecDeque<Block>,
    /// By column of H, from column `base` on.
    pub(super) llrs: Vec<f64>,
    pub(super) base: usize,
    /// The oldest block with an erased bit of any kind, or the next block.
    first_gap: usize,
    /// The oldest block in the decoder's reach with an erased information bit, or the next block.
    first_open: usize,
    pub(super) effort: Effort,
    /// The oldest block that sum-product may have changed in the last step.
    pub(super) first_changed: usize,
    /// The oldest block that is not settled, and the oldest that is not settled on zeros.
    first_unsettled: usize,
    first_needed: usize,
}

#[derive(Clone, Copy, Debug)]
struct Block {
    column: usize,
    length: usize,
    gaps: usize,
    unknown: usize,
    /// The edges of its information bits. Only sum-product counts them.
    edges: usize,
}

impl Beliefs {
    pub(crate) fn new(counted: usize, widest: usize, effort: Effort) -> Self {
        Self {
            counted,
            widest,
            first: 1,
            blocks: VecDeque::new(),
            llrs: Vec::new(),
            base: 0,
            first_gap: 1,
            first_open: 1,
            effort,
            first_changed: 1,
            first_unsettled: 1,
            first_needed: 1,
        }
    }

    /// A copy with room for a few more steps.
    pub(crate) fn fork(&self) -> Self {
        let mut blocks = VecDeque::with_capacity(self.blocks.len() + 4);
        blocks.extend(&self.blocks);
        let step = self.blocks.back().map_or(0, |block| block.length);
        Self {
            blocks,
            llrs: super::with_room(&self.llrs, 4 * step),
            ..*self
        }
    }

    /// Takes the channel's LLRs of the next block.
    pub(crate) fn push(&mut self, llrs: &[f64]) {
        // The oldest row of the window can reach a horizon further back.
        if self.blocks.len() == HORIZON + self.widest {
            self.blocks.pop_front();
            self.first += 1;
            let unused = self.blocks[0].column - self.base;
            if 4 * unused > self.llrs.len() {
                self.llrs.drain(..unused);
                self.base += unused;
            }
        }
        let zeros = |llrs: &[f64]| llrs.iter().filter(|&&llr| llr == 0.0).count();
        self.blocks.push_back(Block {
            column: self.base + self.llrs.len(),
            length: llrs.len(),
            gaps: zeros(llrs),
            unknown: zeros(&llrs[..self.counted]),
            edges: 0,
        });
        self.llrs.extend(llrs);
        self.first_changed = self.time();
    }

    /// Moves the marks past the blocks that a step has cleared.
    pub(crate) fn close_step(&mut self) {
        let next = self.time() + 1;
        let find = |from, count: fn(&Block) -> usize| {
            (from..next)
                .find(|&block| count(self.block(block)) > 0)
                .unwrap_or(next)
        };
        (self.first_gap, self.first_open) = (
            find(self.first_gap.max(next.saturating_sub(HORIZON)), |block| {
                block.gaps
            }),
            find(self.first_open.max(self.start()), |block| block.unknown),
        );
        if self.effort != Effort::Full {
            let find = |from: usize, to: usize, size: fn(f64) -> f64| {
                let is_open = |&block: &usize| {
                    self.information(block)
                        .iter()
                        .any(|&llr| size(llr) < SETTLED)
                };
                (from.max(next.saturating_sub(HORIZON))..to)
                    .find(is_open)
                    .unwrap_or(to)
            };
            let unsettled = find(self.first_unsettled, next, f64::abs);
            (self.first_needed, self.first_unsettled) =
                (find(self.first_needed, unsettled, |llr| llr), unsettled);
        }
    }

    #[inline]
    fn block(&self, block: usize) -> &Block {
        &self.blocks[block - self.first]
    }

    /// The newest block.
    pub fn time(&self) -> usize {
        self.first + self.blocks.len() - 1
    }

    /// The oldest block that the decoder may still change.
    pub(crate) fn start(&self) -> usize {
        self.time().saturating_sub(self.widest) + 1
    }

    pub(crate) fn first_changed(&self) -> usize {
        self.first_changed.max(self.start())
    }

    pub(crate) fn first_gap(&self) -> usize {
        self.first_gap
    }

    /// The information bits of older blocks are settled on 0, so their edges may be left out of the next rows.
    pub(crate) fn first_needed(&self) -> usize {
        self.first_needed
    }

    /// Whether new checks take a bit's sign for certain, and do not answer it.
    #[inline]
    pub(super) fn is_settled(&self, bit: Bit) -> bool {
        bit.block < self.first_unsettled && self.is_information(bit)
    }

    #[inline]
    pub(super) fn column(&self, bit: Bit) -> usize {
        self.block(bit.block).column + bit.index
    }

    #[inline]
    pub(super) fn llr(&self, bit: Bit) -> f64 {
        self.llrs[self.column(bit) - self.base]
    }

    /// The LLRs of a block, ln P(0)/P(1).
    ///
    /// # Panics
    /// If the block is not among the last [`HORIZON`].
    pub fn of_block(&self, block: usize) -> &[f64] {
        let Block { column, length, .. } = *self.block(block);
        &self.llrs[column - self.base..][..length]
    }

    pub(crate) fn information(&self, block: usize) -> &[f64] {
        &self.of_block(block)[..self.counted]
    }

    /// Gives an erased bit its value.
    pub(super) fn settle(&mut self, bit: Bit, value: bool) {
        let place = self.column(bit) - self.base;
        self.llrs[place] = if value { -CERTAIN } else { CERTAIN };
        let block = &mut self.blocks[bit.block - self.first];
        block.gaps -= 1;
        block.unknown -= usize::from(bit.index < self.counted);
    }

    pub(super) fn is_information(&self, bit: Bit) -> bool {
        bit.index < self.counted
    }

    pub(super) fn has_gaps(&self, block: usize) -> bool {
        self.block(block).gaps > 0
    }

    pub(super) fn count_edge(&mut self, bit: Bit) {
        self.blocks[bit.block - self.first].edges += usize::from(bit.index < self.counted);
    }

    /// The mean number of checks that hold an information bit of a block.
    pub(crate) fn degree(&self, block: usize) -> f64 {
        self.block(block).edges as f64 / self.counted as f64
    }

    /// The erased information bits of a block.
    pub(crate) fn unknown_in(&self, block: usize) -> usize {
        self.block(block).unknown
    }

    /// The blocks from the oldest with an erased information bit, as far as the decoder reaches.
    pub(crate) fn open_blocks(&self) -> std::ops::Range<usize> {
        self.first_open..self.time() + 1
    }

    /// sₜ: the erased information bits that the decoder has not given up.
    pub(crate) fn unknown(&self) -> usize {
        self.open_blocks().map(|block| self.unknown_in(block)).sum()
    }
}
