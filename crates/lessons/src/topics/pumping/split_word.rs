//! How a word is shown when a lemma has cut it into parts, and when those are pumped.

use diagram::Role;
use theory::pumping::{Lemma, Split};
use theory::{Alphabet, Symbol};

use super::powers::with_powers;
use crate::model::names::{superscript, symbol};
use crate::model::rich::{lit, math};
use crate::model::{Body, Cell, Context, Panel, Rich, TapePart, WordPart};

/// The role of the parts that are repeated.
pub(super) const PUMPED: Role = Role::Follow;
/// A longer tape would be slow to show.
const MOST_CELLS: usize = 400;

/// The parts of a split word, each with its letter and role.
pub(super) fn parts(lemma: Lemma) -> &'static [WordPart] {
    match lemma {
        Lemma::Regular => &[
            WordPart { name: "x", role: Role::Here },
            WordPart { name: "y", role: PUMPED },
            WordPart { name: "z", role: Role::New },
        ],
        Lemma::ContextFree => &[
            WordPart { name: "u", role: Role::Plain },
            WordPart { name: "v", role: PUMPED },
            WordPart { name: "x", role: Role::Here },
            WordPart { name: "y", role: PUMPED },
            WordPart { name: "z", role: Role::Plain },
        ],
    }
}

/// The tape of a word that is not split yet.
pub(super) fn whole_tape(alphabet: &Alphabet, word: &[Symbol], role: Role) -> Panel {
    let cell = |&a: &Symbol| Cell::new(symbol(alphabet.name(a)), role);
    let cells = word.iter().take(MOST_CELLS).map(cell).collect();
    let parts = vec![TapePart { name: "w".into(), first_cell: 0 }];
    Panel::new("tape", "w", Body::Tape { cells, head: None, parts })
}

#[derive(Clone, Copy)]
pub(super) struct SplitWord<'a> {
    pub cx: Context,
    pub lemma: Lemma,
    pub alphabet: &'a Alphabet,
    pub word: &'a [Symbol],
    pub split: Split,
}

impl<'a> SplitWord<'a> {
    /// Each part with its symbols.
    pub fn pieces(self) -> impl Iterator<Item = (&'static WordPart, &'a [Symbol])> {
        let Self { word, split: Split([a, b, c, d]), .. } = self;
        let pieces = match self.lemma {
            Lemma::Regular => vec![&word[..a], &word[a..d], &word[d..]],
            Lemma::ContextFree => {
                vec![&word[..a], &word[a..b], &word[b..c], &word[c..d], &word[d..]]
            }
        };
        parts(self.lemma).iter().zip(pieces)
    }

    /// x = …, y = …, z = …
    pub fn equations(self) -> Rich {
        let equations = self.pieces().map(|(part, piece)| {
            let symbols = with_powers(self.cx, self.alphabet, piece);
            math(format!("{} = ", part.name)) + lit(part.role, symbols)
        });
        Rich::join(equations, &math(",  "))
    }

    /// xy²z = …
    pub fn pumped(self, i: usize) -> Rich {
        let word = with_powers(self.cx, self.alphabet, &self.split.pump(self.word, i));
        let power = superscript(i);
        math(match self.lemma {
            Lemma::Regular => format!("xy{power}z = {word}"),
            Lemma::ContextFree => format!("uv{power}xy{power}z = {word}"),
        })
    }

    /// The word with its parts named and coloured, and the pumped ones there i times.
    pub fn tape(self, i: usize) -> Panel {
        let mut cells = Vec::new();
        let mut parts = Vec::new();
        let mut title = Vec::new();
        for (&WordPart { name, role }, piece) in self.pieces() {
            let copies = if role == PUMPED { i } else { 1 };
            title.push(if copies == 1 { name.into() } else { format!("{name}{}", superscript(i)) });
            if piece.is_empty() {
                continue;
            }
            for _ in 0..copies {
                parts.push(TapePart { name: name.into(), first_cell: cells.len() });
                cells.extend(piece.iter().map(|&a| Cell::new(symbol(self.alphabet.name(a)), role)));
            }
        }
        cells.truncate(MOST_CELLS);
        Panel::new("tape", title.join(" "), Body::Tape { cells, head: None, parts })
    }
}
