//! A PDA that accepts by final state becomes one that accepts by empty stack, or the other way.

use std::rc::Rc;

use diagram::Role;
use formats::Document;
use theory::pda::convert;
use theory::pda::run::Configuration;
use theory::{Acceptance, Part, Pda};
use wording::{say, tr_format};

use super::{PICTURE_HEIGHT, PICTURE_WIDTH, phases, title};
use crate::model::{Column, Context, Explanation, Rich};
use crate::panels::assembly::{Assembly, Placing};
use crate::topics::common::{Frame, Refusal, Script, Setup, recorder, same_language};

pub(crate) fn lesson(setup: Setup, given: &Rc<Pda>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let mut pieces = Vec::new();
    let pda = convert::switch_acceptance(given, &mut recorder(&mut pieces))?;
    let placing =
        Placing::keeping(cx.room(PICTURE_WIDTH, PICTURE_HEIGHT), setup.document.drawing());
    let assembly = Assembly::of_pda(cx, &pda, &pieces, placing);

    let phases = phases(cx, &assembly);
    let old = Conventions::of(cx, given);
    let new = Conventions::of(cx, &pda);
    let result = Document::from(pda);
    let conversion = Conversion { cx, assembly, old, new, conclusion: same_language(cx, &result) };
    Ok(Script::new(phases, move |step| conversion.frame(step)).giving(result))
}

/// What the picture of a PDA does not show, and so its title must.
struct Conventions {
    acceptance: Acceptance,
    /// The clause that says what the stack starts as.
    first_stack: String,
}

impl Conventions {
    fn of(cx: Context, pda: &Pda) -> Self {
        let symbols = Configuration::start(pda).stack;
        let stack = cx.string(symbols.iter().rev().map(|&a| pda.stack_alphabet().name(a)));
        let first_stack = tr_format!(cx, "the stack starts as {stack}", stack);
        Self { acceptance: pda.acceptance(), first_stack }
    }
}

struct Conversion {
    cx: Context,
    assembly: Assembly,
    old: Conventions,
    new: Conventions,
    conclusion: Explanation,
}

impl Conversion {
    fn frame(&self, step: usize) -> Frame {
        let Self { cx, assembly, old, new, .. } = self;
        // The stack changes with the first new piece, and the way of accepting with the last.
        let first_stack = if step == 0 { &old.first_stack } else { &new.first_stack };
        let is_complete = step + 1 >= assembly.stages.len();
        let acceptance = if is_complete { new.acceptance } else { old.acceptance };
        let title = format!("{} · {first_stack}", title(*cx, acceptance));

        let columns = vec![
            Column::of([assembly.canvas(step).source().panel("result", &title)]),
            Column::of([assembly.table(step)]),
        ];
        Frame::new(self.explain(step), columns)
    }

    fn explain(&self, step: usize) -> Explanation {
        let Some(stage) = self.assembly.stages.get(step) else { return self.conclusion.clone() };
        let state = self.assembly.names(stage.states.clone(), Role::New);
        let sentence = match stage.part {
            Part::Given | Part::Bottom | Part::Accept => {
                if self.new.acceptance == Acceptance::EmptyStack {
                    to_empty_stack(self.cx, &stage.part, state)
                } else {
                    to_final_state(self.cx, &stage.part, state)
                }
            }
            _ => say!(self.cx, "There it pops everything, the marker too, without reading."),
        };
        Explanation { sentence, formula: self.assembly.changes(step) }
    }
}

/// `state` is the one that this part adds.
fn to_empty_stack(cx: Context, part: &Part, state: Rich) -> Rich {
    match part {
        Part::Given => say!(
            cx,
            "This PDA accepts by final state. We want one that empties its stack on exactly those \
             words."
        ),
        Part::Bottom => say!(
            cx,
            "The stack now starts with a new marker at the bottom. The old moves never pop it, so \
             they cannot accept by accident."
        ),
        _ => say!(
            cx,
            "From each state that accepted, the PDA may go to the new state {state}.",
            state
        ),
    }
}

fn to_final_state(cx: Context, part: &Part, state: Rich) -> Rich {
    match part {
        Part::Given => say!(
            cx,
            "This PDA needs an empty stack to accept. We want one that shows that by its state \
             alone."
        ),
        Part::Bottom => say!(
            cx,
            "The stack now starts with a new marker, and {state} puts the old start of the stack \
             on it. The marker shows again exactly when the old stack is empty.",
            state
        ),
        _ => say!(
            cx,
            "Wherever the old PDA could accept, seeing the marker leads to the new accepting \
             state {state}.",
            state
        ),
    }
}
