//! A table that keeps its current cell in view and, when long, renders only the rows that can be
//! seen. An empty gap above those rows and one below stand in for the rest.

use std::ops::Range;

use diagram::{em_width, number};
use lessons::{Cell, Focus, Table};
use web_sys::{DomRect, HtmlElement};
use yew::prelude::*;

use super::cues;
use crate::hooks::{Size, forward_some, is_touch, use_css, use_size};

/// The height of a row in ems of the scrolling box, as in `table.css`.
const ROW_HEIGHT: f32 = 2.0;
/// The size of a cell's text in ems of the scrolling box, as in `table.css`.
const CELL_FONT_SIZE: f32 = 1.25;
/// The room that a cell needs beside its text, in ems of that text.
const CELL_PADDING: f32 = 1.7;
/// How much larger a small table is set in a tall panel, as in `table.css`.
const LARGE: f32 = 1.28;
/// A panel counts as tall if it has room for so many large rows.
const ROWS_IN_TALL_PANEL: usize = 9;
/// A table of up to so many rows is cheap enough to render whole.
const MOST_ROWS_RENDERED_WHOLE: usize = 60;
/// So many more rows are rendered on either side of the view, so that scrolling shows no blank.
const EXTRA_ROWS: usize = 4;
/// Further columns are left out, to bound the cost of a row.
const MOST_COLUMNS: usize = 130;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
    pub title: AttrValue,
    pub on_point: Callback<Vec<usize>>,
}

#[component]
pub fn TablePanel(Props { table, title, on_point }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);

    // Once it has outgrown the larger type it stays small in a box of this size, so that it does
    // not change from step to step.
    let outgrown_box = use_mut_ref(|| None);
    let is_large = fits_large(table, size) && *outgrown_box.borrow() != Some(size);
    outgrown_box.replace(if is_large { None } else { Some(size) });
    let scale = if is_large { LARGE } else { 1.0 };
    let row_height = (ROW_HEIGHT * size.em * scale).round().max(1.0);

    let top_row = use_state_eq(|| 0usize);
    let rendered = rendered_rows(table.rows, *top_row, (size.box_size.y / row_height) as usize);
    let height_above = rendered.start as f32 * row_height;
    let height_below = (table.rows - rendered.end) as f32 * row_height
        + spare_height(table.rows, row_height, size.box_size.y);

    let gap_above = use_node_ref();
    let gap_below = use_node_ref();
    use_css(&node, vec![("--row", pixels(row_height))]);
    // These are set on the gaps themselves: on the box, each scroll would restyle every cell.
    use_css(&gap_above, vec![("--gap", pixels(height_above))]);
    use_css(&gap_below, vec![("--gap", pixels(height_below))]);

    let update_top_row = {
        let node = node.clone();
        let is_long = table.rows > MOST_ROWS_RENDERED_WHOLE;
        Callback::from(move |()| {
            if is_long && let Some(scroller) = node.cast::<HtmlElement>() {
                top_row.set((scroller.scroll_top() as f32 / row_height) as usize);
            }
        })
    };
    use_effect_with((table.focus, table.rows, size), {
        let node = node.clone();
        let update_top_row = update_top_row.clone();
        move |&(focus, ..)| {
            if let Some(Focus { row, column }) = focus
                && let Some(scroller) = node.cast()
            {
                scroll_to_row(&scroller, row, row_height);
                scroll_to_column(&scroller, column);
            }
            update_top_row.emit(());
        }
    });

    let rows: Html = rendered.map(|i| row(table, i, on_point)).collect();
    // A hidden row of the widest texts keeps the columns from changing their widths.
    let widest: Vec<_> = table.widest.iter().map(Cell::plain).collect();
    let onscroll = update_top_row.reform(|_| ());
    let onpointerleave =
        forward_some(on_point, |event: PointerEvent| (!is_touch(&event)).then(Vec::new));
    html! {
        <div class="scroll" ref={node} tabindex="0" {onscroll}>
            <table class={is_large.then_some("large")} aria-label={title}
                aria-rowcount={(table.rows + 1).to_string()}
            >
                <thead>
                    <tr>{ cells(&table.head, table.keys, Section::Head) }</tr>
                </thead>
                <tbody class="gap" ref={gap_above} aria-hidden="true" />
                <tbody {onpointerleave}>{ rows }</tbody>
                <tbody class="gap" ref={gap_below} aria-hidden="true" />
                <tfoot aria-hidden="true">
                    <tr>{ cells(&widest, table.keys, Section::Body) }</tr>
                </tfoot>
            </table>
        </div>
    }
}

fn row(table: &Table, i: usize, on_point: &Callback<Vec<usize>>) -> Html {
    let row = (table.row)(i);
    let cells = cells(&row.cells, table.keys, Section::Body);
    let class = row.struck.then_some("struck");
    // ARIA counts from 1, and the head is its first row.
    let index = i + 2;
    let onpointerenter = on_point.reform(move |_| row.members.clone());
    html! {
        <tr key={i} {class} aria-rowindex={index.to_string()} {onpointerenter}>{ cells }</tr>
    }
}

#[derive(Clone, Copy)]
enum Section {
    Head,
    Body,
}

/// The cells of one row, of which the first `keys` name the row.
fn cells(cells: &[Cell], keys: usize, section: Section) -> Html {
    let cell = |(column, cell): (usize, &Cell)| {
        let is_key = column < keys;
        let is_last_key = column + 1 == keys;
        let (motion, cue) = cell.cue.map(cues::of_cell).unzip();
        let class = classes!(
            cell.role.name(),
            motion,
            is_key.then_some("key"),
            is_last_key.then_some("rule")
        );
        let scope = match section {
            Section::Head => Some("col"),
            Section::Body => is_key.then_some("row"),
        };
        let tag = if scope.is_some() { "th" } else { "td" };
        html! { <@{tag} {class} {scope} data-cue={cue}>{ &cell.text }</@> }
    };
    cells.iter().take(MOST_COLUMNS).enumerate().map(cell).collect()
}

fn pixels(length: f32) -> String {
    number(length, 0) + "px"
}

fn rendered_rows(rows: usize, top_row: usize, rows_in_view: usize) -> Range<usize> {
    if rows <= MOST_ROWS_RENDERED_WHOLE {
        return 0..rows;
    }
    let start = top_row.saturating_sub(EXTRA_ROWS).min(rows - 1);
    let end = (top_row + rows_in_view + EXTRA_ROWS).min(rows);
    start..end
}

/// What is left of the box under its last whole row. With this much after the table, its end too
/// can be scrolled to with no row cut.
fn spare_height(rows: usize, row_height: f32, box_height: f32) -> f32 {
    let scrolls = (rows + 1) as f32 * row_height > box_height;
    if scrolls { (box_height - 1.0) % row_height } else { 0.0 }
}

/// Whether the whole table would be in view in the larger type.
fn fits_large(table: &Table, Size { box_size, em }: Size) -> bool {
    let room_in_rows = box_size.y / (ROW_HEIGHT * LARGE * em);
    let room_in_ems = box_size.x / (CELL_FONT_SIZE * LARGE * em);
    let rows_needed = (table.rows + 1).max(ROWS_IN_TALL_PANEL);
    // The height comes first, since measuring the width makes every row.
    room_in_rows >= rows_needed as f32 && width_in_ems(table) <= room_in_ems
}

fn width_in_ems(table: &Table) -> f32 {
    let rows: Vec<_> = (0..table.rows).map(|i| (table.row)(i)).collect();
    let column_width = |column: usize| {
        let body = rows.iter().filter_map(|row| row.cells.get(column));
        let cells = body.chain(table.head.get(column));
        let texts = cells.map(|cell| &cell.text).chain(table.widest.get(column));
        texts.map(|text| em_width(text)).fold(0.0, f32::max) + CELL_PADDING
    };
    (0..table.head.len()).map(column_width).sum()
}

/// Scrolls the box, and never the page around it, until the row is in view below the head.
fn scroll_to_row(scroller: &HtmlElement, row: usize, row_height: f32) {
    let height_of = |rows: usize| (rows as f32 * row_height) as i32;
    let rows_in_view = (scroller.client_height() as f32 / row_height) as usize;
    // The view has to hold the head and the row itself, besides the rows before it.
    let least = height_of((row + 2).saturating_sub(rows_in_view));
    let most = height_of(row);
    scroller.set_scroll_top(scroller.scroll_top().max(least).min(most));
}

/// The same for a column, which has to be clear of the columns that name the rows.
fn scroll_to_column(scroller: &HtmlElement, column: usize) {
    let selector = format!("thead th:nth-child({})", column + 1);
    let Some(cell) = bounds_of(scroller, &selector) else { return };
    let Some(last_key) = bounds_of(scroller, "thead .rule") else { return };
    let edge = scroller.get_bounding_client_rect().left() + f64::from(scroller.client_width());

    let rightwards = (cell.right() - edge).max(0.0);
    let leftwards = (cell.left() - last_key.right()).min(0.0);
    scroller.set_scroll_left(scroller.scroll_left() + (rightwards + leftwards) as i32);
}

fn bounds_of(scroller: &HtmlElement, selector: &str) -> Option<DomRect> {
    let element = scroller.query_selector(selector).ok().flatten()?;
    Some(element.get_bounding_client_rect())
}
