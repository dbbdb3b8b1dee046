use formats::Lang;
use formats::link::Link;
use lessons::overview;
use yew::prelude::*;

use super::Sheet;
use super::preferences::Preferences;
use crate::state::Action;
use crate::view::Store;
use crate::view::widgets::{Button, button};

pub(super) fn header(store: &Store, preferences: &UseStateHandle<Preferences>, show: &Callback<Option<Sheet>>) -> Html {
    let (cx, document) = (store.cx, &store.source.document);
    let crumb = |(i, kind): (usize, &String)| {
        let back = i as i32 - store.trail.len() as i32;
        button("crumb", kind.clone(), Callback::from(move |_| _ = gloo::utils::history().go_with_delta(back)))
    };
    let language = |&lang: &Lang| {
        let preferences = preferences.clone();
        let onclick = store.on(move |_| {
            preferences.set(Preferences { lang: Some(lang), ..*preferences }.saved());
            Action::Language(lang)
        });
        Button {
            class: "language",
            pressed: Some(lang == cx.lang),
            ..Button::sign(lang.pick("EN", "IT"), lang.pick("English (EN)", "Italiano (IT)"), onclick)
        }
        .html()
    };
    let sheet = |label: &'static str, sheet| button("", label, show.reform(move |_| Some(sheet)));
    let blank = Link {
        src: Some(cx.tr("automaton\nstart: q0\naccept:\n", "automa\niniziale: q0\nfinali:\n").into()),
        ..Link::default()
    };
    html! {
        <header>
            <h1><span class="logo" aria-hidden="true">{ "ε" }</span>{ " Eclose" }</h1>
            <div class="about">
                { store.trail.iter().enumerate().map(crumb).collect::<Html>() }
                <strong data-kind="">{ overview::kind(cx, document.object()) }</strong>
                <span>{ document.title.iter().map(|title| format!("{title} · ")).collect::<String>() }{ overview::summary(cx, document) }</span>
            </div>
            <nav aria-label="Eclose">
                { sheet(cx.tr("Examples", "Esempi"), Sheet::Examples) }
                { button("", cx.tr("New", "Nuovo"), store.on(move |_| Action::Open(blank.clone()))) }
                { sheet(cx.tr("Settings", "Impostazioni"), Sheet::Settings) }
                { Lang::ALL.iter().map(language).collect::<Html>() }
            </nav>
        </header>
    }
}
