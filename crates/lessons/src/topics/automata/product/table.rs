//! The product's transition table, as far as it is filled.

use std::rc::Rc;

use diagram::Role;
use theory::Fa;

use super::stage::Progress;
use super::target_role;
use crate::model::names::{name, symbol};
use crate::model::{Cell, Focus, Row, Table};
use crate::panels::tables::{Marks, marked};

pub(super) fn of(dfa: &Rc<Fa>, progress: Progress) -> Table {
    let mut head = vec![Cell::plain("δ")];
    for a in dfa.alphabet().symbols() {
        let is_read = progress.current.is_some_and(|cell| cell.on == a);
        head.push(Cell::lit(symbol(dfa.alphabet().name(a)), is_read, Role::Follow));
    }
    let focus = match progress.current {
        Some(cell) => Some(Focus { row: cell.from, column: cell.on.index() + 1 }),
        None => progress.lit.first().map(|first| Focus { row: first.state, column: 0 }),
    };
    let dfa = dfa.clone();
    Table { focus, ..Table::new(head, progress.rows, move |i| row(&dfa, &progress, i)) }
}

/// The widest texts of the full table.
pub(super) fn widest(dfa: &Rc<Fa>) -> Rc<Vec<String>> {
    let finished = Progress {
        rows: dfa.state_count(),
        filled_cells: usize::MAX,
        current: None,
        shows_accepting: true,
        lit: Vec::new(),
    };
    of(dfa, finished).measure()
}

fn row(dfa: &Fa, progress: &Progress, row: usize) -> Row {
    let Progress { filled_cells, current, shows_accepting, .. } = *progress;
    let q = dfa.state(row).unwrap_or(dfa.start());
    let is_accepting = shows_accepting && dfa.is_accepting(q);
    let label = marked(&name(dfa.name(q)), Marks { is_start: q == dfa.start(), is_accepting });
    let role = progress.lit.iter().find(|lit| lit.state == row).map_or(Role::Plain, |lit| lit.role);

    let mut cells = vec![Cell::new(label, role)];
    for a in dfa.alphabet().symbols() {
        let place = row * dfa.alphabet().len() + a.index();
        if place < filled_cells {
            let to = dfa.delta(q, Some(a)).next().unwrap_or(q);
            let is_current = current.is_some() && place + 1 == filled_cells;
            cells.push(Cell::lit(name(dfa.name(to)), is_current, target_role(to == q)));
        } else {
            cells.push(Cell::default());
        }
    }
    Row::of(cells)
}
