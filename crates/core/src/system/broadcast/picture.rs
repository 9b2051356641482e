//! Grey pictures, and one as a word for a link or a file. That word is a stored format: its version,
//! a name and the picture in postcard's encoding, and then in base64url.

use crate::Error;
use crate::recent::Recent;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

const VERSION: u8 = 1;
const LONGEST_NAME: usize = 60;

/// A grey picture, row by row from the top.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Picture {
    /// The pixels in a row.
    pub width: usize,
    /// From 0 for black to 255 for white.
    pub pixels: Vec<u8>,
}

impl Picture {
    /// The most pixels along a side.
    pub const LONGEST_SIDE: usize = 512;

    /// From red, green, blue and an ignored fourth byte for each pixel, by the luma of BT.601.
    pub fn from_rgba(width: usize, bytes: &[u8]) -> Result<Self, Error> {
        let luma = |pixel: &[u8]| {
            ((299 * u32::from(pixel[0])
                + 587 * u32::from(pixel[1])
                + 114 * u32::from(pixel[2])
                + 500)
                / 1000) as u8
        };
        let picture = Self {
            width,
            pixels: bytes.chunks_exact(4).map(luma).collect(),
        };
        match picture.is_valid() {
            true => Ok(picture),
            false => Err(Error::new(format!(
                "a picture needs whole rows, and 1 to {} pixels along each side",
                Self::LONGEST_SIDE
            ))),
        }
    }

    fn is_valid(&self) -> bool {
        let fits = |side| (1..=Self::LONGEST_SIDE).contains(&side);
        fits(self.width) && self.pixels.len().is_multiple_of(self.width) && fits(self.height())
    }

    /// The rows.
    pub fn height(&self) -> usize {
        self.pixels.len() / self.width
    }

    /// The text of the parameter `picture`.
    pub fn packed(&self, name: &str) -> String {
        let name = String::from_iter(name.chars().filter(|c| !c.is_control()).take(LONGEST_NAME));
        URL_SAFE_NO_PAD
            .encode(postcard::to_allocvec(&(VERSION, name, self)).expect("it is plain data"))
    }

    /// With its name. `None` for a word that is cut short, damaged or too large.
    #[doc(hidden)]
    pub fn unpacked(word: &str) -> Option<(String, Self)> {
        let bytes = URL_SAFE_NO_PAD.decode(word).ok()?;
        let ((version, name, picture), rest): ((u8, String, Self), _) =
            postcard::take_from_bytes(&bytes).ok()?;
        let is_named = name.chars().count() <= LONGEST_NAME && !name.contains(char::is_control);
        (version == VERSION && rest.is_empty() && is_named && picture.is_valid())
            .then_some((name, picture))
    }

    pub(super) fn painted(
        width: usize,
        height: usize,
        mut grey: impl FnMut(usize, usize) -> f64,
    ) -> Self {
        Self {
            width,
            pixels: (0..width * height)
                .map(|place| (grey(place % width, place / width) + 0.5) as u8)
                .collect(),
        }
    }

    /// The mean squared difference, as a share of 255².
    #[doc(hidden)]
    pub fn distortion(&self, other: &Self) -> f64 {
        let squares: u64 = self
            .pixels
            .iter()
            .zip(&other.pixels)
            .map(|(a, b)| u64::from(a.abs_diff(*b)).pow(2))
            .sum();
        squares as f64 / (255.0 * 255.0 * self.pixels.len() as f64)
    }
}

/// Where a picture comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Original {
    /// With its side.
    StillLife(usize),
    Packed(Arc<str>),
}

impl Original {
    pub fn picture(&self) -> Picture {
        static PAINTED: Recent<usize, Picture, 2> = Recent::new();
        match self {
            Self::StillLife(side) => {
                Picture::clone(&PAINTED.get(side, || super::still_life::paint(*side)))
            }
            Self::Packed(word) => Picture::unpacked(word).expect("the picture was checked").1,
        }
    }
}
