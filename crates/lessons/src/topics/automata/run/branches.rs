//! An NFA's computation tree on one word.

use diagram::{Branch, Role};
use theory::{Fa, State, Symbol};
use wording::tr;

use super::{Moment, Run};
use crate::model::names::{name, symbol};
use crate::model::{Context, Panel};
use crate::panels::trees::{Growth, Look, MOST_NODES, Tree};

/// Past this many nodes, branches that meet in one state go on as one.
const MOST_SEPARATE_NODES: usize = 90;

pub(super) struct Branches {
    tree: Tree,
    nodes: Vec<Node>,
    meeting: Meeting,
}

/// What becomes of branches that are in the same state after the same symbols.
#[derive(Clone, Copy, PartialEq)]
enum Meeting {
    StaySeparate,
    Merge,
}

/// A node comes after its parent.
#[derive(Clone, Copy)]
struct Node {
    state: State,
    /// How many symbols are read.
    read: usize,
    by_epsilon: bool,
    parent: Option<usize>,
    fate: Fate,
}

#[derive(Clone, Copy, PartialEq)]
enum Fate {
    /// It is the end of a branch that fails.
    DeadEnd,
    /// It has children, but every branch through it fails.
    FailsLater,
    /// It lies on a branch that accepts.
    Accepts,
}

impl Branches {
    pub fn new(run: &Run) -> Self {
        let mut meeting = Meeting::StaySeparate;
        let mut nodes = grow(run, meeting, MOST_SEPARATE_NODES);
        if nodes.len() > MOST_SEPARATE_NODES {
            meeting = Meeting::Merge;
            nodes = grow(run, meeting, MOST_NODES);
        }
        decide_fates(run, &mut nodes);

        let branch = |node: &Node| {
            let edge = if node.by_epsilon || node.read == 0 {
                run.cx.epsilon().into()
            } else {
                symbol(run.fa.alphabet().name(run.word[node.read - 1]))
            };
            Branch { parent: node.parent, label: name(run.fa.name(node.state)), edge }
        };
        let branches: Vec<_> = nodes.iter().map(branch).collect();
        Self { tree: Tree::new(&branches, Growth::Sideways), nodes, meeting }
    }

    pub fn panel(&self, cx: Context, moment: Moment) -> Panel {
        let title = match self.meeting {
            Meeting::StaySeparate => tr!(cx, "Computation tree"),
            Meeting::Merge => tr!(cx, "Computation tree · branches that meet go on as one"),
        };
        self.tree.panel(cx, "tree", title, &|i| self.nodes[i].look(moment))
    }
}

impl Node {
    /// `None` if the run has not come to it yet.
    fn look(&self, moment: Moment) -> Option<Look> {
        let is_past = self.read < moment.read;
        let is_current = self.read == moment.read && (moment.is_closed() || !self.by_epsilon);
        if !is_past && !is_current {
            return None;
        }
        let is_verdict = moment.is_verdict();
        Some(match self.fate {
            Fate::Accepts if is_verdict => Look::still(Role::New),
            Fate::DeadEnd if is_verdict || is_past => Look::still(Role::Removed),
            _ if is_current && !is_verdict => Look::entering(Role::Here),
            _ => Look::still(Role::Plain),
        })
    }
}

/// From the leaves up.
fn decide_fates(run: &Run, nodes: &mut [Node]) {
    for i in (0..nodes.len()).rev() {
        let node = &mut nodes[i];
        if node.read == run.word.len() && run.fa.is_accepting(node.state) {
            node.fate = Fate::Accepts;
        }
        let Node { parent: Some(parent), fate, .. } = *node else { continue };
        if fate == Fate::Accepts {
            nodes[parent].fate = Fate::Accepts;
        } else if nodes[parent].fate == Fate::DeadEnd {
            nodes[parent].fate = Fate::FailsLater;
        }
    }
}

/// Level by level, one for each symbol, until there are more than `most_nodes`.
fn grow(run: &Run, meeting: Meeting, most_nodes: usize) -> Vec<Node> {
    let state = run.fa.start();
    let root = Node { state, read: 0, by_epsilon: false, parent: None, fate: Fate::DeadEnd };
    let mut tree = GrowingTree { fa: &run.fa, meeting, most_nodes, nodes: vec![root], level: 0 };
    tree.follow_epsilon_moves();
    for &a in &run.word {
        tree.read(a);
        tree.follow_epsilon_moves();
    }
    tree.nodes
}

struct GrowingTree<'a> {
    fa: &'a Fa,
    meeting: Meeting,
    most_nodes: usize,
    nodes: Vec<Node>,
    /// Where the nodes of the latest level begin.
    level: usize,
}

impl GrowingTree<'_> {
    fn has_room(&self) -> bool {
        self.nodes.len() <= self.most_nodes
    }

    fn level_has(&self, state: State) -> bool {
        self.nodes[self.level..].iter().any(|node| node.state == state)
    }

    /// Whether an ε-move from this node to `state` would go round a cycle.
    fn closes_cycle(&self, mut node: Node, state: State) -> bool {
        while node.state != state {
            match node.parent {
                Some(parent) if node.by_epsilon => node = self.nodes[parent],
                _ => return false,
            }
        }
        true
    }

    fn follow_epsilon_moves(&mut self) {
        let mut i = self.level;
        while i < self.nodes.len() && self.has_room() {
            let node = self.nodes[i];
            for state in self.fa.delta(node.state, None).take(self.most_nodes) {
                let is_repeat = match self.meeting {
                    Meeting::Merge => self.level_has(state),
                    Meeting::StaySeparate => self.closes_cycle(node, state),
                };
                if !is_repeat {
                    self.nodes.push(Node { state, by_epsilon: true, parent: Some(i), ..node });
                }
            }
            i += 1;
        }
    }

    fn read(&mut self, a: Symbol) {
        let parents = self.level..self.nodes.len();
        self.level = parents.end;
        for i in parents {
            let node = self.nodes[i];
            for state in self.fa.delta(node.state, Some(a)) {
                if self.has_room() && !(self.meeting == Meeting::Merge && self.level_has(state)) {
                    let read = node.read + 1;
                    let parent = Some(i);
                    self.nodes.push(Node { state, read, by_epsilon: false, parent, ..node });
                }
            }
        }
    }
}
