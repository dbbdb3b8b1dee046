//! One panel: its box, its heading, and the component for what it holds.

use lessons::{Body, Input, Panel, Rich};
use parts::in_part;
use yew::prelude::*;

use super::answer::Answer;
use super::form;
use super::graph::GraphPanel;
use super::lines::{Lines, lines_with_offers};
use super::stack::stack;
use super::table::TablePanel;
use super::tape::Tape;
use super::words::word_list;
use crate::runtime::Store;

/// The size of a table's text outside a lesson's stage, as in `table.css`.
const USUAL_TYPE: f32 = 1.25;

/// What the panels of one stage share, so that pointing in one lights states in another.
#[derive(Clone, PartialEq)]
pub struct PanelContext {
    pub store: Store,
    /// The source's states that the thing under the pointer stands for.
    pub pointed: Vec<usize>,
    pub on_point: Callback<Vec<usize>>,
    /// The size of a table's text, in ems.
    pub type_size: f32,
}

#[hook]
pub fn use_panel_context(store: &Store) -> PanelContext {
    let pointed = use_state_eq(Vec::new);
    PanelContext {
        store: store.clone(),
        pointed: (*pointed).clone(),
        on_point: Callback::from(move |states| pointed.set(states)),
        type_size: USUAL_TYPE,
    }
}

pub fn panel(panel: &Panel, context: &PanelContext) -> Html {
    let title = panel.heading();
    let content = content(&panel.body, &title, context);
    panel_box(panel.key, kind(&panel.body), &title, content)
}

/// The box and the heading around a panel's content. `kind` is its class in the style sheet.
pub fn panel_box(key: &'static str, kind: &'static str, title: &str, content: Html) -> Html {
    let class = classes!("panel", kind);
    html! {
        <section {key} {class} data-panel={key}>
            <h2>{ title }</h2>
            { content }
        </section>
    }
}

fn kind(body: &Body) -> &'static str {
    match body {
        Body::Graph(_) => "picture",
        Body::Table(_) => "table",
        Body::Lines(_) => "lines",
        Body::Offers { .. } => "offer",
        Body::Tape { .. } => "tape",
        Body::Form { .. } => "form",
        Body::Stack(_) => "stack",
        Body::Words { .. } => "words",
        Body::Answer { .. } => "answer",
    }
}

fn content(body: &Body, title: &str, context: &PanelContext) -> Html {
    let PanelContext { store, on_point, type_size, .. } = context;
    match body {
        Body::Graph(view) => html! {
            <GraphPanel view={view.clone()} title={title.to_owned()} context={context.clone()} />
        },
        Body::Table(table) => html! {
            <TablePanel table={table.clone()} title={title.to_owned()} {on_point} {type_size} />
        },
        Body::Lines(lines) => html! { <Lines lines={lines.clone()} /> },
        Body::Offers { lines, offers } => lines_with_offers(store, lines, offers),
        Body::Tape { cells, head, parts } => html! {
            <Tape cells={cells.clone()} head={*head} parts={parts.clone()} />
        },
        Body::Form { input, refusal } => form(store, refusal, input).unwrap_or_default(),
        Body::Stack(cells) => stack(cells),
        Body::Words { text, verdicts, remarks } => word_list(store, text, verdicts, remarks),
        Body::Answer { shown, source } => html! {
            <Answer cx={store.cx} shown={shown.clone()} source={source.clone()} />
        },
    }
}

// Only the pumping lessons have a form, and they are in the same part.
in_part!(
    Advanced,
    fn form(store: &Store, refusal: &Option<Rich>, input: &Input) -> Html {
        form::form(store, refusal, input)
    }
);
