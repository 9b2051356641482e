//! The presets of the HARQ lab.

use super::parameters::*;

presets! {
    topic "One user" {
        "fill-the-bucket": "Fill the bucket" {
            summary: "Each slot pours in what its fade allows. Incremental redundancy keeps every drop, and stops at the line.",
            settings: [SNR_DB = 3, RATE = 0.3],
            compare: Arq = [RepeatOne, RepeatAll],
        }
        "steps-of-outage": "Steps of outage" {
            summary: "A slot brings less than one bit, so m slots never carry a rate of m/M. Just below that, they mostly do.",
            figure: "Sesia (2005), Fig. 2-5",
            settings: [SNR_DB = 10, Plot = Outage, Curves = Theory, Focus = Plot],
        }
        "teeth-of-throughput": "The teeth of the throughput" {
            summary: "Each tooth ends where one more slot is needed. Drag R across the plot, and watch the staircase.",
            figure: "Sesia (2005), Fig. 2-6",
            note: "The LDPC ensembles are ours, as the thesis prints none. Repeating one block peaks at 0.748, not 0.7.",
            settings: [SNR_DB = 10, RATE = 0.28, TRIALS = 1000, Focus = Plot],
            also: [[Formula = Gaussian], [Formula = Chernoff], [Arq = RepeatOne], [Arq = RepeatAll],
                [Coding = CappedTunnel]],
        }
        "teeth-wear-off": "At a low SNR the teeth wear off" {
            summary: "The slots differ more, so the Gaussian fit holds well. The Chernoff bound stays far below.",
            figure: "Sesia (2005), Fig. 2-7",
            note: "The LDPC ensembles are ours.",
            settings: [TRIALS = 1000, Focus = Plot],
            also: [[Formula = Gaussian], [Formula = Chernoff], [Arq = RepeatOne], [Arq = RepeatAll],
                [Coding = CappedTunnel]],
        }
        "sum-of-slots": "A sum of slots" {
            summary: "One slot is far from Gaussian. A sum soon looks so, except in the tail that decides the outage.",
            figure: "Sesia (2005), equations (2-21) to (2-27)",
            settings: [View = Sums, Plot = Slots, TRIALS = 50000],
            compare: Formula = [Gaussian, Chernoff],
        }
        "delay-for-throughput": "Delay buys throughput" {
            summary: "Repeating one block is as quick at a low throughput. Only incremental redundancy goes higher.",
            figure: "Sesia (2005), Fig. 2-9",
            settings: [Plot = Trade, RATES = "0.01,0.8", Focus = Plot],
            compare: SNR_DB = [10],
            also: [[Arq = RepeatOne], [Arq = RepeatAll]],
        }
        "delay-by-rate": "Delay climbs with the rate" {
            summary: "The delay rises in steps, and then without bound as whole codewords fail.",
            figure: "Sesia (2005), Fig. 2-10",
            settings: [Plot = Delay, RATES = "0.05:0.1:0.85", TRIALS = 1000, Focus = Plot],
            compare: SNR_DB = [10],
            also: [[Coding = CappedTunnel]],
        }
        "spread-of-delay": "The spread of the delay" {
            summary: "A better channel makes the delay more even. New starts make it wild.",
            figure: "Sesia (2005), Fig. 2-11",
            note: "Equation (2-10) is too small once codewords fail, and is corrected.",
            settings: [Plot = Variance, RATES = "0.05:0.1:0.65", TRIALS = 500, Focus = Plot],
            compare: SNR_DB = [10],
            also: [[Coding = CappedTunnel]],
        }
        "never-decodes": "A rate that never decodes" {
            summary: "At R = 1 all M slots together stay below the line. Nothing arrives, and the delay is unbounded.",
            settings: [RATE = 1, Plot = Delay, RATES = "0.5:0.1:1"],
        }
    }
    topic "LDPC codes" {
        "tunnel-opens": "Blocks open the tunnel" {
            summary: "Each block lifts the curve by what its fade allows. Drag the gains, and see which block tips it.",
            figure: "Sesia (2005), equations (2-34) to (2-38)",
            note: "The ensembles are ours, as the thesis prints none.",
            settings: [System = Ldpc, RATES = "0.1:0.1:0.8", TRIALS = 500],
            compare: Coding = [Tunnel, CappedTunnel],
        }
        "tunnel-beats-capacity": "An approximation beats capacity" {
            summary: "With most blocks erased, the Gaussian approximation passes where no code can. The cap removes that.",
            figure: "Sesia (2005), Fig. 2-8",
            note: "The thesis takes density evolution for the truth. At R = 0.3 it gives 0.84, against 0.74 for random codes.",
            settings: [System = Ldpc, SNR_DB = 10, RATES = "0.1:0.025:0.3", GAINS = "1.5,2,1.2",
                TRIALS = 1000, Focus = Plot],
            compare: Coding = [Tunnel, CappedTunnel],
        }
        "region-of-two": "What two blocks need" {
            summary: "One block can make up for the other, but never by more than its one bit.",
            figure: "Sesia (2005), section 2.9",
            settings: [System = Ldpc, BLOCKS = 4, Plot = Region, GAINS = "0.4,1.2", Focus = Plot],
        }
        "a-handful-of-errors": "A handful of errors" {
            summary: "The decoder gets all but a few bits, and those few cost a whole slot.",
            settings: [System = Ldpc, View = Packet, Coding = Finite, N = 2000, PACKET = 1,
                Plot = Success, TRIALS = 200],
            also: [[Coding = Random]],
        }
        "finite-codes-fall-short": "Finite codes fall short" {
            summary: "A real code loses much of the throughput, and twice the length does not help.",
            figure: "Sesia (2005), Fig. 2-12",
            note: "The ensembles are ours. That 5000 bits beat 10 000 is not resolved.",
            settings: [System = Ldpc, View = Packet, N = 5000, RATES = "0.1,0.3,0.5,0.7",
                TRIALS = 50, Focus = Plot],
            also: [[Coding = CappedTunnel], [Coding = Finite, N = 5000],
                [Coding = Finite, N = 10000]],
        }
        "finite-at-high-snr": "The loss stays at a high SNR" {
            summary: "The errors are on short cycles whose bits have not been sent, so a better channel does not mend them.",
            figure: "Sesia (2005), Fig. 2-13",
            note: "The ensembles are ours.",
            settings: [System = Ldpc, View = Packet, SNR_DB = 10, N = 5000,
                RATES = "0.1,0.3,0.5,0.7", TRIALS = 50, Focus = Plot],
            also: [[Coding = CappedTunnel], [Coding = Finite, N = 5000],
                [Coding = Finite, N = 10000]],
        }
        "one-ring": "One ring for all" {
            summary: "Every cycle of degree-2 bits is a codeword. In one long ring, none is short.",
            figure: "Sesia (2005), Figs. 2-14 and 2-15",
            note: "The ensemble is ours, with degrees up to 12 and not 100.",
            settings: [System = Ldpc, View = Ring, Coding = Finite, N = 10000, Plot = Errors,
                TRIALS = 100],
            compare: Ring = [On],
        }
        "outer-repeat": "Let a few subpackets go" {
            summary: "Any tolerance well between 0 and 1 wins back as much as the ring. The two do not add up.",
            figure: "Sesia (2005), Fig. 2-17",
            note: "A packet ends at δ bad subpackets or fewer, so δ = 0 is the plain protocol.",
            settings: [System = Ldpc, View = Packet, Coding = Finite, N = 10000, Along = Tolerance,
                TRIALS = 100, Focus = Plot],
            also: [[Ring = On], [Coding = Random]],
        }
        "outer-repeat-high": "The same at 10 dB" {
            summary: "Both remedies now come close to random codes.",
            figure: "Sesia (2005), Fig. 2-18",
            note: "Its caption says 3 dB, and its text 10 dB.",
            settings: [System = Ldpc, View = Packet, SNR_DB = 10, Coding = Finite, N = 10000,
                Along = Tolerance, TRIALS = 100, Focus = Plot],
            also: [[Ring = On], [Coding = Random]],
        }
        "two-humps": "Few subpackets, or all" {
            summary: "A packet has either few bad subpackets or nearly all, and hardly ever half of them. Drag δ across the middle.",
            figure: "Sesia (2005), Fig. 2-19",
            settings: [System = Ldpc, View = Packet, SNR_DB = 10, Coding = Finite, N = 10000,
                Plot = Subpackets, TOLERANCE = 0.5, TRIALS = 400, Focus = Plot],
        }
        "test-first": "Test before decoding" {
            summary: "Density evolution says which slots are hopeless. Skipping them hardly moves the slot of success.",
            figure: "Sesia (2005), Fig. 2-20",
            note: "It is drawn against m, at one rate and n = 2000.",
            settings: [System = Ldpc, View = Packet, Coding = Finite, Ring = On,
                DecodingTest = Grid, Plot = Success, TRIALS = 300],
            compare: DecodingTest = [None],
        }
        "rules-keep-throughput": "Shortcuts keep the throughput" {
            summary: "Neither the test nor an early stop costs much throughput.",
            figure: "Sesia (2005), Fig. 2-21",
            note: "The length is 2000, and the threshold on the cross-entropy is our choice.",
            settings: [System = Ldpc, View = Packet, Coding = Finite, Ring = On, Stop = Never,
                RATES = "0.1,0.3,0.5", TRIALS = 50, Focus = Plot],
            also: [[Stop = Syndrome], [Stop = Entropy], [DecodingTest = Grid],
                [DecodingTest = Iterated, Stop = Syndrome],
                [DecodingTest = Iterated, Stop = Entropy]],
        }
        "rules-save-work": "Shortcuts save work" {
            summary: "The test spares the hopeless runs, and an early stop shortens the others.",
            figure: "Sesia (2005), Fig. 2-22",
            note: "The cost of a logarithm is our choice. Equation (2-52) is corrected.",
            settings: [System = Ldpc, View = Packet, Coding = Finite, Ring = On, Stop = Never,
                Plot = Work, RATES = "0.1,0.3,0.5", TRIALS = 30, Focus = Plot],
            also: [[Stop = Syndrome], [Stop = Entropy], [DecodingTest = Grid],
                [DecodingTest = GridAfterFirst], [DecodingTest = Iterated, Stop = Syndrome],
                [DecodingTest = Iterated, Stop = Entropy]],
        }
        "margin-costs-throughput": "A margin costs throughput" {
            summary: "A stricter test lets the decoder wait for a slot that is sure to do.",
            figure: "Sesia (2005), Fig. 2-23",
            note: "Only the trend reproduces, on our ensemble.",
            settings: [System = Ldpc, View = Packet, Coding = Finite, N = 10000, Ring = On,
                DecodingTest = Grid, Stop = Never, Along = Margin, TRIALS = 200, Focus = Plot],
        }
        "margin-saves-work": "A margin saves work" {
            summary: "The work falls until each codeword is decoded just once.",
            figure: "Sesia (2005), Fig. 2-24",
            note: "The thesis saves half of the work at 2 dB. That depends on the stopping rule: about 30 % with none, as here, and 77 % with the syndrome’s.",
            settings: [System = Ldpc, View = Packet, Coding = Finite, N = 10000, Ring = On,
                DecodingTest = Grid, Stop = Never, Along = Margin, Plot = Work, TRIALS = 200,
                Focus = Plot],
        }
        "price-of-throughput": "Throughput against work" {
            summary: "From right to left the margin grows. Its first decibel is nearly free.",
            settings: [System = Ldpc, View = Packet, Coding = Finite, N = 10000, Ring = On,
                DecodingTest = Grid, Stop = Never, Along = Margin, Plot = Price, TRIALS = 200,
                Focus = Plot],
        }
    }
    topic "Many users" {
        "stragglers": "Stragglers hold everyone up" {
            summary: "Most users are done long before the last. Leave a few behind, and the sender moves on sooner.",
            settings: [System = Multicast, USERS = 200, Along = Users, TRIALS = 500],
            compare: FRACTION = [0.05],
        }
        "two-users-repeat": "Two users and selective repeat" {
            summary: "The users who still wait are a Markov chain. Each lap through its last state is a packet.",
            figure: "Sesia (2005), Fig. 3-2 and equation (3-5)",
            note: "The printed throughput is inverted; it is R(1 − a²)/(1 + 2a).",
            settings: [System = Multicast, Scheme = Repeated, USERS = 2, FIRST_RATE = 1,
                FIRST_RATES = "0.1,0.5,1,1.5,2,3,4"],
        }
        "order-of-limits": "The order of the limits" {
            summary: "More users drive the throughput to 0, and a higher rate drives it to capacity. Staying near capacity takes delay.",
            figure: "Sesia (2005), Fig. 3-3",
            settings: [System = Multicast, View = Limits, Rule = Gap, USERS = 10, Plot = Delay,
                Along = Users, AUDIENCES = "1,10,100,1000"],
            compare: GAP = [0.03, 0.07],
        }
        "rate-for-a-gap": "The rate for a gap" {
            summary: "Half the gap needs about four times the rate.",
            figure: "Sesia (2005), Fig. 3-3",
            settings: [System = Multicast, View = Limits, Rule = Gap, USERS = 10, Plot = Rate,
                Along = Users, AUDIENCES = "1,10,100,1000", Focus = Plot],
            compare: GAP = [0.03, 0.07],
        }
        "best-repeat": "The best delay for repeating" {
            summary: "The more users may be left behind, the sooner it pays to move on.",
            figure: "Sesia (2005), Fig. 3-4",
            note: "The delay is k + 1.",
            settings: [System = Multicast, View = Limits, SNR_DB = 0, Scheme = Repeated,
                Rule = Best, BACK_OFF = 0.001, FRACTION = 0.1, Plot = Peaks, Focus = Plot],
            compare: FRACTION = [0.01, 0.3, 0.6],
        }
        "endless-users": "Endless users" {
            summary: "Incremental redundancy reaches capacity with any share left behind. Past one half, one slot is best for both.",
            figure: "Sesia (2005), Fig. 3-5",
            note: "Above capacity, the sender counts bits that most users never get. Try “Counted”.",
            settings: [System = Multicast, View = Limits, USERS = "inf", Rule = Best,
                FRACTION = 0.6, Along = Fraction, Focus = Plot],
            compare: Scheme = [Repeated],
        }
        "endless-users-high": "Endless users at 10 dB" {
            summary: "The turn comes at x = 0.48, straight to one slot.",
            figure: "Sesia (2005), Fig. 3-6",
            settings: [System = Multicast, View = Limits, SNR_DB = 10, USERS = "inf", Rule = Best,
                FRACTION = 0.6, Along = Fraction, Focus = Plot],
            compare: Scheme = [Repeated],
        }
        "delay-becomes-a-spike": "The delay becomes a spike" {
            summary: "With endless users every packet takes the same slots, so the throughput is a saw.",
            figure: "Sesia (2005), Fig. 3-7",
            note: "Theorem 3 calls it increasing in R; only its peaks are.",
            settings: [System = Multicast, View = Limits, USERS = "inf", FRACTION = 0.1,
                FIRST_RATE = 6, FIRST_RATES = "0.1,15"],
            compare: FRACTION = [0.01, 0.7],
        }
        "at-equal-delay": "At equal delay" {
            summary: "Held to the delay that is best for repeating, incremental redundancy still wins while that is over one slot.",
            figure: "Sesia (2005), Fig. 3-8",
            note: "The two meet at x = 0.227, not 0.24. “Plot” has the rate and the delay.",
            settings: [System = Multicast, View = Limits, USERS = "inf", Rule = LikeRepeated,
                FRACTION = 0.1, Along = Fraction, FRACTIONS = "0.002,0.5", Focus = Plot],
            compare: Scheme = [Repeated],
        }
        "slow-approach": "Near a peak, the limit is slow" {
            summary: "The closer R is to its peak, the more users it takes to reach the limit.",
            figure: "Sesia (2005), Fig. 3-9",
            note: "The thesis’s 1.06 lies below the peak at R = 1.126, and may be the back-off that its text advises. It tends to 0.53.",
            settings: [System = Multicast, View = Limits, Scheme = Repeated, FRACTION = 0.2,
                FIRST_RATE = 1.06, Along = Users, TRIALS = 200, Focus = Plot],
            compare: FIRST_RATE = [1.12],
        }
        "feedback-or-not": "Feedback or not" {
            summary: "For many users, feedback gains nothing over one fixed code. Drag the back-off to meet its line.",
            figure: "Sesia (2005), Fig. 3-10",
            note: "At the peak itself half of the packets take one more slot, so the limit is 0.717 and not 0.753.",
            settings: [System = Multicast, View = Limits, Rule = Peak, FRACTION = 0.01,
                Along = Users, TRIALS = 200, Focus = Plot],
            also: [[BACK_OFF = 0.05], [Scheme = Fixed]],
        }
        "feedback-or-not-long": "The same with 50 slots" {
            summary: "A longer delay brings all curves closer to capacity, and to each other.",
            figure: "Sesia (2005), Fig. 3-11",
            note: "The limit at the peak is R/50.5.",
            settings: [System = Multicast, View = Limits, Rule = Peak, SLOTS = 50, FRACTION = 0.01,
                Along = Users, TRIALS = 100, Focus = Plot],
            also: [[BACK_OFF = 0.1], [Scheme = Fixed]],
        }
        "buffers-drain": "Buffers drain" {
            summary: "Each packet that a user misses drains one place for good. The longer the stream, the closer a safe buffer comes to the mean loss.",
            figure: "Sesia (2005), Fig. 3-13",
            settings: [System = Multicast, View = Buffers, FRACTION = 0.01, Plot = Buffer],
            compare: FRACTION = [0.001, 0.1],
        }
    }
}
