//! The lessons on finite automata.

pub(crate) mod closure;
pub(crate) mod combine;
pub(crate) mod compare;
pub(crate) mod eliminate;
pub(crate) mod minimize;
mod reach;
pub(crate) mod remove_epsilon;
pub(crate) mod run;
pub(crate) mod subset;

mod operands;
mod product;
mod spread;

use theory::minimize::{quotient, refine};
use theory::{Fa, FaBuilder, Limit};

use crate::model::options::DeadState;

/// The minimal DFA of one that the person never saw, so its states are numbered afresh.
pub(crate) fn minimal(dfa: &Fa, dead_state: DeadState) -> Result<Fa, Limit> {
    let classes = refine(dfa, &mut |_| {})?;
    let merged = quotient(dfa, &classes, dead_state == DeadState::Show);

    let mut renamed = FaBuilder::new(merged.alphabet().clone());
    for q in merged.states() {
        renamed.state(format!("D{}", q.index()), merged.is_accepting(q));
    }
    for arrow in merged.moves() {
        renamed.add(arrow.from, arrow.on, arrow.to);
    }
    Ok(renamed.build(merged.start()))
}
