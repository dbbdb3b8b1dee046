//! What each step of the elimination says.

mod ending;
mod removal;
mod set_up;

use diagram::Role;
use theory::Regex;
use wording::say;

use super::labels::Labels;
use super::{Elimination, Step};
use crate::model::rich::{lit, math};
use crate::model::{Context, Explanation, Rich};

/// What a name stands for is in the formula if it has no more symbols, and else only in the legend.
const LONGEST_NEW_LABEL: usize = 60;

pub(super) fn explain(lesson: &Elimination, step: usize) -> Explanation {
    match &lesson.steps[step] {
        Step::Intro => set_up::intro(lesson),
        Step::NewStart(start) => set_up::new_start(lesson, *start),
        Step::NewAccept(accept) => set_up::new_accept(lesson, *accept),
        Step::Merge => set_up::merge(lesson),
        Step::Pick(picked) => removal::pick(lesson, *picked, step),
        Step::Bypass(path) => removal::bypass(lesson, path, step),
        Step::Remove(state) => removal::remove(lesson, *state),
        Step::Keep(accept) => ending::keep(lesson, *accept, step),
        Step::ReadOff(parts) => ending::read_off(lesson, parts, step),
        Step::Result => ending::result(lesson),
    }
}

fn bypass_rule(cx: Context) -> Rich {
    say!(cx, "$old{union_sign}in · loop* · out$", union_sign = math(cx.union()))
}

/// These sides, then what the label's name stands for if that is short, then the label.
fn equation_for_label(labels: Labels, mut sides: Vec<Rich>, label: &Regex, role: Role) -> Rich {
    if labels.goes_by_name(label) {
        sides.extend(labels.in_full(label, LONGEST_NEW_LABEL).map(math));
    }
    let text = labels.short(label);
    // The same text in several colours says more than it does in none.
    if role.is_lit() || sides.last().is_none_or(|last| last.plain() != text) {
        sides.push(lit(role, text));
    }
    Rich::equation(sides)
}
