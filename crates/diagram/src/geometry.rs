//! Points, boxes and segments, in arithmetic that gives the same bits on every platform.

use std::ops::{Add, Mul, Sub};

/// The least that anything is divided by, where the divisor could be zero.
pub(crate) const TINY: f32 = 1e-6;
/// A vector shorter than this has no direction to speak of.
const MIN_LENGTH: f32 = 1e-4;

/// A point, a vector or a size. y grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

/// An upright box, from its top left corner to its bottom right.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

// `f32::min` and `max` are library calls in wasm, for the sake of NaN; these are single
// instructions.
pub(crate) fn min(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

pub(crate) fn max(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

impl Point {
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    /// The unit vector at this angle, counted anticlockwise on screen from the right.
    pub fn at_degrees(degrees: f32) -> Self {
        Self::new(sine(degrees + 90.0), -sine(degrees)).unit()
    }

    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    /// The same direction at length 1. A vector of no length gives the direction to the right.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length < MIN_LENGTH { Self::new(1.0, 0.0) } else { self * (1.0 / length) }
    }

    /// A quarter turn to the left of someone walking along this vector on screen.
    pub fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    /// The point that is the share `t` of the way to `other`.
    pub fn towards(self, other: Self, t: f32) -> Self {
        self + (other - self) * t
    }

    pub(crate) fn distance_squared_to_segment(self, a: Self, b: Self) -> f32 {
        let along = b - a;
        let offset = self - a;
        let t = min(max(offset.dot(along) / max(along.dot(along), TINY), 0.0), 1.0);
        let gap = offset - along * t;
        gap.dot(gap)
    }
}

/// Bhāskara's formula, which is within 0.2%. Unlike the library's sine, it gives the same bits on
/// every platform.
fn sine(degrees: f32) -> f32 {
    let turn = degrees - 360.0 * (degrees / 360.0).floor();
    let (x, sign) = if turn > 180.0 { (turn - 180.0, -1.0) } else { (turn, 1.0) };
    sign * 4.0 * x * (180.0 - x) / (40500.0 - x * (180.0 - x))
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Self;
    fn mul(self, factor: f32) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// Whether the segments ab and cd cross at a point inside both.
pub(crate) fn segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool {
    // The ends of each must be on opposite sides of the other.
    let across_ab = (b - a).left();
    let across_cd = (d - c).left();
    across_ab.dot(c - a) * across_ab.dot(d - a) < 0.0
        && across_cd.dot(a - c) * across_cd.dot(b - c) < 0.0
}

impl Rect {
    pub fn around(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// The box that is just this point.
    pub(crate) fn at(point: Point) -> Self {
        Self { min: point, max: point }
    }

    /// The box with these opposite corners, in any order.
    pub fn spanning(a: Point, b: Point) -> Self {
        Self::at(a).union(Self::at(b))
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    /// The smallest box that holds both.
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(min(self.min.x, other.min.x), min(self.min.y, other.min.y)),
            max: Point::new(max(self.max.x, other.max.x), max(self.max.y, other.max.y)),
        }
    }

    /// What both hold, if they meet.
    pub(crate) fn intersection(self, other: Self) -> Self {
        Self {
            min: Point::new(max(self.min.x, other.min.x), max(self.min.y, other.min.y)),
            max: Point::new(min(self.max.x, other.max.x), min(self.max.y, other.max.y)),
        }
    }

    /// With `margin` added on every side. A negative one shrinks it.
    pub fn grown(self, margin: f32) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    /// Whether they overlap by more than an edge.
    pub fn meets(self, other: Self) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }

    /// Whether `point` is inside, and not on the edge.
    pub fn contains(self, point: Point) -> bool {
        self.meets(Self::at(point))
    }

    pub(crate) fn distance(self, other: Self) -> f32 {
        let gap = |a: f32, b: f32| max(max(a, b), 0.0);
        let x = gap(other.min.x - self.max.x, self.min.x - other.max.x);
        let y = gap(other.min.y - self.max.y, self.min.y - other.max.y);
        Point::new(x, y).length()
    }

    pub(crate) fn meets_segment(self, a: Point, b: Point) -> bool {
        // They are apart only if an axis, or the normal of the segment, separates them.
        let normal = (b - a).left();
        let half = self.size() * 0.5;
        self.meets(Self::spanning(a, b))
            && normal.dot(self.centre() - a).abs()
                <= normal.x.abs() * half.x + normal.y.abs() * half.y
    }
}

/// A stable insertion sort: lists here are short, and the library's sort would add 20 KB to the
/// download.
pub(crate) fn sort_by_key(items: &mut [usize], key: &dyn Fn(usize) -> f32) {
    for i in 1..items.len() {
        let item = items[i];
        let item_key = key(item);
        let place = items[..i].partition_point(|&other| key(other) <= item_key);
        items.copy_within(place..i, place + 1);
        items[place] = item;
    }
}
