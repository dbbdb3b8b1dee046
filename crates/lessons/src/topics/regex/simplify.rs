//! Simplifying a regex, naming the law at each step.

use std::rc::Rc;

use diagram::Role;
use theory::rewrite::{self, Rewrite};
use theory::{Expression, Regex};
use wording::{say, tr};

use super::law;
use crate::model::rich::{formula, lit, math};
use crate::model::{Body, Cell, Column, Context, Explanation, Focus, Panel, Row, Table};
use crate::panels::overview;
use crate::panels::syntax_tree::SyntaxTree;
use crate::topics::common::{Frame, Refusal, Script, Setup};

/// A regex is cut short after about this many symbols, to fit on a line or two.
const LONGEST_REGEX: usize = 150;

pub(crate) fn lesson(setup: Setup, expression: &Rc<Expression>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let mut rewrites = Vec::new();
    let result = rewrite::simplify(expression, &mut |rewrite| rewrites.push(rewrite))?;

    let mut phases = vec![tr!(cx, "Laws").to_owned(); rewrites.len()];
    phases.push(tr!(cx, "Result").into());
    let lesson = Simplification { cx, rewrites, result: result.clone() };
    Ok(Script::new(phases, move |step| lesson.frame(step)).giving(result))
}

struct Simplification {
    cx: Context,
    rewrites: Vec<Rewrite>,
    result: Expression,
}

impl Simplification {
    fn frame(&self, step: usize) -> Frame {
        let cx = self.cx;
        let current = self.rewrites.get(step);
        let (explanation, side) = match current {
            Some(rewrite) => (self.explain_rewrite(rewrite), self.chain_panel(step)),
            None => {
                (self.explain_result(), overview::answer(cx, &self.result, tr!(cx, "The regex")))
            }
        };
        let columns = vec![Column::of(self.tree_panel(current)), Column::of([side])];
        Frame::new(explanation, columns)
    }

    fn text(&self, regex: &Regex) -> String {
        self.cx.regex(self.result.alphabet(), regex, LONGEST_REGEX)
    }

    fn explain_rewrite(&self, rewrite: &Rewrite) -> Explanation {
        let cx = self.cx;
        let sentence = say!(
            cx,
            "Since {laws}, the part {old_part} becomes {new_part}.",
            laws = cx.list(rewrite.identities().iter().map(|&used| math(law(cx, used)))),
            old_part = lit(Role::Here, self.text(&rewrite.before)),
            new_part = lit(Role::New, self.text(&rewrite.after))
        );
        let old = math(self.text(&rewrite.old));
        let new = math(self.text(&rewrite.new));
        Explanation { sentence, formula: formula!("{old} = {new}", old, new) }
    }

    fn explain_result(&self) -> Explanation {
        let cx = self.cx;
        let regex = self.result.regex();
        let Some(first) = self.rewrites.first() else {
            let sentence =
                say!(cx, "None of our laws applies to this regex. A shorter one may still exist.");
            return Explanation { sentence, formula: math(self.text(regex)) };
        };
        let sentence = say!(
            cx,
            "After {n} step, none of our laws applies any more. The result matches the same words \
             as the original, though a still shorter regex may exist."
                | "After {n} steps, none of our laws applies any more. The result matches the \
                   same words as the original, though a still shorter regex may exist.",
            n = self.rewrites.len()
        );
        let original = math(self.text(&first.old));
        let result = lit(Role::New, self.text(regex));
        Explanation { sentence, formula: formula!("{original} = {result}", original, result) }
    }

    /// The regex before this rewrite, with the part that changes lit, or else the result. `None`
    /// if it is too large to draw.
    fn tree_panel(&self, current: Option<&Rewrite>) -> Option<Panel> {
        let regex = current.map_or(self.result.regex(), |rewrite| &rewrite.old);
        let tree = SyntaxTree::new(self.cx, self.result.alphabet(), regex)?;
        let lit_part = current.map(|rewrite| {
            let node = rewrite.path.iter().fold(0, |node, &child| tree.children(node)[child]);
            (node, Role::Here)
        });
        Some(tree.panel(self.cx, lit_part.as_slice()))
    }

    /// The chain of equal regexes, up to the one that this step makes.
    fn chain_panel(&self, step: usize) -> Panel {
        let cx = self.cx;
        let original = Cell::plain(self.text(&self.rewrites[0].old));
        let mut rows = vec![Row::of([Cell::default(), original])];
        for (i, rewrite) in self.rewrites[..=step].iter().enumerate() {
            let regex = Cell::lit(self.text(&rewrite.new), i == step, Role::New);
            rows.push(Row::of([Cell::plain("="), regex]));
        }
        let focus = Some(Focus { row: rows.len() - 1, column: 1 });
        let table = Table { focus, ..Table::of(&["", tr!(cx, "column heading" => "regex")], rows) };
        Panel::new("chain", tr!(cx, "So far"), Body::Table(table))
    }
}
