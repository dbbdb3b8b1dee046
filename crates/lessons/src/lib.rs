//! Constructions as frames, in English and Italian.
//!
//! A lesson runs its construction once, keeps the steps, and makes the frame for any step on demand. To add one, write
//! its file and give it a line in `catalogue`.

pub mod gallery;
pub mod overview;

mod catalogue;
mod closure;
mod context;
mod eliminate;
mod frame;
mod machine;
mod messages;
mod rich;
mod subset;
mod tables;

pub use catalogue::{open, tab_name, tabs};
pub use context::Context;
pub use frame::{Body, Cell, Column, Control, Explanation, GraphView, Jump, Lesson, Panel, Phase, Row, Table};
pub use messages::{Problem, note};
pub use rich::{Rich, Span};
