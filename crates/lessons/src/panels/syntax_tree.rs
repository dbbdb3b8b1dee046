//! A regex as a tree, whose nodes are numbered in preorder.

use diagram::{Branch, Picture, Role};
use theory::{Alphabet, Regex, Term};
use wording::tr;

use super::trees::{MOST_NODES, Tree};
use crate::model::{Context, Panel};
use crate::panels::trees::{Growth, Look};

/// A leaf's label is cut short after about this many symbols.
const LONGEST_LEAF: usize = 40;

pub(crate) struct SyntaxTree {
    /// The whole tree, with nothing lit.
    pub picture: Picture,
    tree: Tree,
    nodes: Vec<Node>,
}

struct Node {
    children: Vec<usize>,
    /// The first node after this one that is not below it.
    subtree_end: usize,
}

impl SyntaxTree {
    /// `None` if it is too large to draw.
    pub fn new(cx: Context, alphabet: &Alphabet, regex: &Regex) -> Option<Self> {
        let mut branches = Vec::new();
        let mut nodes: Vec<Node> = Vec::new();
        let mut pending: Vec<(&Regex, Option<usize>)> = vec![(regex, None)];
        while let Some((regex, parent)) = pending.pop() {
            let v = nodes.len();
            if v == MOST_NODES {
                return None;
            }
            if let Some(parent) = parent {
                nodes[parent].children.push(v);
            }
            nodes.push(Node { children: Vec::new(), subtree_end: v + 1 });
            let label = label(cx, alphabet, regex);
            branches.push(Branch { parent, label, edge: String::new() });
            pending.extend(regex.parts().iter().rev().map(|part| (part, Some(v))));
        }

        for v in (0..nodes.len()).rev() {
            if let Some(&last_child) = nodes[v].children.last() {
                nodes[v].subtree_end = nodes[last_child].subtree_end;
            }
        }

        let tree = Tree::new(&branches, Growth::Downwards);
        let picture = tree.view(&|_| Some(Look::still(Role::Plain)))?.picture;
        Some(Self { picture, tree, nodes })
    }

    pub fn children(&self, node: usize) -> &[usize] {
        &self.nodes[node].children
    }

    /// With these nodes lit, each with all below it; a later one wins.
    pub fn panel(&self, cx: Context, lit: &[(usize, Role)]) -> Panel {
        let look = |v: usize| {
            let above = lit.iter().rfind(|&&(top, _)| top <= v && v < self.nodes[top].subtree_end);
            Some(Look::still(above.map_or(Role::Plain, |&(_, role)| role)))
        };
        self.tree.panel(cx, "tree", tr!(cx, "Syntax tree"), &look)
    }
}

fn label(cx: Context, alphabet: &Alphabet, regex: &Regex) -> String {
    match regex.term() {
        Term::Union(_) => cx.union().trim().into(),
        Term::Concat(_) => "∘".into(),
        Term::Star(_) => "∗".into(),
        _ => cx.regex(alphabet, regex, LONGEST_LEAF),
    }
}
