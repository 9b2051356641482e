//! The choices of the HARQ lab.

pub use crate::analysis::Formula;
pub use crate::system::{Arq, Coding, DecodingTest};

choices! {
    enum System for "system" {
        Link = "link" "one user",
        Ldpc = "ldpc" "LDPC codes",
        Multicast = "multicast" "many users",
    }
    enum Ensemble for "ensemble" {
        Scaled = "scaled" "matched to the rate",
        Own = "own" "your own degrees",
    }
    enum Ring for "ring" {
        Off = "off" "off",
        On = "on" "on",
    }
    impl DecodingTest for "test" {
        None = "none" "no test",
        Grid = "grid" "DE test",
        GridAfterFirst = "after-first" "DE test from slot 2",
        Iterated = "iterated" "iterated DE test",
    }
    enum Stop for "stop" {
        Syndrome = "syndrome" "stop on syndrome",
        Entropy = "entropy" "stop on cross-entropy",
        Never = "never" "no early stop",
    }
    impl Coding for "coding" {
        Random = "random" "random codes",
        Tunnel = "tunnel" "density evolution (DE)",
        CappedTunnel = "capped" "DE capped by capacity",
        Finite = "finite" "finite-length LDPC",
    }
    impl Arq for "protocol" {
        Incremental = "ir" "incremental redundancy",
        RepeatOne = "sr-1" "repeat one block (SR-1)",
        RepeatAll = "sr-m" "repeat all blocks (SR-M)",
    }
    impl Formula for "formula" {
        Exact = "exact" "exact",
        Gaussian = "gaussian" "Gaussian approximation",
        Chernoff = "chernoff" "Chernoff bound",
    }
    enum Scheme for "scheme" {
        Incremental = "ir" "incremental redundancy",
        Repeated = "sr" "selective repeat",
        Fixed = "fec" "no feedback (FEC)",
    }
    enum Rule for "rule" {
        Given = "given" "set by hand",
        Peak = "peak" "peak for a target delay",
        Best = "best" "highest peak",
        LikeRepeated = "like-sr" "selective repeat’s delay",
        Gap = "gap" "for a gap to capacity",
    }
    enum Counted for "counted" {
        Sent = "sent" "bits sent",
        Delivered = "delivered" "bits received",
    }
    enum Plot for "plot" {
        Throughput = "throughput" "throughput",
        Delay = "delay" "delay",
        Variance = "variance" "variance of delay",
        Trade = "trade" "delay against throughput",
        Outage = "outage" "outage against rate",
        Slots = "slots" "outage against slots",
        Success = "success" "slots until decoding",
        Region = "region" "SNRs of two blocks",
        Errors = "errors" "errors without fading",
        Subpackets = "subpackets" "wrong subpackets",
        Work = "work" "complexity",
        Price = "price" "throughput by complexity",
        Rate = "rate" "rate",
        Peaks = "peaks" "throughput peaks",
        Buffer = "buffer" "buffer size",
        Empty = "empty" "buffer underflow",
    }
    enum Along for "along" {
        Rate = "rate" "rate",
        Tolerance = "tolerance" "tolerance",
        Margin = "margin" "test margin",
        Users = "users" "users",
        Fraction = "fraction" "fraction unserved",
    }
    enum View for "stage" {
        Automatic = "auto" "first",
        Race = "race" "Protocols",
        Sums = "sums" "Outage",
        Tunnel = "tunnel" "Tunnel",
        Packet = "packet" "Packet",
        Ring = "ring" "Ring",
        Crowd = "crowd" "Users",
        Limits = "limits" "Limits",
        Buffers = "buffers" "Buffers",
    }
}
