//! Layout and geometry: a graph in, shapes out.
//!
//! A [`Graph`] holds all that a series of pictures will ever show. A [`Figure`] finds its
//! [`Layout`] once: `layout` leads the search, in which `place` arranges the nodes and `route`
//! draws the arrows. A [`Picture`] says how a figure looks at one moment, and gives the shapes that
//! the page, [`svg`] and [`tex`] draw. For a panel of another shape, `refit` lays a figure out
//! again.
//!
//! Lengths are in units where labels are [`FONT_SIZE`] high, and y grows downwards. Searches are
//! bounded by counts and seeded, never timed, so the same graph gives the same picture everywhere.
//! They compare sums of floats, so even the order of an addition can change a drawing.
//!
//! It serves the page alone, and has no public interface.
#![doc(hidden)]

pub mod svg;
pub mod tex;

mod caption;
mod cue;
mod curve;
mod figure;
mod geometry;
mod graph;
mod group;
mod layout;
mod marks;
mod morph;
mod picture;
mod place;
mod refit;
mod route;
mod shapes;
mod text;
mod tree;
mod widths;

pub use caption::Caption;
pub use cue::Cue;
pub use figure::Figure;
pub use geometry::{Point, Rect};
pub use graph::{ALWAYS, Edge, Graph, Node, Periods, RADIUS};
pub use group::{Group, GroupName, Region, RegionShape};
pub use layout::Layout;
pub use marks::{MARK_RADIUS, MarkShape, Marks, right_half};
pub use morph::{Ingredient, Piece};
pub use picture::{EdgeLook, Motion, NodeLook, Picture, Role};
pub use route::Route;
pub use shapes::{ArrowShape, StateShape, TextLine};
pub use text::{FONT_SIZE, em_width, label_size, number};
pub use tree::Branch;
