//! The choices of the broadcast lab.

pub use crate::analysis::Sharing;
pub use crate::system::broadcast::Law;

choices! {
    enum System for "system" {
        Schemes = "schemes" "schemes",
        Quantisers = "quantisers" "quantisers",
        Joint = "joint" "joint coding",
        Picture = "picture" "pictures",
    }
    enum Kappa for "kappa" {
        One = "1" "κ = 1, complex",
        Two = "2" "κ = 2, as printed",
    }
    impl Sharing for "scheme" {
        Single = "single" "single layer",
        Progressive = "progressive" "progressive",
        Superposition = "superposition" "superposition",
        Hybrid = "hybrid" "hybrid digital-analog",
        NearlyRobust = "robust" "nearly robust hybrid",
    }
    enum Tuning for "tuning" {
        Best = "best" "optimised",
        Hand = "hand" "set by hand",
    }
    impl Law for "source" {
        Gaussian = "gaussian" "Gaussian",
        Laplacian = "laplacian" "Laplacian",
        Uniform = "uniform" "uniform",
    }
    enum Rotation for "rotation" {
        On = "on" "with rotation",
        Off = "off" "without rotation",
    }
    enum Encoder for "encoder" {
        FeedForward = "feed-forward" "feed-forward",
        Recursive = "recursive" "recursive",
    }
    enum Scales for "scales" {
        Calibrated = "calibrated" "measured",
        Given = "given" "set by hand",
    }
    enum ChannelCode for "channel-code" {
        Ldpc = "ldpc" "LDPC",
        Turbo = "turbo" "turbo",
        Convolutional = "convolutional" "convolutional",
        Signs = "signs" "uncoded signs",
    }
    enum Quantiser for "quantiser" {
        Given = "given" "given thresholds",
        Designed = "designed" "optimised",
    }
    enum Reconstruction for "reconstruction" {
        Hard = "hard" "hard",
        Soft = "soft" "soft",
    }
    enum Chain for "chain" {
        Joint = "joint" "joint coding",
        Separate = "separate" "separate coding",
        Trellis = "trellis" "trellis quantiser",
    }
    enum Puncturing for "puncturing" {
        Random = "random" "random puncturing",
        Even = "even" "regular puncturing",
    }
    enum Rates for "rates" {
        Given = "given" "set by hand",
        Bound = "bound" "below their bounds",
    }
    enum PictureRates for "picture-rates" {
        Bound = "bound" "below their bounds",
        Given = "given" "set by hand",
    }
    enum SeparateLength for "separate-length" {
        Equal = "equal" "same length as joint",
        Given = "given" "at a given rate",
    }
    enum Prior for "prior" {
        On = "on" "with the prior",
        Off = "off" "without the prior",
    }
    enum Plot for "plot" {
        Quality = "quality" "quality",
        Instant = "instant" "quality at one receiver",
        Cliff = "cliff" "best threshold",
        Split = "split" "best analog power",
        Levels = "levels" "thresholds of the layers",
        Scale = "scale" "best codeword scale",
        Index = "index" "entropy of index bits",
        Noisy = "noisy" "noisy indices",
        Staircase = "staircase" "with a channel code",
        Errors = "errors" "BER of each bit plane",
        Exit = "exit" "EXIT chart",
    }
    enum Scalar for "scalar" {
        Off = "off" "hidden",
        On = "on" "shown",
    }
    enum Bound for "bound" {
        Off = "off" "hidden",
        On = "on" "shown",
    }
    enum View for "stage" {
        Automatic = "auto" "first",
        Receivers = "receivers" "Receivers",
        Layers = "layers" "Layers",
        Stages = "stages" "Stages",
        Flip = "flip" "Index error",
        Link = "link" "Channel",
        Cells = "cells" "Cells",
        Planes = "planes" "Bit planes",
        Exit = "exit" "EXIT",
        Damage = "damage" "Bit error",
        Pictures = "pictures" "Pictures",
    }
}

/// Declares a choice of the component code of a turbo code, which may start with a choice of none.
macro_rules! generators {
    ($type:ident for $parameter:literal $(, $none:ident = $name:literal $label:literal)?) => {
        choices! {
            enum $type for $parameter {
                $($none = $name $label,)?
                Octal37_21 = "37-21" "37 (feedback), 21",
                Octal7_5 = "7-5" "7 (feedback), 5",
                Octal5_7 = "5-7" "5 (feedback), 7",
                Octal13_15 = "13-15" "13 (feedback), 15",
                Octal23_31 = "23-31" "23 (feedback), 31",
                Octal31_23 = "31-23" "31 (feedback), 23",
            }
        }

        impl $type {
            /// The feedback generator, and the forward one.
            pub fn octal(self) -> Option<[u32; 2]> {
                match self {
                    $(Self::$none => None,)?
                    Self::Octal37_21 => Some([0o37, 0o21]),
                    Self::Octal7_5 => Some([0o7, 0o5]),
                    Self::Octal5_7 => Some([0o5, 0o7]),
                    Self::Octal13_15 => Some([0o13, 0o15]),
                    Self::Octal23_31 => Some([0o23, 0o31]),
                    Self::Octal31_23 => Some([0o31, 0o23]),
                }
            }
        }
    };
}

generators!(Generators for "generators", Usual = "usual" "automatic");
generators!(SparseCode for "sparse-code");
generators!(SeparateCode for "separate-code");
