//! What CYK asks of a cell, or of one split of it.

use std::rc::Rc;

use diagram::Role;
use theory::Variable;
use wording::say;

use super::splits::{LEFT, RIGHT};
use super::{Cyk, Step};
use crate::model::names::name;
use crate::model::question::{Mistake, SetQuestion};
use crate::model::rich::math;
use crate::model::{Question, Rich};
use crate::panels::rules;

/// Asks for the variables that a step finds.
pub(super) fn variables(cyk: &Rc<Cyk>, step: Step) -> Question {
    let variables = cyk.grammar.used();
    let splits = cyk.splits_tried(step);
    let is_found = |&place: &usize| splits.iter().any(|split| split.gives(variables[place]));
    let (prompt, hint) = cyk.prompt_and_hint(step);
    let set = SetQuestion {
        prompt,
        hint,
        names: variables.iter().map(|&variable| cyk.grammar.name(variable).into()).collect(),
        expected: (0..variables.len()).filter(is_found).collect(),
    };

    let cx = cyk.cx;
    let cyk = cyk.clone();
    let reason =
        move |(Mistake::Missing(place) | Mistake::Extra(place))| cyk.reason(step, variables[place]);
    Question::set(cx, set, Box::new(reason))
}

impl Cyk {
    fn prompt_and_hint(&self, step: Step) -> (Rich, Rich) {
        let cx = self.cx;
        let word = self.subject(step);
        if step.only_split.is_some() {
            return (
                say!(cx, "Which variables does the split {split} give?", split = word),
                say!(cx, "Look for rules made of a variable of each half."),
            );
        }
        let hint = if step.part.length == 1 {
            say!(cx, "Look for rules with {symbol} as their right side.", symbol = word)
        } else {
            say!(
                cx,
                "Cut {word} in two in every way, and look for rules made of a variable of each \
                 half.",
                word
            )
        };
        (say!(cx, "Which variables derive {word}?", word), hint)
    }

    /// The part that a question is about, in its halves if it is about one split.
    fn subject(&self, Step { part, only_split }: Step) -> Rich {
        match only_split {
            Some(left_length) => self.spell_halves(part.cut(left_length)),
            None => self.spell(part, Role::Here),
        }
    }

    /// The clause that says why a step finds a variable, or why it does not.
    fn reason(&self, step: Step, variable: Variable) -> Rich {
        let cx = self.cx;
        for split in self.splits_tried(step) {
            let Some(used) = split.rules.iter().find(|rule| rule.head == variable) else {
                continue;
            };
            let rule = self.rule(used, Role::New);
            let Some((left, right)) = split.halves else {
                return say!(cx, "there is the rule {rule}", rule);
            };
            return say!(
                cx,
                "{left_variable} derives {left_half}, {right_variable} derives {right_half}, and \
                 there is the rule {rule}",
                left_variable = math(rules::item(&self.grammar, used.body[0])),
                left_half = self.spell(left, LEFT),
                right_variable = math(rules::item(&self.grammar, used.body[1])),
                right_half = self.spell(right, RIGHT),
                rule
            );
        }
        let variable = math(name(self.grammar.name(variable)));
        say!(cx, "no rule of {variable} fits {word}", variable, word = self.subject(step))
    }
}
