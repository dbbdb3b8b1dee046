//! CYK shows every split that puts a variable in a cell.

use diagram::em_width;
use eclose_lessons::{Body, Context};
use formats::link::Link;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{formulas, lesson, lesson_of, sentences, table_texts};

/// Hopcroft, Motwani and Ullman's example.
const GRAMMAR: &str = "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a";

#[test]
fn the_last_cell_of_baaba_has_two_splits_that_fit() {
    let lesson = lesson(GRAMMAR, "op=cyk&word=baaba");
    assert_eq!(lesson.steps(), 16);
    assert_eq!(
        table_texts(&*lesson, 14, "splits"),
        [
            ["(1) b · aaba", "{B}", "{S, A, C}", "S → BC, A → BA", "{S, A}"],
            ["(2) ba · aba", "{S, A}", "{B}", "S → AB, C → AB", "{S, C}"],
            ["(3) baa · ba", "∅", "{S, A}", "–", "∅"],
            ["(4) baab · a", "∅", "{A, C}", "–", "∅"],
        ]
    );
    let cells = table_texts(&*lesson, 14, "cyk").concat();
    let marked: Vec<_> = cells.iter().filter(|text| text.ends_with(')')).collect();
    assert_eq!(marked, ["{B} (1)", "{S, A} (2)", "{B} (2)", "{S, A, C} (1)"]);
}

#[test]
fn a_cell_grows_with_a_step_for_each_split() {
    let lesson = lesson(GRAMMAR, "op=cyk&word=baaba&per=split");
    assert_eq!(lesson.steps(), 5 + 20 + 1);
    let top_cell = |step| table_texts(&*lesson, step, "cyk")[4][1].clone();
    assert_eq!([20, 21, 22].map(top_cell), ["", "{S, A}", "{S, A, C}"]);
    assert!(sentences(&*lesson)[24].ends_with("No split is left, so the cell holds {S, A, C}."));

    let check = lesson.question(22).unwrap().check;
    assert!(check("S, C").is_ok() && check("S, A, C").is_err());
}

#[test]
fn the_empty_word_is_decided_by_a_rule() {
    let verdict = |source| sentences(&*lesson(source, "op=cyk&word=ε")).concat();
    assert!(verdict("S -> a | ε").ends_with("It is in the language by the rule S → ε."));
    assert!(verdict(GRAMMAR).ends_with("it is not in the language."));
}

/// Only the last split of aabbab gives C, and the second gives nothing.
const BALANCED: &str = "S -> AB | SS | AC | BA\nC -> SB\nA -> a | AA\nB -> b";

#[test]
fn a_formula_leaves_out_the_splits_that_give_nothing() {
    assert_eq!(
        formulas(&*lesson(BALANCED, "op=cyk&word=aabbab"))[20],
        "X[1, 6] = {V : V → YZ ∈ {A} × {C} ∪ {A} × ∅ ∪ {S, C} × {S} ∪ {S} × {B} ∪ …} = {S, C}"
    );
}

#[test]
fn both_tables_fit_a_phone() {
    // In ems of 14 pixels: a panel of 350 less its own edges, and the padding of a cell.
    const ROOM: f32 = 24.0;
    const PADDING: f32 = 1.2;
    for (source, word) in [(BALANCED, "aabbab"), (BALANCED, "aaabbab"), (GRAMMAR, "baabab")] {
        let mut link = Link::parse(&format!("op=cyk&word={word}")).unwrap();
        link.src = Some(source.into());
        let lesson = lesson_of(Context { narrow: true, ..Context::default() }, &link);
        for panel in lesson.stage(0).into_iter().flat_map(|column| column.panels) {
            let Body::Table(table) = panel.body else { continue };
            let columns = table.head.iter().zip(table.widest.iter());
            let widths = columns.map(|(head, text)| em_width(&head.text).max(em_width(text)));
            let width: f32 = widths.map(|width| width + PADDING).sum();
            assert!(width <= ROOM, "{} takes {width} for {word}", panel.key);
        }
    }
}

const VARIABLES: [char; 3] = ['S', 'A', 'B'];

/// By trying everything. Besides `rules`, there are S → a, A → a and B → b.
fn derives(rules: &[[char; 3]], variable: char, word: &str) -> bool {
    if word.len() == 1 {
        return (variable == 'B') == (word == "b");
    }
    (1..word.len()).any(|cut| gives(rules, variable, word, cut))
}

fn gives(rules: &[[char; 3]], variable: char, word: &str, cut: usize) -> bool {
    rules.iter().any(|&[head, left, right]| {
        head == variable
            && derives(rules, left, &word[..cut])
            && derives(rules, right, &word[cut..])
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn each_split_gives_what_trying_everything_gives(
        picks in prop::collection::vec((0..3usize, 1..3usize, 1..3usize), 1..7),
        word in "[ab]{2,5}",
    ) {
        let rules: Vec<_> =
            picks.iter().map(|&(a, b, c)| [a, b, c].map(|i| VARIABLES[i])).collect();
        let mut source = String::from("S -> a\nA -> a\nB -> b\n");
        for [head, left, right] in &rules {
            source += &format!("{head} -> {left}{right}\n");
        }
        let lesson = lesson(&source, &format!("op=cyk&word={word}"));
        let rows = table_texts(&*lesson, lesson.steps() - 2, "splits");
        prop_assert_eq!(rows.len(), word.len() - 1);
        for (i, row) in rows.iter().enumerate() {
            for variable in VARIABLES {
                prop_assert_eq!(row[4].contains(variable), gives(&rules, variable, &word, i + 1));
            }
        }
    }
}
