//! Boxes around groups of nodes. They are measured from a layout, and so follow any.

use std::ops::Range;

use crate::geometry::{max, min};
use crate::graph::shown_together;
use crate::layout::apart;
use crate::{Graph, Layout, Periods, Picture, Point, Rect, Role, TextLine};

/// The periods of no arrow.
const NEVER: Periods = 0;
/// The least room between a box and another, or a node outside it.
const BORDER: f32 = 6.0;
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
    pub name: Option<GroupName>,
}

#[derive(Clone, Copy, Debug)]
pub struct GroupName {
    text: &'static str,
    /// Only [`GroupName::new`] names the function, so that it stays out of the first download.
    pub(crate) lay_out_apart: fn(&Graph) -> Layout,
}

impl GroupName {
    pub fn new(text: &'static str) -> Self {
        Self { text, lay_out_apart: apart::lay_out }
    }
}

impl PartialEq for GroupName {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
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

/// What a group has in one piece of a layout.
#[derive(Clone, Copy)]
pub(crate) struct Contents {
    nodes: Rect,
    /// With their arrows, and the group's name.
    pub all: Rect,
}

impl Group {
    /// For each of the layout's pieces that has any of its nodes.
    pub(crate) fn contents(&self, graph: &Graph, layout: &Layout) -> Vec<Contents> {
        let in_piece = |piece: usize| {
            let holds = |node: usize| self.nodes.contains(&node) && layout.pieces[node] == piece;
            let mut all = layout.bounds_of(graph, &holds, self.periods)?;
            if self.name.is_some() {
                all.min.y -= NAME_HEIGHT;
            }
            Some(Contents { nodes: layout.bounds_of(graph, &holds, NEVER)?, all })
        };
        (0..layout.piece_count()).filter_map(in_piece).collect()
    }

    fn is_apart_from(&self, other: &Self) -> bool {
        self.nodes.end <= other.nodes.start || other.nodes.end <= self.nodes.start
    }
}

impl Contents {
    fn grown(self, margin: f32) -> Self {
        Self { all: self.all.grown(margin), ..self }
    }

    /// Its box without what lies past a border with `other`. An arrow may stray among the
    /// neighbours, and had better leave its box than take the box along.
    fn short_of(self, other: Self) -> Rect {
        let Self { nodes, mut all } = self;
        if !all.grown(BORDER).meets(other.all) {
            return all;
        }
        // Midway through the overlap, but among the nodes of neither.
        let border = |end: f32, start: f32, nodes_end: f32, nodes_start: f32| {
            min(max((end + start) / 2.0, nodes_end + BORDER), nodes_start - BORDER)
        };
        let half = BORDER / 2.0;
        let Self { nodes: theirs, all: beside } = other;
        if nodes.max.y < theirs.min.y {
            all.max.y =
                min(all.max.y, border(all.max.y, beside.min.y, nodes.max.y, theirs.min.y) - half);
        } else if theirs.max.y < nodes.min.y {
            all.min.y =
                max(all.min.y, border(beside.max.y, all.min.y, theirs.max.y, nodes.min.y) + half);
        } else if nodes.max.x < theirs.min.x {
            all.max.x =
                min(all.max.x, border(all.max.x, beside.min.x, nodes.max.x, theirs.min.x) - half);
        } else if theirs.max.x < nodes.min.x {
            all.min.x =
                max(all.min.x, border(beside.max.x, all.min.x, theirs.max.x, nodes.min.x) + half);
        }
        all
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
            let neighbours = self.neighbours(group);
            for mut contents in group.contents(graph, layout) {
                contents = contents.grown(margin);
                let bounds = neighbours.iter().fold(contents.all, |bounds, &other| {
                    bounds.intersection(contents.short_of(other))
                });
                let name = group.name.map(|name| TextLine {
                    text: name.text.into(),
                    at: name_place(bounds, layout),
                });
                shapes.push(RegionShape { bounds, role, name });
            }
        }
        shapes
    }

    /// The boxes and nodes of this picture that the box of `group` must keep clear of.
    fn neighbours(&self, group: &Group) -> Vec<Contents> {
        let graph = self.figure.graph();
        let layout = self.figure.layout();
        let mut neighbours = Vec::new();
        for region in &self.regions {
            let other = &graph.groups[region.group];
            if other.is_apart_from(group) {
                let boxes = other.contents(graph, layout).into_iter();
                neighbours.extend(boxes.map(|contents| contents.grown(region.margin)));
            }
        }
        for look in self.nodes.iter().filter(|look| !group.nodes.contains(&look.node)) {
            let bounds = graph.nodes[look.node].bounds(layout.positions[look.node]);
            neighbours.push(Contents { nodes: bounds, all: bounds });
        }
        neighbours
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
