//! The transition tables of automata and PDAs.

use std::rc::Rc;

use diagram::{Role, em_width};
use formats::Drawing;
use theory::{Fa, State};
use wording::tr;

use crate::model::names::{name, set, symbol};
use crate::model::{Body, Cell, Context, Focus, Panel, Row, Table};

/// In the table of a PDA, the last column of a move's label.
const PUSH_COLUMN: usize = 3;

/// A move of a drawing.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct DrawnMove {
    pub from: usize,
    /// The symbol or the PDA's label, or `None` for ε.
    pub on: Option<usize>,
    pub to: usize,
}

pub(crate) struct Marks {
    pub is_start: bool,
    pub is_accepting: bool,
}

/// A state whose row of δ is lit.
#[derive(Clone, Copy)]
pub(crate) struct LitRow {
    pub state: usize,
    pub role: Role,
}

/// The column of δ that is lit.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LitColumn {
    None,
    Epsilon,
    Symbol(usize),
}

impl LitColumn {
    /// The column of a move on this symbol, or on ε if there is none.
    pub fn of(on: Option<usize>) -> Self {
        on.map_or(Self::Epsilon, Self::Symbol)
    }
}

/// A state with the textbook's marks: → for the start, ∗ for accepting.
pub(crate) fn marked(name: &str, Marks { is_start, is_accepting }: Marks) -> String {
    let arrow = if is_start { "→ " } else { "" };
    let star = if is_accepting { "∗ " } else { "" };
    format!("{arrow}{star}{name}")
}

/// Makes `widest` the wider of the two.
pub(crate) fn widen(widest: &mut String, text: &str) {
    if em_width(text) > em_width(widest) {
        *widest = text.into();
    }
}

/// For a table that does not point out the start.
pub(crate) fn marked_if_accepting(fa: &Fa, q: State) -> String {
    marked(&name(fa.name(q)), Marks { is_start: false, is_accepting: fa.is_accepting(q) })
}

pub(super) fn symbol_or_epsilon(cx: Context, drawing: &Drawing, on: Option<usize>) -> String {
    match on {
        Some(a) => symbol(&drawing.alphabet[a]),
        None => cx.epsilon().into(),
    }
}

/// The columns of δ: the symbols, then ε if any arrow has it.
pub(crate) fn columns(drawing: &Drawing) -> Vec<Option<usize>> {
    let mut columns: Vec<_> = (0..drawing.alphabet.len()).map(Some).collect();
    if drawing.arrows.iter().any(|arrow| arrow.symbols.contains(&None)) {
        columns.push(None);
    }
    columns
}

/// δ, with the rows of `lit` states lit, and their cells in `column` too.
pub(crate) fn transitions(
    cx: Context,
    drawing: &Rc<Drawing>,
    lit: Vec<LitRow>,
    column: LitColumn,
) -> Table {
    if drawing.stack.is_some() {
        stack_moves(cx, drawing, &[])
    } else {
        part_of(cx, drawing, drawing, lit, column)
    }
}

/// δ of `drawing` with the columns and the notation of `whole`, so that they do not change as the
/// automaton grows.
pub(crate) fn part_of(
    cx: Context,
    whole: &Drawing,
    drawing: &Rc<Drawing>,
    lit: Vec<LitRow>,
    column: LitColumn,
) -> Table {
    let columns = columns(whole);
    let mut head = vec![Cell::plain("δ")];
    for &on in &columns {
        let is_lit = column == LitColumn::of(on);
        head.push(Cell::lit(symbol_or_epsilon(cx, drawing, on), is_lit, Role::Follow));
    }
    let lit_column = head.iter().position(|cell| cell.role == Role::Follow).unwrap_or(0);
    let focus = lit.first().map(|first| Focus { row: first.state, column: lit_column });

    let is_deterministic = whole.is_deterministic();
    let drawing = drawing.clone();
    let table = Table::new(head, drawing.states.len(), move |q| {
        let role = lit.iter().find(|row| row.state == q).map_or(Role::Plain, |row| row.role);
        let state = &drawing.states[q];
        let marks = Marks { is_start: drawing.start == Some(q), is_accepting: state.accepting };
        let key = marked(&name(&state.name), marks);
        let mut cells = vec![Cell::new(key, role)];
        for &on in &columns {
            let mut targets = drawing.targets(q, on).map(|to| name(&drawing.states[to].name));
            let text = if is_deterministic {
                targets.next().unwrap_or("–".into())
            } else {
                set(targets)
            };
            let is_lit = role == Role::Here && column == LitColumn::of(on);
            cells.push(Cell::lit(text, is_lit, Role::Follow));
        }
        Row { cells, members: vec![q], ..Row::default() }
    });
    Table { focus, ..table }
}

/// A PDA's moves, one a row, with the `added` ones lit.
pub(crate) fn stack_moves(cx: Context, drawing: &Rc<Drawing>, added: &[DrawnMove]) -> Table {
    let mut moves = Vec::new();
    for arrow in &drawing.arrows {
        for &on in &arrow.symbols {
            let drawn = DrawnMove { from: arrow.from, on, to: arrow.to };
            moves.push((drawn, if added.contains(&drawn) { Role::New } else { Role::Plain }));
        }
    }
    let first_added = moves.iter().position(|(_, role)| role.is_lit());
    let focus = first_added.map(|row| Focus { row, column: PUSH_COLUMN });

    let head = [
        tr!(cx, "from"),
        tr!(cx, "heads what a PDA’s moves read" => "read"),
        tr!(cx, "pop"),
        tr!(cx, "push"),
        tr!(cx, "heads the states that arrows enter" => "to"),
    ];
    let drawing = drawing.clone();
    let table = Table::new(head.map(Cell::plain).into(), moves.len(), move |row| {
        let (DrawnMove { from, on, to }, role) = moves[row];
        let label = on.map(|a| drawing.stack_move(a)).unwrap_or_default();
        let state = |q: usize| Cell::new(name(&drawing.states[q].name), role);
        let string =
            |names: &[String]| Cell::new(cx.string(names.iter().map(String::as_str)), role);
        let cells = vec![
            state(from),
            string(label.read.as_slice()),
            string(&label.pop),
            string(&label.push),
            state(to),
        ];
        Row { cells, members: vec![from, to], ..Row::default() }
    });
    Table { focus, ..table }
}

pub(crate) fn panel(cx: Context, table: Table) -> Panel {
    Panel::new("delta", tr!(cx, "Transition table"), Body::Table(table))
}
