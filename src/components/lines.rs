//! Panels of text: rules, derivations, legends, and offers of where to go next.

use lessons::{Breaks, Offer, Rich};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::more::{more, use_hidden_sides};
use super::widgets::{button, wrapping};
use crate::hooks::use_size;
use crate::runtime::Store;
use crate::state::Action;

/// The pixels that are kept clear above and below what is lit.
const MARGIN_ABOVE: f64 = 4.0;
const MARGIN_BELOW: f64 = 12.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lines: Vec<Rich>,
}

#[component]
pub fn Lines(Props { lines }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    use_effect_with((lines.clone(), size), {
        let node = node.clone();
        move |_| scroll_to_first_lit(&node)
    });
    let (hidden_sides, onscroll) = use_hidden_sides(&node);
    html! {
        <>
            <div class="scroll list" ref={node} tabindex="0" {onscroll}>{ paragraphs(lines) }</div>
            { more(hidden_sides) }
        </>
    }
}

/// Scrolls the box as little as will do, and never the page around it.
fn scroll_to_first_lit(scroller: &NodeRef) {
    let Some(scroller) = scroller.cast::<HtmlElement>() else { return };
    let Ok(Some(lit)) = scroller.query_selector(".chip") else { return };
    let lit = lit.get_bounding_client_rect();
    let view = scroller.get_bounding_client_rect();

    let down = (lit.bottom() + MARGIN_BELOW - view.bottom()).max(0.0);
    let up = (lit.top() - MARGIN_ABOVE - view.top()).min(0.0);
    scroller.set_scroll_top(scroller.scroll_top() + (down + up) as i32);
}

pub fn lines_with_offers(store: &Store, lines: &[Rich], offers: &[Offer]) -> Html {
    let offer = |Offer { label, jump, is_primary }| {
        let class = if is_primary { "primary" } else { "" };
        button(class, label, store.on(move |_| Action::Jump(jump.clone())))
    };
    let buttons: Html = offers.iter().cloned().map(offer).collect();
    html! {
        <div class="scroll" tabindex="0">
            { paragraphs(lines) }
            <div class="buttons">{ buttons }</div>
        </div>
    }
}

fn paragraphs(lines: &[Rich]) -> Html {
    lines.iter().map(|line| html! { <p>{ wrapping(line, Breaks::OutsideSets) }</p> }).collect()
}
