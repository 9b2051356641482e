//! The presets of the EXIT lab.

use super::parameters::*;

presets! {
    topic "" {
        "exit-tunnel": "The tunnel opens and closes" {
            summary: "Decoding climbs between the two curves. Drag ε past 0.4294, and they touch.",
            settings: [Code = Degrees, N = 10000, ChannelKind = Bec, EPSILON = 0.4],
        }
        "exit-gaussian": "The tunnel in Gaussian noise" {
            summary: "The chart takes every message to be Gaussian. A real frame of 10 000 bits stays close to it.",
            settings: [Code = Degrees, N = 10000, EBN0_DB = 1.5],
        }
        "irregular-fits-the-curves": "Irregular degrees fit the curves" {
            summary: "A mix of degrees bends one curve along the other, and the gap to capacity shrinks.",
            figure: "Islam (2022), ensemble (4.11)",
            settings: [Code = Degrees,
                LAMBDA = "2:0.23802,3:0.20997,4:0.03492,5:0.12015,7:0.01587,14:0.0048,15:0.37627",
                RHO = "8:0.98,9:0.02", N = 20000, EBN0_DB = 0.8],
        }
        "densities-drift": "Densities drift or stall" {
            summary: "Above 1.10 dB, which is σ = 0.881, the messages drift off to certainty. Below it they stall.",
            settings: [Code = Degrees, EBN0_DB = 1.2, View = Densities],
        }
        "structure-helps": "A protograph's structure helps" {
            summary: "P-EXIT follows each edge of AR4JA, with its punctured bit. Its degrees alone would leave an error floor.",
            settings: [Code = Ar4ja, EBN0_DB = 0.9, View = Protograph],
        }
        "coupling-saturates": "Coupling lifts the threshold" {
            summary: "Decoding starts at the ends of the chain and moves in as a wave. The threshold rises from 0.429 to 0.488.",
            settings: [Code = Protograph, BASE = "3,3", CHAIN = 50, Z = 100, ChannelKind = Bec,
                EPSILON = 0.47, View = Protograph],
        }
        "sliding-window": "A window rides the wave" {
            summary: "Only the positions at the front need work, so a short window loses little.",
            settings: [Code = Protograph, BASE = "3,3", CHAIN = 30, Z = 100, WINDOW = 12,
                ChannelKind = Bec, EPSILON = 0.46, View = Protograph],
        }
    }
}
