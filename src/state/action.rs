//! Everything that a person can do to the state.

use std::rc::Rc;

use formats::link::Link;
use formats::reading::Choice;
use formats::{Drawing, Error, Notation};
use lessons::fitting::Screen;
use lessons::options::Change;
use lessons::{Jump, Op, gallery};
use wording::Locale;

use super::{Presenting, locale_of};

#[derive(Clone)]
pub enum Action {
    /// The address changed: show what it says, with the trail that led there.
    Arrive {
        link: Link,
        trail: Vec<String>,
    },
    /// Show something else, so that Back returns to this.
    Open(Link),
    /// Say that an address cannot be read.
    Refuse(Error),
    OpenFile {
        name: String,
        bytes: Rc<[u8]>,
    },
    /// Text was pasted outside any field.
    PasteOnPage(String),
    /// Read the file, the paste or the text again, with this choice made.
    Overrule(Choice),
    /// Put Eclose's own text in the place of text in another notation.
    Convert,
    /// Make the lesson's result the object.
    UseResult,

    /// The whole text, after a change to it.
    Type(String),
    /// The same, where the change was a paste.
    PasteInText(String),
    /// The drawing was changed from its graph or table.
    Draw(Drawing),
    Undo,
    Redo,

    /// `None` is the Edit tab.
    Tab(Option<Op>),
    SetOption(Change),
    /// A click on one of the items that the step offers.
    Pick(usize),
    Jump(Jump),
    /// Open or close the choice of the second operand.
    ChooseOperand(bool),
    TypeOperand(String),
    /// Do again what was stopped.
    Retry,

    Go(usize),
    Next,
    Back,
    TogglePlay,
    /// The player's timer.
    Tick,

    /// The student's answer so far, in practice.
    Answer(String),
    /// A name was clicked into that answer, or out of it.
    ToggleChoice(String),
    Hint,
    CheckAnswer,
    Reveal,
    /// Check the object against the exercise.
    SubmitExercise,

    Locale(Locale),
    /// Say that a language could not be downloaded.
    MissLocale(Locale),
    Notation(Notation),
    Narrow(bool),
    /// The stage has been measured.
    Resize(Screen),
    /// Give one panel the whole stage, or with `None` show them all again.
    Enlarge(Option<usize>),
    Present(Presenting),
    Editable(bool),
    Notify(Option<String>),
}

impl Action {
    /// Shows a link that nothing led to.
    pub fn arrive(link: Link) -> Self {
        Self::Arrive { link, trail: Vec::new() }
    }

    pub fn first_example() -> Self {
        Self::arrive(Link { src: Some(gallery::FIRST.into()), ..Op::SUBSET.link() })
    }

    /// Whether it is still carried out when the person gives up on a download. Their text is, and
    /// what goes on around it.
    pub fn outlives_cancel(&self) -> bool {
        matches!(
            self,
            Self::Type(_)
                | Self::PasteInText(_)
                | Self::Tick
                | Self::Locale(_)
                | Self::Notation(_)
                | Self::Narrow(_)
                | Self::Resize(_)
                | Self::Present(_)
                | Self::Notify(_)
        )
    }

    /// The language that it changes to.
    pub fn locale(&self) -> Option<Locale> {
        match self {
            Self::Arrive { link, .. } | Self::Open(link) => locale_of(link),
            Self::Locale(locale) => Some(*locale),
            _ => None,
        }
    }

    /// Makes it change to another language instead.
    pub fn replace_locale(&mut self, other: Locale) {
        match self {
            Self::Arrive { link, .. } | Self::Open(link) => link.set_language(Some(other.tag())),
            Self::Locale(locale) => *locale = other,
            _ => {}
        }
    }
}
