//! Arrows and labels for nodes that are already placed.
//!
//! [`choices`] lists the shapes that an arrow may take and the spots for its label, [`cost`] says
//! what it costs for two things to come close, and [`search`] looks for the cheapest combination.
//! This file has the result for one arrow, and the geometry of its head and its label.

mod choices;
mod cost;
mod line;
mod router;
mod search;

pub(crate) use cost::{CROSSING, DEFECT};
pub(crate) use search::{Effort, route};

use crate::curve::Curve;
use crate::{Point, Rect};

/// An arrowhead from its tip to its barbs: half a node's radius.
const HEAD_LENGTH: f32 = 13.0;
const HEAD_HALF_WIDTH: f32 = 5.0;
/// From the tip to the notch between the barbs.
const HEAD_TO_NOTCH: f32 = HEAD_LENGTH - 3.0;
/// From the tip to the end of the line, which is just inside the notch so that no gap shows.
const HEAD_TO_LINE: f32 = HEAD_LENGTH - 4.0;

/// Between a line and its own label. Other lines pay to come within twice this.
const LABEL_GAP: f32 = 4.5;
/// How fast a label slides from having the middle of a side at its line to having a corner there,
/// as the line tilts. It is above √2, so that the corner gets there before 45 degrees.
const LABEL_SLIDE: f32 = 1.8;
/// A tree's labels are past the middle of their lines, where siblings are further apart.
const TREE_LABEL_ALONG: f32 = 0.6;
/// A tree's line that leans by no more than this counts as running straight from its parent.
const TREE_LEAN_SLACK: f32 = 1.0;
/// The straight pieces that stand for a curve when a pointer looks for it.
const POINTER_SEGMENTS: u8 = 12;

/// Where one arrow and its label go.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Route {
    curve: Curve,
    bend: f32,
    /// The point of the curve that the label stands beside.
    anchor: Point,
    /// The unit vector from the line towards the label.
    normal: Point,
}

/// Where a label is, as TikZ wants to be told.
pub(crate) struct LabelPlace {
    /// The share of the way along the arrow, to the nearest tenth.
    pub along: f32,
    pub is_left: bool,
}

impl Route {
    /// The line from a parent to its child in a tree that grows downwards.
    pub(crate) fn downward_branch(from: Point, to: Point) -> Self {
        let left = (to - from).unit().left();
        // The label goes on the side that is away from the siblings.
        Self::branch(from, to, if to.x < from.x - TREE_LEAN_SLACK { left * -1.0 } else { left })
    }

    /// The same in a tree that grows to the right.
    pub(crate) fn sideways_branch(from: Point, to: Point) -> Self {
        let left = (to - from).unit().left();
        Self::branch(from, to, if to.y > from.y + TREE_LEAN_SLACK { left * -1.0 } else { left })
    }

    fn branch(from: Point, to: Point, normal: Point) -> Self {
        let curve = Curve::straight(from, to);
        Self { curve, bend: 0.0, anchor: curve.at(TREE_LABEL_ALONG), normal }
    }

    /// How far its middle lies to the left of the straight line; for a loop or start marker, its
    /// direction in degrees.
    pub fn bend(&self) -> f32 {
        self.bend
    }

    /// The cubic Bézier from outline to outline.
    pub fn curve(&self) -> [Point; 4] {
        self.curve.points
    }

    pub(crate) fn label_place(&self) -> LabelPlace {
        let distance =
            |tenths: u8| (self.curve.at(f32::from(tenths) / 10.0) - self.anchor).length();
        let tenths = (1..10).min_by_key(|&tenths| distance(tenths) as u32).unwrap_or(5);
        let along = f32::from(tenths) / 10.0;
        LabelPlace { along, is_left: self.curve.tangent(along).left().dot(self.normal) > 0.0 }
    }

    /// How far `point` is from the line, near enough for a pointer.
    pub fn distance(&self, point: Point) -> f32 {
        let sample = |i: u8| self.curve.at(f32::from(i) / f32::from(POINTER_SEGMENTS));
        (0..POINTER_SEGMENTS)
            .map(|i| point.distance_squared_to_segment(sample(i), sample(i + 1)))
            .fold(f32::MAX, f32::min)
            .sqrt()
    }

    /// The box of the line, and of its label if that has a size.
    pub(crate) fn bounds(&self, label: Point) -> Rect {
        let line = line::Line::new(&self.curve, false).bounds;
        if label.x == 0.0 { line } else { line.union(self.label(label)) }
    }

    /// The curve as drawn, stopping inside the arrowhead so that a thick line does not blunt it.
    pub(crate) fn line(&self) -> [Point; 4] {
        self.curve.shortened(HEAD_TO_LINE).points
    }

    /// The tip, a barb, the notch and the other barb.
    pub(crate) fn head(&self) -> [Point; 4] {
        let tip = self.curve.end();
        let [.., line_end] = self.line();
        let back = (line_end - tip).unit();
        let barb = |aside: f32| tip + back * HEAD_LENGTH + back.left() * aside;
        [tip, barb(HEAD_HALF_WIDTH), tip + back * HEAD_TO_NOTCH, barb(-HEAD_HALF_WIDTH)]
    }

    /// The box of a label of this size. It hugs the line, so a shorter text stays inside the room
    /// kept for a longer.
    pub fn label(&self, size: Point) -> Rect {
        let normal = self.normal;
        let half = size * 0.5;
        let offset = Point::new(
            (normal.x * LABEL_SLIDE).clamp(-1.0, 1.0) * half.x,
            (normal.y * LABEL_SLIDE).clamp(-1.0, 1.0) * half.y,
        );
        // How far the box would still reach over the line.
        let overhang = normal.x.abs() * half.x + normal.y.abs() * half.y - offset.dot(normal);
        Rect::around(self.anchor + offset + normal * (LABEL_GAP + overhang), size)
    }
}
