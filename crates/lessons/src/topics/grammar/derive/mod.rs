//! The leftmost or rightmost derivation of a word, or else where the word goes wrong.

mod rejection;

use std::rc::Rc;

use diagram::Role;
use theory::Grammar;
use theory::grammar::earley;
use wording::{say, tr};

use crate::model::options::{BOTH, SIDE, Side};
use crate::model::rich::formula;
use crate::model::{Column, Context, Control, Explanation, Phase};
use crate::objects::language;
use crate::panels::rules;
use crate::topics::automata::run;
use crate::topics::common::{Frame, Refusal, Script, Setup};
use crate::topics::grammar::derivation::{Derivation, LastStep, ROOT, Replacement};

pub(crate) fn lesson(setup: Setup, grammar: &Rc<Grammar>) -> Result<Script, Refusal> {
    // Two objects can be shown side by side only as automata.
    if setup.option(&BOTH).is_some() && language::is_regular(grammar) {
        let document = setup.document.clone();
        return run::lesson(setup, document.object());
    }

    let cx = setup.cx;
    let side = setup.option(&SIDE).unwrap_or(Side::Left);
    let script = setup.with_word(grammar.alphabet(), &|word| {
        let chart = earley::parse(grammar, &word)?;
        let mut trees = chart.trees()?;
        if trees.is_empty() {
            return Ok(rejection::script(&setup, grammar, &chart, &word));
        }
        let is_ambiguous = trees.len() > 1;
        let derivation = Derivation::new(cx, grammar, trees.swap_remove(0), side);
        Ok(Derived { cx, derivation, side, is_ambiguous }.script())
    })?;

    let sides = [(Side::Left, tr!(cx, "Leftmost")), (Side::Right, tr!(cx, "Rightmost"))];
    Ok(script.with([Control::choice(&SIDE, "", side, sides)]))
}

/// A word that the grammar derives.
struct Derived {
    cx: Context,
    derivation: Derivation,
    side: Side,
    /// Whether the word has another parse tree too.
    is_ambiguous: bool,
}

impl Derived {
    fn script(self) -> Script {
        let phases = vec![
            Phase::new(tr!(self.cx, "Derivation"), self.derivation.steps() + 1),
            Phase::new(tr!(self.cx, "Result"), 1),
        ];
        Script::in_phases(phases, Box::new(move |step| self.frame(step)))
    }

    fn frame(&self, step: usize) -> Frame {
        let Self { cx, derivation, .. } = self;
        let is_result = step > derivation.steps();
        let role = |node| match node {
            ROOT if step == 0 || is_result => Role::Here,
            _ if is_result && !derivation.is_variable(node) => Role::New,
            _ => Role::Plain,
        };

        let rules = rules::panel_using(*cx, &derivation.grammar, derivation.rule(step));
        let tree = derivation.tree_panel("tree", tr!(cx, "Parse tree"), step, LastStep::Lit, &role);
        let columns = vec![Column::of([rules, derivation.forms_panel(step)]), Column::of([tree])];
        Frame::new(self.explain(step), columns)
    }

    fn explain(&self, step: usize) -> Explanation {
        let cx = self.cx;
        let steps = self.derivation.steps();
        if (1..=steps).contains(&step) {
            return self.explain_rule(step);
        }

        let start = self.derivation.form(0, Role::Here);
        let word = self.derivation.form(steps, Role::New);
        if step == 0 {
            let sentence = say!(
                cx,
                "Every derivation begins with the start variable {start}. We want to reach {word}.",
                start,
                word
            );
            return Explanation { sentence, formula: start };
        }

        let mut sentence = say!(
            cx,
            "No variable is left: the leaves spell {word}, so the grammar derives it.",
            word
        );
        if self.is_ambiguous {
            sentence.add_sentence(say!(cx, "It also has another parse tree: see Ambiguity."));
        }
        Explanation { sentence, formula: formula!("{start} ⇒* {word}", start, word) }
    }

    fn explain_rule(&self, step: usize) -> Explanation {
        let Replacement { variable, rule, formula } = self.derivation.replacement(step);
        let sentence = match self.side {
            Side::Left => say!(
                self.cx,
                "The leftmost variable is {variable}. We rewrite it using the rule {rule}.",
                variable,
                rule
            ),
            Side::Right => say!(
                self.cx,
                "The rightmost variable is {variable}. We rewrite it using the rule {rule}.",
                variable,
                rule
            ),
        };
        Explanation { sentence, formula }
    }
}
