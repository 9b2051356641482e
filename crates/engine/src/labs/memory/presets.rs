//! The presets of the memory lab.

use super::parameters::*;

presets! {
    topic "Markov sources" {
        "picture-heals": "A source prior repairs a picture" {
            summary: "Neighbouring pixels mostly agree. A decoder that uses this as a priori information corrects a frame on which the ordinary decoder fails.",
            settings: [STAGE_DB = 0, SNR_DB = "-1.5:0.5:1.5", FRAME_ERRORS = 50, TRIALS = 300],
            compare: Prior = [Plain],
        }
        "less-entropy-more-gain": "Less entropy, more gain" {
            summary: "The more often the source repeats a bit, the more its prior lowers the BER. A decoder with no prior gains nothing.",
            figure: "Islam (2022), Fig. 3.5",
            note: "The exact and the approximate prior agree within their intervals. The limits are those for p = 0.9.",
            settings: [ITERATIONS = 10, FRAME_ERRORS = 200, TRIALS = 300, SNR_DB = "-1:0.5:2",
                Focus = Plot],
            also: [[Prior = Plain], [Prior = Plain, P = 0.5], [P = 0.6], [P = 0.7],
                [Source = Order2], [Prior = Dec2]],
        }
        "turbo-source": "BCJR on the source’s trellis" {
            summary: "BCJR uses the whole frame for the prior of each bit, and is by far the best at a low SNR.",
            figure: "Islam (2022), Fig. 3.6",
            note: "The thesis also finds its curve flatter than that of Dec-1. That depends on whether the checks keep their messages between rounds, which it does not say. Here they do.",
            settings: [Prior = Serial, STAGE_DB = -1.25, FRAME_ERRORS = 60, TRIALS = 200,
                Focus = Plot],
            also: [[Prior = Plain], [Prior = Dec1], [Prior = Dec2], [Prior = Dec1, P = 0.6],
                [Prior = Dec1, P = 0.7], [Prior = Dec1, Source = Order2]],
        }
        "trellis-and-graph": "Turbo decoding of source and code" {
            summary: "The LDPC decoder and the BCJR algorithm take turns. Each passes its extrinsic LLRs to the other as a priori information.",
            figure: "Islam (2022), Figs. 3.3 and 3.4",
            note: "The checks keep their messages from round to round.",
            settings: [Prior = Serial, View = Exchange, SNR_DB = "-2:0.5:0", STAGE_DB = -1,
                FRAME_ERRORS = 100, TRIALS = 400],
            compare: Prior = [Dec1],
        }
        "links-both-ways": "A prior from both neighbours" {
            summary: "If each bit also gets a message from the next bit, message passing comes close to BCJR.",
            figure: "Islam (2022), section 3.6",
            note: "The thesis proposes this decoder, but does not simulate it.",
            settings: [Prior = BothWays, SNR_DB = "-2.5:0.5:0", View = Llrs, STAGE_DB = -1,
                FRAME_ERRORS = 150, TRIALS = 400],
            compare: Prior = [Dec1, Serial],
        }
        "three-parts-of-an-llr": "The three parts of an LLR" {
            summary: "A bit’s a posteriori LLR is the sum of its channel LLR, the extrinsic LLRs from its checks, and the a priori LLR from the source.",
            figure: "Islam (2022), equation (2.18)",
            note: "The thesis’s Algorithm 2 decides on the messages of the previous iteration. Here the newest ones are used.",
            settings: [Ensemble = Example, View = Llrs, SNR_DB = "-4:1:6", TRIALS = 100000,
                FRAME_ERRORS = 4000, STAGE_DB = -1, FRAME = 2],
            compare: Prior = [Plain],
        }
        "two-rules-for-a-prior": "The exact and the approximate prior" {
            summary: "However certain the previous bit is, the a priori LLR never exceeds ln(p/(1 − p)). The approximation is too large when that bit is uncertain.",
            figure: "Islam (2022), equations (3.3) and (3.12)",
            settings: [Plot = Priors, View = Llrs, Prior = Dec2, Focus = Plot],
        }
        "jensen-is-biased": "The approximate prior is biased" {
            summary: "For an asymmetric source, the approximation (Dec-2) favours 0 too much when nothing is known of the previous bit.",
            settings: [Plot = Priors, Source = Order1, View = Llrs, Prior = Dec2, Focus = Plot],
        }
        "source-of-order-two": "A source of order 2" {
            summary: "Each bit depends on the previous two. The one-sided prior treats those as independent, and BCJR does not.",
            figure: "Islam (2022), equation (3.6)",
            note: "The thesis does not say how a state’s probability is found. Here it is the product of the probabilities of its two bits.",
            settings: [Source = Order2, Picture = Source, SNR_DB = "-1.5:0.5:1.5",
                FRAME_ERRORS = 60, TRIALS = 300, STAGE_DB = 0.25],
            compare: Prior = [Serial, Plain],
        }
        "compress-then-protect": "Compression by a second LDPC code" {
            summary: "One sparse code halves the source, and a second protects the result. Only one source bit in eight is sent as it is, so decoding fails without the source’s memory, and needs BCJR to use it well.",
            figure: "Islam (2022), Fig. 3.7",
            note: "The thesis only proposes this scheme, so all its sizes are ours. Without the plain source bits, decoding of a symmetric source could not start.",
            settings: [P = 0.96, COMPRESSION = 0.5, Prior = Serial, ITERATIONS = 50, ROUNDS = 50,
                Picture = Source, SNR_DB = "-1:0.5:1", STAGE_DB = 0.5, FRAME_ERRORS = 30,
                TRIALS = 200],
            compare: Prior = [Dec1, Plain],
        }
        "viterbi-step-by-step": "Viterbi, step by step" {
            summary: "Only the best path into each state survives. A short run of deviating samples is put down to noise.",
            figure: "Islam (2022), Algorithm 1",
            note: "The path metrics start at the logarithm of the stationary distribution, and add logarithms.",
            settings: [View = Viterbi, Plot = Priors, STAGE_DB = 0, FRAME = 4],
        }
        "bcjr-step-by-step": "BCJR, step by step" {
            summary: "The forward pass gives α from the past, and the backward pass β from the future. Their product gives the probability of each state.",
            figure: "Islam (2022), equations (2.50) to (2.55)",
            note: "The backward pass starts uniform, not at the stationary distribution.",
            settings: [View = Bcjr, Plot = Priors, STAGE_DB = 0, FRAME = 4],
        }
        "hidden-markov-model": "A hidden Markov model" {
            summary: "State 0 is absorbing. The most likely path need not pass through the most likely state of each step.",
            figure: "Islam (2022), equations (2.2) and (2.9)",
            note: "The initial distribution and the observations are our choice.",
            settings: [Plot = States, View = Viterbi],
        }
    }
    topic "Code design" {
        "drag-the-degrees": "Drag the degrees" {
            summary: "The source prior widens the EXIT tunnel. Drag the bars to change the degree distributions, or press Optimise.",
            figure: "Islam (2022), Table 4.1",
            note: "The rate is the printed 0.5098. The printed threshold of 0.47 dB is not comparable: the thesis could optimise over only a part of the EXIT curve, and does not say which.",
            settings: [System = Design, Ensemble = TableQs1, Plot = Tunnel, AT_DB = -0.7,
                Axis = Ebn0],
        }
        "two-horns": "The prior’s density has two peaks" {
            summary: "A reliable previous bit gives nearly the largest possible prior. Whenever the source changes its value, that prior has the wrong sign.",
            figure: "Islam (2022), Fig. 4.1",
            note: "The thesis assumes that neighbouring bits always agree, which makes the threshold about 1 dB too good at p = 0.9.",
            settings: [System = Design, P = 0.7, Ensemble = TableQs4, Plot = Horns, STAGE_DB = 0.6,
                Focus = Plot],
        }
        "optimised-degrees": "Optimised degrees" {
            summary: "The more memory the source has, the more noise the best code of the same rate and check degrees can tolerate.",
            figure: "Islam (2022), Algorithm 4",
            note: "Five linear programs take the place of the thesis’s quadratic program.",
            settings: [System = Design, Ensemble = Eq4_11, Plot = Optimum, Focus = Plot],
            compare: P = [0.7],
        }
        "zigzag-peg": "Zigzag PEG" {
            summary: "Progressive edge growth (PEG) places the parity columns first, as a staircase. Each further edge goes to a check that is as distant as possible.",
            figure: "Islam (2022), Algorithm 3",
            note: "The parity part of the matrix is lower triangular.",
            settings: [System = Design, View = Growth, Plot = Tunnel, AT_DB = 0.25],
        }
        "designed-against-standard": "Optimised against standard codes" {
            summary: "The codes optimised for the source start to fall later than the standard one. The one for p = 0.9 then falls faster, and catches up.",
            figure: "Islam (2022), Fig. 4.2",
            note: "The optimised codes are those of Table 4.1. For this figure the thesis claims a later start and a steeper curve, not a gain.",
            settings: [System = Design, Ensemble = TableQs1, Axis = Ebn0, SNR_DB = "-0.5:0.5:1.5",
                FRAME_ERRORS = 120, TRIALS = 300, Focus = Plot],
            compare: ITERATIONS = [10],
            also: [[Ensemble = Eq4_11], [Ensemble = TableQs4, P = 0.7], [Ensemble = Eq4_11, P = 0.7]],
        }
        "neighbours-apart": "Adjacent bits in separate checks" {
            summary: "Keeping adjacent information bits out of each other’s checks (H2) makes no visible difference.",
            figure: "Islam (2022), Fig. 4.3",
            note: "The thesis finds a gain over the standard ensemble (3.13) at a high SNR. Here it shows in the table’s frame errors, at 1.5 dB and 10 iterations, but lies within the intervals of the BER.",
            settings: [System = Design, Ensemble = TableQs1, Axis = Ebn0, SNR_DB = "0:0.5:1.5",
                FRAME_ERRORS = 150, TRIALS = 800, Focus = Plot],
            compare: ITERATIONS = [10],
            also: [[Variant = H2], [Ensemble = Eq3_13]],
        }
    }
    topic "Impulse noise" {
        "bursts-converge": "Detecting bursts while decoding" {
            summary: "The decoder’s decisions reveal the noise, and the Viterbi algorithm finds the bursts in it. A threshold detector ignores that bursts last.",
            settings: [System = Impulse, GAMMA = 0.3, SNR_DB = "1:1:5", STAGE_DB = 2.5,
                FRAME_ERRORS = 400, TRIALS = 1000],
            compare: Estimator = [Weighted, Threshold],
        }
        "trace-of-impulses": "Samples of impulse noise" {
            summary: "The noise spends half of the time in bursts, which are ten samples long on average.",
            figure: "Islam (2022), Fig. 5.3",
            note: "Burst lengths are geometrically distributed, with mean D.",
            settings: [System = Impulse, SHARE = 0.5, GAMMA = 0.1, Plot = Trace, STAGE_DB = 8,
                Focus = Plot],
        }
        "heavy-tails": "Heavy tails" {
            summary: "Beyond the threshold, a noise sample is more likely to be an impulse than background noise.",
            figure: "Islam (2022), Fig. 5.4",
            note: "The two states have the weights 1 − A and A. Equation (5.10) has a wrong sign.",
            settings: [System = Impulse, GAMMA = 0.2, BURST = 2, Plot = Density, STAGE_DB = 3.5,
                Focus = Plot],
        }
        "large-is-weak": "A large sample gives a small LLR" {
            summary: "A sample far from both symbols is probably an impulse, so it says almost nothing about the bit.",
            figure: "Islam (2022), equations (5.17) to (5.19)",
            note: "Equation (5.17) lacks its logarithm.",
            settings: [System = Impulse, Estimator = Weighted, Plot = Llr, AT_DB = 3, Focus = Plot],
        }
        "short-bursts": "Short bursts" {
            summary: "When bursts are short, the weighted LLR beats both detectors, which make hard decisions on the noise state.",
            figure: "Islam (2022), Fig. 5.6",
            note: "The thesis calls D = 2 memoryless, but some memory remains. At Γ = 100 the noise is almost Gaussian.",
            settings: [System = Impulse, BURST = 2, SNR_DB = "1,2,3,5,8", STAGE_DB = 3,
                FRAME_ERRORS = 300, TRIALS = 240, Focus = Plot],
            compare: GAMMA = [0.001, 0.1, 100],
            also: [[Estimator = Weighted], [Estimator = Threshold]],
        }
        "medium-bursts": "Bursts of six samples" {
            summary: "The longer the bursts, the more the Viterbi detector gains from their memory.",
            figure: "Islam (2022), Fig. 5.7",
            note: "The impulses scale with the background noise, as in (5.7).",
            settings: [System = Impulse, BURST = 6, SNR_DB = "1,2,3,5,8", STAGE_DB = 3,
                FRAME_ERRORS = 300, TRIALS = 300, Focus = Plot],
            compare: GAMMA = [0.001, 0.1],
            also: [[Estimator = Weighted], [Estimator = Threshold]],
        }
        "long-bursts": "Long bursts" {
            summary: "With long bursts the Viterbi detector is best. Every receiver has an error floor, from bursts that cover a run of parity bits.",
            figure: "Islam (2022), Fig. 5.8",
            settings: [System = Impulse, SNR_DB = "1,2,3,5,8", STAGE_DB = 3, FRAME_ERRORS = 300,
                TRIALS = 300, Focus = Plot],
            compare: GAMMA = [0.001, 0.1],
            also: [[Estimator = Weighted], [Estimator = Threshold]],
        }
        "viterbi-by-burst-length": "The Viterbi detector by burst length" {
            summary: "Longer bursts are easier to detect, but do more damage.",
            figure: "Islam (2022), Fig. 5.9",
            note: "The thesis finds that the BER rises with D. That holds only for the error floor, which takes more frames than these to show.",
            settings: [System = Impulse, GAMMA = 0.001, SNR_DB = "1.5:0.5:3", STAGE_DB = 2.5,
                FRAME_ERRORS = 500, TRIALS = 1200, Focus = Plot],
            compare: BURST = [2, 6],
        }
        "larger-term-suffices": "The max-log approximation" {
            summary: "Keeping only the larger term of each sum in the LLR loses almost nothing.",
            figure: "Islam (2022), Fig. 5.10",
            settings: [System = Impulse, Estimator = Weighted, BURST = 2, SNR_DB = "1:0.5:3",
                STAGE_DB = 3, FRAME_ERRORS = 200, TRIALS = 600, Focus = Plot],
            compare: GAMMA = [0.001, 0.1],
            also: [[Estimator = Approximate]],
        }
        "from-unaware-to-genie": "All impulse detectors compared" {
            summary: "The one-step detector loses track inside bursts. The soft estimates of BCJR come close to a receiver that knows the bursts.",
            figure: "Islam (2022), equation (5.23)",
            settings: [System = Impulse, SNR_DB = "1,1.5,2,3,4", STAGE_DB = 3, FRAME_ERRORS = 300,
                TRIALS = 400, Focus = Plot],
            compare: Estimator = [OneStep, Threshold, ForwardBackward, Genie, Unaware],
        }
        "stable-noise": "α-stable noise" {
            summary: "This noise has impulses of every size. A receiver that assumes just two variances has an error floor, and one that assumes Gaussian noise fails.",
            figure: "Islam (2022), equation (5.1)",
            note: "The thesis only mentions this model. The noise model, under More, can also be the full one of Middleton.",
            settings: [System = Impulse, Noise = Stable, Estimator = Matched, GAMMA = 0.5,
                SNR_DB = "2:0.5:5", STAGE_DB = 4, FRAME_ERRORS = 60, TRIALS = 400, Focus = Plot],
            compare: Estimator = [Weighted, Genie, Unaware],
        }
        "interleaver-lifts-the-floor": "An interleaver removes the floor" {
            summary: "An interleaver spreads each burst over the codeword, so that it no longer covers adjacent parity bits.",
            settings: [System = Impulse, Estimator = Weighted, SNR_DB = "2:1:5", STAGE_DB = 3,
                FRAME_ERRORS = 400, TRIALS = 3000, Focus = Plot],
            compare: Interleaver = [On],
        }
    }
    topic "Interference" {
        "clusters-collapse": "Iterative equalisation" {
            summary: "The decoder’s decisions cancel the inter-symbol interference, which improves the next decisions. Four clusters of samples become two.",
            settings: [System = Interference, SNR_DB = "0.5:0.5:3", STAGE_DB = 2.25,
                FRAME_ERRORS = 60, TRIALS = 400],
            compare: Equaliser = [Serial, NoIsi],
        }
        "one-error-breeds-more": "Error propagation in a DFE" {
            summary: "In a decision-feedback equaliser (DFE), a wrong decision doubles the echo that it should cancel. Click a sample to force one.",
            figure: "Islam (2022), equation (6.1)",
            settings: [System = Interference, Equaliser = Serial, TAPS = "1,0.9", STAGE_DB = 12,
                SLIPS = 1, T = 0, EVENT = 0, SNR_DB = "0:1:5", FRAME_ERRORS = 20, TRIALS = 100],
            compare: Equaliser = [Turbo],
        }
        "joint-beats-serial": "Iterative beats one-pass equalisation" {
            summary: "Equalising again after every decoder iteration beats equalising once before decoding.",
            figure: "Islam (2022), Fig. 6.6",
            note: "The thesis finds equalising first slightly better than decoding first. They tie at this number of frames; 40 000 frames at 2 dB bear the thesis out.",
            settings: [System = Interference, SNR_DB = "0.5:0.5:3", STAGE_DB = 2.25,
                FRAME_ERRORS = 200, TRIALS = 800, Focus = Plot],
            compare: Equaliser = [DecodeFirst, Serial, NoIsi],
        }
        "other-equalisers": "Other equalisers" {
            summary: "The turbo equaliser collects the energy of the echo, which the other equalisers discard.",
            figure: "Islam (2022), Figs. 6.1 to 6.4",
            note: "The thesis describes these, but does not simulate them. At so low an SNR precoding loses much to its modulo operation, even though its higher power is not counted. All points share their noise, so the flat end of the BCJR curve is one bad frame.",
            settings: [System = Interference, SNR_DB = "0:0.5:3", STAGE_DB = 2.25,
                FRAME_ERRORS = 100, TRIALS = 300, Focus = Plot],
            compare: Equaliser = [Serial, Turbo, Mmse, ZeroForcing, Precoding, NoIsi],
        }
        "errors-against-work": "BER against complexity" {
            summary: "A BCJR pass over the channel’s trellis costs more than a decoder iteration, but lowers the BER much further.",
            settings: [System = Interference, Plot = Work, AT_DB = 2, TRIALS = 200, Focus = Plot],
            compare: Equaliser = [Serial, Turbo, Mmse],
        }
    }
}
