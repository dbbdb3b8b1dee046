//! A graph with its layout, which is made when first wanted and shared by all its pictures.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use crate::tree::{self, Growth};
use crate::{Branch, Graph, Layout, Point};

/// Enough for the figures of a few lessons, and few enough to search one by one.
const MAX_RECENT: usize = 12;

thread_local! {
    /// The figures last asked for, the latest first. Changing tab or language, or typing a title,
    /// asks for the same figure again.
    static RECENT: RefCell<Vec<Rc<Figure>>> = const { RefCell::new(Vec::new()) };
}

/// A graph that is laid out when first drawn, and once for all its pictures.
#[derive(Debug)]
pub struct Figure {
    graph: Graph,
    /// The figure whose positions this one takes.
    model: Option<Rc<Figure>>,
    is_tree: bool,
    layout: OnceCell<Layout>,
}

impl Figure {
    /// `None` for a graph that is too large to draw.
    pub fn new(graph: Graph) -> Option<Rc<Self>> {
        Self::like(graph, None)
    }

    /// A figure whose nodes stand where those with the same indices do in `model`. Any further
    /// nodes are placed around them. `None` for a graph that is too large to draw.
    pub fn like(graph: Graph, model: Option<Rc<Self>>) -> Option<Rc<Self>> {
        if graph.nodes.len() > Graph::MAX_NODES || graph.edges.len() > Graph::MAX_EDGES {
            return None;
        }
        let wanted = Self { graph, model, is_tree: false, layout: OnceCell::new() };
        RECENT.with_borrow_mut(|recent| {
            let figure = match recent.iter().position(|figure| **figure == wanted) {
                Some(i) => recent.remove(i),
                None => Rc::new(wanted),
            };
            recent.insert(0, figure.clone());
            recent.truncate(MAX_RECENT);
            Some(figure)
        })
    }

    /// A tree is quick to lay out, so that is done at once, whatever its size.
    pub(crate) fn tree(branches: &[Branch], growth: Growth) -> Rc<Self> {
        let (graph, layout) = tree::lay_out(branches, growth);
        Rc::new(Self { graph, model: None, is_tree: true, layout: layout.into() })
    }

    /// The same graph, laid out for a panel of this size in pixels. Its nodes and edges keep their
    /// indices, so any picture of this figure can be drawn with that one.
    pub fn in_room(self: &Rc<Self>, room: Point) -> Rc<Self> {
        if self.is_tree {
            return self.clone();
        }
        let model = self.model.as_ref().map(|model| model.in_room(room));
        Self::like(Graph { room, ..self.graph.clone() }, model).unwrap_or_else(|| self.clone())
    }

    /// The figure that decides where its nodes stand: itself, unless it imitates another.
    pub fn original(self: &Rc<Self>) -> Rc<Self> {
        self.model.as_ref().map_or_else(|| self.clone(), Self::original)
    }

    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    pub(crate) fn is_tree(&self) -> bool {
        self.is_tree
    }

    /// The first call searches for the layout, and may pause at `pace`'s checkpoints.
    pub fn layout(&self) -> &Layout {
        if let Some(layout) = self.layout.get() {
            return layout;
        }
        let mut graph = self.graph.clone();
        if let Some(model) = &self.model {
            for (node, &at) in graph.nodes.iter_mut().zip(&model.layout().positions) {
                node.pin = Some(at);
            }
        }

        // This is outside the cell's initialiser, since the same figure can be asked for again
        // during a pause.
        let layout = Layout::new(&graph);
        if !pace::still_wanted() {
            // Its search was cut short, so the next to ask starts afresh.
            RECENT.with_borrow_mut(|recent| recent.retain(|figure| !std::ptr::eq(&**figure, self)));
        }
        self.layout.get_or_init(|| layout)
    }
}

impl PartialEq for Figure {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.graph == other.graph && self.model == other.model)
    }
}
