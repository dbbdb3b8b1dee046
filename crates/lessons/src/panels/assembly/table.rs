//! The transition table of an automaton under construction.

use std::rc::Rc;

use diagram::Role;
use formats::{Drawing, DrawnState};

use super::{Assembly, MOST_LIT, Snapshot};
use crate::model::names::name;
use crate::model::{Focus, Panel, Table};
use crate::panels::tables::{self, DrawnMove, LitColumn, LitRow, Marks};

impl Assembly {
    /// δ as it stands, with what this step touched lit in the same colours as in the picture.
    pub fn table(&self, step: usize) -> Panel {
        let now = self.snapshot(step);
        let shown: Vec<_> = (0..now.is_shown.len()).filter(|&q| now.is_shown[q]).collect();
        let drawing = Rc::new(self.drawing_so_far(&now, &shown));

        let mut lit_rows = Vec::new();
        let mut added = Vec::new();
        if let Some(stage) = self.lit_stage(step) {
            for LitRow { state, role } in stage.lit_states() {
                lit_rows.push(LitRow { state: row_of(&shown, state), role });
            }
            for &DrawnMove { from, on, to } in stage.added.iter().take(MOST_LIT) {
                added.push(DrawnMove { from: row_of(&shown, from), on, to: row_of(&shown, to) });
            }
        }

        let table = if self.is_pda() {
            self.pda_table(&drawing, lit_rows, &added)
        } else {
            self.automaton_table(&drawing, lit_rows, added)
        };
        tables::panel(self.cx, Table { widest: self.widest(), ..table })
    }

    /// The widest texts of a table with every move, and with every mark that a state ever has.
    fn widest(&self) -> Rc<Vec<String>> {
        let whole = &self.machine.drawing;
        let table = tables::transitions(self.cx, whole, Vec::new(), LitColumn::None);
        let mut widest = Vec::clone(&table.measure());
        if !self.is_pda() {
            let mut accepts = vec![false; whole.states.len()];
            for &q in self.stages.iter().flat_map(|stage| &stage.flipped) {
                accepts[q] = true;
            }
            for (q, state) in whole.states.iter().enumerate().take(MOST_LIT) {
                let marks = Marks { is_start: self.starts.contains(&q), is_accepting: accepts[q] };
                tables::widen(&mut widest[0], &tables::marked(&name(&state.name), marks));
            }
        }
        Rc::new(widest)
    }

    /// In the row of a new move, its two states have the roles that the picture gives them.
    fn pda_table(&self, drawing: &Rc<Drawing>, lit: Vec<LitRow>, added: &[DrawnMove]) -> Table {
        tables::stack_moves(self.cx, drawing, added).edited(move |_, row| {
            if let ([from, .., to], &[source, target]) = (&mut row.cells[..], &row.members[..])
                && from.role.is_lit()
            {
                let role = |q| lit.iter().find(|lit| lit.state == q).map(|lit| lit.role);
                from.role = role(source).unwrap_or_default();
                to.role = role(target).unwrap_or_default();
            }
        })
    }

    /// Just the `shown` states, numbered afresh.
    fn drawing_so_far(&self, now: &Snapshot, shown: &[usize]) -> Drawing {
        let whole = &self.machine.drawing;
        let state =
            |&q: &usize| DrawnState { accepting: now.is_accepting[q], ..whole.states[q].clone() };
        let mut drawing = Drawing {
            states: shown.iter().map(state).collect(),
            start: Some(row_of(shown, now.start)),
            alphabet: whole.alphabet.clone(),
            stack: whole.stack.clone(),
            ..Drawing::default()
        };
        let renumbered = |m: &DrawnMove| (row_of(shown, m.from), row_of(shown, m.to), m.on);
        drawing.set_moves(now.moves.iter().map(renumbered).collect());
        drawing
    }

    fn automaton_table(
        &self,
        drawing: &Rc<Drawing>,
        lit_rows: Vec<LitRow>,
        added: Vec<DrawnMove>,
    ) -> Table {
        let whole = &self.machine.drawing;
        let mut table = tables::part_of(self.cx, whole, drawing, lit_rows, common_column(&added));
        for cell in &mut table.head {
            if cell.role.is_lit() {
                cell.role = Role::New;
            }
        }

        let columns = tables::columns(whole);
        if let Some(first) = added.first()
            && let Some(place) = columns.iter().position(|&on| on == first.on)
        {
            table.focus = Some(Focus { row: first.from, column: place + 1 });
        }
        table.edited(move |q, row| {
            for (cell, &column) in row.cells[1..].iter_mut().zip(&columns) {
                let is_new = added.iter().any(|m| m.from == q && m.on == column);
                cell.role = if is_new { Role::New } else { Role::Plain };
            }
        })
    }
}

/// The place of `q` among the states that are shown, which are in order.
fn row_of(shown: &[usize], q: usize) -> usize {
    shown.partition_point(|&other| other < q)
}

/// The column of the symbol, or of ε, that all of these moves read.
fn common_column(moves: &[DrawnMove]) -> LitColumn {
    match moves.first() {
        Some(first) if moves.iter().all(|m| m.on == first.on) => LitColumn::of(first.on),
        _ => LitColumn::None,
    }
}
