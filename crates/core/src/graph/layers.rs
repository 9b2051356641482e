use super::Graph;

impl Graph {
    /// The checks at each distance from a bit, as PEG finds them when only the bits from that one on
    /// are placed. The first layer holds the bit's own checks.
    pub fn layers(&self, bit: usize) -> Vec<Vec<usize>> {
        let mut layers = Vec::new();
        let mut bits = vec![bit];
        let mut is_reached = vec![false; self.checks()];
        loop {
            let checks = bits.iter().flat_map(|&bit| self.checks_of(bit));
            let layer: Vec<_> = checks
                .filter(|&check| !std::mem::replace(&mut is_reached[check], true))
                .collect();
            if layer.is_empty() {
                return layers;
            }
            bits = layer
                .iter()
                .flat_map(|&check| self.bits_of(check))
                .filter(|&other| other > bit)
                .collect();
            layers.push(layer);
        }
    }
}
