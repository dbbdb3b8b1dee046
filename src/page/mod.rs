//! The whole page: the workbench, with a header, an address and remembered settings.

mod address;
mod dialog;
mod gallery;
mod header;
mod preferences;
mod settings;

use gloo::utils::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::prelude::*;

use crate::hooks::{began_in, focus, listen, use_dark, use_latest};
use crate::state::{Action, State};
use crate::view::{Store, Workbench, handle_key, use_store};
use dialog::Dialog;
use preferences::Preferences;

/// Below this width in pixels, panels are stacked.
const NARROW: f64 = 760.0;

#[derive(Clone, Copy, PartialEq)]
enum Sheet {
    Examples,
    Settings,
}

#[wasm_bindgen(js_name = startPage)]
pub fn start_page(root: Element) {
    yew::Renderer::<Page>::with_root(root).render();
}

#[component]
fn Page() -> Html {
    let preferences = use_state(Preferences::load);
    let first = preferences.context(is_narrow());
    let store = use_store(Box::new(move || {
        let mut state = State::new(first);
        state.apply(address::read(state.cx, true));
        state
    }));
    address::use_address(&store);
    let root = use_node_ref();
    use_window(&store, &root);
    let (cx, dark) = (store.cx, use_dark(preferences.theme));
    use_effect_with((cx.lang, store.source.document.title.clone()), |(lang, title)| {
        _ = gloo::utils::document_element().set_attribute("lang", lang.name());
        document().set_title(&title.as_ref().map_or("Eclose".into(), |title| format!("{title} · Eclose")));
    });

    let sheet = use_state(|| None);
    let show = Callback::from({
        let sheet = sheet.setter();
        move |wanted| sheet.set(wanted)
    });
    let dialog = sheet.map(|sheet| {
        let (title, children) = match sheet {
            Sheet::Examples => (
                cx.tr("Examples", "Esempi"),
                html! { <gallery::Gallery store={store.clone()} on_done={show.reform(|()| None)} /> },
            ),
            Sheet::Settings => (cx.tr("Settings", "Impostazioni"), settings::settings(&store, &preferences)),
        };
        html! { <Dialog {cx} {title} on_close={show.reform(|()| None)}>{ children }</Dialog> }
    });
    html! {
        <div class={classes!("eclose", "page", cx.narrow.then_some("narrow"), dark.then_some("dark"))} ref={root} tabindex="-1">
            { header::header(&store, &preferences, &show) }
            <Workbench store={store.clone()} />
            { dialog }
        </div>
    }
}

fn is_narrow() -> bool {
    window().inner_width().ok().and_then(|width| width.as_f64()).is_some_and(|width| width < NARROW)
}

#[hook]
fn use_window(store: &Store, root: &NodeRef) {
    let store = use_latest(store.clone());
    use_effect_with(root.clone(), move |root| {
        let (keyed, root) = (store.clone(), root.clone());
        // After a click on a button, Space should play rather than click it again.
        let release = move |event: &Event| {
            let by_pointer = event.unchecked_ref::<MouseEvent>().detail() > 0;
            if by_pointer && began_in(event, ".bar button, .player button, .picture button, .state") {
                focus(&root);
            }
        };
        let listeners = [
            listen(
                &window(),
                "keydown",
                Box::new(move |event| handle_key(&keyed.borrow().clone(), event.unchecked_ref())),
            ),
            listen(&window(), "resize", Box::new(move |_| store.borrow().clone().send(Action::Narrow(is_narrow())))),
            listen(&window(), "click", Box::new(release)),
        ];
        move || drop(listeners)
    });
}
