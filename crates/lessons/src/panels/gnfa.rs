//! A GNFA as it was written: its picture, and the table of its arrows.

use std::rc::Rc;

use diagram::{Picture, Point, label_size};
use formats::{Drawing, Gnfa};
use wording::{tr, tr_format};

use super::machine::{self, Machine};
use crate::model::names::name;
use crate::model::{Body, Cell, Context, GraphView, Panel, Row, Table};

/// An arrow's label is cut short after about this many bytes. The table has room for more.
const LONGEST_ON_ARROW: usize = 80;
const LONGEST_IN_TABLE: usize = 600;

/// `drawing` is the GNFA's own, perhaps with its states moved. `None` if it is too large.
pub(super) fn picture(
    cx: Context,
    gnfa: &Gnfa,
    drawing: &Rc<Drawing>,
    room: Point,
) -> Option<Picture> {
    let label = |arrow| Some(cx.regex(&gnfa.alphabet, gnfa.labels.get(arrow)?, LONGEST_ON_ARROW));
    let machine = Machine::custom(cx, drawing.clone(), room, None, &|graph| {
        for (arrow, edge) in graph.edges.iter_mut().enumerate() {
            if let Some(label) = label(arrow) {
                edge.label = label_size(&label);
            }
        }
    });
    let mut picture = machine.whole().view?.picture;
    for look in &mut picture.edges {
        look.label = label(look.edge).unwrap_or_default();
    }
    Some(picture)
}

/// Its picture, or its table if it is too large to draw.
pub(super) fn panel(cx: Context, gnfa: &Rc<Gnfa>, key: &'static str, title: &str) -> Panel {
    match picture(cx, gnfa, &gnfa.drawing, machine::source_room(cx)) {
        Some(picture) => {
            let view = GraphView { is_source: true, ..GraphView::of(picture) };
            Panel::new(key, title, Body::Graph(view))
        }
        None => {
            let title = tr_format!(cx, "{title} · too large to draw", title);
            Panel::new(key, title, Body::Table(table(cx, gnfa)))
        }
    }
}

/// δ, which takes two states and gives a regex.
pub(super) fn table(cx: Context, gnfa: &Rc<Gnfa>) -> Table {
    let head = [
        tr!(cx, "where an arrow begins" => "from"),
        tr!(cx, "where an arrow ends" => "to"),
        tr!(cx, "label"),
    ];
    let gnfa = gnfa.clone();
    let table = Table::new(head.map(Cell::plain).into(), gnfa.labels.len(), move |row| {
        let arrow = &gnfa.drawing.arrows[row];
        let state = |q: usize| name(&gnfa.drawing.states[q].name);
        let label = cx.regex(&gnfa.alphabet, &gnfa.labels[row], LONGEST_IN_TABLE);
        let cells = [state(arrow.from), state(arrow.to), label].map(Cell::plain);
        Row { members: vec![arrow.from, arrow.to], ..Row::of(cells) }
    });
    Table { keys: 2, ..table }
}
