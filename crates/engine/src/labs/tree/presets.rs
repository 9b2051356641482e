//! The presets of the tree lab.

use super::parameters::*;

presets! {
    topic "" {
        "stack-search": "The stack decoder searches" {
            summary: "The decoder always extends its best path. When noise drags the true path down, it tries others, and comes back.",
            figure: "Khina, Halbawi and Hassibi, Fig. 3 and Algorithm 1",
            note: "The algorithm is printed to stop one step short.",
            settings: [],
        }
        "fano-search": "Fano walks back and forth" {
            summary: "One path and a threshold do the work of the stack. The decoder backs up, lowers the threshold, and tries again.",
            settings: [Search = Fano, View = Metric],
            compare: Search = [Stack],
        }
        "bias-steers-the-search": "The bias steers the search" {
            summary: "A small bias rushes ahead and errs. A large one looks at almost every path.",
            settings: [BIAS = 0.5],
            compare: BIAS = [0, 0.25, 0.5],
        }
        "tree-on-erasures": "Erasures prune the tree" {
            summary: "One received bit that disagrees rules a branch out. Only erasures leave a choice.",
            settings: [ChannelKind = Bec, EPSILON = 0.5, K = 2, N = 5, BiasRule = Rate],
        }
        "equal-capacity": "Equal capacity, unequal exponents" {
            summary: "Of all channels with one capacity, the BSC has the smallest exponents and the BEC the largest.",
            figure: "Khina, Halbawi and Hassibi, Fig. 5",
            note: "The sequential exponents are added to its own.",
            settings: [Given = Capacity, CAPACITY = 0.5, Plot = Exponents, Focus = Plot],
            compare: ChannelKind = [Bsc, Awgn, Bec],
        }
        "gallagers-function": "Gallager’s function" {
            summary: "All three start with the slope C. The value at ρ = 1 is the cutoff rate, and the slope there the critical rate.",
            settings: [Given = Capacity, CAPACITY = 0.5, Plot = Gallager, Focus = Plot],
            compare: ChannelKind = [Bsc, Awgn, Bec],
        }
        "price-of-searching": "The price of searching" {
            summary: "Below the critical rate, the bias R₀ loses nothing against maximum likelihood. The bias R loses half.",
            figure: "Khina, Halbawi and Hassibi, Fig. 7",
            settings: [Plot = Exponents, Focus = Plot],
        }
        "first-error-by-delay": "Errors fall with delay" {
            summary: "On three channels of equal capacity, the chance that the first error is so old falls exponentially.",
            settings: [Given = Capacity, CAPACITY = 0.5, BiasRule = Cutoff, STEPS = 20,
                TRIALS = 30000, Focus = Plot],
            compare: ChannelKind = [Bsc, Awgn, Bec],
        }
        "memory-and-backtracking": "Cutting the past short" {
            summary: "A short memory lets wrong paths merge with the true one. A short way back leaves old errors for good.",
            settings: [CROSSOVER = 0.05, STEPS = 24, Curves = Simulation, Focus = Plot],
            also: [[MEMORY = 2], [BACKTRACK = 2]],
        }
        "work-has-a-heavy-tail": "Work has a heavy tail" {
            summary: "The work at a node follows a power law. At the cutoff rate its exponent passes 1, and the mean is no longer bounded.",
            settings: [CROSSOVER = 0.045, N = 12, K = 4, BiasRule = Rate, STEPS = 40,
                Plot = WorkTail, TRIALS = 1500, Focus = Plot],
            compare: K = [4, 5, 6, 7],
        }
        "work-explodes": "Work explodes at the cutoff" {
            summary: "Below the cutoff rate a step takes a few nodes. Above it only the cap holds the work, and the capacity is out of reach.",
            settings: [CROSSOVER = 0.045, N = 12, K = 2, BiasRule = Rate, CAP = 300, STEPS = 40,
                Plot = Work, TRIALS = 200, Focus = Plot],
            compare: K = [2, 3, 4, 5, 6, 7, 8],
        }
        "most-codes-are-good": "Almost every code is good" {
            summary: "From some delay on, a code drawn at random is all but sure to come close to the exponent, on several channels at once.",
            figure: "Khina, Halbawi and Hassibi, Theorems V.1 and VI.2",
            note: "Corollary VI.2 lacks the factor n in its exponent.",
            settings: [N = 25, K = 5, CROSSOVER = 0.0215, BiasRule = Rate, STEPS = 20,
                Plot = GoodCodes, Focus = Plot],
            also: [[CHANNELS = 3], [SLACK = 0.02]],
        }
    }
}
