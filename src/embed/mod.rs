//! A lesson or a still figure inside someone else's page. It touches neither that page's address
//! nor its storage.

mod host;

use formats::link::Link;
use formats::{Error, Theme};
use lessons::panels::overview;
use lessons::{Context, Problem};
use wasm_bindgen::prelude::*;
use web_sys::Element;
use wording::tr;
use yew::AppHandle;
use yew::prelude::*;

use crate::browser::language::browser_locale;
use crate::browser::settings;
use crate::components::progress::Progress;
use crate::components::shapes;
use crate::components::stage::Stage;
use crate::hooks::{use_dark, use_size};
use crate::runtime::{Store, use_store};
use crate::state::{Action, State, locale_of};
use crate::workbench::{Workbench, handle_key, release_focus};
use host::{Host, use_host};

/// Below this width in pixels, panels are stacked. It is less than the page's, so that they stay
/// side by side in the text column of a usual course site.
const NARROW_WIDTH: f32 = 640.0;

/// One `<eclose-demo>`, or the page in an iframe.
#[wasm_bindgen]
pub struct Demo {
    app: AppHandle<Embed>,
    props: Props,
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    link: Result<Link, Error>,
    /// The address of the full page.
    home: String,
    host: Option<Host>,
}

#[wasm_bindgen]
impl Demo {
    /// `settings` is a link's fragment, or an object with the same keys.
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element, settings: JsValue, home: String, host: Option<Host>) -> Self {
        let props = Props { link: read(&settings), home, host };
        Self { app: yew::Renderer::with_root_and_props(root, props.clone()).render(), props }
    }

    pub fn update(&mut self, settings: JsValue) {
        self.props.link = read(&settings);
        self.app.update(self.props.clone());
    }

    pub fn destroy(self) {
        self.app.destroy();
    }
}

fn read(settings: &JsValue) -> Result<Link, Error> {
    match settings.as_string() {
        Some(fragment) => Link::parse(&fragment),
        None => Ok(settings::to_link(settings)),
    }
}

#[component]
fn Embed(Props { link: given, home, host }: &Props) -> Html {
    let link = given.clone().unwrap_or_default();
    let store = use_link(with_defaults(link.clone()));
    use_host(&store, host);
    let root = use_node_ref();
    use_narrow(&store, &root);
    let dark = use_dark(link.theme.unwrap_or(Theme::Light));

    let on_show = if store.is_ready() { store.link() } else { Link { embed: false, ..link } };
    let href = use_memo(on_show, |link| format!("{home}#{}", link.plain()));
    let cx = store.cx;
    let class = classes!(
        "eclose",
        "embedded",
        cx.narrow.then_some("narrow"),
        dark.then_some("dark"),
        store.is_editable().then_some("editable")
    );
    let tabindex = if store.open_lesson().is_some() { "0" } else { "-1" };
    let onkeydown = {
        let store = store.clone();
        move |event| handle_key(&store, &event)
    };
    html! {
        <div {class} lang={cx.locale.tag()} role="group" aria-label="Eclose" {tabindex}
            {onkeydown} onclick={release_focus(&root)} ref={root.clone()}>
            <Progress store={store.clone()} />
            { content(&store, given.as_ref().err()) }
            <a class="home" href={(*href).clone()} target="_blank" rel="noopener">
                { tr!(cx, "Open in Eclose") }
            </a>
        </div>
    }
}

/// An attribute that is taken away goes back to its default, where a link would keep what is there.
fn with_defaults(mut link: Link) -> Link {
    let locale = locale_of(&link).unwrap_or_else(browser_locale);
    link.set_language(Some(locale.tag()));
    link.src.get_or_insert_default();
    link.notation.get_or_insert_default();
    link
}

/// A store that follows the link as the element's attributes change.
#[hook]
fn use_link(link: Link) -> Store {
    let first = link.clone();
    let store = use_store(Box::new(move || {
        let cx = Context { locale: locale_of(&first).unwrap_or_default(), ..Context::default() };
        let state = State { is_embedded: true, is_locked: !first.editable, ..State::blank(cx) };
        (state, vec![Action::arrive(first)])
    }));
    let shown = use_mut_ref(|| link.clone());
    let follower = store.clone();
    use_effect_with(link, move |link| follow(&follower, shown.replace(link.clone()), link));
    store
}

/// What does not change the lesson must not undo the visitor's steps and edits.
fn follow(store: &Store, old: Link, new: &Link) {
    if old.editable != new.editable {
        store.send(Action::Editable(new.editable));
    }
    let has_moved = old.step != new.step;
    let mut restyled = Link { theme: new.theme, editable: new.editable, step: new.step, ..old };
    restyled.set_language(new.language());
    if restyled != *new {
        store.send(Action::arrive(new.clone()));
        return;
    }
    store.send(Action::Locale(locale_of(new).unwrap_or_default()));
    if has_moved {
        store.send(Action::Go(new.step.unwrap_or(1).saturating_sub(1)));
    }
}

#[hook]
fn use_narrow(store: &Store, root: &NodeRef) {
    let width = use_size(root).box_size.x;
    // A hidden element has no width, and keeps its arrangement.
    let is_narrow = (width > 0.0).then_some(width < NARROW_WIDTH);
    let store = store.clone();
    use_effect_with(is_narrow, move |&is_narrow| {
        if let Some(is_narrow) = is_narrow {
            store.send(Action::Narrow(is_narrow));
        }
    });
}

fn content(store: &Store, link_error: Option<&Error>) -> Html {
    if !store.is_ready() {
        return Html::default();
    }
    // An editor shows a mistake in its text where it is.
    let text_error = store.source.error.as_ref().filter(|_| !store.is_editable());
    if let Some(error) = link_error {
        alert(&Problem::reading(store.cx, error).message)
    } else if let Some(mistake) = text_error {
        alert(&Problem::misreading(store.cx, mistake).message)
    } else if store.op.is_some() || store.is_editable() {
        html! { <Workbench store={store.clone()} /> }
    } else if let Some(notice) = &store.notice {
        alert(notice)
    } else {
        figure(store)
    }
}

fn alert(message: &str) -> Html {
    html! { <p class="notice" role="alert">{ message }</p> }
}

fn figure(store: &Store) -> Html {
    let cx = store.cx;
    let content = &store.source.content;
    if let Some(picture) =
        content.document().and_then(|document| overview::picture_of(cx, document))
    {
        let description = format!("{} · {}", content.kind_name(cx), content.summary(cx));
        return shapes::described(cx, &picture, &description);
    }
    html! {
        <div class="alone">
            <Stage store={store.clone()} />
        </div>
    }
}
