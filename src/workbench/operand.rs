//! Choosing the second operand: typed, picked from the examples or from saved work, or opened from
//! a file.

use lessons::objects::Understood;
use lessons::options::{ON, OTHER};
use lessons::{Context, Rich, gallery};
use wording::tr;
use yew::prelude::*;

use crate::browser::files;
use crate::browser::storage::LocalStorage;
use crate::components::findings::{findings, preview};
use crate::components::panel::{panel, panel_box, use_panel_context};
use crate::components::saved::{Description, describe};
use crate::components::widgets::{Button, button, select, text_area};
use crate::hooks::use_examples;
use crate::runtime::{Store, StoreProps};
use crate::state::{Action, saved};

/// The objects in a list to pick from: for each, its label and its text.
#[derive(Clone, Default)]
struct Candidates {
    labels: Vec<String>,
    texts: Vec<String>,
}

#[component]
pub fn Operand(StoreProps { store }: &StoreProps) -> Html {
    let cx = store.cx;
    let context = use_panel_context(store);
    let examples_file = use_examples(!store.is_embedded);
    let saved = use_memo((store.is_embedded, cx), |&(is_embedded, cx)| {
        if is_embedded { Candidates::default() } else { saved_work(cx) }
    });

    let title = if is_answer(store) {
        tr!(cx, "Enter your answer, B")
    } else {
        tr!(cx, "Choose the second object, B")
    };
    let examples = examples(cx, examples_file.text());
    let form = form(store, examples, (*saved).clone());
    let panels = store.scene.columns.iter().flat_map(|column| &column.panels);
    let panels: Html = panels.map(|each| panel(each, &context)).collect();
    html! {
        <div class="stage">
            <div class="column">
                { panel_box("operand", "operand", title, form) }
            </div>
            <div class="column operands">{ panels }</div>
        </div>
    }
}

/// Whether the operand is a student's answer, to be checked against the object.
fn is_answer(store: &Store) -> bool {
    ON.is_set(&store.options)
}

fn examples(cx: Context, file: &str) -> Candidates {
    let mut candidates = Candidates::default();
    for topic in gallery::read(cx, file) {
        for example in topic.examples {
            if example.exercise().is_none() {
                candidates.labels.push(example.title);
                candidates.texts.push(example.link.src.unwrap_or_default());
            }
        }
    }
    candidates
}

fn saved_work(cx: Context) -> Candidates {
    let mut candidates = Candidates::default();
    for document in saved::list(&LocalStorage) {
        let Description { title, about } = describe(cx, &document.text);
        candidates.labels.push(if title.is_empty() { about } else { title });
        candidates.texts.push(document.text);
    }
    candidates
}

fn form(store: &Store, examples: Candidates, saved: Candidates) -> Html {
    let cx = store.cx;
    let draft = store.operand().unwrap_or_default();
    let set_draft = store.on(Action::TypeOperand);
    let placeholder = tr!(cx, "Or type an automaton, a grammar, or a regex such as (a ∪ b)*");

    let (operand, error, remarks) = match store.scene.operand.as_deref() {
        Some(Ok(read)) => {
            let own = read.understood.converted.as_deref().unwrap_or(draft);
            (
                Some(own.to_owned()),
                refusal_of(store, own),
                how_it_was_read(store, &read.understood, &read.preview),
            )
        }
        Some(Err(problem)) => (None, Some(problem.message.clone()), Html::default()),
        None => (None, None, Html::default()),
    };

    let label = if is_answer(store) { tr!(cx, "Check") } else { tr!(cx, "Use as B") };
    let confirm = Button {
        class: "primary",
        label: label.into(),
        disabled: operand.is_none(),
        onclick: store
            .on(move |_| Action::SetOption(OTHER.to(operand.clone().unwrap_or_default()))),
        ..Button::default()
    };

    html! {
        <div class="scroll">
            <div class="buttons">
                { picker(tr!(cx, "An example…"), examples, &set_draft) }
                { picker(tr!(cx, "My work…"), saved, &set_draft) }
                { file_picker(store, set_draft.clone()) }
            </div>
            { text_area("B", draft, placeholder, set_draft) }
            <p class="error" role="status">{ error }</p>
            { remarks }
            <div class="buttons">
                { confirm.html() }
                if store.choosing_operand {
                    { button("", tr!(cx, "Cancel"), store.on(|_| Action::ChooseOperand(false))) }
                }
            </div>
        </div>
    }
}

/// The other reading of a doubt takes the place of what was typed.
fn how_it_was_read(store: &Store, understood: &Understood, parts: &[Rich]) -> Html {
    let offered = understood.findings.clone();
    let on_choose = store.on(move |choice| {
        let mut alternatives = offered.iter().flat_map(|finding| &finding.alternative);
        let chosen = alternatives.find(|alternative| alternative.choice == choice);
        Action::TypeOperand(chosen.map(|chosen| chosen.text.clone()).unwrap_or_default())
    });
    html! {
        <div class="remarks">
            { preview(parts) }
            { findings(store.cx, &understood.findings, &on_choose) }
        </div>
    }
}

/// Why the construction refused this very text, if it has been tried.
fn refusal_of(store: &Store, draft: &str) -> Option<String> {
    let problem = store.problem()?;
    (OTHER.text(&store.options) == Some(draft)).then(|| problem.message.clone())
}

fn picker(name: &str, candidates: Candidates, set_draft: &Callback<String>) -> Option<Html> {
    let Candidates { labels, texts } = candidates;
    if labels.is_empty() {
        return None;
    }
    Some(select(name, labels, None, set_draft.reform(move |i: usize| texts[i].clone())))
}

fn file_picker(store: &Store, set_draft: Callback<String>) -> Html {
    let cx = store.cx;
    let store = store.clone();
    // The form reads its text like a paste, and so raises the same doubts.
    let open = Callback::from(move |file: files::Loaded| match file.text(cx) {
        Ok(text) => set_draft.emit(text),
        Err(cause) => store.send(Action::Notify(Some(format!("{}: {cause}", file.name)))),
    });
    files::file_picker(tr!(cx, "A file…"), files::load_first(open))
}
