//! A grammar that changes step by step.

use std::rc::Rc;

use diagram::Role;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use theory::grammar::transform::{Change, Why};
use theory::{Grammar, Rule, Variable};
use wording::tr;

use super::{ShownRule, lines, panel_of_lines, some, variable};
use crate::model::names::set;
use crate::model::rich::{lit, math};
use crate::model::{Context, Panel, Rich};

/// A grammar and the changes that made it. Steps past the last change show the result, unlit.
pub(crate) struct Rewriting {
    pub cx: Context,
    /// The result, which knows the name of every variable that was ever used.
    pub grammar: Rc<Grammar>,
    pub changes: Vec<Change>,
}

impl Rewriting {
    /// The rules as they stand, with what this step touched lit.
    pub fn panel(&self, step: usize) -> Panel {
        let changes = &self.changes[..self.changes.len().min(step + 1)];
        let start = changes.last().map_or(self.grammar.start(), |change| change.start);

        // Rules that are gone count too, so that a variable keeps its line when its first goes.
        let mut by_head: IndexMap<Variable, Vec<ShownRule>, FxBuildHasher> = IndexMap::default();
        for (rule, role) in roles_at(changes, step) {
            let line = by_head.entry(rule.head).or_default();
            if let Some(role) = role {
                line.push(ShownRule { rule, role });
            }
        }

        let lines = lines(self.cx, &self.grammar, start, &mut by_head.values().flatten().copied());
        panel_of_lines(self.cx, lines)
    }

    /// What a change adds, or else what it takes away.
    pub fn formula(&self, step: usize) -> Rich {
        let cx = self.cx;
        let Change { why, added, removed, .. } = &self.changes[step];
        if *why == Why::Given {
            math(cx.rules(added.len()))
        } else if let Why::Nullable(variables) = why {
            let nullable = set(variables.iter().map(|&each| variable(&self.grammar, each)));
            math(format!("{} ", tr!(cx, "nullable:"))) + lit(Role::Here, nullable)
        } else if !added.is_empty() {
            some(cx, &self.grammar, added, Role::New)
        } else if !removed.is_empty() {
            some(cx, &self.grammar, removed, Role::Removed)
        } else {
            math(tr!(cx, "no change"))
        }
    }
}

/// Every rule of these changes in the order of its first appearance, with its role at `step`, or
/// with `None` if it is gone by then.
fn roles_at(changes: &[Change], step: usize) -> IndexMap<&Rule, Option<Role>, FxBuildHasher> {
    let mut roles = IndexMap::default();
    for (i, change) in changes.iter().enumerate() {
        let is_lit = i == step && change.why != Why::Given;
        for rule in &change.removed {
            roles.insert(rule, is_lit.then_some(Role::Removed));
        }
        for rule in &change.added {
            roles.insert(rule, Some(if is_lit { Role::New } else { Role::Plain }));
        }
        if is_lit && let Why::Variants(rule) = &change.why {
            roles.insert(rule, Some(Role::Here));
        }
    }
    roles
}
