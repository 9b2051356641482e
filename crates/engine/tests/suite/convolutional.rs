//! Convolutional and turbo codes, on random messages.

use crate::common;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tannerlab_engine::code::{Convolutional, Puncturing, Turbo};

fn symbols(word: &[bool]) -> Vec<f64> {
    word.iter()
        .map(|&bit| if bit { -1.0 } else { 1.0 })
        .collect()
}

fn messages(length: usize) -> impl Iterator<Item = Vec<bool>> {
    (0..1u32 << length).map(move |word| (0..length).map(|place| word >> place & 1 == 1).collect())
}

fn codes() -> impl Strategy<Value = Convolutional> {
    let generators = proptest::sample::select(vec![
        vec![0o7, 0o5],
        vec![0o37, 0o21],
        vec![0o13, 0o15, 0o17],
        vec![0o235, 0o275, 0o313, 0o357],
    ]);
    (generators, any::<bool>()).prop_map(|(generators, is_recursive)| {
        let code = Convolutional::new(&generators).unwrap();
        if is_recursive { code.recursive() } else { code }
    })
}

/// The distances are those of Tables 12.1(a) to (c) in Lin and Costello (2004).
#[test]
fn the_codes_of_the_lab_have_their_free_distances() {
    for (generators, distance) in [
        (&[0o171, 0o133][..], 10),
        (&[0o133, 0o145, 0o175], 15),
        (&[0o135, 0o135, 0o147, 0o163], 20),
        (&[0o235, 0o275, 0o313, 0o357], 22),
    ] {
        let code = Convolutional::new(generators).unwrap();
        assert_eq!(
            messages(12)
                .skip(1)
                .map(|message| code.encode(&message).iter().filter(|&&bit| bit).count())
                .min(),
            Some(distance)
        );
    }
}

#[test]
fn bad_generators_and_patterns_are_refused() {
    for generators in [&[][..], &[1, 1], &[0o5, 0o17], &[1 << 13], &[7; 9]] {
        assert!(
            Convolutional::new(generators)
                .unwrap_err()
                .to_string()
                .contains("1 to 8 generators")
        );
    }
    let too_many = Puncturing {
        sends_message: true,
        parity: [5, 11],
        is_even: true,
    };
    assert!(
        Turbo::new([7, 5], 10, too_many, 1)
            .unwrap_err()
            .to_string()
            .contains("cannot keep 11")
    );
}

#[test]
fn parity_bits_alone_carry_a_skewed_message_but_only_with_its_prior() {
    // One bit in 16 is a 1, which is 0.34 bits of entropy.
    let k = 4000;
    let mut coins = common::bits(3);
    let message =
        Vec::from_iter((0..k).map(|_| coins.by_ref().take(4).filter(|&coin| coin).count() == 4));
    let code = Turbo::new(
        [0o23, 0o31],
        k,
        Puncturing {
            sends_message: false,
            parity: [1200; 2],
            is_even: false,
        },
        1,
    )
    .unwrap();
    let llrs = Vec::from_iter(
        symbols(&code.encode(&message))
            .iter()
            .map(|symbol| 20.0 * symbol),
    );
    let wrong = |prior| {
        code.decode(&llrs, &vec![prior; k], 30)
            .iter()
            .zip(&message)
            .filter(|&(&llr, &bit)| bit != (llr < 0.0))
            .count()
    };
    assert_eq!((llrs.len(), wrong(15f64.ln())), (2400, 0));
    assert!(wrong(0.0) > 100);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn viterbi_finds_the_nearest_codeword(code in codes(), values in proptest::collection::vec(-2.0..2.0, 56)) {
        let values = &values[..code.encode(&[false; 7]).len()];
        let correlation = |message: &Vec<bool>| symbols(&code.encode(message)).iter().zip(values).map(|(a, b)| a * b).sum::<f64>();
        prop_assert_eq!(Some(code.decode(values)), messages(7).max_by(|a, b| correlation(a).total_cmp(&correlation(b))));
    }

    #[test]
    fn soft_symbols_are_the_mean_over_all_messages(code in codes(), llrs in proptest::collection::vec(-4.0..4.0f64, 6)) {
        let mut means = code.soft_encode(&llrs);
        for message in messages(6) {
            let chance: f64 = symbols(&message).iter().zip(&llrs).map(|(symbol, llr)| 1.0 / (1.0 + (-symbol * llr).exp())).product();
            means.iter_mut().zip(symbols(&code.encode(&message))).for_each(|(mean, symbol)| *mean -= chance * symbol);
        }
        prop_assert!(means.iter().all(|left| left.abs() < 1e-12));
    }

    #[test]
    fn a_recursive_encoder_is_systematic_and_has_the_same_codewords(seed: u64) {
        let code = Convolutional::new(&[0o37, 0o21]).unwrap();
        let message = Vec::from_iter(common::bits(seed).take(50));
        let word = code.clone().recursive().encode(&message);
        prop_assert!(word.iter().step_by(2).zip(&message).all(|(a, b)| a == b));
        prop_assert_eq!(code.encode(&code.decode(&symbols(&word))), word);
    }

    /// With one encoder silent the graph has no cycle, so the beliefs are exact.
    #[test]
    fn the_turbo_decoder_counts_each_prior_once(seed: u64, silent in 0..2usize, sends_message: bool, values in proptest::collection::vec(-3.0..3.0f64, 22)) {
        let mut parity = [6; 2];
        parity[silent] = 0;
        let code = Turbo::new([0o13, 0o15], 8, Puncturing { sends_message, parity, is_even: false }, seed).unwrap();
        let (priors, llrs) = values.split_at(8);
        let mut sums = [[0.0; 2]; 8];
        for message in messages(8) {
            let weight = symbols(&[message.clone(), code.encode(&message)].concat()).iter().zip(&values).map(|(symbol, llr)| symbol * llr / 2.0).sum::<f64>().exp();
            sums.iter_mut().zip(message).for_each(|(sums, bit)| sums[usize::from(bit)] += weight);
        }
        prop_assert!(code.decode(llrs, priors, 3).iter().zip(sums).all(|(belief, [zero, one])| (belief - (zero / one).ln()).abs() < 1e-9));
    }
}
