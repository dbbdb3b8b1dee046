//! The whole page: the workbench, with a header, an address, saved work and settings.

mod address;
mod autosave;
mod dialog_kind;
mod dialogs;
mod full_screen;
mod handle;
mod handout;
mod header;
mod incoming;
mod marking;
mod overlays;
mod preferences;
mod presentation;
mod sharing;
mod titles;

use formats::link::Link;
use gloo::utils::{document, document_element, window};
use js_sys::Function;
use lessons::{Context, Op};
use parts::in_part;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::storage::LocalStorage;
use crate::browser::transfer::FileTransfer;
use crate::components::progress::Progress;
use crate::hooks::{listen, use_dark, use_latest};
use crate::runtime::use_store;
use crate::state::{Action, Presenting, State, saved};
use crate::workbench::{NARROW_WIDTH, Workbench, handle_key, release_focus};
use address::{Navigation, use_address};
use autosave::use_autosave;
use dialog_kind::DialogKind;
use full_screen::use_full_screen;
use handle::PageHandle;
use handout::Handout;
use preferences::Preferences;
use presentation::Presentation;

#[derive(PartialEq, Properties)]
struct Props {
    transfer: FileTransfer,
    /// What the page showed before it started, which stays until the first lesson is ready.
    splash: Html,
    on_ready: Function,
}

#[wasm_bindgen(js_name = startPage)]
pub fn start_page(root: Element, transfer: FileTransfer, on_ready: Function) {
    let splash = match root.first_element_child() {
        Some(splash) => Html::VRef(splash.into()),
        None => Html::default(),
    };
    yew::Renderer::<Page>::with_root_and_props(root, Props { transfer, splash, on_ready }).render();
}

#[component]
fn Page(Props { transfer, splash, on_ready }: &Props) -> Html {
    let preferences = use_state(Preferences::load);
    let preferred = preferences.context(is_narrow());
    let store = use_store(Box::new(move || first_state_and_actions(preferred)));
    let cx = store.cx;
    use_address(&store);
    use_autosave(&store);
    use_effect_with(store.is_ready().then(|| on_ready.clone()), |on_ready| {
        if let Some(on_ready) = on_ready {
            _ = on_ready.call0(&JsValue::NULL);
        }
    });

    let page = PageHandle {
        store: store.clone(),
        preferences,
        dialog: use_state(|| None),
        presentation: use_state(Presentation::default),
        transfer: transfer.clone(),
        marking: use_mut_ref(Default::default),
        exercise_draft: use_mut_ref(|| None),
    };
    let root = use_node_ref();
    use_window_events(&page);
    use_full_screen(&page.presentation, &root);
    let Presentation { is_on, hides_tables, .. } = *page.presentation;
    let on_present = store.on(Action::Present);
    use_effect_with(Presenting { is_on, hides_tables }, move |&now| on_present.emit(now));
    let is_dark = use_dark(page.preferences.theme);
    use_effect_with(
        (cx.locale, store.source.content.title().map(String::from)),
        |(locale, title)| {
            _ = document_element().set_attribute("lang", locale.tag());
            match title {
                Some(title) => document().set_title(&format!("{title} · Eclose")),
                None => document().set_title("Eclose"),
            }
        },
    );

    if page.is_open(DialogKind::Handout) {
        return handout(page).unwrap_or_default();
    }
    let class = classes!(
        "eclose",
        "page",
        cx.narrow.then_some("narrow"),
        is_dark.then_some("dark"),
        page.presentation.classes()
    );
    // It is always one child: with one more or fewer, Yew would mount all the others afresh.
    let dialog = match *page.dialog {
        Some(kind) => dialogs::dialog(&page, kind),
        None => Html::default(),
    };
    html! {
        <div {class} onclick={release_focus(&root)} ref={root.clone()} tabindex="-1">
            <Progress store={store.clone()} />
            if store.is_ready() {
                { header::header(&page) }
                <Workbench store={store.clone()} />
                { overlays::overlays(&store, &page.presentation) }
            } else {
                { splash.clone() }
            }
            { dialog }
        </div>
    }
}

// It opens from a dialog, so the part is there.
in_part!(
    Tools,
    fn handout(page: PageHandle) -> Html {
        html! { <Handout {page} /> }
    }
);

/// Something is shown before the address is followed, in case that has no object or is refused.
fn first_state_and_actions(preferred: Context) -> (State, Vec<Action>) {
    let arrival = address::read(Navigation::PageLoad);
    let fallback = match &arrival {
        Action::Arrive { link, .. } if link.src.is_some() || Op::of(link).is_some() => None,
        _ => resume_latest_work(),
    };
    // A failed download is told in the link's language, before the link has been shown.
    let locale = arrival.locale().unwrap_or(preferred.locale);
    let state = State::blank(Context { locale, ..preferred });
    (state, vec![fallback.unwrap_or_else(Action::first_example), arrival])
}

fn resume_latest_work() -> Option<Action> {
    let latest = saved::list(&LocalStorage).into_iter().next()?;
    Some(Action::arrive(Link { src: Some(latest.text), ..Link::default() }))
}

fn is_narrow() -> bool {
    let width = window().inner_width().ok().and_then(|width| width.as_f64());
    width.is_some_and(|width| (width as f32) < NARROW_WIDTH)
}

#[hook]
fn use_window_events(page: &PageHandle) {
    let latest = use_latest(page.clone());
    use_effect_with((), move |()| {
        let on = |name, handle: fn(&PageHandle, &Event)| {
            let latest = latest.clone();
            let listener = move |event: &Event| {
                let page = latest.borrow().clone();
                handle(&page, event);
            };
            listen(&window(), name, Box::new(listener))
        };
        let listeners = [
            on("dragover", incoming::on_drag_over),
            on("drop", incoming::on_drop),
            on("paste", incoming::on_paste),
            on("keydown", on_key_down),
            on("resize", on_resize),
        ];
        move || drop(listeners)
    });
}

fn on_key_down(page: &PageHandle, event: &Event) {
    if page.is_open(DialogKind::Handout) {
        return;
    }
    let event: &KeyboardEvent = event.unchecked_ref();
    // Escape undoes one thing at a time.
    let shrinks_panel = event.key() == "Escape"
        && page.store.fit.enlarged.is_some()
        && page.presentation.cover.is_none();
    match page.presentation.after_event(event).filter(|_| !shrinks_panel) {
        Some(presentation) => {
            event.prevent_default();
            page.presentation.set(presentation);
        }
        None => handle_key(&page.store, event),
    }
}

fn on_resize(page: &PageHandle, _: &Event) {
    let narrow = is_narrow();
    if page.store.cx.narrow != narrow {
        page.store.send(Action::Narrow(narrow));
    }
}
