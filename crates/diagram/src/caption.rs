//! Text that belongs to no node or edge, such as a person's note on their drawing.

use crate::{Graph, Layout, Point, Rect, TextLine};

/// The height of a line with a margin around it.
const LINE_ROOM: f32 = 44.0;
/// That margin above and below, which other things may enter.
const LINE_MARGIN: f32 = 10.0;

/// Lines that stay together.
#[derive(Clone, Debug, PartialEq)]
pub struct Caption {
    pub lines: Vec<TextLine>,
}

impl Caption {
    /// `None` if it has no lines.
    pub(crate) fn bounds(&self) -> Option<Rect> {
        let room = |line: &TextLine| Rect::around(line.at, Point::new(line.width(), LINE_ROOM));
        self.lines.iter().map(room).reduce(Rect::union)
    }

    /// When the nodes go `from` some places `to` others, it goes with the nearest.
    pub(crate) fn follow(&mut self, from: &[Point], to: &[Point]) {
        let Some(bounds) = self.bounds() else { return };
        let distance = |&node: &usize| bounds.distance(Rect::at(from[node])) as u32;
        let Some(nearest) = (0..from.len()).min_by_key(distance) else { return };
        for line in &mut self.lines {
            line.at = line.at + to[nearest] - from[nearest];
        }
    }
}

/// How many nodes, labels and other captions the captions lie on.
pub(crate) fn collisions(graph: &Graph, layout: &Layout) -> usize {
    let mut taken = Vec::new();
    for (node, &at) in graph.nodes.iter().zip(&layout.positions) {
        taken.push(node.bounds(at));
    }
    for (edge, route) in graph.edges.iter().zip(&layout.routes) {
        taken.push(route.label(edge.label));
    }

    let mut count = 0;
    for mut ink in graph.captions.iter().filter_map(Caption::bounds) {
        ink.min.y += LINE_MARGIN;
        ink.max.y -= LINE_MARGIN;
        count += taken.iter().filter(|other| other.meets(ink)).count();
        taken.push(ink);
    }
    count
}
