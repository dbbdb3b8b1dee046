//! The lessons on context-free grammars and pushdown automata.

pub(crate) mod ambiguity;
pub(crate) mod by_hand;
pub(crate) mod cyk;
pub(crate) mod derivation;
pub(crate) mod derive;
pub(crate) mod pda_run;
pub(crate) mod pdas;
pub(crate) mod transform;
