//! The layout of a graph whose groups are automata of their own, as the operands of a union are.
//!
//! Each group is laid out alone, where its pins only fix its own arrangement. The groups then go in
//! a column or in a row, whichever suits the room, and any other node goes before them all.
//!
//! Invariant: the boxes of the groups are apart, and hold no other nodes.
//!
//! Cost: two layouts of each group.

use std::ops::Range;

use super::stack::{DOWNWARDS, RIGHTWARDS, Stack, keep_shapes_within_pieces};
use super::{Budget, Layout, best_layout};
use crate::place::cost::small_text;
use crate::{ALWAYS, Edge, FONT_SIZE, Graph, Group, Point, Rect, refit};

/// The gap has room for the edges of two boxes, a name, and a label between them.
const COLUMN: Stack = Stack { direction: DOWNWARDS, gap: 76.0 };
/// The gap has room for the edges of two boxes and for an arrow with its label.
const ROW: Stack = Stack { direction: RIGHTWARDS, gap: 84.0 };
/// From a node outside the groups to what they hold, and from one such node to the next.
const OUTSIDE_DISTANCE: f32 = 92.0;
/// Between such a node and what the groups hold: a margin, a name and a little air.
const MIN_OUTSIDE_GAP: f32 = 44.0;
/// A group is arranged as if its room were this much larger, since bending it to fit gains nothing
/// when the other group is the one that sets the scale.
const LENIENCE: f32 = 1.2;
/// A person's arrangement is folded only if its text would be under 14 pixels.
const SCALE_FOR_FOLDING: f32 = 14.0 / FONT_SIZE;
/// A node outside leads to all the groups, which textbooks then put in a column. Without one they
/// follow each other in a row. The other way must be worth two pixels of text.
const UNUSUAL_DIRECTION: f32 = 32.0;
/// Each unit of the longest arrow into a group. One across the whole picture outweighs the above.
const LINK_LENGTH: f32 = 0.3;

pub(crate) fn lay_out(graph: &Graph) -> Layout {
    let count = graph.groups.len();
    let piece = |node| graph.groups.iter().position(|group| group.nodes.contains(&node));
    let pieces: Vec<_> = (0..graph.nodes.len()).map(|node| piece(node).unwrap_or(count)).collect();
    let (usual, unusual) = if pieces.contains(&count) { (COLUMN, ROW) } else { (ROW, COLUMN) };

    let best = stacked(graph, &pieces, usual);
    if count == 1 || refit::is_large(graph) {
        return best;
    }
    let other = stacked(graph, &pieces, unusual);
    if cost(graph, &other) + UNUSUAL_DIRECTION < cost(graph, &best) { other } else { best }
}

fn cost(graph: &Graph, layout: &Layout) -> f32 {
    let Layout { positions, pieces, .. } = layout;
    let links = graph.edges.iter().filter_map(Edge::ends).filter(|&(a, b)| pieces[a] != pieces[b]);
    let longest = links.map(|(a, b)| (positions[a] - positions[b]).length()).fold(0.0, f32::max);
    layout.routing_cost + LINK_LENGTH * longest + small_text(layout.bounds.size(), graph.room)
}

/// `pieces` has each node's group, or the count of groups if it is in none.
fn stacked(graph: &Graph, pieces: &[usize], stack: Stack) -> Layout {
    let along = stack.direction;
    let across = Point::new(along.y, along.x);
    let count = graph.groups.len();
    let inside = pieces.iter().filter(|&&piece| piece < count).count();
    let has_outside = inside < pieces.len();
    let depth = graph.room.dot(across) - if has_outside { OUTSIDE_DISTANCE } else { 0.0 };
    let length = graph.room.dot(along) - stack.gap * (count - 1) as f32;

    let mut graph = graph.clone();
    let mut positions = vec![Point::default(); pieces.len()];
    let mut next = Point::default();
    let mut first_edge = 0.0;
    let mut mean_start = Point::default();
    for (i, Group { nodes, .. }) in graph.groups.clone().into_iter().enumerate() {
        // Half of the length is shared equally, and half by the number of nodes.
        let share = (1.0 / count as f32 + nodes.len() as f32 / inside as f32) / 2.0;
        let mut part = Part::new(&graph, nodes.clone(), across * depth + along * (length * share));
        let Rect { min, max } = part.bounds;

        // In a row the starts are level, and a column is flush left. But a group that goes on from
        // the one above it starts under that one's end, and runs back.
        let runs_back = along == DOWNWARDS && !has_outside && !i.is_multiple_of(2);
        let shift = if along == RIGHTWARDS {
            next - Point::new(min.x, part.start.y)
        } else if runs_back {
            part.mirror(&mut graph, &nodes);
            let last_width = positions[..nodes.start].iter().fold(0.0, |x: f32, at| at.x.max(x));
            next + Point::new(last_width - part.start.x, -min.y)
        } else {
            next - min
        };
        let shift = Point::new(shift.x.round(), shift.y.round());
        for (node, &at) in nodes.zip(&part.positions) {
            positions[node] = at + shift;
        }
        next = next + along * ((max - min).dot(along) + stack.gap);
        first_edge = (min + shift).dot(across).min(first_edge);
        mean_start = mean_start + (part.start + shift) * (1.0 / count as f32);
    }

    let mut outside = along * mean_start.dot(along).round() + across * first_edge.round();
    for (at, _) in positions.iter_mut().zip(pieces).filter(|&(_, &piece)| piece == count) {
        outside = outside - across * OUTSIDE_DISTANCE;
        *at = outside;
    }
    let layout = stack.lay_out(&graph, positions, pieces, count);
    clear_of_the_boxes(graph, layout, across)
}

/// Moves the nodes outside the groups back along `across`, if a box has grown towards them.
fn clear_of_the_boxes(mut graph: Graph, mut layout: Layout, across: Point) -> Layout {
    let count = graph.groups.len();
    let edge = |is_outside: bool| {
        layout.bounds_of(&graph, &|node| (layout.pieces[node] == count) == is_outside, ALWAYS)
    };
    let (Some(outside), Some(inside)) = (edge(true), edge(false)) else { return layout };
    let missing = (outside.max - inside.min).dot(across) + MIN_OUTSIDE_GAP;
    if missing <= 0.0 {
        return layout;
    }
    keep_shapes_within_pieces(&mut graph, &layout);
    for (at, _) in layout.positions.iter_mut().zip(&layout.pieces).filter(|&(_, &p)| p == count) {
        *at = *at - across * missing.round();
    }
    Layout::at(&graph, layout.positions, layout.pieces)
}

/// A group, laid out alone.
struct Part {
    positions: Vec<Point>,
    /// Of what its box holds.
    bounds: Rect,
    start: Point,
}

impl Part {
    fn new(graph: &Graph, nodes: Range<usize>, room: Point) -> Self {
        let first = nodes.start;
        let mut own = Graph { room, may_spread: true, ..Graph::default() };
        own.nodes.extend_from_slice(&graph.nodes[nodes.clone()]);
        for edge in &graph.edges {
            let from = edge.from.unwrap_or(edge.to);
            if nodes.contains(&from) && nodes.contains(&edge.to) {
                let from = edge.from.map(|from| from - first);
                own.edges.push(Edge { from, to: edge.to - first, ..*edge });
            } else if nodes.contains(&from) {
                own.end = Some(from - first);
            }
        }
        own.end = own.end.filter(|&end| end != own.start());

        let roomier = Graph { room: room * LENIENCE, ..own.clone() };
        let mut layout = best_layout(&roomier, Budget::brief(&own));
        let smaller = if own.has_pins() && layout.scale_in(room) < SCALE_FOR_FOLDING {
            refit::rearranged(&own, &layout, room).map(|(_, layout)| layout)
        } else {
            refit::squeezed(&own, &layout)
        };
        layout = smaller.unwrap_or(layout);
        let bounds = layout.bounds_of(&own, &|_| true, ALWAYS).unwrap_or_default();
        Self { start: layout.positions[own.start()], positions: layout.positions, bounds }
    }

    /// Swaps left and right, also for the start marker that its `nodes` have in `graph`.
    fn mirror(&mut self, graph: &mut Graph, nodes: &Range<usize>) {
        for at in self.positions.iter_mut().chain([&mut self.start]) {
            at.x = -at.x;
        }
        for edge in graph.edges.iter_mut().filter(|edge| nodes.contains(&edge.to)) {
            edge.comes_from_right = true;
        }
    }
}
