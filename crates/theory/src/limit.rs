//! The budgets of everything that can explode. `docs/limits.md` states them for users.

/// What a construction can run out of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    DfaStates,
    TableCells,
    /// Arrows followed and states visited while building subsets.
    SubsetWork,
    PowerSetStates,
    ClosureEntries,
    GnfaStates,
    GnfaPaths,
    RegexLength,
    RegexDepth,
}

/// A refusal: at least `needed` of `resource` was wanted, and `resource.budget()` was there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit {
    pub resource: Resource,
    pub needed: usize,
}

impl Resource {
    pub const fn budget(self) -> usize {
        match self {
            Self::DfaStates => 100_000,
            Self::TableCells => 1_000_000,
            Self::SubsetWork => 20_000_000,
            Self::PowerSetStates => 12,
            Self::ClosureEntries => 200_000,
            Self::GnfaStates => 500,
            Self::GnfaPaths => 20_000,
            Self::RegexLength => 100_000,
            Self::RegexDepth => 400,
        }
    }

    pub fn check(self, needed: usize) -> Result<(), Limit> {
        if needed <= self.budget() { Ok(()) } else { Err(Limit { resource: self, needed }) }
    }
}
