//! Minimisation by filling the table of pairs. Each marked cell holds a word that tells its two
//! states apart.

use std::rc::Rc;

use diagram::{Motion, Role};
use theory::minimize::{Mark, fill_table};
use theory::{Fa, Limit, State, Symbol};
use wording::{say, tr, tr_format};

use super::{Equivalence, SourceDfa};
use crate::model::names::{lit_symbol, name};
use crate::model::rich::{formula, lit, math};
use crate::model::{Body, Cell, Explanation, Focus, Panel, Row, Table};
use crate::panels::tables::widen;
use crate::topics::common::{Frame, Script};

pub(super) fn find_classes(source: &Rc<SourceDfa>) -> Result<Equivalence, Limit> {
    let mut marks = Vec::new();
    let classes = fill_table(&source.dfa, &mut |mark| {
        let marked = MarkedPair::new(&source.dfa, mark, &marks);
        marks.push(marked);
    })?;
    let marked_by_epsilon = marks.iter().take_while(|mark| mark.round == 0).count();

    let filling = Filling { source: source.clone(), marks, marked_by_epsilon };
    let script = Script::new(filling.phases(), move |step| filling.frame(step));
    Ok(Equivalence { script, classes })
}

/// Two states. In a pair that has a cell, `p` comes before `q`.
#[derive(Clone, Copy, PartialEq)]
struct Pair {
    p: State,
    q: State,
}

struct MarkedPair {
    pair: Pair,
    round: usize,
    /// Tells the two states apart.
    word: Vec<Symbol>,
    /// The marked pair that the word's first symbol leads to, or `pair` if the word is ε.
    successor: Pair,
}

impl MarkedPair {
    fn new(dfa: &Fa, Mark { pair: (p, q), on, round }: Mark, earlier: &[Self]) -> Self {
        let pair = Pair { p, q };
        let Some(a) = on else { return Self { pair, round, word: Vec::new(), successor: pair } };

        let [r, s] = [p, q].map(|state| dfa.delta(state, on).next().unwrap_or(state));
        let successor = Pair { p: r.min(s), q: r.max(s) };
        let mut word = vec![a];
        if let Some(mark) = earlier.iter().find(|mark| mark.pair == successor) {
            word.extend_from_slice(&mark.word);
        }
        Self { pair, round, word, successor }
    }
}

struct Filling {
    source: Rc<SourceDfa>,
    /// In the order of marking.
    marks: Vec<MarkedPair>,
    marked_by_epsilon: usize,
}

#[derive(Clone, Copy)]
enum Step<'a> {
    /// All the pairs that ε tells apart, at once.
    Basis,
    Mark(&'a MarkedPair),
    /// The round that marks nothing.
    Finished,
}

impl Filling {
    fn phases(&self) -> Vec<String> {
        let phase =
            |round: usize| tr_format!(self.source.cx, "Round {number}", number = round.to_string());
        let mut phases = vec![phase(0)];
        for mark in &self.marks[self.marked_by_epsilon..] {
            phases.push(phase(mark.round));
        }
        phases.push(phase(self.marks.last().map_or(1, |mark| mark.round + 1)));
        phases
    }

    fn frame(&self, step: usize) -> Frame {
        let source = &self.source;
        let marked = self.marked_by_epsilon + step;
        let marks = &self.marks[..marked.min(self.marks.len())];
        let step = match step {
            0 => Step::Basis,
            _ => self.marks.get(marked - 1).map_or(Step::Finished, Step::Mark),
        };

        let mut canvas = source.canvas();
        if let Step::Mark(MarkedPair { pair, word, successor, .. }) = step {
            let states = [pair.p, pair.q];
            let on = word.first().copied();
            canvas.moves(&source.dfa, &states, on, Role::Follow, Motion::Travel);
            canvas.leave_all(&states, Role::Here);
            canvas.reach_all(&[successor.p, successor.q], Role::Follow, Motion::Travel);
        }

        let explanation = match step {
            Step::Basis => self.explain_basis(),
            Step::Mark(mark) => self.explain_mark(mark),
            Step::Finished => self.explain_finished(),
        };
        let title = tr!(source.cx, "Words that tell two states apart");
        let side = Panel::new("pairs", title, Body::Table(self.table(marks, step)));
        Frame::new(explanation, source.columns(canvas, side))
    }

    fn explain_basis(&self) -> Explanation {
        let cx = self.source.cx;
        let sentence = say!(
            cx,
            "We mark each pair with a word that tells its states apart. First {epsilon}, for the \
             pairs in which just one state accepts."
        );
        let pairs = say!(cx, "{n} pair" | "{n} pairs", n = self.marked_by_epsilon);
        Explanation { sentence, formula: formula!("p ∈ F, q ∉ F:  {pairs}", pairs) }
    }

    fn explain_mark(&self, mark: &MarkedPair) -> Explanation {
        let source = &self.source;
        let p = source.name(mark.pair.p, Role::Here);
        let q = source.name(mark.pair.q, Role::Here);
        let [r, s] = [mark.pair.p, mark.pair.q].map(|from| {
            let to = source.dfa.delta(from, Some(mark.word[0])).next().unwrap_or(from);
            source.name(to, Role::Follow)
        });
        let a = lit_symbol(&source.dfa, mark.word[0], Role::Follow);
        let sentence = say!(
            source.cx,
            "On {symbol}, the pair {first}, {second} goes to {first_target}, {second_target}, \
             which is marked. So the word {word} tells {first} and {second} apart too.",
            symbol = a,
            first = p,
            second = q,
            first_target = r,
            second_target = s,
            word = lit(Role::New, self.word(mark))
        );
        let formula = formula!("{{δ({p}, {a}), δ({q}, {a})}} = {{{r}, {s}}}", p, q, a, r, s);
        Explanation { sentence, formula }
    }

    fn explain_finished(&self) -> Explanation {
        let cx = self.source.cx;
        let states = self.source.reachable.len();
        let blank = states * (states - 1) / 2 - self.marks.len();
        let sentence = if blank == 0 {
            say!(cx, "No pair is left blank, so no two states are equivalent.")
        } else {
            say!(
                cx,
                "A whole round marks nothing more, so the pairs that are still blank are \
                 equivalent."
            )
        };
        let formula = math(tr_format!(cx, "{n} blank pair" | "{n} blank pairs", n = blank));
        Explanation { sentence, formula }
    }

    fn word(&self, mark: &MarkedPair) -> String {
        self.source.cx.word(self.source.dfa.alphabet(), &mark.word)
    }

    /// The triangle: a row for each state but the first, and a column for each but the last.
    fn table(&self, marks: &[MarkedPair], step: Step) -> Table {
        let states = &self.source.reachable;
        let columns = &states[..states.len() - 1];
        // A state is lit only where it heads the cell of the pair or of its successor.
        let heading = |state, half: fn(Pair) -> State| {
            let role = match step {
                Step::Mark(mark) if half(mark.pair) == state => Role::Here,
                Step::Mark(mark) if half(mark.successor) == state => Role::Follow,
                _ => Role::Plain,
            };
            Cell::new(name(self.source.dfa.name(state)), role)
        };

        let mut longest_word = String::from("≡");
        for mark in &self.marks {
            widen(&mut longest_word, &self.word(mark));
        }
        let mut head = vec![Cell::default()];
        let mut widest = vec![String::new()];
        for &p in columns {
            head.push(heading(p, |pair| pair.p));
            widest.push(longest_word.clone());
        }

        let mut rows = Vec::new();
        for &q in &states[1..] {
            let mut cells = vec![heading(q, |pair| pair.q)];
            cells.extend(columns.iter().map(|&p| self.cell(Pair { p, q }, marks, step)));
            rows.push(Row::of(cells));
        }

        let place = |q: State| states.partition_point(|&other| other < q);
        let focus = match step {
            Step::Mark(mark) => {
                Some(Focus { row: place(mark.pair.q) - 1, column: place(mark.pair.p) + 1 })
            }
            Step::Basis | Step::Finished => None,
        };
        Table { head, focus, widest: Rc::new(widest), ..Table::of(&[], rows) }
    }

    fn cell(&self, pair: Pair, marks: &[MarkedPair], step: Step) -> Cell {
        if pair.p >= pair.q {
            return Cell::default();
        }
        let Some(mark) = marks.iter().find(|mark| mark.pair == pair) else {
            return match step {
                Step::Finished => Cell::new("≡", Role::New),
                Step::Basis | Step::Mark(_) => Cell::new("·", Role::Muted),
            };
        };
        let role = match step {
            Step::Basis => Role::New,
            Step::Mark(current) if current.pair == pair => Role::New,
            Step::Mark(current) if current.successor == pair => Role::Follow,
            Step::Mark(_) | Step::Finished => Role::Plain,
        };
        Cell::new(self.word(mark), role)
    }
}
