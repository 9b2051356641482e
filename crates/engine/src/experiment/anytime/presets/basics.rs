//! The anytime LDPC code on the BEC: first steps, and its asymptotics.

use crate::experiment::Preset;

pub(super) const FIRST: &[Preset] = &[
    Preset::new(
        "old-bits-heal",
        "Old bits heal over time",
        "Every new block carries checks on all earlier ones, so a lost bit gets another \
                  chance at each step.",
        "",
    ),
    Preset::new(
        "large-blocks",
        "Large blocks follow P-EXIT",
        "With 1000 bits in a block, short cycles are too rare to matter. The simulation \
                  lies on the P-EXIT curve.",
        "epsilon=0.4&k=1000&steps=24&block=14&trials=1000",
    ),
    Preset::new(
        "decoding-wave",
        "Decoding moves as a wave",
        "The first checks have few neighbours, so decoding starts at block 1. Each block \
                  that clears frees the checks of the next.",
        "epsilon=0.45&k=100&steps=30&block=10&trials=5000&stage=pexit-iteration",
    ),
];

pub(super) const ASYMPTOTICS: &[Preset] = &[
    Preset::new(
        "older-is-safer",
        "Older blocks are safer",
        "At any time the erasure probability falls exponentially with a block's age. \
                  Near the threshold the fall starts later.",
        "epsilon=0.3&compare=epsilon:0.3,0.495&k=12&steps=80&plot=block&times=40,60,80\
                &curves=pexit&stage=pexit-time&focus=plot",
    )
    .after("Grosjean (2016), Fig. 3.10", ""),
    Preset::new(
        "near-threshold",
        "Close to the threshold",
        "As ε nears 1/2, ever more of the newest blocks stay undecoded before the \
                  exponential fall sets in.",
        "epsilon=0.497&compare=epsilon:0.497,0.498,0.499,0.5&k=12&steps=40&plot=block\
                &curves=pexit&stage=pexit-time&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.11",
        "At exactly ε = 1/2 P-EXIT does not settle. That curve is where it stood at the cap \
               on iterations.",
    ),
    Preset::new(
        "anytime-exponent",
        "The slope is −log₂ ε",
        "Each step gives a bit one more check, which fails with probability ε. P-EXIT \
                  runs parallel to the line of slope α.",
        "epsilon=0.3&compare=epsilon:0.1,0.2,0.3,0.4&k=12&steps=30&block=1&curves=pexit\
                &stage=pexit-time&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.12",
        "Equation (3.34) lacks the channel's own factor ε. The lines show ε^(d+2), a lower \
               bound with the same slope. The values of ε are our choice.",
    ),
    Preset::new(
        "older-checks-tell-more",
        "Older checks tell more",
        "A check tells a bit at least as much as the next check does, as it has fewer \
         neighbours. The gap is never negative.",
        "epsilon=0.3&k=12&steps=40&plot=messages&stage=pexit-iteration&focus=plot\
         &message=check-gap&row=10,15,30,35&block=1,10&iterations=20",
    )
    .after(
        "Grosjean (2016), Fig. 3.5",
        "This is the first half of its Conjecture 3.1. The thesis draws every block.",
    ),
    Preset::new(
        "gaps-of-a-short-stream",
        "The same, after 20 steps",
        "In a shorter stream too, no gap between a check and the next is negative.",
        "epsilon=0.3&k=12&steps=20&plot=messages&stage=pexit-iteration&focus=plot\
         &message=check-gap&row=5,10,15&block=1,5&iterations=20",
    )
    .after("Grosjean (2016), Fig. 3.5", "The checks are our choice."),
    Preset::new(
        "older-blocks-tell-more",
        "Older blocks tell more",
        "A block tells a check at least as much as the next block does, as it is in more \
         checks.",
        "epsilon=0.3&k=12&steps=40&plot=messages&stage=pexit-iteration&focus=plot\
         &message=block-gap&row=35,40&block=3,8,23,28&iterations=20",
    )
    .after(
        "Grosjean (2016), Fig. 3.6",
        "This is the second half of Conjecture 3.1. The checks are our choice.",
    ),
    Preset::new(
        "checks-settle",
        "What a check can tell",
        "The wave reaches the older checks first. None can tell more than 1 − ε, because its \
         parity bit may be erased.",
        "epsilon=0.3&k=12&steps=40&plot=messages&stage=pexit-iteration&focus=plot\
         &row=10,15,30,35&block=3&iterations=20",
    )
    .after("Grosjean (2016), Fig. 3.7a", ""),
    Preset::new(
        "bits-settle",
        "What a bit can tell",
        "A bit starts from the channel’s 1 − ε, and ends up all but certain.",
        "epsilon=0.3&k=12&steps=40&plot=messages&stage=pexit-iteration&focus=plot\
         &message=to-check&row=40&block=3,8,23,28&iterations=20",
    )
    .after("Grosjean (2016), Fig. 3.7b", ""),
    Preset::new(
        "checks-ripen",
        "Checks ripen with age",
        "At the fixed point, the message from a check rises with its age to 1 − ε.",
        "epsilon=0.3&k=12&steps=40&plot=messages&stage=pexit-iteration&focus=plot&along=check\
         &block=3",
    )
    .after(
        "Grosjean (2016), Fig. 3.8",
        "This is the first limit of its Conjecture 3.2.",
    ),
    Preset::new(
        "bits-ripen",
        "Bits ripen with age",
        "At the fixed point, the message from a block rises with its age to 1.",
        "epsilon=0.3&k=12&steps=40&plot=messages&stage=pexit-iteration&focus=plot\
         &message=to-check&along=block&row=15,40",
    )
    .after(
        "Grosjean (2016), Fig. 3.9",
        "The thesis shows check 15, whose blocks are all old. Check 40 is added to show the \
         rise.",
    ),
];
