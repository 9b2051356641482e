//! The presets of the memory lab.

use super::parameters::*;

presets! {
    topic "Markov sources" {
        "picture-heals": "A picture heals" {
            summary: "Neighbouring pixels mostly agree. A decoder that knows this mends a frame on which the plain one fails.",
            settings: [STAGE_DB = 0, SNR_DB = "-1.5:0.5:1.5", FRAME_ERRORS = 20, TRIALS = 100],
            compare: Prior = [Plain],
        }
        "less-entropy-more-gain": "Less entropy, more gain" {
            summary: "The more often the source repeats itself, the further Dec-1 moves the curve. The plain decoder gains nothing.",
            figure: "Islam (2022), Fig. 3.5",
            note: "Dec-2 lies within error of Dec-1. The limits are those of p = 0.9.",
            settings: [ITERATIONS = 10, FRAME_ERRORS = 30, TRIALS = 150, Focus = Plot],
            also: [[Prior = Plain], [Prior = Plain, P = 0.5], [P = 0.6], [P = 0.7],
                [Source = Order2], [Prior = Dec2]],
        }
        "turbo-source": "A trellis for the source" {
            summary: "BCJR hears the whole frame in each pass, and wins by far at a low SNR.",
            figure: "Islam (2022), Fig. 3.6",
            note: "The thesis finds Dec-Ser better at a low SNR, and flatter than Dec-1. The slope depends on whether the checks keep their messages between rounds, which it does not say. Here they do.",
            settings: [Prior = Serial, STAGE_DB = -1.25, FRAME_ERRORS = 30, TRIALS = 150,
                Focus = Plot],
            also: [[Prior = Plain], [Prior = Dec1], [Prior = Dec2], [Prior = Dec1, P = 0.6],
                [Prior = Dec1, P = 0.7], [Prior = Dec1, Source = Order2]],
        }
        "trellis-and-graph": "Trellis and graph take turns" {
            summary: "The graph tells the trellis what channel and checks say of each bit. The trellis answers with what all other bits say.",
            figure: "Islam (2022), Figs. 3.3 and 3.4",
            note: "The checks keep their messages from round to round.",
            settings: [Prior = Serial, View = Exchange, SNR_DB = "-2:0.5:0", STAGE_DB = -1,
                FRAME_ERRORS = 20, TRIALS = 100],
            compare: Prior = [Dec1],
        }
        "links-both-ways": "Links in both directions" {
            summary: "If each bit also hears from the next, plain message passing comes close to BCJR.",
            figure: "Islam (2022), section 3.6",
            note: "The thesis proposes this, and does not build it.",
            settings: [Prior = BothWays, SNR_DB = "-2.5:0.5:0", View = Llrs, STAGE_DB = -1,
                FRAME_ERRORS = 30, TRIALS = 150],
            compare: Prior = [Dec1, Serial],
        }
        "three-parts-of-an-llr": "The three parts of an LLR" {
            summary: "Each belief is what the channel says, plus what the checks say, plus what the source says.",
            figure: "Islam (2022), equation (2.18)",
            note: "Algorithm 2 decides on the messages of the iteration before; these decide on the new ones.",
            settings: [Ensemble = Example, View = Llrs, SNR_DB = "-4:1:6", TRIALS = 20000,
                FRAME_ERRORS = 200, STAGE_DB = -1, FRAME = 2],
            compare: Prior = [Plain],
        }
        "two-rules-for-a-prior": "Two rules for a prior" {
            summary: "No neighbour, however sure, says more than ln p/(1 − p). Dec-2 overrates one that is unsure.",
            figure: "Islam (2022), equations (3.3) and (3.12)",
            settings: [Plot = Priors, View = Llrs, Prior = Dec2, Focus = Plot],
        }
        "jensen-is-biased": "Dec-2 is biased" {
            summary: "For an asymmetric source, Dec-2 leans to 0 even when the neighbour says nothing.",
            settings: [Plot = Priors, Source = Order1, View = Llrs, Prior = Dec2, Focus = Plot],
        }
        "source-of-order-two": "A source of order 2" {
            summary: "The next bit depends on the last two. Dec-1 takes those for independent, and BCJR does not.",
            figure: "Islam (2022), equation (3.6)",
            note: "The thesis leaves the probability of a state open; it is the product of its bits’.",
            settings: [Source = Order2, Picture = Source, SNR_DB = "-1.5:0.5:1.5",
                FRAME_ERRORS = 20, TRIALS = 100, STAGE_DB = 0.25],
            compare: Prior = [Serial, Plain],
        }
        "viterbi-step-by-step": "Viterbi, step by step" {
            summary: "Only the best path into each state survives. A short run of odd values is taken for noise.",
            figure: "Islam (2022), Algorithm 1",
            note: "The metrics start at ln π and add logarithms.",
            settings: [View = Viterbi, Plot = Priors, STAGE_DB = 0, FRAME = 4],
        }
        "bcjr-step-by-step": "BCJR, step by step" {
            summary: "One pass gathers the past and one the future. Their product is the probability of each state.",
            figure: "Islam (2022), equations (2.50) to (2.55)",
            note: "The backward pass starts uniform, not at the stationary distribution.",
            settings: [View = Bcjr, Plot = Priors, STAGE_DB = 0, FRAME = 4],
        }
        "hidden-markov-model": "A hidden Markov model" {
            summary: "State 0 is never left. The likeliest path need not pass through the likeliest state of each step.",
            figure: "Islam (2022), equations (2.2) and (2.9)",
            note: "The start and what is seen are our choice.",
            settings: [Plot = States, View = Viterbi],
        }
    }
    topic "Code design" {
        "drag-the-degrees": "Drag the degrees" {
            summary: "The source widens the tunnel. Drag the bars to narrow it evenly, or let the optimiser do so.",
            figure: "Islam (2022), Table 4.1",
            note: "The rate is the printed 0.5098. The printed threshold of 0.47 dB comes from (4.7) and (4.8), which are corrected here, and is not reproduced.",
            settings: [System = Design, Ensemble = TableQs1, Plot = Tunnel, AT_DB = -0.7,
                Axis = Ebn0],
        }
        "two-horns": "A prior has two horns" {
            summary: "A sure neighbour gives nearly the largest prior. Whenever the source has changed, that prior is wrong.",
            figure: "Islam (2022), Fig. 4.1",
            note: "The thesis lets neighbours always agree, which flatters the threshold by about 1 dB at p = 0.9.",
            settings: [System = Design, P = 0.7, Ensemble = TableQs4, Plot = Horns, STAGE_DB = 0.6,
                Focus = Plot],
        }
        "optimised-degrees": "Optimised degrees" {
            summary: "With more memory in the source, the same checks and rate bear more noise.",
            figure: "Islam (2022), Algorithm 4",
            note: "Five linear programs take the place of its quadratic one.",
            settings: [System = Design, Ensemble = Eq4_11, Plot = Optimum, Focus = Plot],
            compare: P = [0.7],
        }
        "zigzag-peg": "Zigzag PEG" {
            summary: "The parity columns come first, and form a staircase. Each further edge goes to a most distant check.",
            figure: "Islam (2022), Algorithm 3",
            note: "The parity part is lower triangular.",
            settings: [System = Design, View = Growth, Plot = Tunnel, AT_DB = 0.25],
        }
        "designed-against-standard": "Designed against standard" {
            summary: "The codes that were made for the source start later than the standard one. That for p = 0.9 then falls faster, and catches up.",
            figure: "Islam (2022), Fig. 4.2",
            note: "The thesis claims a later start and a steeper curve, not a gain.",
            settings: [System = Design, Ensemble = TableQs1, Axis = Ebn0, SNR_DB = "-0.5:0.5:2",
                FRAME_ERRORS = 30, TRIALS = 150, Focus = Plot],
            compare: ITERATIONS = [10],
            also: [[Ensemble = Eq4_11], [Ensemble = TableQs4, P = 0.7], [Ensemble = Eq4_11, P = 0.7]],
        }
        "neighbours-apart": "Neighbours kept apart" {
            summary: "H2 keeps neighbouring source bits out of each other’s checks. It makes no visible difference.",
            figure: "Islam (2022), Fig. 4.3",
            note: "No gain over (3.13) is resolved.",
            settings: [System = Design, Ensemble = TableQs1, Axis = Ebn0, SNR_DB = "-0.5:0.5:2",
                FRAME_ERRORS = 30, TRIALS = 150, Focus = Plot],
            compare: ITERATIONS = [10],
            also: [[Variant = H2], [Ensemble = Eq3_13]],
        }
    }
    topic "Impulse noise" {
        "bursts-converge": "The bursts come into focus" {
            summary: "The decoder’s decisions show the noise, and the noise shows the bursts. The threshold cannot use their length.",
            settings: [System = Impulse, GAMMA = 0.3, SNR_DB = "1:1:5", STAGE_DB = 2.5,
                FRAME_ERRORS = 20, TRIALS = 100],
            compare: Estimator = [Weighted, Threshold],
        }
        "trace-of-impulses": "A trace of impulses" {
            summary: "Half of the time is spent in bursts, each about ten values long.",
            figure: "Islam (2022), Fig. 5.3",
            note: "D is the mean of a geometric length.",
            settings: [System = Impulse, SHARE = 0.5, GAMMA = 0.1, Plot = Trace, STAGE_DB = 8,
                Focus = Plot],
        }
        "heavy-tails": "Heavy tails" {
            summary: "Beyond the threshold, a value is far likelier to be an impulse.",
            figure: "Islam (2022), Fig. 5.4",
            note: "The weights are 1 − A and A; (5.10) has a wrong sign.",
            settings: [System = Impulse, GAMMA = 0.2, BURST = 2, Plot = Density, STAGE_DB = 3.5,
                Focus = Plot],
        }
        "large-is-weak": "A large value is a weak one" {
            summary: "Far from both symbols, a value is taken for an impulse, and says next to nothing.",
            figure: "Islam (2022), equations (5.17) to (5.19)",
            note: "Equation (5.17) lacks its logarithm.",
            settings: [System = Impulse, Estimator = Weighted, Plot = Llr, AT_DB = 3, Focus = Plot],
        }
        "short-bursts": "Short bursts" {
            summary: "With little memory, the soft weights beat both hard decisions on the state.",
            figure: "Islam (2022), Fig. 5.6",
            note: "D = 2 is not memoryless, as the thesis calls it. At Γ = 100 the noise is all but Gaussian.",
            settings: [System = Impulse, BURST = 2, SNR_DB = "1:1:8", STAGE_DB = 3,
                FRAME_ERRORS = 20, TRIALS = 60, Focus = Plot],
            compare: GAMMA = [0.001, 0.1, 100],
            also: [[Estimator = Weighted], [Estimator = Threshold]],
        }
        "medium-bursts": "Bursts of six" {
            summary: "The longer the bursts, the more there is for the Viterbi algorithm to find.",
            figure: "Islam (2022), Fig. 5.7",
            note: "The impulses scale with the background, as (5.7) has it.",
            settings: [System = Impulse, BURST = 6, SNR_DB = "1:1:8", STAGE_DB = 3,
                FRAME_ERRORS = 20, TRIALS = 80, Focus = Plot],
            compare: GAMMA = [0.001, 0.1],
            also: [[Estimator = Weighted], [Estimator = Threshold]],
        }
        "long-bursts": "Long bursts" {
            summary: "Viterbi now wins. All receivers meet a floor, where a burst covers a run of parity bits.",
            figure: "Islam (2022), Fig. 5.8",
            settings: [System = Impulse, SNR_DB = "1:1:8", STAGE_DB = 3, FRAME_ERRORS = 20,
                TRIALS = 80, Focus = Plot],
            compare: GAMMA = [0.001, 0.1],
            also: [[Estimator = Weighted], [Estimator = Threshold]],
        }
        "viterbi-by-burst-length": "Viterbi by burst length" {
            summary: "Longer bursts are easier to find, and harder to bear.",
            figure: "Islam (2022), Fig. 5.9",
            note: "That it worsens with D is not resolved at this number of frames.",
            settings: [System = Impulse, GAMMA = 0.001, SNR_DB = "1:0.5:4", STAGE_DB = 2.5,
                FRAME_ERRORS = 30, TRIALS = 200, Focus = Plot],
            compare: BURST = [2, 6],
        }
        "larger-term-suffices": "The larger term suffices" {
            summary: "Keeping the larger term of each sum costs next to nothing.",
            figure: "Islam (2022), Fig. 5.10",
            settings: [System = Impulse, Estimator = Weighted, BURST = 2, SNR_DB = "1:0.5:4",
                STAGE_DB = 3, FRAME_ERRORS = 30, TRIALS = 150, Focus = Plot],
            compare: GAMMA = [0.001, 0.1],
            also: [[Estimator = Approximate]],
        }
        "from-unaware-to-genie": "From unaware to genie" {
            summary: "The one-step shortcut breaks up inside bursts. Soft state estimates come close to knowing the states.",
            figure: "Islam (2022), equation (5.23)",
            settings: [System = Impulse, SNR_DB = "1:1:5", STAGE_DB = 3, FRAME_ERRORS = 20,
                TRIALS = 100, Focus = Plot],
            compare: Estimator = [OneStep, Threshold, ForwardBackward, Genie, Unaware],
        }
        "interleaver-lifts-the-floor": "An interleaver ends the floor" {
            summary: "Spread over the frame, a burst no longer covers neighbouring parity bits.",
            settings: [System = Impulse, Estimator = Weighted, SNR_DB = "2:1:6", STAGE_DB = 3,
                FRAME_ERRORS = 30, TRIALS = 600, Focus = Plot],
            compare: Interleaver = [On],
        }
    }
    topic "Interference" {
        "clusters-collapse": "Four clusters become two" {
            summary: "The decoder’s decisions cancel the echoes. That makes better decisions, which cancel better.",
            settings: [System = Interference, SNR_DB = "0.5:0.5:3", STAGE_DB = 2.25,
                FRAME_ERRORS = 20, TRIALS = 100],
            compare: Equaliser = [Serial, NoIsi],
        }
        "one-error-breeds-more": "One error breeds more" {
            summary: "A wrong decision doubles the echo that it should cancel. Click a sample to make one.",
            figure: "Islam (2022), equation (6.1)",
            settings: [System = Interference, Equaliser = Serial, TAPS = "1,0.9", STAGE_DB = 12,
                SLIPS = 1, T = 0, EVENT = 0, SNR_DB = "0:1:5", FRAME_ERRORS = 20, TRIALS = 100],
            compare: Equaliser = [Turbo],
        }
        "joint-beats-serial": "Joint beats serial" {
            summary: "Equalising inside the decoder’s loop gains on doing it once before.",
            figure: "Islam (2022), Fig. 6.6",
            note: "Not resolved: that equalising first is slightly better. Its first pass uses the signs of the received values.",
            settings: [System = Interference, SNR_DB = "0.5:0.25:3", STAGE_DB = 2.25,
                FRAME_ERRORS = 30, TRIALS = 200, Focus = Plot],
            compare: Equaliser = [DecodeFirst, Serial, NoIsi],
        }
        "other-equalisers": "Other equalisers" {
            summary: "BCJR collects the echo’s energy, which the others throw away.",
            figure: "Islam (2022), Figs. 6.1 to 6.4",
            note: "The thesis describes these, and does not simulate them. Precoding loses much to its modulo at so low an SNR, although its greater power is not charged. All points share their noise, so the flat end of the BCJR curve is one bad frame.",
            settings: [System = Interference, SNR_DB = "0:0.5:3", STAGE_DB = 2.25,
                FRAME_ERRORS = 20, TRIALS = 100, Focus = Plot],
            compare: Equaliser = [Serial, Turbo, Mmse, ZeroForcing, Precoding, NoIsi],
        }
        "errors-against-work": "Errors against work" {
            summary: "A pass over the trellis costs more than an iteration, and is worth it.",
            settings: [System = Interference, Plot = Work, AT_DB = 2, TRIALS = 200, Focus = Plot],
            compare: Equaliser = [Serial, Turbo, Mmse],
        }
    }
}
