//! Short blocks: growing patterns, floors, and termination.

use crate::experiment::Preset;

pub(super) const FINITE: &[Preset] = &[
    Preset::new(
        "pattern-takes-over",
        "A pattern takes over",
        "Once a few blocks stay erased, each new check holds several unknown bits and recovers \
         none. The window then grows for good.",
        "epsilon=1/3&k=3&steps=30&seed=8&plot=window&speed=2",
    ),
    Preset::new(
        "floor-rises-with-time",
        "Short blocks: a rising floor",
        "With k = 3 a stream can get stuck for good. Later blocks are likelier to meet a \
                  stuck decoder, so their floor is higher.",
        "epsilon=1/3&k=3&steps=50&block=1:40&plot=time&curves=simulation&trials=100000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.13",
        "The thesis averages 10⁶ trials.",
    ),
    Preset::new(
        "floor-falls-with-k",
        "Longer blocks lower the floor",
        "As k grows, block 20 follows P-EXIT further down before it meets its floor.",
        "epsilon=1/3&k=6&compare=k:3,6,9,12,24&steps=40&block=20&trials=100000&focus=plot",
    )
    .after("Grosjean (2016), Fig. 3.14", ""),
    Preset::new(
        "pattern-grows-on",
        "The point of no return",
        "The larger the pattern, the likelier it grows on. After the turning point t* that \
         chance is above one half for good.",
        "channel=static-bec&epsilon=1/3&k=3&also=k:6;k:4,epsilon:1/4;k:8,epsilon:1/4&steps=30\
         &plot=growth-step&trials=20000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.15",
        "Each step is simulated with the pattern taken as given. The exact law is ours.",
    ),
    Preset::new(
        "pattern-levels-off",
        "Some patterns never end",
        "The chance that nothing is ever recovered stops falling after the turning point. That \
         level is the floor.",
        "channel=static-bec&epsilon=1/3&k=3&also=k:6;k:4,epsilon:1/4;k:8,epsilon:1/4&steps=25\
         &plot=growth&trials=5000000&focus=plot",
    )
    .after("Grosjean (2016), Fig. 3.16", "The exact law is ours."),
    Preset::new(
        "pattern-by-erasure-rate",
        "Endless patterns and ε",
        "With k = 12, one erasure more in each block raises the level of P(t) by orders of \
         magnitude.",
        "channel=static-bec&epsilon=1/3&k=12&compare=epsilon:1/6,1/4,1/3,5/12,1/2&steps=40\
         &plot=growth&curves=pexit&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.17",
        "The values of k and ε are our choice.",
    ),
    Preset::new(
        "window-law",
        "How wide the window gets",
        "A wide window is exponentially rare. The formula from P-EXIT fits the static BEC best.",
        "epsilon=1/4&k=20&also=k:24,epsilon:1/3&compare=channel:bec,static-bec&steps=30\
         &plot=window-law&trials=20000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.18",
        "Equation (3.50) is a cumulative law; its differences are shown.",
    ),
    Preset::new(
        "operating-range-by-formula",
        "The operating range, by formula",
        "While the curve stays low, small patterns die out. It does so for some steps up to ε = \
         1/4, and beyond that rises at once.",
        "channel=static-bec&epsilon=1/4&k=12&compare=epsilon:1/6,1/4,1/3,1/2&steps=40\
         &plot=growth-step&curves=pexit&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.19",
        "The values of ε are our choice.",
    ),
    Preset::new(
        "operating-range",
        "The operating range of k = 12",
        "At ε = 1/4 no floor is in sight and at 1/3 there is one. At 1/2 the code has \
                  stopped protecting anything by block 40.",
        "epsilon=1/3&compare=epsilon:1/4,1/3,1/2&k=12&steps=56&block=40,42&plot=time\
                &curves=simulation&trials=50000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.20",
        "The thesis puts the floor at ε = 1/4 below 10⁻⁶. This many trials can only bound it.",
    ),
    Preset::new(
        "without-short-cycles",
        "What 4-cycles cost",
        "Without 4-cycles among the newest k blocks the floor falls by a quarter at best, and for \
         k = 13 not at all. Growing patterns do not need them.",
        "epsilon=1/3&k=7&also=memory:6;k:13&compare=lifting:random,no-4-cycles&steps=50\
         &block=20&curves=simulation&trials=200000&focus=plot",
    ),
];

pub(super) const TERMINATION: &[Preset] = &[
    Preset::new(
        "tail-lowers-the-floor",
        "A tail lowers the floor",
        "After 15 blocks of data, 10 blocks of zeros close the stream. The floor drops only \
         with the very last of them.",
        "k=3&memory=10&termination=late&block=1:5&plot=time&trials=200000&focus=plot&seed=10",
    )
    .after(
        "Grosjean (2016), Fig. 5.5",
        "The tail is the memory’s 10 blocks, as in (5.5); the text says 11. Under More, the \
         decoder can be told of the zeros at once.",
    ),
    Preset::new(
        "tail-step-by-step",
        "The tail, step by step",
        "The newest blocks catch up during the tail, but the floor hardly moves until the \
         closing checks reveal its zeros.",
        "k=3&compare=k:3,6&memory=10&termination=late&plot=block&times=15,20,24,25\
         &trials=100000&focus=plot&seed=10",
    )
    .after("Grosjean (2016), Fig. 5.6", "Four of the times are shown."),
    Preset::new(
        "tail-costs-rate",
        "Short runs cost rate",
        "The more often the stream is closed, the fewer errors remain, and the lower the rate. \
         The table lists both.",
        "k=3&memory=10&termination=late&compare=length:2,5,10,15,20,30,40&plot=final\
         &trials=100000&focus=plot&seed=10",
    )
    .after(
        "Grosjean (2016), Fig. 5.7",
        "The mean is over all blocks of data. The lengths are our choice.",
    ),
    Preset::new(
        "long-tail-makes-you-wait",
        "A long tail makes you wait",
        "A longer memory ends lower, but gives up the steady gain that makes a code anytime.",
        "k=3&memory=5&compare=memory:5,15&termination=late&length=5&block=1:5&plot=time\
         &trials=300000&focus=plot",
    )
    .after("Grosjean (2016), Fig. 5.8", ""),
    Preset::new(
        "tail-in-noise",
        "The tail in noise",
        "On BI-AWGN too, the gain of termination comes at the very end.",
        "channel=awgn&k=3&memory=10&termination=late&plot=block&times=15,20,24,25&trials=10000\
         &focus=plot",
    )
    .after("Grosjean (2016), Fig. 5.9", "Four of the times are shown."),
    Preset::new(
        "long-tail-in-noise",
        "A long tail in noise",
        "The longer memory again ends lower.",
        "channel=awgn&k=3&memory=5&compare=memory:5,15&termination=late&length=5&block=1:5\
         &plot=time&trials=20000&focus=plot",
    )
    .after("Grosjean (2016), Fig. 5.10", ""),
];
