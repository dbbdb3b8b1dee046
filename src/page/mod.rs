//! The whole page: the workbench, with a header, an address, saved work and settings.

pub(crate) mod documents;
pub(crate) mod gallery;

mod address;
mod dialog;
mod header;
mod preferences;
mod present;
mod settings;
mod share;

pub(crate) use preferences::browser_language;

use formats::link::Link;
use gloo::utils::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::prelude::*;

use crate::hooks::{listen, use_dark, use_latest};
use crate::state::{Action, State, shelf};
use crate::view::{NARROW, Store, Workbench, handle_key, release_focus, use_store};
use dialog::Dialog;
use preferences::Preferences;
use present::Show;

#[derive(Clone, Copy, PartialEq)]
enum Sheet {
    Menu,
    Examples,
    New,
    Documents,
    Share,
    Settings,
}

/// What the header and the dialogs act on.
#[derive(Clone)]
struct Chrome {
    store: Store,
    preferences: UseStateHandle<Preferences>,
    sheet: UseStateHandle<Option<Sheet>>,
    show: UseStateHandle<Show>,
}

impl Chrome {
    fn open<T: 'static>(&self, sheet: Option<Sheet>) -> Callback<T> {
        let setter = self.sheet.setter();
        Callback::from(move |_| setter.set(sheet))
    }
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
        let arrival = address::read(first, true);
        // With no object in the address, a returning visitor finds their latest work.
        if !matches!(&arrival, Action::Arrive(link, _) if link.src.is_some() || link.op.is_some())
            && let Some(latest) = shelf::list(&documents::Browser).into_iter().next()
        {
            state.apply(Action::Arrive(Link { src: Some(latest.text), ..Link::default() }, Vec::new()));
        }
        state.apply(arrival);
        state
    }));
    address::use_address(&store);
    documents::use_autosave(&store);
    let chrome =
        Chrome { store: store.clone(), preferences, sheet: use_state(|| None), show: use_state(Show::default) };
    let root = use_node_ref();
    use_window(&chrome);
    present::use_full_screen(&chrome.show, &root);
    let (cx, dark) = (store.cx, use_dark(chrome.preferences.theme));
    use_effect_with((cx.lang, store.source.document.title.clone()), |(lang, title)| {
        _ = gloo::utils::document_element().set_attribute("lang", lang.name());
        document().set_title(&title.as_ref().map_or("Eclose".into(), |title| format!("{title} · Eclose")));
    });

    let class =
        classes!("eclose", "page", cx.narrow.then_some("narrow"), dark.then_some("dark"), chrome.show.classes());
    html! {
        <div {class} onclick={release_focus(&root)} ref={root.clone()} tabindex="-1">
            { header::header(&chrome) }
            <Workbench store={store.clone()} />
            { present::overlays(&store, &chrome.show) }
            { chrome.sheet.map(|sheet| dialog(&chrome, sheet)) }
        </div>
    }
}

fn dialog(chrome: &Chrome, sheet: Sheet) -> Html {
    let (store, on_done) = (chrome.store.clone(), chrome.open(None));
    let cx = store.cx;
    let children = match sheet {
        Sheet::Menu => header::actions(chrome),
        Sheet::Examples => html! { <gallery::Gallery {store} {on_done} /> },
        Sheet::Documents => html! { <documents::Documents {store} {on_done} /> },
        Sheet::New => header::blanks(chrome),
        Sheet::Share => share::share(&store),
        Sheet::Settings => settings::settings(&store, &chrome.preferences),
    };
    html! { <Dialog {cx} title={header::title(cx, sheet)} on_close={chrome.open(None)}>{ children }</Dialog> }
}

fn is_narrow() -> bool {
    window().inner_width().ok().and_then(|width| width.as_f64()).is_some_and(|width| (width as f32) < NARROW)
}

#[hook]
fn use_window(chrome: &Chrome) {
    let latest = use_latest(chrome.clone());
    use_effect_with((), move |()| {
        let on = |name, handle: fn(Chrome, &Event)| {
            let latest = latest.clone();
            listen(&window(), name, Box::new(move |event| handle(latest.borrow().clone(), event)))
        };
        let listeners = [
            on("keydown", |chrome, event| match chrome.show.after_key(event.unchecked_ref()) {
                Some(show) => (event.prevent_default(), chrome.show.set(show)).1,
                None => handle_key(&chrome.store, event.unchecked_ref()),
            }),
            on("resize", |Chrome { store, .. }, _| {
                if store.cx.narrow != is_narrow() {
                    store.send(Action::Narrow(is_narrow()))
                }
            }),
        ];
        move || drop(listeners)
    });
}
