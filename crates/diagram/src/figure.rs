//! A graph with its layout, which is made when first wanted and shared by all its pictures.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use crate::layout::closer;
use crate::tree::{self, Growth};
use crate::{Branch, Graph, Layout, Point, refit};

/// Enough for the figures of a few lessons, and few enough to search one by one.
const MAX_RECENT: usize = 12;
/// A page asks for a few fixed rooms, so this only bounds the memory.
const MAX_ROOMS: usize = 8;

thread_local! {
    /// The figures last asked for, the latest first. Changing tab or language, or typing a title,
    /// asks for the same figure again.
    static RECENT: RefCell<Vec<Rc<Figure>>> = const { RefCell::new(Vec::new()) };
}

/// Lays a graph out in the arrangement of these positions.
type Closer = fn(&Graph, &[Point]) -> Layout;

/// A graph that is laid out when first drawn, and once for all its pictures.
#[derive(Debug)]
pub struct Figure {
    graph: Graph,
    /// The figure whose positions this one takes.
    model: Option<Rc<Figure>>,
    /// Which way it grows, if it is a tree.
    growth: Option<Growth>,
    /// Set if it takes only the model's arrangement, and draws its nodes closer. Only
    /// [`Figure::closing_in`] names the function, so that it stays out of the first download.
    closer: Option<Closer>,
    layout: OnceCell<Layout>,
    /// The rooms that it was asked for, each with the figure for it unless that is this one.
    rooms: RefCell<Vec<(Point, Option<Rc<Figure>>)>>,
}

impl Figure {
    /// `None` for a graph that is too large to draw.
    pub fn new(graph: Graph) -> Option<Rc<Self>> {
        Self::like(graph, None)
    }

    /// A figure whose nodes stand where those with the same indices do in `model`. Any further
    /// nodes are placed around them. `None` for a graph that is too large to draw.
    pub fn like(graph: Graph, model: Option<Rc<Self>>) -> Option<Rc<Self>> {
        Self::shared(Self::plain(graph, model))
    }

    /// A figure of what is left of `model`, which has the same nodes: those that have a period here
    /// keep their arrangement, and stand as close as their labels allow. There must be one.
    pub fn closing_in(graph: Graph, model: Rc<Self>) -> Option<Rc<Self>> {
        Self::shared(Self { closer: Some(closer), ..Self::plain(graph, Some(model)) })
    }

    fn shared(wanted: Self) -> Option<Rc<Self>> {
        let graph = &wanted.graph;
        if graph.nodes.len() > Graph::MAX_NODES || graph.edges.len() > Graph::MAX_EDGES {
            return None;
        }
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
        Self::laid_out(tree::lay_out(branches, growth), Some(growth))
    }

    fn plain(graph: Graph, model: Option<Rc<Self>>) -> Self {
        Self {
            graph,
            model,
            closer: None,
            growth: None,
            layout: OnceCell::new(),
            rooms: RefCell::default(),
        }
    }

    fn laid_out((graph, layout): (Graph, Layout), growth: Option<Growth>) -> Rc<Self> {
        Rc::new(Self { growth, layout: layout.into(), ..Self::plain(graph, None) })
    }

    /// The same graph, laid out for a panel of this size in pixels; or this very figure, if no
    /// layout is found that gives clearly larger text there. Nodes, edges and groups keep their
    /// indices, so any picture of this figure can be drawn with that one.
    ///
    /// The first call for a room searches, and may pause at `pace`'s checkpoints.
    pub fn in_room(self: &Rc<Self>, room: Point) -> Rc<Self> {
        let known = self.rooms.borrow().iter().find(|(other, _)| *other == room).cloned();
        let figure = match known {
            Some((_, figure)) => figure,
            None => {
                let figure = self.rearranged(room);
                if pace::still_wanted() {
                    let mut rooms = self.rooms.borrow_mut();
                    rooms.insert(0, (room, figure.clone()));
                    rooms.truncate(MAX_ROOMS);
                }
                figure
            }
        };
        figure.unwrap_or_else(|| self.clone())
    }

    fn rearranged(&self, room: Point) -> Option<Rc<Self>> {
        if let Some(model) = &self.model {
            return self.following(model, room);
        }
        let rearranged = match self.growth {
            Some(growth) => tree::rearranged(&self.graph, self.layout(), growth, room),
            None => refit::rearranged(&self.graph, self.layout(), room),
        };
        Some(Self::laid_out(rearranged?, self.growth))
    }

    /// With its nodes where those of its model go in `room`, unless they stay.
    fn following(&self, old_model: &Rc<Self>, room: Point) -> Option<Rc<Self>> {
        let model = old_model.in_room(room);
        // One that closes in may be too large for the room by itself.
        let is_cramped = self.closer.is_some()
            && self.layout().scale_in(room) < model.layout().scale_in(room).min(1.0);
        let stays = Rc::ptr_eq(&model, old_model);
        if stays && !is_cramped {
            return None;
        }
        let mut graph = Graph { room, ..self.graph.clone() };
        if self.closer.is_none() {
            graph.free_the_arcs();
        }
        for node in &mut graph.nodes {
            node.pin = None;
        }
        for caption in &mut graph.captions {
            caption.follow(&old_model.layout().positions, &model.layout().positions);
        }
        let figure = Rc::new(Self { closer: self.closer, ..Self::plain(graph, Some(model)) });
        // Laid out now, so that a stop is noticed before the figure is kept.
        let is_larger = figure.layout().scale_in(room) > self.layout().scale_in(room);
        (is_larger || !stays).then_some(figure)
    }

    /// The figure that decides where its nodes stand: itself, unless it imitates another.
    pub fn original(self: &Rc<Self>) -> Rc<Self> {
        self.model.as_ref().map_or_else(|| self.clone(), Self::original)
    }

    /// Whether it shows the nodes of `other` in other places, since one of the two closes in.
    pub fn is_rearranged(&self, other: &Self) -> bool {
        (self.closer.is_some() || other.closer.is_some())
            && self.graph.nodes.len() == other.graph.nodes.len()
            && self != other
    }

    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    pub(crate) fn is_tree(&self) -> bool {
        self.growth.is_some()
    }

    /// The first call searches for the layout, and may pause at `pace`'s checkpoints.
    pub fn layout(&self) -> &Layout {
        if let Some(layout) = self.layout.get() {
            return layout;
        }
        let mut graph = self.graph.clone();
        if let Some(model) = &self.model {
            graph.pin(&model.layout().positions);
        }

        // This is outside the cell's initialiser, since the same figure can be asked for again
        // during a pause.
        let layout = match (&self.model, self.closer) {
            (Some(model), Some(closer)) => closer(&self.graph, &model.layout().positions),
            _ => Layout::new(&graph),
        };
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
