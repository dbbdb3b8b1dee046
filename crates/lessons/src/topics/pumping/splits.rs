//! The table of a word's splits, grouped into the cases that a written proof would have.
//!
//! There can be hundreds of thousands of splits. So they are kept once and shared, a table holds
//! only their order, which takes linear time to find, and a row is written when it comes into view.

use std::rc::Rc;

use diagram::Role;
use theory::pumping::game::Game;
use theory::pumping::{Lemma, Split};
use theory::{Alphabet, Limit, Symbol};
use wording::{tr, tr_format};

use super::powers::{runs, with_powers};
use super::split_word::{SplitWord, parts, whole_tape};
use crate::model::{Body, Cell, Context, Focus, Panel, Row, Table};

/// The title has room for so many runs of the word.
const MOST_TITLE_RUNS: usize = 12;

#[derive(Clone, Copy)]
pub(super) struct TriedSplit {
    pub split: Split,
    /// The first i that takes the word out of the language.
    pub broken_by: Option<usize>,
}

/// Every legal split of a word.
pub(super) struct Splits {
    cx: Context,
    lemma: Lemma,
    alphabet: Alphabet,
    pub word: Vec<Symbol>,
    pub tried: Vec<TriedSplit>,
    /// For each symbol of the word, the run of equal symbols that it is in.
    run_at: Vec<usize>,
}

/// The first and the last run that the pumped parts of a split touch.
#[derive(Clone, Copy, PartialEq)]
struct Case {
    first: usize,
    last: usize,
}

impl Splits {
    pub fn new(
        cx: Context,
        game: &Game,
        lemma: Lemma,
        word: Vec<Symbol>,
        k: usize,
    ) -> Result<Rc<Self>, Limit> {
        let table = game.table(&word, k)?.into_iter();
        let tried = table.map(|(split, broken_by)| TriedSplit { split, broken_by }).collect();
        let mut run_at = Vec::new();
        for (i, run) in runs(&word).enumerate() {
            run_at.resize(run_at.len() + run.len(), i);
        }
        Ok(Rc::new(Self { cx, lemma, alphabet: game.alphabet().clone(), word, tried, run_at }))
    }

    pub fn split_word(&self, split: Split) -> SplitWord<'_> {
        let Self { cx, lemma, .. } = *self;
        SplitWord { cx, lemma, alphabet: &self.alphabet, word: &self.word, split }
    }

    pub fn whole_tape(&self, role: Role) -> Panel {
        whole_tape(&self.alphabet, &self.word, role)
    }

    pub fn word_text(&self) -> String {
        with_powers(self.cx, &self.alphabet, &self.word)
    }

    /// The first `count` splits. `bound` is the largest i that was tried, if a larger one might
    /// still break a split.
    pub fn panel(
        self: &Rc<Self>,
        count: usize,
        current: Option<Split>,
        bound: Option<usize>,
    ) -> Panel {
        let cx = self.cx;
        let run_texts: Vec<_> =
            runs(&self.word).map(|run| with_powers(cx, &self.alphabet, run)).collect();
        let title = title(cx, &run_texts);

        let mut head = vec![Cell::plain(tr!(cx, "case"))];
        head.extend(parts(self.lemma).iter().map(|part| Cell::plain(part.name)));
        head.push(Cell::plain(tr!(cx, "broken by")));

        let run_names = run_names(cx, run_texts);
        let table_of = |count: usize| {
            let order = self.order_by_case(count);
            let rows =
                Rows { splits: self.clone(), order, run_names: run_names.clone(), current, bound };
            let focus = rows.focus().map(|row| Focus { row, column: head.len() - 1 });
            Table { focus, ..Table::new(head.clone(), count, move |row| rows.row(row)) }
        };
        let table = table_of(count);
        let is_full = count == self.tried.len();
        let widest = if is_full { table.measure() } else { table_of(self.tried.len()).measure() };
        Panel::new("splits", title, Body::Table(Table { widest, ..table }))
    }

    fn case(&self, Split([begin, .., end]): Split) -> Case {
        Case { first: self.run_at[begin], last: self.run_at[end - 1] }
    }

    /// The places of the first `count` splits, case by case.
    fn order_by_case(&self, count: usize) -> Vec<usize> {
        let tried = &self.tried[..count];
        // The regular lemma pumps only within the first few runs, however many the word has.
        let touched_runs =
            tried.iter().map(|each| self.case(each.split).last + 1).max().unwrap_or(0);
        let mut cases = vec![Vec::new(); touched_runs * touched_runs];
        for (place, each) in tried.iter().enumerate() {
            let Case { first, last } = self.case(each.split);
            cases[first * touched_runs + last].push(place);
        }
        cases.concat()
    }
}

fn title(cx: Context, run_texts: &[String]) -> String {
    let mut word = run_texts[..run_texts.len().min(MOST_TITLE_RUNS)].join(" · ");
    if run_texts.is_empty() {
        word = cx.epsilon().into();
    } else if run_texts.len() > MOST_TITLE_RUNS {
        word += " · …";
    }
    tr_format!(cx, "Legal splits of {word}", word)
}

/// Runs go by their text, or all by their number if two read alike.
fn run_names(cx: Context, texts: Vec<String>) -> Vec<String> {
    if (0..texts.len()).all(|i| !texts[..i].contains(&texts[i])) {
        return texts;
    }
    (1..=texts.len()).map(|i| tr_format!(cx, "block {number}", number = i.to_string())).collect()
}

struct Rows {
    splits: Rc<Splits>,
    /// For each row, the place of its split.
    order: Vec<usize>,
    run_names: Vec<String>,
    current: Option<Split>,
    bound: Option<usize>,
}

impl Rows {
    fn at(&self, row: usize) -> TriedSplit {
        self.splits.tried[self.order[row]]
    }

    /// The row of the current split, or else of the first that survives.
    fn focus(&self) -> Option<usize> {
        let rows = || 0..self.order.len();
        let current = rows().find(|&row| Some(self.at(row).split) == self.current);
        current.or_else(|| rows().find(|&row| self.at(row).broken_by.is_none()))
    }

    fn row(&self, row: usize) -> Row {
        let Splits { cx, ref alphabet, .. } = *self.splits;
        let TriedSplit { split, broken_by } = self.at(row);
        let is_current = Some(split) == self.current;

        let mut cells = vec![Cell::plain(self.heading(row))];
        for (part, piece) in self.splits.split_word(split).pieces() {
            cells.push(Cell::lit(with_powers(cx, alphabet, piece), is_current, part.role));
        }
        cells.push(match (broken_by, self.bound) {
            (Some(i), _) => Cell::lit(format!("i = {i}"), is_current, Role::Removed),
            (None, None) => Cell::new(tr!(cx, "no i: it survives"), Role::New),
            (None, Some(bound)) => {
                Cell::new(tr_format!(cx, "no i ≤ {bound}", bound = bound.to_string()), Role::New)
            }
        });
        Row::of(cells)
    }

    /// Only the first row of a case names it.
    fn heading(&self, row: usize) -> String {
        let cx = self.splits.cx;
        let case = self.splits.case(self.at(row).split);
        if row > 0 && self.splits.case(self.at(row - 1).split) == case {
            return String::new();
        }
        let first_block = &self.run_names[case.first];
        let last_block = &self.run_names[case.last];
        if case.first == case.last {
            tr_format!(cx, "within {block}", block = first_block)
        } else {
            tr_format!(cx, "from {first_block} to {last_block}", first_block, last_block)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_huge_table_has_each_case_once_and_shares_its_splits() {
        let mut alphabet = Alphabet::default();
        let word = ["a", "b", "c"].map(|name| [alphabet.intern(name); 20]).concat();
        let lemma = Lemma::ContextFree;
        let all = Split::all(lemma, word.len(), 20).into_iter();
        let tried: Vec<_> = all.map(|split| TriedSplit { split, broken_by: Some(0) }).collect();
        let count = tried.len();
        let run_at = (0..word.len()).map(|i| i / 20).collect();
        let cx = Context::default();
        let splits = Rc::new(Splits { cx, lemma, alphabet, word, tried, run_at });

        let order = splits.order_by_case(count);
        let mut cases: Vec<_> = order.iter().map(|&i| splits.case(splits.tried[i].split)).collect();
        cases.dedup();
        let cases: Vec<_> = cases.iter().map(|case| [case.first, case.last]).collect();
        assert_eq!(cases, [[0, 0], [0, 1], [1, 1], [1, 2], [2, 2]]);

        let Body::Table(table) = splits.panel(count, None, None).body else { panic!("no table") };
        assert_eq!(table.rows, count);
        assert_eq!((table.row)(0).cells[0].text, "within a²⁰");
        assert_eq!(Rc::strong_count(&splits), 2);
    }
}
