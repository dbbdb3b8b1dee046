//! The text box. A copy of the text lies under it, to carry the underline of a mistake.

use lessons::Problem;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::state::Action;
use crate::view::stage::frame;
use crate::view::widgets::Button;
use crate::view::{Store, StoreProps};

#[component]
pub fn TextPanel(StoreProps { store }: &StoreProps) -> Html {
    let (cx, text) = (store.cx, &store.source.text);
    let node = use_node_ref();
    let problem = store.source.error.as_ref().map(|error| Problem::reading(cx, error));
    let span = problem.as_ref().and_then(|problem| problem.place.clone()).map(|place| place.span);
    let underlined = match span {
        Some(span) => html! { <>{ &text[..span.start] }<mark>{ &text[span.clone()] }</mark>{ &text[span.end..] }</> },
        None => html! { { &**text } },
    };
    let oninput =
        store.on(|event: InputEvent| Action::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value()));
    let insert = |sign: &'static str, name| Button {
        class: "sign math",
        ..Button::sign(sign, name, inserter(store, &node, sign))
    };
    let tools = [
        insert(cx.epsilon(), cx.tr("Insert the empty word", "Inserisci la parola vuota")),
        insert("∅", cx.tr("Insert the empty set", "Inserisci l’insieme vuoto")),
        insert("∪", cx.tr("Insert a union", "Inserisci un’unione")),
        insert("→", cx.tr("Insert an arrow", "Inserisci una freccia")),
        Button {
            disabled: !store.source.can_undo(),
            ..Button::sign("↶", cx.tr("Undo", "Annulla"), store.on(|_| Action::Undo))
        },
        Button {
            disabled: !store.source.can_redo(),
            ..Button::sign("↷", cx.tr("Redo", "Ripeti"), store.on(|_| Action::Redo))
        },
    ];
    let remarks = match &problem {
        Some(problem) => html! { <p class="error">{ &problem.message }</p> },
        None => store
            .source
            .document
            .notes
            .iter()
            .map(|note| html! { <p class="note">{ lessons::note(cx, note).1 }</p> })
            .collect(),
    };
    let title = cx.tr("Text", "Testo");
    frame(
        "text",
        "text",
        1,
        title,
        html! {
            <>
                <div class="tools">{ tools.into_iter().map(Button::html).collect::<Html>() }</div>
                <div class="scroll">
                    <div class="sheet">
                        <pre aria-hidden="true">{ underlined }{ "\n" }</pre>
                        <textarea ref={node} value={text.clone()} {oninput} aria-label={title} aria-invalid={problem.is_some().to_string()}
                            placeholder="start: q0\naccept: q1\nq0 -> q1 : a, b" spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off" />
                    </div>
                </div>
                <div class="remarks" role="status">{ remarks }</div>
            </>
        },
    )
}

fn inserter(store: &Store, node: &NodeRef, sign: &'static str) -> Callback<MouseEvent> {
    let (store, node) = (store.clone(), node.clone());
    Callback::from(move |_| {
        let Some(area) = node.cast::<HtmlTextAreaElement>() else { return };
        let caret = area.selection_start().ok().flatten().unwrap_or(0) + 1;
        _ = (area.set_range_text(sign), area.set_selection_range(caret, caret), area.focus());
        store.send(Action::Type(area.value()));
    })
}
