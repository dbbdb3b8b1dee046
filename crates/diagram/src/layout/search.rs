//! The search for the best picture.
//!
//! Routing the real arrows is the only true test of an arrangement, but it is slow. So:
//!
//! 1. `place` finds a few good arrangements on its cheap sketch.
//! 2. Each is routed quickly, and they are ranked again.
//! 3. The best few are routed with their rows and columns stretched by several amounts.
//! 4. While the winner has a crossing or a collision, single nodes of it are moved.
//! 5. If the graph is a cycle, the winner has to beat a ring.
//!
//! If any node is pinned there is only one arrangement, which at most is spread out.
//!
//! A routed picture costs the sum of its routing (`route/cost.rs`), its style and its small text
//! (`place/cost.rs`), where the style includes the cost of its stretch, given here.
//!
//! Invariant: from step 3 on, the best picture is complete, and gives way only to a cheaper one. So
//! the search can end at any time.
//!
//! Cost: set by the [`Budget`], beyond two routings and a ring's, which are always done.

use super::Layout;
use super::budget::{Budget, WORK_WHEN_STOPPED, final_effort};
use crate::place::anneal::Move;
use crate::place::arrangements::{Ranked, arrangements};
use crate::place::cost::small_text;
use crate::place::pinned::around_pins;
use crate::place::random::Random;
use crate::place::ring::ring;
use crate::place::sketch::Sketch;
use crate::place::spacing::spaced;
use crate::route::{CROSSING, DEFECT, Effort};
use crate::{Graph, Point};

/// Factors on the distances between columns and between rows, and what they add to the style.
#[derive(Clone, Copy)]
struct Stretch {
    factors: Point,
    cost: f32,
    only_for_defects: bool,
}

const UNSTRETCHED: Stretch =
    Stretch { factors: Point::new(1.0, 1.0), cost: 0.0, only_for_defects: false };
/// In the order tried. Roomy ones have a reward and the tight one a cost, none of them worth more
/// than a pixel of text size, so a picture spreads only where it fits. The last two are too loose
/// to be wanted for their own sake.
#[rustfmt::skip]
const STRETCHES: [Stretch; 8] = [
    UNSTRETCHED,
    Stretch { factors: Point::new(1.2,  1.15), cost: -5.0, only_for_defects: false },
    Stretch { factors: Point::new(1.2,  1.0),  cost: -3.0, only_for_defects: false },
    Stretch { factors: Point::new(0.88, 0.92), cost:  6.0, only_for_defects: false },
    Stretch { factors: Point::new(1.4,  1.4),  cost: -8.0, only_for_defects: false },
    Stretch { factors: Point::new(1.0,  1.25), cost: -1.0, only_for_defects: false },
    Stretch { factors: Point::new(1.4,  1.7),  cost:  0.0, only_for_defects: true },
    Stretch { factors: Point::new(1.7,  1.9),  cost: 10.0, only_for_defects: true },
];
/// How many of the best arrangements are stretched, since each takes up to eight routings.
const FINALISTS: usize = 3;
/// Factors by which pinned nodes move apart, each about a fifth more than the last. The first
/// that leaves no defect ends the search.
const SPREADS: [f32; 3] = [1.2, 1.45, 1.8];

/// A routing that costs less than this has no crossing and no collision, and needs no polishing.
const CLEAN_ENOUGH: f32 = CROSSING * 0.8;
/// Ends the polishing of a small graph, whose moves use up little of the budget.
const MAX_POLISHING_MOVES: usize = 600;
/// A move is not routed if it adds this much on the sketch: enough for one more node in a link's
/// way, but not for a crossing.
const POLISHING_TOLERANCE: f32 = 45.0;

/// A ring is off the lattice, so its style is a flat rate. For each node, that is less than a turn
/// costs on the lattice, so a bare cycle favours the ring.
const RING_STYLE_PER_NODE: f32 = 2.0;
/// Each link across a ring, which costs about what a long diagonal would on the lattice.
const RING_STYLE_PER_CHORD: f32 = 22.0;

/// The graph must have a node.
pub(crate) fn best_layout(graph: &Graph, budget: Budget) -> Layout {
    let mut search = Search {
        sketch: &Sketch::new(graph),
        random: Random::new(),
        budget,
        effort: final_effort(graph),
        work: 0,
    };
    let best = if graph.has_pins() { search.with_pins() } else { search.without_pins() };
    best.layout
}

/// A layout with its whole cost.
struct Routed {
    layout: Layout,
    cost: f32,
}

impl Routed {
    /// This also holds of a picture whose lesser faults add up to as much as a defect.
    fn has_defect(&self) -> bool {
        self.layout.routing_cost >= DEFECT
    }
}

/// An arrangement on the lattice, and the picture that it gives.
struct Candidate {
    at: Vec<Point>,
    stretch: Stretch,
    routed: Routed,
}

struct Search<'a> {
    sketch: &'a Sketch<'a>,
    random: Random,
    budget: Budget,
    /// For a routing that may be shown.
    effort: Effort,
    /// Spent so far on routing and polishing.
    work: usize,
}

impl Search<'_> {
    fn with_pins(&mut self) -> Routed {
        let positions = around_pins(self.sketch);
        let mut best = self.route(positions.clone(), 0.0, self.effort);
        for factor in SPREADS {
            if !self.sketch.graph.may_spread || !best.has_defect() {
                break;
            }
            let spread = positions.iter().map(|&point| point * factor).collect();
            let routed = self.route(spread, 0.0, self.effort);
            if routed.cost < best.cost {
                best = routed;
            }
        }
        best
    }

    fn without_pins(&mut self) -> Routed {
        let arrangements = arrangements(self.sketch, self.budget.annealing, &mut self.random);
        let ranking = self.rank_by_routing(arrangements);
        let mut best = self.best_stretched(&ranking);
        self.polish(&mut best);
        match self.route_ring() {
            Some(ring) if ring.cost < best.routed.cost => ring,
            _ => best.routed,
        }
    }

    /// As many of `arrangements` as the budget allows and at least one, the cheapest first.
    fn rank_by_routing(&mut self, arrangements: Vec<Ranked>) -> Vec<Ranked> {
        let mut ranking: Vec<Ranked> = Vec::new();
        for Ranked { at, .. } in arrangements {
            let cost = self.route_stretched(&at, UNSTRETCHED, Effort::Quick).cost;
            let place = ranking.partition_point(|other| other.cost <= cost);
            ranking.insert(place, Ranked { at, cost });
            if self.work >= self.budget.for_comparing() {
                break;
            }
        }
        ranking
    }

    fn best_stretched(&mut self, ranking: &[Ranked]) -> Candidate {
        let at = ranking[0].at.clone();
        let routed = self.route_stretched(&at, UNSTRETCHED, self.effort);
        let mut best = Candidate { at, stretch: UNSTRETCHED, routed };

        for (rank, finalist) in ranking.iter().take(FINALISTS).enumerate() {
            let is_first = rank == 0;
            let untried = if is_first { &STRETCHES[1..] } else { &STRETCHES };
            for &stretch in untried {
                let has_defect = best.routed.has_defect();
                let limit = if is_first && has_defect {
                    self.budget.for_defects()
                } else {
                    self.budget.for_stretching()
                };
                if self.work < limit && (has_defect || !stretch.only_for_defects) {
                    self.keep_if_better(&mut best, finalist.at.clone(), stretch);
                }
            }
        }
        best
    }

    /// Moves single nodes for as long as the picture has a crossing or a collision.
    fn polish(&mut self, best: &mut Candidate) {
        let mut best_on_sketch = self.sketch.cost(&best.at);
        for _ in 0..MAX_POLISHING_MOVES {
            let limit = if best.routed.has_defect() {
                self.budget.for_defects()
            } else {
                self.budget.for_polishing()
            };
            if self.work > limit || best.routed.layout.routing_cost < CLEAN_ENOUGH {
                return;
            }

            let Some(change) = Move::propose(self.sketch, &best.at, &mut self.random) else {
                continue;
            };
            let mut at = best.at.clone();
            change.apply(&mut at);
            let on_sketch = self.sketch.cost(&at);
            // Judging the sketch counts as work too, so that moves which are not routed add up.
            self.work += self.sketch.links.len() * at.len() / 2;

            let is_promising = on_sketch < best_on_sketch + POLISHING_TOLERANCE;
            if is_promising && self.keep_if_better(best, at, best.stretch) {
                best_on_sketch = on_sketch;
            }
        }
    }

    fn route_ring(&mut self) -> Option<Routed> {
        let positions = ring(self.sketch)?;
        let nodes = positions.len();
        let chords = self.sketch.links.len() - nodes;
        let style = RING_STYLE_PER_NODE * nodes as f32 + RING_STYLE_PER_CHORD * chords as f32;
        Some(self.route(positions, style, self.effort))
    }

    /// Routes an arrangement, and says whether it has replaced `best`.
    fn keep_if_better(&mut self, best: &mut Candidate, at: Vec<Point>, stretch: Stretch) -> bool {
        let routed = self.route_stretched(&at, stretch, self.effort);
        let is_better = routed.cost < best.routed.cost;
        if is_better {
            *best = Candidate { at, stretch, routed };
        }
        is_better
    }

    fn route_stretched(&mut self, at: &[Point], stretch: Stretch, effort: Effort) -> Routed {
        let positions = spaced(self.sketch, at, stretch.factors);
        self.route(positions, self.sketch.style(at) + stretch.cost, effort)
    }

    fn route(&mut self, positions: Vec<Point>, style: f32, effort: Effort) -> Routed {
        let graph = self.sketch.graph;
        let layout = Layout::routed(graph, positions, vec![0; graph.nodes.len()], effort);
        self.work += if pace::still_wanted() { layout.work } else { WORK_WHEN_STOPPED };
        let cost = layout.routing_cost + style + small_text(layout.bounds.size(), graph.room);
        Routed { layout, cost }
    }
}
