//! The first steps of minimisation: what equivalent means, and which states are unreachable.

use std::rc::Rc;

use diagram::{Motion, Role};
use theory::State;
use wording::{say, tr};

use super::SourceDfa;
use crate::model::names::state_set;
use crate::model::rich::math;
use crate::model::{Column, Explanation};
use crate::panels::tables::{self, LitColumn, LitRow};
use crate::topics::common::{Frame, Script};

pub(super) fn script(source: &Rc<SourceDfa>, added_trap: Option<State>) -> Script {
    let source = source.clone();
    let unreachable: Vec<_> =
        source.dfa.states().filter(|q| !source.reachable.contains(q)).collect();
    let steps = if unreachable.is_empty() { 1 } else { 2 };
    let phases = vec![tr!(source.cx, "Set-up").to_owned(); steps];
    Script::new(phases, move |step| match step {
        0 => definition_frame(&source, added_trap),
        _ => unreachable_frame(&source, &unreachable),
    })
}

fn definition_frame(source: &SourceDfa, added_trap: Option<State>) -> Frame {
    let cx = source.cx;
    let mut sentence =
        say!(cx, "Two states can merge if every word gets the same verdict from both.");
    if let Some(trap) = added_trap {
        let state = source.name(trap, Role::New);
        let note =
            say!(cx, "The DFA was partial, so we first added the trap state {state}.", state);
        sentence.add_sentence(note);
    }
    let formula = math("p ≡ q  ⇔  ∀w (δ̂(p, w) ∈ F ⇔ δ̂(q, w) ∈ F)");
    Frame::new(Explanation { sentence, formula }, columns(source, added_trap.as_slice(), Role::New))
}

fn unreachable_frame(source: &SourceDfa, unreachable: &[State]) -> Frame {
    let SourceDfa { cx, ref dfa, ref reachable, .. } = *source;
    let sentence = say!(
        cx,
        "No word leads to {states}, so that part can go without changing the language.",
        states = cx.state_list(dfa, unreachable, Role::Removed)
    );
    let formula = math(format!("Q = {}", state_set(dfa, reachable)));
    Frame::new(Explanation { sentence, formula }, columns(source, unreachable, Role::Removed))
}

/// The whole DFA and its table, with these states lit in both.
fn columns(source: &SourceDfa, states: &[State], role: Role) -> Vec<Column> {
    let mut canvas = source.machine.whole().source();
    for q in states {
        canvas.state(q.index(), role, Motion::Still);
    }
    let lit_rows = states.iter().map(|q| LitRow { state: q.index(), role }).collect();
    let table = tables::transitions(source.cx, &source.machine.drawing, lit_rows, LitColumn::None);
    source.columns(canvas, tables::panel(source.cx, table))
}
