//! The layout of a graph whose groups are automata of their own, as the operands of a union are.
//!
//! Each group is laid out alone, where its pins only fix its own arrangement. The groups then go in
//! a column or in a row, whichever suits the room, and any other node goes before them all.
//!
//! Invariant: the boxes of the groups are apart, and hold no other nodes.
//!
//! Cost: two layouts of each group.

use super::stack::{DOWNWARDS, RIGHTWARDS, Stack};
use super::{Budget, Layout, best_layout};
use crate::place::cost::small_text;
use crate::route::CROSSING;
use crate::{ALWAYS, Edge, Graph, Group, Node, Point, Rect, refit};

/// The gap has room for the edges of two boxes, a name, and a label between them.
const COLUMN: Stack = Stack { direction: DOWNWARDS, gap: 76.0 };
/// The gap has room for the edges of two boxes and for an arrow with its label.
const ROW: Stack = Stack { direction: RIGHTWARDS, gap: 84.0 };
/// From a node outside the groups to what they hold, and from one such node to the next.
const OUTSIDE_DISTANCE: f32 = 92.0;
/// A node outside leads to all the groups, which textbooks then put in a column. Without one they
/// follow each other in a row. The other way must be worth half a crossing.
const UNUSUAL_DIRECTION: f32 = CROSSING / 2.0;

pub(super) fn lay_out(graph: &Graph) -> Layout {
    let count = graph.groups.len();
    let piece = |node| graph.groups.iter().position(|group| group.nodes.contains(&node));
    let pieces: Vec<_> = (0..graph.nodes.len()).map(|node| piece(node).unwrap_or(count)).collect();
    let (usual, unusual) = if pieces.contains(&count) { (COLUMN, ROW) } else { (ROW, COLUMN) };

    let cost = |layout: &Layout| layout.routing_cost + small_text(layout.bounds.size(), graph.room);
    let best = stacked(graph, &pieces, usual);
    if count == 1 || cost(&best) < UNUSUAL_DIRECTION {
        return best;
    }
    let other = stacked(graph, &pieces, unusual);
    if cost(&other) + UNUSUAL_DIRECTION < cost(&best) { other } else { best }
}

fn stacked(graph: &Graph, pieces: &[usize], stack: Stack) -> Layout {
    let along = stack.direction;
    let across = Point::new(along.y, along.x);
    let count = graph.groups.len();
    let room = across * graph.room.dot(across) + along * (graph.room.dot(along) / count as f32);

    let mut positions = vec![Point::default(); graph.nodes.len()];
    let mut next = 0.0;
    let mut first_edge = 0.0;
    let mut mean_start = Point::default();
    for group in &graph.groups {
        let (layout, bounds, start) = alone(graph, group, room);
        // A column is flush left, and in a row the starts are level.
        let anchor =
            Point::new(bounds.min.x, if along == DOWNWARDS { bounds.min.y } else { start.y });
        let shift = along * next - Point::new(anchor.x.round(), anchor.y.round());
        for (node, &at) in group.nodes.clone().zip(&layout.positions) {
            positions[node] = at + shift;
        }
        next += (bounds.size().dot(along) + stack.gap).round();
        first_edge = (bounds.min + shift).dot(across).min(first_edge);
        mean_start = mean_start + (start + shift) * (1.0 / count as f32);
    }

    let mut outside = along * mean_start.dot(along).round() + across * first_edge.round();
    for (at, &piece) in positions.iter_mut().zip(pieces) {
        if piece == count {
            outside = outside - across * OUTSIDE_DISTANCE;
            *at = outside;
        }
    }
    stack.lay_out(graph, positions, pieces, count)
}

/// The layout of one group, with the box of what it holds and the place of its start.
fn alone(graph: &Graph, group: &Group, room: Point) -> (Layout, Rect, Point) {
    let first = group.nodes.start;
    let nodes: Vec<Node> = graph.nodes[group.nodes.clone()].to_vec();
    let mut own = Graph { nodes, room, may_spread: true, ..Graph::default() };
    for edge in &graph.edges {
        let from = edge.from.unwrap_or(edge.to);
        if group.nodes.contains(&from) && group.nodes.contains(&edge.to) {
            let from = edge.from.map(|from| from - first);
            own.edges.push(Edge { from, to: edge.to - first, ..*edge });
        }
    }

    let mut layout = best_layout(&own, Budget::brief(own.nodes.len()), None);
    if own.has_pins()
        && let Some((_, refitted)) = refit::rearranged(&own, &layout, room)
    {
        layout = refitted;
    }
    let bounds = layout.bounds_of(&own, &|_| true, ALWAYS).unwrap_or_default();
    let start = layout.positions[own.start()];
    (layout, bounds, start)
}
