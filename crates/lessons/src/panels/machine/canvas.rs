//! One step's picture of an automaton, as a lesson lights it.

use diagram::{Cue, EdgeLook, Graph, Motion, NodeLook, Picture, Role};
use theory::{Fa, State, Symbol};
use wording::tr_format;

use super::Machine;
use crate::model::{Body, GraphView, Panel};
use crate::panels::tables::{self, LitColumn, LitRow};

/// This is enough for any picture, and for several screens of the table that stands in for one.
const MOST_LIT_STATES: usize = 4 * Graph::MAX_NODES;

/// One step's picture in the making. For an automaton too large to draw, its table stands in.
pub(crate) struct Canvas<'a> {
    machine: &'a Machine,
    pub view: Option<GraphView>,
    /// The rows to light in the table, the latest first.
    lit: Vec<LitRow>,
    /// The turn of whatever is lit from now on.
    pub cue: Option<Cue>,
}

impl<'a> Canvas<'a> {
    pub(super) fn new(machine: &'a Machine, picture: Option<Picture>) -> Self {
        Self { machine, view: picture.map(GraphView::of), lit: Vec::new(), cue: None }
    }

    pub fn node(&mut self, q: usize) -> Option<&mut NodeLook> {
        self.view.as_mut()?.picture.nodes.iter_mut().find(|look| look.node == q)
    }

    pub fn state(&mut self, q: usize, role: Role, motion: Motion) {
        self.lit.insert(0, LitRow { state: q, role });
        let cue = self.cue;
        if let Some(look) = self.node(q) {
            look.role = role;
            look.motion = motion;
            look.cue = cue;
        }
    }

    /// Marks a state as one that the step leaves. If it is reached too, it shows both.
    pub fn leave(&mut self, q: usize, role: Role) {
        self.lit.insert(0, LitRow { state: q, role });
        if let Some(look) = self.node(q) {
            look.role = role;
            look.marks.left = Some(role);
        }
    }

    /// Marks a state as one that the step reaches. If it is left too, it shows both.
    pub fn reach(&mut self, q: usize, role: Role, motion: Motion) {
        self.state(q, role, motion);
        if let Some(look) = self.node(q) {
            look.role = look.marks.left.unwrap_or(role);
            look.marks.reached = Some(role);
        }
    }

    pub fn leave_all(&mut self, states: &[State], role: Role) {
        for q in states.iter().take(MOST_LIT_STATES).rev() {
            self.leave(q.index(), role);
        }
    }

    pub fn reach_all(&mut self, states: &[State], role: Role, motion: Motion) {
        for q in states.iter().take(MOST_LIT_STATES).rev() {
            self.reach(q.index(), role, motion);
        }
    }

    pub fn states(&mut self, states: &[State], role: Role, motion: Motion) {
        // The first is lit last, so that a table keeps it in view.
        for q in states.iter().take(MOST_LIT_STATES).rev() {
            self.state(q.index(), role, motion);
        }
    }

    pub fn arrow(&mut self, from: usize, to: usize, role: Role, motion: Motion) {
        if let Some(edge) = self.machine.drawing.arrow(from, to) {
            self.light_edge(edge, role, motion);
        }
    }

    /// Lights every arrow that leaves one of `sources` on a symbol, or on ε if there is none.
    pub fn moves(
        &mut self,
        fa: &Fa,
        sources: &[State],
        on: Option<Symbol>,
        role: Role,
        motion: Motion,
    ) {
        for &from in sources {
            for to in fa.delta(from, on) {
                self.arrow(from.index(), to.index(), role, motion);
            }
        }
    }

    /// Lights just this line of an arrow's stacked label, and any that were named before.
    pub fn only_line(&mut self, from: usize, to: usize, line: &str) {
        if let Some(edge) = self.machine.drawing.arrow(from, to)
            && let Some(look) = self.edge(edge)
            && let Some(i) = look.label.lines().position(|text| text == line)
        {
            look.lit_lines.push(i);
        }
    }

    /// Lights the arrow that marks the start state.
    pub fn marker(&mut self, role: Role, motion: Motion) {
        self.light_edge(self.machine.start_marker(), role, motion);
    }

    /// Marks it as the automaton that derived states point into.
    pub fn source(mut self) -> Self {
        if let Some(view) = &mut self.view {
            view.is_source = true;
        }
        self
    }

    /// Says which of the source's states each of its states stands for.
    pub fn members(mut self, of_state: &dyn Fn(usize) -> Vec<usize>) -> Self {
        if let Some(view) = &mut self.view {
            view.members = (0..self.machine.drawing.states.len()).map(of_state).collect();
        }
        self
    }

    pub fn pickable(mut self, states: impl Iterator<Item = usize>) -> Self {
        if let Some(view) = &mut self.view {
            view.pickable = states.collect();
        }
        self
    }

    pub fn panel(self, key: &'static str, title: &str) -> Panel {
        if let Some(view) = self.view {
            return Panel::new(key, title, Body::Graph(view));
        }
        let cx = self.machine.cx;
        let title = tr_format!(cx, "{title} · too large to draw", title);
        let table = tables::transitions(cx, &self.machine.drawing, self.lit, LitColumn::None);
        Panel::new(key, title, Body::Table(table))
    }

    fn edge(&mut self, edge: usize) -> Option<&mut EdgeLook> {
        self.view.as_mut()?.picture.edges.iter_mut().find(|look| look.edge == edge)
    }

    fn light_edge(&mut self, edge: usize, role: Role, motion: Motion) {
        let cue = self.cue;
        if let Some(look) = self.edge(edge) {
            look.cue = cue;
            look.role = role;
            look.motion = motion;
        }
    }
}
