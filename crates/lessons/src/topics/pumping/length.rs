//! The minimum pumping length, with the word that defeats one less and why each of its splits
//! fails.

use std::rc::Rc;

use diagram::Role;
use formats::{Document, Object};
use theory::pumping::Lemma;
use theory::pumping::game::Game;
use theory::pumping::length::{self, PumpingLength};
use wording::{say, tr};

use super::languages;
use super::splits::Splits;
use crate::model::rich::{lit, math, words};
use crate::model::{Column, Context, Explanation};
use crate::objects::{describe, language};
use crate::panels::overview;
use crate::topics::common::{Frame, Refusal, Script, Setup, check_not_stopped};

/// Each split gets a step and there are about k²/2, so past this k only the result is shown.
const MOST_EXPLAINED: usize = 60;

pub(crate) fn lesson(setup: Setup, object: &Object) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let found = length::minimum(&*language::required_fa(cx, object)?)?;
    check_not_stopped()?;
    let conclusion = conclusion(cx, &found);
    let Some(word) = found.witness.filter(|_| found.at_least <= MOST_EXPLAINED) else {
        return Ok(setup.remark(conclusion));
    };

    let too_short = found.at_least - 1;
    let game = Game::new(languages::of(object)?, Lemma::Regular);
    let splits = Splits::new(cx, &game, Lemma::Regular, word, too_short)?;

    let mut phases = vec![String::from(tr!(cx, "One less"))];
    phases.resize(1 + splits.tried.len(), tr!(cx, "Its splits").into());
    phases.push(tr!(cx, "Result").into());
    let witness = Witness { cx, document: setup.document, too_short, splits, conclusion };
    Ok(Script::new(phases, move |step| witness.frame(step)))
}

fn conclusion(cx: Context, found: &PumpingLength) -> Explanation {
    let PumpingLength { at_least, at_most, .. } = *found;
    if at_least == at_most {
        let sentence = say!(
            cx,
            "A search over all words finds that every accepted word of {n} or more symbols can be \
             pumped, so the minimum pumping length is {n}."
                | "A search over all words finds that every accepted word of {n} or more symbols \
                   can be pumped, so the minimum pumping length is {n}.",
            n = at_least
        );
        return Explanation { sentence, formula: lit(Role::New, format!("k = {at_least}")) };
    }
    let sentence = say!(
        cx,
        "The search ran out of its budget. The minimum pumping length is at least {least}, and at \
         most {most}, the number of live states.",
        least = words(cx.number(at_least)),
        most = words(cx.number(at_most))
    );
    Explanation { sentence, formula: math(format!("{at_least} ≤ k ≤ {at_most}")) }
}

/// An accepted word which shows that `too_short` is no pumping length.
struct Witness {
    cx: Context,
    document: Rc<Document>,
    too_short: usize,
    splits: Rc<Splits>,
    conclusion: Explanation,
}

impl Witness {
    fn frame(&self, step: usize) -> Frame {
        let Self { cx, document, splits, .. } = self;
        let current = step.checked_sub(1).and_then(|place| splits.tried.get(place));
        let split = current.map(|tried| tried.split);
        let (explanation, tape) = match current {
            Some(tried) => {
                let word = splits.split_word(tried.split);
                let i = tried.broken_by.unwrap_or(1);
                let sentence = say!(
                    cx,
                    "With {split}, taking {choice} gives a word that is rejected.",
                    split = word.equations(),
                    choice = lit(Role::Removed, format!("i = {i}"))
                );
                (Explanation { sentence, formula: word.pumped(i) + math(" ∉ L") }, word.tape(i))
            }
            None if step == 0 => (self.opening(), splits.whole_tape(Role::Here)),
            None => (self.conclusion.clone(), splits.whole_tape(Role::Plain)),
        };

        let object = overview::main_panel(*cx, document, "source", &describe::title(*cx, document));
        let table = splits.panel(step.min(splits.tried.len()), split, None);
        Frame::new(explanation, vec![Column::of([tape, object]), Column::of([table])])
    }

    fn opening(&self) -> Explanation {
        let cx = self.cx;
        let length = cx.number(self.too_short);
        let word = lit(Role::Here, self.splits.word_text());
        let conditions = math(format!(",   y ≠ {},   |xy| ≤ {length}", cx.epsilon()));
        let sentence = say!(
            cx,
            "The length {length} is not enough: the word {word} is accepted and is that long at \
             least, but none of its splits pumps.",
            length = words(length),
            word
        );
        Explanation { sentence, formula: math("w = ") + word + conditions }
    }
}
