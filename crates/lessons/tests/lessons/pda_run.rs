//! A PDA's run says when it guesses, and why each branch ends.

use eclose_lessons::{Body, Lesson};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{lesson, sentences, table_texts};

const MIRROR: &str = "pda\nstart: p\naccept: f\nstack: Z\np -> p : a, ε -> A\np -> p : b, ε -> B\n\
    p -> q : ε, ε -> ε\nq -> q : a, A -> ε\nq -> q : b, B -> ε\nq -> f : ε, Z -> Z";

fn endings(lesson: &dyn Lesson) -> Vec<String> {
    table_texts(lesson, lesson.steps() - 1, "endings").iter().map(|row| row.join(" ")).collect()
}

/// The labels of the leaves of the finished tree.
fn leaves(lesson: &dyn Lesson) -> Vec<String> {
    let mut panels = lesson.stage(lesson.steps() - 1).into_iter().flat_map(|column| column.panels);
    let Body::Graph(view) = panels.find(|panel| panel.key == "tree").unwrap().body else {
        panic!("no tree");
    };
    let edges = &view.picture.figure.graph().edges;
    let nodes = view.picture.nodes.iter();
    let leaves = nodes.filter(|look| edges.iter().all(|edge| edge.from != Some(look.node)));
    leaves.map(|look| look.label.clone()).collect()
}

#[test]
fn the_run_on_abba_guesses_until_the_middle() {
    let lesson = lesson(MIRROR, "op=run&word=abba");
    let sentences = sentences(&*lesson);
    let guesses: Vec<_> = sentences.iter().map(|sentence| sentence.contains("guess")).collect();
    assert_eq!(guesses, [false, true, true, true, false, false, false, false]);
    assert!(sentences[3].ends_with("This is a guess: the move b, ε → B to p fits too."));
    assert!(sentences[4].ends_with("Branch ×3 dies: q has no move for a with B on top."));
    assert_eq!(
        endings(&*lesson),
        [
            "×1 q has no move for b with A on top",
            "×2 f has no move, and abba is left unread",
            "×3 q has no move for a with B on top",
            "×4 all is read, but q does not accept",
        ]
    );
    assert_eq!(leaves(&*lesson), ["f Z", "q AZ ×1", "f Z ×2", "q BBAZ ×3", "q ABBAZ ×4"]);
}

#[test]
fn each_kind_of_ending_has_its_reason() {
    for (moves, word, ending) in [
        ("p -> p : a, A -> ε", "a", "×1 p has no move for a with an empty stack"),
        (
            "accept by: empty stack\np -> p : a, ε -> A",
            "a",
            "×1 all is read, but the stack is not empty",
        ),
        ("p -> p : ε, ε -> ε\nf -> f : a, ε -> ε", "a", "=1 it repeats another node of the tree"),
        (
            "p -> p : ε, ε -> A\nf -> f : a, ε -> ε",
            "a",
            "…1 it has not died, but is drawn no further",
        ),
        ("p -> f : a, ε -> ε\np -> f : a, ε -> A", "a", "∗1 it accepts too"),
    ] {
        let source = format!("pda\nstart: p\naccept: f\n{moves}");
        assert_eq!(endings(&*lesson(&source, &format!("op=run&word={word}"))), [ending]);
    }
}

#[test]
fn a_rejection_speaks_of_the_configuration_on_show() {
    let verdict = lesson(MIRROR, "op=run&word=abab").explain(5);
    assert_eq!(verdict.formula.plain(), "(p, abab, Z) ⊢* (p, ε, BABAZ)");
    assert_eq!(
        verdict.sentence.plain(),
        "The word is rejected: no branch, however long, reads all of it and ends in an accepting \
         state. Our branch does not accept in p, nor after any move that is still open to it."
    );
}

#[test]
fn the_letters_for_any_state_name_no_real_one() {
    let said = |source: &str| sentences(&*lesson(source, "op=to-grammar")).concat();
    assert!(said(MIRROR).contains("A[i,j] → A[i,k] A[k,j]"));
    assert!(said("pda\nstart: s\naccept: t\ns -> t : a, ε -> A").contains("A[p,q] derives"));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_leaf_but_the_accepting_one_has_a_reason(
        moves in prop::collection::vec("[pq] -> [pqf] : [abε], [AZε] -> (A|AZ|ε)", 1..7),
        word in "[ab]{1,4}",
    ) {
        let head = "pda\nalphabet: a b\nstart: p\naccept: f\nstack: Z\n";
        let lesson = lesson(&(head.to_owned() + &moves.join("\n")), &format!("op=run&word={word}"));
        let is_accepted = sentences(&*lesson).pop().unwrap().starts_with("The word is accepted");

        let mut leaves = leaves(&*lesson);
        for row in table_texts(&*lesson, lesson.steps() - 1, "endings") {
            let place = leaves.iter().position(|label| label.ends_with(&row[0]));
            prop_assert!(place.is_some() && (is_accepted || !row[0].starts_with('∗')), "{row:?}");
            leaves.remove(place.unwrap());
        }
        prop_assert_eq!(leaves.len(), usize::from(is_accepted), "{:?}", leaves);
    }
}
