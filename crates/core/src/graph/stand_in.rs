//! An irregular ensemble for any rate, for where a publication prints no degrees.

use super::Ensemble;

const RATE: f64 = 0.3;

/// λ at that rate, with checks of degree 5. It is 0.41 dB from capacity.
const LAMBDA: [(usize, f64); 3] = [(2, 0.3175), (3, 0.2804), (12, 0.4021)];

impl Ensemble {
    /// At higher rates it keeps its share of bits of degree 12, and its bits of degree 2 for each check.
    /// At lower ones it thins out both, or decoding would neither start nor end. The checks have two
    /// neighbouring degrees.
    pub(crate) fn stand_in(rate: f64) -> Self {
        let known = Self::new(&LAMBDA.into(), &vec![(5, 1.0)]);
        if (rate - RATE).abs() < 1e-9 {
            return known;
        }
        let [twos, _, twelves] =
            LAMBDA.map(|(degree, share)| share / degree as f64 * known.mean_bit_degree());
        let lower = (RATE - rate).max(0.0);
        let twos = (twos / (1.0 - known.design_rate()) - 0.4 * lower) * (1.0 - rate);
        // The checks keep a degree of at least 3.
        let twelves = (twelves * (1.0 - 2.7 * lower)).max((twos - 3.0 * rate) / 9.0 + 1e-6);
        let lambda = vec![
            (2, 2.0 * twos),
            (3, 3.0 * (1.0 - twos - twelves)),
            (12, 12.0 * twelves),
        ];
        let mean = lambda.iter().map(|(_, edges)| edges).sum::<f64>() / (1.0 - rate);
        let low = mean as usize;
        let higher = mean.fract();
        let rho = [(low, 1.0 - higher), (low + 1, higher)]
            .map(|(degree, share)| (degree, degree as f64 * share));
        Self::new(&lambda, &rho.into())
    }
}
