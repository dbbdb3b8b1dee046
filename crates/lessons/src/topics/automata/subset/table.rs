//! The subset table as it stands after a step.

use std::rc::Rc;

use diagram::Role;
use theory::subset;
use wording::tr;

use super::{Construction, Step};
use crate::model::names::{indices, symbol};
use crate::model::{Cell, CellCue, Focus, Row, Table};
use crate::panels::tables::{Marks, marked};
use crate::topics::automata::spread::Turns;

/// How much of the table there is after a step.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    pub rows: usize,
    pub filled_cells: usize,
}

impl Construction {
    pub(super) fn progress(&self, step: Step) -> Progress {
        match step {
            Step::ListSubsets | Step::Start => {
                let rows = if self.is_power_set() { self.table.rows() } else { 1 };
                Progress { rows, filled_cells: 0 }
            }
            Step::Fill(i) => {
                let cell = self.cells[i];
                Progress { rows: cell.rows_before.max(cell.to + 1), filled_cells: i + 1 }
            }
            Step::StrikeUnreachable | Step::Result => {
                Progress { rows: self.table.rows(), filled_cells: self.cells.len() }
            }
        }
    }

    fn current_cell(&self, step: Step) -> Option<subset::Cell> {
        match step {
            Step::Fill(i) => Some(self.cells[i]),
            _ => None,
        }
    }
}

pub(super) fn after(construction: &Rc<Construction>, step: Step, turns: Turns) -> Table {
    let alphabet = construction.nfa.alphabet();
    let current = construction.current_cell(step);

    let mut head = vec![Cell::plain("δ′")];
    if construction.has_short_names() {
        head.push(Cell::plain(tr!(construction.cx, "subset")));
    }
    let keys = head.len();
    for a in alphabet.symbols() {
        let is_read = current.is_some_and(|cell| cell.on == a);
        head.push(Cell::lit(symbol(alphabet.name(a)), is_read, Role::Follow));
    }

    let focus = match step {
        Step::Start => Some(Focus { row: construction.table.start(), column: 0 }),
        _ => current.map(|cell| Focus { row: cell.from, column: keys + cell.on.index() }),
    };
    let rows = construction.progress(step).rows;
    let construction = construction.clone();
    Table {
        keys,
        focus,
        ..Table::new(head, rows, move |row| table_row(&construction, step, turns, row))
    }
}

fn table_row(construction: &Construction, step: Step, turns: Turns, row: usize) -> Row {
    let Construction { nfa, table, .. } = construction;
    let current = construction.current_cell(step);
    let struck = matches!(step, Step::StrikeUnreachable | Step::Result) && !table.is_reachable(row);

    let mut cells = key_cells(construction, step, turns, row);
    let filled_cells = construction.progress(step).filled_cells;
    for a in nfa.alphabet().symbols() {
        let place = row * nfa.alphabet().len() + a.index();
        if place < filled_cells {
            let is_current = current.is_some() && place + 1 == filled_cells;
            let mut cell =
                Cell::lit(construction.label(table.target(row, a)), is_current, Role::New);
            cell.cue_if_new(CellCue::Gather(turns.gathering));
            cells.push(cell);
        } else {
            cells.push(Cell::default());
        }
    }
    Row { cells, members: indices(table.subset(row)), struck, replaced: None }
}

/// The cells that name a row.
fn key_cells(construction: &Construction, step: Step, turns: Turns, row: usize) -> Vec<Cell> {
    let table = &construction.table;
    let current = construction.current_cell(step);
    let is_start = row == table.start() && !matches!(step, Step::ListSubsets);
    let role = match (step, current) {
        (Step::Start, _) if is_start => Role::New,
        (Step::StrikeUnreachable, _) if !table.is_reachable(row) => Role::Removed,
        (_, Some(cell)) if cell.from == row => Role::Here,
        (_, Some(cell)) if cell.to == row => Role::New,
        _ => Role::Plain,
    };

    let marks = Marks { is_start, is_accepting: construction.accepts(row) };
    let label = marked(&construction.label(row), marks);
    let mut keys = vec![Cell::new(label, role)];
    if construction.has_short_names() {
        keys.push(Cell::new(construction.members(row), role));
    }

    let is_new = match current {
        Some(cell) => row >= cell.rows_before,
        None => !construction.is_power_set(),
    };
    let cue = if is_new { CellCue::Enter } else { CellCue::Light };
    for key in &mut keys {
        key.cue_if_new(cue(turns.gathering));
    }
    // The start has no cell of its own, so its members gather into the row.
    if is_new
        && matches!(step, Step::Start)
        && let Some(members) = keys.last_mut()
    {
        members.cue = Some(CellCue::Gather(turns.gathering));
    }
    keys
}
