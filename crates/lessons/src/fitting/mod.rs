//! Fits a lesson's panels to a screen, once for all its steps.
//!
//! 1. A [`Survey`] goes through the frames, and notes each panel's greatest `need`.
//! 2. That gives each panel a few possible `shapes`: whole, wrapped, or scrolling.
//! 3. The `search` tries them in every `arrangement`, and keeps the one that reads best.
//! 4. If a picture still comes out small, it is laid out for other rooms too, and the search runs
//!    again.
//!
//! Lengths are in ems of the page's text, which grows with the screen. Nothing is measured in the
//! browser but the stage itself: the widths of the mathematics font are known.

mod arrangement;
mod attention;
mod need;
mod search;
mod shapes;
mod sharing;
mod survey;
#[cfg(test)]
mod tests;

use diagram::{Point, Rect};

use crate::model::Column;

pub use arrangement::GAP;
pub use attention::by_importance;
pub use shapes::{LEAST_TYPE, PICTURE_MARGIN, ROW_HEIGHT, SMALLEST_WHOLE_PICTURE};
pub use survey::{Said, Survey};

/// The stage of a laptop and of a phone, for the moment before the real one is measured.
const LAPTOP: Point = Point::new(83.0, 32.0);
const PHONE: Point = Point::new(23.0, 30.0);

/// The room that the panels share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screen {
    pub size: Point,
    /// Whether it may be made taller, as in a page that scrolls.
    pub may_grow: bool,
}

/// All that a plan depends on, besides the survey.
#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub screen: Screen,
    /// Whether it is a phone's, on which the panels may be stacked.
    pub is_narrow: bool,
    /// How many panels each column has. A lesson may change that when it enters another phase.
    pub outline: Vec<usize>,
    /// The panels to show, counted through the columns.
    pub shown: Vec<usize>,
}

/// Where the panels go.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub places: Vec<Place>,
    /// The size of the text in tables and lists. A picture takes what its place allows.
    pub type_size: f32,
    pub height: f32,
    /// Whether the panels stand in rows, on a stage that scrolls.
    pub is_stacked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// Counted through the columns.
    pub panel: usize,
    pub bounds: Rect,
    /// The room in pixels to lay its figure out for, if not the figure's own.
    pub room: Option<Point>,
    /// Set if its lines go in several columns.
    pub lines_per_column: Option<usize>,
}

impl Screen {
    pub fn usual(is_narrow: bool) -> Self {
        Self { size: if is_narrow { PHONE } else { LAPTOP }, may_grow: false }
    }
}

/// How many panels each column has.
pub fn outline(columns: &[Column]) -> Vec<usize> {
    columns.iter().map(|column| column.panels.len()).collect()
}
