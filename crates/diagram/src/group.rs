//! Boxes around groups of nodes. They are measured from a layout, and so follow any.

use std::ops::Range;

use crate::graph::shown_together;
use crate::{Graph, Layout, Periods, Picture, Point, Rect, Role, TextLine};

/// The strip at the top of a box that has a name.
const NAME_HEIGHT: f32 = 18.0;
/// From a box's corner to the middle of its name, which clears the rounding.
const NAME_INSET: Point = Point::new(24.0, 19.0);
/// From there down to the baseline of a capital.
const NAME_TO_BASELINE: f32 = 7.0;
/// How far from the middle of a name an arrow must stay.
const NAME_CLEARANCE: f32 = 20.0;

/// Nodes that some picture draws a box around.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub nodes: Range<usize>,
    /// The box also holds the arrows that join its nodes in these periods.
    pub periods: Periods,
    /// Written in the box. If the groups have names, each is laid out on its own, apart from the
    /// others, so they must not share nodes.
    pub name: Option<&'static str>,
}

/// The box of a group, as one picture shows it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Region {
    /// Its index in the figure's graph.
    pub group: usize,
    /// Around what it holds. The figure has room for [`Region::WIDE_MARGIN`].
    pub margin: f32,
    pub role: Role,
}

/// A box, ready to draw.
#[derive(Clone, Debug, PartialEq)]
pub struct RegionShape {
    pub bounds: Rect,
    pub role: Role,
    pub name: Option<TextLine>,
}

impl Region {
    pub const WIDE_MARGIN: f32 = 13.0;
    /// For a box inside another.
    pub const NARROW_MARGIN: f32 = 6.0;
}

impl Group {
    /// What its box holds in each of the layout's pieces that has any of its nodes.
    pub(crate) fn contents(&self, graph: &Graph, layout: &Layout) -> Vec<Rect> {
        let mut boxes = Vec::new();
        for piece in 0..layout.piece_count() {
            let holds = |node: usize| self.nodes.contains(&node) && layout.pieces[node] == piece;
            if let Some(mut bounds) = layout.bounds_of(graph, &holds, self.periods) {
                if self.name.is_some() {
                    bounds.min.y -= NAME_HEIGHT;
                }
                boxes.push(bounds);
            }
        }
        boxes
    }
}

impl Layout {
    /// The box of some nodes, with the arrows and labels that join them in `periods`.
    pub(crate) fn bounds_of(
        &self,
        graph: &Graph,
        holds: &dyn Fn(usize) -> bool,
        periods: Periods,
    ) -> Option<Rect> {
        let nodes = (0..graph.nodes.len()).filter(|&node| holds(node));
        let mut bounds =
            nodes.map(|node| graph.nodes[node].bounds(self.positions[node])).reduce(Rect::union)?;
        for (edge, route) in graph.edges.iter().zip(&self.routes) {
            let is_inside = edge.from.is_some_and(holds) && holds(edge.to);
            if is_inside && shown_together(edge.periods, periods) {
                bounds = bounds.union(route.bounds(edge.label));
            }
        }
        Some(bounds)
    }
}

impl Picture {
    /// The shapes of `regions`, in order. One that is folded has a box in each row.
    pub fn boxes(&self) -> Vec<RegionShape> {
        let graph = self.figure.graph();
        let layout = self.figure.layout();
        let mut shapes = Vec::new();
        for &Region { group, margin, role } in &self.regions {
            let group = &graph.groups[group];
            for contents in group.contents(graph, layout) {
                let bounds = contents.grown(margin);
                let name = group
                    .name
                    .map(|name| TextLine { text: name.into(), at: name_place(bounds, layout) });
                shapes.push(RegionShape { bounds, role, name });
            }
        }
        shapes
    }
}

/// The first place along the top of a box that no arrow passes, or else its corner.
fn name_place(bounds: Rect, layout: &Layout) -> Point {
    let corner = bounds.min + NAME_INSET;
    let mut place = corner;
    while layout.routes.iter().any(|route| route.distance(place) < NAME_CLEARANCE) {
        place.x += NAME_CLEARANCE;
        if place.x > bounds.max.x - NAME_INSET.x {
            place = corner;
            break;
        }
    }
    place + Point::new(0.0, NAME_TO_BASELINE)
}
