//! What an object is, with no construction running: its kind, picture, table and formal definition.

use std::rc::Rc;

use diagram::{Graph, Picture, Point};
use formats::text::regex_source;
use formats::{Document, Drawing, Lack, Object, TupleOrder};
use theory::{Alphabet, Expression, Fa, Kind};

pub use crate::context::{name, symbol};

use crate::context::{runs, set};
use crate::machine::Machine;
use crate::rich::{formula, math, words};
use crate::{Body, Context, Panel, Problem, Rich, tables};

/// "ε-NFA", "regex" and so on.
pub fn kind(cx: Context, object: &Object) -> String {
    match object {
        Object::Fa(fa) => fa_kind(cx, fa),
        Object::Regex(_) => "regex".into(),
        Object::Draft(_) => cx.tr("draft", "bozza").into(),
    }
}

pub(crate) fn fa_kind(cx: Context, fa: &Fa) -> String {
    match fa.kind() {
        Kind::Dfa => "DFA".into(),
        Kind::PartialDfa(..) => cx.tr("partial DFA", "DFA parziale").into(),
        Kind::Nfa(..) => "NFA".into(),
        Kind::EpsilonNfa(_) => format!("{}-NFA", cx.epsilon()),
    }
}

/// "3 states · Σ = {a, b}"
pub fn summary(cx: Context, document: &Document) -> String {
    match document.object() {
        Object::Fa(fa) => format!("{} · Σ = {}", cx.states(fa.state_count()), sigma(fa.alphabet())),
        Object::Regex(expression) => format!("Σ = {}", sigma(expression.alphabet())),
        Object::Draft(_) => cx.states(document.drawing().map_or(0, |drawing| drawing.states.len())),
    }
}

pub fn lack(cx: Context, lack: Lack) -> &'static str {
    match lack {
        Lack::States => cx.tr("There are no states yet.", "Non ci sono ancora stati."),
        Lack::Start => {
            cx.tr("This automaton has no start state yet.", "Questo automa non ha ancora uno stato iniziale.")
        }
    }
}

/// The object's graph as a file of its own.
pub fn svg(cx: Context, document: &Document) -> Result<String, Problem> {
    let drawing = document.drawing().ok_or_else(|| {
        Problem::new(
            "not-applicable",
            cx.tr("This kind of object has no graph.", "Questo tipo di oggetto non ha un grafo."),
        )
    })?;
    let view = Machine::new(cx, drawing.clone(), Point::new(760.0, 400.0)).whole().view.ok_or_else(|| {
        let limits = [Graph::MAX_NODES, Graph::MAX_EDGES].map(|limit| cx.number(limit));
        let (english, italian) =
            ("Up to %0 states and %1 arrows can be drawn.", "Si possono disegnare fino a %0 stati e %1 frecce.");
        Problem::new("limit", cx.text(english, italian, &[&limits[0], &limits[1]]))
    })?;
    let title = document.title.clone().unwrap_or_else(|| kind(cx, document.object()));
    Ok(diagram::svg::write(&view.picture, &title))
}

/// A drawing as the page shows it; `None` if it is too large. Its edges are its arrows, then the start marker.
pub fn picture(cx: Context, drawing: &Rc<Drawing>) -> Option<Picture> {
    Machine::source(cx, drawing).whole().view.map(|view| view.picture)
}

/// The panels that show the object itself.
pub fn panels(cx: Context, document: &Document) -> Vec<Panel> {
    let definition =
        Panel::new("definition", cx.tr("Definition", "Definizione"), 2, Body::Lines(definition(cx, document)));
    match (document.object(), document.drawing()) {
        (Object::Regex(expression), _) => {
            vec![answer(cx, expression, cx.tr("Regex", "Espressione regolare")), definition]
        }
        (object, drawing) => {
            let drawing = drawing.cloned().unwrap_or_default();
            let table = Body::Table(tables::transitions(cx, &drawing, Vec::new(), None));
            vec![
                Machine::source(cx, &drawing).whole().source().panel("source", &kind(cx, object), 3),
                Panel::new("delta", cx.tr("Transition table", "Tabella di transizione"), 2, table),
                definition,
            ]
        }
    }
}

/// A regex in full, ready to copy.
pub(crate) fn answer(cx: Context, expression: &Expression, title: &str) -> Panel {
    let shown = cx.regex(expression.alphabet(), expression.regex(), 20_000);
    Panel::new("answer", title, 3, Body::Answer { shown, source: regex_source(expression, cx.union(), cx.epsilon()) })
}

fn sigma(alphabet: &Alphabet) -> String {
    set(runs(&alphabet.names().take(200).map(symbol).collect::<Vec<_>>()).into_iter())
}

fn definition(cx: Context, document: &Document) -> Vec<Rich> {
    match document.object() {
        Object::Fa(fa) => tuple(cx, fa),
        Object::Regex(expression) => vec![math(format!("Σ = {}", sigma(expression.alphabet())))],
        Object::Draft(missing) => vec![words(lack(cx, *missing))],
    }
}

fn tuple(cx: Context, fa: &Fa) -> Vec<Rich> {
    let state = |q| math(name(fa.name(q)));
    let letter = |a| math(symbol(fa.alphabet().name(a)));
    let why = match fa.kind() {
        Kind::Dfa => cx.say(
            "A DFA: every state has exactly one arrow on each symbol.",
            "Un DFA: ogni stato ha esattamente una freccia per ogni simbolo.",
            &[],
        ),
        Kind::PartialDfa(q, a) => cx.say(
            "A partial DFA: %0 has no arrow on %1.",
            "Un DFA parziale: %0 non ha frecce con %1.",
            &[&state(q), &letter(a)],
        ),
        Kind::Nfa(q, a) => cx.say(
            "An NFA: %0 has more than one arrow on %1.",
            "Un NFA: %0 ha più di una freccia con %1.",
            &[&state(q), &letter(a)],
        ),
        Kind::EpsilonNfa(q) => cx.say_epsilon(
            "An ε-NFA: %0 can move without reading a symbol.",
            "Un ε-NFA: %0 può muoversi senza leggere un simbolo.",
            &[&state(q)],
        ),
    };
    let whole = match cx.notation.tuple {
        TupleOrder::StatesFirst => "M = (Q, Σ, δ, %0, F)",
        TupleOrder::AlphabetFirst => "M = ⟨Σ, Q, δ, %0, F⟩",
    };
    let names = |states: &mut dyn Iterator<Item = _>| set(states.map(|q| name(fa.name(q))));
    vec![
        why,
        formula(whole, &[&state(fa.start())]),
        math(format!("Q = {}", names(&mut fa.states()))),
        math(format!("Σ = {}", sigma(fa.alphabet()))),
        math(format!("F = {}", names(&mut fa.states().filter(|&q| fa.is_accepting(q))))),
    ]
}
