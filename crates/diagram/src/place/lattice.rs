//! The lattice on which nodes are placed, so that they line up in rows and columns.
//!
//! Neighbouring nodes stand two steps apart, so that a parent can sit between two children.

use crate::Point;

/// From one column to the next, and from one row to the next. Columns are further apart, since
/// labels are wider than they are tall.
pub(crate) const STEP: Point = Point::new(60.0, 52.0);
/// The steps between neighbouring nodes in a row or a column.
pub(crate) const NODE_STEPS: i32 = 2;
/// Between one step and [`NODE_STEPS`], so that rounding cannot decide what is crowded.
const CROWDED_STEPS: f32 = 1.5;

#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub column: i32,
    pub row: i32,
}

impl Cell {
    pub fn nearest(point: Point) -> Self {
        Self {
            column: (point.x / STEP.x + 0.5).floor() as i32,
            row: (point.y / STEP.y + 0.5).floor() as i32,
        }
    }
}

pub(crate) fn lattice_point(column: i32, row: i32) -> Point {
    Point::new(column as f32 * STEP.x, row as f32 * STEP.y)
}

/// Whether two nodes at these places would crowd each other.
pub(crate) fn crowded(a: Point, b: Point) -> bool {
    (a.x - b.x).abs() < CROWDED_STEPS * STEP.x && (a.y - b.y).abs() < CROWDED_STEPS * STEP.y
}
