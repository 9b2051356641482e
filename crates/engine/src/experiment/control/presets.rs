use crate::experiment::Preset;

const SCALAR: &[Preset] = &[
    Preset::new(
        "race-of-four-links",
        "Four links, one plant",
        "The state doubles in each step that the controller is blind. Only the anytime code \
         gets lost measurements back. Try the buttons above the stage.",
        "epsilon=0.5&seed=35",
    ),
    Preset::new(
        "cut-the-link",
        "Cut the link",
        "For three steps nothing gets through. The Toeplitz code then delivers them all. The \
         anytime LDPC code could not: it survives a cut of only one step.",
        "family=toeplitz&epsilon=0.2&cut=15:17&steps=40&seed=8",
    ),
    Preset::new(
        "bursts-of-blindness",
        "Bursts of blindness",
        "While the window is open the state runs away, and when it closes one input brings it \
         back.",
        "k=20&m=2&epsilon=0.3&bin=given&delta=3&plot=trajectory&links=stream",
    )
    .after(
        "Grosjean (2016), Fig. 6.5",
        "Here λ²ε = 1.2 breaks the condition (6.39), so the sum (6.45) diverges. The input is \
         −λŝ; the printed −ŝ does not hold the plant.",
    ),
    Preset::new(
        "energy-by-window",
        "Each blind step costs λ²",
        "The energy of the state grows exponentially with the window.",
        "k=10&m=2&epsilon=0.2&bin=given&delta=3&plot=energy&links=stream&trials=3000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 6.7",
        "Equation (6.44) is misprinted; the bracket of (6.45) is shown.",
    ),
    Preset::new(
        "cost-of-erasures",
        "The cost of erasures",
        "At rate 1/4 the cost barely moves, until errors fall too slowly. The mean then leaves \
         the median behind.",
        "plot=cost&epsilon=0.2&compare=epsilon:0.05,0.1,0.2,0.3,0.4,0.5&bin=given&steps=30\
         &from=11&links=stream&trials=2000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 6.8a",
        "The formula is (6.45), with the differences of (3.50).",
    ),
    Preset::new(
        "cost-at-half-rate",
        "The cost at rate 1/2",
        "With less parity the condition λ²ε < 1 fails from ε = 1/4 on.",
        "plot=cost&epsilon=0.2&compare=epsilon:0.05,0.1,0.15,0.2,0.25,0.3&k=10&m=2&bin=given\
         &delta=3&steps=30&from=11&links=stream&trials=4000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 6.8b",
        "The bin width is that of its Fig. 6.7.",
    ),
    Preset::new(
        "parity-beats-precision",
        "Parity beats precision",
        "Of 40 bits a step, those spent on parity do more good than those spent on finer bins.",
        "plot=cost&epsilon=0.2&compare=epsilon:0.05,0.1,0.2,0.3&k=5&m=8&also=k:10,m:4;k:20,m:2\
         &steps=30&from=11&links=stream&trials=1500&focus=plot",
    )
    .after("Grosjean (2016), Fig. 6.9", "The rates are our choice."),
    Preset::new(
        "how-many-bits",
        "How many bits?",
        "Too few bits make coarse bins. Beyond about six, the measurement noise is all that is \
         left.",
        "plot=cost&epsilon=0.2&compare=k:2,3,4,5,6,8,12&steps=30&from=11&links=coded\
         &trials=2000&focus=plot",
    ),
    Preset::new(
        "slow-block-code",
        "A long block code is slow",
        "A block of 100 bits is safe, but the plant runs free while it is sent. The longer that \
         takes, the higher the cost.",
        "plot=cost&epsilon=0.2&compare=epsilon:0.1,0.2,0.3,0.4,0.5,0.6,0.7&pole=1.7&interval=5\
         &also=interval:20,k:1,m:5;pole:1.1;pole:1.1,interval:20,k:1,m:5&links=block\
         &curves=pexit&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 6.6",
        "Equations (6.25) and (6.36) are corrected. The smaller λ is our choice.",
    ),
    Preset::new(
        "anytime-against-block",
        "Anytime against block",
        "With the same bits a step, the block code costs orders of magnitude more, as it must \
         wait for a whole block.",
        "plot=cost&epsilon=0.2&compare=epsilon:0.05,0.1,0.2,0.3&bin=given&m=2&interval=10\
         &block-bits=51&also=m:4,interval:5,block-bits:25&links=coded&curves=pexit&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 6.10a",
        "Not reproduced: the thesis finds only a small advantage at λ = 2.",
    ),
    Preset::new(
        "faster-plant",
        "A faster plant",
        "At λ = 6 the gap is wider still, as long as the anytime code keeps up.",
        "plot=cost&epsilon=0.1&compare=epsilon:0.01,0.02,0.05,0.1,0.2&pole=6&bin=given&delta=12\
         &m=2&interval=10&block-bits=51&also=m:4,interval:5,block-bits:25&steps=30&links=coded\
         &curves=pexit&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 6.10b",
        "Its 51 and 25 bits fall short of (6.28), which needs 53 and 27.",
    ),
];

const CART: &[Preset] = &[
    Preset::new(
        "balance-a-stick",
        "Balance a stick",
        "Only the stick’s angle is sent. One wrong measurement that is never put right is \
         enough to lose it.",
        "plant=cart&family=tree&channel=bsc&steps=100&crossover=0.08&trials=200&seed=31",
    ),
    Preset::new(
        "stick-stays-up",
        "The stick stays up",
        "One tree code holds the stick within a few degrees on three channels of capacity 0.85.",
        "plant=cart&family=tree&channel=bsc&steps=100&given=capacity&capacity=0.85&codes=one\
         &compare=channel:bsc,awgn,bec&links=stream&trials=50&plot=deviation",
    )
    .after(
        "Khina, Halbawi and Hassibi, Fig. 9a",
        "The input is +Kx̂; the printed −Kx̂ is unstable. n is 25, not the caption’s 20. The \
         estimator is ours, and a state of 0.17 is about 1°.",
    ),
    Preset::new(
        "stick-cost",
        "What balancing costs",
        "The cost settles near that of a perfect link on all three channels.",
        "plant=cart&family=tree&channel=bsc&steps=100&given=capacity&capacity=0.85&codes=one\
         &compare=channel:bsc,awgn,bec&links=stream&trials=50&plot=running&focus=plot",
    )
    .after("Khina, Halbawi and Hassibi, Fig. 9b", ""),
    Preset::new(
        "bins-against-parity",
        "Bins against parity",
        "With 20 code bits a step, few information bits make coarse bins, and many leave too \
         little parity.",
        "plant=cart&family=tree&channel=bsc&steps=100&n=20&crossover=0.01&plot=cost\
         &links=stream&compare=k:4,5,6,8,10&trials=400&focus=plot",
    )
    .after(
        "Khina, Halbawi and Hassibi, section VII-B",
        "Not reproduced: its costs are 206, 86.4 and 873 for k = 4, 5 and 10. It gives no \
         estimator and no bin width.",
    ),
    Preset::new(
        "labels-in-parts",
        "Labels in parts",
        "A label can go as several small branches. The last is the least protected, so the high \
         bits should go first.",
        "plant=cart&family=tree&channel=bsc&steps=100&n=20&crossover=0.01&plot=cost\
         &links=stream&compare=k:4,5,10&parts=high&also=parts:low;parts:low,rank:any&trials=300\
         &focus=plot",
    )
    .after(
        "Khina, Halbawi and Hassibi, Remark VII.1",
        "Splitting keeps the exponent, but not the errors at short delays.",
    ),
    Preset::new(
        "no-way-back",
        "No way back",
        "A decoder that may not go back can lose the true path for good, and then the stick \
         falls.",
        "plant=cart&family=tree&channel=bsc&steps=100&crossover=0.08&backtrack=0\
         &also=backtrack:inf&links=coded&trials=200&seed=31",
    )
    .after(
        "Khina, Halbawi and Hassibi, section VIII-A",
        "The paper has no figure for it, so the values are ours.",
    ),
];

const AIRCRAFT: &[Preset] = &[
    Preset::new(
        "track-an-aircraft",
        "Track an aircraft",
        "The pitch is sent over a link close to its capacity, and a Kalman filter bridges the \
         gaps. Feedback helps the anytime code, but here the block code’s fresh samples help \
         more.",
        "plant=aircraft&family=sc-ra&k=16&m=2&lambda=0.1&coupling=10&epsilon=0.44\
         &protocol=repeat&steps=150&also=protocol:none&links=coded&plot=error&trials=200\
         &speed=4",
    ),
    Preset::new(
        "aircraft-vertical-velocity",
        "Tracking the vertical velocity",
        "The estimates of one run, with and without feedback, beside the true vertical \
         velocity.",
        "plant=aircraft&family=sc-ra&k=16&m=2&lambda=0.1&coupling=10&epsilon=0.44\
         &protocol=repeat&steps=150&also=protocol:none&links=coded&component=w&plot=trajectory\
         &focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 18a",
        "The entry −235.89 is taken as +235.89. The quantiser’s range is our choice.",
    ),
    Preset::new(
        "aircraft-vertical-velocity-error",
        "The error in the vertical velocity",
        "The distance from the truth, and from what a perfect link would estimate.",
        "plant=aircraft&family=sc-ra&k=16&m=2&lambda=0.1&coupling=10&epsilon=0.44\
         &protocol=repeat&steps=150&also=protocol:none&links=coded&component=w&plot=error\
         &trials=200&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 18b",
        "Not reproduced: the paper’s anytime code tracks almost without error, which its noise \
         allows on no link. Here the block code does best.",
    ),
    Preset::new(
        "aircraft-pitch-rate",
        "Tracking the pitch rate",
        "The estimates of one run, with and without feedback, beside the true pitch rate.",
        "plant=aircraft&family=sc-ra&k=16&m=2&lambda=0.1&coupling=10&epsilon=0.44\
         &protocol=repeat&steps=150&also=protocol:none&links=coded&component=q&plot=trajectory\
         &focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 19a",
        "The entry −235.89 is taken as +235.89. The quantiser’s range is our choice.",
    ),
    Preset::new(
        "aircraft-pitch-rate-error",
        "The error in the pitch rate",
        "The distance from the truth, and from what a perfect link would estimate.",
        "plant=aircraft&family=sc-ra&k=16&m=2&lambda=0.1&coupling=10&epsilon=0.44\
         &protocol=repeat&steps=150&also=protocol:none&links=coded&component=q&plot=error\
         &trials=200&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 19b",
        "Not reproduced: the paper’s anytime code tracks almost without error, which its noise \
         allows on no link. Here the block code does best.",
    ),
    Preset::new(
        "aircraft-pitch",
        "Tracking the pitch",
        "The estimates of one run, with and without feedback, beside the true pitch.",
        "plant=aircraft&family=sc-ra&k=16&m=2&lambda=0.1&coupling=10&epsilon=0.44\
         &protocol=repeat&steps=150&also=protocol:none&links=coded&component=theta\
         &plot=trajectory&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 20a",
        "The entry −235.89 is taken as +235.89. The quantiser’s range is our choice.",
    ),
    Preset::new(
        "aircraft-pitch-error",
        "The error in the pitch",
        "The distance from the truth, and from what a perfect link would estimate.",
        "plant=aircraft&family=sc-ra&k=16&m=2&lambda=0.1&coupling=10&epsilon=0.44\
         &protocol=repeat&steps=150&also=protocol:none&links=coded&component=theta&plot=error\
         &trials=200&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 20b",
        "Not reproduced: the paper’s anytime code tracks almost without error, which its noise \
         allows on no link. Here the block code does best.",
    ),
    Preset::new(
        "aircraft-as-printed",
        "The aircraft as printed",
        "With the printed sign the aircraft is unstable, and soon tumbles.",
        "plant=aircraft&family=sc-ra&k=16&m=2&lambda=0.1&coupling=10&epsilon=0.44\
         &protocol=repeat&steps=150&also=protocol:none&links=coded&sign=printed&plot=error\
         &trials=100&speed=4",
    )
    .after(
        "Noor-A-Rahim et al. (2018), equation (16)",
        "Its eigenvalue +0.526 suggests a misprint.",
    ),
];

const TOPICS: &[(&str, &[Preset])] = &[
    ("Scalar plant", SCALAR),
    ("Cart and stick", CART),
    ("Aircraft", AIRCRAFT),
];

pub(super) const ALL: [Preset; Preset::count(TOPICS)] = Preset::listed(TOPICS);
