//! What is said while regexes are read off what is left.

use diagram::Role;
use theory::eliminate::Form;
use theory::{Regex, State};
use wording::say;

use super::equation_for_label;
use crate::model::rich::{formula, lit, math};
use crate::model::{Explanation, Rich};
use crate::topics::automata::eliminate::{Elimination, ReadOff, Step};

/// So many symbols fit on the lines of the formula.
const LONGEST_RESULT: usize = 150;

pub(super) fn keep(lesson: &Elimination, accept: State, step: usize) -> Explanation {
    let cx = lesson.setup.cx;
    let state = lit(Role::Here, lesson.name(accept));
    let is_first = !lesson.steps[..step].iter().any(|step| matches!(step, Step::Keep(_)));
    let mut sentence = if is_first {
        say!(cx, "Each accepting state gets a regex of its own.")
    } else {
        say!(cx, "We go back to the GNFA with all the accepting states, and take the next.")
    };
    sentence.add_sentence(if accept == lesson.fa.start() {
        say!(cx, "For the words that end in the start {state}, we keep no other state.", state)
    } else {
        say!(cx, "For the words that end in {state}, we keep only {state} and the start.", state)
    });
    Explanation { sentence, formula: formula!("F = {{{state}}}", state) }
}

pub(super) fn read_off(lesson: &Elimination, parts: &ReadOff, step: usize) -> Explanation {
    let ReadOff { accept, r, s, t, u, regex } = parts;
    let labels = lesson.labels(step);
    let start = lesson.fa.start();
    let (sentence, sides) = if *accept == start {
        let filled_in = formula!("{r}*", r = lit(Role::Here, labels.under_star(r)));
        (one_state(lesson, parts), vec![math("R*"), filled_in])
    } else {
        let union = math(lesson.setup.cx.union());
        // A missing arrow has no colour in the picture.
        let part = |role, text: String| lit(if text == "∅" { Role::Plain } else { role }, text);
        let filled_in = formula!(
            "({r}{union}{s}{u}*{t})*{s}{u}*",
            union,
            r = part(Role::Here, labels.short(r)),
            s = part(Role::Follow, labels.as_factor(s)),
            t = part(Role::Removed, labels.as_factor(t)),
            u = part(Role::New, labels.under_star(u))
        );
        (two_states(lesson, parts), vec![formula!("(R{union}SU*T)*SU*", union), filled_in])
    };
    Explanation { sentence, formula: equation_for_label(labels, sides, regex, parts.role(start)) }
}

fn one_state(lesson: &Elimination, parts: &ReadOff) -> Rich {
    let cx = lesson.setup.cx;
    let start = math(lesson.name(lesson.fa.start()));
    if parts.r.is_empty() {
        return say!(
            cx,
            "Only {start} is left, and it both starts and accepts. Its loop $R$ counts as $∅$, so \
             only the empty word ends there.",
            start
        );
    }
    say!(
        cx,
        "Only {start} is left, and it both starts and accepts: a word may go round its loop {r} \
         any number of times.",
        start,
        r = lit(Role::Here, "R")
    )
}

fn two_states(lesson: &Elimination, parts: &ReadOff) -> Rich {
    let cx = lesson.setup.cx;
    let start = math(lesson.name(lesson.fa.start()));
    let accepting_state = math(lesson.name(parts.accept));
    if parts.s.is_empty() {
        return say!(
            cx,
            "Two states are left, but nothing leads from {start} to {accepting_state}: $S = ∅$, \
             so no word ends there.",
            start,
            accepting_state
        );
    }

    let letter = |role, letter, label: &Regex| {
        lit(if label.is_empty() { Role::Plain } else { role }, letter)
    };
    let r = letter(Role::Here, "R", &parts.r);
    let s = letter(Role::Follow, "S", &parts.s);
    let t = letter(Role::Removed, "T", &parts.t);
    let u = letter(Role::New, "U", &parts.u);
    let mut sentence = say!(
        cx,
        "Two states are left. A word returns to {start} any number of times, by {r} or by \
         {there_and_back}, then crosses to {accepting_state} by {s} and stays there by {stay}.",
        start,
        r,
        there_and_back = formula!("{s}{u}*{t}", s, u, t),
        accepting_state,
        s,
        stay = formula!("{u}*", u)
    );
    if [&parts.r, &parts.t, &parts.u].iter().any(|label| label.is_empty()) {
        sentence.add_sentence(say!(cx, "A missing arrow counts as $∅$."));
    }
    sentence
}

pub(super) fn result(lesson: &Elimination) -> Explanation {
    let cx = lesson.setup.cx;
    let regex = lesson.result.regex();
    let sentence = if lesson.fa.accepting().next().is_none() {
        say!(cx, "The automaton has no accepting state, so the language is empty.")
    } else if regex.is_empty() {
        say!(cx, "No path leads from the start to an accepting state, so the language is empty.")
    } else if lesson.method.form == Form::Sipser {
        say!(
            cx,
            "Only one arrow is left, and every accepted word must follow it: its label is a regex \
             for the automaton’s language."
        )
    } else if lesson.has_several_ends() {
        say!(
            cx,
            "A word is accepted if it ends in any accepting state, so the answer is the union of \
             their regexes."
        )
    } else {
        say!(
            cx,
            "There is only one accepting state, so its regex describes the automaton’s whole \
             language."
        )
    };
    let regex = lit(Role::New, cx.regex(lesson.fa.alphabet(), regex, LONGEST_RESULT));
    Explanation { sentence, formula: formula!("L(M) = L({regex})", regex) }
}
