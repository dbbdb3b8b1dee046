//! What each step of the subset construction says.

use diagram::Role;
use theory::State;
use theory::subset::Cell;
use wording::say;

use super::{Construction, Step};
use crate::model::names::{lit_state, lit_symbol, name, set, state_set, superscript};
use crate::model::rich::{formula, lit, math, words};
use crate::model::{Explanation, Rich};

/// The formula for a larger subset has one δ for the whole set, not one for each member.
const MOST_TERMS: usize = 3;

impl Construction {
    pub(super) fn explain(&self, step: Step) -> Explanation {
        match step {
            Step::ListSubsets => self.explain_subsets(),
            Step::Start => self.explain_start(),
            Step::Fill(i) => self.explain_cell(self.cells[i]),
            Step::StrikeUnreachable => self.explain_unreachable(),
            Step::Result => self.explain_result(),
        }
    }

    /// A row, with its members if it has a short name.
    pub(super) fn lit_row(&self, row: usize, role: Role) -> Rich {
        if self.has_short_names() {
            lit(role, format!("{} = {}", self.label(row), self.members(row)))
        } else {
            lit(role, self.label(row))
        }
    }

    fn explain_subsets(&self) -> Explanation {
        let cx = self.cx;
        let rows = self.table.rows();
        let sentence = say!(
            cx,
            "A DFA state records all the states that the NFA could be in, so the {n} subset gets \
             a row. Those with an accepting member accept."
                | "A DFA state records all the states that the NFA could be in, so each of the \
                   {n} subsets gets a row. Those with an accepting member accept.",
            n = rows
        );
        let power = superscript(self.nfa.state_count());
        let formula = math(format!("Q′ = P(Q),   |Q′| = 2{power} = {}", cx.number(rows)));
        Explanation { sentence, formula }
    }

    fn explain_start(&self) -> Explanation {
        let Self { cx, ref nfa, ref table, .. } = *self;
        let row = table.start();
        let start = lit_state(nfa, nfa.start(), Role::Here);
        let set = self.lit_row(row, Role::New);
        let others: Vec<_> =
            table.subset(row).iter().copied().filter(|&q| q != nfa.start()).collect();

        let mut sentence = if others.is_empty() {
            say!(
                cx,
                "Each DFA state is the set of states that the NFA could be in. At first that is \
                 only {start}, so the DFA starts in {set}.",
                start,
                set
            )
        } else {
            say!(
                cx,
                "Each DFA state is the set of states that the NFA could be in. It starts in \
                 {start} and reaches {states} by {epsilon}-arrows, so the DFA starts in {set}.",
                start,
                states = cx.state_list(nfa, &others, Role::Plain),
                set
            )
        };
        if let Some(q) = table.accepting_member(nfa, row) {
            let state = lit_state(nfa, q, Role::Plain);
            sentence.add_sentence(say!(cx, "It accepts because it contains {state}.", state));
        }

        let mut sides = vec![math("q₀′")];
        if nfa.has_epsilon_moves() {
            sides.push(cx.closure(start));
        }
        sides.push(lit(Role::New, self.members(row)));
        Explanation { sentence, formula: Rich::equation(sides) }
    }

    fn explain_cell(&self, cell: Cell) -> Explanation {
        let moved = self.moved(cell);
        let mut sentence = self.what_is_reached(cell, &moved);
        if !self.table.subset(cell.from).is_empty() {
            sentence.add_sentence(self.what_is_added(cell, &moved));
        }
        Explanation { sentence, formula: self.cell_formula(cell, &moved) }
    }

    /// Where the cell's symbol leads in the NFA.
    fn what_is_reached(&self, cell: Cell, moved: &[State]) -> Rich {
        let Self { cx, ref nfa, ref table, .. } = *self;
        let set = self.lit_row(cell.from, Role::Here);
        let symbol = lit_symbol(nfa, cell.on, Role::Follow);
        if table.subset(cell.from).is_empty() {
            return say!(
                cx,
                "{set} has no states to move from, so reading {symbol} leads nowhere either: it \
                 is a dead state.",
                set,
                symbol
            );
        }
        if moved.is_empty() {
            return say!(cx, "No state in {set} has an arrow on {symbol}.", set, symbol);
        }

        let states = cx.state_list(nfa, moved, Role::Plain);
        let target = table.subset(cell.to);
        let by_epsilon: Vec<_> =
            target.iter().copied().filter(|q| moved.binary_search(q).is_err()).collect();
        if by_epsilon.is_empty() {
            say!(cx, "From {set}, reading {symbol} reaches {states}.", set, symbol, states)
        } else {
            say!(
                cx,
                "From {set}, reading {symbol} reaches {states}, and {epsilon}-arrows add \
                 {more_states}.",
                set,
                symbol,
                states,
                more_states = cx.state_list(nfa, &by_epsilon, Role::Plain)
            )
        }
    }

    /// What the cell adds to the DFA.
    fn what_is_added(&self, cell: Cell, moved: &[State]) -> Rich {
        let cx = self.cx;
        let set = self.lit_row(cell.to, Role::New);
        if self.is_power_set() {
            say!(cx, "So the arrow goes to {set}.", set)
        } else if cell.to < cell.rows_before {
            say!(cx, "The set {set} already has a row, so only the arrow is new.", set)
        } else if moved.is_empty() {
            say!(cx, "The empty set {set} is a state too, and it is new.", set)
        } else if let Some(q) = self.table.accepting_member(&self.nfa, cell.to) {
            let state = lit_state(&self.nfa, q, Role::Plain);
            say!(
                cx,
                "The set {set} is new, and it accepts because it contains {state}.",
                set,
                state
            )
        } else {
            say!(cx, "The set {set} is new, so it gets a row.", set)
        }
    }

    /// δ′(R, a) = E(δ(r₁, a)) ∪ E(δ(r₂, a)) = E({…}) ∪ E({…}) = {…}
    fn cell_formula(&self, cell: Cell, moved: &[State]) -> Rich {
        let Self { cx, ref nfa, .. } = *self;
        let members = self.table.subset(cell.from);
        let has_epsilon_moves = nfa.has_epsilon_moves();
        let closed = |inner: Rich| if has_epsilon_moves { cx.closure(inner) } else { inner };
        let delta = |from: String| {
            let symbol = lit_symbol(nfa, cell.on, Role::Plain);
            formula!("δ({from}, {symbol})", from = math(from), symbol)
        };
        let union_over_members = |term: &dyn Fn(State) -> Rich| {
            Rich::join(members.iter().map(|&q| closed(term(q))), &math(" ∪ "))
        };

        let mut sides = vec![formula!(
            "δ′({set}, {symbol})",
            set = lit(Role::Here, self.label(cell.from)),
            symbol = lit_symbol(nfa, cell.on, Role::Follow)
        )];
        if members.len() > MOST_TERMS {
            sides.push(closed(delta(state_set(nfa, members))));
            sides.push(closed(math(state_set(nfa, moved))));
        } else if !members.is_empty() {
            sides.push(union_over_members(&|q| delta(name(nfa.name(q)))));
            sides.push(union_over_members(&|q| {
                let targets: Vec<_> = nfa.delta(q, Some(cell.on)).collect();
                math(state_set(nfa, &targets))
            }));
        }
        if self.has_short_names() {
            sides.push(math(self.members(cell.to)));
        }
        sides.push(lit(Role::New, self.label(cell.to)));
        Rich::equation(sides)
    }

    fn explain_unreachable(&self) -> Explanation {
        let Self { cx, ref table, .. } = *self;
        let unreachable: Vec<_> =
            (0..table.rows()).filter(|&row| !table.is_reachable(row)).collect();
        let start = math(self.label(table.start()));

        let sentence = if unreachable.is_empty() {
            say!(cx, "Every subset can be reached from {start}, so no row is struck out.", start)
        } else {
            say!(
                cx,
                "No word leads from {start} to {sets}. What is unreachable cannot change the \
                 language, so we strike it out.",
                start,
                sets = cx.list(unreachable.iter().map(|&row| lit(Role::Removed, self.label(row))))
            )
        };
        let formula = formula!(
            "|Q′| = {all} − {struck} = {kept}",
            all = math(cx.number(table.rows())),
            struck = lit(Role::Removed, cx.number(unreachable.len())),
            kept = math(cx.number(table.rows() - unreachable.len()))
        );
        Explanation { sentence, formula }
    }

    fn explain_result(&self) -> Explanation {
        let cx = self.cx;
        let kept = (0..self.table.rows()).filter(|&row| self.table.is_reachable(row));
        // Translators: {number_of_states} is a count with its noun, such as "6 states".
        let sentence = say!(
            cx,
            "Every row is filled, so the DFA is complete. It has {number_of_states} and accepts \
             exactly the same words as the automaton we started from.",
            number_of_states = words(cx.states(kept.clone().count()))
        );
        let accepting = set(kept.filter(|&row| self.accepts(row)).map(|row| self.label(row)));
        // The definition would be misread next to a state that has one of its letters.
        let letters = self.letters();
        let is_state = |name: &&str| {
            self.nfa.find(name).is_some() || letters.iter().any(|letter| letter == name)
        };
        let definition =
            if ["F", "R"].iter().any(is_state) { "" } else { "{R : R ∩ F ≠ ∅} = " };
        let formula = math(format!("F′ = {definition}{accepting}"));
        Explanation { sentence, formula }
    }
}
