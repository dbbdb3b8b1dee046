//! Code that a first lesson does not need. A release has it in files of its own, called parts,
//! which the page downloads when they are wanted.
//!
//! [`in_part!`] marks the ways into a part, and `scripts/lib/split.js` moves out whatever is
//! reached only through them. Without the feature `split`, as in tests, every part is there.
//!
//! It serves the page alone, and has no public interface.
#![doc(hidden)]

use std::cell::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// ε-closure and state elimination.
    Basic,
    /// The other lessons on automata and regexes.
    Regular,
    /// The lessons on grammars and PDAs, and whatever may meet them.
    Advanced,
    /// The pumping game, with its reader of languages. It needs the forms of `Advanced` too.
    Game,
    /// The Edit tab, and exercises.
    Editor,
    /// Reading files, pastes, and any text that is not plainly Eclose's own.
    Files,
    /// Folding a picture, or laying it out for another room.
    Folding,
    /// The dialogs and the API. They reach every lesson, so all the other parts come with it.
    Tools,
}

const AT_FIRST: u8 = if cfg!(feature = "split") { 0 } else { u8::MAX };

thread_local! {
    /// One bit for each part.
    static LOADED: Cell<u8> = const { Cell::new(AT_FIRST) };
    /// The first part that the current work wanted in vain.
    static MISSED: Cell<Option<Part>> = const { Cell::new(None) };
}

impl Part {
    /// As the splitter knows it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Basic => "Basic",
            Self::Regular => "Regular",
            Self::Advanced => "Advanced",
            Self::Game => "Game",
            Self::Editor => "Editor",
            Self::Files => "Files",
            Self::Folding => "Folding",
            Self::Tools => "Tools",
        }
    }

    pub fn is_loaded(self) -> bool {
        LOADED.get() & (self.bit() | Self::Tools.bit()) != 0
    }

    /// Records that its code is in place.
    pub fn set_loaded(self) {
        LOADED.set(LOADED.get() | self.bit());
    }

    /// Whether it can be called into. If not, [`attempt`] hears of it.
    pub fn enter(self) -> bool {
        if self == Self::Game && !Self::Advanced.enter() {
            return false;
        }
        if !self.is_loaded() && MISSED.get().is_none() {
            MISSED.set(Some(self));
        }
        self.is_loaded()
    }

    fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// The result of `work`, or the part to load before doing it again.
pub fn attempt<T>(work: impl FnOnce() -> T) -> Result<T, Part> {
    MISSED.set(None);
    let result = work();
    match MISSED.take() {
        None => Ok(result),
        Some(part) => Err(part),
    }
}

/// Puts a function's body in a part. Until that is loaded, the function gives `None`.
#[macro_export]
macro_rules! in_part {
    (
        $part:ident,
        $vis:vis fn $name:ident($($arg:ident: $type:ty),* $(,)?) -> $result:ty $body:block
    ) => {
        #[allow(unsafe_code, improper_ctypes, improper_ctypes_definitions)]
        $vis fn $name($($arg: $type),*) -> Option<$result> {
            $crate::define_call!($part, $name, ($($arg: $type),*), $result, call, $body);
            if $crate::Part::$part.enter() { Some(call($($arg),*)) } else { None }
        }
    };
}

/// The body is exported, and `$call` imports it, so that only the splitter can join the two.
#[cfg(feature = "split")]
#[macro_export]
macro_rules! define_call {
    ($part:ident, $name:ident, ($($arguments:tt)*), $result:ty, $call:ident, $body:block) => {
        #[link(wasm_import_module = "parts")]
        unsafe extern "C" {
            #[link_name = $crate::symbol!($part, import, $name)]
            safe fn $call($($arguments)*) -> $result;
        }
        #[unsafe(export_name = $crate::symbol!($part, export, $name))]
        extern "C" fn moved($($arguments)*) -> $result $body
    };
}

#[cfg(not(feature = "split"))]
#[macro_export]
macro_rules! define_call {
    ($part:ident, $name:ident, ($($arguments:tt)*), $result:ty, $call:ident, $body:block) => {
        fn $call($($arguments)*) -> $result $body
    };
}

/// The splitter pairs an import with an export by 32 hexadecimal digits. `split.js` puts them in
/// the gap, made from the rest of the name.
#[macro_export]
macro_rules! symbol {
    ($part:ident, $side:ident, $name:ident) => {
        concat!(
            "__wasm_split_00",
            stringify!($part),
            "00_",
            stringify!($side),
            "_################################",
            module_path!(),
            "::",
            stringify!($name),
            line!(),
            ";"
        )
    };
}
