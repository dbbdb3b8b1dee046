//! The Edit tab: text, graph and table as three views of one object, with its definition.

pub(crate) mod text;

mod canvas;
mod menu;
mod pad;
mod prompt;
mod table;
mod tween;

use std::rc::Rc;

use lessons::{Body, Panel, language, overview};
use yew::prelude::*;

use crate::view::StoreProps;
use crate::view::stage::{frame, panel, use_setting};

#[component]
pub fn Editor(StoreProps { store }: &StoreProps) -> Html {
    let setting = use_setting(store);
    let document = store.source.document.clone();
    // The memo holds the document too, so that its address cannot be reused by another.
    let panels = use_memo((store.cx, Rc::as_ptr(&document) as usize), |(cx, _)| {
        (overview::panels(*cx, &document), document.clone())
    });
    let words = use_memo((Rc::as_ptr(&panels) as usize, store.options.clone()), |(_, options)| {
        (language::word_list(store.cx, &document, options), panels.clone())
    });
    let editable = |each: &Panel| {
        let Panel { key, title, weight, body } = each;
        match (body, document.drawing().cloned()) {
            (Body::Graph(view), Some(drawing)) => frame(
                key,
                "picture",
                *weight,
                title,
                html! {
                    <canvas::Canvas key={store.arrivals} store={store.clone()} {drawing} picture={view.picture.clone()} />
                },
            ),
            (Body::Table(_), Some(drawing)) if *key == "delta" && table::fits(&drawing) => frame(
                key,
                "table",
                *weight,
                title,
                if drawing.stack.is_some() {
                    table::stack_moves(store, &drawing)
                } else {
                    table::editable(store, &drawing)
                },
            ),
            _ => panel(each, &setting),
        }
    };
    html! {
        <div class={classes!("stage", "editor", store.source.error.is_some().then_some("stale"))}>
            <div class="column">{ [html! { <text::TextPanel key="text" store={store.clone()} /> }, panel(&words.0, &setting)].into_iter().collect::<Html>() }</div>
            <div class="views">{ panels.0.iter().map(editable).collect::<Html>() }</div>
        </div>
    }
}
