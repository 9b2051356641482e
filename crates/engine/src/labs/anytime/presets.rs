//! The presets of the anytime lab.

use super::parameters::*;

presets! {
    topic "First steps" {
        "old-bits-heal": "Old bits heal over time" {
            summary: "The parity checks of every new block also cover all earlier blocks, so an erased bit gets another chance at each step.",
            settings: [],
        }
        "large-blocks": "Large blocks follow P-EXIT" {
            summary: "With 1000 bits per block, short cycles are too rare to matter. The simulation lies on the curve that protograph EXIT (P-EXIT) analysis predicts.",
            settings: [EPSILON = 0.4, K = 1000, STEPS = 24, BLOCK = 14, TRIALS = 1000],
        }
        "decoding-wave": "Decoding moves as a wave" {
            summary: "The first checks have a low degree, so decoding starts at block 1. Each decoded block then helps to decode the next.",
            settings: [EPSILON = 0.45, K = 100, STEPS = 30, BLOCK = 10, TRIALS = 5000,
                View = PexitByIteration],
        }
    }
    topic "Noise" {
        "beliefs-harden": "In noise, old bits grow reliable" {
            summary: "In Gaussian noise no bit is known for sure. Each step adds checks, so the LLRs of old bits grow and wrong decisions are corrected.",
            settings: [Channel = Awgn, SNR_DB = 2, SEED = 73, TRIALS = 5000],
        }
        "flipped-bits": "Flipped bits: the BSC" {
            summary: "All bits arrive with the same reliability, so only the parity checks can tell which were flipped.",
            settings: [Channel = Bsc, CROSSOVER = 0.06, K = 8, SEED = 2, TRIALS = 5000],
        }
        "floors-in-noise": "Error floors in noise" {
            summary: "With k = 6 the error rate levels off on BI-AWGN as it does on the BEC, though much lower.",
            figure: "Grosjean (2016), Fig. 3.21a",
            note: "The floor is too low for these settings to show. It appears for block 20 with 40 steps and 10 000 trials.",
            settings: [Channel = Awgn, K = 6, STEPS = 32, BLOCK = "1:20", Plot = Time,
                Curves = Simulation, TRIALS = 5000, Focus = Plot],
        }
        "longer-blocks-in-noise": "Longer blocks in noise" {
            summary: "With k = 24 every block follows P-EXIT as far down as the trials can show.",
            figure: "Grosjean (2016), Fig. 3.21b",
            note: "Five of the figure’s twenty blocks are shown.",
            settings: [Channel = Awgn, K = 24, STEPS = 26, BLOCK = "1,5,10,15,20", Plot = Time,
                TRIALS = 1500, Focus = Plot],
        }
    }
    topic "Families and decoders" {
        "all-families": "All families at rate 1/2" {
            summary: "Five codes of the same rate meet the same erasures. The dense Toeplitz code is best, but needs Gaussian elimination. The ordinary SC-RA code stops improving with delay.",
            settings: [EPSILON = "1/3", K = 12, STEPS = 40, BLOCK = 10, Curves = Simulation,
                Focus = Plot],
            compare: Family = [Ldpc, ScRa, OrdinaryRa, ScLdpc, Toeplitz],
        }
        "what-peeling-loses": "Peeling against ML decoding" {
            summary: "Peeling stops when no check has exactly one erased bit. Maximum-likelihood decoding also uses sums of checks, and has almost no error floor.",
            settings: [EPSILON = 0.38, K = 5, Decoder = MaximumLikelihood, STEPS = 24, BLOCK = 10,
                SEED = 23, Curves = Simulation],
            compare: Decoder = [Peeling, MaximumLikelihood],
        }
        "toeplitz-code": "A dense Toeplitz code" {
            summary: "Half of the matrix entries are ones, so peeling soon stalls for good. With maximum-likelihood decoding the erasure rate falls fast.",
            settings: [Family = Toeplitz, EPSILON = 0.35, K = 5, STEPS = 16, BLOCK = 5],
            compare: Decoder = [Peeling],
        }
        "repeat-accumulate-stream": "A repeat-accumulate stream" {
            summary: "In this spatially coupled repeat-accumulate (SC-RA) code each information bit is in four checks. The parity bits form a chain, so they can be recovered too.",
            settings: [Family = ScRa, LAMBDA = 0.4, K = 6, STEPS = 16, BLOCK = 5],
        }
        "sc-ra-against-rivals": "SC-RA against other coupled codes" {
            summary: "The erasure rate of anytime SC-RA falls faster than that of anytime SC-LDPC. The ordinary SC-RA code is best at short delays, and then levels off.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 5",
            note: "The paper’s recursion (10) averages the parity bits over the coupling offsets, which disagrees with the simulation. The corrected recursion is shown. The printed one, and a finite-length estimate, are under More.",
            settings: [Family = ScRa, LAMBDA = 0.1, EPSILON = 0.4, K = 40, STEPS = 45, BLOCK = 5,
                TRIALS = 5000, Focus = Plot],
            compare: Family = [ScRa, OrdinaryRa, ScLdpc],
        }
        "sc-ra-floors": "SC-RA: coupling and error floor" {
            summary: "Short or fast-decaying coupling gains quickly at first. Short cycles then cause an error floor that density evolution does not predict.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 6",
            note: "The paper’s text does not give its values of λ and γ; these are our choice.",
            settings: [Family = ScRa, LAMBDA = 0.1, EPSILON = 0.42, K = 16, STEPS = 50, BLOCK = 5,
                TRIALS = 10000, Focus = Plot],
            also: [[LAMBDA = 0.2, COUPLING = 20], [COUPLING = 10]],
        }
        "sc-ra-in-noise": "SC-RA in noise" {
            summary: "At 0.5 dB these codes are at their decoding threshold, and the error rate falls only slowly with delay. Try 1.5 dB.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 7",
            note: "The paper shows no floor above 10⁻⁵, but does not define its SNR, so that cannot be checked. Here the SNR is 1/σ². Equations (13) to (15) are corrected.",
            settings: [Family = ScRa, LAMBDA = 0.1, Channel = Awgn, SNR_DB = 0.5, K = 16,
                STEPS = 40, BLOCK = 5, TRIALS = 400, Focus = Plot],
            also: [[LAMBDA = 0.2, COUPLING = 20], [COUPLING = 10]],
        }
        "one-protograph-or-many": "One protograph, or many" {
            summary: "Averaged over random protographs, all blocks behave alike. In one fixed protograph each block differs, and improves in jumps.",
            figure: "Grosjean (2016), Fig. 3.22",
            note: "The thesis does not give its protograph; this one is drawn from the seed.",
            settings: [Family = ScLdpc, LAMBDA = 0.1, EPSILON = 0.42, K = 40, Ensemble = Fixed,
                STEPS = 45, BLOCK = "4,6,8", Plot = Time, Curves = Simulation, TRIALS = 3000,
                View = Protograph, Focus = Plot],
            compare: Ensemble = [Protographs, Fixed],
        }
        "sc-ldpc-floors": "SC-LDPC has floors too" {
            summary: "The node degrees of these codes do not grow with time. Yet with three bits per block both have an error floor, which is higher for later blocks.",
            figure: "Grosjean (2016), Fig. 3.23",
            note: "The blocks are our choice.",
            settings: [Family = ScLdpc, LAMBDA = 0.3, EPSILON = "1/3", K = 3,
                Ensemble = Protographs, STEPS = 60, BLOCK = "5,15", Plot = Time,
                Curves = Simulation, TRIALS = 30000, Focus = Plot],
            also: [[DV = 6, DC = 12, LAMBDA = 0.1]],
        }
        "equal-exponents": "Equal exponents, unequal floors" {
            summary: "Two SC-LDPC codes with λdᵥ = 2 reach their error floors long before the anytime LDPC code does.",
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
            summary: "At any time, the erasure probability falls exponentially with the age of a block. Near the decoding threshold the fall starts later.",
            figure: "Grosjean (2016), Fig. 3.10",
            settings: [EPSILON = 0.3, K = 12, STEPS = 80, Plot = Block, TIMES = "40,60,80",
                Curves = Pexit, View = PexitByTime, Focus = Plot],
            compare: EPSILON = [0.3, 0.495],
        }
        "near-threshold": "Close to the threshold" {
            summary: "As ε nears the threshold 1/2, more and more of the newest blocks stay undecoded before the exponential fall sets in.",
            figure: "Grosjean (2016), Fig. 3.11",
            note: "At exactly ε = 1/2 P-EXIT does not converge. That curve shows its state at the iteration limit.",
            settings: [EPSILON = 0.497, K = 12, STEPS = 40, Plot = Block, Curves = Pexit,
                View = PexitByTime, Focus = Plot],
            compare: EPSILON = [0.497, 0.498, 0.499, 0.5],
        }
        "anytime-capacity": "Rate against exponent" {
            summary: "The lower the rate, the faster errors can fall with delay. The exponent that some code reaches grows with the bits in a step, whereas that of this ensemble does not.",
            figure: "Grosjean (2016), equation (2.32)",
            note: "The equation counts delay in channel uses. Here it is counted in steps.",
            settings: [EPSILON = "1/3", K = 12, Plot = Capacity, Focus = Plot],
        }
        "anytime-exponent": "The anytime exponent is −log₂ ε" {
            summary: "Each step gives a bit one more check, which is useless with probability ε. So each step of delay multiplies the erasure probability by ε, which is a slope of α = −log₂ ε bits.",
            figure: "Grosjean (2016), Fig. 3.12",
            note: "Equation (3.34) lacks the channel's own factor ε. The lines show ε^(d+2), a lower bound with the same slope. The values of ε are our choice.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 30, BLOCK = 1, Curves = Pexit,
                View = PexitByTime, Focus = Plot],
            compare: EPSILON = [0.1, 0.2, 0.3, 0.4],
        }
        "older-checks-tell-more": "Older checks tell more" {
            summary: "An older check has fewer neighbours, so it gives a bit at least as much information as the next check does. The difference is never negative.",
            figure: "Grosjean (2016), Fig. 3.5",
            note: "This is the first half of the thesis’s Conjecture 3.1. Its figure shows every block.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = CheckGap, ROW = "10,15,30,35", BLOCK = "1,10",
                ITERATIONS = 20],
        }
        "gaps-of-a-short-stream": "Older checks, in a short stream" {
            summary: "After only 20 steps too, a check never gives a bit less information than the next check does.",
            figure: "Grosjean (2016), Fig. 3.5",
            note: "The checks are our choice.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 20, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = CheckGap, ROW = "5,10,15", BLOCK = "1,5", ITERATIONS = 20],
        }
        "older-blocks-tell-more": "Older blocks tell more" {
            summary: "An older block is in more checks, so it gives a check at least as much information as the next block does.",
            figure: "Grosjean (2016), Fig. 3.6",
            note: "This is the second half of Conjecture 3.1. The checks are our choice.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = BlockGap, ROW = "35,40", BLOCK = "3,8,23,28",
                ITERATIONS = 20],
        }
        "checks-settle": "Check-to-bit messages converge" {
            summary: "The decoding wave reaches the older checks first. No check can give more than 1 − ε bits of information, because its parity bit may be erased.",
            figure: "Grosjean (2016), Fig. 3.7a",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, ROW = "10,15,30,35", BLOCK = 3, ITERATIONS = 20],
        }
        "bits-settle": "Bit-to-check messages converge" {
            summary: "The information in a bit’s message starts at the channel’s 1 − ε, and rises to nearly 1.",
            figure: "Grosjean (2016), Fig. 3.7b",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = ToCheck, ROW = 40, BLOCK = "3,8,23,28", ITERATIONS = 20],
        }
        "checks-ripen": "Check messages against age" {
            summary: "After convergence, the information in a check’s message rises with the age of the check, towards 1 − ε.",
            figure: "Grosjean (2016), Fig. 3.8",
            note: "This is the first limit of the thesis’s Conjecture 3.2.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Along = Check, BLOCK = 3],
        }
        "bits-ripen": "Bit messages against age" {
            summary: "After convergence, the information in a block’s message rises with the age of the block, towards 1.",
            figure: "Grosjean (2016), Fig. 3.9",
            note: "The thesis shows check 15, whose blocks are all old. Check 40 is added to show the rise.",
            settings: [EPSILON = 0.3, K = 12, STEPS = 40, Plot = Messages, View = PexitByIteration,
                Focus = Plot, Message = ToCheck, Along = Block, ROW = "15,40"],
        }
    }
    topic "Short blocks" {
        "pattern-takes-over": "An erasure pattern takes over" {
            summary: "Once a few blocks stay erased, each new check has several unknown bits and recovers none. The decoding window then grows for good.",
            settings: [EPSILON = "1/3", K = 3, STEPS = 30, SEED = 8, Plot = Window, Speed = Double],
        }
        "floor-rises-with-time": "Short blocks: a rising floor" {
            summary: "With k = 3 the decoder can stall for good. The later a block is sent, the likelier that has happened, so its error floor is higher.",
            figure: "Grosjean (2016), Fig. 3.13",
            note: "The thesis averages 10⁶ trials.",
            settings: [EPSILON = "1/3", K = 3, STEPS = 50, BLOCK = "1:40", Plot = Time,
                Curves = Simulation, TRIALS = 100000, Focus = Plot],
        }
        "floor-falls-with-k": "Longer blocks lower the floor" {
            summary: "As k grows, block 20 follows P-EXIT further down before it reaches its error floor.",
            figure: "Grosjean (2016), Fig. 3.14",
            settings: [EPSILON = "1/3", K = 6, STEPS = 40, BLOCK = 20, TRIALS = 100000,
                Focus = Plot],
            compare: K = [3, 6, 9, 12, 24],
        }
        "one-in-a-trillion": "A floor of one in a trillion" {
            summary: "With k = 17 the erasure rate falls as P-EXIT does for ten decades, and then meets a floor near 10⁻¹². The rare sampler finds it by copying the runs that are close to failing.",
            settings: [EPSILON = "1/4", K = 17, STEPS = 44, BLOCK = 20, Sampler = Rare, PRECISION = 0.2, Focus = Plot],
        }
        "pattern-grows-on": "The point of no return" {
            summary: "The larger an erasure pattern is, the likelier the next step recovers none of it. After the turning point t* that probability stays above one half.",
            figure: "Grosjean (2016), Fig. 3.15",
            note: "Each step is simulated given that nothing was recovered before it. The exact formula is ours.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 30, Plot = GrowthStep,
                TRIALS = 20000, Focus = Plot],
            also: [[K = 6], [K = 4, EPSILON = "1/4"], [K = 8, EPSILON = "1/4"]],
        }
        "pattern-levels-off": "Some erasures are never recovered" {
            summary: "The probability that no erased bit has been recovered stops falling after the turning point. That level causes the error floor.",
            figure: "Grosjean (2016), Fig. 3.16",
            note: "The exact formula is ours.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 25, Plot = Growth,
                TRIALS = 5000000, Focus = Plot],
            also: [[K = 6], [K = 4, EPSILON = "1/4"], [K = 8, EPSILON = "1/4"]],
        }
        "pattern-by-erasure-rate": "Lasting erasure patterns and ε" {
            summary: "With k = 12, one more erasure per block raises the probability that nothing is ever recovered by orders of magnitude.",
            figure: "Grosjean (2016), Fig. 3.17",
            note: "The figure is drawn against k; compare k to see that. The values of k and ε are our choice.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 12, STEPS = 40, Plot = Growth,
                Curves = Pexit, Focus = Plot],
            compare: EPSILON = ["1/6", "1/4", "1/3", "5/12", "1/2"],
        }
        "window-law": "How wide the window gets" {
            summary: "The probability of a wide decoding window falls exponentially with its size. The formula from P-EXIT fits the static BEC best.",
            figure: "Grosjean (2016), Fig. 3.18",
            note: "Equation (3.50) is a cumulative distribution; its differences are shown.",
            settings: [EPSILON = "1/4", K = 20, STEPS = 30, Plot = WindowLaw, TRIALS = 20000,
                Focus = Plot],
            compare: Channel = [Bec, StaticBec],
            also: [[K = 24, EPSILON = "1/3"]],
        }
        "operating-range-by-formula": "The operating range, by formula" {
            summary: "While this probability stays low, small erasure patterns are soon recovered. Up to ε = 1/4 it stays low for some steps; at higher ε it rises at once.",
            figure: "Grosjean (2016), Fig. 3.19",
            note: "The values of ε are our choice.",
            settings: [Channel = StaticBec, EPSILON = "1/4", K = 12, STEPS = 40, Plot = GrowthStep,
                Curves = Pexit, Focus = Plot],
            compare: EPSILON = ["1/6", "1/4", "1/3", "1/2"],
        }
        "operating-range": "The operating range of k = 12" {
            summary: "At ε = 1/4 no error floor shows, and at 1/3 there is one. At 1/2 the code no longer protects block 40 at all.",
            figure: "Grosjean (2016), Fig. 3.20",
            note: "The thesis puts the floor at ε = 1/4 below 10⁻⁶. Plain trials give only a looser bound, and “Go lower” finds it at 8·10⁻⁹.",
            settings: [EPSILON = "1/3", K = 12, STEPS = 56, BLOCK = "40,42", Plot = Time,
                Curves = Simulation, TRIALS = 50000, Focus = Plot],
            compare: EPSILON = ["1/4", "1/3", "1/2"],
        }
        "without-short-cycles": "What 4-cycles cost" {
            summary: "Avoiding 4-cycles among the newest k blocks lowers the error floor by a third at best, and for k = 13 not at all. Erasure patterns grow without them too.",
            settings: [EPSILON = "1/3", K = 7, STEPS = 50, BLOCK = 20, Curves = Simulation,
                TRIALS = 1000000, Focus = Plot],
            compare: Lifting = [Random, NoFourCycles],
            also: [[MEMORY = 6], [K = 13]],
        }
    }
    topic "Variants" {
        "denser-is-steeper": "More edges, steeper slope" {
            summary: "With θ parallel edges a bit gains θ checks per step, so the anytime exponent α is θ times as large.",
            figure: "Grosjean (2016), Fig. 4.1a",
            note: "Equation (4.4) lacks the channel’s own factor ε. The lines show the corrected lower bound.",
            settings: [EPSILON = "1/3", K = 3, THETA = 2, STEPS = 20, BLOCK = 1, Curves = Pexit,
                View = Protograph, Focus = Plot],
            compare: THETA = [1, 2, 3],
        }
        "denser-turns-sooner": "More edges, earlier stall" {
            summary: "With θ parallel edges a check meets θ times as many erasures, so an erasure pattern becomes permanent sooner.",
            figure: "Grosjean (2016), Fig. 4.1b",
            note: "The thesis plots P(t), but its first factor (3.46) fails for θ > 1: at k = 3 the true P(t) is 0. The factors P(t|t−1) are shown here, and P(t) for k = 12 in the next preset.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, THETA = 2, STEPS = 20,
                Plot = GrowthStep, Focus = Plot],
            compare: THETA = [1, 2, 3],
        }
        "denser-stalls-oftener": "More edges, likelier stall" {
            summary: "P(t) levels off at the chance that a stream never recovers a bit. Parallel edges raise that level by many orders of magnitude.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 12, THETA = 2, STEPS = 20,
                Plot = Growth, Sampler = Rare, TRIALS = 400, Focus = Plot],
            compare: THETA = [1, 2, 3],
        }
        "denser-floors-higher": "More edges, higher floor" {
            summary: "With k = 12 the denser codes start lower and fall faster, but their short cycles raise the error floor.",
            figure: "Grosjean (2016), Fig. 4.2",
            note: "The four blocks are our choice.",
            settings: [EPSILON = 0.25, K = 12, THETA = 2, STEPS = 45, BLOCK = "5,15,25,35",
                Plot = Time, Curves = Simulation, TRIALS = 50000, Focus = Plot],
            compare: THETA = [1, 2, 3],
        }
        "sparser-is-flatter": "Fewer edges, flatter slope" {
            summary: "A bit gains a check only in every κ-th step, so the curve is a staircase and the anytime exponent α is divided by κ.",
            figure: "Grosjean (2016), Fig. 4.3a",
            note: "Equation (4.14) lacks the channel’s own factor ε. The lines show the corrected lower bound.",
            settings: [EPSILON = "1/3", K = 3, KAPPA = 2, STEPS = 25, BLOCK = 1, Curves = Pexit,
                View = Protograph, Focus = Plot],
            compare: KAPPA = [1, 2, 3],
        }
        "sparser-turns-later": "Fewer edges, later stall" {
            summary: "Sparser checks stay useful for longer, so the probability that nothing is recovered falls further before it levels off.",
            figure: "Grosjean (2016), Fig. 4.3b",
            note: "The approximation counts t/κ blocks in a check, and the exact formula the true ⌈t/κ⌉.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 45, TRIALS = 4000000,
                Plot = Growth, KAPPA = 2, Focus = Plot],
            compare: KAPPA = [1, 2, 3],
        }
        "sparser-floors-lower": "Fewer edges, lower floor" {
            summary: "The erasure rate of the sparser codes falls more slowly, but keeps falling after the base code has reached its floor.",
            figure: "Grosjean (2016), Fig. 4.4",
            note: "The two blocks are our choice.",
            settings: [EPSILON = "1/3", K = 12, KAPPA = 2, STEPS = 60, BLOCK = "10,20", Plot = Time,
                Curves = Simulation, TRIALS = 100000, Focus = Plot],
            compare: KAPPA = [1, 2, 3],
        }
        "lower-rate-is-steeper": "Lower rate, steeper slope" {
            summary: "At rate 1/m a bit gains m − 1 checks per step, and the anytime exponent α grows by that factor.",
            figure: "Grosjean (2016), Fig. 4.5a",
            note: "Equation (4.23) lacks the channel’s own factor ε. The lines show the corrected lower bound. The rates are our choice.",
            settings: [EPSILON = "1/3", K = 3, M = 3, STEPS = 20, BLOCK = 1, Curves = Pexit,
                View = Protograph, Focus = Plot],
            compare: M = [2, 3, 4],
        }
        "lower-rate-stops-patterns": "Lower rate, rarer stalls" {
            summary: "Each further group of checks is another chance to recover a bit, so the probability of no recovery is raised to the power m − 1.",
            figure: "Grosjean (2016), Fig. 4.5b",
            note: "The rates are our choice.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 30, TRIALS = 1000000,
                Plot = Growth, M = 3, Focus = Plot],
            compare: M = [2, 3, 4],
        }
        "lower-rate-floors-lower": "Lower rate, lower floor" {
            summary: "With more parity bits the erasure rate falls faster and further even for k = 3, though an error floor remains.",
            figure: "Grosjean (2016), Fig. 4.6",
            note: "The three blocks and the rates are our choice.",
            settings: [EPSILON = "1/3", K = 3, M = 3, STEPS = 35, BLOCK = "5,15,25", Plot = Time,
                Curves = Simulation, TRIALS = 200000, Focus = Plot],
            compare: M = [2, 3, 4],
        }
        "memory-sets-a-floor": "Limited memory sets a floor" {
            summary: "A block gains no more checks once it is older than the memory. Until then the slope is the same as with infinite memory.",
            figure: "Grosjean (2016), Fig. 4.7a",
            note: "Here the memory counts the earlier blocks in a check, so a check spans one block more. The thesis uses both readings. The memories are our choice.",
            settings: [EPSILON = "1/3", K = 3, MEMORY = 4, STEPS = 20, BLOCK = 1, Curves = Pexit,
                View = Protograph, Focus = Plot],
            compare: MEMORY = [4, 7, 10, "inf"],
        }
        "memory-ends-patterns": "Limited memory ends stalls" {
            summary: "New checks leave out old erasures, so every step has some chance of a recovery, and the probability of none keeps falling.",
            figure: "Grosjean (2016), Fig. 4.7b",
            note: "In (4.30) the minimum belongs inside each factor. The memories are our choice.",
            settings: [Channel = StaticBec, EPSILON = "1/3", K = 3, STEPS = 30, TRIALS = 1000000,
                Plot = Growth, MEMORY = 4, Focus = Plot],
            compare: MEMORY = [4, 7, 10, "inf"],
        }
        "memory-keeps-floor-level": "Short memory, level floor" {
            summary: "With memory 4 all blocks have the same high error floor. With infinite memory it is lower, but rises from block to block. Memory 8 does best.",
            figure: "Grosjean (2016), Fig. 4.8",
            note: "The three blocks and the memories are our choice.",
            settings: [EPSILON = "1/3", K = 12, MEMORY = 4, STEPS = 60, BLOCK = "10,25,40",
                Plot = Time, Curves = Simulation, TRIALS = 100000, Focus = Plot],
            compare: MEMORY = [4, 8, "inf"],
        }
        "best-memory": "There is a best memory" {
            summary: "Too little memory leaves a bit few checks. Too much lets a growing erasure pattern stall the decoder. For k = 3 the error floor is lowest near memory 6.",
            figure: "Grosjean (2016), Fig. 4.9",
            note: "The thesis’s text says k = 12 and the ordinary BEC; its caption says k = 3 and the static BEC. Here k = 3, on the ordinary BEC. On the static BEC memory 8 ends lower than 6 but falls more slowly, as the thesis says.",
            settings: [EPSILON = "1/3", K = 3, MEMORY = 6, STEPS = 110, BLOCK = 10,
                Curves = Simulation, TRIALS = 40000, Focus = Plot],
            compare: MEMORY = [3, 4, 5, 6, 8, 10],
        }
        "choosing-the-memory": "Choosing the memory" {
            summary: "The error floor is plotted against the memory. The best memory grows with the block length k.",
            settings: [EPSILON = "1/3", K = 3, MEMORY = 6, STEPS = 80, BLOCK = "10:20",
                Plot = Final, TRIALS = 10000, Focus = Plot],
            compare: MEMORY = [2, 3, 4, 6, 8, 10, 14, 20],
            also: [[K = 6], [K = 12]],
        }
        "window-slides": "A sliding window" {
            summary: "The decoder works only on the newest blocks, and gives up older bits. A window a few times as long as the memory loses almost nothing.",
            settings: [EPSILON = 0.35, K = 8, MEMORY = 4, WINDOW = 5, STEPS = 30, BLOCK = 10,
                Curves = Simulation],
            compare: WINDOW = [3, 5, 10, "inf"],
        }
        "ten-thousand-steps": "Ten thousand steps" {
            summary: "With finite memory and a sliding window, the encoder and the decoder need no more storage however long the stream runs.",
            settings: [EPSILON = "1/3", K = 12, MEMORY = 8, WINDOW = 30, STEPS = 10000,
                Plot = Window, TRIALS = 100, Speed = Sixteenfold],
        }
    }
    topic "Termination" {
        "tail-lowers-the-floor": "A tail lowers the floor" {
            summary: "After 15 data blocks, a tail of 10 all-zero blocks terminates the stream. The error floor drops only with the very last of them.",
            figure: "Grosjean (2016), Fig. 5.5",
            note: "The tail is as long as the memory, as in (5.5); the thesis’s text says 11 blocks. Under More, the decoder can be told of the zeros in advance.",
            settings: [K = 3, MEMORY = 10, Termination = Late, BLOCK = "1:5", Plot = Time,
                TRIALS = 200000, Focus = Plot, SEED = 10],
        }
        "tail-step-by-step": "The tail, step by step" {
            summary: "The newest blocks catch up during the tail, but the error floor hardly moves until the decoder learns that the tail is all zeros.",
            figure: "Grosjean (2016), Fig. 5.6",
            note: "Four of the figure’s times are shown.",
            settings: [K = 3, MEMORY = 10, Termination = Late, Plot = Block, TIMES = "15,20,24,25",
                TRIALS = 100000, Focus = Plot, SEED = 10],
            compare: K = [3, 6],
        }
        "tail-costs-rate": "Termination costs rate" {
            summary: "The sooner the stream is terminated, the fewer erasures remain, and the lower the code rate is. The table lists both.",
            figure: "Grosjean (2016), Fig. 5.7",
            note: "The mean is over all data blocks. The lengths are our choice.",
            settings: [K = 3, MEMORY = 10, Termination = Late, Plot = Final, TRIALS = 100000,
                Focus = Plot, SEED = 10],
            compare: LENGTH = [2, 5, 10, 15, 20, 30, 40],
        }
        "long-tail-makes-you-wait": "A long tail makes you wait" {
            summary: "A longer memory ends at a lower erasure rate. But the gain comes at the end of the tail, not steadily with delay as in an anytime code.",
            figure: "Grosjean (2016), Fig. 5.8",
            settings: [K = 3, MEMORY = 5, Termination = Late, LENGTH = 5, BLOCK = "1:5",
                Plot = Time, TRIALS = 300000, Focus = Plot],
            compare: MEMORY = [5, 15],
        }
        "tail-in-noise": "The tail in noise" {
            summary: "On BI-AWGN too, the gain from termination comes in the very last step.",
            figure: "Grosjean (2016), Fig. 5.9",
            note: "Four of the figure’s times are shown.",
            settings: [Channel = Awgn, K = 3, MEMORY = 10, Termination = Late, Plot = Block,
                TIMES = "15,20,24,25", TRIALS = 10000, Focus = Plot],
        }
        "long-tail-in-noise": "A long tail in noise" {
            summary: "On BI-AWGN, as on the BEC, a longer memory and tail end at a lower error rate.",
            figure: "Grosjean (2016), Fig. 5.10",
            settings: [Channel = Awgn, K = 3, MEMORY = 5, Termination = Late, LENGTH = 5,
                BLOCK = "1:5", Plot = Time, TRIALS = 20000, Focus = Plot],
            compare: MEMORY = [5, 15],
        }
    }
    topic "Your own code and link" {
        "rate-two-thirds": "A protograph of rate 2/3" {
            summary: "Two groups of information bits share one group of checks. The exponent is that of rate 1/2, but the threshold falls from 1/2 to 1/3. Edit the matrices to make a code of your own.",
            settings: [Family = Protograph, LAGS = "1,1", K = 8, EPSILON = 0.2, STEPS = 20,
                BLOCK = 8, TRIALS = 100000, View = Protograph],
            also: [[Family = Ldpc]],
        }
        "two-lost-steps": "Two lost steps are too many" {
            summary: "Each step is one packet. Once two are lost, every later check of the anytime LDPC code has one unknown bit from each, so it never recovers. The Toeplitz code, the SC-RA code and the ideal block code do.",
            settings: [K = 8, EPSILON = 0.1, PACKET = "inf", STEPS = 24, BLOCK = 8, Baseline = All,
                TRIALS = 10000, SEED = 31, Focus = Plot],
            also: [[Family = Toeplitz], [Family = ScRa]],
        }
        "interleaver-costs-delay": "An interleaver buys safety with delay" {
            summary: "Spread over several steps, a lost packet costs each block only a part of its bits, which the code can mend. But no block arrives before its last bit has been sent.",
            settings: [K = 8, EPSILON = 0.1, PACKET = "inf", STEPS = 30, BLOCK = 10, Focus = Plot],
            compare: INTERLEAVE = [1, 4, 8],
        }
        "trace-against-model": "A trace against its model" {
            summary: "The model has the trace’s loss rate and mean burst, but not its rare long outages, and those set the error floor. This trace is synthetic; load one of your own.",
            settings: [Channel = Trace, K = 8, PACKET = 8, MEMORY = 4, Family = Toeplitz, STEPS = 24,
                BLOCK = 10, Focus = Plot],
            also: [[Channel = Bec, EPSILON = 0.07, BURST = 1.5]],
        }
    }
}
