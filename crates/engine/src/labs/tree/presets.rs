//! The presets of the tree lab.

use super::parameters::*;

presets! {
    topic "" {
        "stack-search": "The stack decoder searches" {
            summary: "The stack decoder always extends the path with the best metric. When noise lowers the metric of the correct path, it explores others, and then returns.",
            figure: "Khina, Halbawi and Hassibi, Fig. 3 and Algorithm 1",
            note: "As printed, the paper’s algorithm stops one step short. Here it goes on to the newest step.",
            settings: [],
        }
        "fano-search": "The Fano decoder backtracks" {
            summary: "The Fano decoder stores only one path and a threshold. When it cannot move forward it backs up, lowers the threshold, and tries again.",
            settings: [Search = Fano, View = Metric],
            compare: Search = [Stack],
        }
        "bias-steers-the-search": "The bias steers the search" {
            summary: "With a small bias in the metric, the decoder rushes ahead and makes more errors. With a large one it explores almost every path.",
            settings: [BIAS = 0.5],
            compare: BIAS = [0, 0.25, 0.5],
        }
        "tree-on-erasures": "Erasures prune the tree" {
            summary: "On the BEC one received bit that disagrees with a branch rules it out. Only erasures leave the decoder a choice.",
            settings: [ChannelKind = Bec, EPSILON = 0.5, K = 2, N = 5, BiasRule = Rate],
        }
        "equal-capacity": "Equal capacity, unequal exponents" {
            summary: "Among symmetric binary-input channels of equal capacity, the BSC has the smallest error exponents and the BEC the largest.",
            figure: "Khina, Halbawi and Hassibi, Fig. 5",
            note: "The exponents of sequential decoding are added to those of the figure.",
            settings: [Given = Capacity, CAPACITY = 0.5, Plot = Exponents, Focus = Plot],
            compare: ChannelKind = [Bsc, Awgn, Bec],
        }
        "gallagers-function": "Gallager’s function" {
            summary: "At ρ = 0 the slope of E₀ is the capacity, which is the same for all three. At ρ = 1 its value is the cutoff rate R₀, and its slope is the critical rate.",
            settings: [Given = Capacity, CAPACITY = 0.5, Plot = Gallager, Focus = Plot],
            compare: ChannelKind = [Bsc, Awgn, Bec],
        }
        "price-of-searching": "Sequential against ML decoding" {
            summary: "Below the critical rate, sequential decoding with the bias R₀ has the error exponent of maximum-likelihood decoding. With the bias R it has half of it.",
            figure: "Khina, Halbawi and Hassibi, Fig. 7",
            settings: [Plot = Exponents, Focus = Plot],
        }
        "first-error-by-delay": "Errors fall with delay" {
            summary: "On three channels of equal capacity, the probability that the first wrong step lies d steps back falls exponentially with d.",
            settings: [Given = Capacity, CAPACITY = 0.5, BiasRule = Cutoff, STEPS = 20,
                TRIALS = 30000, Focus = Plot],
            compare: ChannelKind = [Bsc, Awgn, Bec],
        }
        "memory-and-backtracking": "Limited memory or backtracking" {
            summary: "With a short memory, wrong paths can merge with the correct one. With limited backtracking, old errors are never corrected.",
            settings: [CROSSOVER = 0.05, STEPS = 24, Curves = Simulation, Focus = Plot],
            also: [[MEMORY = 2], [BACKTRACK = 2]],
        }
        "work-has-a-heavy-tail": "Computation has a heavy tail" {
            summary: "The number of expansions per node has a Pareto distribution. At the cutoff rate its exponent falls to 1, and the mean becomes unbounded.",
            settings: [CROSSOVER = 0.045, N = 12, K = 4, BiasRule = Rate, STEPS = 40,
                Plot = WorkTail, TRIALS = 1500, Focus = Plot],
            compare: K = [4, 5, 6, 7],
        }
        "work-explodes": "Computation and the cutoff rate" {
            summary: "Below the cutoff rate the decoder expands a few nodes per step. Above it only the computation limit holds that number down, so capacity is out of reach.",
            settings: [CROSSOVER = 0.045, N = 12, K = 2, BiasRule = Rate, CAP = 300, STEPS = 40,
                Plot = Work, TRIALS = 200, Focus = Plot],
            compare: K = [2, 3, 4, 5, 6, 7, 8],
        }
        "most-codes-are-good": "Almost every code is good" {
            summary: "Beyond some delay, a randomly drawn code almost surely comes close to the error exponent of the ensemble, even on several channels at once.",
            figure: "Khina, Halbawi and Hassibi, Theorems V.1 and VI.2",
            note: "Corollary VI.2 lacks the factor n in its exponent.",
            settings: [N = 25, K = 5, CROSSOVER = 0.0215, BiasRule = Rate, STEPS = 20,
                Plot = GoodCodes, Focus = Plot],
            also: [[CHANNELS = 3], [SLACK = 0.02]],
        }
    }
}
