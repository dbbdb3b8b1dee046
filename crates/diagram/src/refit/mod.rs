//! A graph that has a layout, laid out again for a room of another shape.
//!
//! Pinned nodes keep their arrangement, which can only be [squeezed](squeeze) and [folded](fold).
//! Free nodes may also be arranged anew, by a brief search.
//!
//! Invariant: a new layout has clearly larger text, which is worth what it costs in crossings and
//! bends, and it has no more defects than the old one.
//!
//! Cost: that search, and routings until [`MAX_WORK`] is spent.

mod fold;
mod squeeze;

use crate::layout::{Budget, best_layout};
use crate::place::cost::small_text;
use crate::route::DEFECT;
use crate::{Graph, Layout, Point, caption};

/// At this scale text is as large as it is drawn, and the picture is left alone.
const AMPLE_SCALE: f32 = 1.0;
/// A smaller gain in size is not worth a picture that looks different.
const CLEAR_GAIN: f32 = 1.08;
/// Size is what this search is for, so it counts this many times more than in a first layout.
const SIZE_WEIGHT: f32 = 2.0;
/// Six rows of ten nodes have text of about 11 pixels on a laptop.
const MAX_NODES: usize = 60;
/// About those of a DFA of that size with two symbols.
const MAX_EDGES: usize = 130;
/// For squeezing and folding together, in pairs of things compared.
const MAX_WORK: usize = 400_000;

/// The graph for `room` with its layout, unless nothing is clearly better than `layout`.
pub(crate) fn rearranged(graph: &Graph, layout: &Layout, room: Point) -> Option<(Graph, Layout)> {
    if graph.nodes.len() < 2 || is_large(graph) || layout.scale_in(room) >= AMPLE_SCALE {
        return None;
    }
    let mut search = Search::new(graph, layout, room);
    if graph.has_named_groups() {
        search.offer(Layout::new(&search.graph), 0.0);
    } else {
        squeeze::search(&mut search, layout);
        if !graph.has_pins() && search.best.scale_in(room) < AMPLE_SCALE {
            let budget = Budget::brief(graph);
            let fresh = best_layout(&search.graph, budget);
            search.work = 0;
            search.offer(fresh.clone(), 0.0);
            squeeze::search(&mut search, &fresh);
        }
        // A note may speak of the whole arrangement.
        if graph.captions.is_empty() {
            fold::search(&mut search);
        }
    }
    search.finish()
}

/// The same arrangement closer together, if that is clearly larger in the graph's own room.
pub(crate) fn squeezed(graph: &Graph, layout: &Layout) -> Option<Layout> {
    if is_large(graph) {
        return None;
    }
    let mut search = Search::new(graph, layout, graph.room);
    squeeze::search(&mut search, layout);
    search.finish().map(|(_, layout)| layout)
}

/// Whether it is too large to be read whole in any panel, and slow to lay out more than once.
pub(crate) fn is_large(graph: &Graph) -> bool {
    graph.nodes.len() > MAX_NODES || graph.edges.len() > MAX_EDGES
}

struct Search<'a> {
    old: &'a Layout,
    /// With the new room, and without fixed bends, which suit only the old places.
    graph: Graph,
    old_collisions: usize,
    best: Layout,
    best_cost: f32,
    work: usize,
}

impl<'a> Search<'a> {
    fn new(graph: &Graph, old: &'a Layout, room: Point) -> Self {
        let old_collisions = caption::collisions(graph, old);
        let mut graph = Graph { room, ..graph.clone() };
        graph.free_the_arcs();
        let best_cost = old.routing_cost + size_cost(old.bounds.size(), room);
        Self { old, graph, old_collisions, best: old.clone(), best_cost, work: 0 }
    }

    fn may_go_on(&self) -> bool {
        self.work < MAX_WORK && pace::still_wanted()
    }

    /// The graph with its captions beside the nodes at these positions.
    fn graph_at(&self, positions: &[Point]) -> Graph {
        let mut graph = self.graph.clone();
        for caption in &mut graph.captions {
            caption.follow(&self.old.positions, positions);
        }
        graph
    }

    /// Whether no more things collide in it than in the old layout.
    fn is_sound(&self, layout: &Layout) -> bool {
        layout.routing_cost < self.old.routing_cost + DEFECT / 2.0
            && caption::collisions(&self.graph_at(&layout.positions), layout) <= self.old_collisions
    }

    /// Keeps `layout` if it is the best so far. `style` is what counts against it besides its
    /// routes and its size.
    fn offer(&mut self, layout: Layout, style: f32) {
        let room = self.graph.room;
        self.work += layout.work;
        let cost = layout.routing_cost + style + size_cost(layout.bounds.size(), room);
        let is_larger = layout.scale_in(room) > self.old.scale_in(room);
        if is_larger && cost < self.best_cost && self.is_sound(&layout) {
            self.best = layout;
            self.best_cost = cost;
        }
    }

    fn finish(self) -> Option<(Graph, Layout)> {
        let room = self.graph.room;
        if self.best.scale_in(room) < CLEAR_GAIN * self.old.scale_in(room) {
            return None;
        }
        let mut graph = self.graph_at(&self.best.positions);
        graph.pin(&self.best.positions);
        Some((graph, self.best))
    }
}

fn size_cost(size: Point, room: Point) -> f32 {
    SIZE_WEIGHT * small_text(size, room)
}
