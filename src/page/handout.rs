//! A whole construction on one long page, laid out for paper.

use std::rc::Rc;

use gloo::utils::window;
use lessons::export::{self, MOST_ROWS};
use lessons::{Body, Cell, Context, Explanation, Panel, Row, TapePart};
use wording::tr;
use yew::prelude::*;

use super::handle::PageProps;
use super::titles::lesson_heading;
use crate::components::widgets::{button, rich};
use crate::components::{progress, shapes};
use crate::hooks::use_gradually;

/// A single step may have large figures to lay out.
const STEPS_PER_TURN: usize = 1;
/// A longer tape or heading would run off the paper.
const MOST_CELLS: usize = 60;

#[component]
pub fn Handout(PageProps { page }: &PageProps) -> Html {
    let store = &page.store;
    let cx = store.cx;
    let lesson = store.open_lesson().map(|open| open.lesson.clone());
    let omission = lesson.as_ref().and_then(|lesson| export::omission(cx, &**lesson));
    let identity = lesson.as_ref().map(|lesson| Rc::as_ptr(lesson).addr());
    let steps = use_gradually(identity, STEPS_PER_TURN, |_| {
        let worked = lesson.into_iter().flat_map(export::worked);
        Box::new(worked.map(move |each| step(cx, &each.explanation, &each.panels)))
    });
    let print = Callback::from(|_| {
        _ = window().print();
    });
    html! {
        <main class="eclose handout" tabindex="0">
            <div class="buttons">
                if steps.is_complete {
                    { button("primary", tr!(cx, "Print, or save as PDF"), print) }
                } else {
                    { progress::working(cx) }
                }
                { button("", tr!(cx, "Close"), page.closes_dialog()) }
            </div>
            <h1>{ lesson_heading(store) }</h1>
            <ol>{ steps.items.into_iter().collect::<Html>() }</ol>
            <p>{ omission }</p>
        </main>
    }
}

fn step(cx: Context, explanation: &Explanation, panels: &[Panel]) -> Html {
    let figures: Html = panels.iter().map(|panel| figure(cx, panel)).collect();
    html! {
        <li>
            <p>{ rich(&explanation.sentence) }</p>
            <p>{ rich(&explanation.formula) }</p>
            <div>{ figures }</div>
        </li>
    }
}

fn figure(cx: Context, panel: &Panel) -> Html {
    let Panel { title, body, .. } = panel;
    let content = match body {
        Body::Graph(view) => shapes::described(cx, &view.picture, title),
        Body::Table(whole) => {
            let mut rows = vec![row_of(&whole.head)];
            rows.extend(export::rows_shown(whole).map(&*whole.row));
            table("headed", rows)
        }
        Body::Lines(lines) | Body::Offers { lines, .. } => {
            lines.iter().take(MOST_ROWS).map(|line| html! { <p>{ rich(line) }</p> }).collect()
        }
        Body::Tape { cells, parts, .. } => {
            let mut rows = vec![row_of(cells)];
            if !parts.is_empty() {
                rows.push(row_of(&part_names(cells, parts)));
            }
            table("boxed", rows)
        }
        Body::Stack(cells) => {
            table("boxed", cells.chunks(1).rev().take(MOST_ROWS).map(row_of).collect())
        }
        Body::Answer { shown, .. } => html! { <p class="math">{ shown }</p> },
        Body::Words { .. } | Body::Form { .. } => return Html::default(),
    };
    html! {
        <figure>
            <figcaption>{ panel.caption() }</figcaption>
            { content }
        </figure>
    }
}

/// For each cell of a tape, the name of the part that begins there.
fn part_names(cells: &[Cell], parts: &[TapePart]) -> Vec<Cell> {
    let mut names = vec![Cell::default(); cells.len()];
    for part in parts {
        if let Some(name) = names.get_mut(part.first_cell) {
            name.text.clone_from(&part.name);
        }
    }
    names
}

fn row_of(cells: &[Cell]) -> Row {
    Row { cells: cells.iter().take(MOST_CELLS).cloned().collect(), ..Row::default() }
}

fn table(class: &'static str, rows: Vec<Row>) -> Html {
    let rows: Html = rows.into_iter().map(table_row).collect();
    html! { <table {class}>{ rows }</table> }
}

fn table_row(Row { cells, struck, .. }: Row) -> Html {
    let cell = |cell: Cell| html! { <td class={cell.role.name()}>{ cell.text }</td> };
    let cells: Html = cells.into_iter().map(cell).collect();
    html! { <tr class={struck.then_some("struck")}>{ cells }</tr> }
}
