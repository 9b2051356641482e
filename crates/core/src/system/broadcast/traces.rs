//! What the stage of the broadcast lab gets. Waveforms hold only their first samples.

use super::Picture;
use crate::analysis::{Layering, ScalarQuantiser};
use serde::{Deserialize, Serialize};

/// A recorded [`super::BroadcastScene`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum BroadcastTrace {
    /// Receivers under each scheme.
    Receivers(Receivers),
    /// One scheme, and the Shannon bound.
    Layers([Layering; 2]),
    /// The source, and each stage of the trellis quantiser.
    Stages(Vec<f64>, Vec<Stage>),
    /// The source, and one wrong bit in a stage without rotation: behind a feed-forward and a recursive encoder.
    Flip(Vec<f64>, [Damage; 2]),
    /// A scalar quantiser, and the best RSNR at some entropies.
    Cells(ScalarQuantiser, Vec<[f64; 2]>),
    /// The trellis quantiser behind a channel code.
    Carried(CodedIndices),
    /// The bit planes of the joint chain, and the RSNR with and without noise.
    Planes(Vec<PlaneRun>, [f64; 2]),
    /// The EXIT chart of one plane.
    Transfer(Transfer),
    /// The source, and one more wrong bit in the joint and in the separate chain.
    Damage(Vec<f64>, [Damage; 2]),
    /// The original, its planes, and what comes of it: without noise, by the joint chain, and by the separate one.
    Pictures(Picture, Vec<Plane>, Box<[PictureRun; 3]>),
    /// The original, and what comes of it without noise.
    Compressed(Picture, PictureRun),
}

/// Receivers of several gains, with what each gets from the broadcast schemes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Receivers {
    /// Of each receiver.
    pub gains: Vec<f64>,
    /// Each scheme, with a picture for each receiver that has passed the Gaussian test channel of its distortion.
    pub rows: Vec<(Layering, Vec<Picture>)>,
}

/// A stage of the trellis quantiser.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stage {
    /// Points on the density of what its search saw, scaled to the variance 1.
    pub density: Vec<[f64; 2]>,
    /// The sum of the stages so far.
    pub estimate: Vec<f64>,
    /// Of the whole block.
    pub rsnr_db: f64,
    /// The bits a sample of the stages so far, without their tails.
    pub rate: f64,
}

/// The indices of the trellis quantiser after one codeword of their channel code.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CodedIndices {
    /// The source, the quantiser's estimate, and the receiver's.
    pub waveforms: [Vec<f64>; 3],
    /// Of the quantiser, of the receiver, and of the bound.
    pub rsnr_db: [f64; 3],
    /// The wrong bits in each stage; one count if there is no quantiser.
    pub wrong: Vec<usize>,
    /// The bits of all stages.
    pub bits: usize,
}

/// The code of a bit plane.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plane {
    /// Given the planes before it.
    pub entropy: f64,
    /// The highest rate that the channel allows.
    pub bound: f64,
    /// Its bits, over those and the parity bits together.
    pub rate: f64,
    /// The feedback and the forward one.
    pub generators: [u32; 2],
}

/// The decoding of a bit plane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PlaneRun {
    /// Its code.
    pub plane: Plane,
    /// By the prior and after each iteration: the wrong bits, and which of the first 10 000 they are.
    pub stills: Vec<(usize, Vec<bool>)>,
}

/// An EXIT chart. A point is the share of the entropy that the second decoder takes away, and that of the first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Transfer {
    /// The number of the plane from 1, and its code.
    pub plane: (usize, Plane),
    /// That of each decoder.
    pub curves: [Vec<[f64; 2]>; 2],
    /// Where real decoding is after each iteration, with its wrong bits.
    pub path: Vec<([f64; 2], usize)>,
}

/// What becomes of the samples when one bit of their indices is flipped.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Damage {
    /// Without noise, and as received.
    pub estimates: [Vec<f64>; 2],
    /// The same, for the whole block.
    pub rsnr_db: [f64; 2],
    /// The wrong bits, that one among them.
    pub wrong: usize,
    /// The samples of the whole block that have changed.
    pub changed: usize,
}

/// A decoded picture.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PictureRun {
    /// What the receiver sees.
    pub picture: Picture,
    /// Infinite if it is the original.
    pub psnr_db: f64,
    /// The wrong bits behind the turbo decoders.
    pub wrong: usize,
    /// The uses of the channel.
    pub uses: usize,
}
