//! The versions of links, experiment files and result files, and how older ones are opened.

use super::Choice;
use super::settings::Settings;
use super::standard::{Allowance, Kernel};
use crate::Error;
use crate::text::quoted;

pub(crate) const VERSION: u64 = 3;

pub(super) fn check(what: &str, given: &str, newest: u64) -> Result<u64, Error> {
    let version = given.parse().ok();
    version
        .filter(|version| (1..=newest).contains(version))
        .ok_or_else(|| {
            Error::new(format!(
                "the {what} has format version {}, but this Tannerlab reads up to version {newest}",
                quoted(given)
            ))
        })
}

/// The settings that the values of a version apply to. Its seeds stand for the counts of the newest kernel that it had:
/// the scalar one in version 1, and the vector one in version 2. A lab that lacks one has the other. Both have the wider of the memory lab's intervals.
pub(super) fn start(settings: Settings, version: u64) -> Settings {
    let kernels: &[Kernel] = match version {
        1 => &[Kernel::Scalar, Kernel::Vector],
        2 => &[Kernel::Vector, Kernel::Scalar],
        _ => return settings,
    };
    let settings = settings
        .with(&[Allowance::Worst.chosen()])
        .unwrap_or(settings);
    let with = |kernel: &Kernel| settings.with(&[kernel.chosen()]).ok();
    kernels.iter().find_map(with).unwrap_or(settings)
}
