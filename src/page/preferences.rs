//! The settings that a person chose, kept in the browser. A link's own language and notation are not remembered.

use formats::link::Link;
use formats::{Lang, Notation, Options};
use gloo::utils::window;
use lessons::Context;

const KEY: &str = "eclose.v1.settings";

pub const THEMES: [&str; 3] = ["auto", "light", "dark"];

#[derive(Clone, Copy, PartialEq)]
pub struct Preferences {
    pub lang: Option<Lang>,
    pub notation: Option<Notation>,
    pub theme: &'static str,
}

pub fn browser_language() -> Lang {
    let languages = window().navigator().languages();
    languages.iter().find_map(|tag| Lang::from_tag(&tag.as_string()?)).unwrap_or(Lang::English)
}

/// `None` where storage is blocked.
pub fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}

impl Preferences {
    pub fn load() -> Self {
        let stored = storage().and_then(|storage| storage.get_item(KEY).ok().flatten());
        let link = Link::parse(&stored.unwrap_or_default()).unwrap_or_default();
        let theme = THEMES.into_iter().find(|&theme| link.options.get("theme") == Some(theme));
        Self { lang: link.lang, notation: link.notation, theme: theme.unwrap_or(THEMES[0]) }
    }

    /// Settings that cannot be stored still last until the page is closed.
    pub fn saved(self) -> Self {
        let options = Options::default().with("theme", self.theme);
        let link = Link { lang: self.lang, notation: self.notation, options, ..Link::default() };
        _ = storage().map(|storage| storage.set_item(KEY, &link.plain()));
        self
    }

    pub fn context(&self, narrow: bool) -> Context {
        Context {
            lang: self.lang.unwrap_or_else(browser_language),
            notation: self.notation.unwrap_or_default(),
            narrow,
        }
    }
}
