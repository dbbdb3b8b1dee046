//! A figure for each period, with room for every arrow that its steps show.
//!
//! The first is laid out freely. The later ones keep its arrangement, and close in on what is left.
//! An arrow has the same index in all of them.

use std::cell::OnceCell;
use std::rc::Rc;

use diagram::{Edge, Figure, Graph, Node, Periods, Point, label_size};

use super::snapshot::Snapshot;
use super::{Arrow, Elimination, Step};
use crate::model::options::ORDER;
use crate::panels::machine::{self, larger};
use crate::topics::common::Setup;

/// A GNFA with more states, or more steps to make room for, is shown as a list of arrows.
const MOST_STATES: usize = 40;
const MOST_STEPS: usize = 600;
/// The step before the new start state, whose arrow takes the place of the old start marker.
const INTRO: Periods = 1 << 63;
/// The first edges are the start marker of the introduction, and the later one.
const MARKERS: usize = 2;

/// The pixels that the figures are laid out for. Later ones aim lower, so that the view can close in
/// although their labels grow.
const FIRST_WIDTH: f32 = 860.0;
const LATER_WIDTH: f32 = 620.0;
const HEIGHT: f32 = 450.0;

pub(super) struct Layout {
    /// In the order in which they first appear.
    arrows: Vec<Arrow>,
    first: Rc<Figure>,
    /// For each later period.
    later: Vec<OnceCell<Rc<Figure>>>,
}

impl Layout {
    /// `None` if the GNFA is too large to draw.
    pub fn new(lesson: &Elimination) -> Option<Self> {
        if lesson.states.len() > MOST_STATES
            || lesson.steps.len() > MOST_STEPS
            || lesson.first_arrows.arrows().len() > Graph::MAX_EDGES
        {
            return None;
        }
        let arrows = all_arrows(lesson);
        if MARKERS + arrows.len() > Graph::MAX_EDGES {
            return None;
        }
        let first = Figure::like(graph(lesson, &arrows, 0), figure_for_best_order(lesson))?;
        Some(Self { arrows, first, later: vec![OnceCell::new(); lesson.periods.len() - 1] })
    }

    pub fn figure(&self, lesson: &Elimination, period: usize) -> Rc<Figure> {
        if period == 0 {
            return self.first.clone();
        }
        let closer = || {
            let figure =
                Figure::closing_in(graph(lesson, &self.arrows, period), self.first.clone());
            figure.expect("its size was checked with the first")
        };
        self.later[period - 1].get_or_init(closer).clone()
    }

    pub fn edge(&self, arrow: Arrow) -> usize {
        edge(&self.arrows, arrow)
    }

    pub fn start_marker(step: &Step) -> usize {
        usize::from(!matches!(step, Step::Intro))
    }
}

fn edge(arrows: &[Arrow], arrow: Arrow) -> usize {
    MARKERS + arrows.iter().position(|&known| known == arrow).unwrap_or(0)
}

fn all_arrows(lesson: &Elimination) -> Vec<Arrow> {
    let mut arrows = Vec::new();
    let mut snapshot = Snapshot::new(lesson);
    for step in &lesson.steps {
        snapshot.apply(step);
        for (arrow, _) in snapshot.arrows() {
            if !arrows.contains(&arrow) {
                arrows.push(arrow);
            }
        }
    }
    arrows
}

/// What the period does not show is in the graph all the same, but is never shown.
fn graph(lesson: &Elimination, arrows: &[Arrow], period: usize) -> Graph {
    let nodes = lesson.states.iter().map(|state| Node { periods: 0, ..machine::node(state) });
    let unshown = |&Arrow { from, to }: &Arrow| Edge {
        periods: 0,
        ..Edge::new(from.index(), to.index(), Point::default())
    };
    let marker = Edge { periods: 0, ..Edge::start(0) };
    let mut graph = Graph {
        nodes: nodes.collect(),
        edges: [marker; MARKERS].into_iter().chain(arrows.iter().map(unshown)).collect(),
        room: lesson.setup.cx.room(if period == 0 { FIRST_WIDTH } else { LATER_WIDTH }, HEIGHT),
        may_spread: true,
        ..Graph::default()
    };

    let steps = lesson.periods[period].steps.clone();
    let mut snapshot = Snapshot::before(lesson, steps.start);
    for step in steps.filter(|&step| !matches!(lesson.steps[step], Step::Remove(_))) {
        snapshot.apply(&lesson.steps[step]);
        make_room(&mut graph, arrows, &snapshot, step);
    }
    // Only a figure that closes in leaves out what is never shown.
    while graph.edges.pop_if(|edge| edge.periods == 0).is_some() {}

    if let [((from, to), _)] = *snapshot.gnfa.arrows()
        && from != to
        && period + 1 == lesson.periods.len()
    {
        // The arrow that carries the answer is straight, however long that makes it.
        graph.edges[edge(arrows, Arrow { from, to })].bend = Some(0.0);
    }

    let is_end = |&q: &usize| snapshot.accepting[q] && snapshot.present[q];
    graph.end = (0..graph.nodes.len()).rfind(is_end).filter(|&q| q != snapshot.start.index());
    graph
}

/// Makes room for all that is in the snapshot, which is the one after `step`.
fn make_room(graph: &mut Graph, arrows: &[Arrow], snapshot: &Snapshot, step: usize) {
    let periods = if step == 0 { INTRO } else { !INTRO };
    for (node, &is_present) in graph.nodes.iter_mut().zip(&snapshot.present) {
        if is_present {
            node.periods |= periods;
        }
    }
    for (arrow, label) in snapshot.arrows() {
        let edge = &mut graph.edges[edge(arrows, arrow)];
        edge.periods |= periods;
        edge.label = larger(edge.label, label_size(&snapshot.label_text(arrow, label, step)));
    }
    let marker = Layout::start_marker(&snapshot.lesson.steps[step]);
    graph.edges[marker] = Edge { periods, ..Edge::start(snapshot.start.index()) };
}

/// The figure to imitate if the person chose an order, since choosing must not move the states.
fn figure_for_best_order(Elimination { setup, fa, .. }: &Elimination) -> Option<Rc<Figure>> {
    if !ORDER.is_set(&setup.options) {
        return None;
    }
    let setup = Setup { options: ORDER.clear(&setup.options), ..setup.clone() };
    // A limit here costs only the likeness: the picture is right without it.
    let lesson = Elimination::new(setup, fa).ok()?;
    Some(Layout::new(&lesson)?.first)
}
