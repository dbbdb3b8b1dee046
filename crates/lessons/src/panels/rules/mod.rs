//! A grammar's rules as text.

mod rewriting;

use diagram::Role;
use formats::text::is_plain_variable;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use theory::{Grammar, Item, Rule, Variable};
use wording::tr;

use crate::model::names::{name, symbol};
use crate::model::rich::{lit, math};
use crate::model::{Body, Context, Panel, Rich};

pub(crate) use rewriting::Rewriting;

/// Lists stop after this many variables, and each line after this many right sides, except for
/// what is lit.
const MOST_LINES: usize = 150;
const MOST_BODIES: usize = 40;
/// What is lit has its bounds too, since one step can touch a whole grammar.
const MOST_LIT_LINES: usize = 19;
const MOST_BODIES_WITH_LIT: usize = 2 * MOST_BODIES;
/// A longer right side or sentential form is cut short with `…`.
const MOST_ITEMS: usize = 60;
/// A formula has room for this many rules.
const RULES_IN_FORMULA: usize = 8;

/// A rule, and the colour in which it is shown.
#[derive(Clone, Copy)]
struct ShownRule<'a> {
    rule: &'a Rule,
    role: Role,
}

/// A variable as it is shown: a long name is in angle brackets, unless it has brackets of its own.
pub(crate) fn variable(grammar: &Grammar, variable: Variable) -> String {
    let text = grammar.name(variable);
    if is_plain_variable(text) || text.ends_with(']') {
        name(text)
    } else {
        format!("⟨{}⟩", symbol(text))
    }
}

/// A terminal is in quotes if it could be taken for a variable, or for the bar between rules.
pub(crate) fn item(grammar: &Grammar, item: Item) -> String {
    match item {
        Item::Variable(each) => variable(grammar, each),
        Item::Terminal(a) => {
            let text = grammar.alphabet().name(a);
            if is_plain_variable(text) || text == "|" { format!("'{text}'") } else { symbol(text) }
        }
    }
}

/// Items side by side, with nothing for none.
pub(crate) fn items(grammar: &Grammar, items: &[Item]) -> String {
    let mut texts: Vec<_> =
        items.iter().take(MOST_ITEMS).map(|&each| item(grammar, each)).collect();
    if items.len() > MOST_ITEMS {
        texts.push("…".into());
    }
    let is_long = |text: &String| text.chars().filter(char::is_ascii_alphanumeric).count() > 1;
    let gap = if texts.iter().any(is_long) { " " } else { "" };
    texts.join(gap)
}

/// Items side by side, with ε for none.
pub(crate) fn body(cx: Context, grammar: &Grammar, body: &[Item]) -> String {
    if body.is_empty() { cx.epsilon().into() } else { items(grammar, body) }
}

pub(crate) fn rule(cx: Context, grammar: &Grammar, rule: &Rule, role: Role) -> Rich {
    lit(role, format!("{} → {}", variable(grammar, rule.head), body(cx, grammar, &rule.body)))
}

/// A few rules in a row, for a formula.
pub(crate) fn some(cx: Context, grammar: &Grammar, rules: &[Rule], role: Role) -> Rich {
    let mut first_few = rules.iter().take(RULES_IN_FORMULA).map(|rule| ShownRule { rule, role });
    let mut lines = lines(cx, grammar, grammar.start(), &mut first_few);
    if rules.len() > RULES_IN_FORMULA {
        lines.push(math("…"));
    }
    Rich::join(lines, &math(",   "))
}

pub(crate) fn panel(cx: Context, grammar: &Grammar, role: &dyn Fn(&Rule) -> Role) -> Panel {
    let mut rules = grammar.rules().map(|rule| ShownRule { rule, role: role(rule) });
    panel_of_lines(cx, lines(cx, grammar, grammar.start(), &mut rules))
}

/// The grammar, with the rule that is in use lit.
pub(crate) fn panel_using(cx: Context, grammar: &Grammar, in_use: Option<&Rule>) -> Panel {
    let role = |rule: &Rule| if Some(rule) == in_use { Role::Follow } else { Role::Plain };
    panel(cx, grammar, &role)
}

fn panel_of_lines(cx: Context, lines: Vec<Rich>) -> Panel {
    Panel::new("rules", tr!(cx, "Grammar"), Body::Lines(lines))
}

/// One line for each variable, the start's first.
fn lines(
    cx: Context,
    grammar: &Grammar,
    start: Variable,
    rules: &mut dyn Iterator<Item = ShownRule>,
) -> Vec<Rich> {
    let mut by_head: IndexMap<Variable, Vec<ShownRule>, FxBuildHasher> = IndexMap::default();
    by_head.entry(start).or_default();
    for shown in rules {
        by_head.entry(shown.rule.head).or_default().push(shown);
    }

    let mut lines = Vec::new();
    let mut lit_lines = 0;
    for (i, (&head, rules)) in by_head.iter().enumerate() {
        let is_lit = rules.iter().any(|shown| shown.role.is_lit());
        if is_lit {
            lit_lines += 1;
        }
        let has_room = i < MOST_LINES || (is_lit && lit_lines <= MOST_LIT_LINES);
        if has_room && !rules.is_empty() {
            lines.push(line(cx, grammar, head, rules));
        }
    }
    if by_head.len() > MOST_LINES {
        lines.push(math("…"));
    }
    lines
}

/// `S → aSb | ε`
fn line(cx: Context, grammar: &Grammar, head: Variable, rules: &[ShownRule]) -> Rich {
    let mut bodies = Vec::new();
    for (i, &ShownRule { rule, role }) in rules.iter().enumerate() {
        if i < MOST_BODIES || (role.is_lit() && bodies.len() < MOST_BODIES_WITH_LIT) {
            bodies.push(lit(role, body(cx, grammar, &rule.body)));
        }
    }
    if rules.len() > MOST_BODIES {
        bodies.push(math("…"));
    }
    math(format!("{} → ", variable(grammar, head))) + Rich::join(bodies, &math(" | "))
}
