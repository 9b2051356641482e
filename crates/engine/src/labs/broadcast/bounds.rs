//! The curves that simulated ones are held against.

use super::build::awgn;
use crate::analysis::{ScalarQuantiser, rsnr_db};
use crate::experiment::Analysis;
use crate::experiment::comparison::{Case, CasePlot, Curve, Row};
use crate::numerics::Tally;
use crate::system::broadcast::{Cells, Dpcm, IndexLink, Law, Original};
use serde::Serialize;

#[derive(Serialize)]
pub enum Bound {
    /// Against the rate: Shannon's lower bound, which a Gaussian source reaches.
    Compression(Law),
    Scalar,
    /// Against Es/N0.
    Separation(Law),
    /// These two do not depend on the channel.
    CleanSamples(Cells),
    CleanPicture(Original, Dpcm),
}

#[derive(Serialize)]
struct Traced {
    bound: Bound,
    xs: Vec<f64>,
    /// The columns before the horizontal axis, and those of counts. It has nothing in either.
    blanks: [usize; 2],
}

impl Bound {
    pub fn case(self, xs: Vec<f64>, blanks: [usize; 2]) -> Case {
        let label = match self {
            Self::Compression(Law::Gaussian) => "R(D) bound, Gaussian",
            Self::Compression(Law::Laplacian) => "Shannon’s lower bound, Laplacian",
            Self::Compression(Law::Uniform) => "Shannon’s lower bound, uniform",
            Self::Scalar => "scalar quantiser, Gaussian",
            Self::Separation(Law::Gaussian) => "Shannon bound",
            Self::Separation(Law::Laplacian) => "Shannon bound, Laplacian",
            Self::Separation(Law::Uniform) => "Shannon bound, uniform",
            Self::CleanSamples(_) | Self::CleanPicture(..) => "noiseless channel",
        };
        Case::named(
            label,
            Box::new(Traced {
                bound: self,
                xs,
                blanks,
            }),
        )
    }
}

impl CasePlot for Traced {
    fn points(&self) -> usize {
        self.xs.len()
    }

    fn has_theory(&self) -> bool {
        true
    }

    fn analyse(&self) -> Analysis {
        let xs = self.xs.iter().copied();
        let level = |distortion: f64| vec![rsnr_db(distortion); self.xs.len()];
        Analysis::of(match self.bound {
            Bound::Compression(law) => xs
                .map(|rate| rsnr_db(law.entropy_power() * libm::exp2(-2.0 * rate)))
                .collect(),
            Bound::Scalar => xs.map(ScalarQuantiser::best_rsnr_db).collect(),
            Bound::Separation(law) => xs
                .map(|level| rsnr_db(IndexLink::bound(law, awgn(level))))
                .collect(),
            Bound::CleanSamples(ref cells) => level(cells.quantiser().distortion()),
            Bound::CleanPicture(ref original, dpcm) => {
                let picture = original.picture();
                level(picture.distortion(&dpcm.decode(&dpcm.encode(&picture).values, &picture)))
            }
        })
    }

    fn curves(&self, _: &Tally) -> Vec<Curve> {
        let row = |&x: &f64| Row {
            leading: [vec![f64::NAN; self.blanks[0]], vec![x]].concat(),
            estimates: vec![None],
            counts: vec![None; self.blanks[1]],
        };
        Curve::lone(self.xs.iter().map(row))
    }
}
