//! Asks for a bypass's label. Any equivalent regex counts, and a wrong one is matched against the
//! usual slips.

use std::rc::Rc;

use diagram::Role;
use formats::reading::Mistake;
use formats::{Document, Object, text};
use theory::eliminate::Bypass;
use theory::{Alphabet, Expression, Regex};
use wording::{say, tr};

use super::Elimination;
use super::highlights::target_role;
use super::labels::LONGEST_LABEL;
use crate::model::rich::{lit, math, words};
use crate::model::{Context, Problem, Question, Rich};
use crate::objects::Content;
use crate::objects::language::{self, Comparison};

/// Nobody types a longer label.
const LONGEST_ANSWER: usize = 40;

pub(super) fn ask(lesson: &Elimination, path: &Bypass) -> Option<Question> {
    if path.label.size() > LONGEST_ANSWER {
        return None;
    }
    let cx = lesson.setup.cx;
    let alphabet = lesson.fa.alphabet();
    let prompt = say!(
        cx,
        "Without {via}, what must the arrow from {from} to {to} be labelled?",
        via = lit(Role::Removed, lesson.name(path.via)),
        from = lit(Role::Here, lesson.name(path.from)),
        to = lit(target_role(path), lesson.name(path.to))
    );
    let shown = |label| math(cx.regex(alphabet, label, LONGEST_LABEL));
    let hint = say!(
        cx,
        "The old label is {old_label}. The way in is {in_label}, the loop is {loop_label}, and \
         the way out is {out_label}.",
        old_label = shown(&path.old),
        in_label = shown(&path.into),
        loop_label = shown(&path.around),
        out_label = shown(&path.out)
    );

    let checker = Checker { cx, alphabet: alphabet.clone(), path: path.clone() };
    Some(Question::typed(prompt, hint, move |typed| checker.check(typed)))
}

struct Checker {
    cx: Context,
    alphabet: Alphabet,
    path: Bypass,
}

impl Checker {
    fn check(&self, typed: &str) -> Result<(), Rich> {
        let cx = self.cx;
        let message = |problem: Problem| words(problem.message);
        let answer = self.read(typed).map_err(message)?;
        let comparison = self.compare(&answer, self.path.label.clone()).map_err(message)?;
        let Comparison::Differ { word, in_first: in_answer } = comparison else { return Ok(()) };

        let mistake = words(self.diagnose(&answer));
        let word = lit(Role::Removed, language::or_epsilon(cx, &word));
        Err(if in_answer {
            // Translators: {mistake} is a clause such as "The loop needs a star".
            say!(cx, "{mistake}: it wrongly accepts {word}.", mistake, word)
        } else {
            say!(cx, "{mistake}: it rejects {word}.", mistake, word)
        })
    }

    fn read(&self, typed: &str) -> Result<Rc<Document>, Problem> {
        let symbols: Vec<_> = self.alphabet.names().map(text::write_symbol).collect();
        let source = format!("regex\nalphabet: {}\n{typed}", symbols.join(" "));
        // The place of an error would count the two lines that the person did not type.
        let content = Content::read(&source)
            .map_err(|mistake| Problem::misreading(self.cx, &Mistake { place: None, ..mistake }))?;
        let not_a_regex = formats::Error::whole(formats::ErrorKind::ExpectedOperand);
        content.document().cloned().ok_or_else(|| Problem::reading(self.cx, &not_a_regex))
    }

    fn compare(&self, answer: &Document, regex: Regex) -> Result<Comparison, Problem> {
        let expression = Expression::new(self.alphabet.clone(), regex)
            .map_err(|limit| Problem::limit(self.cx, limit))?;
        language::compare(self.cx, answer.object(), &Object::Regex(Rc::new(expression)))
    }

    /// Names the slip that gives this wrong answer. One too large to compare is passed over.
    fn diagnose(&self, answer: &Document) -> &'static str {
        let cx = self.cx;
        let Bypass { old, into, around, out, .. } = &self.path;
        let through = |middle: Regex| Regex::concat(&[into.clone(), middle, out.clone()]);
        let with_old = |middle| Regex::union(&[old.clone(), through(middle)]);
        let is_answer = |regex| self.compare(answer, regex) == Ok(Comparison::Equal);

        if is_answer(with_old(Regex::epsilon())) {
            tr!(cx, "Your label misses the loop")
        } else if is_answer(through(around.star())) {
            tr!(cx, "Your label forgets the old arrow")
        } else if is_answer(with_old(around.clone())) {
            tr!(cx, "The loop needs a star")
        } else {
            tr!(cx, "Your label is not equivalent")
        }
    }
}
