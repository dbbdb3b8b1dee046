//! The tape with its moving head.

use lessons::{Cell, TapePart};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::more::{more, use_hidden_sides};
use crate::hooks::{use_css, use_size};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub cells: Vec<Cell>,
    pub head: Option<usize>,
    pub parts: Vec<TapePart>,
}

#[component]
pub fn Tape(Props { cells, head, parts }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    use_effect_with((*head, cells.len(), size), {
        let node = node.clone();
        move |&(head, ..)| {
            if let Some(head) = head {
                move_head(&node, head);
            }
        }
    });
    use_css(
        &node,
        vec![("--cells", cells.len().to_string()), ("--parts", parts.len().to_string())],
    );
    let (hidden_sides, onscroll) = use_hidden_sides(&node);

    let cell = |(i, cell): (usize, &Cell)| {
        let part = parts.iter().find(|part| part.first_cell == i).map(|part| part.name.clone());
        html! { <span class={cell.role.name()} data-part={part}>{ &cell.text }</span> }
    };
    let cells: Html = cells.iter().enumerate().map(cell).collect();
    let scroller = html! {
        <div class="scroll" ref={node} tabindex="0" {onscroll}>
            <div class="cells">
                { cells }
                // The head stands at this blank cell once it has read all the others.
                <span class="plain" aria-hidden="true">{ "\u{a0}" }</span>
                { head.map(|_| html! { <i /> }) }
            </div>
        </div>
    };
    html! { <div class="reel">{ scroller }{ more(hidden_sides) }</div> }
}

/// Tells the style sheet where the head's cell is, and scrolls that cell to the middle.
fn move_head(scroller: &NodeRef, head: usize) {
    let Some(scroller) = scroller.cast::<HtmlElement>() else { return };
    let selector = format!("span:nth-of-type({})", head + 1);
    let Ok(Some(cell)) = scroller.query_selector(&selector) else { return };
    let cell: HtmlElement = cell.unchecked_into();

    let middle = cell.offset_left() + cell.offset_width() / 2;
    _ = scroller.style().set_property("--head", &format!("{middle}px"));
    scroller.set_scroll_left(middle - scroller.client_width() / 2);
}
