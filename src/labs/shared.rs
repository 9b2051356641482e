//! Views that several labs use.

pub mod decoding;
pub mod selection;
pub mod staged;
