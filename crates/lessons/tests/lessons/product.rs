//! The product says which pairs it builds, and can build them all.

use std::rc::Rc;

use eclose_lessons::Lesson;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{formulas, lesson, sentences, table_texts};

fn intersection(a: &str, b: &str, pairs: &str) -> Rc<dyn Lesson> {
    lesson(a, &format!("op=intersection&pairs={pairs}&other={}", b.replace('\n', "%0A")))
}

#[test]
fn a_pair_that_no_word_reaches_is_built_only_if_all_are() {
    let odd = "start: e\naccept: o\ne -> o : 0\no -> e : 0";
    let not_empty = "start: n\naccept: y\nn -> y : 0\ny -> y : 0";

    let reachable = intersection(odd, not_empty, "reachable");
    assert_eq!(formulas(&*reachable)[0], "Q ⊆ Q₁ × Q₂,   |Q₁ × Q₂| = 2 × 2 = 4");
    assert!(sentences(&*reachable)[4].contains("we built 3 of the 4 possible pairs"));

    let all = intersection(odd, not_empty, "all");
    assert!(formulas(&*all)[0].starts_with("Q = Q₁ × Q₂"));
    assert!(sentences(&*all)[5].contains("we built 4 of the 4 possible pairs"));
    assert!(sentences(&*all)[6].contains("No word leads to (o, n),"));
}

/// A DFA over one symbol, whose states are `letter` with a further letter.
fn dfa(letter: char, start: usize, targets: &[usize]) -> String {
    let mut source = format!("start: {0}\naccept: {0}\n", state(letter, start));
    for (from, &to) in targets.iter().enumerate() {
        source += &format!("{} -> {} : 0\n", state(letter, from), state(letter, to));
    }
    source
}

fn state(letter: char, i: usize) -> String {
    format!("{letter}{}", ['x', 'y', 'z'][i])
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 30,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn with_all_pairs_each_moves_as_its_halves_do(
        a in prop::collection::vec(0..3usize, 3),
        b in prop::collection::vec(0..2usize, 2),
        start in (0..3usize, 0..2usize),
    ) {
        let header = |states: &str| format!("automaton\nstates: {states}\n");
        let first = header("px py pz") + &dfa('p', start.0, &a);
        let second = header("qx qy") + &dfa('q', start.1, &b);
        let lesson = intersection(&first, &second, "all");

        let pair = |p, q| format!("({}, {})", state('p', p), state('q', q));
        let mut expected = Vec::new();
        for (p, &p_next) in a.iter().enumerate() {
            for (q, &q_next) in b.iter().enumerate() {
                let marks = if (p, q) == start { "→ ∗ " } else { "" };
                expected.push(vec![format!("{marks}{}", pair(p, q)), pair(p_next, q_next)]);
            }
        }
        prop_assert_eq!(table_texts(&*lesson, lesson.steps() - 1, "pairs"), expected);
    }
}
