use super::SystematicEncoder;
use crate::Error;
use crate::graph::{
    Ensemble, Graph, Method, Standard, TwoClasses, couple, from_degrees, lift, packed, zigzag,
};
use crate::numerics::random::Key;
use crate::recent::Recent;
use serde::{Deserialize, Serialize};
use std::sync::{Arc, OnceLock};

/// How to make a block code. It is small, and the same recipe always gives the same code.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recipe(pub(crate) Origin);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Origin {
    Standard(Standard),
    /// In the form of [`packed`].
    Matrix(Arc<str>),
    Protograph {
        base: Graph,
        chain: usize,
        width: usize,
        z: usize,
        method: Method,
        seed: u64,
    },
    /// With circulants, `n` is a multiple of `z`.
    Degrees {
        ensemble: Ensemble,
        n: usize,
        z: usize,
        method: Method,
        seed: u64,
    },
    /// By triangular zigzag PEG, with the information bits first.
    Zigzag {
        classes: TwoClasses,
        n: usize,
        /// Whether neighbouring information bits must share no check.
        parts_neighbours: bool,
        seed: u64,
    },
}

/// A block code with the protograph that it was lifted from.
#[derive(Debug)]
pub struct BlockCode {
    graph: Graph,
    base: Graph,
    z: usize,
    encoder: OnceLock<Result<SystematicEncoder, Error>>,
}

/// What there is to say about a code.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Facts {
    /// The bits, punctured ones included.
    pub n: usize,
    /// The checks.
    pub m: usize,
    /// The ones in H.
    pub edges: usize,
    /// The rank of H over GF(2), unless it is too costly to find.
    pub rank: Option<usize>,
    /// The information bits: n − rank.
    pub k: Option<usize>,
    /// The length of the shortest cycle; `None` if there is no cycle.
    pub girth: Option<usize>,
    /// The bits that are sent.
    pub sent: usize,
    /// The true rate: k over the bits that are sent.
    pub rate: Option<f64>,
}

impl Recipe {
    /// The code, which can take seconds to make. The last few are remembered, so that the jobs of a
    /// simulation share one.
    pub fn build(&self) -> Arc<BlockCode> {
        static RECENT: Recent<Recipe, BlockCode, 8> = Recent::new();
        RECENT.get(self, || self.make())
    }

    fn make(&self) -> BlockCode {
        let lifted = |base: Graph, z, method, seed| {
            (lift(&base, z, method, Key::new(seed).child(0)), base, z)
        };
        let (graph, base, z) = match self.0 {
            Origin::Standard(standard) => standard.build(),
            Origin::Matrix(ref word) => {
                let (_, graph) = packed::unpack(word).expect("the matrix was checked");
                let z = graph.circulant_sizes().next().unwrap_or(1);
                (graph.clone(), graph.folded(z), z)
            }
            Origin::Protograph {
                ref base,
                chain,
                width,
                z,
                method,
                seed,
            } => lifted(couple(base, chain, width), z, method, seed),
            Origin::Degrees {
                ref ensemble,
                n,
                z,
                method: Method::Circulant,
                seed,
            } => lifted(
                from_degrees(ensemble, n / z, Method::Peg, Key::new(seed).child(1)),
                z,
                Method::Circulant,
                seed,
            ),
            Origin::Degrees {
                ref ensemble,
                n,
                method,
                seed,
                ..
            } => {
                let graph = from_degrees(ensemble, n, method, Key::new(seed).child(1));
                (graph.clone(), graph, 1)
            }
            Origin::Zigzag {
                ref classes,
                n,
                parts_neighbours,
                seed,
            } => {
                let graph = zigzag(classes, n, parts_neighbours, Key::new(seed).child(2));
                (graph.clone(), graph, 1)
            }
        };
        BlockCode {
            graph,
            base,
            z,
            encoder: OnceLock::new(),
        }
    }

    /// About the number of edges, found without building the code. Batch sizes follow from it, so
    /// it is part of what a seed stands for.
    pub fn rough_edges(&self) -> u64 {
        let edges = match &self.0 {
            Origin::Standard(Standard::Hamming) => 12,
            Origin::Standard(Standard::Ccsds) => 512,
            Origin::Standard(Standard::NrBaseGraph2(z)) => 197 * z,
            Origin::Standard(Standard::Ar4ja) => 7680,
            Origin::Standard(_) => 2048,
            Origin::Matrix(word) => packed::edges(word),
            Origin::Protograph { base, chain, z, .. } => base.edges() * chain * z,
            Origin::Degrees { ensemble, n, .. } => {
                (*n as f64 * ensemble.mean_bit_degree()) as usize
            }
            Origin::Zigzag { classes, n, .. } => {
                (*n as f64 * classes.merged().mean_bit_degree()) as usize
            }
        };
        edges.max(1) as u64
    }

    /// The protograph as it was given, before coupling, if the code is made from one.
    pub fn own_protograph(&self) -> Option<&Graph> {
        match &self.0 {
            Origin::Protograph { base, .. } => Some(base),
            _ => None,
        }
    }

    /// The protograph to analyse, and the positions of its chain. Irregular degrees have none.
    pub(crate) fn protograph(&self) -> Option<(Graph, usize)> {
        match &self.0 {
            Origin::Protograph {
                base, chain, width, ..
            } => Some((couple(base, *chain, *width), *chain)),
            Origin::Degrees { ensemble, .. } => Some((ensemble.protograph()?, 1)),
            _ => Some((self.build().base.clone(), 1)),
        }
    }

    /// The degree distributions.
    pub(crate) fn ensemble(&self) -> Ensemble {
        match &self.0 {
            Origin::Degrees { ensemble, .. } => ensemble.clone(),
            _ => Ensemble::of(&self.protograph().expect("only degrees have none").0),
        }
    }
}

impl BlockCode {
    /// The Tanner graph.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The protograph, which is the graph itself if no structure is known.
    pub fn base(&self) -> &Graph {
        &self.base
    }

    /// The lifting size.
    pub fn z(&self) -> usize {
        self.z
    }

    /// The encoder, which is prepared on first use.
    pub fn encoder(&self) -> Result<&SystematicEncoder, Error> {
        self.encoder
            .get_or_init(|| SystematicEncoder::new(&self.graph))
            .as_ref()
            .map_err(Error::clone)
    }

    /// The true rate, or the reason why the code can carry nothing.
    pub fn rate(&self) -> Result<f64, Error> {
        match (
            self.encoder()?.information_bits().len(),
            self.graph.sent_bits(),
        ) {
            (0, _) => Err(Error::new(
                "the checks fix every bit, so the code carries no information (k = 0)",
            )),
            (k, sent) if k > sent => Err(Error::new(format!(
                "the code has {k} information bits but sends only {sent}: puncture fewer"
            ))),
            (k, sent) => Ok(k as f64 / sent as f64),
        }
    }

    /// Its sizes, rank and girth.
    pub fn facts(&self) -> Facts {
        let (graph, rank) = (
            &self.graph,
            self.encoder().ok().map(SystematicEncoder::rank),
        );
        let (k, sent) = (rank.map(|rank| graph.bits() - rank), graph.sent_bits());
        let rate = k.filter(|_| sent > 0).map(|k| k as f64 / sent as f64);
        Facts {
            n: graph.bits(),
            m: graph.checks(),
            edges: graph.edges(),
            rank,
            k,
            girth: graph.girth(),
            sent,
            rate,
        }
    }
}
