//! Draws what is left of a picture closer together, and makes room for its longer labels.
//!
//! The nodes that are left go back on the lattice in their old order, without the rows and columns
//! that have emptied. Then the lattice is stretched, and single nodes move by one step, for as long
//! as that gives a cheaper picture. Moving has a cost, so the arrangement stays familiar.
//!
//! Cost: a fixed amount of routing, which is a small part of what a fresh layout takes.

use super::Layout;
use crate::geometry::sort_by_key;
use crate::place::cost::small_text;
use crate::place::lattice::{NODE_STEPS, STEP, crowded, lattice_point};
use crate::place::sketch::Sketch;
use crate::place::spacing::spaced;
use crate::route::DEFECT;
use crate::{Edge, Graph, Point, Rect, Route};

/// In pairs of things compared. It is small, since a lesson lays out all its figures when it opens.
const WORK: usize = 100_000;
/// Factors on the distances between columns and between rows, from the tightest.
const STRETCHES: [Point; 6] = [
    Point::new(1.0, 1.0),
    Point::new(1.2, 1.15),
    Point::new(1.0, 1.45),
    Point::new(1.45, 1.45),
    Point::new(1.7, 1.9),
    Point::new(2.1, 2.4),
];
/// The steps that a node may take, in columns and rows.
const MOVES: [(i32, i32); 8] =
    [(0, -1), (0, 1), (-1, 0), (1, 0), (-1, -1), (1, -1), (-1, 1), (1, 1)];
/// Each step of a node away from its old place: as much as a pixel of text size.
const MOVE: f32 = 7.0;
/// The reward for moving no node at all.
const STAYING: f32 = 10.0;
/// Two nodes always stand level, as in the books.
const PAIR: usize = 2;
/// So few nodes are followed at a glance wherever they go, and may line up in a row.
const FEW_NODES: usize = 3;
/// With more, one node less gains little room, so they stay unless their picture is wrong.
const MANY_NODES: usize = 9;

/// A layout for the items of `graph` that have a period, whose nodes stood at `old`. The others
/// keep their indices, and take no room.
pub(crate) fn closer(graph: &Graph, old: &[Point]) -> Layout {
    let nodes: Vec<_> = (0..graph.nodes.len()).filter(|&v| graph.nodes[v].periods != 0).collect();
    let edges: Vec<_> = (0..graph.edges.len()).filter(|&e| graph.edges[e].periods != 0).collect();
    let places: Vec<_> = nodes.iter().map(|&v| old[v]).collect();
    let found = best_layout(&part(graph, &nodes, &edges), places);

    let mut positions = old.to_vec();
    for (&v, at) in nodes.iter().zip(found.positions.iter().copied()) {
        positions[v] = at;
    }
    let mut routes = vec![Route::default(); graph.edges.len()];
    for (&e, route) in edges.iter().zip(found.routes.iter().copied()) {
        routes[e] = route;
    }
    Layout { pieces: vec![0; positions.len()], positions, routes, ..found }
}

/// The graph of just these nodes and edges.
fn part(graph: &Graph, nodes: &[usize], edges: &[usize]) -> Graph {
    let index = |v: usize| nodes.iter().position(|&kept| kept == v);
    let renumbered = |edge: Edge| Edge {
        from: edge.from.and_then(index),
        to: index(edge.to).unwrap_or(0),
        ..edge
    };
    Graph {
        nodes: nodes.iter().map(|&v| graph.nodes[v]).collect(),
        edges: edges.iter().map(|&e| renumbered(graph.edges[e])).collect(),
        end: graph.end.and_then(index),
        ..graph.clone()
    }
}

fn best_layout(graph: &Graph, old: Vec<Point>) -> Layout {
    let sketch = &Sketch::new(graph);
    let middle = middle(&old);
    let home = on_lattice(&old);
    let (rival, cost) = if old.len() <= FEW_NODES {
        let row = Search::run(sketch, in_a_row(sketch), middle);
        (row.best, row.cost)
    } else {
        routed(graph, old, sketch.style(&home) - STAYING)
    };
    if home.len() <= PAIR || home.len() > MANY_NODES && rival.routing_cost < DEFECT {
        return rival;
    }
    let search = Search::run(sketch, home, middle);
    if search.cost < cost { search.best } else { rival }
}

/// The picture with its nodes at these positions, and its cost.
fn routed(graph: &Graph, positions: Vec<Point>, style: f32) -> (Layout, f32) {
    let layout = Layout::at(graph, positions, vec![0; graph.nodes.len()]);
    let cost = layout.routing_cost + style + small_text(layout.bounds.size(), graph.room);
    (layout, cost)
}

/// From the start to the end.
fn in_a_row(Sketch { graph, start, order, .. }: &Sketch) -> Vec<Point> {
    let mut order = order.clone();
    sort_by_key(&mut order, &|v| f32::from(v != *start) + f32::from(Some(v) == graph.end));
    let mut row = vec![Point::default(); order.len()];
    for (column, v) in (0..).zip(order) {
        row[v] = lattice_point(column * NODE_STEPS, 0);
    }
    row
}

/// The same arrangement, with no wider gap between columns or rows than neighbours have.
fn on_lattice(old: &[Point]) -> Vec<Point> {
    let arranged = |least_gap| {
        let columns = lines(old.len(), &|v| old[v].x / STEP.x, least_gap);
        let rows = lines(old.len(), &|v| old[v].y / STEP.y, least_gap);
        columns.into_iter().zip(rows).map(|(column, row)| lattice_point(column, row)).collect()
    };
    let tight: Vec<_> = arranged(1);
    if is_crowded(&tight) { arranged(NODE_STEPS) } else { tight }
}

/// A column, or a row, for each node. `place` is its old one, which need not be whole.
fn lines(nodes: usize, place: &dyn Fn(usize) -> f32, least_gap: i32) -> Vec<i32> {
    let mut order: Vec<_> = (0..nodes).collect();
    sort_by_key(&mut order, place);
    let mut lines = vec![0; nodes];
    for pair in order.windows(2) {
        let gap = (place(pair[1]) - place(pair[0])).round() as i32;
        lines[pair[1]] =
            lines[pair[0]] + if gap == 0 { 0 } else { gap.clamp(least_gap, NODE_STEPS) };
    }
    lines
}

/// In whole units, as positions are.
fn middle(positions: &[Point]) -> Point {
    let bounds = positions.iter().map(|&at| Rect::at(at)).reduce(Rect::union).unwrap_or_default();
    Point::new(bounds.centre().x.round(), bounds.centre().y.round())
}

fn is_crowded(at: &[Point]) -> bool {
    (0..at.len()).any(|v| at[..v].iter().any(|&other| crowded(at[v], other)))
}

struct Search<'a> {
    sketch: &'a Sketch<'a>,
    /// Of the old places. The nodes gather around it.
    middle: Point,
    /// The arrangement that moves are counted from.
    home: Vec<Point>,
    /// The best arrangement so far, with its stretch, its picture and the cost of that.
    at: Vec<Point>,
    stretch: Point,
    best: Layout,
    cost: f32,
    work: usize,
}

impl<'a> Search<'a> {
    fn run(sketch: &'a Sketch<'a>, home: Vec<Point>, middle: Point) -> Self {
        let (at, stretch, best) = (home.clone(), STRETCHES[0], Layout::default());
        let mut search = Self { sketch, middle, home, at, stretch, best, cost: f32::MAX, work: 0 };
        search.improve();
        search
    }

    fn improve(&mut self) {
        let mut cost_before = f32::INFINITY;
        while self.cost < cost_before {
            cost_before = self.cost;
            for stretch in STRETCHES {
                self.keep_if_better(self.at.clone(), stretch);
            }
            if self.at.len() <= PAIR {
                return;
            }
            for node in 0..self.at.len() {
                for (columns, rows) in MOVES {
                    let mut at = self.at.clone();
                    at[node] = at[node] + lattice_point(columns, rows);
                    self.keep_if_better(at, self.stretch);
                }
            }
        }
    }

    fn keep_if_better(&mut self, at: Vec<Point>, stretch: Point) {
        if self.work > WORK || is_crowded(&at) {
            return;
        }
        let moved: f32 = at.iter().zip(&self.home).map(|(&at, &home)| (at - home).length()).sum();
        let style = self.sketch.style(&at) + MOVE * moved / STEP.x;
        if style >= self.cost {
            return;
        }
        let mut positions = spaced(self.sketch, &at, stretch);
        let shift = self.middle - middle(&positions);
        for position in &mut positions {
            *position = *position + shift;
        }
        let (layout, cost) = routed(self.sketch.graph, positions, style);
        self.work += if pace::still_wanted() { layout.work } else { WORK + 1 };
        if cost < self.cost {
            (self.at, self.stretch, self.best, self.cost) = (at, stretch, layout, cost);
        }
    }
}
