//! The keys that drive the player and the editor's history.

use lessons::Jump;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::hooks::{began_in, focus, focus_element};
use crate::runtime::Store;
use crate::state::Action;

/// The buttons that are used while following a lesson.
const LESSON_BUTTONS: &str = ".bar button, .player button, .lectern button, .present, \
    .stage:not(.editor) :is(button, .state, .vertex)";

pub fn handle_key(store: &Store, event: &KeyboardEvent) {
    if event.key() == "Escape" && store.stop() {
        event.stop_propagation();
        return;
    }
    // The word is typed, and the next keys are meant for its run.
    if event.key() == "Enter" && began_in(event, ".controls input") {
        let field = event.composed_path().get(0).unchecked_into::<Element>();
        if let Ok(Some(root)) = field.closest(".eclose") {
            focus_element(root.unchecked_ref());
        }
    }
    if event.default_prevented() || event.alt_key() || began_in(event, "dialog, input, select") {
        return;
    }

    let is_command = event.ctrl_key() || event.meta_key();
    let action = if is_command { undo_or_redo(store, event) } else { player_action(store, event) };
    if let Some(action) = action {
        // A slide deck around an embed must not step too.
        event.stop_propagation();
        event.prevent_default();
        store.send(action);
    }
}

/// What a key does with Ctrl or ⌘ held.
fn undo_or_redo(store: &Store, event: &KeyboardEvent) -> Option<Action> {
    let is_editing = store.op.is_none() || began_in(event, "textarea");
    if !is_editing {
        return None;
    }
    match event.key().as_str() {
        "z" | "Z" if event.shift_key() => Some(Action::Redo),
        "z" | "Z" => Some(Action::Undo),
        "y" | "Y" => Some(Action::Redo),
        _ => None,
    }
}

fn player_action(store: &Store, event: &KeyboardEvent) -> Option<Action> {
    if store.open_lesson().is_none() || began_in(event, "textarea") {
        return None;
    }
    match event.key().as_str() {
        "ArrowRight" | "PageDown" => Some(Action::Next),
        "ArrowLeft" | "PageUp" => Some(Action::Back),
        "Escape" if store.fit.enlarged.is_some() => Some(Action::Enlarge(None)),
        "Home" => Some(Action::Go(0)),
        "End" => Some(Action::Go(Jump::LAST_STEP)),
        " " if !began_in(event, "button, a, [role=button]") => Some(Action::TogglePlay),
        _ => None,
    }
}

/// After a button is clicked, Space should play rather than click it again.
pub fn release_focus(root: &NodeRef) -> Callback<MouseEvent> {
    let root = root.clone();
    Callback::from(move |event: MouseEvent| {
        // A button that was pressed with a key counts no clicks, and keeps the focus.
        let is_by_pointer = event.detail() > 0;
        if is_by_pointer && began_in(&event, LESSON_BUTTONS) {
            focus(&root);
        }
    })
}
