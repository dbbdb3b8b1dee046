//! A graph's layout: `place` proposes where the nodes go, `route` draws the arrows among them, and
//! [`search`] tries both until its [`budget`] is spent. Named groups are laid out [`apart`].

pub(crate) mod apart;
mod budget;
mod closer;
mod search;
pub(crate) mod stack;

pub(crate) use budget::Budget;
pub(crate) use closer::closer;
pub(crate) use search::best_layout;

use crate::geometry::min;
use crate::route::{Effort, route};
use crate::{Caption, Graph, Point, Rect, Region, Route};

/// Keeps thick lines off the edge of the panel.
const MARGIN: f32 = 6.0;

/// Centres for the graph's nodes and routes for its edges, in the same order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    pub positions: Vec<Point>,
    pub routes: Vec<Route>,
    /// Holds all that is drawn, the captions and the boxes of the groups too, with a margin.
    pub bounds: Rect,
    /// For each node, the piece that it is in, such as its row of a folded picture.
    pub(crate) pieces: Vec<usize>,
    /// What counts against its arrows and labels, by `route/cost.rs`.
    pub(crate) routing_cost: f32,
    /// What routing them took, in pairs of things compared.
    pub(crate) work: usize,
}

impl Layout {
    /// The best layout found, which is the same every time. If the work is stopped at one of
    /// `pace`'s checkpoints, the layout is complete but rough.
    pub fn new(graph: &Graph) -> Self {
        if graph.nodes.is_empty() {
            Self::default()
        } else if let Some(name) = graph.groups.iter().find_map(|group| group.name) {
            (name.lay_out_apart)(graph)
        } else {
            best_layout(graph, Budget::new(graph.nodes.len()))
        }
    }

    /// With the nodes at these positions and in these pieces, whatever their pins say.
    pub(crate) fn at(graph: &Graph, positions: Vec<Point>, pieces: Vec<usize>) -> Self {
        Self::routed(graph, positions, pieces, budget::final_effort(graph))
    }

    fn routed(graph: &Graph, positions: Vec<Point>, pieces: Vec<usize>, effort: Effort) -> Self {
        let routing = route(graph, &positions, effort);
        let mut layout = Self {
            positions,
            routes: routing.routes,
            bounds: routing.bounds,
            pieces,
            routing_cost: routing.cost,
            work: routing.work,
        };
        for caption in graph.captions.iter().filter_map(Caption::bounds) {
            layout.bounds = layout.bounds.union(caption);
        }
        for group in &graph.groups {
            for contents in group.contents(graph, &layout) {
                layout.bounds = layout.bounds.union(contents.all.grown(Region::WIDE_MARGIN));
            }
        }
        layout.bounds = layout.bounds.grown(MARGIN);
        layout
    }

    pub(crate) fn piece_count(&self) -> usize {
        self.pieces.iter().max().map_or(0, |last| last + 1)
    }

    /// The scale at which it just fits `room`.
    pub(crate) fn scale_in(&self, room: Point) -> f32 {
        let size = self.bounds.size();
        min(room.x / size.x, room.y / size.y)
    }
}
