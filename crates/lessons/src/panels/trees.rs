//! A tree that is laid out once and shown in part.

use diagram::{Branch, Motion, Picture, Role};
use wording::say;

use crate::model::{Body, Context, GraphView, Panel};

/// A larger tree would be slow to show and of no use to read.
pub(crate) const MOST_NODES: usize = 1_500;

pub(crate) struct Tree {
    /// `None` if it is too large to draw.
    whole: Option<Picture>,
}

/// The way from the root to the leaves.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Growth {
    Downwards,
    Sideways,
}

/// How a node is shown.
#[derive(Clone, Copy)]
pub(crate) struct Look {
    pub role: Role,
    pub motion: Motion,
}

impl Look {
    pub fn still(role: Role) -> Self {
        Self { role, motion: Motion::Still }
    }

    pub fn entering(role: Role) -> Self {
        Self { role, motion: Motion::Enter }
    }
}

impl Tree {
    pub fn new(branches: &[Branch], growth: Growth) -> Self {
        let sideways = growth == Growth::Sideways;
        Self { whole: (branches.len() <= MOST_NODES).then(|| Picture::tree(branches, sideways)) }
    }

    /// `look` gives the role and motion of each node that is shown. The line to a node shares
    /// them, but is lit only if it moves or its parent is lit too.
    pub fn view(&self, look: &dyn Fn(usize) -> Option<Look>) -> Option<GraphView> {
        let mut picture = self.whole.clone()?;
        picture.nodes.retain_mut(|node| {
            let Some(Look { role, motion }) = look(node.node) else { return false };
            node.role = role;
            node.motion = motion;
            true
        });

        let edges = &picture.figure.graph().edges;
        let has_lit_parent = |edge: usize| {
            edges[edge].from.and_then(look).is_some_and(|parent| parent.role.is_lit())
        };
        picture.edges.retain_mut(|line| {
            // Every node but the root has one line that leads to it.
            let child = line.edge + 1;
            let Some(Look { role, motion }) = look(child) else { return false };
            let stays_unlit =
                role.is_lit() && motion == Motion::Still && !has_lit_parent(line.edge);
            line.role = if stays_unlit { Role::Plain } else { role };
            line.motion = motion;
            true
        });
        Some(GraphView::of(picture))
    }

    pub fn panel(
        &self,
        cx: Context,
        key: &'static str,
        title: &str,
        look: &dyn Fn(usize) -> Option<Look>,
    ) -> Panel {
        let body = match self.view(look) {
            Some(view) => Body::Graph(view),
            None => Body::Lines(vec![say!(cx, "The tree is too large to draw.")]),
        };
        Panel::new(key, title, body)
    }
}
