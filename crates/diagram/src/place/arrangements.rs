//! The search on the sketch, which gives a short list of arrangements that are worth routing.
//!
//! Seeds of several kinds are ranked by their cost, and each run of annealing starts from the next
//! best. The results are ranked in turn.
//!
//! Invariant: every arrangement in a ranking has its start at the origin and is the preferred one
//! of its two mirror images, so that repeats can be dropped.
//!
//! Cost: the annealing, which is given a fixed amount of work, and the [springs](super::springs).

use super::anneal::anneal;
use super::random::Random;
use super::seeds;
use super::sketch::Sketch;
use super::springs::Springs;
use crate::Point;

/// The heat of every other run, from the first. It is less than a crossing costs, so these runs
/// mostly tidy their seeds.
const LOW_HEAT: f32 = 45.0;
/// The heat of the runs between. It is more than a crossing costs, so these can pass through one.
const HIGH_HEAT: f32 = 110.0;
/// The work of a move on even the smallest graph, in pairs of things compared.
const WORK_PER_MOVE: usize = 40;
/// A run on n nodes makes at most this many times n² moves, so a tiny graph leaves work unspent.
const MAX_MOVES_PER_PAIR: usize = 60;
/// There are more seeds from springs than runs, so that the worst need not be used.
const SPARE_SPRING_SEEDS: usize = 2;
/// One row and two rows are seeds already, so the seed that fits the panel has at least three.
const MIN_FITTED_ROWS: usize = 3;
/// Up to this many nodes, arcs above and below a single row can still be told apart.
const MAX_NODES_FOR_ARCS: usize = 8;

/// How much annealing to do.
#[derive(Clone, Copy)]
pub(crate) struct Annealing {
    pub runs: usize,
    /// For all the runs together, in pairs of things compared.
    pub work: usize,
}

/// Different arrangements on the lattice, the cheapest first. There is at least one.
pub(crate) fn arrangements(
    sketch: &Sketch,
    annealing: Annealing,
    random: &mut Random,
) -> Vec<Ranked> {
    let mut starts = Vec::new();
    let springs = Springs::new(sketch);
    for _ in 0..annealing.runs + SPARE_SPRING_SEEDS {
        rank(sketch, &mut starts, springs.settle(sketch, random));
    }
    let regular_seeds = regular_seeds(sketch);
    for seed in &regular_seeds {
        rank(sketch, &mut starts, seed.clone());
    }

    let mut results = Vec::new();
    let moves = moves_per_run(sketch, annealing);
    for run in 0..annealing.runs {
        let mut at = starts[run % starts.len()].at.clone();
        let heat = if run % 2 == 0 { LOW_HEAT } else { HIGH_HEAT };
        anneal(sketch, &mut at, moves, heat, random);
        rank(sketch, &mut results, at);
    }

    // The sketch cannot see how well arcs serve a single row, so small or sparse graphs also try
    // the regular seeds as they are.
    if sketch.node_count() <= MAX_NODES_FOR_ARCS || sketch.links.len() <= sketch.node_count() {
        for seed in regular_seeds {
            rank(sketch, &mut results, seed);
        }
    }
    results
}

/// Layers, one row, two rows, and as many rows as give the shape of the panel.
fn regular_seeds(sketch: &Sketch) -> [Vec<Point>; 4] {
    let room = sketch.graph.room;
    let fitted_rows = (sketch.node_count() as f32 * room.y / room.x).sqrt().round() as usize;
    [
        seeds::layered(sketch),
        seeds::folded(sketch, 1),
        seeds::folded(sketch, 2),
        seeds::folded(sketch, fitted_rows.max(MIN_FITTED_ROWS)),
    ]
}

fn moves_per_run(sketch: &Sketch, annealing: Annealing) -> usize {
    let nodes = sketch.node_count();
    let links = sketch.links.len();
    // A move goes through all the links and nodes for each link of its node, and about twice more.
    let mean_degree = 2 * links / nodes;
    let work_per_move = WORK_PER_MOVE + (2 + mean_degree) * (links + nodes);
    (annealing.work / work_per_move / annealing.runs).min(MAX_MOVES_PER_PAIR * nodes * nodes)
}

/// An arrangement with its cost on the sketch.
pub(crate) struct Ranked {
    pub at: Vec<Point>,
    pub cost: f32,
}

/// Adds `at` to `ranking` after all that cost no more, unless it is there already.
fn rank(sketch: &Sketch, ranking: &mut Vec<Ranked>, mut at: Vec<Point>) {
    let origin = at[sketch.start];
    for point in &mut at {
        *point = *point - origin;
    }
    if reads_better_upside_down(&at) {
        for point in &mut at {
            point.y = -point.y;
        }
    }

    if ranking.iter().all(|other| other.at != at) {
        let cost = sketch.cost(&at);
        let place = ranking.partition_point(|other| other.cost <= cost);
        ranking.insert(place, Ranked { at, cost });
    }
}

/// Pictures are read from the top. So with nodes on both sides of the start's row, the first of
/// them should be above it; and with half the nodes or more on one side only, that should be below.
fn reads_better_upside_down(at: &[Point]) -> bool {
    let above = at.iter().filter(|point| point.y < 0.0).count();
    if at.iter().all(|point| point.y <= 0.0) {
        return above * 2 >= at.len();
    }
    above > 0 && at.iter().find(|point| point.y != 0.0).is_some_and(|first| first.y > 0.0)
}
