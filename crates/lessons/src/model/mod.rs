//! What a lesson is made of, as data that knows nothing of the page or of any one construction.

pub mod names;
pub mod options;

pub(crate) mod question;
pub(crate) mod rich;
pub(crate) mod typed;

mod context;
mod control;
mod lesson;
mod op;
mod panel;
mod phrases;
mod problem;
mod table;

pub use context::Context;
pub use control::{Alternative, Control};
pub use lesson::{Explanation, Jump, Lesson, Phase};
pub use op::Op;
pub use panel::{Body, Column, GraphView, Input, Offer, Panel, Remark, TapePart, WordPart};
pub use phrases::{Breaks, Phrase};
pub use problem::{Problem, ProblemCode, WordedNote, note, remark};
pub use question::{Clickable, Question};
pub use rich::{Rich, Span};
pub use table::{Cell, CellCue, Focus, Row, Table};
