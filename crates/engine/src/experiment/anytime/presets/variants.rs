//! The variants of the anytime LDPC code, chapter 4 of Grosjean (2016).

use crate::experiment::Preset;

pub(super) const VARIANTS: &[Preset] = &[
    Preset::new(
        "denser-is-steeper",
        "More edges, steeper slope",
        "With θ parallel edges a bit gains θ checks a step, so α grows θ-fold.",
        "epsilon=1/3&k=3&theta=2&compare=theta:1,2,3&steps=20&block=1&curves=pexit\
                &stage=protograph&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.1a",
        "Equation (4.4) lacks the channel's own factor ε. The lines are the repaired lower bound.",
    ),
    Preset::new(
        "denser-turns-sooner",
        "More edges, earlier turn",
        "With θ parallel edges a check meets θ times as many erasures, so the point of no \
         return comes sooner.",
        "channel=static-bec&epsilon=1/3&k=3&theta=2&compare=theta:1,2,3&steps=20\
         &plot=growth-step&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.1b",
        "The thesis plots P(t), but its first factor (3.46) fails for θ > 1: at k = 3 the true \
         P(t) is 0. The factors P(t|t−1) are shown instead.",
    ),
    Preset::new(
        "denser-floors-higher",
        "More edges, higher floor",
        "At k = 12 the denser codes start lower and fall faster, but their short cycles \
                  raise the floor.",
        "epsilon=0.25&k=12&theta=2&compare=theta:1,2,3&steps=45&block=5,15,25,35&plot=time\
                &curves=simulation&trials=50000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.2",
        "The four blocks are our choice.",
    ),
    Preset::new(
        "sparser-is-flatter",
        "Fewer edges, flatter slope",
        "A bit gains a check only every κ-th step, so the curve is a staircase and α \
                  shrinks κ-fold.",
        "epsilon=1/3&k=3&kappa=2&compare=kappa:1,2,3&steps=25&block=1&curves=pexit\
                &stage=protograph&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.3a",
        "Equation (4.14) lacks the channel's own factor ε. The lines are the repaired lower bound.",
    ),
    Preset::new(
        "sparser-turns-later",
        "Fewer edges, later turn",
        "Sparser checks stay useful for longer, so P(t) falls further before it levels off.",
        "channel=static-bec&epsilon=1/3&k=3&steps=45&trials=1000000&plot=growth&kappa=2\
         &compare=kappa:1,2,3&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.3b",
        "The approximation counts t/κ blocks in a check, and the exact law the true ⌈t/κ⌉.",
    ),
    Preset::new(
        "sparser-floors-lower",
        "Fewer edges, lower floor",
        "The sparser codes fall more slowly, but go on falling after the base code has \
                  met its floor.",
        "epsilon=1/3&k=12&kappa=2&compare=kappa:1,2,3&steps=60&block=10,20&plot=time\
                &curves=simulation&trials=100000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.4",
        "The two blocks are our choice.",
    ),
    Preset::new(
        "lower-rate-is-steeper",
        "Lower rate, steeper slope",
        "At rate 1/m a bit gains m − 1 checks a step, and α grows by that factor.",
        "epsilon=1/3&k=3&m=3&compare=m:2,3,4&steps=20&block=1&curves=pexit\
                &stage=protograph&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.5a",
        "Equation (4.23) lacks the channel's own factor ε. The lines are the repaired lower \
               bound. The rates are our choice.",
    ),
    Preset::new(
        "lower-rate-stops-patterns",
        "Lower rate, rarer patterns",
        "Each further group of checks is another chance to break the pattern, so P(t) is raised \
         to the power m − 1.",
        "channel=static-bec&epsilon=1/3&k=3&steps=30&trials=1000000&plot=growth&m=3\
         &compare=m:2,3,4&focus=plot",
    )
    .after("Grosjean (2016), Fig. 4.5b", "The rates are our choice."),
    Preset::new(
        "lower-rate-floors-lower",
        "Lower rate, lower floor",
        "More parity makes even k = 3 fall faster and further, though a floor remains.",
        "epsilon=1/3&k=3&m=3&compare=m:2,3,4&steps=35&block=5,15,25&plot=time\
                &curves=simulation&trials=200000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.6",
        "The three blocks and the rates are our choice.",
    ),
    Preset::new(
        "memory-sets-a-floor",
        "Limited memory sets a floor",
        "A block gains no more checks once it is older than the memory. Until then the \
                  slope is that of the base code.",
        "epsilon=1/3&k=3&memory=4&compare=memory:4,7,10,inf&steps=20&block=1&curves=pexit\
                &stage=protograph&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.7a",
        "Memory is the largest lag here, so a check spans one block more. The thesis uses \
               both readings. The memories are our choice.",
    ),
    Preset::new(
        "memory-ends-patterns",
        "Limited memory ends patterns",
        "A check forgets old erasures, so the chance of growing on stays below 1, and P(t) \
         keeps falling.",
        "channel=static-bec&epsilon=1/3&k=3&steps=30&trials=1000000&plot=growth&memory=4\
         &compare=memory:4,7,10,inf&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.7b",
        "In (4.30) the minimum belongs inside each factor. The memories are our choice.",
    ),
    Preset::new(
        "memory-keeps-floor-level",
        "Short memory, level floor",
        "With memory 4 all blocks share one high floor. Without a limit it is lower, but \
                  rises from block to block. Memory 8 does best.",
        "epsilon=1/3&k=12&memory=4&compare=memory:4,8,inf&steps=60&block=10,25,40&plot=time\
                &curves=simulation&trials=100000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.8",
        "The three blocks and the memories are our choice.",
    ),
    Preset::new(
        "best-memory",
        "There is a best memory",
        "Too little memory leaves a bit few checks. Too much lets a growing erasure \
                  pattern take over. For k = 3 the floor is lowest near 6.",
        "epsilon=1/3&k=3&memory=6&compare=memory:3,4,5,6,8,10&steps=110&block=10\
                &curves=simulation&trials=40000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 4.9",
        "The thesis's text says k = 12 and its caption k = 3. Its best memory of 6 fits only \
               k = 3, which is shown, on the ordinary BEC.",
    ),
    Preset::new(
        "choosing-the-memory",
        "Choosing the memory",
        "The floor against the memory. The best memory grows with k, much as the turning point \
         does.",
        "epsilon=1/3&k=3&also=k:6;k:12&memory=6&compare=memory:2,3,4,6,8,10,14,20&steps=80\
         &block=10:20&plot=final&trials=10000&focus=plot",
    ),
    Preset::new(
        "window-slides",
        "A sliding window",
        "The decoder works on the newest blocks alone, and gives up older bits. A window a few \
         times the memory loses next to nothing.",
        "epsilon=0.35&k=8&memory=4&window=5&compare=window:3,5,10,inf&steps=30&block=10\
         &curves=simulation",
    ),
    Preset::new(
        "ten-thousand-steps",
        "Ten thousand steps",
        "With limited memory and a sliding window, a stream runs for as long as you like in the \
         same space.",
        "epsilon=1/3&k=12&memory=8&window=30&steps=10000&plot=window&trials=100&speed=16",
    ),
];
