//! The CYK table of a word, cell by cell or split by split.
//!
//! Each cell holds the variables that derive one part of the word. Shorter parts come first, so
//! both halves of any split are known when a cell is filled. `theory` makes the whole table at
//! once, in O(n³) for each rule, and the steps uncover it.

mod explain;
mod question;
mod splits;
mod stage;

use std::rc::Rc;

use diagram::Role;
use theory::grammar::cyk::{self, Entry};
use theory::{Grammar, Symbol, Variable};
use wording::{tr, tr_format};

use crate::model::names::set;
use crate::model::options::{CykStep, PER};
use crate::model::rich::lit;
use crate::model::{Context, Control, Rich};
use crate::panels::rules;
use crate::topics::common::{Frame, Refusal, Script, Setup};
use stage::Stage;

pub(crate) fn lesson(setup: Setup, grammar: &Rc<Grammar>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let per = setup.option(&PER).unwrap_or(CykStep::Cell);
    let script = setup.with_word(grammar.alphabet(), &|word| {
        let table = cyk::table(grammar, &word)?;
        Ok(script(Rc::new(Cyk { cx, grammar: grammar.clone(), word, table }), per))
    })?;
    let labels = [(CykStep::Cell, tr!(cx, "Cell")), (CykStep::Split, tr!(cx, "noun" => "Split"))];
    Ok(script.with([Control::choice(&PER, tr!(cx, "Step by"), per, labels)]))
}

fn script(cyk: Rc<Cyk>, per: CykStep) -> Script {
    let cx = cyk.cx;
    let mut steps = Vec::new();
    for part in cyk.parts() {
        if per == CykStep::Split && part.length > 1 {
            steps.extend((1..part.length).map(|split| Step { part, only_split: Some(split) }));
        } else {
            steps.push(Step { part, only_split: None });
        }
    }
    let phase =
        |step: &Step| tr_format!(cx, "Length {length}", length = step.part.length.to_string());
    let mut phases: Vec<_> = steps.iter().map(phase).collect();
    phases.push(tr!(cx, "Verdict").into());

    let stage = Stage::new(&cyk);
    Script::new(phases, move |step| match steps.get(step) {
        Some(&step) => Frame::new(cyk.explain(step), stage.columns(Some(step)))
            .asking(Some(question::variables(&cyk, step))),
        None => Frame::new(cyk.verdict(), stage.columns(None)),
    })
}

/// A part of the word, and so a cell of the table. They compare in the order that cells are filled.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Substring {
    length: usize,
    start: usize,
}

impl Substring {
    fn end(self) -> usize {
        self.start + self.length
    }

    /// Its left and right halves.
    fn cut(self, left_length: usize) -> (Self, Self) {
        let left = Self { length: left_length, start: self.start };
        let right = Self { length: self.length - left_length, start: left.end() };
        (left, right)
    }
}

/// The work of one step on one cell.
#[derive(Clone, Copy)]
struct Step {
    part: Substring,
    /// The number of the split that it tries, unless it fills the whole cell.
    only_split: Option<usize>,
}

struct Cyk {
    cx: Context,
    grammar: Rc<Grammar>,
    word: Vec<Symbol>,
    /// By length less one, and then by start.
    table: Vec<Vec<Vec<Entry>>>,
}

impl Cyk {
    /// In the order of filling.
    fn parts(&self) -> Vec<Substring> {
        let mut parts = Vec::new();
        for length in 1..=self.word.len() {
            parts.extend((0..=self.word.len() - length).map(|start| Substring { length, start }));
        }
        parts
    }

    fn whole_word(&self) -> Substring {
        Substring { length: self.word.len(), start: 0 }
    }

    fn is_derived(&self) -> bool {
        let start = self.grammar.start();
        if self.word.is_empty() {
            self.grammar.nullable()[start.index()]
        } else {
            self.derives(start, self.whole_word())
        }
    }

    fn verdict_role(&self) -> Role {
        if self.is_derived() { Role::New } else { Role::Removed }
    }

    fn entries(&self, part: Substring) -> &[Entry] {
        &self.table[part.length - 1][part.start]
    }

    fn derives(&self, variable: Variable, part: Substring) -> bool {
        self.entries(part).iter().any(|entry| entry.variable == variable)
    }

    /// The set of the variables that derive this part.
    fn variables(&self, part: Substring) -> String {
        self.variables_among(part, &|_| true)
    }

    /// Some of them, in the same order.
    fn variables_among(&self, part: Substring, is_wanted: &dyn Fn(Variable) -> bool) -> String {
        let all = self.entries(part).iter().map(|entry| entry.variable);
        set(all.filter(|&each| is_wanted(each)).map(|each| rules::variable(&self.grammar, each)))
    }

    fn text(&self, part: Substring) -> String {
        self.cx.word(self.grammar.alphabet(), &self.word[part.start..part.end()])
    }

    fn spell(&self, part: Substring, role: Role) -> Rich {
        lit(role, self.text(part))
    }
}
