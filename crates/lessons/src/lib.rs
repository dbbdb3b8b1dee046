//! Constructions as frames. Each folder uses only those above it in this list:
//!
//! - `model`: what a lesson is made of;
//! - `objects`: what can be said of any object;
//! - `panels`: the pictures and tables that lessons share;
//! - `fitting`: where a lesson's panels go on a screen;
//! - `topics`, `exercises` and `export`: the lessons, practice and marking, and handing in;
//! - `registry`: every construction, once.
//!
//! It serves the page alone, and has no public interface.
#![doc(hidden)]

pub mod exercises;
pub mod export;
pub mod fitting;
pub mod gallery;
pub mod objects;
pub mod panels;
pub mod registry;

mod model;
mod topics;

pub use model::*;
pub use registry::{apply, open};
