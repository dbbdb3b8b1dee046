//! A PDA becomes a grammar, as in Sipser: first a normal form in which each move is one push or
//! one pop, and then a variable for each pair of states.

use std::rc::Rc;

use diagram::{Motion, Role};
use formats::{Document, StackMove};
use theory::grammar::transform::{Change, Why};
use theory::pda::{convert, to_grammar};
use theory::{Acceptance, Part, Pda, PdaMove};
use wording::{say, tr};

use super::{PICTURE_HEIGHT, title};
use crate::model::names::name;
use crate::model::rich::{formula, lit, math};
use crate::model::{Column, Context, Explanation, Panel, Rich};
use crate::panels::assembly::{Assembly, Placing, Stage};
use crate::panels::machine::Canvas;
use crate::panels::rules::{self, Rewriting};
use crate::topics::common::{Frame, MOST_STEPS, Refusal, Script, Setup, recorder, same_language};
use crate::topics::grammar::changes;

/// Less than in the other conversions, since the grammar needs a wider column.
const PICTURE_WIDTH: f32 = 780.0;
/// Letters that stand for any three states, the textbook's first.
const PLACEHOLDERS: [[&str; 3]; 4] =
    [["p", "q", "r"], ["i", "j", "k"], ["x", "y", "z"], ["u", "v", "w"]];
const LAST_PLACEHOLDERS: [&str; 3] = ["α", "β", "γ"];

pub(crate) fn lesson(setup: Setup, given: &Rc<Pda>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let mut pieces = Vec::new();
    let (normal, _) = convert::normalize(given, &mut recorder(&mut pieces))?;
    let mut changes = Vec::new();
    let grammar = to_grammar::convert(&normal, &mut recorder(&mut changes))?;
    if pieces.len() + changes.len() > MOST_STEPS {
        return Ok(Script::only_result(cx, grammar));
    }

    let placing =
        Placing::keeping(cx.room(PICTURE_WIDTH, PICTURE_HEIGHT), setup.document.drawing());
    let assembly = Assembly::of_pda(cx, &normal, &pieces, placing);
    let mut phases = vec![String::from(tr!(cx, "Normal form")); assembly.stages.len()];
    phases.extend(changes::phases(cx, &changes));

    let result = Document::from(grammar.clone());
    let conversion = Conversion {
        cx,
        given_acceptance: given.acceptance(),
        normal,
        assembly,
        rewriting: Rewriting { cx, grammar: Rc::new(grammar), changes },
        conclusion: same_language(cx, &result),
    };
    Ok(Script::new(phases, move |step| conversion.frame(step)).giving(result))
}

struct Conversion {
    cx: Context,
    given_acceptance: Acceptance,
    /// The PDA in normal form, which `assembly` builds.
    normal: Pda,
    assembly: Assembly,
    rewriting: Rewriting,
    conclusion: Explanation,
}

impl Conversion {
    fn frame(&self, step: usize) -> Frame {
        let mut canvas = self.assembly.canvas(step).source();
        let Some(change) = step.checked_sub(self.assembly.stages.len()) else {
            let explanation = Explanation {
                sentence: self.normal_form_sentence(&self.assembly.stages[step]),
                formula: self.assembly.changes(step),
            };
            let table = self.assembly.table(step);
            return Frame::new(explanation, self.columns(step, canvas, table));
        };

        let with_formula =
            |sentence| Explanation { sentence, formula: self.rewriting.formula(change) };
        let explanation = match self.rewriting.changes.get(change) {
            Some(Change { why: Why::Matched(moves), .. }) => {
                let [push, pop] = &**moves;
                self.light(&mut canvas, push, Role::Here);
                self.light(&mut canvas, pop, Role::Follow);
                with_formula(self.matched_sentence(push, pop))
            }
            Some(made @ Change { why: Why::StayPut, .. }) => {
                with_formula(self.pairs_sentence(made))
            }
            Some(made @ Change { why: Why::Chained, .. }) => {
                with_formula(self.chained_sentence(made))
            }
            Some(_) => changes::explain(&self.rewriting, change),
            None => self.conclusion.clone(),
        };
        Frame::new(explanation, self.columns(step, canvas, self.rewriting.panel(change)))
    }

    fn columns(&self, step: usize, canvas: Canvas, beside: Panel) -> Vec<Column> {
        let acceptance = if step == 0 { self.given_acceptance } else { Acceptance::Both };
        let picture = canvas.panel("source", &title(self.cx, acceptance));
        vec![Column::of([picture]), Column::of([beside])]
    }

    fn light(&self, canvas: &mut Canvas, m: &PdaMove, role: Role) {
        canvas.arrow(m.from.index(), m.to.index(), role, Motion::Travel);
        canvas.only_line(m.from.index(), m.to.index(), &self.label(m));
        canvas.states(&[m.from, m.to], role, Motion::Still);
    }

    fn label(&self, m: &PdaMove) -> String {
        self.cx.stack_move(&StackMove::of(&self.normal, m))
    }

    /// Three letters that name no state and no symbol of this PDA.
    fn placeholders(&self) -> [Rich; 3] {
        let control = self.normal.control();
        let is_free = |letter: &&str| {
            control.find(letter).is_none()
                && control.alphabet().find(letter).is_none()
                && self.normal.stack_alphabet().find(letter).is_none()
        };
        let free = PLACEHOLDERS.into_iter().find(|letters| letters.iter().all(is_free));
        free.unwrap_or(LAST_PLACEHOLDERS).map(math)
    }

    fn pairs_sentence(&self, change: &Change) -> Rich {
        let [from, to, _] = self.placeholders();
        say!(
            self.cx,
            "{variable} derives the words that lead from state {from} to state {to}, from \
             empty stack to empty stack. The start variable is {start}. Staying put reads \
             {epsilon}; useless pairs are left out.",
            variable = formula!("A[{from},{to}]", from, to),
            from,
            to,
            start = lit(Role::New, rules::variable(&self.rewriting.grammar, change.start))
        )
    }

    fn chained_sentence(&self, change: &Change) -> Rich {
        let [from, to, state] = self.placeholders();
        let rule = formula!("A[{from},{to}] → A[{from},{state}] A[{state},{to}]", from, to, state);
        if change.added.is_empty() {
            return say!(
                self.cx,
                "No useful path empties the stack half way, so no rule {rule} is needed.",
                rule
            );
        }
        say!(
            self.cx,
            "The stack may also become empty on the way, in some state {state}. Of the rules \
             {rule}, we add those that help to derive a word.",
            state,
            rule
        )
    }

    fn matched_sentence(&self, push: &PdaMove, pop: &PdaMove) -> Rich {
        // In the picture, a state of both moves has the colour of the pop.
        let role = |q| if q == pop.from || q == pop.to { Role::Follow } else { Role::Here };
        let state = |q| lit(role(q), name(self.normal.control().name(q)));
        say!(
            self.cx,
            "The push {push} can be undone by the pop {pop}. Between them lies a path from \
             {state} to {target} that leaves the stack as it was.",
            push = lit(Role::Here, self.label(push)),
            pop = lit(Role::Follow, self.label(pop)),
            state = state(push.to),
            target = state(pop.from)
        )
    }

    fn normal_form_sentence(&self, stage: &Stage) -> Rich {
        let cx = self.cx;
        let added = self.assembly.names(stage.states.clone(), Role::New);
        match stage.part {
            Part::Given => say!(
                cx,
                "First we give the PDA a normal form: it starts empty, accepts in one state with \
                 an empty stack, and each move is one push or one pop."
            ),
            Part::Bottom => say!(
                cx,
                "A new start {state} pushes what the stack used to begin with.",
                state = added
            ),
            Part::Accept => say!(
                cx,
                "Wherever the PDA could accept, it now goes on to the one accepting state {state}.",
                state = added
            ),
            Part::Drain => {
                say!(cx, "There it may pop anything, so that it can end with an empty stack.")
            }
            _ => {
                let removed = stage.removed.first().and_then(|m| m.on);
                say!(
                    cx,
                    "The move {label} is not exactly one push or one pop, so we split it at \
                     {states}. A move that leaves the stack alone pushes a dummy symbol and pops \
                     it.",
                    label = lit(Role::Removed, self.assembly.label(removed)),
                    states = added
                )
            }
        }
    }
}
