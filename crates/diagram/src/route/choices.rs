//! The shapes that an arrow may take and the spots for its label, with what each costs in itself.
//!
//! The lists run from the most natural to the least, so that the search soon has a low bound, and
//! the earlier choice wins a tie. Every cost here is below that of a [crossing](super::CROSSING).

use crate::graph::{EdgeKind, shown_together};
use crate::{Edge, Graph, Point};

#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// As in [`Route::bend`](super::Route::bend): a distance for an arc, and otherwise degrees.
    pub bend: f32,
    pub cost: f32,
}

/// An arc that bends by a `share` of the distance between its ends, `plus` a length that keeps the
/// arcs of a short arrow apart.
struct Bend {
    share: f32,
    plus: f32,
    cost: f32,
}

/// Each is tried to both sides, and costs about half as much again as the one before. So an arrow
/// bends no more than it must, and two gentle bends are about as good as one that is deeper.
#[rustfmt::skip]
const BENDS: [Bend; 6] = [
    Bend { share: 0.085, plus:  7.0, cost:  6.0 },
    Bend { share: 0.15,  plus: 13.0, cost: 10.0 },
    Bend { share: 0.22,  plus: 20.0, cost: 15.0 },
    Bend { share: 0.32,  plus: 26.0, cost: 24.0 },
    Bend { share: 0.45,  plus: 34.0, cost: 38.0 },
    Bend { share: 0.62,  plus: 48.0, cost: 60.0 },
];
/// Breaks the tie between the two sides, so that arrows bow the same way.
const BEND_TO_THE_RIGHT: f32 = 0.4;
/// Scales the bends of an arrow that is not in the first period, so that it is the one to give way.
const LATER_ARROW_WEIGHT: f32 = 0.6;
/// A straight arrow that has an opposite. It is more than the first bend, so that both bow.
const STRAIGHT_WITH_OPPOSITE: f32 = 9.0;
/// A reward for such an arrow bowing to its own left, which makes the two mirror images. It is less
/// than the step between two bends.
const LEFT_WITH_OPPOSITE: f32 = -3.5;

/// Textbooks draw a loop above its state, or else below. The sides come next, where arrows come
/// and go; then the diagonals, the upper first; and last the directions that look crooked.
#[rustfmt::skip]
const LOOPS: [Shape; 12] = [
    Shape { bend:  90.0, cost:  0.0 }, Shape { bend: 270.0, cost:  2.0 },
    Shape { bend:   0.0, cost:  7.0 }, Shape { bend: 180.0, cost:  9.0 },
    Shape { bend:  45.0, cost: 10.0 }, Shape { bend: 135.0, cost: 10.0 },
    Shape { bend: 315.0, cost: 11.0 }, Shape { bend: 225.0, cost: 11.0 },
    Shape { bend:  68.0, cost: 16.0 }, Shape { bend: 112.0, cost: 16.0 },
    Shape { bend: 292.0, cost: 16.0 }, Shape { bend: 248.0, cost: 16.0 },
];

/// A start marker comes from the left. Any other way costs more than the deepest bend, so that
/// other arrows give way to it.
#[rustfmt::skip]
const START_MARKERS: [Shape; 5] = [
    Shape { bend: 180.0, cost:   0.0 },
    Shape { bend: 135.0, cost:  90.0 }, Shape { bend: 225.0, cost:  90.0 },
    Shape { bend:  90.0, cost: 100.0 }, Shape { bend: 270.0, cost: 100.0 },
];

#[derive(Clone, Copy)]
pub(super) struct LabelSpot {
    /// The curve's parameter: 0 at the tail, and 1 at the tip.
    pub along: f32,
    pub cost: f32,
}

/// From the middle outwards. The first shift costs less than a bend, so a label moves before its
/// arrow does. Far from the middle, the tail's end is cheaper than the head's.
#[rustfmt::skip]
pub(super) const LABEL_SPOTS: [LabelSpot; 7] = [
    LabelSpot { along: 0.5,  cost:  0.0 },
    LabelSpot { along: 0.4,  cost:  3.0 }, LabelSpot { along: 0.6, cost:  3.0 },
    LabelSpot { along: 0.29, cost:  7.0 }, LabelSpot { along: 0.7, cost:  8.0 },
    LabelSpot { along: 0.18, cost: 14.0 }, LabelSpot { along: 0.8, cost: 16.0 },
];
/// A label below or left of a straight arrow. It is better than leaving the middle.
const LABEL_BELOW_STRAIGHT: f32 = 1.5;
/// A label inside a bend, where there is less room. It is as bad as going well off the middle.
const LABEL_INSIDE_BEND: f32 = 8.0;
/// How much a label prefers the right of a straight arrow, if its preference for above is 1. It is
/// small, so that it decides only for arrows that are nearly upright.
const RIGHT_OVER_ABOVE: f32 = 0.2;

/// The shapes that `edge` may take.
pub(super) fn shapes(graph: &Graph, positions: &[Point], edge: &Edge) -> Vec<Shape> {
    if let Some(bend) = edge.bend {
        return vec![Shape { bend, cost: 0.0 }];
    }
    match edge.kind() {
        EdgeKind::StartMarker if edge.comes_from_right => {
            START_MARKERS.map(|shape| Shape { bend: 180.0 - shape.bend, ..shape }).to_vec()
        }
        EdgeKind::StartMarker => START_MARKERS.to_vec(),
        EdgeKind::Loop => LOOPS.to_vec(),
        EdgeKind::Arc { from } => {
            arcs(graph, edge, from, (positions[from] - positions[edge.to]).length())
        }
    }
}

fn arcs(graph: &Graph, edge: &Edge, from: usize, length: f32) -> Vec<Shape> {
    let has_opposite = graph.edges.iter().any(|other| {
        other.ends() == Some((edge.to, from)) && shown_together(other.periods, edge.periods)
    });
    let straight = if has_opposite { STRAIGHT_WITH_OPPOSITE } else { 0.0 };
    let to_the_left = if has_opposite { LEFT_WITH_OPPOSITE } else { 0.0 };
    let weight = if edge.is_in_first_period() { 1.0 } else { LATER_ARROW_WEIGHT };

    let mut shapes = vec![Shape { bend: 0.0, cost: straight }; 1 + 2 * BENDS.len()];
    for (sides, Bend { share, plus, cost }) in shapes[1..].chunks_exact_mut(2).zip(&BENDS) {
        let bend = (share * length + plus).round();
        sides[0] = Shape { bend, cost: cost * weight + to_the_left };
        sides[1] = Shape { bend: -bend, cost: cost * weight + BEND_TO_THE_RIGHT };
    }
    shapes
}

/// The direction from an arrow to where its label reads best: outside a loop or a bend, and above
/// or else right of a straight arrow. `left` is the direction to the arrow's own left.
pub(super) fn best_label_side(edge: &Edge, bend: f32, left: Point) -> Point {
    if edge.ends().is_none() {
        left
    } else if bend == 0.0 {
        left * (left.x * RIGHT_OVER_ABOVE - left.y).signum()
    } else {
        left * bend.signum()
    }
}

/// What it costs for the label of an arc to be on the other side.
pub(super) fn other_label_side_cost(bend: f32) -> f32 {
    if bend == 0.0 { LABEL_BELOW_STRAIGHT } else { LABEL_INSIDE_BEND }
}
