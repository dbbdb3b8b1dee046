//! Buttons and text that every screen uses. They are plain functions, which cost far fewer bytes than components.

use diagram::Role;
use lessons::{Context, Rich};
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

pub fn button(class: &'static str, label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    Button { class, label: label.into(), onclick, ..Button::default() }.html()
}

#[derive(Default)]
pub struct Button {
    pub class: &'static str,
    pub label: AttrValue,
    /// Its name, where the label is only a sign.
    pub name: Option<AttrValue>,
    pub pressed: Option<bool>,
    pub disabled: bool,
    pub onclick: Callback<MouseEvent>,
}

impl Button {
    pub fn sign(sign: &'static str, name: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Self {
        Self { class: "sign", label: sign.into(), name: Some(name.into()), onclick, ..Self::default() }
    }

    /// A disabled button stays focusable, so that the keyboard does not lose its place at the last step.
    pub fn html(self) -> Html {
        let Self { class, label, name, pressed, disabled, onclick } = self;
        let pressed = pressed.map(|pressed| if pressed { "true" } else { "false" });
        html! {
            <button type="button" {class} title={name.clone()} aria-label={name} aria-pressed={pressed}
                aria-disabled={disabled.then_some("true")} onclick={(!disabled).then_some(onclick)}>{ label }</button>
        }
    }
}

/// A row of buttons of which one is pressed.
pub fn choice(name: &str, labels: Vec<String>, current: Option<usize>, choose: Callback<usize>) -> Html {
    let option = |(i, label): (usize, String)| {
        Button {
            label: label.into(),
            pressed: Some(Some(i) == current),
            onclick: choose.reform(move |_| i),
            ..Button::default()
        }
        .html()
    };
    html! {
        <div class="choice" role="group" aria-label={name.to_owned()}>
            <span aria-hidden="true">{ name }</span>
            <div>{ labels.into_iter().enumerate().map(option).collect::<Html>() }</div>
        </div>
    }
}

pub fn rich(text: &Rich) -> Html {
    let span = |span: &lessons::Span| {
        let class =
            classes!(span.math.then_some("math"), (span.role != Role::Plain).then_some("chip"), span.role.name());
        html! { <span {class}>{ &span.text }</span> }
    };
    text.0.iter().map(span).collect()
}

#[derive(PartialEq, Properties)]
pub struct CopyProps {
    pub cx: Context,
    pub text: AttrValue,
}

#[component]
pub fn CopyButton(CopyProps { cx, text }: &CopyProps) -> Html {
    let outcome = use_state(|| None::<(AttrValue, bool)>);
    let label = match &*outcome {
        Some((copied, true)) if copied == text => cx.tr("Copied", "Copiato"),
        Some((tried, false)) if tried == text => cx.tr("Select it and copy by hand", "Seleziona e copia a mano"),
        _ => cx.tr("Copy", "Copia"),
    };
    let text = text.clone();
    let copy = move |_| {
        let (text, outcome) = (text.clone(), outcome.clone());
        // There is no clipboard on a page served over plain http.
        let clipboard =
            Some(gloo::utils::window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined());
        let writing = clipboard.map(|clipboard| JsFuture::from(clipboard.write_text(&text)));
        wasm_bindgen_futures::spawn_local(async move {
            let copied = if let Some(writing) = writing { writing.await.is_ok() } else { false };
            outcome.set(Some((text, copied)));
        });
    };
    button("", label, copy.into())
}
