//! The choices of the memory lab.

choices! {
    enum System for "system" {
        Source = "source" "Markov source",
        Design = "design" "code design",
        Impulse = "impulse" "impulse noise",
        Interference = "isi" "interference",
    }
    enum Source for "source" {
        Symmetric = "symmetric" "symmetric",
        Order1 = "order-1" "order 1",
        Order2 = "order-2" "order 2",
    }
    enum Picture for "picture" {
        Face = "face" "a face",
        Source = "source" "from the source",
    }
    enum Axis for "axis" {
        Snr = "snr" "1/σ²",
        Ebn0 = "ebn0" "Eb/N0",
    }
    enum Interleaver for "interleaver" {
        Off = "off" "none",
        On = "on" "interleaved",
    }
    enum Ensemble for "ensemble" {
        Eq3_13 = "eq3.13" "ensemble (3.13)",
        Eq4_11 = "eq4.11" "ensemble (4.11)",
        TableQs1 = "table-qs1" "Table 4.1 (made for 0.9)",
        TableQs4 = "table-qs4" "Table 4.1 (made for 0.7)",
        Regular = "regular" "regular (3,6)",
        Own = "own" "your degrees",
        Example = "example" "4 × 8 example",
    }
    enum Variant for "variant" {
        H1 = "h1" "H1",
        H2 = "h2" "H2",
    }
    enum Prior for "prior" {
        Dec1 = "dec1" "Dec-1",
        Dec2 = "dec2" "Dec-2",
        BothWays = "both-ways" "both directions",
        Serial = "ser" "Dec-Ser (BCJR)",
        Plain = "plain" "plain",
    }
    enum Estimator for "estimator" {
        Viterbi = "viterbi" "Viterbi",
        Weighted = "weighted" "weighted",
        Approximate = "approx" "approximate",
        Threshold = "threshold" "threshold",
        OneStep = "one-step" "one-step",
        ForwardBackward = "forward-backward" "forward-backward",
        Genie = "genie" "genie",
        Unaware = "unaware" "unaware",
    }
    enum Equaliser for "equaliser" {
        EqualiseFirst = "equalise-first" "equalise first",
        DecodeFirst = "decode-first" "decode first",
        Serial = "serial" "serial feedback",
        Turbo = "turbo" "BCJR turbo",
        Mmse = "mmse" "linear MMSE",
        ZeroForcing = "zero-forcing" "zero-forcing",
        Precoding = "precoding" "precoding",
        NoIsi = "no-isi" "no interference",
    }
    enum Plot for "plot" {
        Ber = "ber" "BER against SNR",
        Work = "work" "BER against work",
        Priors = "priors" "the rules for priors",
        States = "states" "a hidden Markov model",
        Tunnel = "tunnel" "the EXIT tunnel",
        Horns = "horns" "density of a prior",
        Optimum = "optimum" "optimised degrees",
        Trace = "trace" "a trace of the noise",
        Density = "density" "density of the noise",
        Llr = "llr" "LLR against y",
    }
    enum View for "stage" {
        Automatic = "auto" "",
        Picture = "picture" "Picture",
        Llrs = "llrs" "LLRs",
        Viterbi = "viterbi" "Viterbi",
        Bcjr = "bcjr" "BCJR",
        Exchange = "exchange" "Dec-Ser",
        Degrees = "degrees" "Degrees",
        Growth = "growth" "PEG",
        Bursts = "bursts" "Bursts",
        Echoes = "echoes" "Samples",
    }
}
