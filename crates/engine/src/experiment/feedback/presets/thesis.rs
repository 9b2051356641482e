//! Chapter 5 of Grosjean (2016).

use crate::experiment::Preset;

pub(super) const RESENDING: &[Preset] = &[
    Preset::new(
        "feedback-ends-the-floor",
        "One bit ends the jam",
        "When too many bits are unknown, the receiver asks for the oldest. That one bit often \
         starts a cascade.",
        "",
    ),
    Preset::new(
        "resending-makes-it-anytime",
        "Resending makes it anytime",
        "With feedback every block falls alike, by four orders of magnitude. Without it each \
         soon meets a floor.",
        "block=10,14,18,22,26&plot=time&curves=simulation&trials=100000&focus=plot\
         &without=plain",
    )
    .after(
        "Grosjean (2016), Fig. 5.11",
        "The thesis counts 0.027 requests a step. With a resent bit that can be erased again, \
         it is 0.032. A floor near 10⁻⁵ remains: a few bits can outlive the usual memory \
         without an alarm.",
    ),
    Preset::new(
        "threshold-cuts-patterns",
        "The threshold cuts patterns",
        "P(t) follows the curve without feedback up to the threshold, and then drops.",
        "channel=static-bec&compare=threshold:3,5,7,9&steps=16&plot=growth&trials=3000000\
         &focus=plot&without=plain",
    )
    .after(
        "Grosjean (2016), Fig. 5.12a",
        "The thresholds are our choice.",
    ),
    Preset::new(
        "threshold-cuts-windows",
        "The threshold cuts windows",
        "A lower threshold makes wide windows rarer.",
        "channel=static-bec&compare=threshold:3,5,7,9&steps=60&plot=window-law&trials=20000\
         &focus=plot&without=plain",
    )
    .after(
        "Grosjean (2016), Fig. 5.12b",
        "The thresholds are our choice.",
    ),
    Preset::new(
        "requests-by-threshold",
        "Requests by threshold",
        "A higher threshold asks less often, but the gain dwindles: the worst patterns pass any \
         threshold.",
        "channel=static-bec&compare=threshold:2,3,4,5,6,8,10,12&plot=frequency&focus=plot",
    )
    .after("Grosjean (2016), Fig. 5.13a", ""),
    Preset::new(
        "requests-by-block-length",
        "Requests by block length",
        "Longer blocks rarely get stuck, so they rarely need the return link.",
        "channel=static-bec&compare=k:3,6,9,12&plot=frequency&trials=50000&focus=plot",
    )
    .after("Grosjean (2016), Fig. 5.13b", ""),
    Preset::new(
        "close-to-the-limit",
        "Close to the limit",
        "With feedback, short blocks come near P-EXIT, the curve of endless ones.",
        "compare=k:3,12&also=epsilon:1/4,threshold:10&block=20&trials=50000&focus=plot\
         &without=plain",
    )
    .after(
        "Grosjean (2016), Fig. 5.14a",
        "The values of k are our choice.",
    ),
    Preset::new(
        "windows-with-feedback",
        "Windows with feedback",
        "Feedback empties the tail of the law, most of all at small k. What is left are bits \
         that wait, too few to raise an alarm.",
        "compare=k:3,12&also=epsilon:1/4,threshold:10&steps=50&plot=window-law&trials=10000\
         &focus=plot&without=plain",
    )
    .after(
        "Grosjean (2016), Fig. 5.14b",
        "The values of k are our choice.",
    ),
    Preset::new(
        "endless-stream",
        "An endless stream",
        "Over ten thousand steps feedback keeps the window level. Without it some bit stays \
         erased for good, and the window meets its cap.",
        "steps=10000&plot=window&trials=20&speed=16",
    ),
];

pub(super) const DETECTORS: &[Preset] = &[
    Preset::new(
        "false-alarms-on-erasures",
        "False alarms: erasures",
        "A pattern that has passed a low threshold often clears by itself. Past a high one it \
         almost never does.",
        "protocol=detect&compare=threshold:2,3,4,5,6,8,10,12&steps=80&plot=false-alarms\
         &focus=plot&stage=graph",
    )
    .after(
        "Grosjean (2016), Fig. 5.1",
        "Each run’s first alarm counts, if it comes in the first half. It is false if all bits \
         are known at some later step.",
    ),
    Preset::new(
        "healthy-stream",
        "A healthy stream in noise",
        "Each check adds about as much reliability as the channel gave, so it grows in a \
         straight line with age.",
        "protocol=detect&channel=awgn&k=6&plot=reliability&seed=1&focus=plot&stage=graph",
    )
    .after(
        "Grosjean (2016), Fig. 5.2",
        "Means over blocks are shown, not single bits. Other seeds give other runs.",
    ),
    Preset::new(
        "growing-error",
        "A growing error in noise",
        "The decoder cannot see which bits are wrong. It does see their reliability stop \
         growing.",
        "protocol=detect&channel=awgn&k=6&plot=reliability&seed=267&focus=plot&stage=graph",
    )
    .after(
        "Grosjean (2016), Fig. 5.3",
        "Means over blocks are shown, not single bits. Such a run is rare; the seed was picked \
         for it.",
    ),
    Preset::new(
        "false-alarms-by-share",
        "False alarms by share",
        "The closer the threshold is to the bound, the more runs trip it. At 3 dB almost all of \
         them then recover.",
        "protocol=detect&channel=awgn&k=6&compare=share:0.2,0.3,0.4,0.5,0.6,0.7,0.8&steps=40\
         &plot=false-alarms&trials=1500&focus=plot&stage=graph",
    )
    .after("Grosjean (2016), Fig. 5.4a", "The age of 7 is our choice."),
    Preset::new(
        "false-alarms-by-age",
        "False alarms by age",
        "The longer the detector waits before it judges a block, the less often it errs.",
        "protocol=detect&channel=awgn&k=6&compare=age:1,3,5,7,9,11&steps=40&plot=false-alarms\
         &trials=1500&focus=plot&stage=graph",
    )
    .after("Grosjean (2016), Fig. 5.4b", ""),
];

pub(super) const RATE: &[Preset] = &[
    Preset::new(
        "rate-drops-cut-patterns",
        "Lower rate cuts patterns",
        "Each multiple of the threshold adds a group of parity bits, and P(t) falls faster.",
        "channel=static-bec&protocol=rate-by-count&k=4&epsilon=3/4&threshold=4\
         &compare=threshold:2,4,6&steps=20&plot=growth&curves=simulation&trials=1000000\
         &focus=plot&without=plain",
    )
    .after(
        "Grosjean (2016), Fig. 5.15",
        "The thresholds are our choice.",
    ),
    Preset::new(
        "rate-drops-in-theory",
        "Lower rate, in theory",
        "The exact law of the code as built meets the simulation. The thesis’s approximation \
         does not.",
        "channel=static-bec&protocol=rate-by-count&k=4&epsilon=3/4&threshold=4\
         &also=k:3,epsilon:2/3,threshold:3&steps=20&plot=growth&trials=1000000&focus=plot\
         &without=plain",
    )
    .after(
        "Grosjean (2016), Fig. 5.16",
        "Formula (5.13) takes the newest blocks as always joined, but the code of (5.9) joins \
         them by chance. The second case is our choice.",
    ),
    Preset::new(
        "rate-follows-the-count",
        "The rate follows the count",
        "The more bits are unknown, the more parity comes. A fixed rate of 1/3 sends as much, \
         and gets stuck.",
        "protocol=rate-by-count&k=5&epsilon=0.6&threshold=4&m=3&steps=60&block=24,26,28\
         &plot=bits&curves=simulation&trials=10000&seed=10&without=plain",
    )
    .after(
        "Grosjean (2016), Fig. 5.17",
        "Not reproduced: the mean rate is 0.36, not 0.31. The thesis gives no γ; here it is 1. \
         The plain code is also denser; “the same code” shows what feedback alone gains.",
    ),
    Preset::new(
        "rate-moves-by-steps",
        "The rate moves by steps",
        "One bit of feedback is enough: more parity on an alarm, and less without one.",
        "protocol=rate-by-step&k=5&epsilon=0.5&gamma=2&m=3&steps=100&block=24,26,28&plot=bits\
         &curves=simulation&trials=5000&without=plain&seed=59",
    )
    .after(
        "Grosjean (2016), Fig. 5.18",
        "The caption’s ε = 0.5 is used; the text says 0.6. The mean rate is 0.36, against the \
         thesis’s 0.38. The plain code is also denser; “the same code” shows what feedback \
         alone gains.",
    ),
    Preset::new(
        "rate-steps-in-noise",
        "Rate steps in noise",
        "The same protocol with the detector for noise. It seldom fires, so the rate stays near \
         1/2.",
        "protocol=rate-by-step&channel=awgn&k=6&steps=50&block=20&plot=bits&curves=simulation\
         &trials=2000&without=plain&seed=267",
    )
    .after(
        "Grosjean (2016), Fig. 5.19",
        "The thesis gives no γ; here it is 1. Its code has half the edges of the plain one, and \
         so falls more slowly at first.",
    ),
];
