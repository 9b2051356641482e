//! Lifts a protograph by progressive edge growth (PEG), and finds its thresholds by P-EXIT.

use std::error::Error;
use tannerlab_engine::analysis::ProtographExit;
use tannerlab_engine::channel::ChannelKind;
use tannerlab_engine::code::Recipe;
use tannerlab_engine::graph::{Graph, Method};

/// The AR4JA protograph of rate 1/2: the edges between each check and each bit. Bit 1 is not sent.
const BASE: [[usize; 5]; 3] = [[1, 2, 0, 0, 0], [0, 3, 1, 1, 1], [0, 1, 2, 2, 1]];

fn main() -> Result<(), Box<dyn Error>> {
    let cells = (0..3).flat_map(|check| (0..5).map(move |bit| (check, bit)));
    let edges = cells.flat_map(|(check, bit)| vec![(check, bit); BASE[check][bit]]);
    let base = Graph::new(3, 5, edges).punctured(|bit| bit == 1);
    let recipe = Recipe::lifted(base, 128, Method::Peg, 1)?;

    let code = recipe.build();
    let facts = code.facts();
    let girth = facts.girth.ok_or("it has no cycle")?;
    println!(
        "It sends {} bits at rate {}, and its girth is {girth}.",
        facts.sent,
        code.rate()?
    );

    let analysis = ProtographExit::new(&recipe, None)?;
    for (kind, name) in [(ChannelKind::Bec, "ε"), (ChannelKind::Awgn, "Eb/N0 in dB")] {
        let threshold = analysis.threshold(kind)?.ok_or("it has no threshold")?;
        let own = threshold.channel.setting(analysis.rate());
        let limit = kind.limit(analysis.rate()).setting(analysis.rate());
        println!("{name}: the threshold is {own:.3}, and the capacity limit {limit:.3}.");
    }
    Ok(())
}
