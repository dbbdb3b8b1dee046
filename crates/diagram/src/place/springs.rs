//! Seeds in which distances in the picture follow distances in the graph, as if springs joined
//! every two nodes. This opens cycles and undoes most crossings.
//!
//! From a random scatter, stress majorisation moves each node in turn to the weighted mean of where
//! the others would have it. Lengths are counted in links until the result is turned to suit the
//! panel, scaled, and snapped to the lattice.
//!
//! Invariant: no two nodes of a seed crowd each other.
//!
//! Cost: O(n²) for each round, with n nodes.

use super::lattice::{Cell, STEP, crowded, lattice_point};
use super::random::Random;
use super::sketch::Sketch;
use crate::geometry::{TINY, max};
use crate::{Point, Rect};

/// The scatter leans to the right by this much for each arrow from the start. It is less than the
/// random part, which is up to 1, so that seeds differ.
const SCATTER_PER_DEPTH: f32 = 0.5;
/// The scatter is several links tall, so that branches start apart.
const SCATTER_HEIGHT: f32 = 3.0;
/// A seed need only be roughly right, so there is no test of convergence.
const ROUNDS: usize = 24;
/// The lattice steps to a link, across and down. They are a little more than between neighbouring
/// nodes, so that few nodes are crowded when they are snapped.
const STEPS_PER_LINK: Point = Point::new(2.3, 2.1);
/// The angle between the rotations tried. They begin at random, so seeds cover the angles between.
const DEGREES_PER_ROTATION: usize = 30;
/// In choosing a rotation, a smaller picture counts half as much as a start further to the left.
const SIZE_WEIGHT: f32 = 0.5;

pub(super) struct Springs {
    /// For every two nodes, the length at which their spring is at rest.
    lengths: Vec<Vec<f32>>,
}

impl Springs {
    pub fn new(sketch: &Sketch) -> Self {
        Self { lengths: (0..sketch.node_count()).map(|node| distances(sketch, node)).collect() }
    }

    /// An arrangement on the lattice, which is different each time.
    pub fn settle(&self, sketch: &Sketch, random: &mut Random) -> Vec<Point> {
        let scatter = |&depth: &usize| {
            let x = depth as f32 * SCATTER_PER_DEPTH + random.fraction();
            Point::new(x, SCATTER_HEIGHT * random.fraction())
        };
        let mut at: Vec<_> = sketch.depth.iter().map(scatter).collect();
        for _ in 0..ROUNDS {
            for node in 0..at.len() {
                at[node] = self.resting_place(node, &at);
            }
        }

        let first_angle = random.below(DEGREES_PER_ROTATION);
        let best_rotation = (0..360 / DEGREES_PER_ROTATION)
            .map(|i| rotated_and_scaled(&at, first_angle + DEGREES_PER_ROTATION * i))
            .min_by_key(|rotated| rotation_cost(sketch, rotated));
        snapped(sketch, &best_rotation.unwrap_or_default())
    }

    /// Where the springs pull `node` while the others stay. Short springs pull hardest.
    fn resting_place(&self, node: usize, at: &[Point]) -> Point {
        let mut sum = Point::default();
        let mut total_weight = 0.0;
        for (other, &length) in self.lengths[node].iter().enumerate() {
            if other != node {
                let weight = 1.0 / (length * length);
                let wanted = at[other] + (at[node] - at[other]).unit() * length;
                sum = sum + wanted * weight;
                total_weight += weight;
            }
        }
        sum * (1.0 / max(total_weight, TINY))
    }
}

/// How many links each node is from `root`.
fn distances(sketch: &Sketch, root: usize) -> Vec<f32> {
    let count = sketch.node_count();
    // Separate parts keep about as far apart as a square of all the nodes would be wide.
    let mut distances = vec![1.0 + (count as f32).sqrt(); count];
    let mut seen = vec![false; count];
    distances[root] = 0.0;
    seen[root] = true;

    let mut queue = vec![root];
    let mut visited = 0;
    while let Some(&node) = queue.get(visited) {
        for neighbour in sketch.neighbours(node) {
            if !seen[neighbour] {
                seen[neighbour] = true;
                distances[neighbour] = distances[node] + 1.0;
                queue.push(neighbour);
            }
        }
        visited += 1;
    }
    distances
}

fn rotated_and_scaled(at: &[Point], degrees: usize) -> Vec<Point> {
    let axis = Point::at_degrees(degrees as f32);
    let transform = |point: &Point| {
        Point::new(
            point.dot(axis) * STEP.x * STEPS_PER_LINK.x,
            point.dot(axis.left()) * STEP.y * STEPS_PER_LINK.y,
        )
    };
    at.iter().map(transform).collect()
}

/// Less for a picture that has the shape of its panel and its start at the left.
fn rotation_cost(sketch: &Sketch, at: &[Point]) -> i32 {
    let bounds = at.iter().copied().map(Rect::at).reduce(Rect::union).unwrap_or_default();
    let size = bounds.size();
    let room = sketch.graph.room;
    let panel_width_needed = max(size.x, size.y * room.x / room.y);
    (panel_width_needed * SIZE_WEIGHT + at[sketch.start].x - bounds.min.x) as i32
}

/// Each node on a free point of the lattice near where it is `wanted`, from the start outwards.
fn snapped(sketch: &Sketch, wanted: &[Point]) -> Vec<Point> {
    let mut at = wanted.to_vec();
    for (i, &node) in sketch.order.iter().enumerate() {
        let placed = &sketch.order[..i];
        let Cell { column, row } = Cell::nearest(wanted[node]);
        let nearest_within = |reach: i32| {
            (-reach..=reach)
                .flat_map(|x| (-reach..=reach).map(move |y| lattice_point(column + x, row + y)))
                .filter(|&point| placed.iter().all(|&other| !crowded(point, at[other])))
                .min_by_key(|&point| (point - wanted[node]).length() as u32)
        };
        at[node] = (1..).find_map(nearest_within).unwrap_or_default();
    }
    at
}
