//! Any picture as a table, for those who cannot see it or would rather read it.

use diagram::{ArrowShape, Picture, StateShape};
use wording::tr;

use crate::model::{Cell, Context, Row, Table};

/// An automaton has a row for each arrow, and a tree one for each node. What is lit in the picture
/// is lit here.
pub fn table(cx: Context, picture: &Picture) -> Table {
    let mut states = picture.states();
    states.retain(|state| !state.look.motion.is_gone());
    let mut arrows = picture.arrows();
    arrows.retain(|arrow| !arrow.look.motion.is_gone());

    let is_tree = states.iter().any(|state| state.bare);
    if is_tree { tree_table(cx, &states, &arrows) } else { automaton_table(cx, &states, &arrows) }
}

fn tree_table(cx: Context, nodes: &[StateShape], lines: &[ArrowShape]) -> Table {
    let mut rows = Vec::new();
    for node in nodes {
        let mut children = Vec::new();
        for line in lines.iter().filter(|line| leaves(line, node)) {
            let child = target(line, nodes).text;
            if line.look.label.is_empty() {
                children.push(child);
            } else {
                children.push(format!("{}: {child}", line.look.label));
            }
        }
        rows.push(Row::of([cell(node), Cell::plain(children.join(",  "))]));
    }
    Table::of(&[tr!(cx, "node"), tr!(cx, "children")], rows)
}

fn automaton_table(cx: Context, states: &[StateShape], arrows: &[ArrowShape]) -> Table {
    let mut rows = Vec::new();
    for state in states {
        let kind = Cell::plain(kind(cx, state, arrows));
        let row = |label, to| Row::of([cell(state), kind.clone(), label, to]);
        let rows_before = rows.len();
        for arrow in arrows.iter().filter(|arrow| leaves(arrow, state)) {
            let between_lines = if arrow.look.is_wrapped { " " } else { ";  " };
            let on_one_line = arrow.look.label.replace(",\n", ", ").replace('\n', between_lines);
            rows.push(row(Cell::new(on_one_line, arrow.look.role), target(arrow, states)));
        }
        if rows.len() == rows_before {
            rows.push(row(Cell::plain("–"), Cell::plain("–")));
        }
    }
    let on = tr!(cx, "heads the symbols that arrows read" => "on");
    Table::of(&[tr!(cx, "state"), tr!(cx, "kind"), on, tr!(cx, "goes to")], rows)
}

/// "start, accepting"
fn kind(cx: Context, state: &StateShape, arrows: &[ArrowShape]) -> String {
    let mut kinds = Vec::new();
    if arrows.iter().any(|arrow| arrow.from.is_none() && arrow.to == state.look.name) {
        kinds.push(tr!(cx, "kind of state" => "start"));
    }
    if state.look.double {
        kinds.push(tr!(cx, "accepting"));
    }
    if state.look.marks.left.is_some() {
        kinds.push(tr!(cx, "○ from"));
    }
    if state.look.marks.reached.is_some() {
        kinds.push(tr!(cx, "● reached"));
    }
    kinds.join(", ")
}

fn leaves(arrow: &ArrowShape, state: &StateShape) -> bool {
    arrow.from.as_ref() == Some(&state.look.name)
}

/// The cell for the state that an arrow enters, which is empty if that state is not shown.
fn target(arrow: &ArrowShape, states: &[StateShape]) -> Cell {
    states.iter().find(|state| state.look.name == arrow.to).map(cell).unwrap_or_default()
}

fn cell(state: &StateShape) -> Cell {
    Cell::new(&state.look.label, state.look.role)
}
