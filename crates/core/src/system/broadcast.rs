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

pub use carriage::Carriage;
pub use carriage::Carrier;
pub use dpcm::Dpcm;
pub use films::{
    BroadcastFilm, Carried, Damage, PictureRun, Plane, PlaneRun, Receivers, Stage, Transfer,
};
pub use multistage::Codebook;
pub use multistage::Multistage;
pub use picture::Original;
pub use picture::Picture;
pub use protection::Arrival;
pub use protection::Indices;
pub use protection::Protection;
pub use protection::Rates;
pub use recording::BroadcastScene;
pub use recording::Subject;
pub use samples::Cells;
pub use samples::Law;
pub use samples::Sampled;
pub use samples::distortion;

use crate::numerics::random::Key;

/// Child 0 draws the source, and the later ones the codes and the noise.
#[doc(hidden)]
pub fn trial_key(seed: u64, trial: u64) -> Key {
    Key::new(seed).child(1).child(trial)
}
