//! What a lesson starts from, and why it may be refused.

use std::rc::Rc;

use diagram::Role;
use formats::{Document, Drawing, Options};
use theory::{Alphabet, Fa, Limit, Resource, Symbol};
use wording::{say, tr};

use super::{Frame, Script};
use crate::model::names::symbol;
use crate::model::options::{AnyKey, Key, OTHER, Value, WORD};
use crate::model::rich::{formula, lit, math, words};
use crate::model::typed::read_word;
use crate::model::{Column, Context, Control, Explanation, Problem, ProblemCode};
use crate::objects::{Content, describe, language};
use crate::panels::overview;

/// A lesson that takes more than documents starts from a `Setup<Content>`.
#[derive(Clone)]
pub(crate) struct Setup<Held = Rc<Document>> {
    pub cx: Context,
    pub document: Held,
    /// All of the link's, so that a jump keeps those that are not this lesson's.
    pub options: Options,
    /// Those that the registry lists for this construction.
    pub listed: &'static [&'static AnyKey],
}

/// Why a lesson cannot be given.
pub(crate) enum Refusal {
    Limit(Limit),
    Problem(Problem),
}

impl<Held: Clone + Into<Content>> Setup<Held> {
    /// The way to read an option: in tests it checks that the registry lists it.
    pub fn option<T: Value>(&self, key: &Key<T>) -> Option<T> {
        debug_assert!(self.listed.contains(&key.any()), "the registry omits {:?}", key.any());
        key.get(&self.options)
    }

    /// The same options, for something else.
    pub fn holding<Other>(&self, document: Other) -> Setup<Other> {
        Setup { cx: self.cx, document, options: self.options.clone(), listed: self.listed }
    }

    /// The second operand of a construction, which is refused unless it is a document.
    pub fn other(&self) -> Result<Rc<Document>, Problem> {
        self.other_content()?.document().cloned().ok_or_else(|| {
            let message = tr!(self.cx, "Here B must be an automaton, a regex or a grammar.");
            Problem::new(ProblemCode::Operand, message)
        })
    }

    /// The second operand, of any kind.
    pub fn other_content(&self) -> Result<Content, Problem> {
        let cx = self.cx;
        let Some(source) = self.option(&OTHER) else {
            return Err(Problem::new(ProblemCode::Operand, tr!(cx, "Choose the second object.")));
        };
        let of_the_operand = |problem| Problem { code: ProblemCode::Operand, ..problem };
        let other = Content::read(&source)
            .map_err(|error| of_the_operand(Problem::misreading(cx, &error)))?;
        other.finished(cx).map_err(of_the_operand)?;
        Ok(other)
    }

    /// An automaton for the second operand, which is refused if it is not regular by its form.
    pub fn operand_fa(&self, other: &Document) -> Result<Rc<Fa>, Refusal> {
        language::as_fa(other.object())?.ok_or_else(|| {
            let message = tr!(self.cx, "B must be an automaton, a regex or a regular grammar.");
            Problem::new(ProblemCode::Operand, message).into()
        })
    }

    pub fn operand_control(&self) -> Control {
        Control::Operand { label: tr!(self.cx, "Change B…").into() }
    }

    pub fn word_control(&self, typed: String) -> Control {
        let value = if typed == "ε" { String::new() } else { typed };
        Control::Word { key: &WORD, name: tr!(self.cx, "Word").into(), value }
    }

    /// One step that says something about the object as it is.
    pub fn remark(&self, explanation: Explanation) -> Script {
        let cx = self.cx;
        let content: Content = self.document.clone().into();
        Script::single(cx, move || {
            let panel = overview::content_panel(cx, &content, "source", &content.heading(cx));
            Frame::new(explanation.clone(), vec![Column::of([panel])])
        })
    }
}

impl Setup {
    /// The states and arrows. They are made on first use, which a bare result never needs.
    pub fn drawing(&self) -> Rc<Drawing> {
        self.document.drawing().cloned().unwrap_or_default()
    }

    /// The lesson on the option `word`, or on a word of our own choosing. A refused word gives a
    /// step that says why, so that the field for it stays on show.
    pub fn with_word(
        &self,
        alphabet: &Alphabet,
        lesson: &dyn Fn(Vec<Symbol>) -> Result<Script, Limit>,
    ) -> Result<Script, Refusal> {
        let cx = self.cx;
        let typed = match self.option(&WORD) {
            Some(typed) => typed,
            None => language::typed(alphabet, &language::sample(self.document.object())),
        };
        let sigma = math(describe::sigma(alphabet));
        let script = match read_word(alphabet, &typed) {
            Ok(word) => match Resource::WordLength.check(word.len()).and_then(|()| lesson(word)) {
                Ok(script) => script,
                Err(limit) if limit.is_stop() => return Err(limit.into()),
                Err(limit) => self.remark(Explanation {
                    sentence: words(Problem::limit(cx, limit).message),
                    formula: formula!("Σ = {sigma}", sigma),
                }),
            },
            Err(unknown) => {
                let symbol = lit(Role::Removed, symbol(&unknown));
                self.remark(Explanation {
                    sentence: say!(
                        cx,
                        "{symbol} is not in the alphabet, so no word with it can be accepted.",
                        symbol
                    ),
                    formula: formula!("{symbol} ∉ Σ = {sigma}", symbol, sigma),
                })
            }
        };
        Ok(script.with([self.word_control(typed)]))
    }
}

/// Fails if the person has pressed Stop. It belongs after any search that gives up without saying
/// why, so that what a stopped search failed to find is not taken for a fact.
pub(crate) fn check_not_stopped() -> Result<(), Limit> {
    Resource::Work.check(0)
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Self {
        Self::Problem(problem)
    }
}
