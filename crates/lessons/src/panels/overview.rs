//! An object with no construction running: its picture, table and formal definition.

use std::rc::Rc;

use diagram::{Graph, Picture, Point, Role};
use formats::reading::Language;
use formats::text::regex_source;
use formats::{Document, Drawing, Object};
use theory::Expression;
use wording::{tr, tr_format};

use super::machine::{self, Machine};
use super::syntax_tree::SyntaxTree;
use super::{definition, gnfa, rules, tables};
use crate::model::rich::math;
use crate::model::{Body, Context, Panel, Problem, ProblemCode, Rich};
use crate::objects::{Content, describe};
use crate::panels::tables::LitColumn;

/// The pixels that a figure is laid out for when it has a file of its own.
const FIGURE_WIDTH: f32 = 760.0;
const FIGURE_HEIGHT: f32 = 400.0;
/// A regex is shown up to about this many symbols. What is copied is always whole.
const LONGEST_ANSWER: usize = 20_000;

/// The object's graph, or a regex's tree, laid out for a figure of its own.
pub fn figure(cx: Context, document: &Document) -> Result<Picture, Problem> {
    let picture = if let Object::Regex(expression) = document.object() {
        syntax_tree(cx, expression).map(|tree| tree.picture)
    } else if let Some(drawing) = document.written_drawing() {
        picture_in(cx, document, drawing, Point::new(FIGURE_WIDTH, FIGURE_HEIGHT))
    } else {
        let message = tr!(cx, "A grammar has no picture of its own.");
        return Err(Problem::new(ProblemCode::NotApplicable, message));
    };
    picture.ok_or_else(|| too_large_to_draw(cx))
}

fn too_large_to_draw(cx: Context) -> Problem {
    let message = tr_format!(
        cx,
        "Up to {states} and {arrows} can be drawn.",
        states = cx.states(Graph::MAX_NODES),
        arrows = tr_format!(cx, "{n} arrow" | "{n} arrows", n = Graph::MAX_EDGES)
    );
    Problem::new(ProblemCode::Limit, message)
}

/// A drawing as the page shows it; `None` if it is too large. Its edges are its arrows, then the
/// start marker.
pub fn picture(cx: Context, drawing: &Rc<Drawing>) -> Option<Picture> {
    whole_picture(&Machine::source(cx, drawing))
}

/// The same for a document's written drawing, in which states may have moved and arrows bent.
pub fn written_picture(cx: Context, document: &Document, drawing: &Rc<Drawing>) -> Option<Picture> {
    picture_in(cx, document, drawing, machine::source_room(cx))
}

/// The picture that the page shows of a document, if it has states and is not too large.
pub fn picture_of(cx: Context, document: &Document) -> Option<Picture> {
    written_picture(cx, document, document.written_drawing()?)
}

fn picture_in(
    cx: Context,
    document: &Document,
    drawing: &Rc<Drawing>,
    room: Point,
) -> Option<Picture> {
    match document.gnfa() {
        Some(written) => gnfa::picture(cx, written, drawing, room),
        None => whole_picture(&Machine::new(cx, drawing.clone(), room)),
    }
}

/// The panel that best shows it.
pub fn content_panel(cx: Context, content: &Content, key: &'static str, title: &str) -> Panel {
    match content {
        Content::Document(document) => main_panel(cx, document, key, title),
        Content::Language(language) => {
            Panel::new(key, title, Body::Lines(language_lines(cx, language)))
        }
    }
}

/// The same for a document.
pub fn main_panel(cx: Context, document: &Document, key: &'static str, title: &str) -> Panel {
    if let Some(written) = document.gnfa() {
        return gnfa::panel(cx, written, key, title);
    }
    match document.object() {
        Object::Regex(expression) => Panel { key, ..answer(cx, expression, title) },
        Object::Grammar(grammar) => {
            let rules = rules::panel(cx, grammar, &|_| Role::Plain);
            Panel { key, title: title.into(), ..rules }
        }
        Object::Fa(_) | Object::Pda(_) | Object::Draft(_) => {
            let drawing = document.drawing().cloned().unwrap_or_default();
            Machine::source(cx, &drawing).whole().source().panel(key, title)
        }
    }
}

/// The panels that show the object itself.
pub fn panels(cx: Context, content: &Content) -> Vec<Panel> {
    let Some(document) = content.document() else {
        return vec![content_panel(cx, content, "source", &content.heading(cx))];
    };
    let mut panels = Vec::new();
    if let Object::Regex(expression) = document.object()
        && let Some(tree) = syntax_tree(cx, expression)
    {
        panels.push(tree.panel(cx, &[]));
    }
    panels.push(main_panel(cx, document, "source", &describe::title(cx, document)));
    if let Some(written) = document.gnfa() {
        let table = Body::Table(gnfa::table(cx, written));
        panels.push(Panel::new("arrows", tr!(cx, "Arrows"), table));
    } else if let Some(drawing) = document.drawing() {
        let table = tables::transitions(cx, drawing, Vec::new(), LitColumn::None);
        panels.push(tables::panel(cx, table));
    }
    let definition = Body::Lines(definition::lines(cx, document));
    panels.push(Panel::new("definition", tr!(cx, "Definition"), definition));
    panels
}

/// A set-builder language in a textbook's notation, and its alphabet.
pub(crate) fn language_lines(cx: Context, language: &Language) -> Vec<Rich> {
    vec![
        math(format!("L = {}", language.formula.replace('ε', cx.epsilon()))),
        math(format!("Σ = {}", describe::sigma(&language.set.alphabet))),
    ]
}

/// A regex in full, ready to copy.
pub(crate) fn answer(cx: Context, expression: &Expression, title: &str) -> Panel {
    let shown = cx.regex(expression.alphabet(), expression.regex(), LONGEST_ANSWER);
    let source = regex_source(expression, cx.union(), cx.epsilon());
    Panel::new("answer", title, Body::Answer { shown, source })
}

fn syntax_tree(cx: Context, expression: &Expression) -> Option<SyntaxTree> {
    SyntaxTree::new(cx, expression.alphabet(), expression.regex())
}

fn whole_picture(machine: &Machine) -> Option<Picture> {
    machine.whole().view.map(|view| view.picture)
}
