//! Draws nodes closer together, where they are further apart than their arrows need.
//!
//! Along each axis, all the gaps between one node and the next shrink by one factor. Then each pair
//! of nodes that has come too close takes back a share of what the gaps between them have lost.
//!
//! Invariant: no gap grows, and the nodes keep their order on both axes, so rows stay rows.
//!
//! Cost: O(n³) for n nodes with a small constant, and one routing, for each of [`GAINS`].

use super::{AMPLE_SCALE, Search};
use crate::geometry::{max, min, sort_by_key};
use crate::graph::shown_together;
use crate::layout::stack::{DOWNWARDS, RIGHTWARDS};
use crate::{Graph, Layout, Point, RADIUS};

/// The gains in scale that are aimed at, each about a fifth more than the last.
const GAINS: [f32; 6] = [1.12, 1.3, 1.55, 1.9, 2.4, 3.2];
/// Between two nodes that no arrow joins. One can still pass between them.
const BETWEEN_NODES: f32 = 34.0;
/// An arrow that still shows a line besides its head.
const SHORTEST_ARROW: f32 = 46.0;
/// What an arrow needs besides the length of its label.
const AROUND_LABEL: f32 = 26.0;
/// No gap shrinks to less than this share of itself, so that a slope remains a slope.
const MIN_FACTOR: f32 = 0.2;
/// If no node moves this far, the picture is not worth routing again.
const MIN_MOVE: f32 = 4.0;

pub(super) fn search(search: &mut Search, base: &Layout) {
    // Boxes need the room that was left between the nodes.
    if !search.graph.groups.is_empty() {
        return;
    }
    let room = search.graph.room;
    let shares = needed_shares(&search.graph, &base.positions);
    let mut last = base.positions.clone();
    for gain in GAINS {
        let scale = min(gain * base.scale_in(room), AMPLE_SCALE);
        let excess = base.bounds.size() - room * (1.0 / scale);
        let xs = squeezed(&base.positions, &shares, RIGHTWARDS, excess.x);
        let ys = squeezed(&base.positions, &shares, DOWNWARDS, excess.y);
        let positions: Vec<_> = xs.into_iter().zip(ys).map(|(x, y)| Point::new(x, y)).collect();

        let has_moved = positions.iter().zip(&last).any(|(&a, &b)| (a - b).length() > MIN_MOVE);
        if !has_moved || !search.may_go_on() {
            return;
        }
        last.clone_from(&positions);
        let layout = Layout::at(&search.graph_at(&positions), positions, base.pieces.clone());
        if !search.is_sound(&layout) {
            return;
        }
        search.offer(layout, 0.0);
    }
}

/// For each pair of nodes, the share of their distance that they need.
fn needed_shares(graph: &Graph, at: &[Point]) -> Vec<Vec<f32>> {
    let share = |a: usize, b: usize, least: f32, label: Point| {
        let offset = at[a] - at[b];
        let direction = Point::new(offset.x.abs(), offset.y.abs()).unit();
        let straight = graph.nodes[a].half_straight() + graph.nodes[b].half_straight();
        let between = max(least, direction.dot(label) + AROUND_LABEL);
        min((2.0 * RADIUS + straight * direction.x + between) / max(offset.length(), 1.0), 1.0)
    };

    let mut shares = vec![vec![0.0; at.len()]; at.len()];
    for (a, row) in shares.iter_mut().enumerate() {
        for (b, needed) in row.iter_mut().enumerate() {
            if shown_together(graph.nodes[a].periods, graph.nodes[b].periods) {
                *needed = share(a, b, BETWEEN_NODES, Point::default());
            }
        }
    }
    for edge in &graph.edges {
        let Some((a, b)) = edge.ends() else { continue };
        shares[a][b] = max(shares[a][b], share(a, b, SHORTEST_ARROW, edge.label));
        shares[b][a] = shares[a][b];
    }
    shares
}

/// The nodes' coordinates on `axis`, with up to `excess` taken out.
fn squeezed(at: &[Point], shares: &[Vec<f32>], axis: Point, excess: f32) -> Vec<f32> {
    let mut order: Vec<_> = (0..at.len()).collect();
    sort_by_key(&mut order, &|node| at[node].dot(axis));
    let old: Vec<_> = order.windows(2).map(|pair| (at[pair[1]] - at[pair[0]]).dot(axis)).collect();
    let factor = (1.0 - excess / max(old.iter().sum(), 1.0)).clamp(MIN_FACTOR, 1.0);
    let mut gaps: Vec<_> = old.iter().map(|gap| gap * factor).collect();

    // Short spans come first, since what they take back may be enough for the long ones.
    for span in 1..order.len() {
        for first in 0..order.len() - span {
            let (a, b) = (order[first], order[first + span]);
            let distance = (at[b] - at[a]).dot(axis);
            let spanned = &mut gaps[first..first + span];
            let now: f32 = spanned.iter().sum();
            let missing = shares[a][b] * distance - now;
            if missing > 0.0 {
                let share = missing / max(distance - now, missing);
                for (gap, old_gap) in spanned.iter_mut().zip(&old[first..]) {
                    *gap += share * (old_gap - *gap);
                }
            }
        }
    }

    let mut coordinates = vec![0.0; at.len()];
    let mut next = at[order[0]].dot(axis);
    for (i, &node) in order.iter().enumerate() {
        coordinates[node] = next.round();
        next += gaps.get(i).unwrap_or(&0.0);
    }
    coordinates
}
