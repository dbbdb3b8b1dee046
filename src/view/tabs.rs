//! What can be done with the object, and the options of the current lesson.

use formats::Op;
use lessons::Control;
use yew::prelude::*;

use super::Store;
use super::widgets::{Button, button, choice};
use crate::state::Action;

pub fn tabs(store: &Store) -> Html {
    let cx = store.cx;
    let tab = |op: Option<Op>| {
        let label = op.map_or(cx.tr("Edit", "Modifica").into(), |op| lessons::tab_name(cx, op)).into();
        Button {
            label,
            pressed: Some(op == store.op),
            onclick: store.on(move |_| Action::Tab(op)),
            ..Button::default()
        }
        .html()
    };
    let ops = lessons::tabs(store.source.document.object()).iter().copied().map(Some);
    let controls = store.course().map(|course| course.lesson.controls()).unwrap_or_default();
    html! {
        <div class="bar">
            <nav class="tabs" aria-label={cx.tr("Constructions", "Costruzioni")}>{ [None].into_iter().chain(ops).map(tab).collect::<Html>() }</nav>
            <div class="controls">{ controls.into_iter().map(|each| control(store, each)).collect::<Html>() }</div>
        </div>
    }
}

fn control(store: &Store, control: Control) -> Html {
    match control {
        Control::Reset { key, label } => button("", label, store.on(move |_| Action::SetOption(key, String::new()))),
        Control::Choice { key, name, values, current } => {
            let (values, labels): (Vec<_>, _) = values.into_iter().unzip();
            let current = values.iter().position(|&value| value == current);
            choice(&name, labels, current, store.on(move |i: usize| Action::SetOption(key, values[i].into())))
        }
    }
}
