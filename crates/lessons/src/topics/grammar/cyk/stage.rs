//! The panels of CYK: the grammar, the word, the triangle of cells, and the splits of one cell.

use std::rc::Rc;

use diagram::Role;
use theory::{Rule, Symbol};
use wording::tr;

use super::splits::{LEFT, RIGHT, Split};
use super::{Cyk, Step, Substring};
use crate::model::names::{superscript, symbol};
use crate::model::{Body, Cell, Column, Context, Focus, Panel, Row, Table};
use crate::panels::{rules, tables};

/// The splits of so many of the last cells are measured for the widths of their columns. That is
/// every cell for a word of 10 symbols.
const MEASURED_CELLS: usize = 55;
/// In the table of splits, the column of the variables that each gives.
const GIVES_COLUMN: usize = 4;

pub(super) struct Stage {
    cyk: Rc<Cyk>,
    widest_cells: Rc<Vec<String>>,
    widest_splits: Rc<Vec<String>>,
}

impl Stage {
    pub fn new(cyk: &Rc<Cyk>) -> Self {
        let mut widest_cells = vec![String::new(); cyk.word.len() + 1];
        let mut widest_splits = vec![String::new(); GIVES_COLUMN + 1];
        tables::widen(&mut widest_cells[0], &cyk.word.len().to_string());
        for (i, part) in cyk.parts().into_iter().rev().enumerate() {
            // A cell's mark is at most the length of the word less one.
            let longest_mark = cyk.word.len() - 1;
            let set = cyk.in_table(cyk.variables(part));
            let text = if part == cyk.whole_word() { set } else { cyk.marked(&set, longest_mark) };
            tables::widen(&mut widest_cells[part.start + 1], &text);

            if i < MEASURED_CELLS {
                for split in cyk.splits_so_far(Step { part, only_split: None }) {
                    let cells = cyk.split_row(&split, false).cells;
                    for (widest, cell) in widest_splits.iter_mut().zip(cells) {
                        tables::widen(widest, &cell.text);
                    }
                }
            }
        }
        Self {
            cyk: cyk.clone(),
            widest_cells: Rc::new(widest_cells),
            widest_splits: Rc::new(widest_splits),
        }
    }

    /// `current` is `None` once the triangle is full.
    pub fn columns(&self, current: Option<Step>) -> Vec<Column> {
        let cyk = &self.cyk;
        let mut lit = current.map(|step| cyk.splits_tried(step)).unwrap_or_default();
        if current.is_some_and(|step| step.only_split.is_none()) {
            lit.retain(Split::fits);
        }
        let role = |rule: &Rule| {
            let is_used = lit.iter().any(|split| split.rules.contains(&rule));
            if is_used { Role::New } else { Role::Plain }
        };
        let work =
            [cyk.tape(current, &lit), self.triangle(current, &lit), self.splits(current, &lit)];
        vec![Column::of([rules::panel(cyk.cx, &cyk.grammar, &role)]), Column::of(work)]
    }

    fn triangle(&self, current: Option<Step>, lit: &[Split]) -> Panel {
        let Cyk { cx, ref grammar, ref word, .. } = *self.cyk;
        let length =
            if cx.narrow { tr!(cx, "short for length" => "len") } else { tr!(cx, "length") };
        let mut head = vec![Cell::plain(length)];
        for (i, &a) in word.iter().enumerate() {
            head.push(Cell::plain(format!(
                "{}:{}{}",
                i + 1,
                self.cyk.gap(),
                symbol(grammar.alphabet().name(a))
            )));
        }

        let mut rows = Vec::new();
        for length in 1..=word.len() {
            let mut cells = vec![Cell::plain(length.to_string())];
            for start in 0..word.len() {
                cells.push(self.cyk.cell(Substring { length, start }, current, lit));
            }
            rows.push(Row::of(cells));
        }

        let part = current.map_or(self.cyk.whole_word(), |step| step.part);
        let focus = part.length.checked_sub(1).map(|row| Focus { row, column: part.start + 1 });
        let table =
            Table { head, widest: self.widest_cells.clone(), focus, ..Table::of(&[], rows) };
        let title = tr!(cx, "Variables that derive each part of the word");
        Panel::new("cyk", title, Body::Table(table))
    }

    /// The verdict keeps the splits of the last cell.
    fn splits(&self, current: Option<Step>, lit: &[Split]) -> Panel {
        let cyk = &self.cyk;
        let cx = cyk.cx;
        let step = current.unwrap_or(Step { part: cyk.whole_word(), only_split: None });
        let splits = if cyk.word.is_empty() { Vec::new() } else { cyk.splits_so_far(step) };
        let is_lit = |split: &Split| lit.iter().any(|other| other.halves == split.halves);

        let head = splits_head(cx);
        let rows = splits.iter().map(|split| cyk.split_row(split, is_lit(split))).collect();
        let focus = splits.iter().position(is_lit).map(|row| Focus { row, column: GIVES_COLUMN });
        let table = Table { widest: self.widest_splits.clone(), focus, ..Table::of(&head, rows) };
        Panel::new("splits", tr!(cx, "The splits of this cell"), Body::Table(table))
    }
}

fn splits_head(cx: Context) -> [&'static str; GIVES_COLUMN + 1] {
    let split = tr!(cx, "noun" => "split");
    let gives = tr!(cx, "heads the variables that a split gives" => "gives");
    if cx.narrow {
        let left = tr!(cx, "short for left half" => "left");
        let right = tr!(cx, "short for right half" => "right");
        return [split, left, right, tr!(cx, "short for rules that fit" => "rules"), gives];
    }
    [split, tr!(cx, "left half"), tr!(cx, "right half"), tr!(cx, "rules that fit"), gives]
}

impl Cyk {
    /// A space that a phone has no room for.
    fn gap(&self) -> &'static str {
        if self.cx.narrow { "" } else { " " }
    }

    /// On a phone a set goes without its braces and spaces.
    fn in_table(&self, set: String) -> String {
        match set.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            Some(members) if self.cx.narrow => members.replace(", ", ","),
            _ => set,
        }
    }

    /// A cell with the number of the split that it is a half of, which on a phone is raised.
    fn marked(&self, set: &str, split: usize) -> String {
        if self.cx.narrow {
            format!("{set}{}", superscript(split))
        } else {
            format!("{set} ({split})")
        }
    }

    /// It shows the halves of a split if just one is lit, and else the whole part.
    fn tape(&self, current: Option<Step>, lit: &[Split]) -> Panel {
        let role = |i: usize| match (current, lit) {
            (None, _) => self.verdict_role(),
            (Some(Step { part, .. }), _) if !(part.start..part.end()).contains(&i) => Role::Plain,
            (_, [Split { halves: Some((left, _)), .. }]) if i < left.end() => LEFT,
            (_, [Split { halves: Some(_), .. }]) => RIGHT,
            _ => Role::New,
        };
        let cell =
            |(i, &a): (usize, &Symbol)| Cell::new(symbol(self.grammar.alphabet().name(a)), role(i));
        let cells = self.word.iter().enumerate().map(cell).collect();
        let body = Body::Tape { cells, head: None, parts: Vec::new() };
        Panel::new("tape", tr!(self.cx, "The word"), body)
    }

    fn cell(&self, part: Substring, current: Option<Step>, lit: &[Split]) -> Cell {
        if part.end() > self.word.len() || current.is_some_and(|step| part > step.part) {
            return Cell::default();
        }
        let variables = self.in_table(self.variables(part));
        let Some(step) = current else {
            return Cell::lit(variables, part == self.whole_word(), self.verdict_role());
        };
        if part == step.part {
            return Cell::new(self.in_table(self.variables_so_far(step)), Role::New);
        }
        for split in lit {
            let Some((left, right)) = split.halves else { continue };
            if part == left || part == right {
                let role = if part == left { LEFT } else { RIGHT };
                return Cell::new(self.marked(&variables, left.length), role);
            }
        }
        Cell::plain(variables)
    }

    fn split_row(&self, split: &Split, is_lit: bool) -> Row {
        let unlit = if split.fits() { Role::Plain } else { Role::Muted };
        let cell = |text: String, role| Cell::new(text, if is_lit { role } else { unlit });
        let set = |set: String, role| cell(self.in_table(set), role);
        let gap = self.gap();
        let mut cells = match split.halves {
            Some((left, right)) => vec![
                cell(
                    format!("{} {}{gap}·{gap}{}", split.mark(), self.text(left), self.text(right)),
                    Role::Plain,
                ),
                set(self.variables(left), LEFT),
                set(self.variables(right), RIGHT),
            ],
            None => vec![Cell::plain(self.text(split.part)), Cell::default(), Cell::default()],
        };
        let rules = if split.fits() { self.rules_of(split) } else { "–".into() };
        let rules = if self.cx.narrow { rules.replace(" → ", "→") } else { rules };
        cells.extend([cell(rules, Role::New), set(self.given_by(split), Role::New)]);
        Row::of(cells)
    }
}
