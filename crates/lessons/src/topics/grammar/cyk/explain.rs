//! What CYK says of each cell or split, and its verdict.

use diagram::Role;
use wording::say;

use super::splits::{LEFT, RIGHT, Split};
use super::{Cyk, Step, Substring};
use crate::model::rich::{formula, lit, math, words};
use crate::model::{Explanation, Rich};
use crate::panels::rules;

/// A formula has room for so many splits, and takes more only if each brings a new variable.
const MOST_SPLITS: usize = 4;
const FIRST_CELL: Substring = Substring { length: 1, start: 0 };

impl Cyk {
    pub(super) fn explain(&self, step: Step) -> Explanation {
        let part = step.part;
        let splits = self.splits_tried(step);
        let mut sentence = match &splits[..] {
            [only] if part.length == 1 => self.symbol_sentence(only),
            [only] if step.only_split.is_some() => self.split_sentence(step, only),
            _ => self.cell_sentence(part, &splits),
        };
        if part == FIRST_CELL {
            let opening = say!(
                self.cx,
                "$X[i, j]$ holds the variables that derive the part from symbol $i$ to symbol $j$."
            );
            sentence = opening + words(" ") + sentence;
        }

        let (relation, found) = match &splits[..] {
            [only] if part.length > 2 => ("⊇", self.given_by(only)),
            _ => ("=", self.variables(part)),
        };
        let formula = formula!(
            "X[{i}, {j}] {relation} {{V : V → {right_side}}} = {variables}",
            i = math((part.start + 1).to_string()),
            j = math(part.end().to_string()),
            relation = math(relation),
            right_side = self.right_side(&splits),
            variables = lit(Role::New, found)
        );
        Explanation { sentence, formula }
    }

    fn symbol_sentence(&self, split: &Split) -> Rich {
        if !split.fits() {
            let symbol = self.spell(split.part, Role::New);
            return say!(self.cx, "No rule derives the symbol {symbol}.", symbol);
        }
        say!(
            self.cx,
            "The symbol {symbol} is the right side of {rules}, so its cell holds {variables}.",
            symbol = self.spell(split.part, Role::New),
            rules = self.rule_list(split),
            variables = lit(Role::New, self.given_by(split))
        )
    }

    fn cell_sentence(&self, part: Substring, splits: &[Split]) -> Rich {
        let cx = self.cx;
        let word = self.spell(part, Role::Plain);
        let fitting: Vec<_> = splits.iter().filter(|split| split.fits()).collect();
        match fitting[..] {
            [] => say!(
                cx,
                "However {word} is cut in two, no rule has a variable of each half as its right \
                 side.",
                word
            ),
            [only] => {
                let mut sentence = self.outcome(only);
                if splits.len() > 1 {
                    sentence.add_sentence(say!(cx, "No other split of {word} fits a rule.", word));
                }
                sentence
            }
            _ => {
                let clause = |split: &&Split| {
                    let variables = lit(Role::New, self.given_by(split));
                    // Translators: {split} is the number of a split, such as "(2)".
                    say!(cx, "{split} gives {variables}", split = math(split.mark()), variables)
                };
                say!(
                    cx,
                    "Several splits of {word} fit a rule: {splits}. The cell holds all that they \
                     give.",
                    word,
                    splits = cx.list(fitting.iter().map(clause))
                )
            }
        }
    }

    fn split_sentence(&self, step: Step, split: &Split) -> Rich {
        let cx = self.cx;
        let mut sentence = self.outcome(split);
        let variables = lit(Role::New, self.variables_so_far(step));
        sentence.add_sentence(if step.only_split == Some(step.part.length - 1) {
            say!(cx, "No split is left, so the cell holds {variables}.", variables)
        } else {
            say!(cx, "So far the cell holds {variables}.", variables)
        });
        sentence
    }

    /// The sentence that says what one split gives.
    fn outcome(&self, tried: &Split) -> Rich {
        let cx = self.cx;
        let halves = tried.halves.map(|halves| self.spell_halves(halves)).unwrap_or_default();
        let split = math(tried.mark() + " ") + halves;
        if !tried.fits() {
            return say!(
                cx,
                "The split {split} gives nothing: no rule has a variable of each half as its \
                 right side.",
                split
            );
        }
        say!(
            cx,
            "The split {split} gives {variables}: a variable of each half makes the right side of \
             {rules}.",
            split,
            variables = lit(Role::New, self.given_by(tried)),
            rules = self.rule_list(tried)
        )
    }

    fn rule_list(&self, split: &Split) -> Rich {
        self.cx.list(split.rules.iter().map(|rule| self.rule(rule, Role::New)))
    }

    /// `ba · aba`
    pub(super) fn spell_halves(&self, (left, right): (Substring, Substring)) -> Rich {
        self.spell(left, LEFT) + math(" · ") + self.spell(right, RIGHT)
    }

    /// What a rule's right side must be to fit one of these splits.
    fn right_side(&self, splits: &[Split]) -> Rich {
        let mut products = Vec::new();
        for split in most_telling(splits) {
            let Some((left, right)) = split.halves else {
                return self.spell(split.part, Role::Plain);
            };
            products.push(format!("{} × {}", self.variables(left), self.variables(right)));
        }
        if splits.len() > products.len() {
            products.push("…".into());
        }
        math(format!("YZ ∈ {}", products.join(" ∪ ")))
    }

    fn empty_word_verdict(&self, start: Rich, word: Rich) -> Explanation {
        let cx = self.cx;
        let rule = start + math(format!(" → {}", cx.epsilon()));
        if self.is_derived() {
            let sentence = say!(
                cx,
                "The empty word has no cell to fill. It is in the language by the rule {rule}.",
                rule
            );
            Explanation { sentence, formula: formula!("{word} ∈ L(G)", word) }
        } else {
            let sentence = say!(
                cx,
                "The empty word has no cell to fill. Without a rule {rule}, it is not in the \
                 language.",
                rule
            );
            Explanation { sentence, formula: formula!("{word} ∉ L(G)", word) }
        }
    }

    pub(super) fn verdict(&self) -> Explanation {
        let Self { cx, grammar, .. } = self;
        let start = math(rules::variable(grammar, grammar.start()));
        let word = self.spell(self.whole_word(), self.verdict_role());
        if self.word.is_empty() {
            return self.empty_word_verdict(start, word);
        }
        if self.is_derived() {
            let sentence = say!(
                cx,
                "The start variable {start} derives the whole word, so {word} is in the language.",
                start,
                word
            );
            Explanation { sentence, formula: formula!("{word} ∈ L(G)", word) }
        } else {
            let sentence = say!(
                cx,
                "The start variable {start} does not derive the whole word, so {word} is not in \
                 the language.",
                start,
                word
            );
            Explanation { sentence, formula: formula!("{word} ∉ L(G)", word) }
        }
    }
}

/// The splits that a formula shows, in their order. Those that give nothing are the first to be
/// left out, and then those that give nothing new.
fn most_telling<'a>(splits: &'a [Split<'a>]) -> Vec<&'a Split<'a>> {
    let mut is_shown = vec![false; splits.len()];
    for (i, split) in splits.iter().enumerate() {
        let is_new = |variable| !splits[..i].iter().any(|earlier| earlier.gives(variable));
        is_shown[i] = split.rules.iter().any(|rule| is_new(rule.head));
    }
    let mut count = is_shown.iter().filter(|&&shown| shown).count();
    for must_fit in [true, false] {
        for (split, shown) in splits.iter().zip(&mut is_shown) {
            if count < MOST_SPLITS && !*shown && split.fits() == must_fit {
                *shown = true;
                count += 1;
            }
        }
    }
    splits.iter().zip(is_shown).filter_map(|(split, shown)| shown.then_some(split)).collect()
}
