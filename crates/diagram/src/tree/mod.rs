//! The layout of a tree.
//!
//! *Breadth* is the direction in which siblings follow one another, and *depth* the one in which
//! the tree grows. The nodes get their breadth from [`strips`] or from [`contours`], and their
//! depth from their level.

mod contours;
mod strips;

use crate::geometry::{max, min};
use crate::{Edge, FONT_SIZE, Graph, Layout, Node, Point, Rect, Route, em_width, label_size};

/// Half the height of a tree's node, which is a line of text with a little room around it.
pub(crate) const HALF_HEIGHT: f32 = 16.0;
/// On each side of a node's text, so that its round outline clears it.
const PADDING: f32 = 8.0;
/// Between neighbouring nodes of a level, so that lit outlines do not touch.
const SIBLING_GAP: f32 = 8.0;
/// Around the nodes, for thick outlines and the labels of the outer lines.
const MARGIN: f32 = 12.0;

/// Tighter levels are used only for this much more scale.
const GAIN_FOR_TIGHTENING: f32 = 1.05;
/// Turning a tree changes how it reads, so it has to gain more.
const GAIN_FOR_TURNING: f32 = 1.2;

/// Tight levels move apart by this share of how far a line between them goes in breadth, so that it
/// clears the nodes beside it; but no further than roomy ones are.
const DEPTH_PER_REACH: f32 = 0.09;
/// The same if lines have labels, which stand above a flat line.
const LABELLED_DEPTH_PER_REACH: f32 = 0.22;

/// The room between levels.
#[derive(Clone, Copy)]
struct Spacing {
    /// From one level to the next, downwards, if the lines are upright.
    level_distance: f32,
    /// The same if any line has a label, which needs a longer line to stand beside.
    labelled_level_distance: f32,
    /// Between the widest nodes of two levels, sideways. It has room for a short label.
    sideways_level_gap: f32,
}

/// A line is about as long as a node is tall.
const ROOMY: Spacing =
    Spacing { level_distance: 60.0, labelled_level_distance: 74.0, sideways_level_gap: 44.0 };
/// A line is just long enough to be followed, or to have its label.
const TIGHT: Spacing =
    Spacing { level_distance: 43.0, labelled_level_distance: 58.0, sideways_level_gap: 30.0 };

/// One node of a tree, listed after its parent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Branch {
    /// The parent's index in the list, or `None` for the root.
    pub parent: Option<usize>,
    pub label: String,
    /// The label of the line from the parent.
    pub edge: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Growth {
    Downwards,
    Sideways,
}

/// A node as the placing in breadth sees it.
struct Member {
    parent: Option<usize>,
    /// With the gap to its neighbours.
    breadth: f32,
}

/// Gives each node's centre in breadth.
type Packing = fn(&[Member]) -> Vec<f32>;

/// The edges are those of the nodes that have a parent, in order.
pub(crate) fn lay_out(branches: &[Branch], growth: Growth) -> (Graph, Layout) {
    let mut graph = Graph::default();
    for (node, branch) in branches.iter().enumerate() {
        let half_width = max(em_width(&branch.label) * FONT_SIZE / 2.0 + PADDING, HALF_HEIGHT);
        graph.nodes.push(Node { half_width, ..Node::new("") });
        if let Some(parent) = branch.parent {
            graph.edges.push(Edge::new(parent, node, label_size(&branch.edge)));
        }
    }
    let layout = place(&graph, growth, ROOMY, strips::centres);
    (graph, layout)
}

/// The tree for `room` with its layout, unless nothing is clearly larger there than `old`.
///
/// A tree with labelled lines shows the branches of a run, and may be packed and turned. Any other
/// has a word in its leaves, which must read from left to right.
pub(crate) fn rearranged(
    graph: &Graph,
    old: &Layout,
    growth: Growth,
    room: Point,
) -> Option<(Graph, Layout)> {
    let old_scale = old.scale_in(room);
    if old_scale >= 1.0 {
        return None;
    }
    let is_run = has_labels(graph);
    let mut best =
        place(graph, growth, TIGHT, if is_run { contours::centres } else { strips::centres });
    if is_run && best.scale_in(room) < 1.0 {
        let other = if growth == Growth::Sideways { Growth::Downwards } else { Growth::Sideways };
        let turned = place(graph, other, TIGHT, contours::centres);
        if turned.scale_in(room) > GAIN_FOR_TURNING * best.scale_in(room) {
            best = turned;
        }
    }

    // Figures are compared by their graphs, so the pins tell this one from the old.
    let mut graph = graph.clone();
    graph.pin(&best.positions);
    (best.scale_in(room) > GAIN_FOR_TIGHTENING * old_scale).then_some((graph, best))
}

pub(crate) fn node_bounds(centre: Point, half_width: f32) -> Rect {
    Rect::around(centre, Point::new(half_width, HALF_HEIGHT) * 2.0)
}

fn has_labels(graph: &Graph) -> bool {
    graph.edges.iter().any(|edge| edge.label.x > 0.0)
}

fn place(graph: &Graph, growth: Growth, spacing: Spacing, packing: Packing) -> Layout {
    let mut members = Vec::new();
    for node in &graph.nodes {
        let half_breadth = if growth == Growth::Sideways { HALF_HEIGHT } else { node.half_width };
        members.push(Member { parent: None, breadth: 2.0 * half_breadth + SIBLING_GAP });
    }
    for edge in &graph.edges {
        members[edge.to].parent = edge.from;
    }

    let mut layout = Layout::default();
    let centres = packing(&members);
    let depths = depths(graph, &members, &centres, growth, spacing);
    for (node, centre) in centres.into_iter().enumerate() {
        let at = match growth {
            Growth::Downwards => Point::new(centre, depths[node]),
            Growth::Sideways => Point::new(depths[node], centre),
        };
        layout.positions.push(at);
        let bounds = node_bounds(at, graph.nodes[node].half_width);
        layout.bounds = if node == 0 { bounds } else { layout.bounds.union(bounds) };
    }
    layout.bounds = layout.bounds.grown(MARGIN);

    for (parent, child) in graph.edges.iter().filter_map(Edge::ends) {
        let from = layout.positions[parent];
        let to = layout.positions[child];
        layout.routes.push(match growth {
            Growth::Downwards => {
                let to_outline = Point::new(0.0, HALF_HEIGHT);
                Route::downward_branch(from + to_outline, to - to_outline)
            }
            Growth::Sideways => Route::sideways_branch(
                from + Point::new(graph.nodes[parent].half_width, 0.0),
                to - Point::new(graph.nodes[child].half_width, 0.0),
            ),
        });
    }
    layout
}

/// How far each node is from the root.
fn depths(
    graph: &Graph,
    members: &[Member],
    centres: &[f32],
    growth: Growth,
    spacing: Spacing,
) -> Vec<f32> {
    let mut levels = vec![0; members.len()];
    let mut half_widths = vec![0.0; members.len()];
    let mut reaches = vec![0.0; members.len()];
    for (node, member) in members.iter().enumerate() {
        let level = member.parent.map_or(0, |parent| levels[parent] + 1);
        levels[node] = level;
        let reach = member.parent.map_or(0.0, |parent| (centres[node] - centres[parent]).abs());
        reaches[level] = max(reaches[level], reach);
        half_widths[level] = max(half_widths[level], graph.nodes[node].half_width);
    }

    let has_labels = has_labels(graph);
    let mut depths = vec![0.0; members.len()];
    for level in 1..depths.len() {
        let distance = match growth {
            Growth::Sideways => {
                let gap = spacing.sideways_level_gap + LABELLED_DEPTH_PER_REACH * reaches[level];
                half_widths[level - 1] + half_widths[level] + min(gap, ROOMY.sideways_level_gap)
            }
            Growth::Downwards if has_labels => min(
                spacing.labelled_level_distance + LABELLED_DEPTH_PER_REACH * reaches[level],
                ROOMY.labelled_level_distance,
            ),
            Growth::Downwards => {
                min(spacing.level_distance + DEPTH_PER_REACH * reaches[level], ROOMY.level_distance)
            }
        };
        depths[level] = depths[level - 1] + distance;
    }
    levels.into_iter().map(|level| depths[level]).collect()
}
