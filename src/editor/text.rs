//! The text box. A copy of the text lies under it, to carry the underline of a mistake.

use std::ops::Range;

use formats::Note;
use formats::reading::{Finding, Remark};
use formats::text::{reread_plus, variable_spans};
use lessons::Problem;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use wording::tr;
use yew::prelude::*;

use crate::components::findings::finding;
use crate::components::panel::panel_box;
use crate::components::widgets::{Button, button};
use crate::runtime::{Store, StoreProps};
use crate::state::Action;

/// From this many bytes the copy is made only for a mistake, since it is slow to lay out.
const LONG_TEXT: usize = 20_000;

#[component]
pub fn TextPanel(StoreProps { store }: &StoreProps) -> Html {
    let area = use_node_ref();
    let text = &store.source.text;
    let title = tr!(store.cx, "Text");
    let problem = store.source.error.as_ref().map(|error| Problem::misreading(store.cx, error));

    let mistake = problem.as_ref().and_then(|problem| Some(problem.place.as_ref()?.span.clone()));
    let has_copy = text.len() < LONG_TEXT || mistake.is_some();
    let copy = marked_copy(if has_copy { text } else { "" }, mistake);
    let sheet_class = classes!("sheet", (!has_copy).then_some("bare"));

    let oninput = store.on(|event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        // An extension may send a plain event, which has no type of input.
        match event.dyn_ref::<InputEvent>().map(InputEvent::input_type).as_deref() {
            Some("insertFromPaste" | "insertFromDrop") => Action::PasteInText(text),
            _ => Action::Type(text),
        }
    });
    let tools = tools(store, &area);
    let content = html! {
        <>
            <div class="tools">{ tools }</div>
            <div class="scroll">
                <div class={sheet_class}>
                    { copy }
                    <textarea ref={area} value={text.clone()} {oninput} aria-label={title}
                        aria-invalid={problem.is_some().to_string()}
                        placeholder="start: q0\naccept: q1\nq0 -> q1 : a, b" spellcheck="false"
                        autocapitalize="off" autocomplete="off" autocorrect="off" />
                </div>
            </div>
            <div class="remarks" role="status">{ remarks(store, problem.as_ref()) }</div>
        </>
    };
    panel_box("text", "text", title, content)
}

/// The text with its mistake marked, or else with the variables of a grammar.
fn marked_copy(text: &str, mistake: Option<Range<usize>>) -> Html {
    let tag = if mistake.is_some() { "mark" } else { "var" };
    let spans = match mistake {
        Some(span) => vec![span],
        None => variable_spans(text),
    };

    let mut pieces = Vec::new();
    let mut copied = 0;
    for span in spans {
        let before = text.get(copied..span.start).unwrap_or_default();
        copied = span.end;
        pieces.push(html! {
            <>
                { before }
                <@{tag}>{ &text[span] }</@>
            </>
        });
    }
    let pieces: Html = pieces.into_iter().collect();

    // Without a line feed of its own, a `pre` would not show an empty last line as the box does.
    html! { <pre aria-hidden="true">{ pieces }{ &text[copied..] }{ "\n" }</pre> }
}

/// The signs that keyboards lack, then undo and redo.
fn tools(store: &Store, area: &NodeRef) -> Html {
    let cx = store.cx;
    let insert = |sign: &'static str, name| Button {
        class: "sign math",
        ..Button::sign(sign, name, on_insert(store, area, sign))
    };
    let undo = Button::sign("↶", tr!(cx, "Undo"), store.on(|_| Action::Undo));
    let redo = Button::sign("↷", tr!(cx, "Redo"), store.on(|_| Action::Redo));
    let buttons = [
        insert(cx.epsilon(), tr!(cx, "Insert the empty word")),
        insert("∅", tr!(cx, "Insert the empty set")),
        insert("∪", tr!(cx, "Insert a union")),
        insert("→", tr!(cx, "Insert an arrow")),
        Button { disabled: !store.source.can_undo(), ..undo },
        Button { disabled: !store.source.can_redo(), ..redo },
    ];
    buttons.into_iter().map(Button::html).collect()
}

/// Puts a sign in place of the selected text, and the caret after it.
fn on_insert(store: &Store, area: &NodeRef, sign: &'static str) -> Callback<MouseEvent> {
    let store = store.clone();
    let area = area.clone();
    Callback::from(move |_| {
        let Some(area) = area.cast::<HtmlTextAreaElement>() else { return };
        // The browser counts in UTF-16 units, and every sign takes one.
        let caret = area.selection_start().ok().flatten().unwrap_or(0) + 1;
        _ = area.set_range_text(sign);
        _ = area.set_selection_range(caret, caret);
        _ = area.focus();
        store.send(Action::Type(area.value()));
    })
}

/// What is wrong with the text, or else the notes on how it was read.
fn remarks(store: &Store, problem: Option<&Problem>) -> Html {
    if let Some(problem) = problem {
        return html! { <p class="error">{ &problem.message }</p> };
    }
    let notes = store.source.findings.iter().map(|each| note(store, each));
    notes.chain(store.source.is_in_other_notation().then(|| offer_to_convert(store))).collect()
}

fn offer_to_convert(store: &Store) -> Html {
    let cx = store.cx;
    html! {
        <p class="note">
            { tr!(cx, "This is in another notation. It is saved as Eclose’s own text.") }
            { button("", tr!(cx, "Convert it"), store.on(|_| Action::Convert)) }
        </p>
    }
}

/// A regex's `+` is settled by a line of its own, so that the text can stay as it was typed.
fn note(store: &Store, noted: &Finding) -> Html {
    let cx = store.cx;
    let text = store.source.text.clone();
    let is_own_text = !store.source.is_in_other_notation();
    let (label, as_union) = match noted.remark {
        Remark::Note(Note::PlusIsUnion) if is_own_text => {
            (tr!(cx, "Read it as “one or more”"), false)
        }
        Remark::Note(Note::PlusIsRepeat) if is_own_text && plus_can_be_union(&text) => {
            (tr!(cx, "Read it as union"), true)
        }
        _ => return finding(cx, noted, &store.on(Action::Overrule)),
    };
    let reread = button("", label, store.on(move |_| Action::Type(reread_plus(&text, as_union))));
    html! { <p class="note">{ lessons::remark(cx, &noted.remark).message }{ reread }</p> }
}

/// A `+` with nothing after it has only one reading.
fn plus_can_be_union(text: &str) -> bool {
    let as_union = true;
    formats::text::read(&reread_plus(text, as_union))
        .is_ok_and(|document| document.notes.contains(&Note::PlusIsUnion))
}
