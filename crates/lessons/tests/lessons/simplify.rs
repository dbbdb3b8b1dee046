//! Each step of a simplification follows from the laws that it cites, and needs no other.

use std::collections::BTreeSet;

use diagram::Role;
use eclose_lessons::Rich;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::equations::{Law, read};
use crate::{formulas, lesson, sentences};

fn spans(sentence: &Rich, role: Role) -> Vec<&str> {
    let spans = sentence.0.iter().filter(|span| span.math && span.role == role);
    spans.map(|span| span.text.as_str()).collect()
}

/// Whether some chain of uses of the cited laws, with every one among them, leads from the old part
/// to the new. No use may change the language.
fn is_justified(sentence: &Rich) -> bool {
    let laws: Vec<_> = spans(sentence, Role::Plain).into_iter().map(Law::read).collect();
    let [old, new] = [Role::Here, Role::New].map(|role| read(spans(sentence, role)[0]));
    let words = old.words();
    let mut seen = BTreeSet::new();
    let mut waiting = vec![(old, BTreeSet::new())];
    while let Some((tree, used)) = waiting.pop() {
        assert_eq!(tree.words(), words, "{}", sentence.plain());
        if tree == new && used.len() == laws.len() {
            return true;
        }
        for (i, law) in laws.iter().enumerate() {
            let next = law.uses(&tree).into_iter().map(|next| (next, &used | &BTreeSet::from([i])));
            waiting.extend(next.filter(|each| seen.insert(each.clone())));
        }
    }
    false
}

#[test]
fn each_case_cites_its_own_law() {
    for (regex, law) in [
        ("(a*b*)*", "(R*S*)* = (R ∪ S)*"),
        ("(a*b*c*)*", "(R*…S*)* = (R ∪ … ∪ S)*"),
        ("(a*|b)*", "(R* ∪ S)* = (R ∪ S)*"),
        ("(a*b*|c)*", "(R*S* ∪ T)* = (R ∪ S ∪ T)*"),
        ("(a*)*", "(R*)* = R*"),
        ("(ε|a)*", "(ε ∪ R)* = R*"),
        ("(aa*)*", "(RR*)* = R*"),
        ("(a*a|b)*", "(R*R ∪ S)* = (R ∪ S)*"),
        ("((ε|a)(ε|b)(ε|c))*", "(RS)* = (R ∪ S)* when ε ∈ R ∩ S"),
        ("ε|a*a", "ε ∪ R*R = R*"),
        ("b*|aa*", "S ∪ RR* = S ∪ R* when ε ∈ S"),
        ("a*a*", "R*R* = R*"),
        ("a*(ε|a)", "R*(ε ∪ R) = R*"),
        ("a*(a|b)*", "SR* = R* when ε ∈ S ⊆ R*"),
        ("ab|abc", "R ∪ RS = R(ε ∪ S)"),
        ("ab|cab", "R ∪ SR = (ε ∪ S)R"),
        ("a*(ba*)*", "R*(SR*)* = (R*S)*R* = (R ∪ S)*"),
    ] {
        let sentence = lesson(&format!("regex\n{regex}"), "op=simplify").explain(0).sentence;
        assert_eq!(spans(&sentence, Role::Plain)[0], law);
        assert!(is_justified(&sentence), "{}", sentence.plain());
    }
}

#[test]
fn the_ending_sets_the_result_beside_the_original() {
    let lesson = lesson("regex\n(a*b*)*", "op=simplify");
    assert!(sentences(&*lesson)[1].starts_with("After 1 step, none of our laws applies"));
    assert_eq!(formulas(&*lesson)[1], "(a*b*)* = (a ∪ b)*");
}

fn regexes() -> impl Strategy<Value = String> {
    let pieces = ["a", "b", "c", "ε", "∅", "a*", "b*", "ab", "aa*", "b*b", "(ε|a)", "(ba*)*"];
    prop::sample::select(pieces.to_vec()).prop_map(String::from).prop_recursive(3, 6, 2, |part| {
        prop_oneof![
            part.clone().prop_map(|a| format!("({a})*")),
            (part.clone(), part.clone()).prop_map(|(a, b)| format!("{a}{b}")),
            (part.clone(), part.clone()).prop_map(|(a, b)| format!("({a}|{b})")),
            (part.clone(), part.clone(), part).prop_map(|(a, b, c)| format!("({a}{b}|{a}{c})")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_step_is_an_instance_of_its_laws(regex in regexes()) {
        let lesson = lesson(&format!("regex\n{regex}"), "op=simplify");
        for step in 0..lesson.steps() - 1 {
            let sentence = lesson.explain(step).sentence;
            prop_assert!(is_justified(&sentence), "{}", sentence.plain());
        }
    }
}
