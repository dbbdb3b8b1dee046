//! How a word of the pumping lessons is written, with exponents where they help.

use theory::{Alphabet, Symbol};

use crate::model::Context;
use crate::model::names::superscript;

/// A word with more runs is cut short with `…`.
const MOST_RUNS: usize = 40;
/// A shorter run is as quick to read in full.
const SHORTEST_POWER: usize = 3;
/// A word of up to so many symbols is read at a glance.
const SHORT_WORD: usize = 10;

/// The stretches of one symbol that make up a word.
pub(super) fn runs(word: &[Symbol]) -> impl Iterator<Item = &[Symbol]> {
    word.chunk_by(|a, b| a == b)
}

/// A word that is all powers is written as in a textbook: 0³1⁴. Any other is written in full if it
/// is short, and else with a space on both sides of each power: 1 0⁷ 11010. A long name is in
/// brackets under its exponent, as in (id)³.
pub(super) fn with_powers(cx: Context, alphabet: &Alphabet, word: &[Symbol]) -> String {
    if word.is_empty() {
        return cx.epsilon().into();
    }
    let name = |run: &[Symbol]| cx.word(alphabet, &run[..1]);
    let is_long = |name: &str| name.chars().nth(1).is_some();
    let has_long_names = runs(word).take(MOST_RUNS).any(|run| is_long(&name(run)));
    let is_all_powers =
        runs(word).all(|run| run.len() > 1) && runs(word).any(|run| run.len() >= SHORTEST_POWER);

    let mut text = String::new();
    let mut follows_power = false;
    for (i, run) in runs(word).enumerate() {
        if i == MOST_RUNS {
            return text + "…";
        }
        let is_power = is_all_powers || (word.len() > SHORT_WORD && run.len() >= SHORTEST_POWER);
        let is_set_off = !is_all_powers && (is_power || follows_power);
        if i > 0 && (has_long_names || is_set_off) {
            text.push(' ');
        }
        let name = name(run);
        if is_power {
            text += &if is_long(&name) { format!("({name})") } else { name };
            text += &superscript(run.len());
        } else {
            text += &vec![name; run.len()].join(if has_long_names { " " } else { "" });
        }
        follows_power = is_power;
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of_names(names: &[String]) -> String {
        let mut alphabet = Alphabet::default();
        let word: Vec<_> = names.iter().map(|name| alphabet.intern(name)).collect();
        with_powers(Context::default(), &alphabet, &word)
    }

    fn written(word: &str) -> String {
        of_names(&word.chars().map(String::from).collect::<Vec<_>>())
    }

    #[test]
    fn a_word_of_powers_looks_like_the_textbooks() {
        assert_eq!(written("0001111"), "0³1⁴");
        assert_eq!(written("aaaaabbccccc"), "a⁵b²c⁵");
    }

    #[test]
    fn short_words_and_short_runs_are_written_in_full() {
        for word in ["011010", "01111", "0011", "1000111010", "aabaabaabaab"] {
            assert_eq!(written(word), word);
        }
        assert_eq!(written(""), "ε");
    }

    #[test]
    fn a_power_among_bare_symbols_is_set_off_on_both_sides() {
        assert_eq!(written("1000000011010"), "1 0⁷ 11010");
        assert_eq!(written("aaaaabaaaaab"), "a⁵ b a⁵ b");
        assert_eq!(written("10000111101"), "1 0⁴ 1⁴ 01");
    }

    #[test]
    fn long_names_stay_apart() {
        assert_eq!(of_names(&["id", "id", "+", "id"].map(String::from)), "id id + id");
        assert_eq!(of_names(&["id", "id", "id", "+", "+"].map(String::from)), "(id)³ +²");
    }
}
