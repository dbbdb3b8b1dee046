//! Presenting: what is on or off, and the keys that a teacher needs at the front of a room.

use yew::prelude::*;

use crate::hooks::began_in;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Presentation {
    pub is_on: bool,
    pub hides_tables: bool,
    /// Whether the object's text is open beside the lesson.
    pub is_editing: bool,
    pub cover: Option<Cover>,
}

/// What hides the whole page. The QR code can do so outside a presentation too.
#[derive(Clone, Copy, PartialEq)]
pub enum Cover {
    Blank,
    QrCode,
}

impl Presentation {
    pub const START: Self =
        Self { is_on: true, hides_tables: false, is_editing: false, cover: None };

    pub fn classes(self) -> Classes {
        classes!(self.is_on.then_some("presenting"), self.is_editing.then_some("editing"))
    }

    /// `None` if the key is meant for something else.
    pub fn after_event(self, event: &KeyboardEvent) -> Option<Self> {
        let key = event.key();
        let is_typing = key != "Escape" && began_in(event, "input, textarea, select");
        let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
        if is_typing || is_shortcut || event.default_prevented() || began_in(event, "dialog") {
            return None;
        }
        self.after_key(&key.to_ascii_lowercase())
    }

    /// `key` is in lower case. Clickers send F5 to start and a full stop to blank.
    pub fn after_key(self, key: &str) -> Option<Self> {
        if key == "q" {
            return Some(self.toggle(Cover::QrCode));
        }
        let lifts_cover =
            matches!(key, "escape" | "arrowright" | "arrowleft" | "pagedown" | "pageup" | " ");
        if lifts_cover && self.cover.is_some() {
            return Some(Self { cover: None, ..self });
        }
        if !self.is_on {
            return (key == "p").then_some(Self::START);
        }
        Some(match key {
            "escape" if self.is_editing => Self { is_editing: false, ..self },
            "p" | "escape" => Self::default(),
            "f5" => self,
            "b" | "." => self.toggle(Cover::Blank),
            "t" => Self { hides_tables: !self.hides_tables, ..self },
            "e" => Self { is_editing: !self.is_editing, ..self },
            _ => return None,
        })
    }

    fn toggle(self, cover: Cover) -> Self {
        let cover = if self.cover == Some(cover) { None } else { Some(cover) };
        Self { cover, ..self }
    }
}
