//! The presets of the feedback lab.

use super::parameters::*;

presets! {
    topic "Resending a bit" {
        "feedback-ends-the-floor": "One bit ends the jam" {
            summary: "When too many bits are unknown, the receiver asks for the oldest. That one bit often starts a cascade.",
            settings: [],
        }
        "resending-makes-it-anytime": "Resending makes it anytime" {
            summary: "With feedback every block falls alike, and no floor shows. Without it each soon meets one.",
            figure: "Grosjean (2016), Fig. 5.11",
            note: "The thesis counts 0.027 requests a step. With a resent bit that can be erased again, it is 0.032. The receiver also asks for a bit that is about to leave the memory.",
            settings: [BLOCK = "10,14,18,22,26", Plot = Time, Curves = Simulation, TRIALS = 100000,
                Focus = Plot, Without = Plain],
        }
        "threshold-cuts-patterns": "The threshold cuts patterns" {
            summary: "P(t) follows the curve without feedback up to the threshold, and then drops.",
            figure: "Grosjean (2016), Fig. 5.12a",
            note: "The thresholds are our choice.",
            settings: [Channel = StaticBec, STEPS = 16, Plot = Growth, TRIALS = 3000000,
                Focus = Plot, Without = Plain],
            compare: THRESHOLD = [3, 5, 7, 9],
        }
        "threshold-cuts-windows": "The threshold cuts windows" {
            summary: "A lower threshold makes wide windows rarer.",
            figure: "Grosjean (2016), Fig. 5.12b",
            note: "The thresholds are our choice.",
            settings: [Channel = StaticBec, STEPS = 60, Plot = WindowLaw, TRIALS = 20000,
                Focus = Plot, Without = Plain],
            compare: THRESHOLD = [3, 5, 7, 9],
        }
        "requests-by-threshold": "Requests by threshold" {
            summary: "A higher threshold asks less often, but the gain dwindles: the worst patterns pass any threshold.",
            figure: "Grosjean (2016), Fig. 5.13a",
            settings: [Channel = StaticBec, Plot = Frequency, Focus = Plot],
            compare: THRESHOLD = [2, 3, 4, 5, 6, 8, 10, 12],
        }
        "requests-by-block-length": "Requests by block length" {
            summary: "Longer blocks rarely get stuck, so they rarely need the return link.",
            figure: "Grosjean (2016), Fig. 5.13b",
            settings: [Channel = StaticBec, Plot = Frequency, TRIALS = 50000, Focus = Plot],
            compare: K = [3, 6, 9, 12],
        }
        "close-to-the-limit": "Close to the limit" {
            summary: "With feedback, short blocks come near P-EXIT, the curve of endless ones.",
            figure: "Grosjean (2016), Fig. 5.14a",
            note: "The values of k are our choice.",
            settings: [BLOCK = 20, TRIALS = 50000, Focus = Plot, Without = Plain],
            compare: K = [3, 12],
            also: [[EPSILON = "1/4", THRESHOLD = 10]],
        }
        "windows-with-feedback": "Windows with feedback" {
            summary: "Feedback empties the tail of the law, most of all at small k. Bits that are too few to raise an alarm wait until they are about to leave the memory.",
            figure: "Grosjean (2016), Fig. 5.14b",
            note: "The values of k are our choice.",
            settings: [STEPS = 50, Plot = WindowLaw, TRIALS = 10000, Focus = Plot, Without = Plain],
            compare: K = [3, 12],
            also: [[EPSILON = "1/4", THRESHOLD = 10]],
        }
        "endless-stream": "An endless stream" {
            summary: "Over ten thousand steps feedback keeps the window level. Without it some bit stays erased for good, and the window meets its cap.",
            settings: [STEPS = 10000, Plot = Window, TRIALS = 20, Speed = Sixteenfold],
        }
    }
    topic "Changing the rate" {
        "rate-drops-cut-patterns": "Lower rate cuts patterns" {
            summary: "Each multiple of the threshold adds a group of parity bits, and P(t) falls faster.",
            figure: "Grosjean (2016), Fig. 5.15",
            note: "The thresholds are our choice.",
            settings: [Channel = StaticBec, Protocol = RateByCount, K = 4, EPSILON = "3/4",
                THRESHOLD = 4, STEPS = 20, Plot = Growth, Curves = Simulation, TRIALS = 1000000,
                Focus = Plot, Without = Plain],
            compare: THRESHOLD = [2, 4, 6],
        }
        "rate-drops-in-theory": "Lower rate, in theory" {
            summary: "The exact law of the code as built meets the simulation. The thesis’s approximation does not.",
            figure: "Grosjean (2016), Fig. 5.16",
            note: "Formula (5.13) takes the newest blocks as always joined, but the code of (5.9) joins them by chance. The second case is our choice.",
            settings: [Channel = StaticBec, Protocol = RateByCount, K = 4, EPSILON = "3/4",
                THRESHOLD = 4, STEPS = 20, Plot = Growth, TRIALS = 1000000, Focus = Plot,
                Without = Plain],
            also: [[K = 3, EPSILON = "2/3", THRESHOLD = 3]],
        }
        "rate-follows-the-count": "The rate follows the count" {
            summary: "The more bits are unknown, the more parity comes. A fixed rate of 1/3 sends as much, and gets stuck.",
            figure: "Grosjean (2016), Fig. 5.17",
            note: "The mean rate depends on γ, which the thesis does not state: it is 0.36 at γ = 1, as here, and the thesis’s 0.31 at γ = 4. The plain code is also denser; “the same code” shows what feedback alone gains.",
            settings: [Protocol = RateByCount, K = 5, EPSILON = 0.6, THRESHOLD = 4, M = 3,
                STEPS = 60, BLOCK = "24,26,28", Plot = Bits, Curves = Simulation, TRIALS = 10000,
                SEED = 10, Without = Plain],
        }
        "rate-moves-by-steps": "The rate moves by steps" {
            summary: "One bit of feedback is enough: more parity on an alarm, and less without one.",
            figure: "Grosjean (2016), Fig. 5.18",
            note: "The caption’s ε = 0.5 is used; the text says 0.6. The mean rate is 0.36, against the thesis’s 0.38. The plain code is also denser; “the same code” shows what feedback alone gains.",
            settings: [Protocol = RateByStep, K = 5, EPSILON = 0.5, GAMMA = 2, M = 3, STEPS = 100,
                BLOCK = "24,26,28", Plot = Bits, Curves = Simulation, TRIALS = 5000,
                Without = Plain, SEED = 59],
        }
        "rate-steps-in-noise": "Rate steps in noise" {
            summary: "The same protocol with the detector for noise. It seldom fires, so the rate stays near 1/2.",
            figure: "Grosjean (2016), Fig. 5.19",
            note: "The thesis gives no γ; here it is 1. Its code has half the edges of the plain one, and so falls more slowly at first.",
            settings: [Protocol = RateByStep, Channel = Awgn, K = 6, STEPS = 50, BLOCK = 20,
                Plot = Bits, Curves = Simulation, TRIALS = 2000, Without = Plain, SEED = 267],
        }
    }
    topic "SC-RA codes" {
        "repeat-an-old-bit": "Repeat an old bit" {
            summary: "A bit that is still erased after 20 steps is sent again. That removes the slow tail of every block.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 8",
            note: "The paper gives no block length; 16 fits its count of requests. Three of its five blocks are shown.",
            settings: [Family = ScRa, K = 16, COUPLING = 20, Protocol = Repeat, EPSILON = 0.42,
                STEPS = 60, BLOCK = "5,15,25", Plot = Time, Curves = Simulation, TRIALS = 10000,
                SEED = 51],
        }
        "requests-pile-up": "Requests pile up" {
            summary: "A worse channel needs more requests.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 9",
            note: "The values of ε and λ are our choice.",
            settings: [Family = ScRa, K = 16, COUPLING = 20, Protocol = Repeat, EPSILON = 0.42,
                STEPS = 60, Plot = Requests, TRIALS = 2000, Focus = Plot],
            compare: EPSILON = [0.4, 0.42, 0.44],
            also: [[LAMBDA = 0.3]],
        }
        "repeats-cost-little": "Repeats cost little rate" {
            summary: "At most one bit a step is sent again, so the rate stays close to 1/2.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 10",
            note: "The values of ε and λ are our choice.",
            settings: [Family = ScRa, K = 16, COUPLING = 20, Protocol = Repeat, EPSILON = 0.42,
                STEPS = 60, Plot = Rate, TRIALS = 5000, Focus = Plot],
            compare: EPSILON = [0.4, 0.42, 0.44],
            also: [[LAMBDA = 0.3]],
        }
        "how-long-to-wait": "How long to wait" {
            summary: "The sooner a bit is asked for, the sooner the curve bends down, and the more requests it takes.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 11",
            note: "By t = 60 the paper counts 14.89, 1.75 and 0.49 requests. Here the first is about 12; the paper leaves its block length open.",
            settings: [Family = ScRa, K = 16, COUPLING = 20, Protocol = Repeat, EPSILON = 0.42,
                STEPS = 60, BLOCK = 5, Curves = Simulation, TRIALS = 10000, Focus = Plot],
            compare: WAIT = [10, 20, 30],
        }
        "window-stays-level": "The window stays level" {
            summary: "With feedback the mean window settles. Without it, stuck runs make it grow.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 12",
            note: "The values of ε are our choice.",
            settings: [Family = ScRa, K = 30, COUPLING = 20, Protocol = Repeat, EPSILON = 0.42,
                STEPS = 150, Plot = Window, TRIALS = 1000, Focus = Plot],
            compare: EPSILON = [0.42, 0.44],
        }
        "add-an-edge": "Add an edge" {
            summary: "The oldest unsure bit is put into one more check. Nothing is sent again, so the rate stays 1/2.",
            figure: "Noor-A-Rahim et al. (2018), Figs. 13 and 14",
            note: "At 2 dB with a wait of 10, where the code works. The gain is too small for this many trials to show; the stage has a run in which it helps.",
            settings: [Family = ScRa, K = 16, COUPLING = 20, Channel = Awgn, Protocol = AddEdges,
                STEPS = 40, SNR_DB = 2, WAIT = 10, BLOCK = 10, Curves = Simulation, TRIALS = 1000,
                SEED = 55],
        }
        "add-an-edge-at-threshold": "Add an edge at 0.5 dB" {
            summary: "At this SNR the code is at its threshold, and one edge a step changes little.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 14",
            note: "The paper shows a clear gain, but never defines its SNR, so the two cannot be compared. Here it is 1/σ².",
            settings: [Family = ScRa, K = 16, COUPLING = 20, Channel = Awgn, Protocol = AddEdges,
                STEPS = 50, SNR_DB = 0.5, BLOCK = "5,15,25", Plot = Time, Curves = Simulation,
                TRIALS = 300, Focus = Plot],
        }
        "requests-in-noise": "Requests in noise" {
            summary: "In more noise, some old bit is unsure at almost every step.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 15",
            note: "The second SNR and λ are our choice.",
            settings: [Family = ScRa, K = 16, COUPLING = 20, Channel = Awgn, Protocol = AddEdges,
                STEPS = 50, SNR_DB = 0.5, Plot = Requests, TRIALS = 150, Focus = Plot],
            compare: SNR_DB = [0.5, 1.5],
            also: [[LAMBDA = 0.3]],
        }
        "edge-against-repeats": "Edges against repeats" {
            summary: "Four answers to an unsure bit, on the same noise. Plot the effective rate to see what each costs.",
            figure: "Noor-A-Rahim et al. (2018), Fig. 16",
            note: "In the paper the added edge beats both repeats. Here it ties with a repeat that replaces the first observation, and trails one that is added to it. The paper says neither which it means, nor what its SNR is.",
            settings: [Family = ScRa, K = 16, COUPLING = 20, Channel = Awgn, Protocol = AddEdges,
                STEPS = 50, SNR_DB = 0.5, BLOCK = 5, Curves = Simulation, TRIALS = 200,
                Focus = Plot],
            also: [[Protocol = Repeat], [Protocol = Repeat, Repeats = Replace], [Protocol = RepeatTwice],
                [Protocol = ResendBlock]],
        }
    }
    topic "Detecting growing errors" {
        "false-alarms-on-erasures": "False alarms: erasures" {
            summary: "A pattern that has passed a low threshold often clears by itself. Past a high one it almost never does.",
            figure: "Grosjean (2016), Fig. 5.1",
            note: "Each run’s first alarm counts, if it comes in the first half. It is false if all bits are known at some later step.",
            settings: [Protocol = Detect, STEPS = 80, Plot = FalseAlarms, Focus = Plot,
                View = Graph],
            compare: THRESHOLD = [2, 3, 4, 5, 6, 8, 10, 12],
        }
        "healthy-stream": "A healthy stream in noise" {
            summary: "Each check adds about as much reliability as the channel gave, so it grows in a straight line with age.",
            figure: "Grosjean (2016), Fig. 5.2",
            note: "Means over blocks are shown, not single bits. Other seeds give other runs.",
            settings: [Protocol = Detect, Channel = Awgn, K = 6, Plot = Reliability, SEED = 1,
                Focus = Plot, View = Graph],
        }
        "growing-error": "A growing error in noise" {
            summary: "The decoder cannot see which bits are wrong. It does see their reliability stop growing.",
            figure: "Grosjean (2016), Fig. 5.3",
            note: "Means over blocks are shown, not single bits. Such a run is rare; the seed was picked for it.",
            settings: [Protocol = Detect, Channel = Awgn, K = 6, Plot = Reliability, SEED = 267,
                Focus = Plot, View = Graph],
        }
        "false-alarms-by-share": "False alarms by share" {
            summary: "The closer the threshold is to the bound, the more runs trip it. At 3 dB almost all of them then recover.",
            figure: "Grosjean (2016), Fig. 5.4a",
            note: "The age of 7 is our choice.",
            settings: [Protocol = Detect, Channel = Awgn, K = 6, STEPS = 40, Plot = FalseAlarms,
                TRIALS = 1500, Focus = Plot, View = Graph],
            compare: SHARE = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8],
        }
        "false-alarms-by-age": "False alarms by age" {
            summary: "The longer the detector waits before it judges a block, the less often it errs.",
            figure: "Grosjean (2016), Fig. 5.4b",
            settings: [Protocol = Detect, Channel = Awgn, K = 6, STEPS = 40, Plot = FalseAlarms,
                TRIALS = 1500, Focus = Plot, View = Graph],
            compare: AGE = [1, 3, 5, 7, 9, 11],
        }
    }
}
