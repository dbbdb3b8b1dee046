//! Puts the pieces of a picture one after another, each clear of the last with all its arrows.
//!
//! The room that a piece takes is known only once it is routed, and its routes depend on its
//! neighbours. So routing and moving take turns.
//!
//! Cost: at most [`MAX_ROUNDS`] routings, and mostly one or two.

use super::Layout;
use crate::{ALWAYS, Graph, Point};

pub(crate) const DOWNWARDS: Point = Point::new(0.0, 1.0);
pub(crate) const RIGHTWARDS: Point = Point::new(1.0, 0.0);

/// After the first round pieces only move apart, so the routes soon settle. In the last, the
/// arrows within a piece keep their shapes.
const MAX_ROUNDS: usize = 4;
/// A gap that is this near to the one wanted is not worth another routing.
const TOLERANCE: f32 = 10.0;

/// How the pieces follow one another.
#[derive(Clone, Copy)]
pub(crate) struct Stack {
    pub direction: Point,
    pub gap: f32,
}

impl Stack {
    /// `positions` is a first guess, and `pieces` has each node's piece. Only the first `count`
    /// pieces are stacked. Any other moves as they do on average.
    pub fn lay_out(
        self,
        graph: &Graph,
        positions: Vec<Point>,
        pieces: &[usize],
        count: usize,
    ) -> Layout {
        let mut layout = Layout::at(graph, positions, pieces.to_vec());
        for round in 1..MAX_ROUNDS {
            let shifts = self.shifts(graph, &layout, count, round == 1);
            if shifts.iter().all(|&shift| shift == 0.0) {
                break;
            }
            let mean = (shifts.iter().sum::<f32>() / count as f32).round();
            for (at, &piece) in layout.positions.iter_mut().zip(pieces) {
                *at = *at + self.direction * *shifts.get(piece).unwrap_or(&mean);
            }
            let work_so_far = layout.work;
            let mut graph = graph.clone();
            if round + 1 == MAX_ROUNDS {
                keep_shapes_within_pieces(&mut graph, &layout);
            }
            layout = Layout::at(&graph, layout.positions, layout.pieces);
            layout.work += work_so_far;
        }
        layout
    }

    /// How far each piece has to move.
    fn shifts(self, graph: &Graph, layout: &Layout, count: usize, may_close: bool) -> Vec<f32> {
        let mut shifts = Vec::new();
        let mut shift = 0.0;
        let mut last_end = None;
        for piece in 0..count {
            let holds = |node: usize| layout.pieces[node] == piece;
            let bounds = layout.bounds_of(graph, &holds, ALWAYS).unwrap_or_default();
            if let Some(end) = last_end {
                let missing: f32 = end + self.gap - bounds.min.dot(self.direction);
                if missing > TOLERANCE || (may_close && missing < -TOLERANCE) {
                    shift += missing.round();
                }
            }
            last_end = Some(bounds.max.dot(self.direction));
            shifts.push(shift);
        }
        shifts
    }
}

/// Fixes the bends of the arrows that stay in one piece, so that each piece keeps its size.
pub(super) fn keep_shapes_within_pieces(graph: &mut Graph, layout: &Layout) {
    for (edge, route) in graph.edges.iter_mut().zip(&layout.routes) {
        if edge.from.is_some_and(|from| layout.pieces[from] == layout.pieces[edge.to]) {
            edge.bend = Some(route.bend());
        }
    }
}
