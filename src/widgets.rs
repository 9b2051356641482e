//! Parts of the page that any lab can use.

pub mod bars;
pub mod card;
pub mod check_matrix;
mod code_files;
mod export;
pub mod field;
pub mod form;
pub mod keys;
pub mod lines;
pub mod matrix;
pub mod menu;
pub mod playback;
pub mod plot;
mod presets;
pub mod result;
mod run_controls;
pub mod sidebar;
pub mod size;
pub mod stems;
pub mod svg;
pub mod tanner;
pub mod text;
pub mod tips;
pub mod transport;
mod zoom;
