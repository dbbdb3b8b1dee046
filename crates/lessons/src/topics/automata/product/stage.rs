//! The panels of the product construction: A above B, and the growing product above its table.

use diagram::{Motion, Node, Role};
use formats::Drawing;
use theory::product::Pair;
use theory::{Fa, State, subset};
use wording::tr;

use super::{Product, Step, table};
use crate::model::names::name;
use crate::model::options::ProductPairs;
use crate::model::{Body, Column, Panel, Table};
use crate::panels::machine::{Canvas, Machine};
use crate::panels::tables::LitRow;
use crate::topics::automata::operands::Operands;

/// If neither operand has more states than this, the pairs stand in a grid.
const LONGEST_GRID_SIDE: usize = 6;
/// The pixels between the grid's columns, and from one row to the next, leave room for labels.
const COLUMN_GAP: i32 = 130;
const ROW_PITCH: i32 = 145;

/// In a grid, A's states are the rows and B's the columns, unless the other way round is flatter.
pub(super) fn drawing(dfa: &Fa, Operands { a, b }: &Operands, pairs: &[Pair]) -> Drawing {
    let mut drawing = Drawing::from(dfa);
    if a.state_count().max(b.state_count()) > LONGEST_GRID_SIDE {
        return drawing;
    }
    let half_widths = drawing.states.iter().map(|q| Node::new(&name(&q.name)).half_width as i32);
    let column_pitch = 2 * half_widths.max().unwrap_or(0) + COLUMN_GAP;
    for (i, state) in drawing.states.iter_mut().enumerate() {
        let (p, q) = pairs[i];
        let (row, column) = if b.state_count() >= a.state_count() { (p, q) } else { (q, p) };
        let x = column.index() as i32 * column_pitch;
        let y = row.index() as i32 * ROW_PITCH;
        state.position = Some((x, y));
    }
    drawing
}

/// How much of the product there is after a step.
pub(super) struct Progress {
    pub rows: usize,
    pub filled_cells: usize,
    pub current: Option<subset::Cell>,
    pub shows_accepting: bool,
    /// The pairs that are lit, in the picture and in the table alike.
    pub lit: Vec<LitRow>,
}

impl Product {
    pub(super) fn columns(&self, step: Step, filled_cells: usize) -> Vec<Column> {
        let cx = self.cx;
        let rows = match step {
            Step::Start if self.wanted == ProductPairs::Reachable => 1,
            Step::Fill(cell) => cell.rows_before.max(cell.to + 1),
            _ => self.pairs.len(),
        };
        let current = if let Step::Fill(cell) = step { Some(cell) } else { None };
        let shows_accepting = matches!(step, Step::MarkAccepting | Step::Result);
        let progress =
            Progress { rows, filled_cells, current, shows_accepting, lit: self.lit_pairs(step) };

        let a = self.operand_canvas(&self.shown.a, step, |(p, _)| p);
        let b = self.operand_canvas(&self.shown.b, step, |(_, q)| q);
        let product = self.product_canvas(&progress).panel("result", tr!(cx, "Product"));
        let table = Table { widest: self.widest.clone(), ..table::of(&self.dfa, progress) };
        let table = Panel::new("pairs", tr!(cx, "Pairs"), Body::Table(table));
        vec![
            Column::of([a.panel("source", "A"), b.panel("other", "B")]),
            Column::of([product, table]),
        ]
    }

    fn lit_pairs(&self, step: Step) -> Vec<LitRow> {
        let here = |state| LitRow { state, role: Role::Here };
        let lit = |q: State, role| LitRow { state: q.index(), role };
        match step {
            Step::Start => vec![here(self.start_row())],
            Step::Fill(cell) if cell.to == cell.from => vec![here(cell.from)],
            Step::Fill(cell) => vec![here(cell.from), LitRow { state: cell.to, role: Role::New }],
            Step::MarkAccepting => self.dfa.accepting().map(|q| lit(q, Role::New)).collect(),
            Step::Result => self.unreachable.iter().map(|&q| lit(q, Role::Removed)).collect(),
        }
    }

    fn product_canvas(&self, progress: &Progress) -> Canvas<'_> {
        let Progress { rows, filled_cells, current, shows_accepting, .. } = *progress;
        let symbols = self.dfa.alphabet().len();
        let is_filled =
            |from, on: Option<usize>, _| on.is_some_and(|a| from * symbols + a < filled_cells);
        let mut canvas = self.machine.part(&|row| row < rows, &is_filled);
        for row in 0..rows {
            if let Some(look) = canvas.node(row) {
                look.double &= shows_accepting;
                look.dashed = symbols > 0 && row * symbols >= filled_cells;
            }
        }

        if let Some(cell) = current {
            canvas.arrow(cell.from, cell.to, Role::Follow, Motion::Enter);
        }
        // The first is lit last, so that a table that stands in for the picture keeps it in view.
        for &LitRow { state, role } in progress.lit.iter().rev() {
            let motion = match current {
                Some(cell) if state >= cell.rows_before => Motion::Enter,
                Some(cell) if state != cell.from => Motion::Travel,
                _ => Motion::Still,
            };
            canvas.state(state, role, motion);
        }
        canvas
    }

    /// `half` gives this operand's half of a pair.
    fn operand_canvas<'a>(
        &self,
        machine: &'a Machine,
        step: Step,
        half: fn(Pair) -> State,
    ) -> Canvas<'a> {
        let state = |row: usize| half(self.pairs[row]).index();
        let mut canvas = machine.whole();
        match step {
            Step::Start => canvas.state(state(self.start_row()), Role::Here, Motion::Still),
            Step::Fill(cell) => {
                let (from, to) = (state(cell.from), state(cell.to));
                if to != from {
                    canvas.state(to, Role::New, Motion::Travel);
                }
                canvas.state(from, Role::Here, Motion::Still);
                canvas.arrow(from, to, Role::Follow, Motion::Travel);
            }
            Step::MarkAccepting | Step::Result => {}
        }
        canvas
    }
}
