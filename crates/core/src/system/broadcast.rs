//! A real source through quantisers, channel codes and noise, and what a stage shows of that.
//!
//! This follows chapter 5 of Sesia (2005). RSNR is −10 log₁₀ of the mean squared error, for a source
//! of variance 1.

mod dpcm;
mod index_link;
mod multistage;
mod picture;
mod protection;
mod recording;
mod samples;
mod still_life;
mod traces;

pub use crate::analysis::Law;
pub use dpcm::Dpcm;
pub use index_link::{IndexCode, IndexLink};
pub use multistage::{Codebook, Multistage};
pub use picture::{Original, Picture};
pub use protection::{Arrival, Indices, Protection, Rates};
pub use recording::{BroadcastScene, BroadcastView};
pub use samples::{Cells, Sampled, distortion};
pub use traces::{
    BroadcastTrace, CodedIndices, Damage, PictureRun, Plane, PlaneRun, Receivers, Stage, Transfer,
};

// The names under which these were released.
#[doc(hidden)]
pub use self::{BroadcastTrace as BroadcastFilm, CodedIndices as Carried};

use crate::numerics::random::Key;

/// Child 0 draws the source, and the later ones the codes and the noise.
#[doc(hidden)]
pub fn trial_key(seed: u64, trial: u64) -> Key {
    Key::new(seed).child(1).child(trial)
}
