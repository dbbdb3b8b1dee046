//! The configurations of a PDA's tree: the branch that is followed, and then as many others as
//! there is room for, breadth first.

use theory::pda::run::Configuration;

use super::Run;
use super::ending::Cause;
use crate::panels::trees::MOST_NODES;

/// More configurations off the followed branch would make the tree too wide to read.
const MOST_OTHERS: usize = 50;

pub(super) struct Node {
    pub configuration: Configuration,
    pub parent: Option<usize>,
    pub depth: usize,
    /// Why it is a leaf, unless it is where the followed branch accepts.
    pub end: Option<Cause>,
}

pub(super) struct Search {
    pub nodes: Vec<Node>,
    /// So many of the first nodes are the branch that is followed.
    pub followed: usize,
    /// Whether a node is left out for lack of room.
    pub is_cut_short: bool,
}

impl Search {
    pub fn of(run: &Run) -> Self {
        let mut nodes = Vec::new();
        for (depth, at) in run.path.iter().take(MOST_NODES - MOST_OTHERS).enumerate() {
            let parent = depth.checked_sub(1);
            nodes.push(Node { configuration: at.clone(), parent, depth, end: None });
        }
        let mut search = Self { followed: nodes.len(), nodes, is_cut_short: false };

        let mut queue = vec![0];
        let mut visited = 0;
        while let Some(&node) = queue.get(visited) {
            visited += 1;
            if node + 1 < search.followed {
                queue.push(node + 1);
            }
            let first_child = search.nodes.len();
            search.nodes[node].end = search.expand(run, node);
            queue.extend(first_child..search.nodes.len());
        }
        search
    }

    /// Adds a node's children off the followed branch, or says why it ends there.
    fn expand(&mut self, run: &Run, node: usize) -> Option<Cause> {
        let Node { configuration: here, depth, .. } = &self.nodes[node];
        let depth = *depth;
        let is_followed = node < self.followed;
        let on_path = if is_followed { run.path.get(node + 1) } else { None };
        if on_path.is_none() && here.accepts(&run.pda, &run.word) {
            return (!is_followed).then_some(Cause::Accepts);
        }

        let mut children: Vec<_> =
            run.pda.moves().iter().filter_map(|m| here.after(m, &run.word)).collect();
        if children.is_empty() {
            return Some(Cause::Dead);
        }
        if !is_followed && self.nodes[..node].iter().any(|other| other.configuration == *here) {
            return Some(Cause::Repeat);
        }
        // Once the word is accepted, what the other branches would go on to do does not matter.
        if run.ends_accepting() && depth == run.moves.len() {
            return Some(Cause::Cut);
        }

        children.retain(|child| Some(child) != on_path);
        let is_path_cut = on_path.is_some() && node + 1 == self.followed;
        if is_path_cut || self.nodes.len() + children.len() > self.followed + MOST_OTHERS {
            self.is_cut_short = true;
            return (node + 1 >= self.followed).then_some(Cause::Cut);
        }
        for configuration in children {
            self.nodes.push(Node {
                configuration,
                parent: Some(node),
                depth: depth + 1,
                end: None,
            });
        }
        None
    }
}
