//! The DFA with the run lit on it, and the run as a table.

use diagram::{Motion, Role};
use wording::tr;

use super::{LoopingRun, Step};
use crate::model::names::{name, symbol};
use crate::model::{Body, Cell, Focus, Panel, Row, Table};
use crate::topics::pumping::split_word::PUMPED;

impl LoopingRun {
    pub(super) fn picture(&self, step: Step) -> Panel {
        let mut canvas = self.machine.whole().source();
        let mut light = |at: usize, role, is_moving: bool| {
            let motion = if is_moving { Motion::Travel } else { Motion::Still };
            canvas.arrow(self.states[at].index(), self.states[at + 1].index(), role, motion);
        };
        if let Step::Run(read) = step {
            for at in 0..read {
                light(at, Role::Here, at + 1 == read);
            }
        } else {
            // The loop comes last, to keep its colour where the rest of the run shares its arrows.
            for at in (self.cycle.end..self.word.len()).chain(0..self.cycle.end) {
                let role = self.part_role(at);
                let is_cut_out = role == PUMPED && step == Step::Pump && self.i == 0;
                if !is_cut_out {
                    light(at, role, role == PUMPED);
                }
            }
        }
        let q = self.states[self.position(step)];
        canvas.state(q.index(), self.state_role(step), Motion::Travel);
        canvas.panel("source", self.title)
    }

    pub(super) fn table_panel(&self, step: Step) -> Panel {
        let table = Table { widest: self.table(Step::Split).measure(), ..self.table(step) };
        Panel::new("chain", tr!(self.cx, "The run"), Body::Table(table))
    }

    fn table(&self, step: Step) -> Table {
        let cx = self.cx;
        let position = self.position(step);
        let is_split = !matches!(step, Step::Run(_));
        let last_row = if is_split { self.word.len() } else { position };

        let mut rows = Vec::new();
        for read in 0..=last_row {
            let symbol = read.checked_sub(1).map_or(Cell::default(), |at| {
                let shown = symbol(self.dfa.alphabet().name(self.word[at]));
                if is_split {
                    Cell::new(shown, self.part_role(at))
                } else {
                    Cell::lit(shown, read == position, Role::Here)
                }
            });
            let is_lit = read == position || (self.is_closed(step) && read == self.cycle.begin);
            let state = name(self.dfa.name(self.states[read]));
            rows.push(Row::of([symbol, Cell::lit(state, is_lit, self.state_role(step))]));
        }

        let head = [tr!(cx, "the symbol that was read" => "read"), tr!(cx, "state")];
        Table { focus: Some(Focus { row: position, column: 1 }), ..Table::of(&head, rows) }
    }
}
