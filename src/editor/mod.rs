//! The Edit tab: the object's text, with its picture, table and definition following.

mod text;

use lessons::overview;
use yew::prelude::*;

use crate::view::StoreProps;
use crate::view::stage::{panel, use_setting};
use text::TextPanel;

#[component]
pub fn Editor(StoreProps { store }: &StoreProps) -> Html {
    let setting = use_setting(store.cx, Callback::noop());
    let document = store.source.document.clone();
    let panels = use_memo((store.cx, std::rc::Rc::as_ptr(&document) as usize), |(cx, _)| {
        (overview::panels(*cx, &document), document.clone())
    });
    html! {
        <div class={classes!("stage", "editor", store.source.error.is_some().then_some("stale"))}>
            <TextPanel store={store.clone()} />
            { panels.0.iter().map(|each| panel(each, &setting)).collect::<Html>() }
        </div>
    }
}
