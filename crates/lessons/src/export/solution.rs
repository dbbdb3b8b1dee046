//! What a worked solution shows of a lesson, on paper and in LaTeX alike.

use std::ops::Deref;

use wording::tr_format;

use crate::model::{Body, Context, Explanation, Lesson, Panel, Table};

/// A worked solution stops after this many steps, and a table in it after this many rows.
pub const MOST_STEPS: usize = 150;
pub const MOST_ROWS: usize = 40;
/// The notes under a table come on top of its rows, up to this many.
const MOST_NOTES: usize = 200;

pub struct WorkedStep {
    pub explanation: Explanation,
    /// Only those that differ from the step before.
    pub panels: Vec<Panel>,
}

/// The steps of a worked solution.
///
/// It ends early if the person stops it, so ask `pace::still_wanted` before calling it whole.
pub fn worked<L: Lesson + ?Sized>(
    lesson: impl Deref<Target = L>,
) -> impl Iterator<Item = WorkedStep> {
    let steps = 0..lesson.steps().min(MOST_STEPS);
    let mut before: Vec<Panel> = Vec::new();
    steps.take_while(|_| pace::still_wanted()).map(move |step| {
        let columns = lesson.stage(step).into_iter();
        let panels: Vec<_> = columns.flat_map(|column| column.panels).filter(is_printed).collect();
        let is_new = |panel: &&Panel| !before.iter().any(|old| print_alike(old, panel));
        let changed = panels.iter().filter(is_new).cloned().collect();
        before = panels;
        WorkedStep { explanation: lesson.explain(step), panels: changed }
    })
}

/// What is there to be filled in means nothing on paper.
fn is_printed(panel: &Panel) -> bool {
    !matches!(panel.body, Body::Words { .. } | Body::Form { .. })
}

fn print_alike(a: &Panel, b: &Panel) -> bool {
    match (&a.body, &b.body) {
        (Body::Table(a), Body::Table(b)) => {
            a.head == b.head && a.rows == b.rows && rows_shown(a).all(|i| (a.row)(i) == (b.row)(i))
        }
        (a, b) => a == b,
    }
}

/// All the rows if they fit on a page, and otherwise enough to show the current one and the next,
/// and the table's notes.
pub fn rows_shown(table: &Table) -> impl Iterator<Item = usize> + use<> {
    let first_note = table.rows - table.notes;
    let next = table.focus.map_or(0, |focus| focus.row + 1);
    let first = (next + 1).saturating_sub(MOST_ROWS);
    (first..first_note.min(first + MOST_ROWS)).chain((first_note..table.rows).take(MOST_NOTES))
}

/// Says so if the lesson has more steps than [`worked`] gives.
pub fn omission(cx: Context, lesson: &dyn Lesson) -> Option<String> {
    let steps = lesson.steps();
    if steps <= MOST_STEPS {
        return None;
    }
    Some(tr_format!(
        cx,
        "Only the first {shown} of {n} step is shown."
            | "Only the first {shown} of {n} steps are shown.",
        n = steps,
        shown = cx.number(MOST_STEPS)
    ))
}
