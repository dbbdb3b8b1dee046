//! The marks that tell the set of states that a step leaves from the set that it reaches, without
//! the help of colour. A ring on the left of a node shows where a token stood, and a dot on the
//! right where one has come.

use crate::{NodeLook, Picture, Point, RADIUS, Rect, Role, number};

/// A mark is centred on the outline, and stays within the room that labels leave around a node.
pub const MARK_RADIUS: f32 = 6.5;
/// Where a dot may stand, in degrees up from the right, the best first. A ring mirrors these.
const PLACES: [f32; 6] = [45.0, -45.0, 65.0, -65.0, 25.0, -25.0];
/// A mark this far from the end of an arrow does not touch its head.
const CLEAR_OF_ARROWS: f32 = 14.0;

/// The sets that a node is in, each with its role. A node that is in both has the role of the set
/// that is left, and its right half has the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    pub left: Option<Role>,
    pub reached: Option<Role>,
}

/// A mark, ready to draw.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MarkShape {
    pub role: Role,
    /// A dot, for a state that is reached, rather than a ring.
    pub is_dot: bool,
    pub centre: Point,
    /// Its direction from the middle of the node, in degrees up from the right.
    pub degrees: f32,
}

impl Marks {
    /// The role of the node's right half, if it is in both sets.
    pub fn half(self) -> Option<Role> {
        self.left.and(self.reached)
    }
}

/// SVG path data for the right half of a node's outline.
pub fn right_half(bounds: Rect) -> String {
    let [middle, top, bottom, bend, radius] =
        [bounds.centre().x, bounds.min.y, bounds.max.y, bounds.max.x - RADIUS, RADIUS]
            .map(|length| number(length, 1));
    format!("M{middle} {top}H{bend}A{radius} {radius} 0 0 1 {bend} {bottom}H{middle}")
}

impl Picture {
    pub(crate) fn marks(&self, look: &NodeLook) -> Vec<MarkShape> {
        let ring = look.marks.left.map(|role| self.mark(look.node, role, false));
        let dot = look.marks.reached.map(|role| self.mark(look.node, role, true));
        ring.into_iter().chain(dot).collect()
    }

    /// In the best place that is clear of arrows, or else in the clearest.
    fn mark(&self, node: usize, role: Role, is_dot: bool) -> MarkShape {
        let middle = self.figure.layout().positions[node];
        let half_straight = self.figure.graph().nodes[node].half_straight();
        let mut best = MarkShape { role, is_dot, centre: middle, degrees: 0.0 };
        let mut most_room = -1.0;
        for place in PLACES {
            let (degrees, side) = if is_dot { (place, 1.0) } else { (180.0 - place, -1.0) };
            let round_end = middle + Point::new(side * half_straight, 0.0);
            let centre = round_end + Point::at_degrees(degrees) * RADIUS;
            let room = self.room_at(node, centre);
            if room > most_room {
                most_room = room;
                best = MarkShape { centre, degrees, ..best };
            }
        }
        best
    }

    /// The distance to the nearest end of one of the node's arrows, as far as it matters. Arrows
    /// that are not shown yet count too, so that a mark keeps its place.
    fn room_at(&self, node: usize, place: Point) -> f32 {
        let mut room = CLEAR_OF_ARROWS;
        for (edge, route) in self.figure.graph().edges.iter().zip(&self.figure.layout().routes) {
            if edge.to == node || edge.from == Some(node) {
                let [tail, .., tip] = route.curve();
                room = room.min((tail - place).length()).min((tip - place).length());
            }
        }
        room
    }
}
