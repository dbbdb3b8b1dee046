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
use crate::geometry::sort_by_key;
use crate::layout::stack::{DOWNWARDS, Stack};
use crate::{Graph, Layout, Point, RADIUS, Rect};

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
const EXTRA_LINK: f32 = 22.0;
/// Each group that a cut parts. It is slight, as every cut parts some.
const PARTED_GROUP: f32 = 4.0;
/// A row that is turned round has its upper nodes below, so mirroring is preferred.
const TURNED_ROUND: f32 = 6.0;
/// In choosing which cuts to try, the distance from the ideal place that costs 1.
const DISTANCE_PER_COST: f32 = 6.0;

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
struct Row {
    /// Of its nodes and the arrows among them.
    bounds: Rect,
    /// Of its nodes' centres.
    centres: Rect,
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
        let style = cuts.iter().map(|cut| cut.cost).sum();
        search.offer(folder.lay_out(cuts, false), style);
        // Links side by side can go round a corner without crossing only if the row turns too.
        if cuts.iter().any(|cut| cut.links > 1) {
            search.offer(folder.lay_out(cuts, true), style + TURNED_ROUND);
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
            let mut links = Vec::new();
            for edge in self.graph.edges.iter().filter(|edge| edge.is_in_first_period()) {
                let Some((from, to)) = edge.ends() else { continue };
                if parts(from, to) && !links.contains(&(to, from)) {
                    links.push((from, to));
                }
            }
            let groups = self.graph.groups.iter();
            let parted = groups.filter(|g| g.nodes.clone().any(|node| parts(node, g.nodes.start)));
            let extra_links = links.len().saturating_sub(1) as f32;
            let cost = CUT + EXTRA_LINK * extra_links + PARTED_GROUP * parted.count() as f32;
            if links.len() <= MAX_LINKS_CUT {
                cuts.push(Cut { x, links: links.len(), cost });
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
        let rows = self.rows(cuts);
        let mut all = Rect::default();
        for (i, (row, origin)) in rows.iter().zip(origins(&rows)).enumerate() {
            let [a, b] = [row.bounds.min, row.bounds.max].map(|corner| row.place(corner, i, false));
            all = all.union(Rect::spanning(origin + a, origin + b));
        }
        let style: f32 = cuts.iter().map(|cut| cut.cost).sum();
        style + size_cost(all.size() + AROUND_ROWS, self.graph.room)
    }

    fn lay_out(&self, cuts: &[Cut], turns_round: bool) -> Layout {
        let rows = self.rows(cuts);
        let origins = origins(&rows);
        let mut positions = Vec::new();
        let mut pieces = Vec::new();
        for &at in &self.base.positions {
            let i = row_of(cuts, at.x);
            let place = origins[i] + rows[i].place(at, i, turns_round);
            positions.push(place);
            pieces.push(i);
        }
        ROWS.lay_out(&self.graph, positions, &pieces, rows.len())
    }

    fn rows(&self, cuts: &[Cut]) -> Vec<Row> {
        let far = Point::new(f32::MAX, f32::MAX);
        let nothing = Rect { min: far, max: far * -1.0 };
        let mut rows: Vec<_> =
            (0..=cuts.len()).map(|_| Row { bounds: nothing, centres: nothing }).collect();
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
    /// Where a point of the old picture goes if this is row `i`, from the row's origin. That is
    /// above its first node, at the top of its bounds.
    fn place(&self, point: Point, i: usize, turns_round: bool) -> Point {
        let along = point.x - self.centres.min.x;
        let down = point.y - self.bounds.min.y.round();
        match (i.is_multiple_of(2), turns_round) {
            (true, _) => Point::new(along, down),
            (false, false) => Point::new(-along, down),
            (false, true) => Point::new(-along, self.bounds.max.y.round() - point.y),
        }
    }
}

fn origins(rows: &[Row]) -> Vec<Point> {
    let mut next = Point::default();
    let mut origins = Vec::new();
    for (i, row) in rows.iter().enumerate() {
        origins.push(next);
        next.x += row.place(row.centres.max, i, false).x;
        next.y += row.bounds.size().y.round() + ROWS.gap;
    }
    origins
}

fn row_of(cuts: &[Cut], x: f32) -> usize {
    cuts.iter().filter(|cut| cut.x < x).count()
}
