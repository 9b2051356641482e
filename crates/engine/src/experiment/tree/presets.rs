use crate::experiment::Preset;

pub(super) const ALL: &[Preset] = &[
    Preset::new(
        "stack-search",
        "The stack decoder searches",
        "The decoder always extends its best path. When noise drags the true path down, it \
         tries others, and comes back.",
        "",
    )
    .after(
        "Khina, Halbawi and Hassibi, Fig. 3 and Algorithm 1",
        "The algorithm is printed to stop one step short.",
    ),
    Preset::new(
        "fano-search",
        "Fano walks back and forth",
        "One path and a threshold do the work of the stack. The decoder backs up, lowers the \
         threshold, and tries again.",
        "search=fano&stage=metric&compare=search:stack",
    ),
    Preset::new(
        "bias-steers-the-search",
        "The bias steers the search",
        "A small bias rushes ahead and errs. A large one looks at almost every path.",
        "bias=0.5&compare=bias:0,0.25,0.5",
    ),
    Preset::new(
        "tree-on-erasures",
        "Erasures prune the tree",
        "One received bit that disagrees rules a branch out. Only erasures leave a choice.",
        "channel=bec&epsilon=0.5&k=2&n=5&bias-rule=rate",
    ),
    Preset::new(
        "equal-capacity",
        "Equal capacity, unequal exponents",
        "Of all channels with one capacity, the BSC has the smallest exponents and the BEC the \
         largest.",
        "given=capacity&capacity=0.5&compare=channel:bsc,awgn,bec&plot=exponents&focus=plot",
    )
    .after(
        "Khina, Halbawi and Hassibi, Fig. 5",
        "The sequential exponents are added to its own.",
    ),
    Preset::new(
        "gallagers-function",
        "Gallager’s function",
        "All three start with the slope C. The value at ρ = 1 is the cutoff rate, and the slope \
         there the critical rate.",
        "given=capacity&capacity=0.5&compare=channel:bsc,awgn,bec&plot=gallager&focus=plot",
    ),
    Preset::new(
        "price-of-searching",
        "The price of searching",
        "Below the critical rate, the bias R₀ loses nothing against maximum likelihood. The \
         bias R loses half.",
        "plot=exponents&focus=plot",
    )
    .after("Khina, Halbawi and Hassibi, Fig. 7", ""),
    Preset::new(
        "first-error-by-delay",
        "Errors fall with delay",
        "On three channels of equal capacity, the chance that the first error is so old falls \
         exponentially.",
        "given=capacity&capacity=0.5&compare=channel:bsc,awgn,bec&bias-rule=cutoff&steps=20\
         &trials=30000&focus=plot",
    ),
    Preset::new(
        "memory-and-backtracking",
        "Cutting the past short",
        "A short memory lets wrong paths merge with the true one. A short way back leaves old \
         errors for good.",
        "crossover=0.05&steps=24&also=memory:2;backtrack:2&curves=simulation&focus=plot",
    ),
    Preset::new(
        "work-has-a-heavy-tail",
        "Work has a heavy tail",
        "The work at a node follows a power law. At the cutoff rate its exponent passes 1, and \
         the mean is no longer bounded.",
        "crossover=0.045&n=12&k=4&compare=k:4,5,6,7&bias-rule=rate&steps=40&plot=work-tail\
         &trials=1500&focus=plot",
    ),
    Preset::new(
        "work-explodes",
        "Work explodes at the cutoff",
        "Below the cutoff rate a step takes a few nodes. Above it only the cap holds the work, \
         and the capacity is out of reach.",
        "crossover=0.045&n=12&k=2&compare=k:2,3,4,5,6,7,8&bias-rule=rate&cap=300&steps=40\
         &plot=work&trials=200&focus=plot",
    ),
    Preset::new(
        "most-codes-are-good",
        "Almost every code is good",
        "From some delay on, a code drawn at random is all but sure to come close to the \
         exponent, on several channels at once.",
        "n=25&k=5&crossover=0.0215&bias-rule=rate&steps=20&plot=good-codes\
         &also=channels:3;slack:0.02&focus=plot",
    )
    .after(
        "Khina, Halbawi and Hassibi, Theorems V.1 and VI.2",
        "Corollary VI.2 lacks the factor n in its exponent.",
    ),
];
