//! What is to be laid out: everything that a series of pictures will ever show.

use crate::geometry::max;
use crate::{Caption, FONT_SIZE, Group, Point, Rect, em_width};

/// Half the height of every node.
pub const RADIUS: f32 = 26.0;
/// A name fits a circle if it leaves this much on each side, which clears a double outline.
const CIRCLE_PADDING: f32 = 8.0;
/// On each side of a longer name. It is more, so that a pill is clearly not a circle.
const PILL_PADDING: f32 = 15.0;

/// The periods in which an item is shown, one bit each. Items that never appear together may share
/// a place. The lowest bit is the first period, whose picture the layout favours.
pub type Periods = u64;
/// Every period.
pub const ALWAYS: Periods = Periods::MAX;
const FIRST_PERIOD: Periods = 1;

/// Whether there is a period in which two items are both shown.
pub(crate) fn shown_together(a: Periods, b: Periods) -> bool {
    a & b != 0
}

/// Nodes and edges, which are named everywhere by their indices here.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// A node that belongs at the far right.
    pub end: Option<usize>,
    /// The size in pixels of the panel that the picture is meant for.
    pub room: Point,
    /// Whether pinned nodes may all be moved apart, keeping their arrangement, to make room for
    /// labels.
    pub may_spread: bool,
    pub groups: Vec<Group>,
    pub captions: Vec<Caption>,
}

/// A circle, or a pill for a long name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Node {
    /// [`RADIUS`] for a circle, and more for a pill.
    pub half_width: f32,
    /// Where its centre must be, if the layout is not to choose.
    pub pin: Option<Point>,
    pub periods: Periods,
}

/// An arrow between two nodes, a loop, or a start marker.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    /// `None` for the short arrow that marks a start.
    pub from: Option<usize>,
    pub to: usize,
    /// The size of its largest label.
    pub label: Point,
    /// A fixed bend, as in [`Route::bend`](crate::Route::bend).
    pub bend: Option<f32>,
    /// For a start marker where the picture reads from right to left.
    pub comes_from_right: bool,
    pub periods: Periods,
}

#[derive(Clone, Copy)]
pub(crate) enum EdgeKind {
    StartMarker,
    Loop,
    /// From another node, whether bent or straight.
    Arc {
        from: usize,
    },
}

impl Graph {
    /// Past either limit a picture would be slow to make and of no use to read.
    pub const MAX_NODES: usize = 120;
    pub const MAX_EDGES: usize = 360;

    /// The target of the last start marker, of the first period if that has any, or else the first
    /// node.
    pub(crate) fn start(&self) -> usize {
        let markers = self.edges.iter().filter(|edge| edge.from.is_none());
        markers.max_by_key(|edge| edge.is_in_first_period()).map_or(0, |edge| edge.to)
    }

    pub(crate) fn has_pins(&self) -> bool {
        self.nodes.iter().any(|node| node.pin.is_some())
    }

    pub(crate) fn has_named_groups(&self) -> bool {
        self.groups.iter().any(|group| group.name.is_some())
    }

    /// Pins the first nodes at these positions.
    pub(crate) fn pin(&mut self, positions: &[Point]) {
        for (node, &at) in self.nodes.iter_mut().zip(positions) {
            node.pin = Some(at);
        }
    }

    /// Drops the fixed bends of the arrows between nodes.
    pub(crate) fn free_the_arcs(&mut self) {
        for edge in self.edges.iter_mut().filter(|edge| edge.ends().is_some()) {
            edge.bend = None;
        }
    }
}

impl Node {
    /// A node that is wide enough for `label`, free to move, and always shown.
    pub fn new(label: &str) -> Self {
        let half_text = em_width(label) * FONT_SIZE / 2.0;
        let fits_circle = half_text <= RADIUS - CIRCLE_PADDING;
        let half_width = if fits_circle { RADIUS } else { (half_text + PILL_PADDING).round() };
        Self { half_width, pin: None, periods: ALWAYS }
    }

    /// Its box, if it stands at `centre`.
    pub fn bounds(&self, centre: Point) -> Rect {
        Rect::around(centre, Point::new(self.half_width, RADIUS) * 2.0)
    }

    /// The distance from the outline to a point `offset` from the centre; negative inside.
    pub fn distance(&self, offset: Point) -> f32 {
        Point::new(max(offset.x.abs() - self.half_straight(), 0.0), offset.y).length() - RADIUS
    }

    /// Half the length of a pill's straight sides.
    pub(crate) fn half_straight(&self) -> f32 {
        self.half_width - RADIUS
    }
}

impl Edge {
    /// An edge with a label of this size, free to bend, and always shown.
    pub fn new(from: usize, to: usize, label: Point) -> Self {
        Self { from: Some(from), to, label, bend: None, comes_from_right: false, periods: ALWAYS }
    }

    /// The marker that points at a start node.
    pub fn start(to: usize) -> Self {
        Self { from: None, ..Self::new(to, to, Point::default()) }
    }

    pub(crate) fn kind(&self) -> EdgeKind {
        match self.from {
            None => EdgeKind::StartMarker,
            Some(from) if from == self.to => EdgeKind::Loop,
            Some(from) => EdgeKind::Arc { from },
        }
    }

    /// The nodes that it goes from and to, unless it is a loop or a start marker.
    pub(crate) fn ends(&self) -> Option<(usize, usize)> {
        self.from.filter(|&from| from != self.to).map(|from| (from, self.to))
    }

    pub(crate) fn is_in_first_period(&self) -> bool {
        shown_together(self.periods, FIRST_PERIOD)
    }
}
