//! The settings that a person chose, kept in the browser. A link's own language and notation are
//! not remembered.

use formats::link::Link;
use formats::{Notation, Theme};
use lessons::Context;
use wording::Locale;

use crate::browser::language::browser_locale;
use crate::browser::storage::LocalStorage;
use crate::state::locale_of;
use crate::state::saved::Storage;

/// The value under it is written as the fragment of a link.
const STORAGE_KEY: &str = "eclose.v1.settings";

#[derive(Clone, Copy, PartialEq)]
pub struct Preferences {
    pub locale: Option<Locale>,
    pub notation: Option<Notation>,
    pub theme: Theme,
}

impl Preferences {
    pub fn load() -> Self {
        let stored = LocalStorage.get(STORAGE_KEY);
        let link = Link::parse(&stored.unwrap_or_default()).unwrap_or_default();
        Self {
            locale: locale_of(&link),
            notation: link.notation,
            theme: link.theme.unwrap_or(Theme::Auto),
        }
    }

    /// Stores them and gives them back. Settings that cannot be stored still last until the page is
    /// closed.
    pub fn saved(self) -> Self {
        let mut link = Link { notation: self.notation, theme: Some(self.theme), ..Link::default() };
        link.set_language(self.locale.map(Locale::tag));
        LocalStorage.set(STORAGE_KEY, &link.plain());
        self
    }

    pub fn context(&self, narrow: bool) -> Context {
        Context {
            locale: self.locale.unwrap_or_else(browser_locale),
            notation: self.notation.unwrap_or_default(),
            narrow,
            ..Context::default()
        }
    }
}
