//! The two panels of the elimination: the GNFA, and beside it a table or the answer.

use diagram::Picture;
use theory::eliminate::Reason;
use wording::{tr, tr_format};

use super::highlights::Change;
use super::layout::Layout;
use super::picture::picture;
use super::{Elimination, Step, tables};
use crate::model::names::indices;
use crate::model::{Body, Column, GraphView, Panel};
use crate::panels::overview;

/// So many states of a chosen order fit beside a title. They are its last.
const MOST_CHOSEN: usize = 6;

pub(super) fn columns(lesson: &Elimination, layout: Option<&Layout>, step: usize) -> Vec<Column> {
    let cx = lesson.setup.cx;
    let change = Change::at(lesson, step);
    let gnfa = match layout {
        Some(layout) => picture_panel(lesson, picture(layout, &change), step),
        None => {
            let arrows = Body::Table(tables::bare_arrows(&change));
            Panel::new("gnfa", tr!(cx, "GNFA · too large to draw"), arrows)
        }
    };
    let side = if matches!(change.step, Step::Result) {
        overview::answer(cx, &lesson.result, tr!(cx, "The regex"))
    } else {
        Panel { legend: chosen_order(lesson), ..table_panel(&change) }
    };
    vec![Column::of([gnfa]), Column::of([side])]
}

fn picture_panel(lesson: &Elimination, picture: Picture, step: usize) -> Panel {
    let cx = lesson.setup.cx;
    let pick = lesson.open_pick(step);
    let pickable = pick.as_ref().map_or(Vec::new(), |pick| indices(&pick.candidates));
    let view = GraphView { picture, is_source: true, members: Vec::new(), pickable };
    let panel = Panel::new("gnfa", tr!(cx, "GNFA"), Body::Graph(view));
    match pick.filter(|pick| pick.candidates.len() > 1) {
        Some(pick) if pick.step <= step => {
            panel.inviting(tr!(cx, "click another state to remove it instead"))
        }
        Some(_) => panel.inviting(tr!(cx, "click a state to remove it next")),
        None => panel,
    }
}

fn table_panel(change: &Change) -> Panel {
    let lesson = change.lesson;
    let cx = lesson.setup.cx;
    let Some(pick_step) = lesson.pick_step(change.index) else {
        return Panel::new("arrows", tr!(cx, "Arrows"), Body::Table(tables::arrows(change)));
    };
    let pick = lesson.picks_before(pick_step + 1).last();
    let state = pick.map_or(String::new(), |pick| lesson.name(pick.state));
    let title = tr_format!(cx, "Paths through {state}", state);
    Panel::new("paths", title, Body::Table(tables::paths(change, pick_step)))
}

/// The removals up to the last that the person chose.
fn chosen_order(lesson: &Elimination) -> Option<String> {
    let picks: Vec<_> = lesson.picks_before(lesson.steps.len()).collect();
    let count = picks.iter().rposition(|pick| pick.reason == Reason::Asked)? + 1;
    let first = count.saturating_sub(MOST_CHOSEN);
    let mut names: Vec<_> =
        picks[first..count].iter().map(|pick| lesson.name(pick.state)).collect();
    if first > 0 {
        names.insert(0, "…".into());
    }
    Some(tr_format!(lesson.setup.cx, "your order: {states}", states = names.join(", ")))
}
