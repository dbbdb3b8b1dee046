//! Where the nodes go, judged on a sketch in which every arrow is a straight line.
//!
//! Positions lie on a lattice of half steps, so that nodes line up in rows and columns and a parent can sit between
//! two children. `seeds` proposes arrangements, `anneal` improves them, and `spacing` turns one into real coordinates.

pub(crate) mod anneal;
pub(crate) mod pinned;
pub(crate) mod seeds;
pub(crate) mod sketch;
pub(crate) mod spacing;

use crate::Point;

/// Half the distance between neighbouring nodes in a row, and in a column.
pub(crate) const STEP: Point = Point::new(60.0, 52.0);

pub(crate) fn lattice(column: i32, row: i32) -> Point {
    Point::new(column as f32 * STEP.x, row as f32 * STEP.y)
}

pub(crate) fn cell(p: Point) -> (i32, i32) {
    ((p.x / STEP.x + 0.5).floor() as i32, (p.y / STEP.y + 0.5).floor() as i32)
}

/// Whether two nodes at these places would crowd each other.
pub(crate) fn crowded(a: Point, b: Point) -> bool {
    (a.x - b.x).abs() < 1.5 * STEP.x && (a.y - b.y).abs() < 1.5 * STEP.y
}

/// A xorshift generator with a fixed seed.
pub(crate) struct Random(u32);

impl Random {
    pub fn new() -> Self {
        Self(0x9E37_79B9)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        ((u64::from(self.0) * bound as u64) >> 32) as usize
    }

    pub fn within(&mut self, reach: usize) -> i32 {
        self.below(2 * reach + 1) as i32 - reach as i32
    }

    pub fn fraction(&mut self) -> f32 {
        self.below(1 << 16) as f32 / 65536.0
    }
}
