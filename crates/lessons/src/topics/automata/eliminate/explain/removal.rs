//! What is said while a state is picked, bypassed and removed.

use diagram::Role;
use theory::State;
use theory::eliminate::{Bypass, Form, Reason};
use wording::{say, tr, tr_format};

use super::{bypass_rule, equation_for_label};
use crate::model::names::set;
use crate::model::rich::{formula, lit, math};
use crate::model::{Context, Explanation, Rich, Span};
use crate::topics::automata::eliminate::highlights::target_role;
use crate::topics::automata::eliminate::{Elimination, Pick};
use crate::topics::regex::law;

/// So many fit in a sentence.
const MOST_LAWS: usize = 2;
/// The label before it is simplified is left out of the formula if it has more symbols.
const LONGEST_UNSIMPLIFIED: usize = 45;

pub(super) fn pick(lesson: &Elimination, picked: Pick, step: usize) -> Explanation {
    let cx = lesson.setup.cx;
    let mut sentence = reason(lesson, picked);
    let paths = lesson.paths(step);
    let count = paths.clone().count();
    let number_of_paths = math(tr_format!(cx, "{n} path" | "{n} paths", n = count));
    let Some(first) = paths.clone().next() else {
        sentence.add_sentence(say!(cx, "No path passes through it."));
        return Explanation { sentence, formula: number_of_paths };
    };
    let to_do = say!(
        cx,
        "First the one path through it needs a way around."
            | "First the {n} paths through it each need a way around.",
        n = count
    );
    sentence.add_sentence(to_do);

    // Every source is paired with every target, so the paths that share one end list the others.
    let to_first_target = paths.clone().filter(|path| path.to == first.to);
    let from_first_source = paths.filter(|path| path.from == first.from);
    // Translators: {number_of_paths} is a count with its noun, such as "4 paths".
    let formula = say!(
        cx,
        "$from {sources} × to {targets} = {number_of_paths}$",
        sources = lit(Role::Here, set(to_first_target.map(|path| lesson.name(path.from)))),
        targets = lit(Role::Follow, set(from_first_source.map(|path| lesson.name(path.to)))),
        number_of_paths
    );
    Explanation { sentence, formula }
}

fn reason(lesson: &Elimination, Pick { state, reason, round }: Pick) -> Rich {
    let cx = lesson.setup.cx;
    let state = lit(Role::Removed, lesson.name(state));
    match reason {
        Reason::Asked => say!(cx, "Next we remove {state}, as you chose.", state),
        Reason::OnlyOne if lesson.method.form == Form::Sipser => {
            say!(cx, "Only {state} is left to remove.", state)
        }
        // After the first round, there is one for each accepting state.
        Reason::OnlyOne => match round.checked_sub(1).and_then(|i| lesson.fa.accepting().nth(i)) {
            Some(accept) => say!(
                cx,
                "For the words that end in {accepting_state}, only {state} still has to go.",
                accepting_state = math(lesson.name(accept)),
                state
            ),
            None => say!(
                cx,
                "Next we remove {state}, the only state left that neither starts nor accepts.",
                state
            ),
        },
        Reason::Search if lesson.method.form == Form::Sipser => say!(
            cx,
            "Next we remove {state}: of the orders tried, that ends in the shortest regex.",
            state
        ),
        Reason::Search => say!(
            cx,
            "Next we remove {state}: of the orders tried, that leaves the shortest labels.",
            state
        ),
        Reason::LeastGrowth => {
            say!(cx, "Next we remove {state}, since that adds the fewest symbols.", state)
        }
    }
}

pub(super) fn bypass(lesson: &Elimination, path: &Bypass, step: usize) -> Explanation {
    Explanation {
        sentence: bypass_sentence(lesson, path),
        formula: bypass_formula(lesson, path, step),
    }
}

fn bypass_sentence(lesson: &Elimination, path: &Bypass) -> Rich {
    let cx = lesson.setup.cx;
    let from = lit(Role::Here, lesson.name(path.from));
    let via = lit(Role::Removed, lesson.name(path.via));
    let to = lit(target_role(path), lesson.name(path.to));
    let directions = directions(cx, path, &via);
    let is_loop = path.from == path.to;
    let is_new = path.old.is_empty();

    let mut sentence = match (is_loop, is_new) {
        // Translators: In this and the next three, {directions} is one of the clauses that begin
        // "go".
        (false, true) => say!(
            cx,
            "The path from {from} through {via} to {to} becomes one arrow: {directions}",
            from,
            via,
            to,
            directions
        ),
        (false, false) => say!(
            cx,
            "The path from {from} through {via} to {to} joins the arrow that is already there: \
             {directions}",
            from,
            via,
            to,
            directions
        ),
        (true, true) => say!(
            cx,
            "The path from {from} through {via} and back becomes a loop: {directions}",
            from,
            via,
            directions
        ),
        (true, false) => say!(
            cx,
            "The path from {from} through {via} and back joins the loop that is already there: \
             {directions}",
            from,
            via,
            directions
        ),
    };
    if !path.laws.is_empty() {
        let written = |&used| math(lesson.letters.in_law(&law(cx, used)));
        let laws = cx.list(path.identities().iter().take(MOST_LAWS).map(written));
        sentence.add_sentence(say!(cx, "It gets shorter by {laws}.", laws));
    }
    sentence
}

/// How to walk the path, with a word in the colour of each of its arrows.
fn directions(cx: Context, path: &Bypass, via: &Rich) -> Rich {
    let lit_word = |role, text: &str| Rich(vec![Span { text: text.into(), math: false, role }]);
    let word_in = lit_word(Role::Here, tr!(cx, "go in, loop, go out" => "in"));
    let word_loop = lit_word(Role::Removed, tr!(cx, "go in, loop, go out" => "loop"));
    let word_out = lit_word(Role::Follow, tr!(cx, "go in, loop, go out" => "out"));
    if path.around.is_empty() {
        // Translators: In this and the next, the {word_…} values are "in", "loop" and "out",
        // translated apart because each has a colour.
        say!(
            cx,
            "go {word_in}, then {word_out}. There is no loop on {via}, and $∅* = {epsilon}$.",
            word_in,
            word_out,
            via
        )
    } else {
        say!(
            cx,
            "go {word_in}, {word_loop} any number of times, go {word_out}.",
            word_in,
            word_loop,
            word_out
        )
    }
}

fn bypass_formula(lesson: &Elimination, path: &Bypass, step: usize) -> Rich {
    let cx = lesson.setup.cx;
    let labels = lesson.labels(step).in_formula();
    let loop_role = if path.around.is_empty() { Role::Plain } else { Role::Removed };
    let filled_in = formula!(
        "{old}{union}{into} · {around}* · {out}",
        old = math(labels.short(&path.old)),
        union = math(cx.union()),
        into = lit(Role::Here, labels.as_factor(&path.into)),
        around = lit(loop_role, labels.under_star(&path.around)),
        out = lit(Role::Follow, labels.as_factor(&path.out))
    );

    let unsimplified = (!path.laws.is_empty())
        .then(|| cx.regex(lesson.fa.alphabet(), &path.unsimplified(), LONGEST_UNSIMPLIFIED));
    let working = unsimplified.filter(|text| !text.ends_with('…')).map(math);
    equation_for_label(labels, vec![bypass_rule(cx), filled_in], working, &path.label, Role::New)
}

pub(super) fn remove(lesson: &Elimination, state: State) -> Explanation {
    let state = lit(Role::Removed, lesson.name(state));
    let sentence = say!(
        lesson.setup.cx,
        "No path needs {state} any more, so it goes with all its arrows. The language is the same \
         as before.",
        state
    );
    Explanation { sentence, formula: formula!("Q′ = Q − {{{state}}}", state) }
}
