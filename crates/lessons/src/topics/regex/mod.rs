//! The lessons on regexes, and the laws that they name.

pub(crate) mod simplify;
pub(crate) mod to_nfa;

mod laws;

pub(crate) use laws::law;
