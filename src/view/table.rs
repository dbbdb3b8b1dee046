//! A table that keeps its current cell in view and, when long, renders only the rows that can be seen.

use diagram::number;
use lessons::{Cell, Table};
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::hooks::{use_css, use_size, when};

/// The height of a row in ems of the scrolling box, as in `stage.css`.
const ROW: f32 = 2.0;
const ALL_RENDERED: usize = 60;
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
    let row_height = (ROW * size.em).round().max(1.0);
    let top = use_state_eq(|| 0usize);
    let shown = match table.rows {
        ..=ALL_RENDERED => 0..table.rows,
        rows => top.saturating_sub(4).min(rows - 1)..(*top + (size.box_size.y / row_height) as usize + 4).min(rows),
    };
    let pixels = |rows: usize| number(rows as f32 * row_height, 0) + "px";
    // Set on the gaps themselves: on the box, each scroll would restyle every cell.
    let (above, below) = (use_node_ref(), use_node_ref());
    use_css(&node, vec![("--row", pixels(1))]);
    use_css(&above, vec![("--gap", pixels(shown.start))]);
    use_css(&below, vec![("--gap", pixels(table.rows - shown.end))]);

    let scrolled = {
        let (node, long) = (node.clone(), table.rows > ALL_RENDERED);
        Callback::from(move |()| {
            node.cast::<HtmlElement>()
                .filter(|_| long)
                .into_iter()
                .for_each(|e| top.set((e.scroll_top() as f32 / row_height) as usize))
        })
    };
    use_effect_with((table.focus, table.rows, size), {
        let (node, scrolled) = (node.clone(), scrolled.clone());
        move |(focus, ..)| {
            node.cast().zip(*focus).into_iter().for_each(|(scroller, focus)| reveal(&scroller, focus, row_height));
            scrolled.emit(());
        }
    });

    let cells = |cells: &[Cell], scope: &'static str| -> Html {
        let cell = |(column, cell): (usize, &Cell)| {
            let key = column < table.keys;
            let class = classes!(cell.role.name(), key.then_some("key"), (column + 1 == table.keys).then_some("rule"));
            let heading = key || scope == "col";
            html! { <@{if heading { "th" } else { "td" }} {class} scope={heading.then_some(scope)}>{ &cell.text }</@> }
        };
        cells.iter().take(MOST_COLUMNS).enumerate().map(cell).collect()
    };
    let row = |i: usize| {
        let row = (table.row)(i);
        let content = cells(&row.cells, "row");
        let onpointerenter = on_point.reform(move |_| row.members.clone());
        html! { <tr key={i} class={row.struck.then_some("struck")} aria-rowindex={(i + 2).to_string()} {onpointerenter}>{ content }</tr> }
    };
    let widest: Vec<_> = table.widest.iter().map(Cell::plain).collect();
    let onpointerleave = when(on_point, |event: PointerEvent| (event.pointer_type() != "touch").then(Vec::new));
    html! {
        <div class="scroll" ref={node} tabindex="0" onscroll={scrolled.reform(|_| ())}>
            <table aria-label={title} aria-rowcount={(table.rows + 1).to_string()}>
                <thead><tr>{ cells(&table.head, "col") }</tr></thead>
                <tbody class="gap" ref={above} aria-hidden="true" />
                <tbody {onpointerleave}>{ shown.map(row).collect::<Html>() }</tbody>
                <tbody class="gap" ref={below} aria-hidden="true" />
                <tfoot aria-hidden="true"><tr>{ cells(&widest, "row") }</tr></tfoot>
            </table>
        </div>
    }
}

/// Scrolls the box, and never the page around it, until the cell is in view below the heading.
fn reveal(scroller: &HtmlElement, (row, column): (usize, usize), row_height: f32) {
    let (above, below) = ((row as f32 * row_height) as i32, ((row + 2) as f32 * row_height) as i32 + 4);
    scroller.set_scroll_top(scroller.scroll_top().max(below - scroller.client_height()).min(above));
    let heading =
        |selector: &str| scroller.query_selector(selector).ok().flatten().map(|cell| cell.get_bounding_client_rect());
    if let Some((cell, keys)) = heading(&format!("thead th:nth-child({})", column + 1)).zip(heading("thead .rule")) {
        let right = scroller.get_bounding_client_rect().left() + f64::from(scroller.client_width());
        let shift = (cell.right() - right).max(0.0) + (cell.left() - keys.right()).min(0.0);
        scroller.set_scroll_left(scroller.scroll_left() + shift as i32);
    }
}
