//! The shapes that draw a picture, with their coordinates. The page, SVG and TikZ all read these.

use crate::text::LINE_HEIGHT;
use crate::{
    EdgeLook, FONT_SIZE, MarkShape, Motion, NodeLook, Picture, Point, Rect, Role, Route, em_width,
    label_size, number, tree,
};

/// From a node's centre down to its baseline, so that small letters look centred.
const CENTRE_TO_BASELINE: f32 = 0.27 * FONT_SIZE;
/// From the top of a label's box down to its first baseline, which leaves room for descenders.
const TOP_TO_BASELINE: f32 = 15.5;

/// A node, ready to draw.
#[derive(Clone, Debug, PartialEq)]
pub struct StateShape {
    pub look: NodeLook,
    /// The box of its circle or pill.
    pub bounds: Rect,
    pub text: TextLine,
    pub marks: Vec<MarkShape>,
    /// Part of a tree: an outline only when lit.
    pub bare: bool,
    /// How far it slides to merge.
    pub slide: Option<Point>,
}

/// An edge, ready to draw.
#[derive(Clone, Debug, PartialEq)]
pub struct ArrowShape {
    pub look: EdgeLook,
    /// The names of its ends; a start marker has no `from`.
    pub from: Option<String>,
    pub to: String,
    pub route: Route,
    pub label: Vec<TextLine>,
    /// Part of a tree: no arrowhead.
    pub bare: bool,
}

/// Text centred on `at.x`, with its baseline at `at.y`.
#[derive(Clone, Debug, PartialEq)]
pub struct TextLine {
    pub text: String,
    pub at: Point,
}

impl Picture {
    /// A shape for each of `nodes`, in order.
    pub fn states(&self) -> Vec<StateShape> {
        self.nodes.iter().map(|look| self.state(look)).collect()
    }

    /// A shape for each of `edges`, in order.
    pub fn arrows(&self) -> Vec<ArrowShape> {
        let mut names = vec![""; self.figure.graph().nodes.len()];
        for look in &self.nodes {
            names[look.node] = &look.name;
        }
        self.edges.iter().map(|look| self.arrow(look, &names)).collect()
    }

    /// What a view of the whole picture shows.
    pub fn bounds(&self) -> Rect {
        self.figure.layout().bounds
    }

    /// The part that is lit, for a view that cannot show everything. A tree's removed nodes are
    /// left out.
    pub fn focus(&self) -> Option<Rect> {
        let figure = &self.figure;
        self.nodes
            .iter()
            .filter(|look| look.role.is_lit() && !(figure.is_tree() && look.role == Role::Removed))
            .map(|look| {
                figure.graph().nodes[look.node].bounds(figure.layout().positions[look.node])
            })
            .reduce(Rect::union)
    }

    fn state(&self, look: &NodeLook) -> StateShape {
        let positions = &self.figure.layout().positions;
        let centre = positions[look.node];
        let node = &self.figure.graph().nodes[look.node];
        let bare = self.figure.is_tree();
        StateShape {
            look: look.clone(),
            bounds: if bare {
                tree::node_bounds(centre, node.half_width)
            } else {
                node.bounds(centre)
            },
            text: TextLine {
                text: look.label.clone(),
                at: centre + Point::new(0.0, CENTRE_TO_BASELINE),
            },
            marks: self.marks(look),
            bare,
            slide: match look.motion {
                Motion::Merge(onto) => Some(positions[onto] - centre),
                _ => None,
            },
        }
    }

    fn arrow(&self, look: &EdgeLook, node_names: &[&str]) -> ArrowShape {
        let edge = &self.figure.graph().edges[look.edge];
        let route = self.figure.layout().routes[look.edge];
        ArrowShape {
            look: look.clone(),
            from: edge.from.map(|from| node_names[from].to_owned()),
            to: node_names[edge.to].to_owned(),
            route,
            label: label_lines(route, &look.label),
            bare: self.figure.is_tree(),
        }
    }
}

impl ArrowShape {
    /// SVG path data for the line.
    pub fn line(&self) -> String {
        let curve = if self.bare { self.route.curve() } else { self.route.line() };
        let [start, first_control, second_control, end] = curve.map(path_point);
        format!("M{start}C{first_control} {second_control} {end}")
    }

    /// SVG path data for the arrowhead, which is empty if there is none.
    pub fn head(&self) -> String {
        if self.bare {
            return String::new();
        }
        format!("M{}Z", self.route.head().map(path_point).join("L"))
    }
}

impl TextLine {
    /// In the picture's units.
    pub fn width(&self) -> f32 {
        em_width(&self.text) * FONT_SIZE
    }
}

pub(crate) fn label_lines(route: Route, label: &str) -> Vec<TextLine> {
    let bounds = route.label(label_size(label));
    let mut lines = Vec::new();
    for (i, text) in label.lines().enumerate() {
        let baseline = bounds.min.y + TOP_TO_BASELINE + LINE_HEIGHT * i as f32;
        lines.push(TextLine { text: text.into(), at: Point::new(bounds.centre().x, baseline) });
    }
    lines
}

fn path_point(point: Point) -> String {
    format!("{} {}", number(point.x, 1), number(point.y, 1))
}
