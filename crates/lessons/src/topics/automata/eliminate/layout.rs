//! One figure for the whole elimination, with room for every arrow that any step shows.
//!
//! The steps fall into periods, each a bit of a mask, and a new one begins whenever states leave
//! or return. States and arrows that share no period may take the same place.

use std::rc::Rc;

use diagram::{Edge, Figure, Graph, Node, Periods, label_size};

use super::snapshot::Snapshot;
use super::{Arrow, Elimination, Step};
use crate::model::options::ORDER;
use crate::panels::machine::{self, larger};
use crate::topics::common::Setup;

/// A GNFA with more states, or more steps to make room for, is shown as a list of arrows.
const MOST_STATES: usize = 40;
const MOST_STEPS: usize = 600;
/// The period before the new start state, whose arrow takes the place of the old start marker.
const INTRO: Periods = 1 << 63;
/// Any later periods share this one, as the mask has no more bits.
const LAST_PERIOD: usize = 62;

pub(super) struct Layout {
    pub figure: Rc<Figure>,
    /// The figure's edges are these, the start marker of the introduction, and the later one.
    arrows: Vec<Arrow>,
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

        let mut graph = graph_without_edges(lesson);
        let mut arrows = Vec::new();
        let mut snapshot = Snapshot::new(lesson);
        let mut period = 0;
        for step in &lesson.steps {
            snapshot.apply(step);
            if matches!(step, Step::Remove(_) | Step::Keep(_) | Step::Result) {
                period = LAST_PERIOD.min(period + 1);
            }
            let periods = if matches!(step, Step::Intro) { INTRO } else { 1 << period };
            make_room(&mut graph, &mut arrows, &snapshot, periods);
        }
        graph.edges.push(Edge { periods: INTRO, ..Edge::start(lesson.fa.start().index()) });
        graph.edges.push(Edge { periods: !INTRO, ..Edge::start(snapshot.start.index()) });

        let figure = Figure::like(graph, figure_for_best_order(lesson))?;
        Some(Self { figure, arrows })
    }

    pub fn edge(&self, arrow: Arrow) -> usize {
        self.arrows.iter().position(|&known| known == arrow).unwrap_or(0)
    }

    pub fn start_marker(&self, step: &Step) -> usize {
        match step {
            Step::Intro => self.arrows.len(),
            _ => self.arrows.len() + 1,
        }
    }
}

fn graph_without_edges(lesson: &Elimination) -> Graph {
    let nodes = lesson.states.iter().map(|state| Node { periods: 0, ..machine::node(state) });
    let last_accepting = lesson.states.iter().rposition(|state| state.accepting);
    Graph {
        nodes: nodes.collect(),
        edges: Vec::new(),
        end: last_accepting.filter(|&q| q != lesson.fa.start().index()),
        room: lesson.setup.cx.room(860.0, 450.0),
        may_spread: true,
        ..Graph::default()
    }
}

/// Makes room during `periods` for all that is in the snapshot.
fn make_room(graph: &mut Graph, arrows: &mut Vec<Arrow>, snapshot: &Snapshot, periods: Periods) {
    for (node, &is_present) in graph.nodes.iter_mut().zip(&snapshot.present) {
        if is_present {
            node.periods |= periods;
        }
    }
    for (arrow, label) in snapshot.arrows() {
        let size = label_size(&snapshot.label_text(arrow, label));
        if let Some(known) = arrows.iter().position(|&known| known == arrow) {
            let edge = &mut graph.edges[known];
            edge.periods |= periods;
            edge.label = larger(edge.label, size);
        } else {
            arrows.push(arrow);
            let edge = Edge::new(arrow.from.index(), arrow.to.index(), size);
            graph.edges.push(Edge { periods, ..edge });
        }
    }
}

/// The figure to imitate if the person chose an order, since choosing must not move the states.
fn figure_for_best_order(Elimination { setup, fa, .. }: &Elimination) -> Option<Rc<Figure>> {
    if !ORDER.is_set(&setup.options) {
        return None;
    }
    let setup = Setup { options: ORDER.clear(&setup.options), ..setup.clone() };
    // A limit here costs only the likeness: the picture is right without it.
    let lesson = Elimination::new(setup, fa).ok()?;
    Some(Layout::new(&lesson)?.figure)
}
