//! Section IV of Noor-A-Rahim et al. (2018).

use crate::experiment::Preset;

pub(super) const PRESETS: &[Preset] = &[
    Preset::new(
        "repeat-an-old-bit",
        "Repeat an old bit",
        "A bit that is still erased after 20 steps is sent again. That removes the slow tail of \
         every block.",
        "family=sc-ra&k=16&coupling=20&protocol=repeat&epsilon=0.42&steps=60\
         &block=5,15,25&plot=time&curves=simulation&trials=10000&seed=51",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 8",
        "The paper gives no block length; 16 fits its count of requests. Three of its five blocks are shown.",
    ),
    Preset::new(
        "requests-pile-up",
        "Requests pile up",
        "A worse channel needs more requests.",
        "family=sc-ra&k=16&coupling=20&protocol=repeat&epsilon=0.42&steps=60\
         &compare=epsilon:0.4,0.42,0.44&also=lambda:0.3&plot=requests&trials=2000&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 9",
        "The values of ε and λ are our choice.",
    ),
    Preset::new(
        "repeats-cost-little",
        "Repeats cost little rate",
        "At most one bit a step is sent again, so the rate stays close to 1/2.",
        "family=sc-ra&k=16&coupling=20&protocol=repeat&epsilon=0.42&steps=60\
         &compare=epsilon:0.4,0.42,0.44&also=lambda:0.3&plot=rate&trials=5000&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 10",
        "The values of ε and λ are our choice.",
    ),
    Preset::new(
        "how-long-to-wait",
        "How long to wait",
        "The sooner a bit is asked for, the sooner the curve bends down, and the more requests \
         it takes.",
        "family=sc-ra&k=16&coupling=20&protocol=repeat&epsilon=0.42&steps=60\
         &compare=wait:10,20,30&block=5&curves=simulation&trials=10000&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 11",
        "By t = 60 the paper counts 14.89, 1.75 and 0.49 requests. The first is not reproduced: \
         it is about 12.",
    ),
    Preset::new(
        "window-stays-level",
        "The window stays level",
        "With feedback the mean window settles. Without it, stuck runs make it grow.",
        "family=sc-ra&k=30&coupling=20&protocol=repeat&epsilon=0.42&steps=150\
         &compare=epsilon:0.42,0.44&plot=window&trials=1000&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 12",
        "The values of ε are our choice.",
    ),
    Preset::new(
        "add-an-edge",
        "Add an edge",
        "The oldest unsure bit is put into one more check. Nothing is sent again, so the rate \
         stays 1/2.",
        "family=sc-ra&k=16&coupling=20&channel=awgn&protocol=add-edges&steps=40&snr-db=2\
         &wait=10&block=10&curves=simulation&trials=1000&seed=55",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Figs. 13 and 14",
        "At 2 dB with a wait of 10, where the code works. The gain is too small for this many \
         trials to show; the stage has a run in which it helps.",
    ),
    Preset::new(
        "add-an-edge-at-threshold",
        "Add an edge at 0.5 dB",
        "At this SNR the code is at its threshold, and one edge a step changes little.",
        "family=sc-ra&k=16&coupling=20&channel=awgn&protocol=add-edges&steps=50&snr-db=0.5\
         &block=5,15,25&plot=time&curves=simulation&trials=300&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 14",
        "Not reproduced: the paper shows a clear gain. It never defines its SNR; here it is \
         1/σ².",
    ),
    Preset::new(
        "requests-in-noise",
        "Requests in noise",
        "In more noise, some old bit is unsure at almost every step.",
        "family=sc-ra&k=16&coupling=20&channel=awgn&protocol=add-edges&steps=50&snr-db=0.5\
         &compare=snr-db:0.5,1.5&also=lambda:0.3&plot=requests&trials=150&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 15",
        "The second SNR and λ are our choice.",
    ),
    Preset::new(
        "edge-against-repeats",
        "Edges against repeats",
        "Four answers to an unsure bit, on the same noise. Plot the effective rate to see what \
         each costs.",
        "family=sc-ra&k=16&coupling=20&channel=awgn&protocol=add-edges&steps=50&snr-db=0.5\
         &compare=protocol:repeat,add-edges,repeat-twice,resend-block&block=5&curves=simulation\
         &trials=200&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 16",
        "Not reproduced: in the paper the added edge beats both repeats of a bit, and these \
         runs show no sign of that. The SNR is read as 1/σ².",
    ),
];
