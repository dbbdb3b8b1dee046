//! The keys that drive the player and the editor's history.

use yew::prelude::*;

use super::Store;
use crate::hooks::began_in;
use crate::state::Action;

pub fn handle_key(store: &Store, event: &KeyboardEvent) {
    if event.default_prevented() || event.alt_key() || began_in(event, "dialog, input, select") {
        return;
    }
    let command = event.ctrl_key() || event.meta_key();
    let action = match event.key().as_str() {
        "z" | "Z" if command => {
            if event.shift_key() {
                Action::Redo
            } else {
                Action::Undo
            }
        }
        "y" if command => Action::Redo,
        _ if command || store.course().is_none() || began_in(event, "textarea") => return,
        "ArrowRight" | "PageDown" => Action::Next,
        "ArrowLeft" | "PageUp" => Action::Back,
        "Home" => Action::Go(0),
        "End" => Action::Go(usize::MAX),
        " " if !began_in(event, "button, a, [role=button]") => Action::TogglePlay,
        _ => return,
    };
    event.prevent_default();
    store.send(action);
}
