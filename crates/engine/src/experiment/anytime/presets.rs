use crate::experiment::Preset;

pub(super) const ALL: &[Preset] = &[
    Preset {
        name: "old-bits-heal",
        title: "Old bits heal over time",
        figure: "",
        summary: "Every new block carries checks on all earlier ones, so a lost bit gets another \
                  chance at each step.",
        note: "",
        query: "",
    },
    Preset {
        name: "large-blocks",
        title: "Large blocks follow P-EXIT",
        figure: "",
        summary: "With 1000 bits in a block, short cycles are too rare to matter. The simulation \
                  lies on the P-EXIT curve.",
        note: "",
        query: "epsilon=0.4&k=1000&steps=24&block=14&trials=1000",
    },
    Preset {
        name: "decoding-wave",
        title: "Decoding moves as a wave",
        figure: "",
        summary: "The first checks have few neighbours, so decoding starts at block 1. Each block \
                  that clears frees the checks of the next.",
        note: "",
        query: "epsilon=0.45&k=100&steps=30&block=10&trials=5000&stage=pexit-iteration",
    },
    Preset {
        name: "older-is-safer",
        title: "Older blocks are safer",
        figure: "Grosjean (2016), Fig. 3.10",
        summary: "At any time the erasure probability falls exponentially with a block's age. \
                  Near the threshold the fall starts later.",
        note: "",
        query: "epsilon=0.3&compare=epsilon:0.3,0.495&k=12&steps=80&plot=block&times=40,60,80\
                &curves=pexit&stage=pexit-time&focus=plot",
    },
    Preset {
        name: "near-threshold",
        title: "Close to the threshold",
        figure: "Grosjean (2016), Fig. 3.11",
        summary: "As ε nears 1/2, ever more of the newest blocks stay undecoded before the \
                  exponential fall sets in.",
        note: "At exactly ε = 1/2 P-EXIT does not settle. That curve is where it stood at the cap \
               on iterations.",
        query: "epsilon=0.497&compare=epsilon:0.497,0.498,0.499,0.5&k=12&steps=40&plot=block\
                &curves=pexit&stage=pexit-time&focus=plot",
    },
    Preset {
        name: "anytime-exponent",
        title: "The slope is −log₂ ε",
        figure: "Grosjean (2016), Fig. 3.12",
        summary: "Each step gives a bit one more check, which fails with probability ε. P-EXIT \
                  runs parallel to the line of slope α.",
        note: "Equation (3.34) lacks the channel's own factor ε. The lines show ε^(d+2), a lower \
               bound with the same slope. The values of ε are our choice.",
        query: "epsilon=0.3&compare=epsilon:0.1,0.2,0.3,0.4&k=12&steps=30&block=1&curves=pexit\
                &stage=pexit-time&focus=plot",
    },
    Preset {
        name: "floor-rises-with-time",
        title: "Short blocks: a rising floor",
        figure: "Grosjean (2016), Fig. 3.13",
        summary: "With k = 3 a stream can get stuck for good. Later blocks are likelier to meet a \
                  stuck decoder, so their floor is higher.",
        note: "The thesis averages 10⁶ trials.",
        query: "epsilon=1/3&k=3&steps=50&block=1:40&plot=time&curves=simulation&trials=100000&focus=plot",
    },
    Preset {
        name: "floor-falls-with-k",
        title: "Longer blocks lower the floor",
        figure: "Grosjean (2016), Fig. 3.14",
        summary: "As k grows, block 20 follows P-EXIT further down before it meets its floor.",
        note: "",
        query: "epsilon=1/3&k=6&compare=k:3,6,9,12,24&steps=40&block=20&trials=100000&focus=plot",
    },
    Preset {
        name: "operating-range",
        title: "The operating range of k = 12",
        figure: "Grosjean (2016), Fig. 3.20",
        summary: "At ε = 1/4 no floor is in sight and at 1/3 there is one. At 1/2 the code has \
                  stopped protecting anything by block 40.",
        note: "The thesis puts the floor at ε = 1/4 below 10⁻⁶. This many trials can only bound it.",
        query: "epsilon=1/3&compare=epsilon:1/4,1/3,1/2&k=12&steps=56&block=40,42&plot=time\
                &curves=simulation&trials=50000&focus=plot",
    },
    Preset {
        name: "denser-is-steeper",
        title: "More edges, steeper slope",
        figure: "Grosjean (2016), Fig. 4.1a",
        summary: "With θ parallel edges a bit gains θ checks a step, so α grows θ-fold.",
        note: "Equation (4.4) lacks the channel's own factor ε. The lines are the repaired lower bound.",
        query: "epsilon=1/3&k=3&theta=2&compare=theta:1,2,3&steps=20&block=1&curves=pexit\
                &stage=protograph&focus=plot",
    },
    Preset {
        name: "denser-floors-higher",
        title: "More edges, higher floor",
        figure: "Grosjean (2016), Fig. 4.2",
        summary: "At k = 12 the denser codes start lower and fall faster, but their short cycles \
                  raise the floor.",
        note: "The four blocks are our choice.",
        query: "epsilon=0.25&k=12&theta=2&compare=theta:1,2,3&steps=45&block=5,15,25,35&plot=time\
                &curves=simulation&trials=50000&focus=plot",
    },
    Preset {
        name: "sparser-is-flatter",
        title: "Fewer edges, flatter slope",
        figure: "Grosjean (2016), Fig. 4.3a",
        summary: "A bit gains a check only every κ-th step, so the curve is a staircase and α \
                  shrinks κ-fold.",
        note: "Equation (4.14) lacks the channel's own factor ε. The lines are the repaired lower bound.",
        query: "epsilon=1/3&k=3&kappa=2&compare=kappa:1,2,3&steps=25&block=1&curves=pexit\
                &stage=protograph&focus=plot",
    },
    Preset {
        name: "sparser-floors-lower",
        title: "Fewer edges, lower floor",
        figure: "Grosjean (2016), Fig. 4.4",
        summary: "The sparser codes fall more slowly, but go on falling after the base code has \
                  met its floor.",
        note: "The two blocks are our choice.",
        query: "epsilon=1/3&k=12&kappa=2&compare=kappa:1,2,3&steps=60&block=10,20&plot=time\
                &curves=simulation&trials=100000&focus=plot",
    },
    Preset {
        name: "lower-rate-is-steeper",
        title: "Lower rate, steeper slope",
        figure: "Grosjean (2016), Fig. 4.5a",
        summary: "At rate 1/m a bit gains m − 1 checks a step, and α grows by that factor.",
        note: "Equation (4.23) lacks the channel's own factor ε. The lines are the repaired lower \
               bound. The rates are our choice.",
        query: "epsilon=1/3&k=3&m=3&compare=m:2,3,4&steps=20&block=1&curves=pexit\
                &stage=protograph&focus=plot",
    },
    Preset {
        name: "lower-rate-floors-lower",
        title: "Lower rate, lower floor",
        figure: "Grosjean (2016), Fig. 4.6",
        summary: "More parity makes even k = 3 fall faster and further, though a floor remains.",
        note: "The three blocks and the rates are our choice.",
        query: "epsilon=1/3&k=3&m=3&compare=m:2,3,4&steps=35&block=5,15,25&plot=time\
                &curves=simulation&trials=200000&focus=plot",
    },
    Preset {
        name: "memory-sets-a-floor",
        title: "Limited memory sets a floor",
        figure: "Grosjean (2016), Fig. 4.7a",
        summary: "A block gains no more checks once it is older than the memory. Until then the \
                  slope is that of the base code.",
        note: "Memory is the largest lag here, so a check spans one block more. The thesis uses \
               both readings. The memories are our choice.",
        query: "epsilon=1/3&k=3&memory=4&compare=memory:4,7,10,inf&steps=20&block=1&curves=pexit\
                &stage=protograph&focus=plot",
    },
    Preset {
        name: "memory-keeps-floor-level",
        title: "Short memory, level floor",
        figure: "Grosjean (2016), Fig. 4.8",
        summary: "With memory 4 all blocks share one high floor. Without a limit it is lower, but \
                  rises from block to block. Memory 8 does best.",
        note: "The three blocks and the memories are our choice.",
        query: "epsilon=1/3&k=12&memory=4&compare=memory:4,8,inf&steps=60&block=10,25,40&plot=time\
                &curves=simulation&trials=100000&focus=plot",
    },
    Preset {
        name: "best-memory",
        title: "There is a best memory",
        figure: "Grosjean (2016), Fig. 4.9",
        summary: "Too little memory leaves a bit few checks. Too much lets a growing erasure \
                  pattern take over. For k = 3 the floor is lowest near 6.",
        note: "The thesis's text says k = 12 and its caption k = 3. Its best memory of 6 fits only \
               k = 3, which is shown, on the ordinary BEC.",
        query: "epsilon=1/3&k=3&memory=6&compare=memory:3,4,5,6,8,10&steps=110&block=10\
                &curves=simulation&trials=40000&focus=plot",
    },
];
