//! The panels of the elimination: the GNFA, a table beside it, and the legend of long labels.

use diagram::{Picture, Role};
use theory::{Regex, State};
use wording::{say, tr, tr_format};

use super::highlights::{Change, target_role};
use super::labels::Definition;
use super::layout::Layout;
use super::picture::picture;
use super::{Elimination, Step};
use crate::model::names::indices;
use crate::model::rich::{lit, math};
use crate::model::{Body, Cell, CellCue, Column, Context, Focus, GraphView, Panel, Row, Table};
use crate::panels::overview;

/// In a table of arrows, the label comes after the two states.
const LABEL_COLUMN: usize = 2;

pub(super) fn columns(lesson: &Elimination, layout: Option<&Layout>, step: usize) -> Vec<Column> {
    let cx = lesson.setup.cx;
    let change = Change::at(lesson, step);
    let gnfa = match layout {
        Some(layout) => picture_panel(lesson, picture(layout, &change), step),
        None => Panel::new("gnfa", tr!(cx, "GNFA · too large to draw"), all_arrows(&change)),
    };

    let table = if matches!(change.step, Step::Result) {
        overview::answer(cx, &lesson.result, tr!(cx, "The regex"))
    } else if let Some(pick_step) = lesson.pick_step(step) {
        paths_panel(&change, pick_step)
    } else {
        Panel::new("arrows", tr!(cx, "Arrows"), all_arrows(&change))
    };
    let mut side = vec![table];
    if !lesson.names().is_empty() {
        side.push(legend_panel(&change));
    }
    vec![Column { panels: vec![gnfa] }, Column { panels: side }]
}

fn picture_panel(lesson: &Elimination, picture: Picture, step: usize) -> Panel {
    let cx = lesson.setup.cx;
    let pickable = lesson.open_pick(step).map_or(Vec::new(), |pick| indices(&pick.candidates));
    let has_choice = pickable.len() > 1;
    let view = GraphView { picture, is_source: true, members: Vec::new(), pickable };
    let panel = Panel::new("gnfa", tr!(cx, "GNFA"), Body::Graph(view));
    if has_choice { panel.inviting(tr!(cx, "click a state to remove it next")) } else { panel }
}

fn all_arrows(change: &Change) -> Body {
    let Change { lesson, index, after, .. } = change;
    let cx = lesson.setup.cx;
    let mut rows = Vec::new();
    for (arrow, label) in after.arrows() {
        let text = if after.is_merged {
            lesson.labels(*index).in_table(label)
        } else {
            after.label_text(arrow, label, *index).replace('\n', " ")
        };
        let label = Cell::new(text, change.arrow(arrow).role);
        let is_lit = label.role.is_lit();
        let state = |q: State| Cell::lit(lesson.name(q), is_lit, change.state(q.index()).role);
        let ends = [arrow.from, arrow.to];
        push_rows(&mut rows, ends.map(state), &label, &ends);
    }

    let role = |row: &Row| row.cells[LABEL_COLUMN].role;
    let first_new = rows.iter().position(|row| role(row) == Role::New);
    let focus = first_new.or_else(|| rows.iter().position(|row| role(row).is_lit()));
    Body::Table(arrow_table(cx, tr!(cx, "label"), rows, focus))
}

/// A row for each line of the label. The first names the two ends.
fn push_rows(rows: &mut Vec<Row>, mut ends: [Cell; 2], label: &Cell, members: &[State]) {
    for line in label.text.split('\n') {
        let [from, to] = std::mem::take(&mut ends);
        let cells = [from, to, Cell { text: line.into(), ..*label }];
        rows.push(Row { members: indices(members), ..Row::of(cells) });
    }
}

/// The two ends of each path through the picked state, with the new labels up to this step.
fn paths_panel(change: &Change, pick_step: usize) -> Panel {
    let (lesson, step) = (change.lesson, change.index);
    let cx = lesson.setup.cx;
    let mut rows = Vec::new();
    let mut focus = None;
    let mut first_unknown = None;
    for (path, its_step) in lesson.paths(pick_step).zip(pick_step + 1..) {
        let is_current = its_step == step;
        if is_current {
            focus = Some(rows.len());
        } else if its_step == step + 1 {
            first_unknown = Some(rows.len());
        }
        let ends = [
            Cell::lit(lesson.name(path.from), is_current, Role::Here),
            Cell::lit(lesson.name(path.to), is_current, target_role(path)),
        ];
        let label = Cell::lit(lesson.labels(step).in_table(&path.label), is_current, Role::New);
        let label = Cell { cue: change.cue(label.role).map(CellCue::Enter), ..label };
        push_rows(&mut rows, ends, &label, &[path.from, path.via, path.to]);
    }

    let heading = tr!(cx, "new label");
    let widest = arrow_table(cx, heading, rows.clone(), None).measure();
    for row in rows.iter_mut().skip(first_unknown.unwrap_or(usize::MAX)) {
        row.cells[LABEL_COLUMN].text.clear();
    }
    let table = Table { widest, ..arrow_table(cx, heading, rows, focus) };

    let pick = lesson.picks_before(pick_step + 1).last();
    let state = pick.map_or(String::new(), |pick| lesson.name(pick.state));
    let title = tr_format!(cx, "Paths through {state}", state);
    Panel::new("paths", title, Body::Table(table))
}

fn arrow_table(cx: Context, label_heading: &str, rows: Vec<Row>, focus: Option<usize>) -> Table {
    let head = [
        tr!(cx, "where an arrow begins" => "from"),
        tr!(cx, "where an arrow ends" => "to"),
        label_heading,
    ];
    let focus = focus.map(|row| Focus { row, column: LABEL_COLUMN });
    Table { keys: LABEL_COLUMN, focus, ..Table::of(&head, rows) }
}

/// Each name has the colour that its label has in the picture and the formula.
fn legend_panel(change: &Change) -> Panel {
    let Change { lesson, index, step, after, .. } = change;
    let cx = lesson.setup.cx;
    let mut on_show: Vec<(&Regex, Role)> = Vec::new();
    match step {
        Step::Bypass(path) => on_show.extend([(&path.label, Role::New), (&path.old, Role::Plain)]),
        Step::ReadOff(read_off) => on_show.push((&read_off.regex, read_off.role(after.start))),
        _ => {}
    }
    if after.is_merged {
        on_show.extend(after.arrows().map(|(arrow, label)| (label, change.arrow(arrow).role)));
    }

    let labels: Vec<_> = on_show.iter().map(|&(label, _)| label).collect();
    let mut lines = Vec::new();
    for Definition { label, name, text } in lesson.labels(*index).legend(&labels) {
        let lit_use = on_show.iter().find(|(shown, role)| *shown == label && role.is_lit());
        let role = lit_use.map_or(Role::Plain, |&(_, role)| role);
        lines.push(lit(role, name) + math(format!(" = {text}")));
    }
    if lines.is_empty() {
        lines.push(say!(cx, "No label needs a name in this step."));
    }
    Panel::new("legend", tr!(cx, "Names for long labels"), Body::Lines(lines))
}
