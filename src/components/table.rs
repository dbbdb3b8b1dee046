//! A table that keeps its current cell in view and, when long, renders only the rows that can be
//! seen. An empty gap above those rows and one below stand in for the rest.

use std::ops::Range;

use diagram::number;
use lessons::fitting::ROW_HEIGHT;
use lessons::{Cell, Focus, Row, Table};
use web_sys::{DomRect, HtmlElement};
use yew::prelude::*;

use super::cues;
use super::more::{more, use_hidden_sides};
use crate::hooks::{forward_some, is_touch, use_css, use_size};

/// A table of up to so many rows is cheap enough to render whole.
const MOST_ROWS_RENDERED_WHOLE: usize = 60;
/// So many more rows are rendered on either side of the view, so that scrolling shows no blank.
const EXTRA_ROWS: usize = 4;
/// Further columns are left out, to bound the cost of a row.
const MOST_COLUMNS: usize = 130;
/// So many lit rows can stay in view as the rest scroll, as in `table.css`.
const MOST_PINNED: usize = 6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
    pub title: AttrValue,
    pub on_point: Callback<Vec<usize>>,
    /// In ems.
    pub type_size: f32,
}

#[component]
pub fn TablePanel(Props { table, title, on_point, type_size }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let row_height = (ROW_HEIGHT * type_size * size.em).floor().max(1.0);
    let rows_in_view = (size.box_size.y / row_height) as usize;

    let top_row = use_state_eq(|| 0usize);
    let rendered = rendered_rows(table.rows, *top_row, rows_in_view);
    let mut rows: Vec<_> = rendered.clone().map(|i| (i, (table.row)(i))).collect();
    let mut rows_below = table.rows - rendered.end;
    // A row that has just been added is the last, however far that is from the current one.
    if rows_below > 0 {
        let last = (table.row)(table.rows - 1);
        if is_lit(&last) {
            rows.push((table.rows - 1, last));
            rows_below -= 1;
        }
    }
    let height_above = rendered.start as f32 * row_height;
    let height_below =
        rows_below as f32 * row_height + spare_height(table.rows, row_height, size.box_size.y);
    let pinned = pinned_rows(&rows, table.rows, rows_in_view);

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
    let wanted = wanted_rows(table.focus, &pinned, rows_in_view);
    use_effect_with((table.focus, wanted, table.rows, size, row_height), {
        let node = node.clone();
        let update_top_row = update_top_row.clone();
        move |(focus, wanted, ..)| {
            if let Some(scroller) = node.cast() {
                scroll_to_rows(&scroller, wanted, row_height);
                if let Some(Focus { column, .. }) = focus {
                    scroll_to_column(&scroller, *column);
                }
            }
            update_top_row.emit(());
        }
    });

    let (hidden_sides, look_for_more) = use_hidden_sides(&node);

    let row = |(i, each)| row(i, each, table.keys, &pinned, on_point);
    let rows: Html = rows.into_iter().map(row).collect();
    // A hidden row of the widest texts keeps the columns from changing their widths.
    let widest: Vec<_> = table.widest.iter().map(Cell::plain).collect();
    let onscroll = move |event| {
        update_top_row.emit(());
        look_for_more.emit(event);
    };
    let onpointerleave =
        forward_some(on_point, |event: PointerEvent| (!is_touch(&event)).then(Vec::new));
    let scroller = html! {
        <div class="scroll" ref={node} tabindex="0" {onscroll}>
            <table aria-label={title} aria-rowcount={(table.rows + 1).to_string()}>
                <thead>
                    <tr>{ cells(&table.head, table.keys, Section::Head, None) }</tr>
                </thead>
                <tbody class="gap" ref={gap_above} aria-hidden="true" />
                <tbody {onpointerleave}>{ rows }</tbody>
                <tbody class="gap" ref={gap_below} aria-hidden="true" />
                <tfoot aria-hidden="true">
                    <tr>{ cells(&widest, table.keys, Section::Body, None) }</tr>
                </tfoot>
            </table>
        </div>
    };
    html! { <>{ scroller }{ more(hidden_sides) }</> }
}

fn row(i: usize, row: Row, keys: usize, pinned: &[usize], on_point: &Callback<Vec<usize>>) -> Html {
    let cells = cells(&row.cells, keys, Section::Body, row.replaced.as_deref());
    let class = row.struck.then_some("struck");
    // ARIA counts from 1, and the head is its first row.
    let index = i + 2;
    let place = pinned.iter().position(|&other| other == i);
    let pinned_above = place.map(|place| place.to_string());
    let pinned_below = place.map(|place| (pinned.len() - 1 - place).to_string());
    let onpointerenter = on_point.reform(move |_| row.members.clone());
    html! {
        <tr key={i} {class} aria-rowindex={index.to_string()} data-above={pinned_above}
            data-below={pinned_below} {onpointerenter}
        >
            { cells }
        </tr>
    }
}

fn is_lit(row: &Row) -> bool {
    row.cells.iter().any(|cell| cell.role.is_lit())
}

/// The lit rows of a table that scrolls, if there is room to keep them all in view.
fn pinned_rows(rendered: &[(usize, Row)], rows: usize, rows_in_view: usize) -> Vec<usize> {
    let lit: Vec<_> = rendered.iter().filter(|(_, row)| is_lit(row)).map(|&(i, _)| i).collect();
    let has_room = lit.len() <= MOST_PINNED && lit.len() < rows_in_view;
    if rows >= rows_in_view && has_room { lit } else { Vec::new() }
}

/// The rows to scroll to: all from the first that is lit to the last if they fit, or else the
/// current one.
fn wanted_rows(focus: Option<Focus>, pinned: &[usize], rows_in_view: usize) -> Range<usize> {
    let current = focus.map(|focus| focus.row).or(pinned.first().copied());
    let Some(current) = current else { return 0..0 };
    let first = pinned.first().map_or(current, |&first| first.min(current));
    let last = pinned.last().map_or(current, |&last| last.max(current));
    if last - first + 1 < rows_in_view { first..last + 1 } else { current..current + 1 }
}

#[derive(Clone, Copy)]
enum Section {
    Head,
    Body,
}

/// The cells of one row, of which the first `keys` name the row.
fn cells(cells: &[Cell], keys: usize, section: Section, replaced: Option<&str>) -> Html {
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
        let replaced = cell.cue.and(replaced).map(String::from);
        html! { <@{tag} {class} {scope} data-cue={cue} data-replaced={replaced}>{ &cell.text }</@> }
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

/// Scrolls the box, and never the page around it, until the rows are in view below the head.
fn scroll_to_rows(scroller: &HtmlElement, wanted: &Range<usize>, row_height: f32) {
    if wanted.is_empty() {
        return;
    }
    let height_of = |rows: usize| (rows as f32 * row_height) as i32;
    let rows_in_view = (scroller.client_height() as f32 / row_height) as usize;
    // The view has to hold the head too.
    let least = height_of((wanted.end + 1).saturating_sub(rows_in_view));
    let most = height_of(wanted.start);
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
