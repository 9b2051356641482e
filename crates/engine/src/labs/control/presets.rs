//! The presets of the control lab.

use super::parameters::*;

presets! {
    topic "Scalar plant" {
        "race-of-four-links": "Four links, one plant" {
            summary: "The state doubles in each step that the controller is blind. Only the anytime code gets lost measurements back. Try the buttons above the stage.",
            settings: [EPSILON = 0.5, SEED = 35],
        }
        "cut-the-link": "Cut the link" {
            summary: "For three steps nothing gets through. The Toeplitz code then delivers them all. The anytime LDPC code could not: it survives a cut of only one step.",
            settings: [Family = Toeplitz, EPSILON = 0.2, CUT = "15:17", STEPS = 40, SEED = 8],
        }
        "bursts-of-blindness": "Bursts of blindness" {
            summary: "While the window is open the state runs away, and when it closes one input brings it back.",
            figure: "Grosjean (2016), Fig. 6.5",
            note: "Here λ²ε = 1.2 breaks the condition (6.39), so the sum (6.45) diverges. The input is −λŝ; the printed −ŝ does not hold the plant.",
            settings: [K = 20, M = 2, EPSILON = 0.3, Bin = Given, DELTA = 3, Plot = Trajectory,
                Links = Stream],
        }
        "energy-by-window": "Each blind step costs λ²" {
            summary: "The energy of the state grows exponentially with the window.",
            figure: "Grosjean (2016), Fig. 6.7",
            note: "Equation (6.44) is misprinted; the bracket of (6.45) is shown.",
            settings: [K = 10, M = 2, EPSILON = 0.2, Bin = Given, DELTA = 3, Plot = Energy,
                Links = Stream, TRIALS = 3000, Focus = Plot],
        }
        "cost-of-erasures": "The cost of erasures" {
            summary: "At rate 1/4 the cost barely moves, until errors fall too slowly. The mean then leaves the median behind.",
            figure: "Grosjean (2016), Fig. 6.8a",
            note: "The formula is (6.45), with the differences of (3.50).",
            settings: [Plot = Cost, EPSILON = 0.2, Bin = Given, STEPS = 30, FROM = 11,
                Links = Stream, TRIALS = 2000, Focus = Plot],
            compare: EPSILON = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5],
        }
        "cost-at-half-rate": "The cost at rate 1/2" {
            summary: "With less parity the condition λ²ε < 1 fails from ε = 1/4 on.",
            figure: "Grosjean (2016), Fig. 6.8b",
            note: "The bin width is that of its Fig. 6.7.",
            settings: [Plot = Cost, EPSILON = 0.2, K = 10, M = 2, Bin = Given, DELTA = 3,
                STEPS = 30, FROM = 11, Links = Stream, TRIALS = 4000, Focus = Plot],
            compare: EPSILON = [0.05, 0.1, 0.15, 0.2, 0.25, 0.3],
        }
        "parity-beats-precision": "Parity beats precision" {
            summary: "Of 40 bits a step, those spent on parity do more good than those spent on finer bins.",
            figure: "Grosjean (2016), Fig. 6.9",
            note: "The rates are our choice.",
            settings: [Plot = Cost, EPSILON = 0.2, K = 5, M = 8, STEPS = 30, FROM = 11,
                Links = Stream, TRIALS = 1500, Focus = Plot],
            compare: EPSILON = [0.05, 0.1, 0.2, 0.3],
            also: [[K = 10, M = 4], [K = 20, M = 2]],
        }
        "how-many-bits": "How many bits?" {
            summary: "Too few bits make coarse bins. Beyond about six, the measurement noise is all that is left.",
            settings: [Plot = Cost, EPSILON = 0.2, STEPS = 30, FROM = 11, Links = Coded,
                TRIALS = 2000, Focus = Plot],
            compare: K = [2, 3, 4, 5, 6, 8, 12],
        }
        "slow-block-code": "A long block code is slow" {
            summary: "A block of 100 bits is safe, but the plant runs free while it is sent. The longer that takes, the higher the cost.",
            figure: "Grosjean (2016), Fig. 6.6",
            note: "Equations (6.25) and (6.36) are corrected. The smaller λ is our choice.",
            settings: [Plot = Cost, EPSILON = 0.2, POLE = 1.7, INTERVAL = 5, Links = Block,
                Curves = Pexit, Focus = Plot],
            compare: EPSILON = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7],
            also: [[INTERVAL = 20, K = 1, M = 5], [POLE = 1.1],
                [POLE = 1.1, INTERVAL = 20, K = 1, M = 5]],
        }
        "anytime-against-block": "Anytime against block" {
            summary: "With the same bits a step, the block code costs orders of magnitude more, as it must wait for a whole block.",
            figure: "Grosjean (2016), Fig. 6.10a",
            note: "The order is the thesis’s. It calls the lead at λ = 2 slight, and gives no number.",
            settings: [Plot = Cost, EPSILON = 0.2, Bin = Given, M = 2, INTERVAL = 10,
                BLOCK_BITS = 51, Links = Coded, Curves = Pexit, Focus = Plot],
            compare: EPSILON = [0.05, 0.1, 0.2, 0.3],
            also: [[M = 4, INTERVAL = 5, BLOCK_BITS = 25]],
        }
        "faster-plant": "A faster plant" {
            summary: "At λ = 6 the gap is wider still, as long as the anytime code keeps up.",
            figure: "Grosjean (2016), Fig. 6.10b",
            note: "Its 51 and 25 bits are a misprint: its own condition (6.28) needs 53 and 27.",
            settings: [Plot = Cost, EPSILON = 0.1, POLE = 6, Bin = Given, DELTA = 12, M = 2,
                INTERVAL = 10, BLOCK_BITS = 51, STEPS = 30, Links = Coded, Curves = Pexit,
                Focus = Plot],
            compare: EPSILON = [0.01, 0.02, 0.05, 0.1, 0.2],
            also: [[M = 4, INTERVAL = 5, BLOCK_BITS = 25]],
        }
    }
    topic "Cart and stick" {
        "balance-a-stick": "Balance a stick" {
            summary: "Only the stick’s angle is sent. One wrong measurement that is never put right is enough to lose it.",
            settings: [Plant = Cart, Family = Tree, ChannelKind = Bsc, STEPS = 100,
                CROSSOVER = 0.08, TRIALS = 200, SEED = 31],
        }
        "stick-stays-up": "The stick stays up" {
            summary: "One tree code holds the stick within a few degrees on three channels of capacity 0.85.",
            figure: "Khina, Halbawi and Hassibi, Fig. 9a",
            note: "The input is +Kx̂; the printed −Kx̂ is unstable. n is 25, not the caption’s 20. The estimator is ours, and a state of 0.17 is about 1°.",
            settings: [Plant = Cart, Family = Tree, ChannelKind = Bsc, STEPS = 100,
                Given = Capacity, CAPACITY = 0.85, Codes = One, Links = Stream, TRIALS = 50,
                Plot = Deviation],
            compare: ChannelKind = [Bsc, Awgn, Bec],
        }
        "stick-cost": "What balancing costs" {
            summary: "The cost settles near that of a perfect link on all three channels.",
            figure: "Khina, Halbawi and Hassibi, Fig. 9b",
            settings: [Plant = Cart, Family = Tree, ChannelKind = Bsc, STEPS = 100,
                Given = Capacity, CAPACITY = 0.85, Codes = One, Links = Stream, TRIALS = 50,
                Plot = Running, Focus = Plot],
            compare: ChannelKind = [Bsc, Awgn, Bec],
        }
        "bins-against-parity": "Bins against parity" {
            summary: "With 20 code bits a step, few information bits make coarse bins, and many leave too little parity.",
            figure: "Khina, Halbawi and Hassibi, section VII-B",
            note: "The paper has 206, 86.4 and 873 for k = 4, 5 and 10, and leaves the details open. Whole labels give its order, and low bits first with any first generator give its sizes.",
            settings: [Plant = Cart, Family = Tree, ChannelKind = Bsc, STEPS = 100, N = 20,
                CROSSOVER = 0.01, Plot = Cost, Links = Stream, TRIALS = 400, Focus = Plot],
            compare: K = [4, 5, 6, 8, 10],
            also: [[Parts = Low, Rank = Any]],
        }
        "labels-in-parts": "Labels in parts" {
            summary: "A label can go as several small branches. The last is the least protected, so the high bits should go first.",
            figure: "Khina, Halbawi and Hassibi, Remark VII.1",
            note: "Splitting keeps the exponent, but not the errors at short delays.",
            settings: [Plant = Cart, Family = Tree, ChannelKind = Bsc, STEPS = 100, N = 20,
                CROSSOVER = 0.01, Plot = Cost, Links = Stream, Parts = High, TRIALS = 300,
                Focus = Plot],
            compare: K = [4, 5, 10],
            also: [[Parts = Low], [Parts = Low, Rank = Any]],
        }
        "no-way-back": "No way back" {
            summary: "A decoder that may not go back can lose the true path for good, and then the stick falls.",
            figure: "Khina, Halbawi and Hassibi, section VIII-A",
            note: "The paper has no figure for it, so the values are ours.",
            settings: [Plant = Cart, Family = Tree, ChannelKind = Bsc, STEPS = 100,
                CROSSOVER = 0.08, BACKTRACK = 0, Links = Coded, TRIALS = 200, SEED = 31],
            also: [[BACKTRACK = "inf"]],
        }
    }
    topic "Aircraft" {
        "track-an-aircraft": "Track an aircraft" {
            summary: "The pitch is sent over a link close to its capacity, and a Kalman filter bridges the gaps. Old samples keep arriving over the anytime code, so with feedback its revised track is nearly that of a perfect link.",
            settings: [Plant = Aircraft, Family = ScRa, K = 16, M = 2, LAMBDA = 0.1, COUPLING = 10,
                EPSILON = 0.44, Protocol = Repeat, STEPS = 150, Links = Coded, Track = Revised, Plot = Error,
                TRIALS = 200, Speed = Fourfold],
            also: [[Protocol = None]],
        }
        "aircraft-vertical-velocity": "Tracking the vertical velocity" {
            summary: "The revised estimates of one run, with and without feedback, beside the true vertical velocity.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 18a",
            note: "The entry −235.89 is taken as +235.89. The quantiser’s range is our choice.",
            settings: [Plant = Aircraft, Family = ScRa, K = 16, M = 2, LAMBDA = 0.1, COUPLING = 10,
                EPSILON = 0.44, Protocol = Repeat, STEPS = 150, Links = Coded, Track = Revised,
                Component = VerticalVelocity, Plot = Trajectory, Focus = Plot],
            also: [[Protocol = None]],
        }
        "aircraft-vertical-velocity-error": "The error in the vertical velocity" {
            summary: "The distance of the revised track from the truth, and from what a perfect link would estimate. The last steps have had no time to heal.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 18b",
            note: "As in the paper, past states are estimated again. Its whole order, with the block code last, comes out when erased bits are read as 0 (under More).",
            settings: [Plant = Aircraft, Family = ScRa, K = 16, M = 2, LAMBDA = 0.1, COUPLING = 10,
                EPSILON = 0.44, Protocol = Repeat, STEPS = 150, Links = Coded, Track = Revised,
                Component = VerticalVelocity, Plot = Error, TRIALS = 200, Focus = Plot],
            also: [[Protocol = None]],
        }
        "aircraft-pitch-rate": "Tracking the pitch rate" {
            summary: "The revised estimates of one run, with and without feedback, beside the true pitch rate.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 19a",
            note: "The entry −235.89 is taken as +235.89. The quantiser’s range is our choice.",
            settings: [Plant = Aircraft, Family = ScRa, K = 16, M = 2, LAMBDA = 0.1, COUPLING = 10,
                EPSILON = 0.44, Protocol = Repeat, STEPS = 150, Links = Coded, Track = Revised,
                Component = PitchRate, Plot = Trajectory, Focus = Plot],
            also: [[Protocol = None]],
        }
        "aircraft-pitch-rate-error": "The error in the pitch rate" {
            summary: "The distance of the revised track from the truth, and from what a perfect link would estimate. The last steps have had no time to heal.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 19b",
            note: "As in the paper, past states are estimated again. Its whole order, with the block code last, comes out when erased bits are read as 0 (under More).",
            settings: [Plant = Aircraft, Family = ScRa, K = 16, M = 2, LAMBDA = 0.1, COUPLING = 10,
                EPSILON = 0.44, Protocol = Repeat, STEPS = 150, Links = Coded, Track = Revised,
                Component = PitchRate, Plot = Error, TRIALS = 200, Focus = Plot],
            also: [[Protocol = None]],
        }
        "aircraft-pitch": "Tracking the pitch" {
            summary: "The revised estimates of one run, with and without feedback, beside the true pitch.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 20a",
            note: "The entry −235.89 is taken as +235.89. The quantiser’s range is our choice.",
            settings: [Plant = Aircraft, Family = ScRa, K = 16, M = 2, LAMBDA = 0.1, COUPLING = 10,
                EPSILON = 0.44, Protocol = Repeat, STEPS = 150, Links = Coded, Track = Revised, Component = Pitch,
                Plot = Trajectory, Focus = Plot],
            also: [[Protocol = None]],
        }
        "aircraft-pitch-error": "The error in the pitch" {
            summary: "The distance of the revised track from the truth, and from what a perfect link would estimate. The last steps have had no time to heal.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 20b",
            note: "As in the paper, past states are estimated again. Its whole order, with the block code last, comes out when erased bits are read as 0 (under More).",
            settings: [Plant = Aircraft, Family = ScRa, K = 16, M = 2, LAMBDA = 0.1, COUPLING = 10,
                EPSILON = 0.44, Protocol = Repeat, STEPS = 150, Links = Coded, Track = Revised, Component = Pitch,
                Plot = Error, TRIALS = 200, Focus = Plot],
            also: [[Protocol = None]],
        }
        "aircraft-as-printed": "The aircraft as printed" {
            summary: "With the printed sign the aircraft is unstable, and soon tumbles.",
            figure: "Noor-A-Rahim et al. (2018), equation (16)",
            note: "Its eigenvalue +0.526 suggests a misprint.",
            settings: [Plant = Aircraft, Family = ScRa, K = 16, M = 2, LAMBDA = 0.1, COUPLING = 10,
                EPSILON = 0.44, Protocol = Repeat, STEPS = 150, Links = Coded, Track = Revised, Sign = Printed,
                Plot = Error, TRIALS = 100, Speed = Fourfold],
            also: [[Protocol = None]],
        }
    }
}
