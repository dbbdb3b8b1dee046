//! What the DFA's states are called.

use diagram::em_width;
use formats::Brackets;
use theory::{Fa, subset};

use super::Construction;
use crate::model::Context;
use crate::model::names::name;
use crate::model::options::SubsetNames;

/// Subsets wider than this many ems get short names, unless the person says otherwise.
const WIDEST_NAME: f32 = 5.6;
/// So do the subsets of a table with more rows than this, whose picture would be crowded.
const MOST_ROWS_NAMED_BY_SETS: usize = 16;
/// The bytes that all the subsets' names could take together, past which they are always short.
const MOST_NAME_BYTES: u64 = 8_000_000;
/// From A to Z.
const LETTERS: usize = 26;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Naming {
    /// {q₀, q₁}
    Sets,
    /// A, B, C
    Letters,
    /// D₀, D₁, D₂
    Numbers,
}

impl Naming {
    pub fn choose(
        cx: Context,
        nfa: &Fa,
        table: &subset::Table,
        asked: Option<SubsetNames>,
    ) -> Self {
        let mut subsets = (0..table.rows()).map(|row| table.subset(row));
        let sets_fit = match asked {
            Some(SubsetNames::Short) => false,
            Some(SubsetNames::Sets) => {
                let bytes = nfa.states().map(|q| nfa.name(q).len() + ", ".len());
                let longest_member = bytes.max().unwrap_or(0) as u64;
                let members: u64 = subsets.map(|subset| subset.len() as u64).sum();
                members * longest_member <= MOST_NAME_BYTES
            }
            None => {
                table.rows() <= MOST_ROWS_NAMED_BY_SETS
                    && subsets.all(|subset| em_width(&cx.subset(nfa, subset)) <= WIDEST_NAME)
            }
        };
        let is_free = |letter: char| nfa.find(&letter.to_string()).is_none();

        if sets_fit {
            Self::Sets
        } else if table.rows() <= LETTERS && ('A'..='Z').all(is_free) {
            Self::Letters
        } else {
            Self::Numbers
        }
    }
}

impl Construction {
    pub(super) fn has_short_names(&self) -> bool {
        self.naming != Naming::Sets
    }

    /// The row's name as a state of the resulting DFA.
    pub(super) fn state_name(&self, row: usize) -> String {
        match self.naming {
            Naming::Letters => char::from(b'A' + row as u8).into(),
            Naming::Numbers => format!("D{row}"),
            Naming::Sets => match self.cx.notation.subsets {
                Brackets::Braces if self.table.subset(row).is_empty() => "∅".into(),
                Brackets::Braces => self.table.name(&self.nfa, row, '{', '}'),
                Brackets::Square => self.table.name(&self.nfa, row, '[', ']'),
            },
        }
    }

    /// The letters that name states of the DFA.
    pub(super) fn letters(&self) -> Vec<String> {
        let rows = if self.naming == Naming::Letters { self.table.rows() } else { 0 };
        (0..rows).map(|row| self.state_name(row)).collect()
    }

    /// The row's name as it is shown.
    pub(super) fn label(&self, row: usize) -> String {
        if self.has_short_names() { name(&self.state_name(row)) } else { self.members(row) }
    }

    pub(super) fn members(&self, row: usize) -> String {
        self.cx.subset(&self.nfa, self.table.subset(row))
    }
}
