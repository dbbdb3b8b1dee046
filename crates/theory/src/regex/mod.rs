//! Regular expressions as shared trees.
//!
//! The constructors here apply only the laws of ∅ and ε and flatten nested unions and
//! concatenations, so that what they build still looks like what was asked for. `simplify` holds
//! the laws that change an expression's shape.

#[doc(hidden)]
pub mod identity;
pub mod rewrite;
pub mod thompson;

mod compile;
mod simplify;
mod stars;

use std::hash::{Hash, Hasher};
use std::rc::Rc;

pub(crate) use compile::wire_arrows;
pub use simplify::Law;
pub(crate) use simplify::Simplifier;

use crate::{Alphabet, Fa, Limit, Resource, Symbol};

/// A regular expression. Cloning is cheap, and equality compares shapes, not languages.
#[derive(Clone, Debug)]
pub struct Regex(Rc<Node>);

/// The top of a regex. Unions and concatenations have two or more parts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// ∅, which matches no word.
    Empty,
    /// ε, which matches the empty word.
    Epsilon,
    /// The word of this one symbol.
    Symbol(Symbol),
    /// What any of the parts matches.
    Union(Vec<Regex>),
    /// A word of each part, one after another.
    Concat(Vec<Regex>),
    /// Any number of words of the operand, one after another.
    Star(Regex),
}

impl Term {
    fn parts(&self) -> &[Regex] {
        match self {
            Self::Union(parts) | Self::Concat(parts) => parts,
            Self::Star(inner) => std::slice::from_ref(inner),
            Self::Empty | Self::Epsilon | Self::Symbol(_) => &[],
        }
    }
}

/// A term with what would otherwise take a walk over its whole tree.
#[derive(Debug)]
struct Node {
    term: Term,
    hash: u64,
    size: usize,
    depth: usize,
    nullable: bool,
}

/// A regex within the limits, with the alphabet that names its symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression {
    alphabet: Alphabet,
    regex: Regex,
}

impl Expression {
    /// Pairs a regex with the alphabet that its symbols come from, unless it is too long or too
    /// deep.
    pub fn new(alphabet: Alphabet, regex: Regex) -> Result<Self, Limit> {
        Ok(Self { alphabet, regex: regex.checked()? })
    }

    /// Σ, which may have symbols that the regex does not use.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The regex itself.
    pub fn regex(&self) -> &Regex {
        &self.regex
    }

    /// An ε-NFA for the same language, for deciding words.
    pub fn to_fa(&self) -> Fa {
        compile::compile(self)
    }
}

impl Regex {
    /// ∅, which matches no word.
    pub fn empty() -> Self {
        Self::new(Term::Empty)
    }

    /// ε, which matches the empty word.
    pub fn epsilon() -> Self {
        Self::new(Term::Epsilon)
    }

    /// The regex that matches just this symbol.
    pub fn symbol(symbol: Symbol) -> Self {
        Self::new(Term::Symbol(symbol))
    }

    /// The union of the parts, leaving out ∅. It is ∅ if there are none.
    pub fn union(parts: &[Regex]) -> Self {
        let mut parts: Vec<_> = parts.iter().flat_map(Regex::alternatives).cloned().collect();
        if parts.len() > 1 {
            return Self::new(Term::Union(parts));
        }
        parts.pop().unwrap_or_else(Self::empty)
    }

    /// The concatenation of the parts, leaving out ε. It is ∅ if any of them is.
    pub fn concat(parts: &[Regex]) -> Self {
        if parts.iter().any(Regex::is_empty) {
            return Self::empty();
        }
        let mut parts: Vec<_> = parts.iter().flat_map(Regex::factors).cloned().collect();
        if parts.len() > 1 {
            return Self::new(Term::Concat(parts));
        }
        parts.pop().unwrap_or_else(Self::epsilon)
    }

    /// R*, where ∅* and ε* are ε, and a star is not starred again.
    pub fn star(&self) -> Self {
        match self.term() {
            Term::Empty | Term::Epsilon => Self::epsilon(),
            Term::Star(_) => self.clone(),
            _ => Self::new(Term::Star(self.clone())),
        }
    }

    /// `term` with no law applied, for expressions as they were typed.
    pub fn verbatim(term: Term) -> Self {
        match term {
            Term::Union(parts) | Term::Concat(parts) if parts.len() == 1 => parts[0].clone(),
            Term::Union(parts) if parts.is_empty() => Self::empty(),
            Term::Concat(parts) if parts.is_empty() => Self::epsilon(),
            term => Self::new(term),
        }
    }

    /// Its outermost operator, with the operands.
    pub fn term(&self) -> &Term {
        &self.0.term
    }

    /// Its operands.
    pub fn parts(&self) -> &[Regex] {
        self.term().parts()
    }

    /// How many symbols, ε and ∅ it has when written out.
    pub fn size(&self) -> usize {
        self.0.size
    }

    /// Whether this is ∅.
    pub fn is_empty(&self) -> bool {
        matches!(self.term(), Term::Empty)
    }

    /// Refuses what is too long to write out, or too deep to walk recursively.
    pub fn checked(self) -> Result<Self, Limit> {
        Resource::RegexLength.check(self.size())?;
        Resource::RegexDepth.check(self.0.depth)?;
        Ok(self)
    }

    /// Whether it matches ε.
    fn nullable(&self) -> bool {
        self.0.nullable
    }

    /// The regexes that it is the union of: none for ∅.
    fn alternatives(&self) -> &[Regex] {
        match self.term() {
            Term::Empty => &[],
            Term::Union(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The regexes that it is the concatenation of: none for ε.
    fn factors(&self) -> &[Regex] {
        match self.term() {
            Term::Epsilon => &[],
            Term::Concat(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// R, if this is R*.
    fn starred(&self) -> Option<&Regex> {
        if let Term::Star(inner) = self.term() { Some(inner) } else { None }
    }

    fn new(term: Term) -> Self {
        let nullable = match &term {
            Term::Empty | Term::Symbol(_) => false,
            Term::Epsilon | Term::Star(_) => true,
            Term::Union(parts) => parts.iter().any(Regex::nullable),
            Term::Concat(parts) => parts.iter().all(Regex::nullable),
        };
        let parts = term.parts();
        let size = if parts.is_empty() {
            1
        } else {
            parts.iter().map(Regex::size).fold(0, usize::saturating_add)
        };
        let depth = parts.iter().map(|part| part.0.depth + 1).max().unwrap_or(0);
        let mut hasher = rustc_hash::FxHasher::default();
        term.hash(&mut hasher);
        Self(Rc::new(Node { hash: hasher.finish(), term, size, depth, nullable }))
    }
}

impl PartialEq for Regex {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
            || (self.0.hash == other.0.hash && self.term() == other.term())
    }
}

impl Eq for Regex {}

impl Hash for Regex {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0.hash);
    }
}
