//! ε-removal: the same states, with δ′(q, a) = δ̂(q, a).
//!
//! Each state takes one step to decide whether it accepts, and then one for each symbol.

use std::rc::Rc;

use diagram::{Motion, Role};
use formats::{Document, Drawing};
use theory::closure::{closure, remove_epsilon};
use theory::{Fa, State, Symbol};
use wording::{say, tr, tr_format};

use super::closure::lookup_panel;
use super::reach::{self, Moves};
use crate::model::names::{lit_state, lit_symbol, name, state_set};
use crate::model::rich::{formula, lit, math};
use crate::model::{Body, Column, Context, Explanation, Panel, Question, Rich, Row, Table};
use crate::objects::describe;
use crate::panels::machine::{Machine, placed_like};
use crate::panels::tables::{self, LitColumn, LitRow};
use crate::topics::common::{Frame, MOST_STEPS, Refusal, Script, Setup, same_language};

pub(crate) fn lesson(setup: Setup, fa: &Rc<Fa>) -> Result<Script, Refusal> {
    let cx = setup.cx.apart_from(fa, &[]);
    let result = remove_epsilon(fa)?;
    if fa.state_count() * steps_per_state(fa) > MOST_STEPS {
        return Ok(Script::only_result(cx, result));
    }

    let mut phases = Vec::new();
    for q in fa.states() {
        phases.extend(vec![name(fa.name(q)); steps_per_state(fa)]);
    }
    phases.push(tr!(cx, "Result").into());

    let drawing = placed_like(&result, &setup.drawing());
    let document = Document::from(drawing.clone());
    let before = Machine::source(cx, &setup.drawing());
    let after = Machine::growing(cx, Rc::new(drawing), cx.room(620.0, 340.0), Some(&before));
    let ending = same_language(cx, &document);
    let removal = Removal { cx, fa: fa.clone(), result, before, after, ending };
    Ok(Script::new(phases, move |step| removal.frame(step)).giving(document))
}

fn steps_per_state(fa: &Fa) -> usize {
    1 + fa.alphabet().len()
}

struct Removal {
    cx: Context,
    fa: Rc<Fa>,
    result: Fa,
    before: Machine,
    after: Machine,
    ending: Explanation,
}

/// The cell of the new table that a step fills.
struct CurrentCell {
    q: State,
    /// `None` for the step that decides whether `q` accepts.
    on: Option<Symbol>,
    closure: Vec<State>,
    /// δ′(q, a)
    targets: Vec<State>,
}

impl Removal {
    fn frame(&self, step: usize) -> Frame {
        let current = self.cell_at(step);
        let current = current.as_ref();

        let columns = vec![
            Column::of([self.before_panel(current), self.closures_panel(current)]),
            Column::of([self.after_panel(step, current), self.table_panel(step, current)]),
        ];

        let Some(cell) = current else { return Frame::new(self.ending.clone(), columns) };
        match cell.on {
            None => Frame::new(self.explain_acceptance(cell), columns),
            Some(a) => {
                Frame::new(self.explain_move(cell, a), columns).asking(Some(self.question(cell, a)))
            }
        }
    }

    /// `None` at the last step.
    fn cell_at(&self, step: usize) -> Option<CurrentCell> {
        let fa = &self.fa;
        let q = fa.state(step / steps_per_state(fa))?;
        let column = (step % steps_per_state(fa)).checked_sub(1);
        let on = column.and_then(|column| fa.alphabet().symbols().nth(column));
        let targets = self.result.delta(q, on).collect();
        Some(CurrentCell { q, on, closure: closure(fa, &[q], |_| {}), targets })
    }

    /// The states that this step has not come to, which accept just as they used to.
    fn waiting_states(&self, step: usize) -> impl Iterator<Item = State> {
        self.fa.states().skip(step / steps_per_state(&self.fa) + 1)
    }

    fn explain_acceptance(&self, cell: &CurrentCell) -> Explanation {
        let cx = self.cx;
        let state = lit_state(&self.fa, cell.q, Role::Here);
        let closure = lit(Role::Here, state_set(&self.fa, &cell.closure));
        let accepts = self.result.is_accepting(cell.q);
        let is_alone = cell.closure.len() == 1;

        let sentence = match (is_alone, accepts) {
            (true, true) => {
                say!(cx, "No {epsilon}-arrow leads out of {state}, so it accepts as before.", state)
            }
            (true, false) => say!(
                cx,
                "No {epsilon}-arrow leads out of {state}, so it still does not accept.",
                state
            ),
            (false, true) => say!(
                cx,
                "Without reading, {state} can be anywhere in {closure}. An accepting state is \
                 among them, so {state} accepts.",
                state,
                closure
            ),
            (false, false) => say!(
                cx,
                "Without reading, {state} can be anywhere in {closure}. None of them accepts, so \
                 {state} does not either.",
                state,
                closure
            ),
        };
        let meets_f = math(if accepts { " ∩ F ≠ ∅" } else { " ∩ F = ∅" });
        Explanation { sentence, formula: cx.closure(state) + meets_f }
    }

    fn explain_move(&self, cell: &CurrentCell, a: Symbol) -> Explanation {
        let Self { cx, ref fa, .. } = *self;
        let state = lit_state(fa, cell.q, Role::Here);
        let symbol = lit_symbol(fa, a, Role::Follow);
        let sentence = if cell.targets.is_empty() {
            say!(
                cx,
                "No state in the closure of {state} has an arrow on {symbol}, so {state} gets \
                 none.",
                state,
                symbol
            )
        } else {
            say!(
                cx,
                "From {state}, {epsilon}-arrows, then {symbol}, then {epsilon}-arrows again reach \
                 {targets}, so {state} now goes there directly on {symbol}.",
                state,
                symbol,
                targets = cx.state_list(fa, &cell.targets, Role::New)
            )
        };

        let moved = formula!(
            "δ({closure}, {symbol})",
            closure = math(state_set(fa, &cell.closure)),
            symbol = lit_symbol(fa, a, Role::Plain)
        );
        let sides = vec![
            formula!("δ′({state}, {symbol})", state, symbol),
            cx.closure(moved),
            lit(Role::New, state_set(fa, &cell.targets)),
        ];
        Explanation { sentence, formula: Rich::equation(sides) }
    }

    fn question(&self, cell: &CurrentCell, a: Symbol) -> Question {
        let Self { cx, ref fa, .. } = *self;
        let prompt = say!(
            cx,
            "Where can {state} get by {epsilon}-arrows, one {symbol}, and more {epsilon}-arrows?",
            state = lit_state(fa, cell.q, Role::Here),
            symbol = lit_symbol(fa, a, Role::Follow)
        );
        reach::question(cx, prompt, fa, &cell.closure, Moves::SymbolThenEpsilon(a))
    }

    fn before_panel(&self, current: Option<&CurrentCell>) -> Panel {
        let fa = &self.fa;
        let mut canvas = self.before.whole().source();
        if let Some(CurrentCell { on, closure, targets, .. }) = current {
            canvas.moves(fa, targets, None, Role::New, Motion::Travel);
            canvas.moves(fa, closure, None, Role::Here, Motion::Travel);
            if on.is_some() {
                canvas.moves(fa, closure, *on, Role::Follow, Motion::Travel);
                canvas.leave_all(closure, Role::Here);
                canvas.reach_all(targets, Role::New, Motion::Travel);
            } else {
                canvas.states(closure, Role::Here, Motion::Still);
            }
        }
        canvas.panel("source", &describe::fa_kind(self.cx, fa))
    }

    /// The closure in use is where we are, as in the picture above it.
    fn closures_panel(&self, current: Option<&CurrentCell>) -> Panel {
        let used = current.map_or(Vec::new(), |cell| vec![cell.q]);
        let mut panel = lookup_panel(self.cx, &self.fa, used);
        if let Body::Table(table) = &mut panel.body {
            *table = table.clone().edited(|_, row| {
                for cell in row.cells.iter_mut().filter(|cell| cell.role.is_lit()) {
                    cell.role = Role::Here;
                }
            });
        }
        panel
    }

    fn after_panel(&self, step: usize, current: Option<&CurrentCell>) -> Panel {
        let is_filled = |from: usize, on: Option<usize>, _| {
            from * steps_per_state(&self.fa) + on.map_or(0, |a| a + 1) <= step
        };
        let mut canvas = self.after.part(&|_| true, &is_filled);
        for q in self.waiting_states(step) {
            if let Some(look) = canvas.node(q.index()) {
                look.double = self.fa.is_accepting(q);
                look.dashed = true;
            }
        }
        if let Some(CurrentCell { q, targets, .. }) = current {
            for to in targets {
                canvas.arrow(q.index(), to.index(), Role::New, Motion::Enter);
            }
            canvas.states(targets, Role::New, Motion::Still);
            canvas.state(q.index(), Role::Here, Motion::Still);
        }
        canvas.panel("result", &tr_format!(self.cx, "Without {epsilon}"))
    }

    fn table_panel(&self, step: usize, current: Option<&CurrentCell>) -> Panel {
        let mut drawing = Drawing::clone(&self.after.drawing);
        for q in self.waiting_states(step) {
            drawing.states[q.index()].accepting = self.fa.is_accepting(q);
        }
        let mut lit_rows = Vec::new();
        let mut column = LitColumn::None;
        if let Some(cell) = current {
            lit_rows.push(LitRow { state: cell.q.index(), role: Role::Here });
            column = cell.on.map_or(LitColumn::None, |a| LitColumn::Symbol(a.index()));
        }
        let whole = tables::transitions(self.cx, &Rc::new(drawing), lit_rows, column);

        let steps_per_state = steps_per_state(&self.fa);
        let clear_unfilled = move |q: usize, row: &mut Row| {
            for (column, cell) in row.cells.iter_mut().enumerate().skip(1) {
                if q * steps_per_state + column > step {
                    cell.text.clear();
                }
            }
        };
        let widest = tables::transitions(self.cx, &self.after.drawing, Vec::new(), LitColumn::None)
            .measure();
        let mut table = Table { widest, ..whole.being_filled().edited(clear_unfilled) };
        table.head[0].text += "′";
        tables::panel(self.cx, table)
    }
}
