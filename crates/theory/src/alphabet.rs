use crate::IndexSet;

/// A symbol, by its place in an [`Alphabet`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

impl Symbol {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Σ: distinct symbol names, in the order of a table's columns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    names: IndexSet<String>,
}

impl Alphabet {
    pub fn new(names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { names: names.into_iter().map(Into::into).collect() }
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.names().chain(other.names()))
    }

    /// The symbol of this name, added if it is new.
    pub fn intern(&mut self, name: &str) -> Symbol {
        self.find(name).unwrap_or_else(|| self.fresh(name))
    }

    /// A new symbol, with primes if the name is taken.
    pub(crate) fn fresh(&mut self, name: &str) -> Symbol {
        Symbol(crate::add_name(&mut self.names, name.into()))
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + Clone + use<> {
        (0..self.len() as u32).map(Symbol)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.names.iter().map(String::as_str)
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.index()]
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.names.get_index_of(name).map(|index| Symbol(index as u32))
    }
}
