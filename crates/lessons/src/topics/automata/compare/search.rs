//! The search for a word that tells two automata apart: a step for each pair of states that a word
//! reaches, shortest words first.

use diagram::{Motion, Role};
use formats::{Document, Object, text};
use theory::product::{self, Pairs};
use theory::{Fa, Limit};
use wording::{say, tr};

use super::Verdict;
use crate::model::names::lit_state;
use crate::model::rich::{formula, lit};
use crate::model::{Body, Cell, Column, Context, Explanation, Focus, Panel, Row, Table};
use crate::panels::tables::marked_if_accepting;
use crate::topics::automata::operands::{Operands, ShownOperands};
use crate::topics::common::{Frame, Script, Setup};

/// With more pairs than this to visit, only the verdict is shown.
const MOST_PAIRS: usize = 300;

pub(super) struct Search {
    cx: Context,
    operands: Operands,
    shown: ShownOperands,
    title_of_a: String,
    title_of_b: String,
    /// In the order of visiting.
    pairs: Pairs,
    /// Whether just one state of the last pair accepts.
    differ: bool,
}

impl Search {
    /// `None` if it is too long to show.
    pub fn new(setup: &Setup, other: &Document, a: &Fa, b: &Fa) -> Result<Option<Self>, Limit> {
        let operands = Operands::new(a, b)?;
        let start = (operands.a.start(), operands.b.start());
        let (pairs, differ) = product::distinguish([&operands.a, &operands.b], start)?;
        if pairs.count() > MOST_PAIRS {
            return Ok(None);
        }
        Ok(Some(Self {
            cx: setup.cx,
            shown: operands.show(setup, a, b),
            operands,
            title_of_a: title("A", &setup.document),
            title_of_b: title("B", other),
            pairs,
            differ,
        }))
    }

    pub fn script(self, verdict: Verdict) -> Script {
        let count = self.pairs.count();
        let mut phases = vec![tr!(self.cx, "Pairs of states").to_owned(); count];
        phases.push(tr!(self.cx, "Verdict").into());
        Script::new(phases, move |step| {
            if step < count {
                return Frame::new(
                    self.explain(step),
                    self.columns(Some(step), self.table_panel(step)),
                );
            }
            let differing_row = self.differ.then_some(count - 1);
            let columns = self.columns(differing_row, verdict.panel.clone());
            Frame::new(verdict.explanation.clone(), columns)
        })
    }

    fn role(&self, row: usize) -> Role {
        if self.differ && row + 1 == self.pairs.count() { Role::Removed } else { Role::Here }
    }

    /// The first word that leads to this pair.
    fn word(&self, row: usize) -> String {
        self.cx.word(self.operands.a.alphabet(), &self.pairs.word(row))
    }

    fn explain(&self, row: usize) -> Explanation {
        let cx = self.cx;
        let Operands { a, b } = &self.operands;
        let (p, q) = self.pairs.pair(row);
        let word = lit(Role::Follow, self.word(row));
        let state_of_a = lit_state(a, p, self.role(row));
        let state_of_b = lit_state(b, q, self.role(row));

        let mut sentence = match (a.is_accepting(p), b.is_accepting(q)) {
            (true, true) => say!(
                cx,
                "The word {word} leads A to {state_of_a} and B to {state_of_b}. Both accept.",
                word,
                state_of_a,
                state_of_b
            ),
            (false, false) => say!(
                cx,
                "The word {word} leads A to {state_of_a} and B to {state_of_b}. Both reject.",
                word,
                state_of_a,
                state_of_b
            ),
            _ => say!(
                cx,
                "The word {word} leads A to {state_of_a} and B to {state_of_b}, and just one of \
                 them accepts.",
                word,
                state_of_a,
                state_of_b
            ),
        };
        if row == 0 {
            let mut opening =
                say!(cx, "We visit each pair that a word can reach, shortest words first.");
            opening += self.shown.notes.clone();
            opening.add_sentence(sentence);
            sentence = opening;
        }

        let formula = formula!(
            "δ̂(({start_of_a}, {start_of_b}), {word}) = ({state_of_a}, {state_of_b})",
            start_of_a = lit_state(a, a.start(), Role::Plain),
            start_of_b = lit_state(b, b.start(), Role::Plain),
            word,
            state_of_a,
            state_of_b
        );
        Explanation { sentence, formula }
    }

    /// A and B, with the pair in `lit_row` and the arrows that led to it lit.
    fn columns(&self, lit_row: Option<usize>, side: Panel) -> Vec<Column> {
        let mut a = self.shown.a.whole();
        let mut b = self.shown.b.whole();
        if let Some(row) = lit_row {
            let (p, q) = self.pairs.pair(row);
            if let Some((parent, _)) = self.pairs.parent(row) {
                let (before_p, before_q) = self.pairs.pair(parent);
                a.arrow(before_p.index(), p.index(), Role::Follow, Motion::Travel);
                b.arrow(before_q.index(), q.index(), Role::Follow, Motion::Travel);
            }
            a.state(p.index(), self.role(row), Motion::Travel);
            b.state(q.index(), self.role(row), Motion::Travel);
        }
        let pictures = [a.panel("source", &self.title_of_a), b.panel("other", &self.title_of_b)];
        vec![Column::of(pictures), Column::of([side])]
    }

    fn table_panel(&self, current: usize) -> Panel {
        let widest = self.table(self.pairs.count() - 1).measure();
        let table = Table { widest, ..self.table(current) };
        Panel::new("pairs", tr!(self.cx, "Pairs visited"), Body::Table(table))
    }

    fn table(&self, current: usize) -> Table {
        let Operands { a, b } = &self.operands;
        let rows = (0..=current).map(|row| {
            let (p, q) = self.pairs.pair(row);
            let state = |text| Cell::lit(text, row == current, self.role(current));
            Row::of([
                Cell::lit(self.word(row), row == current, Role::Follow),
                state(marked_if_accepting(a, p)),
                state(marked_if_accepting(b, q)),
            ])
        });
        let table = Table::of(&[tr!(self.cx, "word"), "A", "B"], rows.collect());
        Table { focus: Some(Focus { row: current, column: 0 }), ..table }
    }
}

/// A regex is named too, since the picture shows only its DFA.
fn title(letter: &str, document: &Document) -> String {
    if !matches!(document.object(), Object::Regex(_)) {
        return letter.into();
    }
    format!("{letter} · {}", text::write(document).lines().last().unwrap_or(""))
}
