//! What each step of the lesson on ε-closures says.

use diagram::Role;
use theory::closure::Wave;
use wording::say;

use super::{Closure, ClosureLesson, frontier_role};
use crate::model::names::{lit_state, state_set};
use crate::model::rich::{digits, formula, lit, math};
use crate::model::{Explanation, Rich};

/// The closure of a larger set is not written out as a union, which would not fit.
const MOST_TERMS: usize = 5;

impl ClosureLesson {
    pub(super) fn explain_intro(&self) -> Explanation {
        let cx = self.setup.cx;
        let closure = cx.closure(math("q"));
        let sentence = if self.fa.has_epsilon_moves() {
            say!(
                cx,
                "The {epsilon}-closure {closure} is every state that $q$ can reach without \
                 reading a symbol. We find it for each state, wave by wave.",
                closure
            )
        } else {
            say!(
                cx,
                "The {epsilon}-closure {closure} is every state that $q$ can reach without \
                 reading a symbol. With no {epsilon}-arrows here, that is only $q$ itself.",
                closure
            )
        };
        Explanation {
            sentence,
            formula: say!(
                cx,
                "$q ∈ ${closure}$,  $ and if $p ∈ ${closure} then $δ(p, {epsilon}) ⊆ ${closure}",
                closure
            ),
        }
    }

    pub(super) fn explain_growth(&self, row: &Closure, waves: usize) -> Explanation {
        let cx = self.setup.cx;
        let fa = &self.fa;
        let seeds = lit(Role::Here, &row.label);
        let closure = cx.closure(seeds.clone());
        let so_far = lit(Role::New, state_set(fa, &row.states_after(waves)));
        if waves == 0 {
            return Explanation {
                sentence: say!(
                    cx,
                    "{closure} starts with {states} itself, since staying put takes no \
                     {epsilon}-arrows at all.",
                    closure,
                    states = seeds
                ),
                formula: formula!("{so_far} ⊆ {closure}", so_far, closure),
            };
        }

        let Wave { frontier, reached } = &row.waves[waves - 1];
        let states = cx.state_list(fa, frontier, frontier_role(waves));
        if !reached.is_empty() {
            return Explanation {
                sentence: say!(
                    cx,
                    "Wave {number}: from {states}, the {epsilon}-arrows reach {new_states} \
                     without reading a symbol, so the closure grows.",
                    number = digits(waves),
                    states,
                    new_states = cx.state_list(fa, reached, Role::New)
                ),
                formula: formula!(
                    "{before} ∪ {new} = {so_far} ⊆ {closure}",
                    before = math(state_set(fa, &row.states_after(waves - 1))),
                    new = lit(Role::New, state_set(fa, reached)),
                    so_far,
                    closure
                ),
            };
        }

        let has_arrows = frontier.iter().any(|&q| fa.delta(q, None).next().is_some());
        let sentence = if has_arrows {
            say!(
                cx,
                "The {epsilon}-arrows from {states} lead only to states that we already have, so \
                 {closure} is complete.",
                states,
                closure
            )
        } else if waves == 1 {
            say!(
                cx,
                "No {epsilon}-arrow leaves {states}, so {closure} holds nothing else.",
                states,
                closure
            )
        } else {
            say!(
                cx,
                "No {epsilon}-arrow leaves {states}, so the waves stop and {closure} is complete.",
                states,
                closure
            )
        };
        let set = lit(Role::New, state_set(fa, &row.states));
        Explanation { sentence, formula: formula!("{closure} = {set}", closure, set) }
    }

    pub(super) fn explain_result(&self) -> Explanation {
        let cx = self.setup.cx;
        let row = &self.rows[self.final_row()];
        let seeds = lit(Role::Here, &row.label);
        let closure = lit(Role::New, state_set(&self.fa, &row.states));
        let sentence = if self.picked.is_empty() && row.states.len() == 1 {
            say!(
                cx,
                "The table is complete. Before reading anything, the automaton can only be in its \
                 start {start}, whose closure is {closure}.",
                start = seeds,
                closure
            )
        } else if self.picked.is_empty() {
            say!(
                cx,
                "The table is complete. Before reading anything, the automaton can be anywhere \
                 in {closure}, the closure of its start {start}.",
                closure,
                start = seeds
            )
        } else if self.picked.len() == 1 {
            say!(
                cx,
                "The closure of {set} is {closure}, the same as that of its only member.",
                set = seeds,
                closure
            )
        } else {
            say!(
                cx,
                "The closure of {set} is {closure}: the union of the closures of its members.",
                set = seeds,
                closure
            )
        };

        let mut sides = vec![cx.closure(seeds)];
        if (1..=MOST_TERMS).contains(&self.picked.len()) {
            let closure_of = |&q| cx.closure(lit_state(&self.fa, q, Role::Plain));
            sides.push(Rich::join(self.picked.iter().map(closure_of), &math(" ∪ ")));
        }
        sides.push(closure);
        Explanation { sentence, formula: Rich::equation(sides) }
    }
}
