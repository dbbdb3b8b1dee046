//! One moment of a figure: which items show, with what text and in what role.

use std::rc::Rc;

use crate::tree::Growth;
use crate::{Branch, Cue, Figure, Ingredient, Marks, Region, TextLine};

/// What an item means in this step. The same role has the same colour in pictures, tables and
/// sentences.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    /// Where we are, or the arrow in.
    Here,
    /// What we follow, or the arrow out.
    Follow,
    /// What this step adds.
    New,
    /// What is removed or rejected.
    Removed,
    /// What does not matter now.
    Muted,
}

/// How an item is animated when its picture appears.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Motion {
    #[default]
    Still,
    /// It was not there before.
    Enter,
    /// A token travels along the arrow; a node lights up when the tokens arrive.
    Travel,
    /// The label changes.
    Relabel,
    /// It fades, and takes no room.
    Leave,
    /// A node slides onto this other node, and is gone.
    Merge(usize),
}

/// How one node shows in a picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct NodeLook {
    /// Its index in the figure's graph.
    pub node: usize,
    /// Identifies it in the DOM.
    pub name: String,
    pub label: String,
    /// Whether it has a second outline, as an accepting state does.
    pub double: bool,
    pub dashed: bool,
    pub marks: Marks,
    pub role: Role,
    pub motion: Motion,
    /// When it moves, if it has to wait for its turn.
    pub cue: Option<Cue>,
}

/// How one edge shows in a picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct EdgeLook {
    /// Its index in the figure's graph.
    pub edge: usize,
    /// It may have several lines, and should fit the size that the edge was laid out for.
    pub label: String,
    /// The lines of the label that share the arrow's role, if not all do.
    pub lit_lines: Vec<usize>,
    /// When it moves, if it has to wait for its turn.
    pub cue: Option<Cue>,
    /// Whether the label's lines are one text that did not fit, and not a list.
    pub is_wrapped: bool,
    /// The labels that this step puts together into this one, in its order.
    pub made_from: Vec<Ingredient>,
    pub role: Role,
    pub motion: Motion,
}

/// One moment of a figure. Only the nodes and edges that are listed here are drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    pub figure: Rc<Figure>,
    pub nodes: Vec<NodeLook>,
    pub edges: Vec<EdgeLook>,
    pub regions: Vec<Region>,
}

impl Motion {
    /// Whether the item is no longer there once the motion is over.
    pub fn is_gone(self) -> bool {
        matches!(self, Self::Leave | Self::Merge(_))
    }
}

impl Role {
    /// Its name in the stylesheets.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Here => "here",
            Self::Follow => "follow",
            Self::New => "new",
            Self::Removed => "removed",
            Self::Muted => "muted",
        }
    }

    /// Whether it has a colour that draws the eye.
    pub fn is_lit(self) -> bool {
        !matches!(self, Self::Plain | Self::Muted)
    }
}

impl Picture {
    /// A picture without regions.
    pub fn new(figure: Rc<Figure>, nodes: Vec<NodeLook>, edges: Vec<EdgeLook>) -> Self {
        Self { figure, nodes, edges, regions: Vec::new() }
    }

    /// The lines of the figure's captions.
    pub fn captions(&self) -> impl Iterator<Item = &TextLine> {
        self.figure.graph().captions.iter().flat_map(|caption| &caption.lines)
    }

    /// A whole tree, growing downwards or `sideways`. Node i is branch i, and the edge to it is
    /// edge i - 1.
    pub fn tree(branches: &[Branch], sideways: bool) -> Self {
        let node = |(node, branch): (usize, &Branch)| NodeLook {
            node,
            name: node.to_string(),
            label: branch.label.clone(),
            ..NodeLook::default()
        };
        let edge = |(edge, branch): (usize, &Branch)| EdgeLook {
            edge,
            label: branch.edge.clone(),
            ..EdgeLook::default()
        };
        Self::new(
            Figure::tree(branches, if sideways { Growth::Sideways } else { Growth::Downwards }),
            branches.iter().enumerate().map(node).collect(),
            branches.iter().skip(1).enumerate().map(edge).collect(),
        )
    }
}
