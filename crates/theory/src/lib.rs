//! Automata, regular expressions and their constructions.
//!
//! Each construction is written once. It reports typed steps to a listener as it goes, and gives the bare result when
//! the listener is `|_| {}`. Nothing here knows coordinates or a human language.

pub mod closure;
pub mod eliminate;
pub mod subset;

mod alphabet;
mod fa;
mod limit;
mod regex;
mod sort;

pub use alphabet::{Alphabet, Symbol};
pub use fa::{Fa, FaBuilder, Kind, Move, State};
pub use limit::{Limit, Resource};
pub use regex::{Expression, Law, Regex, Term};
pub use sort::sort_by_key;

type IndexSet<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;
