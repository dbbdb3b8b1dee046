//! The ways to split a part of the word in two, and the rules that fit each.

use diagram::Role;
use theory::{Item, Rule, Variable};

use super::{Cyk, Step, Substring};
use crate::model::Rich;
use crate::model::names::members;
use crate::panels::rules;

/// The roles of the two halves, on the tape, in both tables and in the sentence.
pub(super) const LEFT: Role = Role::Here;
pub(super) const RIGHT: Role = Role::Follow;

/// One way to derive a part. A single symbol has just one, without halves.
pub(super) struct Split<'a> {
    pub part: Substring,
    pub halves: Option<(Substring, Substring)>,
    /// Those whose right side is a variable of each half, or else the single symbol.
    pub rules: Vec<&'a Rule>,
}

impl Split<'_> {
    /// Its number, which is the length of its left half. Both halves' cells carry it too.
    pub fn mark(&self) -> String {
        self.halves.map_or(String::new(), |(left, _)| format!("({})", left.length))
    }

    pub fn fits(&self) -> bool {
        !self.rules.is_empty()
    }

    pub fn gives(&self, variable: Variable) -> bool {
        self.rules.iter().any(|rule| rule.head == variable)
    }
}

impl Cyk {
    /// The splits of a step's cell that have been tried once the step is over.
    pub(super) fn splits_so_far(&self, Step { part, only_split }: Step) -> Vec<Split<'_>> {
        if part.length == 1 {
            let symbol = [Item::Terminal(self.word[part.start])];
            let rules = self.grammar.rules().filter(|rule| rule.body[..] == symbol).collect();
            return vec![Split { part, halves: None, rules }];
        }
        let last = only_split.unwrap_or(part.length - 1);
        (1..=last).map(|left_length| self.split(part, left_length)).collect()
    }

    /// Those of them that this step tries.
    pub(super) fn splits_tried(&self, step: Step) -> Vec<Split<'_>> {
        match step.only_split {
            Some(left_length) => vec![self.split(step.part, left_length)],
            None => self.splits_so_far(step),
        }
    }

    fn split(&self, part: Substring, left_length: usize) -> Split<'_> {
        let (left, right) = part.cut(left_length);
        let fits = |rule: &&Rule| match rule.body[..] {
            [Item::Variable(b), Item::Variable(c)] => {
                self.derives(b, left) && self.derives(c, right)
            }
            _ => false,
        };
        let rules = self.grammar.rules().filter(fits).collect();
        Split { part, halves: Some((left, right)), rules }
    }

    /// The set of the variables that this split gives.
    pub(super) fn given_by(&self, split: &Split) -> String {
        self.variables_among(split.part, &|variable| split.gives(variable))
    }

    /// What a step's cell holds once the step is over.
    pub(super) fn variables_so_far(&self, step: Step) -> String {
        let splits = self.splits_so_far(step);
        self.variables_among(step.part, &|each| splits.iter().any(|split| split.gives(each)))
    }

    pub(super) fn rule(&self, rule: &Rule, role: Role) -> Rich {
        rules::rule(self.cx, &self.grammar, rule, role)
    }

    /// `S → AB, C → AB`
    pub(super) fn rules_of(&self, split: &Split) -> String {
        members(split.rules.iter().map(|rule| self.rule(rule, Role::Plain).plain()))
    }
}
