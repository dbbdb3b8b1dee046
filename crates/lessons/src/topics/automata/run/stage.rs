//! The panels of a run: the tape, the automaton, and the configurations so far.

use std::rc::Rc;

use diagram::{Cue, Motion, Role};
use theory::State;
use wording::tr;

use super::{Moment, Reached, Run, states_text};
use crate::model::names::indices;
use crate::model::{Body, Cell, CellCue, Focus, Panel, Row, Table};
use crate::panels::machine::Canvas;
use crate::panels::tape::tape;
use crate::topics::automata::spread::{Roles, Sequel, Spread, Turns};

/// Lighting a state takes a search of the picture, so only so many get the verdict's colour.
const MOST_JUDGED: usize = 200;
/// So many configurations tell well enough how wide the column of states must be.
const MEASURED: usize = 50;
/// Blue stays with where the run is, so the states that it leaves go with the arrows out of them.
const ROLES: Roles = Roles { left: Role::Follow, reached: Role::Here };

/// How much of a run one step covers.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pace {
    /// The ε-moves after a symbol have a step of their own.
    EpsilonApart,
    WholeSymbol,
}

impl Run {
    pub(super) fn tape_panel(&self, moment: Moment) -> Panel {
        let latest_symbol = if self.reached[moment.read].moved.is_empty() {
            Some(Role::Removed)
        } else if moment.is_verdict() {
            None
        } else {
            Some(Role::Follow)
        };
        tape(self.cx, self.fa.alphabet(), &self.word, moment.read, latest_symbol)
    }

    pub(super) fn picture(&self, moment: Moment, pace: Pace, key: &'static str) -> Panel {
        let closed = &self.reached[moment.read].closed;
        let mut canvas;
        if moment.is_verdict() && !closed.is_empty() {
            canvas = self.machine.whole().source();
            canvas.reach_all(closed, Role::Here, Motion::Still);
            self.light_verdict(&mut canvas, closed);
        } else {
            let roles = Roles { left: self.role_of_left(moment), ..ROLES };
            canvas = self.spread(moment).light(&self.machine, roles, self.turns(moment, pace));
        }
        canvas.panel(key, &self.title).explaining_marks(self.cx)
    }

    /// The role of the states where the run was before its latest symbol.
    pub(super) fn role_of_left(&self, moment: Moment) -> Role {
        if self.reached[moment.read].moved.is_empty() {
            Role::Removed
        } else if moment.is_verdict() {
            Role::Plain
        } else {
            ROLES.left
        }
    }

    fn spread(&self, moment: Moment) -> Spread<'_> {
        let moved = &self.reached[moment.read].moved;
        let spread = match moment.read.checked_sub(1) {
            Some(before) => {
                Spread::new(&self.fa, &self.reached[before].closed, Some(self.word[before]), moved)
            }
            None => Spread::new(&self.fa, &[], None, moved),
        };
        if moment.is_closed() { spread.closed() } else { spread }
    }

    fn is_epsilon_step(&self, moment: Moment) -> bool {
        moment.is_closed() && self.reached[moment.read].gains_by_epsilon()
    }

    fn turns(&self, moment: Moment, pace: Pace) -> Turns {
        let turns = self.spread(moment).turns(Sequel::Nothing);
        if self.is_epsilon_step(moment) && pace == Pace::EpsilonApart {
            // The symbol had the step before.
            return Turns { waves: Cue { start: 0, ..turns.waves }, ..Turns::default() };
        }
        turns
    }

    fn light_verdict(&self, canvas: &mut Canvas, last_states: &[State]) {
        for &q in last_states.iter().take(MOST_JUDGED) {
            let role = if !self.is_accepted {
                Role::Removed
            } else if self.fa.is_accepting(q) {
                Role::New
            } else {
                Role::Here
            };
            canvas.reach(q.index(), role, Motion::Still);
        }
    }

    pub(super) fn configurations_panel(&self, moment: Moment) -> Panel {
        let Self { cx, is_deterministic, .. } = *self;
        let states_heading = if is_deterministic { tr!(cx, "state") } else { tr!(cx, "states") };
        let head = ["", states_heading, tr!(cx, "still to read")].map(Cell::plain).into();

        let fa = self.fa.clone();
        let reached = self.reached.clone();
        let word = self.word.clone();
        let role = self.role(moment);
        let role_before = self.role_of_left(moment);
        let travel = self.turns(moment, Pace::EpsilonApart).travel();
        let cue = if self.is_epsilon_step(moment) { CellCue::Light } else { CellCue::Enter };
        let cue = (!moment.is_verdict() && travel.length > 0).then_some(cue(travel));
        let table = Table::new(head, moment.read + 1, move |read| {
            let is_current = read == moment.read;
            let Reached { moved, closed } = &reached[read];
            let states = if is_current && !moment.is_closed() { moved } else { closed };
            let text = states_text(&fa, states, is_deterministic);
            let states_cell = if is_current {
                Cell { text, role, cue }
            } else {
                Cell::lit(text, read + 1 == moment.read, role_before)
            };
            let cells = [
                Cell::plain(if read > 0 { "⊢" } else { "" }),
                states_cell,
                Cell::plain(cx.word(fa.alphabet(), &word[read..])),
            ];
            Row { members: indices(states), ..Row::of(cells) }
        });

        let sample = self.reached.iter().take(MEASURED);
        let texts = sample.map(|reached| states_text(&self.fa, &reached.closed, is_deterministic));
        let widest_states = texts.max_by_key(String::len).unwrap_or_default();
        let widest = Rc::new(vec!["⊢".into(), widest_states, String::new()]);
        let table =
            Table { keys: 2, focus: Some(Focus { row: moment.read, column: 1 }), widest, ..table };
        Panel::new("chain", tr!(cx, "Configurations"), Body::Table(table))
    }
}
