//! How a word is shown when a lemma has cut it into parts, and when those are pumped.

use diagram::Role;
use theory::pumping::{Lemma, Split};
use theory::{Alphabet, Symbol};

use crate::model::names::{superscript, symbol};
use crate::model::rich::{lit, math};
use crate::model::{Body, Cell, Context, Panel, Rich, TapePart, WordPart};

/// The role of the parts that are repeated.
pub(super) const PUMPED: Role = Role::Follow;
/// A word with more runs is cut short with `…`.
const MOST_RUNS: usize = 40;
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

/// The stretches of one symbol that make up a word.
pub(super) fn runs(word: &[Symbol]) -> impl Iterator<Item = &[Symbol]> {
    word.chunk_by(|a, b| a == b)
}

/// A word with an exponent for every run: 0³1⁴. So that an exponent is seen to belong to one
/// symbol, a space sets it off from a bare symbol before it, as in 0 1⁴, and a long name is in
/// brackets, as in (id)².
pub(super) fn with_powers(cx: Context, alphabet: &Alphabet, word: &[Symbol]) -> String {
    if word.is_empty() {
        return cx.epsilon().into();
    }
    let name = |run: &[Symbol]| cx.word(alphabet, &run[..1]);
    let is_long = |name: &str| name.chars().nth(1).is_some();
    let has_long_names = runs(word).take(MOST_RUNS).any(|run| is_long(&name(run)));

    let mut text = String::new();
    let mut follows_bare_symbol = false;
    for (i, run) in runs(word).enumerate() {
        if i == MOST_RUNS {
            return text + "…";
        }
        let is_power = run.len() > 1;
        if (has_long_names && i > 0) || (is_power && follows_bare_symbol) {
            text.push(' ');
        }
        let name = name(run);
        text += &if is_power && is_long(&name) { format!("({name})") } else { name };
        if is_power {
            text += &superscript(run.len());
        }
        follows_bare_symbol = !is_power;
    }
    text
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

#[cfg(test)]
mod tests {
    use super::*;

    fn written(names: &str) -> String {
        let mut alphabet = Alphabet::default();
        let word: Vec<_> = names.split_whitespace().map(|name| alphabet.intern(name)).collect();
        with_powers(Context::default(), &alphabet, &word)
    }

    #[test]
    fn every_run_is_a_power_of_one_symbol() {
        assert_eq!(written("0 0 0 1 1 1 1"), "0³1⁴");
        assert_eq!(written("0 1 1 1 1"), "0 1⁴");
        assert_eq!(written("a a b a b b"), "a²ba b²");
        assert_eq!(written("a b a"), "aba");
        assert_eq!(written("id id + id"), "(id)² + id");
        assert_eq!(written(""), "ε");
    }
}
