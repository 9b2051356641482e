//! The presets of the anytime lab.

use super::parameters::*;

presets! {
    topic "First steps" {
        "old-bits-heal": "Old bits heal over time" {
            summary: "Every new block carries checks on all earlier ones, so a lost bit gets another chance at each step.",
            settings: [],
        }
        "large-blocks": "Large blocks follow P-EXIT" {
            summary: "With 1000 bits in a block, short cycles are too rare to matter. The simulation lies on the P-EXIT curve.",
            settings: [EPSILON = 0.4, K = 1000, STEPS = 24, BLOCK = 14, TRIALS = 1000],
        }
        "decoding-wave": "Decoding moves as a wave" {
            summary: "The first checks have few neighbours, so decoding starts at block 1. Each block that clears frees the checks of the next.",
            settings: [EPSILON = 0.45, K = 100, STEPS = 30, BLOCK = 10, TRIALS = 5000,
                View = PexitByIteration],
        }
    }
    topic "Noise" {
        "beliefs-harden": "In noise, beliefs harden" {
            summary: "No bit is known for sure. Each step adds checks, old bits grow more certain, and wrong ones turn right.",
            settings: [Channel = Awgn, SNR_DB = 2, SEED = 73, TRIALS = 5000],
        }
        "flipped-bits": "Flipped bits: the BSC" {
            summary: "All bits arrive equally sure, so only the checks can tell which were flipped.",
            settings: [Channel = Bsc, CROSSOVER = 0.06, K = 8, SEED = 2, TRIALS = 5000],
        }
        "floors-in-noise": "Floors in noise" {
            summary: "At k = 6 errors level off on BI-AWGN as they do on the BEC, and higher for later blocks.",
            figure: "Grosjean (2016), Fig. 3.21a",
            settings: [Channel = Awgn, K = 6, STEPS = 32, BLOCK = "1:20", Plot = Time,
                Curves = Simulation, TRIALS = 5000, Focus = Plot],
        }
        "longer-blocks-in-noise": "Longer blocks in noise" {
            summary: "At k = 24 every block follows P-EXIT as far down as the trials can show.",
            figure: "Grosjean (2016), Fig. 3.21b",
            note: "Five of its twenty blocks are shown.",
            settings: [Channel = Awgn, K = 24, STEPS = 26, BLOCK = "1,5,10,15,20", Plot = Time,
                TRIALS = 1500, Focus = Plot],
        }
    }
    topic "Families and decoders" {
        "all-families": "All families at rate 1/2" {
            summary: "The same erasures meet five codes. Dense Toeplitz checks win, at the price of solving equations. Ordinary SC-RA stops improving.",
            settings: [EPSILON = "1/3", K = 12, STEPS = 40, BLOCK = 10, Curves = Simulation,
                Focus = Plot],
            compare: Family = [Ldpc, ScRa, OrdinaryRa, ScLdpc, Toeplitz],
        }
        "what-peeling-loses": "What peeling loses" {
            summary: "Peeling stops when every check holds two unknown bits. Sums of checks can still isolate one, and the floor all but goes.",
            settings: [EPSILON = 0.38, K = 5, Decoder = MaximumLikelihood, STEPS = 24, BLOCK = 10,
                SEED = 23, Curves = Simulation],
            compare: Decoder = [Peeling, MaximumLikelihood],
        }
        "toeplitz-code": "Toeplitz: dense and exact" {
            summary: "Half of all entries are ones, so peeling is soon stuck for good. Solving the equations brings the errors down fast.",
            settings: [Family = Toeplitz, EPSILON = 0.35, K = 5, STEPS = 16, BLOCK = 5],
            compare: Decoder = [Peeling],
        }
        "repeat-accumulate-stream": "SC-RA: a chain of parity" {
            summary: "Each bit joins four checks, most of them soon. The parity bits form one chain, so they too get recovered.",
            settings: [Family = ScRa, LAMBDA = 0.4, K = 6, STEPS = 16, BLOCK = 5],
        }
        "sc-ra-against-rivals": "SC-RA against its rivals" {
            summary: "Anytime SC-RA falls faster than anytime SC-LDPC of the same mean degrees. The ordinary code starts best, and levels off.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 5",
            note: "Its recursion (10) averages the parity bits over the offsets, which the simulation refutes. The corrected one is shown; the other is under More.",
            settings: [Family = ScRa, LAMBDA = 0.1, EPSILON = 0.4, K = 40, STEPS = 45, BLOCK = 5,
                TRIALS = 5000, Focus = Plot],
            compare: Family = [ScRa, OrdinaryRa, ScLdpc],
        }
        "sc-ra-floors": "SC-RA: reach and floor" {
            summary: "A short or steep law of offsets gains fast at first, but short cycles then set a floor that density evolution cannot see.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 6",
            note: "The text gives no pairs of λ and γ; these are our choice.",
            settings: [Family = ScRa, LAMBDA = 0.1, EPSILON = 0.42, K = 16, STEPS = 50, BLOCK = 5,
                TRIALS = 10000, Focus = Plot],
            also: [[LAMBDA = 0.2, COUPLING = 20], [COUPLING = 10]],
        }
        "sc-ra-in-noise": "SC-RA in noise" {
            summary: "At 0.5 dB these codes are at their threshold, and the errors fall only slowly with delay. Try 1.5 dB.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 7",
            note: "The paper has no floor above 10⁻⁵, but never defines its SNR, so that cannot be checked. Here it is 1/σ². Equations (13) to (15) are corrected.",
            settings: [Family = ScRa, LAMBDA = 0.1, Channel = Awgn, SNR_DB = 0.5, K = 16,
                STEPS = 40, BLOCK = 5, TRIALS = 300, Focus = Plot],
            also: [[LAMBDA = 0.2, COUPLING = 20], [COUPLING = 10]],
        }
        "one-protograph-or-many": "One protograph, or many" {
            summary: "Over the ensemble all blocks look alike. In one fixed protograph each has its own luck, and improves in jumps.",
            figure: "Grosjean (2016), Fig. 3.22",
            note: "The thesis’s own protograph is not given; this one comes from the seed.",
            settings: [Family = ScLdpc, LAMBDA = 0.1, EPSILON = 0.42, K = 40, Ensemble = Fixed,
                STEPS = 45, BLOCK = "4,6,8", Plot = Time, Curves = Simulation, TRIALS = 3000,
                View = Protograph, Focus = Plot],
            compare: Ensemble = [Protographs, Fixed],
        }
        "sc-ldpc-floors": "SC-LDPC has floors too" {
            summary: "The degrees of these codes never grow. Yet with three bits a block both level off, and later blocks higher.",
            figure: "Grosjean (2016), Fig. 3.23",
            note: "The blocks are our choice.",
            settings: [Family = ScLdpc, LAMBDA = 0.3, EPSILON = "1/3", K = 3,
                Ensemble = Protographs, STEPS = 60, BLOCK = "5,15", Plot = Time,
                Curves = Simulation, TRIALS = 30000, Focus = Plot],
            also: [[DV = 6, DC = 12, LAMBDA = 0.1]],
        }
        "equal-exponents": "Equal exponents, unequal floors" {
            summary: "Two SC-LDPC codes with λdᵥ = 2 meet their floors long before the anytime LDPC code does.",
            figure: "Grosjean (2016), Fig. 3.24",
            note: "The exponents are not in fact equal: λdᵥ is in nats, so it is 2.89 bits against 2.",
            settings: [EPSILON = "1/4", K = 12, Ensemble = Protographs, STEPS = 30, BLOCK = 10,
                Curves = Simulation, TRIALS = 100000, Focus = Plot],
            also: [[Family = ScLdpc, DV = 4, DC = 8, LAMBDA = 0.5],
                [Family = ScLdpc, LAMBDA = "2/3"]],
        }
    }
    topic "Long blocks" {
        "older-is-safer": "Older blocks are safer" {
            summary: "At any time the erasure probability falls exponentially with a block's age. Near the threshold the fall starts later.",
            figure: "Grosjean (2016), Fig. 3.10",
            settings: [EPSILON = 0.3, K = 12, STEPS = 80, Plot = Block, TIMES = "40,60,80",
                Curves = Pexit, View = PexitByTime, Focus = Plot],
            compare: EPSILON = [0.3, 0.495],
        }
        "near-threshold": "Close to the threshold" {
            summary: "As ε nears 1/2, ever more of the newest blocks stay undecoded before the exponential fall sets in.",
            figure: "Grosjean (2016), Fig. 3.11",
            note: "At exactly ε = 1/2 P-EXIT does not settle. That curve is where it stood at the cap on iterations.",
            settings: [EPSILON = 0.497, K = 12, STEPS = 40, Plot = Block, Curves = Pexit,
                View = PexitByTime, Focus = Plot],
            compare: EPSILON = [0.497, 0.498, 0.499, 0.5],
        }
        "anytime-exponent": "The slope is −log₂ ε" {
            summary: "Each step gives a bit one more check, which fails with probability ε. P-EXIT runs parallel to the line of slope α.",
            figure: "Grosjean (2016), Fig. 3.12",
            note: "Equation (3.34) lacks the channel's own factor ε. The lines show ε^(d+2), a lower bound with the same slope. The values of ε are our choice.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 30, BLOCK = 1, Curves = Pexit,
                View = PexitByTime, Focus = Plot],
            compare: EPSILON = [0.1, 0.2, 0.3, 0.4],
        }
        "older-checks-tell-more": "Older checks tell more" {
            summary: "A check tells a bit at least as much as the next check does, as it has fewer neighbours. The gap is never negative.",
            figure: "Grosjean (2016), Fig. 3.5",
            note: "This is the first half of its Conjecture 3.1. The thesis draws every block.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = CheckGap, ROW = "10,15,30,35", BLOCK = "1,10",
                ITERATIONS = 20],
        }
        "gaps-of-a-short-stream": "The same, after 20 steps" {
            summary: "In a shorter stream too, no gap between a check and the next is negative.",
            figure: "Grosjean (2016), Fig. 3.5",
            note: "The checks are our choice.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 20, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = CheckGap, ROW = "5,10,15", BLOCK = "1,5", ITERATIONS = 20],
        }
        "older-blocks-tell-more": "Older blocks tell more" {
            summary: "A block tells a check at least as much as the next block does, as it is in more checks.",
            figure: "Grosjean (2016), Fig. 3.6",
            note: "This is the second half of Conjecture 3.1. The checks are our choice.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = BlockGap, ROW = "35,40", BLOCK = "3,8,23,28",
                ITERATIONS = 20],
        }
        "checks-settle": "What a check can tell" {
            summary: "The wave reaches the older checks first. None can tell more than 1 − ε, because its parity bit may be erased.",
            figure: "Grosjean (2016), Fig. 3.7a",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, ROW = "10,15,30,35", BLOCK = 3, ITERATIONS = 20],
        }
        "bits-settle": "What a bit can tell" {
            summary: "A bit starts from the channel’s 1 − ε, and ends up all but certain.",
            figure: "Grosjean (2016), Fig. 3.7b",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = ToCheck, ROW = 40, BLOCK = "3,8,23,28", ITERATIONS = 20],
        }
        "checks-ripen": "Checks ripen with age" {
            summary: "At the fixed point, the message from a check rises with its age to 1 − ε.",
            figure: "Grosjean (2016), Fig. 3.8",
            note: "This is the first limit of its Conjecture 3.2.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Along = Check, BLOCK = 3],
        }
        "bits-ripen": "Bits ripen with age" {
            summary: "At the fixed point, the message from a block rises with its age to 1.",
            figure: "Grosjean (2016), Fig. 3.9",
            note: "The thesis shows check 15, whose blocks are all old. Check 40 is added to show the rise.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = ToCheck, Along = Block, ROW = "15,40"],
        }
    }
    topic "Short blocks" {
        "pattern-takes-over": "A pattern takes over" {
            summary: "Once a few blocks stay erased, each new check holds several unknown bits and recovers none. The window then grows for good.",
            settings: [EPSILON = "1/3", K = 3, STEPS = 30, SEED = 8, Plot = Window, Speed = Double],
        }
        "floor-rises-with-time": "Short blocks: a rising floor" {
            summary: "With k = 3 a stream can get stuck for good. Later blocks are likelier to meet a stuck decoder, so their floor is higher.",
            figure: "Grosjean (2016), Fig. 3.13",
            note: "The thesis averages 10⁶ trials.",
            settings: [EPSILON = "1/3", K = 3, STEPS = 50, BLOCK = "1:40", Plot = Time,
                Curves = Simulation, TRIALS = 100000, Focus = Plot],
        }
        "floor-falls-with-k": "Longer blocks lower the floor" {
            summary: "As k grows, block 20 follows P-EXIT further down before it meets its floor.",
            figure: "Grosjean (2016), Fig. 3.14",
            settings: [EPSILON = "1/3", K = 6, STEPS = 40, BLOCK = 20, TRIALS = 100000,
                Focus = Plot],
            compare: K = [3, 6, 9, 12, 24],
        }
        "pattern-grows-on": "The point of no return" {
            summary: "The larger the pattern, the likelier it grows on. After the turning point t* that chance is above one half for good.",
            figure: "Grosjean (2016), Fig. 3.15",
            note: "Each step is simulated with the pattern taken as given. The exact law is ours.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 30, Plot = GrowthStep,
                TRIALS = 20000, Focus = Plot],
            also: [[K = 6], [K = 4, EPSILON = "1/4"], [K = 8, EPSILON = "1/4"]],
        }
        "pattern-levels-off": "Some patterns never end" {
            summary: "The chance that nothing is ever recovered stops falling after the turning point. That level is the floor.",
            figure: "Grosjean (2016), Fig. 3.16",
            note: "The exact law is ours.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 25, Plot = Growth,
                TRIALS = 5000000, Focus = Plot],
            also: [[K = 6], [K = 4, EPSILON = "1/4"], [K = 8, EPSILON = "1/4"]],
        }
        "pattern-by-erasure-rate": "Endless patterns and ε" {
            summary: "With k = 12, one erasure more in each block raises the level of P(t) by orders of magnitude.",
            figure: "Grosjean (2016), Fig. 3.17",
            note: "The values of k and ε are our choice.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 12, STEPS = 40, Plot = Growth,
                Curves = Pexit, Focus = Plot],
            compare: EPSILON = ["1/6", "1/4", "1/3", "5/12", "1/2"],
        }
        "window-law": "How wide the window gets" {
            summary: "A wide window is exponentially rare. The formula from P-EXIT fits the static BEC best.",
            figure: "Grosjean (2016), Fig. 3.18",
            note: "Equation (3.50) is a cumulative law; its differences are shown.",
            settings: [EPSILON = "1/4", K = 20, STEPS = 30, Plot = WindowLaw, TRIALS = 20000,
                Focus = Plot],
            compare: Channel = [Bec, StaticBec],
            also: [[K = 24, EPSILON = "1/3"]],
        }
        "operating-range-by-formula": "The operating range, by formula" {
            summary: "While the curve stays low, small patterns die out. It does so for some steps up to ε = 1/4, and beyond that rises at once.",
            figure: "Grosjean (2016), Fig. 3.19",
            note: "The values of ε are our choice.",
            settings: [Channel = StaticBec, EPSILON = "1/4", K = 12, STEPS = 40, Plot = GrowthStep,
                Curves = Pexit, Focus = Plot],
            compare: EPSILON = ["1/6", "1/4", "1/3", "1/2"],
        }
        "operating-range": "The operating range of k = 12" {
            summary: "At ε = 1/4 no floor is in sight and at 1/3 there is one. At 1/2 the code has stopped protecting anything by block 40.",
            figure: "Grosjean (2016), Fig. 3.20",
            note: "The thesis puts the floor at ε = 1/4 below 10⁻⁶. This many trials can only bound it.",
            settings: [EPSILON = "1/3", K = 12, STEPS = 56, BLOCK = "40,42", Plot = Time,
                Curves = Simulation, TRIALS = 50000, Focus = Plot],
            compare: EPSILON = ["1/4", "1/3", "1/2"],
        }
        "without-short-cycles": "What 4-cycles cost" {
            summary: "Without 4-cycles among the newest k blocks the floor falls by a quarter at best, and for k = 13 not at all. Growing patterns do not need them.",
            settings: [EPSILON = "1/3", K = 7, STEPS = 50, BLOCK = 20, Curves = Simulation,
                TRIALS = 200000, Focus = Plot],
            compare: Lifting = [Random, NoFourCycles],
            also: [[MEMORY = 6], [K = 13]],
        }
    }
    topic "Variants" {
        "denser-is-steeper": "More edges, steeper slope" {
            summary: "With θ parallel edges a bit gains θ checks a step, so α grows θ-fold.",
            figure: "Grosjean (2016), Fig. 4.1a",
            note: "Equation (4.4) lacks the channel's own factor ε. The lines are the repaired lower bound.",
            settings: [EPSILON = "1/3", K = 3, THETA = 2, STEPS = 20, BLOCK = 1, Curves = Pexit,
                View = Protograph, Focus = Plot],
            compare: THETA = [1, 2, 3],
        }
        "denser-turns-sooner": "More edges, earlier turn" {
            summary: "With θ parallel edges a check meets θ times as many erasures, so the point of no return comes sooner.",
            figure: "Grosjean (2016), Fig. 4.1b",
            note: "The thesis plots P(t), but its first factor (3.46) fails for θ > 1: at k = 3 the true P(t) is 0. The factors P(t|t−1) are shown instead.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, THETA = 2, STEPS = 20,
                Plot = GrowthStep, Focus = Plot],
            compare: THETA = [1, 2, 3],
        }
        "denser-floors-higher": "More edges, higher floor" {
            summary: "At k = 12 the denser codes start lower and fall faster, but their short cycles raise the floor.",
            figure: "Grosjean (2016), Fig. 4.2",
            note: "The four blocks are our choice.",
            settings: [EPSILON = 0.25, K = 12, THETA = 2, STEPS = 45, BLOCK = "5,15,25,35",
                Plot = Time, Curves = Simulation, TRIALS = 50000, Focus = Plot],
            compare: THETA = [1, 2, 3],
        }
        "sparser-is-flatter": "Fewer edges, flatter slope" {
            summary: "A bit gains a check only every κ-th step, so the curve is a staircase and α shrinks κ-fold.",
            figure: "Grosjean (2016), Fig. 4.3a",
            note: "Equation (4.14) lacks the channel's own factor ε. The lines are the repaired lower bound.",
            settings: [EPSILON = "1/3", K = 3, KAPPA = 2, STEPS = 25, BLOCK = 1, Curves = Pexit,
                View = Protograph, Focus = Plot],
            compare: KAPPA = [1, 2, 3],
        }
        "sparser-turns-later": "Fewer edges, later turn" {
            summary: "Sparser checks stay useful for longer, so P(t) falls further before it levels off.",
            figure: "Grosjean (2016), Fig. 4.3b",
            note: "The approximation counts t/κ blocks in a check, and the exact law the true ⌈t/κ⌉.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 45, TRIALS = 1000000,
                Plot = Growth, KAPPA = 2, Focus = Plot],
            compare: KAPPA = [1, 2, 3],
        }
        "sparser-floors-lower": "Fewer edges, lower floor" {
            summary: "The sparser codes fall more slowly, but go on falling after the base code has met its floor.",
            figure: "Grosjean (2016), Fig. 4.4",
            note: "The two blocks are our choice.",
            settings: [EPSILON = "1/3", K = 12, KAPPA = 2, STEPS = 60, BLOCK = "10,20", Plot = Time,
                Curves = Simulation, TRIALS = 100000, Focus = Plot],
            compare: KAPPA = [1, 2, 3],
        }
        "lower-rate-is-steeper": "Lower rate, steeper slope" {
            summary: "At rate 1/m a bit gains m − 1 checks a step, and α grows by that factor.",
            figure: "Grosjean (2016), Fig. 4.5a",
            note: "Equation (4.23) lacks the channel's own factor ε. The lines are the repaired lower bound. The rates are our choice.",
            settings: [EPSILON = "1/3", K = 3, M = 3, STEPS = 20, BLOCK = 1, Curves = Pexit,
                View = Protograph, Focus = Plot],
            compare: M = [2, 3, 4],
        }
        "lower-rate-stops-patterns": "Lower rate, rarer patterns" {
            summary: "Each further group of checks is another chance to break the pattern, so P(t) is raised to the power m − 1.",
            figure: "Grosjean (2016), Fig. 4.5b",
            note: "The rates are our choice.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 30, TRIALS = 1000000,
                Plot = Growth, M = 3, Focus = Plot],
            compare: M = [2, 3, 4],
        }
        "lower-rate-floors-lower": "Lower rate, lower floor" {
            summary: "More parity makes even k = 3 fall faster and further, though a floor remains.",
            figure: "Grosjean (2016), Fig. 4.6",
            note: "The three blocks and the rates are our choice.",
            settings: [EPSILON = "1/3", K = 3, M = 3, STEPS = 35, BLOCK = "5,15,25", Plot = Time,
                Curves = Simulation, TRIALS = 200000, Focus = Plot],
            compare: M = [2, 3, 4],
        }
        "memory-sets-a-floor": "Limited memory sets a floor" {
            summary: "A block gains no more checks once it is older than the memory. Until then the slope is that of the base code.",
            figure: "Grosjean (2016), Fig. 4.7a",
            note: "Memory is the largest lag here, so a check spans one block more. The thesis uses both readings. The memories are our choice.",
            settings: [EPSILON = "1/3", K = 3, MEMORY = 4, STEPS = 20, BLOCK = 1, Curves = Pexit,
                View = Protograph, Focus = Plot],
            compare: MEMORY = [4, 7, 10, "inf"],
        }
        "memory-ends-patterns": "Limited memory ends patterns" {
            summary: "A check forgets old erasures, so the chance of growing on stays below 1, and P(t) keeps falling.",
            figure: "Grosjean (2016), Fig. 4.7b",
            note: "In (4.30) the minimum belongs inside each factor. The memories are our choice.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 30, TRIALS = 1000000,
                Plot = Growth, MEMORY = 4, Focus = Plot],
            compare: MEMORY = [4, 7, 10, "inf"],
        }
        "memory-keeps-floor-level": "Short memory, level floor" {
            summary: "With memory 4 all blocks share one high floor. Without a limit it is lower, but rises from block to block. Memory 8 does best.",
            figure: "Grosjean (2016), Fig. 4.8",
            note: "The three blocks and the memories are our choice.",
            settings: [EPSILON = "1/3", K = 12, MEMORY = 4, STEPS = 60, BLOCK = "10,25,40",
                Plot = Time, Curves = Simulation, TRIALS = 100000, Focus = Plot],
            compare: MEMORY = [4, 8, "inf"],
        }
        "best-memory": "There is a best memory" {
            summary: "Too little memory leaves a bit few checks. Too much lets a growing erasure pattern take over. For k = 3 the floor is lowest near 6.",
            figure: "Grosjean (2016), Fig. 4.9",
            note: "The thesis's text says k = 12 and its caption k = 3. Its best memory of 6 fits only k = 3, which is shown, on the ordinary BEC.",
            settings: [EPSILON = "1/3", K = 3, MEMORY = 6, STEPS = 110, BLOCK = 10,
                Curves = Simulation, TRIALS = 40000, Focus = Plot],
            compare: MEMORY = [3, 4, 5, 6, 8, 10],
        }
        "choosing-the-memory": "Choosing the memory" {
            summary: "The floor against the memory. The best memory grows with k, much as the turning point does.",
            settings: [EPSILON = "1/3", K = 3, MEMORY = 6, STEPS = 80, BLOCK = "10:20",
                Plot = Final, TRIALS = 10000, Focus = Plot],
            compare: MEMORY = [2, 3, 4, 6, 8, 10, 14, 20],
            also: [[K = 6], [K = 12]],
        }
        "window-slides": "A sliding window" {
            summary: "The decoder works on the newest blocks alone, and gives up older bits. A window a few times the memory loses next to nothing.",
            settings: [EPSILON = 0.35, K = 8, MEMORY = 4, WINDOW = 5, STEPS = 30, BLOCK = 10,
                Curves = Simulation],
            compare: WINDOW = [3, 5, 10, "inf"],
        }
        "ten-thousand-steps": "Ten thousand steps" {
            summary: "With limited memory and a sliding window, a stream runs for as long as you like in the same space.",
            settings: [EPSILON = "1/3", K = 12, MEMORY = 8, WINDOW = 30, STEPS = 10000,
                Plot = Window, TRIALS = 100, Speed = Sixteenfold],
        }
    }
    topic "Termination" {
        "tail-lowers-the-floor": "A tail lowers the floor" {
            summary: "After 15 blocks of data, 10 blocks of zeros close the stream. The floor drops only with the very last of them.",
            figure: "Grosjean (2016), Fig. 5.5",
            note: "The tail is the memory’s 10 blocks, as in (5.5); the text says 11. Under More, the decoder can be told of the zeros at once.",
            settings: [K = 3, MEMORY = 10, Termination = Late, BLOCK = "1:5", Plot = Time,
                TRIALS = 200000, Focus = Plot, SEED = 10],
        }
        "tail-step-by-step": "The tail, step by step" {
            summary: "The newest blocks catch up during the tail, but the floor hardly moves until the closing checks reveal its zeros.",
            figure: "Grosjean (2016), Fig. 5.6",
            note: "Four of the times are shown.",
            settings: [K = 3, MEMORY = 10, Termination = Late, Plot = Block, TIMES = "15,20,24,25",
                TRIALS = 100000, Focus = Plot, SEED = 10],
            compare: K = [3, 6],
        }
        "tail-costs-rate": "Short runs cost rate" {
            summary: "The more often the stream is closed, the fewer errors remain, and the lower the rate. The table lists both.",
            figure: "Grosjean (2016), Fig. 5.7",
            note: "The mean is over all blocks of data. The lengths are our choice.",
            settings: [K = 3, MEMORY = 10, Termination = Late, Plot = Final, TRIALS = 100000,
                Focus = Plot, SEED = 10],
            compare: LENGTH = [2, 5, 10, 15, 20, 30, 40],
        }
        "long-tail-makes-you-wait": "A long tail makes you wait" {
            summary: "A longer memory ends lower, but gives up the steady gain that makes a code anytime.",
            figure: "Grosjean (2016), Fig. 5.8",
            settings: [K = 3, MEMORY = 5, Termination = Late, LENGTH = 5, BLOCK = "1:5",
                Plot = Time, TRIALS = 300000, Focus = Plot],
            compare: MEMORY = [5, 15],
        }
        "tail-in-noise": "The tail in noise" {
            summary: "On BI-AWGN too, the gain of termination comes at the very end.",
            figure: "Grosjean (2016), Fig. 5.9",
            note: "Four of the times are shown.",
            settings: [Channel = Awgn, K = 3, MEMORY = 10, Termination = Late, Plot = Block,
                TIMES = "15,20,24,25", TRIALS = 10000, Focus = Plot],
        }
        "long-tail-in-noise": "A long tail in noise" {
            summary: "The longer memory again ends lower.",
            figure: "Grosjean (2016), Fig. 5.10",
            settings: [Channel = Awgn, K = 3, MEMORY = 5, Termination = Late, LENGTH = 5,
                BLOCK = "1:5", Plot = Time, TRIALS = 20000, Focus = Plot],
            compare: MEMORY = [5, 15],
        }
    }
}
