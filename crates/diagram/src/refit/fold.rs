//! Folds a long picture into rows, at upright cuts that few links cross.
//!
//! The rows run alternately right and left, and each starts under the end of the last, so the link
//! between them is short and upright. Many ways to cut are estimated from the old routes, and the
//! most promising are routed.
//!
//! Invariant: each row is a piece of the old picture, at most mirrored or turned round.
//!
//! Cost: for r rows, 4^(r - 1) estimates of O(r(n + m)) each, and a few routings.

use super::{Search, size_cost};
use crate::geometry::{max, sort_by_key};
use crate::layout::stack::{DOWNWARDS, Stack};
use crate::{Edge, Graph, Layout, Point, RADIUS, Rect};

/// The gap is as long as a short arrow, and has room for the edges of two boxes.
const ROWS: Stack = Stack { direction: DOWNWARDS, gap: 48.0 };
/// More would be a maze.
const MAX_ROWS: usize = 6;
/// A cut through a starred union has this many: one for each operand, one back and one past.
const MAX_LINKS_CUT: usize = 4;
/// How many cuts are tried near each place that would make the rows equal.
const CUTS_TRIED: usize = 4;
/// How many ways to cut are routed, for each number of rows.
const FOLDS_PER_ROW_COUNT: usize = 2;
/// A guess at what the start marker and the margins add to the rows.
const AROUND_ROWS: Point = Point::new(46.0, 16.0);

/// Each cut, which is about as bad as half a pixel less of text.
const CUT: f32 = 14.0;
/// Each link across it after the first, which will be long or bent.
const EXTRA_LINK: f32 = 36.0;
/// Each unit by which the ends of a link between two rows are not one above the other.
const SLANT: f32 = 0.1;
/// A link that passes a row, and so has to go all round it.
const LINK_PAST_A_ROW: f32 = 120.0;
/// A first row without length, which leaves the picture to be read from right to left.
const STUB_AT_THE_START: f32 = 110.0;
/// Any row without length, since a column of single nodes wastes the width.
const STUB: f32 = 30.0;
/// Each group that a cut parts. It is slight, as every cut parts some.
const PARTED_GROUP: f32 = 4.0;
/// In choosing which cuts to try, the distance from the ideal place that costs 1.
const DISTANCE_PER_COST: f32 = 6.0;

/// What is done to the rows besides mirroring every other one.
#[derive(Clone, Copy)]
struct Manner {
    /// Those that run left are also upside down, so that links side by side go round the corner
    /// without crossing.
    turns_round: bool,
    /// The last is as long as the one before, so that links back to the beginning are short.
    fills_last_row: bool,
    cost: f32,
}

/// All but the first are only for cuts that several links cross.
#[rustfmt::skip]
const MANNERS: [Manner; 4] = [
    Manner { turns_round: false, fills_last_row: false, cost:  0.0 },
    Manner { turns_round: true,  fills_last_row: false, cost:  6.0 },
    Manner { turns_round: false, fills_last_row: true,  cost:  6.0 },
    Manner { turns_round: true,  fills_last_row: true,  cost: 12.0 },
];

#[derive(Clone, Copy)]
struct Cut {
    x: f32,
    links: usize,
    cost: f32,
}

/// The cuts from left to right, and a guess at the cost of the picture.
struct Fold {
    cuts: Vec<Cut>,
    estimate: f32,
}

/// A stretch of the old picture.
#[derive(Clone)]
struct Row {
    /// Of its nodes and the arrows among them.
    bounds: Rect,
    /// Of its nodes' centres.
    centres: Rect,
    /// What its lengths are multiplied by, across and down. It is negative for a mirror image.
    factors: Point,
    /// Where the middle of its bounds goes, above or below its first node.
    origin: Point,
}

struct Folder {
    graph: Graph,
    base: Layout,
    /// For each arrow, the box of its ends' centres and that of its line and label.
    arrows: Vec<(Rect, Rect)>,
}

pub(super) fn search(search: &mut Search) {
    let folder = Folder::new(search.graph.clone(), search.best.clone());
    let cuts = folder.cuts();
    let mut folds = Vec::new();
    for rows in 2..=MAX_ROWS.min(cuts.len() + 1) {
        let least_size = Point::new(1.0, rows as f32 * (2.0 * RADIUS + ROWS.gap) - ROWS.gap);
        if size_cost(least_size, folder.graph.room) < search.best_cost {
            folds.extend(folder.best_folds(&cuts, rows));
        }
    }

    let mut order: Vec<_> = (0..folds.len()).collect();
    sort_by_key(&mut order, &|i| folds[i].estimate);
    for Fold { cuts, estimate } in order.into_iter().map(|i| &folds[i]) {
        // The routes may well get simpler, but hardly by half.
        if !search.may_go_on() || estimate + folder.base.routing_cost / 2.0 >= search.best_cost {
            return;
        }
        let manners =
            if cuts.iter().any(|cut| cut.links > 1) { &MANNERS[..] } else { &MANNERS[..1] };
        for &manner in manners {
            let rows = folder.rows(cuts, manner);
            let positions = folder.positions(cuts, &rows);
            let style = folder.style(cuts, &rows) + folder.slant(cuts, &positions) + manner.cost;
            if style < search.best_cost && search.may_go_on() {
                let layout = folder.lay_out(cuts, positions);
                // Crossings and detours that come of folding count twice.
                let untidiness = max(layout.routing_cost - folder.base.routing_cost, 0.0);
                search.offer(layout, style + untidiness);
            }
        }
    }
}

impl Folder {
    fn new(graph: Graph, base: Layout) -> Self {
        let mut arrows = Vec::new();
        for (edge, route) in graph.edges.iter().zip(&base.routes) {
            let Some(from) = edge.from else { continue };
            let ends = Rect::spanning(base.positions[from], base.positions[edge.to]);
            arrows.push((ends, route.bounds(edge.label)));
        }
        Self { graph, base, arrows }
    }

    /// All the places to cut, from left to right.
    fn cuts(&self) -> Vec<Cut> {
        let at = &self.base.positions;
        let mut order: Vec<_> = (0..at.len()).collect();
        sort_by_key(&mut order, &|node| at[node].x);

        let mut cuts = Vec::new();
        for pair in order.windows(2).filter(|pair| at[pair[1]].x - at[pair[0]].x > RADIUS) {
            let x = (at[pair[0]].x + at[pair[1]].x) / 2.0;
            let parts = |a: usize, b: usize| (at[a].x < x) != (at[b].x < x);
            let edges = self.graph.edges.iter().filter(|edge| edge.is_in_first_period());
            let links = edges.filter_map(Edge::ends).filter(|&(from, to)| parts(from, to)).count();
            let groups = self.graph.groups.iter();
            let parted = groups.filter(|g| g.nodes.clone().any(|node| parts(node, g.nodes.start)));
            let extra_links = links.saturating_sub(1) as f32;
            let cost = CUT + EXTRA_LINK * extra_links + PARTED_GROUP * parted.count() as f32;
            if links <= MAX_LINKS_CUT {
                cuts.push(Cut { x, links, cost });
            }
        }
        cuts
    }

    /// The most promising ways to make this many rows.
    fn best_folds(&self, cuts: &[Cut], rows: usize) -> Vec<Fold> {
        let whole = self.base.bounds;
        let mut choices = vec![Vec::new()];
        for row in 1..rows {
            let ideal = whole.min.towards(whole.max, row as f32 / rows as f32).x;
            let mut near: Vec<_> = (0..cuts.len()).collect();
            sort_by_key(&mut near, &|i| {
                cuts[i].cost + (cuts[i].x - ideal).abs() / DISTANCE_PER_COST
            });

            let mut longer = Vec::new();
            for chosen in &choices {
                for cut in near.iter().take(CUTS_TRIED).map(|&i| cuts[i]) {
                    if chosen.last().is_none_or(|last: &Cut| last.x < cut.x) {
                        longer.push([&chosen[..], &[cut]].concat());
                    }
                }
            }
            choices = longer;
        }

        let mut best: Vec<Fold> = Vec::new();
        for cuts in choices {
            let estimate = self.estimate(&cuts);
            best.insert(
                best.partition_point(|fold| fold.estimate <= estimate),
                Fold { cuts, estimate },
            );
            best.truncate(FOLDS_PER_ROW_COUNT);
        }
        best
    }

    fn estimate(&self, cuts: &[Cut]) -> f32 {
        let rows = self.rows(cuts, MANNERS[0]);
        let placed =
            |row: &Row| Rect::spanning(row.place(row.bounds.min), row.place(row.bounds.max));
        let all = rows.iter().map(placed).reduce(Rect::union).unwrap_or_default();
        self.style(cuts, &rows) + size_cost(all.size() + AROUND_ROWS, self.graph.room)
    }

    /// What counts against these cuts, wherever the rows go.
    fn style(&self, cuts: &[Cut], rows: &[Row]) -> f32 {
        let passes_a_row = |ends: &Rect| row_of(cuts, ends.max.x) > row_of(cuts, ends.min.x) + 1;
        let passing = self.arrows.iter().filter(|(ends, _)| passes_a_row(ends)).count();
        let is_stub = |row: &Row| row.centres.size().x < RADIUS;
        let stubs = STUB * rows.iter().filter(|row| is_stub(row)).count() as f32
            + if is_stub(&rows[0]) { STUB_AT_THE_START } else { 0.0 };
        cuts.iter().map(|cut| cut.cost).sum::<f32>() + LINK_PAST_A_ROW * passing as f32 + stubs
    }

    fn slant(&self, cuts: &[Cut], positions: &[Point]) -> f32 {
        let row = |node: usize| row_of(cuts, self.base.positions[node].x);
        let links = self.graph.edges.iter().filter(|edge| edge.is_in_first_period());
        let between_rows = links.filter_map(Edge::ends).filter(|&(from, to)| row(from) != row(to));
        between_rows.map(|(from, to)| SLANT * (positions[from].x - positions[to].x).abs()).sum()
    }

    fn positions(&self, cuts: &[Cut], rows: &[Row]) -> Vec<Point> {
        self.base.positions.iter().map(|&at| rows[row_of(cuts, at.x)].place(at)).collect()
    }

    fn lay_out(&self, cuts: &[Cut], positions: Vec<Point>) -> Layout {
        let pieces: Vec<_> = self.base.positions.iter().map(|at| row_of(cuts, at.x)).collect();
        let mut graph = self.graph.clone();
        for edge in &mut graph.edges {
            edge.comes_from_right ^= !pieces[edge.to].is_multiple_of(2);
        }
        ROWS.lay_out(&graph, positions, &pieces, cuts.len() + 1)
    }

    fn rows(&self, cuts: &[Cut], manner: Manner) -> Vec<Row> {
        let mut rows = self.measured_rows(cuts);
        let mut next = Point::default();
        let mut last_length = 0.0;
        for (i, row) in rows.iter_mut().enumerate() {
            let length = row.centres.size().x;
            if !i.is_multiple_of(2) {
                row.factors = Point::new(-1.0, if manner.turns_round { -1.0 } else { 1.0 });
            }
            if manner.fills_last_row && i == cuts.len() {
                row.factors.x *= max(last_length / max(length, RADIUS), 1.0);
            }
            let height = row.bounds.size().y;
            row.origin = next + Point::new(0.0, height / 2.0);
            next = next + Point::new(length * row.factors.x, height + ROWS.gap);
            last_length = length;
        }
        rows
    }

    fn measured_rows(&self, cuts: &[Cut]) -> Vec<Row> {
        let far = Point::new(f32::MAX, f32::MAX);
        let nothing = Rect { min: far, max: far * -1.0 };
        let factors = Point::new(1.0, 1.0);
        let empty = Row { bounds: nothing, centres: nothing, factors, origin: Point::default() };
        let mut rows = vec![empty; cuts.len() + 1];
        for (node, &at) in self.graph.nodes.iter().zip(&self.base.positions) {
            let row = &mut rows[row_of(cuts, at.x)];
            row.bounds = row.bounds.union(node.bounds(at));
            row.centres = row.centres.union(Rect::at(at));
        }
        for &(ends, bounds) in &self.arrows {
            let i = row_of(cuts, ends.min.x);
            if i == row_of(cuts, ends.max.x) {
                rows[i].bounds = rows[i].bounds.union(bounds);
            }
        }
        rows
    }
}

impl Row {
    /// Where a point of the old picture goes.
    fn place(&self, point: Point) -> Point {
        let x = self.origin.x + self.factors.x * (point.x - self.centres.min.x);
        let y = self.origin.y + self.factors.y * (point.y - self.bounds.centre().y);
        Point::new(x.round(), y.round())
    }
}

fn row_of(cuts: &[Cut], x: f32) -> usize {
    cuts.iter().filter(|cut| cut.x < x).count()
}
