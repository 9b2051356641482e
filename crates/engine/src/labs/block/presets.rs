//! The presets of the block-code lab.

use super::parameters::*;

presets! {
    topic "" {
        "waterfall": "The waterfall" {
            summary: "Past a threshold the error rate of WiMAX (576,288) plunges. Click a point to replay a frame that failed there.",
            settings: [EBN0_DB = "0:0.25:2.5", Schedule = Layered, FRAME_ERRORS = 50,
                TRIALS = 50000, POINT = 5],
        }
        "scaling-mends-min-sum": "Scaling mends min-sum" {
            summary: "Min-sum overrates its messages. Scaled by 0.825, it comes close to sum-product.",
            settings: [EBN0_DB = "0.5:0.25:2.25", Schedule = Layered, Decoder = MinSum,
                SCALE = 0.825, FRAME_ERRORS = 50, TRIALS = 20000, POINT = 4],
            pins: [
                [
                    EBN0_DB = "0.5:0.25:2.25", Schedule = Layered, FRAME_ERRORS = 50,
                    TRIALS = 20000, Decoder = MinSum,
                ],
                [EBN0_DB = "0.5:0.25:2.25", Schedule = Layered, FRAME_ERRORS = 50, TRIALS = 20000],
            ],
        }
        "layers-save-iterations": "Layers save iterations" {
            summary: "Row by row, each check hears fresher messages. Frames that decode then need far fewer iterations than with flooding.",
            settings: [EBN0_DB = "1.75:0.25:3", Schedule = Layered, FRAME_ERRORS = 50,
                TRIALS = 3000],
            pins: [[EBN0_DB = "1.75:0.25:3", FRAME_ERRORS = 50, TRIALS = 3000]],
        }
        "short-code-small-gain": "A short code gains little" {
            summary: "Hamming (7,4) barely beats no coding, and stays far from the capacity limit.",
            settings: [Code = Hamming, EBN0_DB = "0:1:8", FRAME_ERRORS = 200, TRIALS = 1000000,
                POINT = 3, FRAME = 9],
        }
        "punctured-ar4ja": "Punctured bits help" {
            summary: "AR4JA never sends a fifth of its bits. With four times WiMAX's length, its curve is steeper and nearer the limit.",
            settings: [Code = Ar4ja, EBN0_DB = "0.5:0.25:1.75", Schedule = Layered,
                FRAME_ERRORS = 30, TRIALS = 3000, POINT = 3],
        }
        "hard-decisions": "Hard decisions: the BSC" {
            summary: "The decoder gets only flipped or unflipped bits, all equally reliable.",
            settings: [ChannelKind = Bsc, CROSSOVER = "0.05:0.01:0.11", Decoder = MinSum,
                SCALE = 0.825, Schedule = Layered, FRAME_ERRORS = 50, TRIALS = 50000, POINT = 4],
        }
        "erasures": "Erasures: the BEC" {
            summary: "A frame fails when its erasures hold a stopping set. A bit that stays erased counts as an error.",
            settings: [ChannelKind = Bec, EPSILON = "0.36:0.02:0.52", Decoder = MinSum,
                Schedule = Layered, FRAME_ERRORS = 50, TRIALS = 50000, POINT = 5],
        }
    }
}
