//! Two parse trees for one word: the word given, or the shortest that a search finds.

use std::rc::Rc;

use diagram::Role;
use theory::Grammar;
use theory::grammar::{earley, words};
use wording::{say, tr};

use super::derivation::{Derivation, LastStep};
use crate::model::options::{Side, WORD};
use crate::model::rich::{lit, math};
use crate::model::{Body, Column, Context, Control, Explanation, Panel, Rich};
use crate::objects::language;
use crate::panels::rules;
use crate::topics::common::{Frame, Refusal, Script, Setup, check_not_stopped};

pub(crate) fn lesson(mut setup: Setup, grammar: &Rc<Grammar>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let is_searched = setup.option(&WORD).is_none();
    if is_searched {
        let found = words::ambiguous(grammar);
        check_not_stopped()?;
        let typed = match found {
            Ok(word) => language::typed(grammar.alphabet(), &word),
            Err(untried_length) => return Ok(none_found(&setup, untried_length)),
        };
        setup.options = WORD.set(&setup.options, language::or_epsilon(cx, &typed));
    }

    let script = setup.with_word(grammar.alphabet(), &|symbols| {
        let word = lit(Role::New, cx.word(grammar.alphabet(), &symbols));
        let mut trees = earley::parse(grammar, &symbols)?.trees()?.into_iter();
        let sentence = match (trees.next(), trees.next()) {
            (Some(first), Some(second)) => {
                let first = Derivation::new(cx, grammar, first, Side::Left);
                let second = Derivation::new(cx, grammar, second, Side::Left);
                return Ok(TwoTrees { cx, word, is_searched, first, second }.script());
            }
            (Some(_), None) => {
                say!(cx, "{word} has only one parse tree. Another word may still have two.", word)
            }
            (None, _) => say!(cx, "{word} is not in the language, so it has no parse tree.", word),
        };
        Ok(setup.remark(Explanation { sentence, formula: word }))
    })?;

    if is_searched {
        return Ok(script);
    }
    Ok(script.with([Control::reset(&WORD, tr!(cx, "Find the shortest"))]))
}

fn none_found(setup: &Setup, untried_length: usize) -> Script {
    let sentence = say!(
        setup.cx,
        "No word shorter than {n} symbol has two parse trees. A longer one may: no search can \
         prove a grammar unambiguous."
            | "No word shorter than {n} symbols has two parse trees. A longer one may: no search \
               can prove a grammar unambiguous.",
        n = untried_length
    );
    let formula = math(format!("|w| < {untried_length}"));
    setup.remark(Explanation { sentence, formula }).with([setup.word_control(String::new())])
}

/// Two leftmost derivations of one word, which grow side by side.
struct TwoTrees {
    cx: Context,
    word: Rich,
    /// Whether the word comes from the search rather than from the person.
    is_searched: bool,
    first: Derivation,
    second: Derivation,
}

impl TwoTrees {
    fn script(self) -> Script {
        let cx = self.cx;
        let fork = self.fork();
        let mut phases = vec![String::from(tr!(cx, "The same")); fork];
        phases.resize(self.steps() + 1, tr!(cx, "Different").into());
        phases.push(tr!(cx, "Result").into());
        Script::new(phases, move |step| self.frame(step, fork))
    }

    fn steps(&self) -> usize {
        self.first.steps().max(self.second.steps())
    }

    /// The first step at which the two use different rules.
    fn fork(&self) -> usize {
        let differs = |&step: &usize| self.first.rule(step) != self.second.rule(step);
        (1..=self.steps()).find(differs).unwrap_or(self.steps())
    }

    fn frame(&self, step: usize, fork: usize) -> Frame {
        let cx = self.cx;
        let formula = say!(
            cx,
            "${first}   and   {second}$",
            first = self.first.form(step, Role::Plain),
            second = self.second.form(step, Role::Plain)
        );
        let columns = vec![
            self.column(&self.first, "tree", tr!(cx, "First tree"), step),
            self.column(&self.second, "other", tr!(cx, "Second tree"), step),
        ];
        Frame::new(Explanation { sentence: self.sentence(step, fork), formula }, columns)
    }

    fn sentence(&self, step: usize, fork: usize) -> Rich {
        let Self { cx, word, .. } = self;
        if step == 0 && self.is_searched {
            say!(
                cx,
                "Trying words from the shortest, {word} is the first with two parse trees. We \
                 grow both, leftmost first.",
                word
            )
        } else if step == 0 {
            say!(cx, "The word {word} has two parse trees. We grow both, leftmost first.", word)
        } else if step > self.steps() {
            say!(cx, "Two different trees spell {word}, so the grammar is ambiguous.", word)
        } else {
            self.rules_used(step, fork)
        }
    }

    fn rules_used(&self, step: usize, fork: usize) -> Rich {
        let cx = self.cx;
        let shown_rule = |derivation: &Derivation| match derivation.rule(step) {
            Some(rule) => rules::rule(cx, &derivation.grammar, rule, Role::Follow),
            None => math("–"),
        };
        let rule = shown_rule(&self.first);
        let other_rule = shown_rule(&self.second);

        if step < fork || rule == other_rule {
            say!(cx, "Both derivations use {rule}.", rule)
        } else if step == fork {
            say!(
                cx,
                "Here they part: for the same variable, the first uses {rule} and the second \
                 {other_rule}.",
                rule,
                other_rule
            )
        } else if step > self.first.steps() {
            say!(
                cx,
                "The first has finished, and the second goes on with {rule}.",
                rule = other_rule
            )
        } else if step > self.second.steps() {
            say!(cx, "The second has finished, and the first goes on with {rule}.", rule)
        } else {
            say!(
                cx,
                "The first goes on with {rule}, and the second with {other_rule}.",
                rule,
                other_rule
            )
        }
    }

    fn column(
        &self,
        derivation: &Derivation,
        key: &'static str,
        title: &str,
        step: usize,
    ) -> Column {
        let is_result = step > self.steps();
        let role =
            |node| if is_result && !derivation.is_variable(node) { Role::New } else { Role::Plain };
        let tree = derivation.tree_panel(key, title, step, LastStep::Lit, &role);
        // Under a tree there is height for two lines only, so the forms go in a row.
        let row = Rich::join(derivation.forms(step), &math(" "));
        let forms = Panel::new("chain", tr!(self.cx, "Derivation"), Body::Lines(vec![row]));
        Column::of([tree, forms])
    }
}
