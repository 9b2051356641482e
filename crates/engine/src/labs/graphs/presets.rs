//! The presets of the graphs lab.

use super::parameters::*;

presets! {
    topic "" {
        "messages-mend-errors": "Messages mend errors" {
            summary: "Bits and checks tell each other what they believe, until every check holds. Select a node or an edge to see its sum.",
            settings: [Code = Protograph, BASE = "1,1,0,1,0,0;0,1,1,0,1,0;1,0,0,0,1,1;0,0,1,1,0,1",
                Z = 2, Method = Peg, EBN0_DB = 2, SEED = 69],
        }
        "edit-a-graph": "Draw your own graph" {
            summary: "Click a bit and then a check, or a cell of the matrix. Rank, rate and girth follow each click.",
            settings: [Code = Hamming, View = Edit],
        }
        "copy-and-permute": "Lifting: copy and permute" {
            summary: "A protograph is copied Z times, and each bundle of edges is permuted. Every node keeps its degree.",
            settings: [Code = Protograph, BASE = "2,1,1;1,1,0", Z = 4, View = Lift],
        }
        "peeling-gets-stuck": "Peeling meets a stopping set" {
            summary: "Peeling stops when every check of the erased bits holds at least two of them. Click a bit to erase or restore it.",
            settings: [Code = Protograph, BASE = "3,3", Z = 10, Method = Peg, Decoder = Peeling,
                EPSILON = 0.45, SEED = 40],
        }
        "min-sum-by-layers": "Min-sum, check by check" {
            summary: "A check passes on the weakest of what it hears, and the next check already uses the answer.",
            settings: [Code = Hamming, Decoder = MinSum, SCALE = 0.8, Schedule = Layered,
                RECEIVED = "1:2.5,2:-0.8,3:1.9,4:1.2,5:2.2,6:3,7:1.6", Codeword = Zero],
        }
        "peg-avoids-short-cycles": "PEG avoids short cycles" {
            summary: "Click a node to light its shortest cycles. Then set the construction to random, and watch the girth fall.",
            settings: [Code = Degrees, N = 48, Method = Peg, View = Cycles, BIT = 1],
        }
        "coupled-chain": "A coupled chain" {
            summary: "Each copy of the (3,6) protograph shares its edges with the next two. The checks at the ends have low degrees.",
            settings: [Code = Protograph, BASE = "3,3", CHAIN = 10, Z = 1, View = Cycles],
        }
        "long-code": "A code of 64 800 bits" {
            summary: "Errors thin out over the whole frame. Scroll to zoom in on single bits, and drag to pan.",
            settings: [Code = Degrees, N = 64800, Decoder = MinSum, SCALE = 0.8, Schedule = Layered,
                EBN0_DB = 1.6, ITERATIONS = 30],
        }
    }
}
