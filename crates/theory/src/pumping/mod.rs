//! The pumping lemmas: the exact pumping length of a regular language, and the game on any language.

pub mod game;
pub mod length;
pub mod set_builder;

use crate::Symbol;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lemma {
    /// w = xyz, y ≠ ε, |xy| ≤ k
    Regular,
    /// w = uvxyz, vy ≠ ε, |vxy| ≤ k
    ContextFree,
}

/// Where the two pumped parts begin and end. For the regular lemma the second is empty, at the end of the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Split(pub [usize; 4]);

/// Which condition of the lemma a split breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Illegal {
    NothingPumped,
    /// The length of xy, or of vxy.
    TooLong(usize),
}

impl Split {
    pub fn regular(begin: usize, end: usize) -> Self {
        Self([begin, end, end, end])
    }

    pub fn check(self, lemma: Lemma, k: usize) -> Result<(), Illegal> {
        let [a, b, c, d] = self.0;
        match if lemma == Lemma::Regular { d } else { d - a } {
            _ if a == b && c == d => Err(Illegal::NothingPumped),
            reach if reach > k => Err(Illegal::TooLong(reach)),
            _ => Ok(()),
        }
    }

    /// All legal splits of a word of this length. Of those that pump one part only, one stands for all.
    pub fn all(lemma: Lemma, length: usize, k: usize) -> Vec<Self> {
        let mut splits = Vec::new();
        for a in 0..length {
            for d in a + 1..=length.min(if lemma == Lemma::Regular { k } else { a + k }) {
                splits.push(Self::regular(a, d));
                let inner = (a + 1..d).flat_map(|b| (b + 1..d).map(move |c| Self([a, b, c, d])));
                let touching = (a + 1..d).map(|b| Self([a, b, b, d]));
                splits.extend(touching.chain(inner).filter(|_| lemma == Lemma::ContextFree));
            }
        }
        splits
    }

    pub fn pump(self, word: &[Symbol], i: usize) -> Vec<Symbol> {
        let [a, b, c, d] = self.0;
        [&word[..a], &word[a..b].repeat(i), &word[b..c], &word[c..d].repeat(i), &word[d..]].concat()
    }
}
