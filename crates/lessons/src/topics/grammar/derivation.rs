//! A parse tree that grows one rule at a time, with its sentential forms.
//!
//! Nodes go by their place in `nodes`. Step 0 is the start variable alone, and each later step
//! expands one node.

use std::rc::Rc;

use diagram::{Branch, Role};
use theory::grammar::earley::Node;
use theory::{Grammar, Item, Rule};
use wording::tr;

use crate::model::options::Side;
use crate::model::rich::{formula, lit, math};
use crate::model::{Body, Context, Panel, Rich};
use crate::panels::rules;
use crate::panels::trees::{Growth, Look, Tree};

pub(crate) const ROOT: usize = 0;
/// The list of sentential forms goes back so many steps, since each line costs a walk of the tree.
const LISTED_STEPS: usize = 30;

pub(crate) struct Derivation {
    cx: Context,
    pub grammar: Rc<Grammar>,
    pub nodes: Vec<Node>,
    children: Vec<Vec<usize>>,
    /// The nodes in the order that they are expanded.
    order: Vec<usize>,
    /// It has the nodes, and after them an ε leaf for each of `erased`.
    picture: Tree,
    /// The nodes whose rule has an empty right side.
    erased: Vec<usize>,
}

/// What one step does.
pub(crate) struct Replacement {
    pub variable: Rich,
    pub rule: Rich,
    /// The sentential forms before and after.
    pub formula: Rich,
}

/// Whether a picture lights the nodes that its last step expanded and made.
#[derive(Clone, Copy)]
pub(crate) enum LastStep {
    Lit,
    Unlit,
}

impl Derivation {
    /// The leftmost or the rightmost derivation of a tree.
    pub fn new(cx: Context, grammar: &Rc<Grammar>, nodes: Vec<Node>, side: Side) -> Self {
        let mut derivation = Self::in_order(cx, grammar, nodes, Vec::new());
        let mut pending = vec![ROOT];
        while let Some(node) = pending.pop() {
            if derivation.nodes[node].rule.is_some() {
                derivation.order.push(node);
            }
            let children = &derivation.children[node];
            match side {
                Side::Left => pending.extend(children.iter().rev()),
                Side::Right => pending.extend(children),
            }
        }
        derivation
    }

    /// In `nodes`, each must come after its parent and its earlier siblings.
    pub fn in_order(
        cx: Context,
        grammar: &Rc<Grammar>,
        nodes: Vec<Node>,
        order: Vec<usize>,
    ) -> Self {
        let mut children = vec![Vec::new(); nodes.len()];
        let mut branches = Vec::new();
        for (node, &Node { item, parent, .. }) in nodes.iter().enumerate() {
            if let Some(parent) = parent {
                children[parent].push(node);
            }
            branches.push(Branch {
                parent,
                label: rules::item(grammar, item),
                edge: String::new(),
            });
        }

        let mut erased = Vec::new();
        for (node, Node { rule, .. }) in nodes.iter().enumerate() {
            if rule.is_some() && children[node].is_empty() {
                erased.push(node);
                let label = cx.epsilon().into();
                branches.push(Branch { parent: Some(node), label, edge: String::new() });
            }
        }

        let picture = Tree::new(&branches, Growth::Downwards);
        Self { cx, grammar: grammar.clone(), nodes, children, order, picture, erased }
    }

    /// How many rules it uses.
    pub fn steps(&self) -> usize {
        self.order.len()
    }

    /// The rule used at this step.
    pub fn rule(&self, step: usize) -> Option<&Rule> {
        let node = self.expanded_at(step)?;
        Some(self.grammar.rule(self.nodes[node].rule?))
    }

    pub fn is_variable(&self, node: usize) -> bool {
        self.nodes[node].item.variable().is_some()
    }

    /// The nodes of the sentential form after this step.
    pub fn frontier(&self, step: usize) -> Vec<usize> {
        let is_expanded = self.expanded_by(step);
        let mut frontier = Vec::new();
        let mut pending = vec![ROOT];
        while let Some(node) = pending.pop() {
            if is_expanded[node] {
                pending.extend(self.children[node].iter().rev());
            } else {
                frontier.push(node);
            }
        }
        frontier
    }

    /// The sentential form after this step, all in one role.
    pub fn form(&self, step: usize, role: Role) -> Rich {
        self.partly_lit_form(step, role, &|_| true)
    }

    /// The same with only some of its nodes in that role.
    pub fn partly_lit_form(&self, step: usize, role: Role, is_lit: &dyn Fn(usize) -> bool) -> Rich {
        let frontier = self.frontier(step);
        if frontier.is_empty() {
            return math(self.cx.epsilon());
        }
        let runs = frontier.chunk_by(|&a, &b| is_lit(a) == is_lit(b)).map(|run| {
            let items: Vec<Item> = run.iter().map(|&node| self.nodes[node].item).collect();
            let role = if is_lit(run[0]) { role } else { Role::Plain };
            lit(role, rules::items(&self.grammar, &items))
        });
        Rich::join(runs, &Rich::default())
    }

    /// For a step that uses a rule.
    pub fn replacement(&self, step: usize) -> Replacement {
        let expanded = self.order[step - 1];
        let rule =
            self.rule(step).map(|rule| rules::rule(self.cx, &self.grammar, rule, Role::Follow));
        let before = self.partly_lit_form(step - 1, Role::Here, &|node| node == expanded);
        Replacement {
            variable: lit(Role::Here, rules::item(&self.grammar, self.nodes[expanded].item)),
            rule: rule.unwrap_or_default(),
            formula: formula!("{before} ⇒ {after}", before, after = self.form_with_new_lit(step)),
        }
    }

    /// The tree after this step. `role` is for the nodes that the step does not light.
    pub fn tree_panel(
        &self,
        key: &'static str,
        title: &str,
        step: usize,
        last_step: LastStep,
        role: &dyn Fn(usize) -> Role,
    ) -> Panel {
        let is_expanded = self.expanded_by(step);
        let latest = match last_step {
            LastStep::Lit => self.expanded_at(step),
            LastStep::Unlit => None,
        };
        self.picture.panel(self.cx, key, title, &|drawn| {
            // An ε leaf takes the role of the node that it hangs from.
            let (node, parent) = match drawn.checked_sub(self.nodes.len()) {
                Some(leaf) => (self.erased[leaf], Some(self.erased[leaf])),
                None => (drawn, self.nodes[drawn].parent),
            };
            if parent.is_some_and(|parent| !is_expanded[parent]) {
                None
            } else if parent.is_some() && parent == latest {
                Some(Look::entering(Role::New))
            } else if Some(drawn) == latest {
                Some(Look::still(Role::Here))
            } else {
                Some(Look::still(role(node)))
            }
        })
    }

    /// The sentential forms up to this step, one a line.
    pub fn forms_panel(&self, step: usize) -> Panel {
        let title = tr!(self.cx, "Derivation");
        Panel::new("derivation", title, Body::Lines(self.forms(step)))
    }

    /// The latest sentential forms up to this step, each after its `⇒`.
    pub fn forms(&self, step: usize) -> Vec<Rich> {
        let step = step.min(self.steps());
        let first = step.saturating_sub(LISTED_STEPS);
        let mut lines = Vec::new();
        if first > 0 {
            lines.push(math("…"));
        }
        for i in first..=step {
            let arrow = if i > 0 { "⇒ " } else { "" };
            let form =
                if i == step { self.form_with_new_lit(i) } else { self.form(i, Role::Plain) };
            lines.push(math(arrow) + form);
        }
        lines
    }

    fn form_with_new_lit(&self, step: usize) -> Rich {
        let expanded = self.expanded_at(step);
        let is_new = |node: usize| expanded.is_some() && self.nodes[node].parent == expanded;
        self.partly_lit_form(step, Role::New, &is_new)
    }

    fn expanded_at(&self, step: usize) -> Option<usize> {
        self.order.get(step.checked_sub(1)?).copied()
    }

    /// For each node, whether this step or an earlier one has expanded it.
    fn expanded_by(&self, step: usize) -> Vec<bool> {
        let mut is_expanded = vec![false; self.nodes.len()];
        for &node in self.order.iter().take(step) {
            is_expanded[node] = true;
        }
        is_expanded
    }
}
