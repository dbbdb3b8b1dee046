//! State elimination, and the order in which it removes states.

use eclose_theory::eliminate::{Form, Gnfa, Method, Step, eliminate, eliminate_by, eliminate_from};
use eclose_theory::{Fa, Law, Regex, Resource, State, Symbol, Term};
use proptest::prelude::*;

use crate::oracle::{accepts, any_fa, fa, matches, nth_from_end, seeded, words};

fn show(regex: &Regex) -> String {
    let wrap =
        |part: &Regex, needed: bool| if needed { format!("({})", show(part)) } else { show(part) };
    match regex.term() {
        Term::Empty => "∅".into(),
        Term::Epsilon => "ε".into(),
        Term::Symbol(symbol) => ["a", "b"][symbol.index()].into(),
        Term::Union(parts) => parts.iter().map(show).collect::<Vec<_>>().join("|"),
        Term::Concat(parts) => {
            parts.iter().map(|part| wrap(part, matches!(part.term(), Term::Union(_)))).collect()
        }
        Term::Star(inner) => wrap(inner, inner.size() > 1) + "*",
    }
}

fn regex_of(fa: &Fa, form: Form, order: &[State]) -> Regex {
    eliminate(fa, form, order, |_| {}).unwrap().regex().clone()
}

#[test]
fn textbook_examples_give_the_textbook_answers() {
    let two_states = fa(2, &[1], &[(0, 'a', 0), (0, 'b', 1), (1, 'a', 1), (1, 'b', 1)]);
    for form in [Form::Sipser, Form::Hopcroft] {
        assert_eq!(show(&regex_of(&two_states, form, &[])), "a*b(a|b)*");
        assert_eq!(show(&regex_of(&nth_from_end(2), form, &[])), "(a|b)*a(a|b)");
        assert_eq!(show(&regex_of(&fa(2, &[], &[(0, 'a', 1)]), form, &[])), "∅");
        assert_eq!(show(&regex_of(&fa(1, &[0], &[]), form, &[])), "ε");
    }
}

#[test]
fn labels_are_simplified_and_the_laws_named() {
    let nfa = fa(3, &[2], &[(0, 'b', 2), (0, 'a', 1), (1, 'a', 1), (1, 'b', 2)]);
    let mut bypasses = Vec::new();
    let order = [nfa.state(1).unwrap()];
    eliminate(&nfa, Form::Sipser, &order, |step| {
        if let Step::Bypass(bypass) = step {
            bypasses.push(bypass);
        }
    })
    .unwrap();
    assert_eq!(
        (show(&bypasses[0].unsimplified()), show(&bypasses[0].label)),
        ("b|aa*b".into(), "a*b".into())
    );
    assert_eq!(bypasses[0].laws, [Law::CommonSuffix, Law::Unrolled]);
}

const BY_HAND: Method = Method { form: Form::Sipser, simplifies: false, joins_accepting: false };

/// Sipser's three-state example, with the old label first in each union.
#[test]
fn unsimplified_labels_are_the_formula_filled_in() {
    let moves = [(0, 'a', 1), (0, 'b', 2), (1, 'a', 0), (1, 'b', 1), (2, 'a', 1), (2, 'b', 0)];
    let dfa = fa(3, &[1, 2], &moves);
    let order: Vec<_> = dfa.states().collect();
    let result = eliminate_by(&dfa, None, BY_HAND, &order, &mut |_| {}).unwrap();
    assert_eq!(
        show(result.regex()),
        "a(b|aa)*|(b|a(b|aa)*ab)(bb|(a|ba)(b|aa)*ab)*(ε|(a|ba)(b|aa)*)"
    );
}

#[test]
fn hopcrofts_form_with_a_new_accepting_state_reads_off_once() {
    let nfa = fa(3, &[1, 2], &[(0, 'a', 0), (0, 'b', 1), (1, 'a', 2)]);
    let method = Method { form: Form::Hopcroft, simplifies: true, joins_accepting: true };
    let mut steps = Vec::new();
    let result = eliminate_by(&nfa, None, method, &[], &mut |step| steps.push(step)).unwrap();
    assert_eq!(show(result.regex()), "a*b(ε|a)");
    assert!(matches!(steps[0], Step::NewAccept(_)));
    assert_eq!(steps.iter().filter(|step| matches!(step, Step::ReadOff { .. })).count(), 1);
}

#[test]
fn a_dense_automaton_is_refused() {
    let moves: Vec<_> = (0..200)
        .flat_map(|q| [(q, 'a', (q * 7 + 1) % 200), (q, 'b', (q * q + 3 * q + 5) % 199)])
        .collect();
    let dense = fa(200, &[0, 7], &moves);
    let refusal = eliminate_by(&dense, None, BY_HAND, &[], &mut |_| {}).unwrap_err();
    assert_eq!(refusal.resource, Resource::RegexLength);
    let refusal = eliminate(&dense, Form::Sipser, &[], |_| {}).unwrap_err();
    assert_eq!(refusal.resource, Resource::RegexLength);
}

fn letter(index: usize) -> Regex {
    Regex::symbol(fa(1, &[], &[]).alphabet().symbols().nth(index).unwrap())
}

fn gnfa(states: &Fa, arrows: Vec<(usize, usize, Regex)>) -> Gnfa {
    let state = |q| states.state(q % states.state_count()).unwrap();
    let mut gnfa = Gnfa::default();
    for (from, to, label) in arrows {
        gnfa.set(state(from), state(to), label);
    }
    gnfa
}

/// Sipser's two-state example, after its second state has gone.
#[test]
fn a_half_eliminated_automaton_keeps_its_start_and_accepting_state() {
    let (a, b) = (letter(0), letter(1));
    let onwards = Regex::concat(&[b.clone(), Regex::union(&[a.clone(), b]).star()]);
    let states = fa(3, &[2], &[]);
    let arrows = gnfa(&states, vec![(0, 1, Regex::epsilon()), (1, 1, a), (1, 2, onwards)]);

    let mut steps = Vec::new();
    let result = eliminate_from(&states, arrows, Form::Sipser, &[], |step| steps.push(step));
    assert_eq!(show(result.unwrap().regex()), "a*b(a|b)*");
    assert_eq!(steps[0], Step::Round(vec![states.state(1).unwrap()]));
}

/// As they are typed, with no law applied.
fn any_label() -> impl Strategy<Value = Regex> {
    let leaves = vec![letter(0), letter(0), letter(1), letter(1), Regex::epsilon(), Regex::empty()];
    prop::sample::select(leaves).prop_recursive(3, 6, 2, |inner| {
        let parts = prop::collection::vec(inner.clone(), 2..4);
        let term = prop_oneof![
            parts.clone().prop_map(Term::Union),
            parts.prop_map(Term::Concat),
            inner.prop_map(Term::Star)
        ];
        term.prop_map(Regex::verbatim)
    })
}

/// Whether the word can be cut into pieces that match the labels along an accepting path.
fn gnfa_accepts(states: &Fa, gnfa: &Gnfa, word: &[Symbol]) -> bool {
    let mut known = vec![(states.start(), 0)];
    let mut next = 0;
    while let Some(&(state, read)) = known.get(next) {
        next += 1;
        for ((from, to), label) in gnfa.arrows() {
            for end in read..=word.len() {
                if *from == state
                    && !known.contains(&(*to, end))
                    && matches(label, &word[read..end])
                {
                    known.push((*to, end));
                }
            }
        }
    }
    known.iter().any(|&(state, read)| read == word.len() && states.is_accepting(state))
}

fn orders(states: &[State]) -> Vec<Vec<State>> {
    if states.is_empty() {
        return vec![vec![]];
    }
    let starting_with = |&first: &State| {
        let rest: Vec<_> = states.iter().copied().filter(|&q| q != first).collect();
        orders(&rest).into_iter().map(move |order| [vec![first], order].concat())
    };
    states.iter().flat_map(starting_with).collect()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_method_keeps_the_language(
        nfa in any_fa(4),
        hopcroft: bool,
        simplifies: bool,
        joins_accepting: bool,
    ) {
        let form = if hopcroft { Form::Hopcroft } else { Form::Sipser };
        let method = Method { form, simplifies, joins_accepting };
        let result = eliminate_by(&nfa, None, method, &[], &mut |step| {
            if let Step::Bypass(bypass) = step {
                assert!(simplifies || bypass.label == bypass.unsimplified());
            }
        })
        .unwrap();
        for word in words(&nfa, 4) {
            prop_assert_eq!(matches(result.regex(), &word), accepts(&nfa, &word));
        }
    }

    #[test]
    fn the_regex_keeps_the_language_in_any_order(
        nfa in any_fa(6),
        hopcroft: bool,
        picks in prop::collection::vec(0..6usize, 0..6),
    ) {
        let order: Vec<_> = picks.iter().filter_map(|&q| nfa.state(q)).collect();
        let mut bypasses = Vec::new();
        let form = if hopcroft { Form::Hopcroft } else { Form::Sipser };
        let result = eliminate(&nfa, form, &order, |step| {
            if let Step::Bypass(bypass) = step {
                bypasses.push(bypass);
            }
        })
        .unwrap();
        let compiled = result.to_fa();
        for word in words(&nfa, 5) {
            let expected = accepts(&nfa, &word);
            prop_assert_eq!(matches(result.regex(), &word), expected, "{}", show(result.regex()));
            prop_assert_eq!(compiled.accepts(&word), expected);
            for bypass in &bypasses {
                prop_assert_eq!(
                    matches(&bypass.label, &word),
                    matches(&bypass.unsimplified(), &word)
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_gnfa_keeps_its_language_when_eliminated_or_expanded(
        states in any_fa(4),
        arrows in prop::collection::vec((0..4usize, 0..4usize, any_label()), 0..7),
        hopcroft: bool,
        picks in prop::collection::vec(0..4usize, 0..3),
    ) {
        let gnfa = gnfa(&states, arrows);
        let order: Vec<_> = picks.iter().filter_map(|&q| states.state(q)).collect();
        let form = if hopcroft { Form::Hopcroft } else { Form::Sipser };
        let result = eliminate_from(&states, gnfa.clone(), form, &order, |_| {}).unwrap();
        let expansion = gnfa.expand(&states).unwrap();
        for word in words(&states, 4) {
            let expected = gnfa_accepts(&states, &gnfa, &word);
            prop_assert_eq!(matches(result.regex(), &word), expected, "{}", show(result.regex()));
            prop_assert_eq!(accepts(&expansion, &word), expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn up_to_five_states_no_order_is_shorter_than_the_default(nfa in any_fa(5)) {
        let all = orders(&nfa.states().collect::<Vec<_>>());
        let shortest = all.iter().map(|order| regex_of(&nfa, Form::Sipser, order).size()).min();
        prop_assert_eq!(Some(regex_of(&nfa, Form::Sipser, &[]).size()), shortest);
    }
}
