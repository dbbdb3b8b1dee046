//! What each step of the elimination says.

mod ending;
mod removal;
mod result;
mod set_up;

use diagram::{Role, em_width};
use theory::Regex;
use wording::say;

use super::labels::Labels;
use super::{Elimination, Step};
use crate::model::rich::{lit, math};
use crate::model::{Context, Explanation, Rich};

/// What a name stands for is in the formula if it has no more symbols, and else only in the table.
const LONGEST_NEW_LABEL: usize = 60;
/// In ems: two lines of a projector. A wider formula leaves out the sides that it can do without.
const WIDEST_FORMULA: f32 = 85.0;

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
        Step::Result => result::result(lesson),
    }
}

fn bypass_rule(cx: Context) -> Rich {
    say!(cx, "$old{union_sign}in · loop* · out$", union_sign = math(cx.union()))
}

/// The first sides, then the label. As far as there is room, `working` comes between them, and what
/// the label's name stands for.
fn equation_for_label(
    labels: Labels,
    mut sides: Vec<Rich>,
    working: Option<Rich>,
    label: &Regex,
    role: Role,
) -> Rich {
    let text = labels.short(label);
    let in_full = labels.in_full(label, LONGEST_NEW_LABEL).filter(|_| labels.goes_by_name(label));
    for side in working.into_iter().chain(in_full.map(math)) {
        let others: f32 = sides.iter().map(|side| em_width(&side.plain())).sum();
        let this = side.plain();
        if this == text || others + em_width(&this) + em_width(&text) <= WIDEST_FORMULA {
            sides.push(side);
        }
    }
    // The same text in several colours says more than it does in none.
    if role.is_lit() || sides.last().is_none_or(|last| last.plain() != text) {
        sides.push(lit(role, text));
    }
    Rich::equation(sides)
}
