//! Automata, regular expressions, grammars, pushdown automata and their constructions.
//!
//! Each construction is written once. It reports typed steps to a listener as it goes, and gives
//! the bare result when the listener is `|_| {}`. Whatever can explode has a budget, and is refused
//! with a [`Limit`] past it. Nothing here knows coordinates or a lesson's wording.
//!
//! A [`State`], [`Symbol`] or [`Variable`] is a place in the object that it came from. Given to
//! another object, it means whatever has that place there, and may cause a panic if nothing does.
//!
//! # From an NFA to the minimal DFA
//!
//! ```
//! use eclose_theory::{Alphabet, FaBuilder, minimize, subset};
//!
//! // The words that end in ab.
//! let mut alphabet = Alphabet::default();
//! let [a, b] = ["a", "b"].map(|name| alphabet.intern(name));
//! let mut builder = FaBuilder::new(alphabet);
//! let p = builder.state("p", false);
//! let q = builder.state("q", false);
//! let r = builder.state("r", true);
//! for (from, on, to) in [(p, a, p), (p, b, p), (p, a, q), (q, b, r)] {
//!     builder.add(from, Some(on), to);
//! }
//! let nfa = builder.build(p);
//!
//! let dfa = subset::to_dfa(&nfa)?;
//! let classes = minimize::refine(&dfa, &mut |_| {})?;
//! let minimal = minimize::quotient(&dfa, &classes, true);
//! assert_eq!(minimal.state_count(), 3);
//! assert!(minimal.accepts(&[b, a, b]));
//! # Ok::<(), eclose_theory::Limit>(())
//! ```
//!
//! There are more examples in [`eliminate`], [`thompson`], [`grammar`] and [`pda`].

#![warn(missing_docs)]

pub mod closure;
pub mod combine;
pub mod eliminate;
pub mod grammar;
pub mod minimize;
pub mod pda;
pub mod product;
pub mod pumping;
pub mod run;
pub mod subset;

mod alphabet;
mod fa;
mod limit;
mod piece;
mod regex;
mod sort;

pub use alphabet::{Alphabet, Symbol};
pub use fa::{Fa, FaBuilder, Kind, Move, State};
pub use grammar::{Grammar, Item, Rule, Variable};
pub use limit::{Limit, Resource};
pub use pda::{Acceptance, Pda, PdaMove};
pub use piece::{Part, Piece};
#[doc(hidden)]
pub use regex::identity;
pub use regex::{Expression, Law, Regex, Term, rewrite, thompson};
pub use sort::sort_by_key;

type IndexSet<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;
type IndexMap<K, V> = indexmap::IndexMap<K, V, rustc_hash::FxBuildHasher>;

/// Adds a name, with primes until it is new, and gives its place.
fn add_name(names: &mut IndexSet<String>, name: String) -> u32 {
    let (mut index, mut added) = names.insert_full(name);
    while !added {
        (index, added) = names.insert_full(format!("{}'", names[index]));
    }
    index as u32
}
