//! What is said while regexes are read off what is left.

use diagram::Role;
use theory::State;
use wording::say;

use super::equation_for_label;
use super::result::ending_name;
use crate::model::rich::{formula, lit, math};
use crate::model::{Explanation, Rich};
use crate::topics::automata::eliminate::highlights::FORMULA_ROLES;
use crate::topics::automata::eliminate::{Elimination, ReadOff, Step};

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
    let has_one_state = *accept == start;
    let sentence = if has_one_state { one_state(lesson, parts) } else { two_states(lesson, parts) };

    let fill = |texts| {
        let [r, s, t, u] = coloured(parts, texts);
        if has_one_state {
            return formula!("{r}*", r);
        }
        let union = math(lesson.setup.cx.union());
        formula!("({r}{union}{s}{u}*{t})*{s}{u}*", r, union, s, t, u)
    };
    let r = if has_one_state { labels.under_star(r) } else { labels.short(r) };
    let filled_in = fill([r, labels.as_factor(s), labels.as_factor(t), labels.under_star(u)]);

    let mut sides = Vec::new();
    if lesson.has_several_ends() {
        sides.push(ending_name(lesson, *accept));
    }
    sides.push(math(fill(lesson.letters.variables.clone()).plain()));
    let formula =
        equation_for_label(labels.in_formula(), sides, Some(filled_in), regex, parts.role(start));
    Explanation { sentence, formula }
}

/// Texts for R, S, T and U in the colours of their arrows. A missing arrow has none.
fn coloured(ReadOff { r, s, t, u, .. }: &ReadOff, texts: [String; 4]) -> [Rich; 4] {
    let is_missing = [r, s, t, u].map(|label| label.is_empty());
    std::array::from_fn(|i| {
        lit(if is_missing[i] { Role::Plain } else { FORMULA_ROLES[i] }, &texts[i])
    })
}

fn one_state(lesson: &Elimination, parts: &ReadOff) -> Rich {
    let cx = lesson.setup.cx;
    let start = math(lesson.name(lesson.fa.start()));
    let [r, ..] = coloured(parts, lesson.letters.variables.clone());
    if parts.r.is_empty() {
        return say!(
            cx,
            "Only {start} is left, and it both starts and accepts. Its loop {r} counts as $∅$, so \
             only the empty word ends there.",
            start,
            r
        );
    }
    say!(
        cx,
        "Only {start} is left, and it both starts and accepts: a word may go round its loop {r} \
         any number of times.",
        start,
        r
    )
}

fn two_states(lesson: &Elimination, parts: &ReadOff) -> Rich {
    let cx = lesson.setup.cx;
    let start = math(lesson.name(lesson.fa.start()));
    let accepting_state = math(lesson.name(parts.accept));
    let [r, s, t, u] = coloured(parts, lesson.letters.variables.clone());
    if parts.s.is_empty() {
        return say!(
            cx,
            "Two states are left, but nothing leads from {start} to {accepting_state}: ${s} = ∅$, \
             so no word ends there.",
            start,
            accepting_state,
            s
        );
    }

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
