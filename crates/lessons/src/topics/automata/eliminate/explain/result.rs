//! What the last step says.

use diagram::{Role, em_width};
use theory::eliminate::Form;
use theory::{Regex, State};
use wording::say;

use crate::model::rich::{formula, lit, math};
use crate::model::{Explanation, Rich};
use crate::topics::automata::eliminate::{Elimination, ReadOff, Step};

/// So many symbols fit on the lines of the formula.
const LONGEST_RESULT: usize = 150;
/// So many accepting states are listed with their regexes.
const MOST_ENDINGS: usize = 6;
/// Their regexes are whole if they take no more ems together.
const ROOM_FOR_ENDINGS: f32 = 90.0;
/// No regex that has more bytes fits in that room.
const LONGEST_ENDING: usize = 400;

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
        return union_of_endings(lesson);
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

/// G(q), which stands for the regex of the words that end in q.
pub(super) fn ending_name(lesson: &Elimination, accept: State) -> Rich {
    math(format!("{}({})", lesson.letters.ending, lesson.name(accept)))
}

fn union_of_endings(lesson: &Elimination) -> Explanation {
    let cx = lesson.setup.cx;
    let mut endings = Vec::new();
    for step in &lesson.steps {
        if let Step::ReadOff(ending) = step {
            endings.push(ending);
        }
    }
    let regexes: Vec<_> = endings.iter().map(|ending| ending.regex.clone()).collect();
    let sentence = if Regex::union(&regexes) == *lesson.result.regex() {
        say!(
            cx,
            "A word is accepted if it ends in any accepting state, so the answer is the union of \
             their regexes."
        )
    } else {
        say!(
            cx,
            "A word is accepted if it ends in any accepting state, so we take the union of their \
             regexes. The answer is that union, simplified."
        )
    };
    Explanation { sentence, formula: union_formula(lesson, &endings) }
}

/// Each accepting state's regex, and then their union.
fn union_formula(lesson: &Elimination, endings: &[&ReadOff]) -> Rich {
    let cx = lesson.setup.cx;
    let listed = &endings[..endings.len().min(MOST_ENDINGS)];
    let text = |ending: &ReadOff, limit| cx.regex(lesson.fa.alphabet(), &ending.regex, limit);
    let width: f32 = listed.iter().map(|ending| em_width(&text(ending, LONGEST_ENDING))).sum();
    let is_whole = width <= ROOM_FOR_ENDINGS;
    let limit = if is_whole { LONGEST_ENDING } else { LONGEST_RESULT / listed.len() };

    let mut equations = Vec::new();
    let mut names = Vec::new();
    for ending in listed {
        let name = ending_name(lesson, ending.accept);
        let regex = lit(Role::New, text(ending, limit));
        equations.push(formula!("{name} = {regex}", name, regex));
        names.push(name);
    }
    if listed.len() < endings.len() {
        names.push(math("…"));
    }
    let union = Rich::join(names, &math(cx.union()));
    equations.push(formula!("L(M) = L({union})", union));
    Rich::join(equations, &math(",   "))
}
