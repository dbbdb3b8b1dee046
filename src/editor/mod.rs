//! The Edit tab: text, graph and table as three views of one object, with its definition.

pub(crate) mod text;

mod canvas;
mod interaction;
mod refusal;
mod table;

use lessons::{Body, Panel};
use yew::prelude::*;

use crate::components::panel::{PanelContext, panel, panel_box, use_panel_context};
use crate::runtime::{Store, StoreProps};
use canvas::Canvas;
use text::TextPanel;

/// The key of the panel that shows δ, which is the only table that can be edited.
const TRANSITION_TABLE: &str = "delta";

#[component]
pub fn Editor(StoreProps { store }: &StoreProps) -> Html {
    let context = use_panel_context(store);
    let [under_text, views] = &store.scene.columns[..] else { return Html::default() };

    let mut text_column = vec![html! { <TextPanel key="text" store={store.clone()} /> }];
    for each in &under_text.panels {
        text_column.push(panel(each, &context));
    }
    let text_column: Html = text_column.into_iter().collect();
    let views: Html = views.panels.iter().map(|each| view(store, each, &context)).collect();

    let class = classes!("stage", "editor", store.source.error.is_some().then_some("stale"));
    html! {
        <div {class}>
            <div class="column">{ text_column }</div>
            <div class="views">{ views }</div>
        </div>
    }
}

/// The graph and the transition table of a drawing can be edited. Other panels are only shown.
fn view(store: &Store, shown: &Panel, context: &PanelContext) -> Html {
    let Some(drawing) = store.source.content.written_drawing() else {
        return panel(shown, context);
    };
    let Panel { key, title, body, .. } = shown;
    match body {
        Body::Graph(graph) => {
            // The key gives another object a new canvas, with no selection and a fitted view.
            let canvas = html! {
                <Canvas key={store.objects_shown} store={store.clone()} drawing={drawing.clone()}
                    picture={graph.picture.clone()} />
            };
            panel_box(key, "picture", title, canvas)
        }
        Body::Table(_) if *key == TRANSITION_TABLE && table::is_editable(drawing) => {
            panel_box(key, "table", title, table::table(store, drawing))
        }
        _ => panel(shown, context),
    }
}
