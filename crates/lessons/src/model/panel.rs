//! The panels that make up the stage at one step.

use diagram::{Picture, Role};
use wording::tr;

use super::options::Key;
use super::{Cell, Context, Jump, Rich, Table};

/// The columns are the lesson's own arrangement, which `fitting` keeps unless another reads better.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub panels: Vec<Panel>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    /// Identifies it in the DOM, and from one step to the next.
    pub key: &'static str,
    pub title: String,
    /// What the signs in it mean.
    pub legend: Option<String>,
    /// What a click in it does. Only a screen shows this: it means nothing on paper or in a file.
    pub invitation: Option<&'static str>,
    pub body: Body,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    Graph(GraphView),
    Table(Table),
    /// The first line with something lit is kept in view, and what is removed is struck out.
    Lines(Vec<Rich>),
    /// Lines, and buttons that lead on.
    Offers {
        lines: Vec<Rich>,
        offers: Vec<Offer>,
    },
    /// Something to fill in, with the reason why the last attempt was refused.
    Form {
        input: Input,
        refusal: Option<Rich>,
    },
    /// Symbols in a row, with the head before one of them.
    Tape {
        cells: Vec<Cell>,
        head: Option<usize>,
        parts: Vec<TapePart>,
    },
    /// From the bottom.
    Stack(Vec<Cell>),
    /// The person's words, one a line, with a verdict for each.
    Words {
        text: String,
        verdicts: Vec<Cell>,
        remarks: Vec<Remark>,
    },
    /// A result to read, and the same as it would be typed.
    Answer {
        shown: String,
        source: String,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct GraphView {
    pub picture: Picture,
    /// Whether pointing at something derived lights its members here.
    pub is_source: bool,
    /// For each node, the source's states that it stands for; empty if it is not derived.
    pub members: Vec<Vec<usize>>,
    /// The nodes that [`Lesson::pick`](super::Lesson::pick) takes.
    pub pickable: Vec<usize>,
}

/// A button that leads on.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub label: String,
    pub jump: Jump,
    /// Whether it is the obvious thing to do next, rather than one choice among equals.
    pub is_primary: bool,
}

/// A named stretch of a tape, which lasts until the next one begins.
#[derive(Clone, Debug, PartialEq)]
pub struct TapePart {
    pub name: String,
    pub first_cell: usize,
}

/// Something to say about a language, with words that can be tried.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub text: String,
    pub words: Vec<String>,
}

/// What a form asks for. A move of the game is added to the option `moves` after `before`, and
/// `value` is the person's last attempt at it.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Slider {
        key: &'static Key<usize>,
        value: usize,
        most: usize,
    },
    Move {
        before: String,
        value: String,
        name: String,
        example: String,
    },
    /// The places that cut `cells` into these parts.
    Cuts {
        before: String,
        value: String,
        cells: Vec<String>,
        parts: &'static [WordPart],
    },
}

/// One of the parts that a pumping lemma cuts a word into.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WordPart {
    pub name: &'static str,
    pub role: Role,
}

impl Column {
    pub(crate) fn of(panels: impl IntoIterator<Item = Panel>) -> Self {
        Self { panels: panels.into_iter().collect() }
    }
}

impl Panel {
    pub(crate) fn new(key: &'static str, title: impl Into<String>, body: Body) -> Self {
        Self { key, title: title.into(), legend: None, invitation: None, body }
    }

    /// With the meaning of the marks on its states, unless there is no picture to have them.
    pub(crate) fn explaining_marks(mut self, cx: Context) -> Self {
        if matches!(self.body, Body::Graph(_)) {
            self.legend = Some(format!("{}, {}", tr!(cx, "○ from"), tr!(cx, "● reached")));
        }
        self
    }

    /// The title as paper shows it.
    pub fn caption(&self) -> String {
        match &self.legend {
            Some(legend) => format!("{} · {legend}", self.title),
            None => self.title.clone(),
        }
    }

    /// With an invitation to click, unless there is no picture to click in.
    pub(crate) fn inviting(mut self, invitation: &'static str) -> Self {
        if matches!(self.body, Body::Graph(_)) {
            self.invitation = Some(invitation);
        }
        self
    }

    /// Whether it is a thin band, which belongs to the panel beside it.
    pub fn is_band(&self) -> bool {
        self.is_slider() || matches!(self.body, Body::Tape { .. })
    }

    pub fn is_slider(&self) -> bool {
        matches!(self.body, Body::Form { input: Input::Slider { .. }, .. })
    }

    /// The title as a screen shows it.
    pub fn heading(&self) -> String {
        match self.invitation {
            Some(invitation) => format!("{} · {invitation}", self.caption()),
            None => self.caption(),
        }
    }
}

impl GraphView {
    pub(crate) fn of(picture: Picture) -> Self {
        Self { picture, is_source: false, members: Vec::new(), pickable: Vec::new() }
    }
}
