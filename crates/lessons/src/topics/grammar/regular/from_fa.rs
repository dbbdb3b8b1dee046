//! An automaton becomes a right-linear grammar: a variable for each state, a rule for each move.
//!
//! This is downloaded with the lessons on automata, so it should call little of the grammar code.

use std::rc::Rc;

use diagram::{Motion, Role};
use formats::{Document, Preset};
use theory::grammar::regular::{self, Ending};
use theory::grammar::transform::Why;
use theory::{Fa, Move, State};
use wording::{say, tr_format};

use super::ending_control;
use crate::model::names::{lit_state, name, symbol};
use crate::model::options::ENDING;
use crate::model::rich::{lit, math};
use crate::model::{Column, Context, Explanation, Op, Problem, Rich};
use crate::objects::describe;
use crate::panels::machine::Machine;
use crate::panels::rules::{self, Rewriting};
use crate::panels::tables::{self, LitColumn, LitRow};
use crate::topics::common::{Frame, MOST_STEPS, Refusal, Script, Setup, recorder, same_language};
use crate::topics::grammar::changes;

/// The first step has room to pair so many states with their variables.
const MOST_PAIRS: usize = 6;

pub(crate) fn lesson(setup: Setup, fa: &Rc<Fa>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let ending = setup.option(&ENDING).unwrap_or(usual_ending(cx, fa));
    if ending == Ending::Terminal && fa.has_epsilon_moves() {
        let message = tr_format!(
            cx,
            "A grammar without {epsilon}-rules needs an automaton without {epsilon}-moves: remove \
             them first."
        );
        return Err(Problem::needs(message, Op::REMOVE_EPSILON).into());
    }

    let control = ending_control(cx, ending);
    let mut changes = Vec::new();
    let grammar = regular::from_fa(fa, ending, &mut recorder(&mut changes))?;
    if changes.len() > MOST_STEPS {
        return Ok(Script::only_result(cx, grammar).with([control]));
    }

    let result = Document::from(grammar.clone());
    let phases = changes::phases(cx, &changes);
    let conversion = Conversion {
        cx,
        fa: fa.clone(),
        machine: Machine::source(cx, &setup.drawing()),
        rewriting: Rewriting { cx, grammar: Rc::new(grammar), changes },
        conclusion: same_language(cx, &result),
    };
    Ok(Script::new(phases, move |step| conversion.frame(step)).giving(result).with([control]))
}

/// Italian courses end with A → a, which an automaton with ε-moves does not allow.
fn usual_ending(cx: Context, fa: &Fa) -> Ending {
    if cx.notation.preset == Preset::Italian && !fa.has_epsilon_moves() {
        Ending::Terminal
    } else {
        Ending::Epsilon
    }
}

struct Conversion {
    cx: Context,
    fa: Rc<Fa>,
    machine: Machine,
    rewriting: Rewriting,
    conclusion: Explanation,
}

impl Conversion {
    fn frame(&self, step: usize) -> Frame {
        let cx = self.cx;
        let mut canvas = self.machine.whole().source();
        let mut lit_rows = Vec::new();
        let mut lit_column = LitColumn::None;
        match self.rewriting.changes.get(step).map(|change| &change.why) {
            Some(Why::Move(m)) => {
                canvas.arrow(m.from.index(), m.to.index(), Role::Follow, Motion::Travel);
                lit_rows.push(LitRow { state: m.from.index(), role: Role::Here });
                lit_column = LitColumn::of(m.on.map(|a| a.index()));
            }
            Some(Why::Accepting(q)) => lit_rows.push(LitRow { state: q.index(), role: Role::Here }),
            _ => {}
        }
        for row in &lit_rows {
            canvas.state(row.state, row.role, Motion::Still);
        }

        let picture = canvas.panel("source", &describe::fa_kind(cx, &self.fa));
        let table = tables::transitions(cx, &self.machine.drawing, lit_rows, lit_column);
        let columns = vec![
            Column::of([picture, tables::panel(cx, table)]),
            Column::of([self.rewriting.panel(step)]),
        ];
        Frame::new(self.explain(step), columns)
    }

    fn explain(&self, step: usize) -> Explanation {
        let cx = self.cx;
        let Some(change) = self.rewriting.changes.get(step) else {
            return self.conclusion.clone();
        };
        let sentence = match &change.why {
            Why::Given => return self.explain_variables(),
            Why::Move(m) => self.move_sentence(m, change.added.len()),
            Why::Accepting(q) => say!(
                cx,
                "{state} accepts, so a derivation may stop there.",
                state = self.state(*q, Role::Here)
            ),
            _ => say!(
                cx,
                "The start state accepts, so {epsilon} is in the language. A fresh start symbol \
                 derives it, and all that the old one does."
            ),
        };
        Explanation { sentence, formula: self.rewriting.formula(step) }
    }

    fn explain_variables(&self) -> Explanation {
        let grammar = &self.rewriting.grammar;
        let mut pairs = Vec::new();
        for (q, variable) in self.fa.states().zip(grammar.variables()).take(MOST_PAIRS) {
            pairs.push(format!(
                "{} : {}",
                name(self.fa.name(q)),
                rules::variable(grammar, variable)
            ));
        }
        let sentence = say!(
            self.cx,
            "Each state becomes a variable, which derives the words that are accepted from that \
             state."
        );
        Explanation { sentence, formula: math(pairs.join(",   ")) }
    }

    fn move_sentence(&self, m: &Move, rule_count: usize) -> Rich {
        let cx = self.cx;
        let label = m.on.map_or(cx.epsilon().into(), |a| symbol(self.fa.alphabet().name(a)));
        let target = self.state(m.to, Role::Plain);
        let mut sentence = say!(
            cx,
            "The arrow from {state} to {target} becomes a rule: write {symbol}, and go on as from \
             {target}.",
            state = self.state(m.from, Role::Here),
            target,
            symbol = lit(Role::Follow, label)
        );
        if rule_count > 1 {
            sentence.add_sentence(say!(
                cx,
                "Since {target} accepts, the word may also end there.",
                target
            ));
        }
        sentence
    }

    fn state(&self, q: State, role: Role) -> Rich {
        lit_state(&self.fa, q, role)
    }
}
