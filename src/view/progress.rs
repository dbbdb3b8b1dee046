//! What shows while something takes long.

use lessons::Context;
use yew::prelude::*;

use super::StoreProps;
use super::store::use_slow;
use super::widgets::button;

#[component]
pub fn Progress(StoreProps { store }: &StoreProps) -> Html {
    let (cx, own) = (store.cx, store.clone());
    if !use_slow(store) {
        return Html::default();
    }
    html! { <div class="busy">{ bar(cx) }{ button("", cx.tr("Stop", "Ferma"), Callback::from(move |_| _ = own.stop())) }</div> }
}

/// It has no scale, since a search does not know beforehand where it ends.
pub fn bar(cx: Context) -> Html {
    let working = cx.tr("Working…", "Calcolo in corso…");
    html! { <><span role="status">{ working }</span><progress aria-label={working} /></> }
}
