//! What each step of a run in both automata says.

use diagram::Role;
use wording::say;

use super::{Construction, Moment, Move, ROLES, Runs};
use crate::model::names::{lit_state, lit_symbol, state_set};
use crate::model::rich::{formula, lit, math};
use crate::model::{Explanation, Rich};

impl Runs {
    pub(super) fn explain(&self, moment: Moment) -> Explanation {
        let Construction { cx, ref nfa, .. } = *self.construction;
        let state = lit(moment.role, self.construction.label(self.rows[moment.read]));
        let set = lit(moment.role, state_set(nfa, self.set(moment.read)));
        let prefix = math(cx.word(nfa.alphabet(), &self.word[..moment.read]));

        let sentence = if moment.is_verdict {
            self.conclusion(&prefix, &state)
        } else {
            self.progress(moment, &set, &state)
        };
        let dfa_start = math(self.construction.label(self.rows[0]));
        let nfa_start = lit_state(nfa, nfa.start(), Role::Plain);
        let sides = [
            formula!("δ̂′({dfa_start}, {prefix})", dfa_start, prefix),
            state,
            set,
            formula!("δ̂({nfa_start}, {prefix})", nfa_start, prefix),
        ];
        Explanation { sentence, formula: Rich::equation(sides) }
    }

    fn progress(&self, moment: Moment, set: &Rich, state: &Rich) -> Rich {
        let Construction { cx, ref nfa, .. } = *self.construction;
        let (set, state) = (set.clone(), state.clone());
        let Some(Move { from, on, .. }) = self.latest_move(moment) else {
            return say!(
                cx,
                "With nothing read, the NFA is in {set}, and the DFA in {state}: by construction, \
                 the same set.",
                set,
                state
            );
        };
        say!(
            cx,
            "Reading {symbol} takes the NFA to {set}, and the DFA from {before} to {state}: by \
             construction, the same set.",
            symbol = lit_symbol(nfa, on, Role::Follow),
            set,
            before = lit(ROLES.left, self.construction.label(from)),
            state
        )
    }

    fn conclusion(&self, word: &Rich, state: &Rich) -> Rich {
        let Construction { cx, ref nfa, ref table, .. } = *self.construction;
        let (word, state) = (word.clone(), state.clone());
        let mut sentence = match table.accepting_member(nfa, self.rows[self.word.len()]) {
            Some(q) => say!(
                cx,
                "Both accept {word}, because {state} contains the accepting state {member}.",
                word,
                member = lit_state(nfa, q, Role::New),
                state
            ),
            None => say!(
                cx,
                "Both reject {word}, because {state} contains no accepting state.",
                word,
                state
            ),
        };
        sentence.add_sentence(say!(
            cx,
            "On any word the DFA’s state is the NFA’s set, so they always agree."
        ));
        sentence
    }
}
