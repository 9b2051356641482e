//! Other channels, decoders and families.

use crate::experiment::Preset;

pub(super) const NOISE: &[Preset] = &[
    Preset::new(
        "beliefs-harden",
        "In noise, beliefs harden",
        "No bit is known for sure. Each step adds checks, old bits grow more certain, and wrong \
         ones turn right.",
        "channel=awgn&snr-db=2&seed=73&trials=5000",
    ),
    Preset::new(
        "flipped-bits",
        "Flipped bits: the BSC",
        "All bits arrive equally sure, so only the checks can tell which were flipped.",
        "channel=bsc&crossover=0.06&k=8&seed=2&trials=5000",
    ),
    Preset::new(
        "floors-in-noise",
        "Floors in noise",
        "At k = 6 errors level off on BI-AWGN as they do on the BEC, and higher for later \
         blocks.",
        "channel=awgn&k=6&steps=32&block=1:20&plot=time&curves=simulation&trials=5000\
         &focus=plot",
    )
    .after("Grosjean (2016), Fig. 3.21a", ""),
    Preset::new(
        "longer-blocks-in-noise",
        "Longer blocks in noise",
        "At k = 24 every block follows P-EXIT as far down as the trials can show.",
        "channel=awgn&k=24&steps=26&block=1,5,10,15,20&plot=time&trials=1500&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.21b",
        "Five of its twenty blocks are shown.",
    ),
];

pub(super) const FAMILIES: &[Preset] = &[
    Preset::new(
        "all-families",
        "All families at rate 1/2",
        "The same erasures meet five codes. Dense Toeplitz checks win, at the price of solving \
         equations. Ordinary SC-RA stops improving.",
        "epsilon=1/3&k=12&compare=family:ldpc,sc-ra,ordinary-ra,sc-ldpc,toeplitz&steps=40\
         &block=10&curves=simulation&focus=plot",
    ),
    Preset::new(
        "what-peeling-loses",
        "What peeling loses",
        "Peeling stops when every check holds two unknown bits. Sums of checks can still \
         isolate one, and the floor all but goes.",
        "epsilon=0.38&k=5&decoder=ml&compare=decoder:peeling,ml&steps=24&block=10&seed=23\
         &curves=simulation",
    ),
    Preset::new(
        "toeplitz-code",
        "Toeplitz: dense and exact",
        "Half of all entries are ones, so peeling is soon stuck for good. Solving the equations \
         brings the errors down fast.",
        "family=toeplitz&epsilon=0.35&compare=decoder:peeling&k=5&steps=16&block=5",
    ),
    Preset::new(
        "repeat-accumulate-stream",
        "SC-RA: a chain of parity",
        "Each bit joins four checks, most of them soon. The parity bits form one chain, so they \
         too get recovered.",
        "family=sc-ra&lambda=0.4&k=6&steps=16&block=5",
    ),
    Preset::new(
        "sc-ra-against-rivals",
        "SC-RA against its rivals",
        "Anytime SC-RA falls faster than anytime SC-LDPC of the same mean degrees. The ordinary \
         code starts best, and levels off.",
        "family=sc-ra&lambda=0.1&epsilon=0.4&k=40&compare=family:sc-ra,ordinary-ra,sc-ldpc\
         &steps=45&block=5&trials=5000&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 5",
        "Its recursion (10) averages the parity bits over the offsets, which the simulation \
         refutes. The corrected one is shown; the other is under More.",
    ),
    Preset::new(
        "sc-ra-floors",
        "SC-RA: reach and floor",
        "A short or steep law of offsets gains fast at first, but short cycles then set a floor \
         that density evolution cannot see.",
        "family=sc-ra&lambda=0.1&epsilon=0.42&k=16&also=lambda:0.2,coupling:20;coupling:10\
         &steps=50&block=5&trials=10000&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 6",
        "The text gives no pairs of λ and γ; these are our choice.",
    ),
    Preset::new(
        "sc-ra-in-noise",
        "SC-RA in noise",
        "At 0.5 dB these codes are at their threshold, and the errors fall only slowly with delay. \
         Try 1.5 dB.",
        "family=sc-ra&lambda=0.1&channel=awgn&snr-db=0.5&k=16\
         &also=lambda:0.2,coupling:20;coupling:10&steps=40&block=5&trials=300&focus=plot",
    )
    .after(
        "Noor-A-Rahim et al. (2018), Fig. 7",
        "Not reproduced: the paper has no floor above 10⁻⁵. It never defines its SNR; here it \
         is 1/σ². Equations (13) to (15) are corrected.",
    ),
    Preset::new(
        "one-protograph-or-many",
        "One protograph, or many",
        "Over the ensemble all blocks look alike. In one fixed protograph each has its own \
         luck, and improves in jumps.",
        "family=sc-ldpc&lambda=0.1&epsilon=0.42&k=40&ensemble=fixed\
         &compare=ensemble:protographs,fixed&steps=45&block=4,6,8&plot=time&curves=simulation\
         &trials=3000&stage=protograph&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.22",
        "The thesis’s own protograph is not given; this one comes from the seed.",
    ),
    Preset::new(
        "sc-ldpc-floors",
        "SC-LDPC has floors too",
        "The degrees of these codes never grow. Yet with three bits a block both level off, and \
         later blocks higher.",
        "family=sc-ldpc&lambda=0.3&epsilon=1/3&k=3&also=dv:6,dc:12,lambda:0.1\
         &ensemble=protographs&steps=60&block=5,15&plot=time&curves=simulation&trials=30000\
         &focus=plot",
    )
    .after("Grosjean (2016), Fig. 3.23", "The blocks are our choice."),
    Preset::new(
        "equal-exponents",
        "Equal exponents, unequal floors",
        "Two SC-LDPC codes with λdᵥ = 2 meet their floors long before the anytime LDPC code \
         does.",
        "epsilon=1/4&k=12&ensemble=protographs\
         &also=family:sc-ldpc,dv:4,dc:8,lambda:0.5;family:sc-ldpc,lambda:2/3&steps=30&block=10\
         &curves=simulation&trials=100000&focus=plot",
    )
    .after(
        "Grosjean (2016), Fig. 3.24",
        "The exponents are not in fact equal: λdᵥ is in nats, so it is 2.89 bits against 2.",
    ),
];
