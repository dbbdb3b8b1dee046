//! The examples as small pictures by topic. Their file is fetched when first wanted.

use formats::text;
use lessons::gallery::{self, Example};
use lessons::overview;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use crate::state::Action;
use crate::view::{Store, shapes};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub on_done: Callback<()>,
}

#[component]
pub fn Gallery(Props { store, on_done }: &Props) -> Html {
    let cx = store.cx;
    let file = use_examples(true);
    let card = |example: Example| {
        let (exercise, Example { title, link }) = (example.exercise(), example);
        let source = link.src.as_deref().unwrap_or_default();
        let picture = text::read(source).ok().and_then(|document| overview::picture(cx, document.drawing()?));
        let lines = || html! { <pre class="math">{ source.lines().skip(2).take(4).collect::<Vec<_>>().join("\n").replace("->", "→") }</pre> };
        let picture = match exercise {
            Some(exercise) => html! { <small>{ lessons::marking::demands(cx, &exercise) }</small> },
            None => {
                html! { <div aria-hidden="true">{ picture.map_or_else(lines, |picture| shapes::still(&picture, "")) }</div> }
            }
        };
        let on_done = on_done.clone();
        let onclick = store.on(move |_| {
            on_done.emit(());
            Action::Open(link.clone())
        });
        html! { <button type="button" class="card" {onclick}>{ picture }<span>{ title }</span></button> }
    };
    match &file {
        None => html! { <p class="gallery">{ cx.tr("Loading…", "Caricamento…") }</p> },
        Some(None) => {
            html! { <p role="alert">{ cx.tr("The examples could not be loaded. Check the connection.", "Impossibile caricare gli esempi. Controlla la connessione.") }</p> }
        }
        Some(Some(file)) => {
            let topic = |topic: gallery::Topic| html! { <><h3>{ topic.name }</h3><div class="cards">{ topic.examples.into_iter().map(card).collect::<Html>() }</div></> };
            html! { <div class="gallery">{ gallery::read(cx, file).into_iter().map(topic).collect::<Html>() }</div> }
        }
    }
}

/// The examples' file: `None` while it is on its way or not wanted, and then whether it came.
#[hook]
pub fn use_examples(wanted: bool) -> Option<Option<String>> {
    let file = use_state(|| None);
    let setter = file.setter();
    use_effect_with(wanted, |&wanted| {
        if wanted {
            wasm_bindgen_futures::spawn_local(async move { setter.set(Some(fetch("examples.txt").await)) });
        }
    });
    (*file).clone()
}

async fn fetch(address: &str) -> Option<String> {
    let response: web_sys::Response =
        JsFuture::from(gloo::utils::window().fetch_with_str(address)).await.ok()?.unchecked_into();
    JsFuture::from(response.ok().then(|| response.text().ok())??).await.ok()?.as_string()
}
