//! An automaton as a picture: laid out once, then shown in part and lit differently at each step.

mod canvas;
mod labels;

use std::rc::Rc;

use diagram::{Edge, EdgeLook, Figure, Graph, Node, NodeLook, Picture, Point, label_size};
use formats::{Drawing, DrawnState};
use theory::Fa;

use crate::model::Context;
use crate::model::names::name;

pub(crate) use canvas::Canvas;
use labels::captions;
pub(crate) use labels::label;

/// The pixels that the person's own automaton has on a laptop.
const SOURCE_WIDTH: f32 = 620.0;
const SOURCE_HEIGHT: f32 = 340.0;
/// A growing label is measured at each length below this, and in full.
const MEASURED_LENGTHS: usize = 40;

pub(crate) struct Machine {
    cx: Context,
    pub drawing: Rc<Drawing>,
    /// `None` if it is too large to draw.
    figure: Option<Rc<Figure>>,
}

impl Machine {
    /// The person's own automaton, which looks the same in every tab.
    pub fn source(cx: Context, drawing: &Rc<Drawing>) -> Self {
        Self::new(cx, drawing.clone(), source_room(cx))
    }

    pub fn new(cx: Context, drawing: Rc<Drawing>, room: Point) -> Self {
        Self::custom(cx, drawing, room, None, &|_| {})
    }

    /// An automaton whose labels gain their symbols one at a time.
    pub fn growing(cx: Context, drawing: Rc<Drawing>, room: Point, model: Option<&Self>) -> Self {
        Self::custom(cx, drawing.clone(), room, model, &|graph| {
            graph.may_spread = true;
            // A label can shrink as it grows, when its symbols close up into a range.
            for (edge, arrow) in graph.edges.iter_mut().zip(&drawing.arrows) {
                for length in 1..arrow.symbols.len().min(MEASURED_LENGTHS) {
                    let so_far = label(cx, &drawing, &arrow.symbols[..length]);
                    edge.label = larger(edge.label, label_size(&so_far));
                }
            }
        })
    }

    /// The graph's edges are the drawing's arrows and then its start marker, until `adjust` changes
    /// them. With a `model`, the states stand where they do there.
    pub fn custom(
        cx: Context,
        drawing: Rc<Drawing>,
        room: Point,
        model: Option<&Self>,
        adjust: &dyn Fn(&mut Graph),
    ) -> Self {
        // The start marker takes one of the edges.
        if drawing.states.len() > Graph::MAX_NODES || drawing.arrows.len() >= Graph::MAX_EDGES {
            return Self { cx, drawing, figure: None };
        }
        let mut graph = graph(cx, &drawing, room);
        adjust(&mut graph);
        let figure = Figure::like(graph, model.and_then(|model| model.figure.clone()));
        Self { cx, drawing, figure }
    }

    pub fn is_drawn(&self) -> bool {
        self.figure.is_some()
    }

    pub fn whole(&self) -> Canvas<'_> {
        self.part(&|_| true, &|_, _, _| true)
    }

    /// Only some states, and only some `(from, symbol, to)` moves between them.
    pub fn part(
        &self,
        shows_state: &dyn Fn(usize) -> bool,
        shows_move: &dyn Fn(usize, Option<usize>, usize) -> bool,
    ) -> Canvas<'_> {
        let Some(figure) = &self.figure else { return Canvas::new(self, None) };
        let drawing = &self.drawing;

        let mut nodes = Vec::new();
        for (q, state) in drawing.states.iter().enumerate() {
            if shows_state(q) {
                nodes.push(look(q, state));
            }
        }

        let mut edges = Vec::new();
        for (edge, arrow) in drawing.arrows.iter().enumerate() {
            if !shows_state(arrow.from) || !shows_state(arrow.to) {
                continue;
            }
            let mut symbols = arrow.symbols.clone();
            symbols.retain(|&on| shows_move(arrow.from, on, arrow.to));
            if !symbols.is_empty() {
                let label = label(self.cx, drawing, &symbols);
                edges.push(EdgeLook { edge, label, ..EdgeLook::default() });
            }
        }
        if drawing.start.is_some_and(shows_state) {
            edges.push(EdgeLook { edge: self.start_marker(), ..EdgeLook::default() });
        }

        Canvas::new(self, Some(Picture::new(figure.clone(), nodes, edges)))
    }

    /// The edge that marks the start state.
    fn start_marker(&self) -> usize {
        self.drawing.arrows.len()
    }
}

pub(super) fn source_room(cx: Context) -> Point {
    cx.room(SOURCE_WIDTH, SOURCE_HEIGHT)
}

/// A drawing of `fa` whose first states stand where those of `original` do.
pub(crate) fn placed_like(fa: &Fa, original: &Drawing) -> Drawing {
    let mut drawing = Drawing::from(fa);
    for (new, old) in drawing.states.iter_mut().zip(&original.states) {
        new.position = old.position;
    }
    drawing
}

fn graph(cx: Context, drawing: &Drawing, room: Point) -> Graph {
    let mut edges = Vec::new();
    for arrow in &drawing.arrows {
        let size = label_size(&label(cx, drawing, &arrow.symbols));
        let bend = arrow.bend.map(|bend| bend as f32);
        edges.push(Edge { bend, ..Edge::new(arrow.from, arrow.to, size) });
    }
    if let Some(start) = drawing.start {
        edges.push(Edge::start(start));
    }
    let nodes = drawing.states.iter().map(node).collect();
    Graph { nodes, edges, room, captions: captions(drawing), ..Graph::default() }
}

/// A state as the layout sees it.
pub(crate) fn node(state: &DrawnState) -> Node {
    Node { pin: state.position.map(point), ..Node::new(&name(&state.name)) }
}

/// A state as it is drawn when it is not lit.
pub(crate) fn look(node: usize, state: &DrawnState) -> NodeLook {
    NodeLook {
        node,
        name: state.name.clone(),
        label: name(&state.name),
        double: state.accepting,
        ..NodeLook::default()
    }
}

/// The least size that holds both.
pub(crate) fn larger(a: Point, b: Point) -> Point {
    Point::new(a.x.max(b.x), a.y.max(b.y))
}

fn point((x, y): (i32, i32)) -> Point {
    Point::new(x as f32, y as f32)
}
