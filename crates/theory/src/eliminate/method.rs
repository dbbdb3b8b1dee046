//! The ways in which courses differ when they eliminate states, and the labels that follow.

use super::Form;
use crate::regex::Simplifier;
use crate::{Fa, Law, Regex};

/// How states are eliminated.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method {
    pub form: Form,
    /// Whether labels are shortened by laws other than those of ∅ and ε.
    pub simplifies: bool,
    /// Whether Hopcroft's form leads several accepting states to one new one.
    pub joins_accepting: bool,
}

impl Method {
    pub(super) fn usual(form: Form) -> Self {
        Self { form, simplifies: true, joins_accepting: false }
    }

    /// Whether `joins_accepting` makes a difference to this automaton.
    pub fn can_join_accepting(self, fa: &Fa) -> bool {
        self.form == Form::Hopcroft && fa.accepting().count() > 1
    }

    pub(super) fn writer(self) -> Writer {
        Writer(self.simplifies.then(Simplifier::new))
    }
}

/// Builds one label, with or without simplifying it.
pub(super) struct Writer(Option<Simplifier>);

impl Writer {
    pub fn union(&mut self, left: &Regex, right: &Regex) -> Regex {
        match &mut self.0 {
            Some(simplifier) => simplifier.union(left, right),
            None => Regex::union(&[left.clone(), right.clone()]),
        }
    }

    pub fn concat(&mut self, parts: &[Regex]) -> Regex {
        match &mut self.0 {
            Some(simplifier) => simplifier.concat(parts),
            None => Regex::concat(parts),
        }
    }

    pub fn star(&mut self, inner: &Regex) -> Regex {
        match &mut self.0 {
            Some(simplifier) => simplifier.star(inner),
            None => inner.star(),
        }
    }

    /// (R + SU*T)*SU*
    pub fn two_state_formula(&mut self, r: &Regex, s: &Regex, t: &Regex, u: &Regex) -> Regex {
        let stay = self.star(u);
        let there_and_back = self.concat(&[s.clone(), stay.clone(), t.clone()]);
        let round = self.union(r, &there_and_back);
        let rounds = self.star(&round);
        self.concat(&[rounds, s.clone(), stay])
    }

    /// The laws that were used, each once.
    pub fn laws(self) -> Vec<Law> {
        self.0.map_or(Vec::new(), Simplifier::laws)
    }
}
