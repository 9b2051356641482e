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
        Scaled = "scaled" "made for the rate",
        Own = "own" "own degrees",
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
        Tunnel = "tunnel" "DE as printed",
        CappedTunnel = "capped" "DE capped by capacity",
        Finite = "finite" "finite LDPC",
    }
    impl Arq for "protocol" {
        Incremental = "ir" "incremental redundancy",
        RepeatOne = "sr-1" "repeat one block",
        RepeatAll = "sr-m" "repeat all blocks",
    }
    impl Formula for "formula" {
        Exact = "exact" "exact",
        Gaussian = "gaussian" "Gaussian fit",
        Chernoff = "chernoff" "Chernoff bound",
    }
    enum Scheme for "scheme" {
        Incremental = "ir" "incremental redundancy",
        Repeated = "sr" "selective repeat",
        Fixed = "fec" "no feedback",
    }
    enum Rule for "rule" {
        Given = "given" "given",
        Peak = "peak" "the peak of a delay",
        Best = "best" "the best peak",
        LikeRepeated = "like-sr" "at repeat’s best delay",
        Gap = "gap" "set by the gap",
    }
    enum Counted for "counted" {
        Sent = "sent" "bits sent",
        Delivered = "delivered" "bits a user gets",
    }
    enum Plot for "plot" {
        Throughput = "throughput" "throughput",
        Delay = "delay" "delay",
        Variance = "variance" "variance of delay",
        Trade = "trade" "delay by throughput",
        Outage = "outage" "outage by rate",
        Slots = "slots" "outage by slots",
        Success = "success" "slot of success",
        Region = "region" "region of two blocks",
        Errors = "errors" "errors without fading",
        Subpackets = "subpackets" "bad subpackets",
        Work = "work" "work",
        Price = "price" "throughput by work",
        Rate = "rate" "rate",
        Peaks = "peaks" "peaks",
        Buffer = "buffer" "buffer size",
        Empty = "empty" "empty buffers",
    }
    enum Along for "along" {
        Rate = "rate" "rate",
        Tolerance = "tolerance" "tolerance",
        Margin = "margin" "margin",
        Users = "users" "users",
        Fraction = "fraction" "share left behind",
    }
    enum View for "stage" {
        Automatic = "auto" "first",
        Race = "race" "Race",
        Sums = "sums" "Sums",
        Tunnel = "tunnel" "Tunnel",
        Packet = "packet" "Packet",
        Ring = "ring" "Ring",
        Crowd = "crowd" "Crowd",
        Limits = "limits" "Limits",
        Buffers = "buffers" "Buffers",
    }
}
