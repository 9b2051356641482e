//! A real source through quantisers, channel codes and noise, and what a stage shows of that.
//!
//! This follows chapter 5 of Sesia (2005). RSNR is −10 log₁₀ of the mean squared error, for a source
//! of variance 1.

mod carriage;
mod dpcm;
mod films;
mod multistage;
mod picture;
mod protection;
mod recording;
mod samples;
mod still_life;

pub(crate) use carriage::{Carriage, Carrier};
pub(crate) use dpcm::Dpcm;
pub use films::{
    BroadcastFilm, Carried, Damage, PictureRun, Plane, PlaneRun, Receivers, Stage, Transfer,
};
pub(crate) use multistage::{Codebook, Multistage};
pub(crate) use picture::Original;
pub use picture::Picture;
pub(crate) use protection::{Arrival, Indices, Protection, Rates};
pub use recording::BroadcastScene;
pub(crate) use recording::Subject;
pub(crate) use samples::{Cells, Law, Sampled, distortion};

use crate::numerics::random::Key;

/// Child 0 draws the source, and the later ones the codes and the noise.
pub(crate) fn trial_key(seed: u64, trial: u64) -> Key {
    Key::new(seed).child(1).child(trial)
}
