//! What each step of the product construction says and asks.

use diagram::Role;
use formats::text::read_names;
use theory::subset::Cell;
use wording::say;

use super::{Accepting, Product, target_role};
use crate::model::names::{lit_state, lit_symbol, name, set};
use crate::model::options::ProductPairs;
use crate::model::rich::{formula, lit, math, words};
use crate::model::{Explanation, Question, Rich};

/// The moves of A and of B that fill one cell, as they are shown.
struct Moves {
    symbol: Rich,
    a_from: Rich,
    a_to: Rich,
    b_from: Rich,
    b_to: Rich,
}

impl Product {
    fn moves(&self, cell: Cell) -> Moves {
        let (a_from, b_from) = self.pairs[cell.from];
        let (a_to, b_to) = self.pairs[cell.to];
        Moves {
            symbol: lit_symbol(&self.dfa, cell.on, Role::Follow),
            a_from: lit_state(&self.operands.a, a_from, Role::Here),
            a_to: lit_state(&self.operands.a, a_to, target_role(a_to == a_from)),
            b_from: lit_state(&self.operands.b, b_from, Role::Here),
            b_to: lit_state(&self.operands.b, b_to, target_role(b_to == b_from)),
        }
    }

    /// The size of Q₁ × Q₂.
    fn possible_pairs(&self) -> usize {
        self.operands.a.state_count().saturating_mul(self.operands.b.state_count())
    }

    pub(super) fn explain_start(&self) -> Explanation {
        let cx = self.cx;
        let pair = lit(Role::Here, self.pair_name(self.start_row()));
        let mut sentence = say!(
            cx,
            "A state of the product is a pair: where A is, and where B is. It starts in {pair}.",
            pair
        );
        let (plan, relation) = match self.wanted {
            ProductPairs::Reachable => {
                (say!(cx, "We build only the pairs that some word reaches."), "⊆")
            }
            ProductPairs::All => (say!(cx, "We build every pair, reachable or not."), "="),
        };
        sentence.add_sentence(plan);
        let formula = format!(
            "Q {relation} Q₁ × Q₂,   |Q₁ × Q₂| = {} × {} = {}",
            cx.number(self.operands.a.state_count()),
            cx.number(self.operands.b.state_count()),
            cx.number(self.possible_pairs())
        );
        Explanation { sentence: sentence + self.shown.notes.clone(), formula: math(formula) }
    }

    pub(super) fn explain_cell(&self, cell: Cell) -> Explanation {
        let cx = self.cx;
        let Moves { symbol, a_from, a_to, b_from, b_to } = self.moves(cell);
        let pair = lit(target_role(cell.to == cell.from), self.pair_name(cell.to));
        let mut sentence = say!(
            cx,
            "On {symbol}, A goes from {a_from} to {a_to} while B goes from {b_from} to {b_to}.",
            symbol,
            a_from,
            a_to,
            b_from,
            b_to
        );
        let outcome = if self.wanted == ProductPairs::All {
            say!(cx, "So the arrow leads to the pair {pair}.", pair)
        } else if cell.to < cell.rows_before {
            say!(cx, "The pair {pair} is already there.", pair)
        } else {
            say!(cx, "The pair {pair} is new.", pair)
        };
        sentence.add_sentence(outcome);

        let formula = formula!(
            "δ({from}, {symbol}) = (δ₁({a_from}, {a}), δ₂({b_from}, {a})) = {pair}",
            from = lit(Role::Here, self.pair_name(cell.from)),
            symbol,
            a = lit_symbol(&self.dfa, cell.on, Role::Plain),
            a_from = math(a_from.plain()),
            b_from = math(b_from.plain()),
            pair
        );
        Explanation { sentence, formula }
    }

    pub(super) fn explain_accepting(&self) -> Explanation {
        let cx = self.cx;
        let mut sentence = say!(
            cx,
            "No pair is waiting: we built {built} of {n} possible pair."
                | "No pair is waiting: we built {built} of the {n} possible pairs.",
            n = self.possible_pairs(),
            built = words(cx.number(self.pairs.len()))
        );
        sentence.add_sentence(match self.accepting {
            Accepting::Either => say!(cx, "A pair accepts if either half does."),
            Accepting::Both => say!(cx, "A pair accepts if both halves do."),
            Accepting::OnlyA => say!(cx, "A pair accepts if A’s half does and B’s does not."),
        });
        let pairs = lit(Role::New, set(self.dfa.accepting().map(|q| self.pair_name(q.index()))));
        Explanation { sentence, formula: formula!("F = {pairs}", pairs) }
    }

    pub(super) fn explain_result(&self) -> Explanation {
        let mut explanation = self.ending.clone();
        if !self.unreachable.is_empty() {
            explanation.sentence.add_sentence(say!(
                self.cx,
                "No word leads to {states}, so that part can go without changing the language.",
                states = self.cx.state_list(&self.dfa, &self.unreachable, Role::Removed)
            ));
        }
        explanation
    }

    pub(super) fn question(&self, cell: Cell) -> Question {
        let cx = self.cx;
        let Moves { symbol, a_from, a_to, b_from, b_to } = self.moves(cell);
        let pair = lit(Role::Here, self.pair_name(cell.from));
        let prompt = say!(cx, "Which pair does {pair} go to on {symbol}?", pair, symbol);
        let hint = say!(cx, "Move in A and in B separately, and write A’s state first.");

        Question::typed(prompt, hint, move |typed| {
            let typed = typed.trim();
            let inside = typed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
            let [in_a, in_b] = &read_names(inside.unwrap_or(typed))[..] else {
                return Err(say!(cx, "Write two states, as in $(p, q)$."));
            };
            if name(in_a) != a_to.plain() {
                Err(say!(
                    cx,
                    "Not quite: on {symbol}, A goes from {a_from} to {a_to}.",
                    symbol,
                    a_from,
                    a_to
                ))
            } else if name(in_b) != b_to.plain() {
                Err(say!(
                    cx,
                    "Not quite: on {symbol}, B goes from {b_from} to {b_to}.",
                    symbol,
                    b_from,
                    b_to
                ))
            } else {
                Ok(())
            }
        })
    }
}
