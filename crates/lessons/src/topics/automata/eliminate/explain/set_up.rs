//! What is said before the first state is picked.

use diagram::Role;
use theory::State;
use theory::eliminate::Form;
use wording::say;

use super::bypass_rule;
use crate::model::names::set;
use crate::model::rich::{formula, lit, math};
use crate::model::{Explanation, Rich};
use crate::topics::automata::eliminate::{Elimination, is_union};

/// So many fit on the line of the formula.
const MOST_MERGED_ARROWS: usize = 3;

fn delta(from: &Rich, to: &Rich, label: Rich) -> Rich {
    formula!("δ({from}, {to}) = {label}", from, to, label)
}

pub(super) fn intro(lesson: &Elimination) -> Explanation {
    let cx = lesson.setup.cx;
    let has_removals = lesson.rounds.iter().any(|round| !round.is_empty());
    let mut sentence = if !has_removals {
        say!(cx, "No state has to be removed here: a regex can be read off the arrows.")
    } else if lesson.starts_from_gnfa() {
        say!(
            cx,
            "The arrows already carry regexes. We go on removing states one at a time without \
             changing the language, until a regex can be read off."
        )
    } else {
        say!(
            cx,
            "We let arrows carry regexes, and remove the states one at a time without changing \
             the language, until a regex can be read off."
        )
    };
    if has_removals && lesson.method.form == Form::Hopcroft {
        sentence.add_sentence(if lesson.fa.accepting().all(|q| q == lesson.fa.start()) {
            say!(cx, "Only the start stays.")
        } else {
            say!(cx, "Only the start and one accepting state stay.")
        });
    }
    Explanation { sentence, formula: if has_removals { bypass_rule(cx) } else { math("Q′ = Q") } }
}

pub(super) fn new_start(lesson: &Elimination, start: State) -> Explanation {
    let cx = lesson.setup.cx;
    let new_start = lit(Role::New, lesson.name(start));
    let old_start = lit(Role::Here, lesson.name(lesson.fa.start()));
    let sentence = say!(
        cx,
        "A new start state {new_start} leads to {old_start} by {epsilon}. Nothing leads back to \
         it, so {old_start} can be removed like any other state.",
        new_start,
        old_start
    );
    Explanation { sentence, formula: delta(&new_start, &old_start, lit(Role::New, cx.epsilon())) }
}

pub(super) fn new_accept(lesson: &Elimination, accept: State) -> Explanation {
    let cx = lesson.setup.cx;
    let state = lit(Role::New, lesson.name(accept));
    let accepting: Vec<_> = lesson.fa.accepting().collect();
    let sentence = if accepting.is_empty() {
        say!(
            cx,
            "We add a new accepting state {state}. No state accepted before, so no arrow leads to \
             it.",
            state
        )
    } else {
        say!(
            cx,
            "A new state {state} takes over accepting from {old_states}, by {epsilon}. Every \
             accepted word now ends in the same place.",
            state,
            old_states = cx.state_list(&lesson.fa, &accepting, Role::Here)
        )
    };

    let formula = say!(
        cx,
        "{equation}  for each $q ∈ ${set}",
        equation = delta(&math("q"), &state, lit(Role::New, cx.epsilon())),
        set = lit(Role::Here, set(accepting.iter().map(|&q| lesson.name(q))))
    );
    Explanation { sentence, formula }
}

pub(super) fn merge(lesson: &Elimination) -> Explanation {
    let sentence = say!(
        lesson.setup.cx,
        "Two states may be joined by only one regex, so parallel moves merge into their union. A \
         missing arrow counts as $∅$."
    );
    let merged = lesson.first_arrows.arrows().iter().filter(|(_, label)| is_union(label));
    let equations = merged.take(MOST_MERGED_ARROWS).map(|((from, to), label)| {
        let label = lit(Role::New, lesson.labels(0).short(label));
        delta(&math(lesson.name(*from)), &math(lesson.name(*to)), label)
    });
    Explanation { sentence, formula: Rich::join(equations, &math(",   ")) }
}
