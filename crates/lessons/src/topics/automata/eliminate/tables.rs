//! The tables beside the GNFA. Each ends with what the names of long labels in its step stand for.

use diagram::Role;
use theory::{Regex, State};
use wording::tr;

use super::highlights::{Change, FORMULA_ROLES, target_role};
use super::names::{Used, definitions};
use super::snapshot::Snapshot;
use super::{Arrow, ReadOff, Step};
use crate::model::names::indices;
use crate::model::{Cell, CellCue, Context, Focus, Row, Table};

/// The label comes after the two states.
const LABEL_COLUMN: usize = 2;

/// Every arrow, for the panel that has no picture.
pub(super) fn bare_arrows(change: &Change) -> Table {
    arrows_table(change, arrow_rows(change), Vec::new())
}

pub(super) fn arrows(change: &Change) -> Table {
    let Change { lesson, index, step, after, .. } = change;
    let used = Used::default();
    if after.is_merged {
        note_arrows(after, *index, &used);
    }
    note_formula(change, *index, &used);
    let rows = match step {
        Step::ReadOff(parts) => lettered_rows(change, parts, lesson.fa.start()),
        _ => arrow_rows(change),
    };
    arrows_table(change, rows, definition_rows(change, &used))
}

fn arrows_table(change: &Change, rows: Vec<Row>, notes: Vec<Row>) -> Table {
    let cx = change.lesson.setup.cx;
    let role = |row: &Row| row.cells[LABEL_COLUMN].role;
    let first_new = rows.iter().position(|row| role(row) == Role::New);
    let focus = first_new.or_else(|| rows.iter().position(|row| role(row).is_lit()));
    table(cx, tr!(cx, "label"), rows, notes, focus)
}

fn arrow_rows(change: &Change) -> Vec<Row> {
    let Change { lesson, index, after, .. } = change;
    let labels = lesson.labels(*index);
    let mut rows = Vec::new();
    for (arrow, label) in after.arrows() {
        let text = if after.is_merged {
            labels.in_table(&labels.short(label))
        } else {
            after.label_text(arrow, label, *index).replace('\n', " ")
        };
        push_arrow(&mut rows, change, arrow, &Cell::new(text, change.arrow(arrow).role));
    }
    rows
}

/// The arrows that Hopcroft's formula reads, each with its letter. A missing one is there too.
fn lettered_rows(change: &Change, parts: &ReadOff, start: State) -> Vec<Row> {
    let ReadOff { accept, r, s, t, u, .. } = parts;
    let labels = change.lesson.labels(change.index);
    let ends = [(start, start), (start, *accept), (*accept, start), (*accept, *accept)];
    let count = if *accept == start { 1 } else { ends.len() };
    let mut rows = Vec::new();
    for (i, label) in [r, s, t, u].into_iter().take(count).enumerate() {
        let text = format!("{} = {}", change.lesson.letters.variables[i], labels.short(label));
        let cell = Cell::lit(labels.in_table(&text), !label.is_empty(), FORMULA_ROLES[i]);
        let (from, to) = ends[i];
        push_arrow(&mut rows, change, Arrow { from, to }, &cell);
    }
    rows
}

fn push_arrow(rows: &mut Vec<Row>, change: &Change, Arrow { from, to }: Arrow, label: &Cell) {
    let is_lit = label.role.is_lit();
    let state = |q: State| Cell::lit(change.lesson.name(q), is_lit, change.state(q.index()).role);
    push_rows(rows, [from, to].map(state), label, &[from, to]);
}

/// A row for each line of the label. The first has the keys.
fn push_rows(rows: &mut Vec<Row>, mut keys: [Cell; 2], label: &Cell, members: &[State]) {
    for line in label.text.split('\n') {
        let [from, to] = std::mem::take(&mut keys);
        let cells = [from, to, Cell { text: line.into(), ..*label }];
        rows.push(Row { members: indices(members), ..Row::of(cells) });
    }
}

/// The two ends of each path through the picked state, with the new labels up to this step.
///
/// A definition stays until the state is gone, so that the rows under the paths only grow.
pub(super) fn paths(change: &Change, pick_step: usize) -> Table {
    let (lesson, step) = (change.lesson, change.index);
    let cx = lesson.setup.cx;
    let used = Used::default();
    note_arrows(&Snapshot::before(lesson, pick_step), step, &used);

    let mut rows = Vec::new();
    let mut focus = None;
    let mut first_unknown = None;
    let mut used_so_far = None;
    for (path, its_step) in lesson.paths(pick_step).zip(pick_step + 1..) {
        let is_current = its_step == step;
        if is_current {
            focus = Some(rows.len());
        } else if its_step == step + 1 {
            first_unknown = Some(rows.len());
            used_so_far = Some(used.clone());
        }
        note_formula(change, its_step, &used);
        let ends = [
            Cell::lit(lesson.name(path.from), is_current, Role::Here),
            Cell::lit(lesson.name(path.to), is_current, target_role(path)),
        ];
        let labels = lesson.labels(its_step).in_formula();
        let label = Cell::lit(labels.in_table(&labels.short(&path.label)), is_current, Role::New);
        let label = Cell { cue: change.cue(label.role).map(CellCue::Enter), ..label };
        push_rows(&mut rows, ends, &label, &[path.from, path.via, path.to]);
    }

    let heading = tr!(cx, "new label");
    let widest = table(cx, heading, rows.clone(), definition_rows(change, &used), None).measure();
    for row in rows.iter_mut().skip(first_unknown.unwrap_or(usize::MAX)) {
        row.cells[LABEL_COLUMN].text.clear();
    }
    let notes = definition_rows(change, &used_so_far.unwrap_or(used));
    Table { widest, ..table(cx, heading, rows, notes, focus) }
}

fn note_arrows(gnfa: &Snapshot, step: usize, used: &Used) {
    let labels = gnfa.lesson.labels(step);
    for (_, label) in gnfa.arrows() {
        labels.short_noting(label, used);
    }
}

/// Notes the names in this step's formula, and those on the arrow that it labels.
fn note_formula(Change { lesson, .. }: &Change, step: usize, used: &Used) {
    let labels = lesson.labels(step);
    let in_formula = lesson.steps[step].labels_in_formula();
    if let Step::Bypass(path) = &lesson.steps[step] {
        labels.short_noting(&path.label, used);
    }
    for label in in_formula {
        labels.in_formula().short_noting(label, used);
    }
}

/// Each name has the colour that its label has in the formula.
fn definition_rows(change: &Change, used: &Used) -> Vec<Row> {
    let labels = change.lesson.labels(change.index);
    let mut rows = Vec::new();
    for definition in definitions(labels, used) {
        let lead_in = tr!(change.lesson.setup.cx, "before the definitions of names" => "where");
        let keys = [
            Cell::plain(if rows.is_empty() { lead_in } else { "" }),
            Cell::new(definition.name, role_in_formula(change, definition.label)),
        ];
        let text = labels.in_table(&format!("= {}", definition.text));
        push_rows(&mut rows, keys, &Cell::plain(text), &[]);
    }
    rows
}

fn role_in_formula(change: &Change, label: &Regex) -> Role {
    match change.step {
        Step::Bypass(path) if *label == path.label => Role::New,
        Step::Bypass(path) if *label == path.into => Role::Here,
        Step::Bypass(path) if *label == path.around => Role::Removed,
        Step::Bypass(path) if *label == path.out => Role::Follow,
        Step::ReadOff(parts) if *label == parts.regex => parts.role(change.after.start),
        _ => Role::Plain,
    }
}

fn table(
    cx: Context,
    label_heading: &str,
    mut rows: Vec<Row>,
    note_rows: Vec<Row>,
    focus: Option<usize>,
) -> Table {
    let head = [
        tr!(cx, "where an arrow begins" => "from"),
        tr!(cx, "where an arrow ends" => "to"),
        label_heading,
    ];
    let focus = focus.map(|row| Focus { row, column: LABEL_COLUMN });
    let notes = note_rows.len();
    rows.extend(note_rows);
    Table { keys: LABEL_COLUMN, focus, notes, ..Table::of(&head, rows) }
}
