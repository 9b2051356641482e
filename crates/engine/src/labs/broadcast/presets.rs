//! The presets of the broadcast lab.

use super::parameters::*;

presets! {
    topic "Schemes" {
        "cliff-stairs-and-slope": "A cliff, stairs and a slope" {
            summary: "One signal reaches strong and weak receivers. One code gives all or nothing, layers give steps, and an analog part keeps rising.",
            figure: "Sesia (2005), Fig. 4-8",
            note: "It has κ = 1. The matched rival of the thesis is not defined well enough to build.",
            settings: [Plot = Instant, TRIALS = 4000],
            compare: Sharing = [Progressive, Superposition, Hybrid],
        }
        "drag-the-cliff": "Drag the cliff" {
            summary: "A higher cliff gives a better picture to fewer receivers. Drag it across the fading, and find the best place.",
            figure: "Sesia (2005), equation (4-23)",
            settings: [View = Layers, Tuning = Hand, Plot = Cliff, TRIALS = 4000],
        }
        "slices-of-time": "Slices of time" {
            summary: "The first layers get the most power, so weak receivers decode them. On average this gains almost nothing.",
            figure: "Sesia (2005), Fig. 4-2",
            settings: [View = Layers, Sharing = Progressive, LAYER_RATE = 0.2, Plot = Instant,
                TRIALS = 4000],
            compare: Sharing = [Single],
        }
        "peel-the-layers": "Peel the layers" {
            summary: "Each layer takes all later ones for noise. A stronger receiver subtracts more of them.",
            figure: "Sesia (2005), Fig. 4-3",
            settings: [View = Layers, Sharing = Superposition, LAYER_RATE = 0.2, Plot = Instant,
                TRIALS = 4000],
            compare: Sharing = [Single],
        }
        "level-lines": "Levels set the thresholds" {
            summary: "Each layer has a level, and its threshold is where that meets the rising curve.",
            figure: "Sesia (2005), Fig. 4-6",
            note: "The most layers that have a root are not the best: 34 beat 36.",
            settings: [View = Layers, Sharing = Superposition, Plot = Levels, TRIALS = 4000,
                Focus = Plot],
        }
        "split-the-power": "Split the power" {
            summary: "The analog part lifts the plateau beyond the cliff, and is noise to the code above it.",
            figure: "Sesia (2005), equations (4-19) to (4-21)",
            note: "Equation (4-22) has lost two factors, so (4-21) is minimised directly.",
            settings: [View = Layers, Sharing = Hybrid, Tuning = Hand, Plot = Split, TRIALS = 4000],
        }
        "hybrid-is-best": "The hybrid scheme is best" {
            summary: "On average the hybrid scheme leads, and slices of time hardly beat one layer.",
            figure: "Sesia (2005), Fig. 4-7",
            note: "The ranking holds with κ = 1, which suits a complex source.",
            settings: [TRIALS = 4000, Focus = Plot],
            compare: Sharing = [Progressive, Superposition, Hybrid, NearlyRobust],
        }
        "as-printed": "The same, as printed" {
            summary: "With the printed exponent, digital bits count double. Superposition then wins above 10 dB.",
            figure: "Sesia (2005), Fig. 4-7",
            note: "The thesis’s ranking holds with κ = 1, which suits its complex source. The printed 2 is that of a real one.",
            settings: [Kappa = Two, TRIALS = 4000, Focus = Plot],
            compare: Sharing = [Progressive, Superposition, Hybrid, NearlyRobust],
        }
        "each-receiver-as-printed": "Each receiver, as printed" {
            summary: "The nearly robust scheme has no jump in the quality of its two parts, and pays for that with a late cliff.",
            figure: "Sesia (2005), Fig. 4-8",
            note: "The nearly robust scheme is only cited there; this is our reading of it.",
            settings: [Kappa = Two, Plot = Instant, TRIALS = 4000, Focus = Plot],
            compare: Sharing = [Progressive, Superposition, Hybrid, NearlyRobust],
        }
    }
    topic "Quantisers" {
        "residual-shrinks": "The residual shrinks" {
            summary: "Each stage finds the codeword nearest to what is left, and takes it away. That leaves 73 % of the energy.",
            figure: "Sesia (2005), Fig. 5-5",
            note: "The generators are ours, as the thesis prints none.",
            settings: [System = Quantisers, TRIALS = 20],
        }
        "best-scale": "The best scale" {
            summary: "The nearest codeword does not depend on its scale, so the distortion is a parabola.",
            figure: "Sesia (2005), Fig. 5-3",
            note: "The printed α = 0.52 and Δ = 0.729 need long blocks.",
            settings: [System = Quantisers, Plot = Scale, K = 16000, STAGES = 1, TRIALS = 30,
                Focus = Plot],
            compare: K = [1000],
        }
        "rotation-makes-gaussian": "Rotation makes it Gaussian" {
            summary: "After a rotation any source looks Gaussian, and does as well. Switch it off, and the rare large samples are left over.",
            figure: "Sesia (2005), Fig. 5-6",
            note: "Shannon’s lower bound stands for the source’s own R(D).",
            settings: [System = Quantisers, Law = Laplacian],
            compare: Rotation = [Off],
        }
        "uniform-source": "A uniform source" {
            summary: "It gets the quality of a Gaussian one, although more would be possible.",
            figure: "Sesia (2005), Fig. 5-7",
            note: "Shannon’s lower bound stands for the source’s own R(D).",
            settings: [System = Quantisers, Law = Uniform, Focus = Plot],
        }
        "index-is-dense": "Nothing left to compress" {
            summary: "Each bit of an index is as often 1 as 0, so an entropy code would gain nothing.",
            figure: "Sesia (2005), section 5.2.2",
            note: "The plot has each bit alone, and not their dependence.",
            settings: [System = Quantisers, Plot = Index, K = 1000, TRIALS = 2000, Focus = Plot],
        }
        "blip-or-wreck": "A blip or a wreck" {
            summary: "Both encoders have the same codewords. One forgets a wrong bit after eight steps, and the other never does.",
            figure: "Sesia (2005), Fig. 5-8",
            note: "Soft reconstruction adds little only to good indices. On poor ones it gains decibels.",
            settings: [System = Quantisers, View = Flip, Plot = Noisy, K = 1000, STAGES = 4,
                TRIALS = 10],
            compare: Encoder = [Recursive],
            also: [[Reconstruction = Soft]],
        }
        "staircase-of-codes": "A staircase of waterfalls" {
            summary: "More stages need a weaker code. Each falls off at its own SNR, and together they follow the bound.",
            settings: [System = Quantisers, View = Link, STAGES = 6, ESN0_DB = -1, Plot = Staircase,
                K = 2000, DEPTHS = "2,4,6,8,10", TRIALS = 3],
        }
        "turbo-and-convolutional": "Turbo and convolutional codes" {
            summary: "A turbo code falls off within a decibel or so of capacity, and a convolutional one needs several more.",
            figure: "Sesia (2005), Fig. 5-9",
            note: "The convolutional codes, the puncturing and the uncoded signs are our choices. One frame a point gives no intervals.",
            settings: [System = Quantisers, View = Link, STAGES = 6, ESN0_DB = -1, Plot = Staircase,
                ChannelCode = Turbo, INTERLEAVER = 65536, TRIALS = 1, Focus = Plot],
            compare: ChannelCode = [Convolutional, Signs],
        }
        "ldpc-and-turbo": "LDPC and turbo codes" {
            summary: "LDPC codes come at every rate, and so give twelve steps.",
            figure: "Sesia (2005), Fig. 5-10",
            note: "Our LDPC codes have 12 000 bits and are not optimised for each rate, so they do not lead at every one.",
            settings: [System = Quantisers, View = Link, STAGES = 6, ESN0_DB = -1, Plot = Staircase,
                INTERLEAVER = 65536, TRIALS = 1, Focus = Plot],
            compare: ChannelCode = [Turbo],
        }
        "drag-the-thresholds": "Drag the thresholds" {
            summary: "Finer cells lower the distortion and raise the entropy. Try to get above the curve of the best ones.",
            figure: "Sesia (2005), Tables 5-1 and 5-2",
            note: "The table’s thresholds have 2.171 bits, not 2.16. Table 5-2 lists the latest bit first.",
            settings: [System = Quantisers, View = Cells, Scalar = On, TRIALS = 10],
        }
        "trellis-or-scalar": "Trellis or scalar" {
            summary: "The scalar quantiser stays 1.5 dB below R(D). The trellis starts closer, but loses a little with each stage.",
            figure: "Sesia (2005), Fig. 5-13",
            note: "The cited trellis-coded quantiser is left out.",
            settings: [System = Quantisers, View = Cells, Quantiser = Designed, Scalar = On,
                Focus = Plot],
        }
    }
    topic "Joint coding" {
        "planes-emerge": "Planes emerge from their priors" {
            summary: "Only parity bits are sent. Each plane starts from its prior, and so needs those before it. Lower the SNR until the first fails.",
            figure: "Sesia (2005), Table 5-3",
            note: "The thesis’s 1.2 dB is an EXIT threshold, for endless frames. Frames as short as these need more, above all in the second plane.",
            settings: [System = Joint, ESN0_DB = 2.5, Plot = Errors, TRIALS = 4],
        }
        "prior-opens-the-tunnel": "The prior opens the tunnel" {
            summary: "No bit of the plane is sent, so decoding can start only from what the prior knows.",
            settings: [System = Joint, View = Exit, ESN0_DB = 2.5, PLANE = 2, Plot = Exit,
                TRIALS = 5],
            compare: Prior = [Off],
        }
        "generators-of-plane-1": "Generators for the first plane" {
            summary: "A short memory gets started more easily, and that is what this plane needs.",
            figure: "Sesia (2005), Fig. 5-14",
            note: "The thesis does not say which generator is the feedback.",
            settings: [System = Joint, View = Exit, ESN0_DB = 1.2, SAMPLES = 20000, Plot = Exit,
                Generators = Octal7_5, TRIALS = 4, Focus = Plot],
            compare: Generators = [Octal23_31, Octal37_21],
        }
        "generators-of-plane-2": "Generators for the second plane" {
            summary: "This plane has a strong prior and few parity bits, and gains from a longer memory.",
            figure: "Sesia (2005), Fig. 5-15",
            note: "The thesis does not say which generator is the feedback.",
            settings: [System = Joint, View = Exit, ESN0_DB = 1.2, SAMPLES = 20000, Plot = Exit,
                PLANE = 2, Generators = Octal23_31, TRIALS = 4, Focus = Plot],
            compare: Generators = [Octal7_5, Octal37_21],
        }
        "unequal-puncturing": "Unequal puncturing" {
            summary: "Giving one encoder more of the parity bits lifts its start.",
            figure: "Sesia (2005), Fig. 5-16",
            note: "The thesis does not print its shares.",
            settings: [System = Joint, View = Exit, ESN0_DB = 1.2, SAMPLES = 20000, Plot = Exit,
                FIRST_SHARE = 0.6, TRIALS = 4, Focus = Plot],
            compare: FIRST_SHARE = [0.5, 0.7],
        }
        "unequal-gains-nothing": "Where it gains nothing" {
            summary: "For the second plane, the tunnel is widest with equal shares.",
            figure: "Sesia (2005), Fig. 5-17",
            note: "The thesis does not print its shares.",
            settings: [System = Joint, View = Exit, ESN0_DB = 1.2, SAMPLES = 20000, Plot = Exit,
                PLANE = 2, TRIALS = 4, Focus = Plot],
            compare: FIRST_SHARE = [0.7, 0.9],
        }
        "joint-or-trellis": "Joint, or trellis and turbo" {
            summary: "The scalar quantiser and the gap of its codes both cost the joint chain.",
            figure: "Sesia (2005), Fig. 5-18",
            note: "The printed rates give η = 0.316, a little less than the 1/3 of the other curves.",
            settings: [System = Joint, Bound = On, ChannelCode = Turbo, DEPTHS = "6,8,9,10",
                ABOVE_LIMIT = "0,0.5,0.75,1,1.25,1.5,2,3", TRIALS = 3, Focus = Plot],
            compare: Chain = [Trellis],
        }
        "one-bit-wrecks-the-block": "One bit wrecks the block" {
            summary: "After a wrong bit, an arithmetic decoder never finds its way back. The joint chain loses one sample.",
            figure: "Sesia (2005), Fig. 5-19",
            note: "The separate chain fails seldom and then wholly, so a few trials flatter it. At equal length and 2.5 dB, 1000 trials give it 10.8 dB, and the joint chain 11.5 dB.",
            settings: [System = Joint, View = Damage, ESN0_DB = 4, SeparateLength = Given,
                SNRS = "0,0.5,1,1.5,2,3,4,5,6", TRIALS = 10],
            compare: Chain = [Separate],
        }
    }
    topic "Pictures" {
        "two-pictures": "Two pictures" {
            summary: "Both chains get the same uses of the channel. The joint one errs more often, but only in streaks. The separate one loses all after its first wrong bit, which a few trials can miss.",
            settings: [System = Picture, SparseCode = Octal23_31, CROSSOVER = 0.04, TRIALS = 3],
            compare: Chain = [Separate],
        }
        "pictures-as-printed": "Pictures at the printed rates" {
            summary: "The printed rate of the separate chain is above capacity at the design point. The rate 0.63 is the fair one.",
            figure: "Sesia (2005), Fig. 5-22 and Table 5-4",
            note: "One trial cannot rank the chains, as the separate one fails seldom and then wholly. The picture and its filters are ours, and the rates follow its entropies.",
            settings: [System = Picture, SIDE = 512, SeparateLength = Given, Chain = Separate,
                SEPARATE_RATE = 0.72, CROSSOVERS = "0.001,0.01,0.02,0.03,0.04,0.05", TRIALS = 1,
                Focus = Plot],
            also: [[Chain = Separate, SEPARATE_RATE = 0.63], [SeparateCode = Octal7_5],
                [Chain = Joint]],
        }
    }
}
