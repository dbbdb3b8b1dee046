//! A frame's panels in their columns.

use std::rc::Rc;

use lessons::{Body, Column, Context, Panel};
use yew::prelude::*;

use super::graph::GraphPanel;
use super::table::TablePanel;
use super::widgets::{CopyButton, rich};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub cx: Context,
    pub columns: Rc<Vec<Column>>,
    #[prop_or_default]
    pub advanced: bool,
    #[prop_or_default]
    pub on_pick: Callback<usize>,
}

/// What a panel needs of its surroundings.
#[derive(Clone, PartialEq)]
pub struct Setting {
    pub cx: Context,
    /// The source's states that the thing under the pointer stands for.
    pub pointed: Vec<usize>,
    pub on_point: Callback<Vec<usize>>,
    pub on_pick: Callback<usize>,
}

#[hook]
pub fn use_setting(cx: Context, on_pick: Callback<usize>) -> Setting {
    let pointed = use_state_eq(Vec::new);
    Setting { cx, pointed: (*pointed).clone(), on_point: Callback::from(move |states| pointed.set(states)), on_pick }
}

#[component]
pub fn Stage(Props { cx, columns, advanced, on_pick }: &Props) -> Html {
    let setting = use_setting(*cx, on_pick.clone());
    let on_point = setting.on_point.clone();
    // On a touch screen nothing ever stops being pointed at.
    use_effect_with(Rc::as_ptr(columns) as usize, move |_| on_point.emit(Vec::new()));
    let column = |column: &Column| {
        html! { <div class="column" data-weight={column.weight.to_string()}>{ column.panels.iter().map(|each| panel(each, &setting)).collect::<Html>() }</div> }
    };
    html! { <div class={classes!("stage", advanced.then_some("advanced"))}>{ columns.iter().map(column).collect::<Html>() }</div> }
}

pub fn panel(Panel { key, title, weight, body }: &Panel, setting: &Setting) -> Html {
    let (kind, content) = match body {
        Body::Graph(view) => {
            ("picture", html! { <GraphPanel view={view.clone()} title={title.clone()} setting={setting.clone()} /> })
        }
        Body::Table(table) => (
            "table",
            html! { <TablePanel table={table.clone()} title={title.clone()} on_point={setting.on_point.clone()} /> },
        ),
        Body::Lines(lines) => (
            "lines",
            html! { <div class="scroll" tabindex="0">{ lines.iter().map(|line| html! { <p>{ rich(line) }</p> }).collect::<Html>() }</div> },
        ),
        Body::Answer { shown, source } => (
            "answer",
            html! {
                <div class="scroll" tabindex="0">
                    <p class={classes!("math", (shown.len() > 120).then_some("long"))} data-answer="">{ shown }</p>
                    <CopyButton cx={setting.cx} text={source.clone()} />
                </div>
            },
        ),
    };
    frame(key, kind, *weight, title, content)
}

pub fn frame(key: &'static str, kind: &'static str, weight: u8, title: &str, content: Html) -> Html {
    html! {
        <section {key} class={classes!("panel", kind)} data-panel={key} data-weight={weight.to_string()}>
            <h2>{ title }</h2>
            { content }
        </section>
    }
}
