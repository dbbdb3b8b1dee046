//! The tree of a PDA's configurations, and the table that says why its branches end.

use std::rc::Rc;

use diagram::{Branch, Picture, Role};
use wording::tr;

use super::Run;
use super::ending::{Ending, Leaf};
use super::search::{Node, Search};
use crate::model::names::symbol;
use crate::model::{Body, Cell, Context, Focus, Panel, Row, Table};
use crate::panels::trees::{Growth, Look, Tree};

pub(super) struct Branches {
    cx: Context,
    tree: Tree,
    /// For each node, the step that first shows it.
    steps: Vec<usize>,
    /// So many of the first nodes are the branch that is followed.
    followed: usize,
    /// In the order in which the steps show them.
    endings: Vec<Ending>,
    widest: Rc<Vec<String>>,
    is_cut_short: bool,
}

impl Branches {
    /// Each move shows one more level, and the verdict shows what is left.
    pub fn of(run: &Run) -> Self {
        let Search { nodes, followed, is_cut_short } = Search::of(run);
        let verdict = run.path.len();
        let steps: Vec<_> = nodes.iter().map(|node| node.depth.min(verdict)).collect();

        let mut leaves_by_step = vec![Vec::new(); verdict + 1];
        for (node, Node { end, .. }) in nodes.iter().enumerate() {
            let is_last_of_path = node < followed && node + 1 == run.path.len();
            let step = if is_last_of_path { verdict } else { steps[node] };
            leaves_by_step[step].extend(end.map(|cause| Leaf { node, step, cause }));
        }
        let mut endings = Vec::new();
        for (i, leaf) in leaves_by_step.concat().into_iter().enumerate() {
            endings.push(Ending::new(run, i + 1, leaf, &nodes[leaf.node].configuration));
        }

        let tree = lay_out(run, &nodes, &endings);
        let widest = table(run.cx, &endings).measure();
        Self { cx: run.cx, tree, steps, followed, endings, widest, is_cut_short }
    }

    /// Those that this step is the first to show.
    pub fn endings_at(&self, step: usize) -> &[Ending] {
        let earlier = self.endings.partition_point(|ending| ending.step < step);
        &self.endings_so_far(step)[earlier..]
    }

    fn endings_so_far(&self, step: usize) -> &[Ending] {
        &self.endings[..self.endings.partition_point(|ending| ending.step <= step)]
    }

    /// The tree so far, where the followed branch has come to the node `here` and is in `role`.
    pub fn tree_panel(&self, step: usize, here: usize, role: Role) -> Panel {
        let cx = self.cx;
        let title = if self.is_cut_short {
            tr!(cx, "Branches: state and stack · only the first are drawn")
        } else {
            tr!(cx, "Branches: state, stack, and what each move reads")
        };
        let endings = self.endings_so_far(step);
        let mut panel = self.tree.panel(cx, "tree", title, &|node| {
            if self.steps[node] > step {
                return None;
            }
            let role = match endings.iter().find(|ending| ending.node == node) {
                Some(ending) => ending.role,
                None if node >= self.followed => Role::Muted,
                None if node == here => role,
                None => Role::Plain,
            };
            Some(if self.steps[node] == step { Look::entering(role) } else { Look::still(role) })
        });
        if let Body::Graph(view) = &mut panel.body {
            self.hide_later_marks(&mut view.picture, step);
            // The line of the move just made has its arrow's colour. Line i leads to node i + 1.
            for line in &mut view.picture.edges {
                if line.edge + 1 == step && line.role == Role::Here {
                    line.role = Role::Follow;
                }
            }
        }
        panel
    }

    /// The followed branch is drawn a step before the verdict says that it ends.
    fn hide_later_marks(&self, picture: &mut Picture, step: usize) {
        for ending in self.endings_at(step + 1) {
            if let Some(look) = picture.nodes.iter_mut().find(|look| look.node == ending.node) {
                look.label = look.label.trim_end_matches(&ending.mark).trim_end().into();
            }
        }
    }

    /// `None` at every step, if no branch ever ends.
    pub fn endings_panel(&self, step: usize) -> Option<Panel> {
        if self.endings.is_empty() {
            return None;
        }
        let shown = self.endings_so_far(step);
        let first_new = shown.iter().position(|ending| ending.step == step);
        let focus = first_new.map(|row| Focus { row, column: 0 });
        let table = Table { focus, widest: self.widest.clone(), ..table(self.cx, shown) };
        Some(Panel::new("endings", tr!(self.cx, "Branches that end"), Body::Table(table)))
    }
}

fn table(cx: Context, endings: &[Ending]) -> Table {
    let row = |Ending { mark, role, reason, .. }: &Ending| {
        Row::of([Cell::new(mark, *role), Cell::plain(reason.plain())])
    };
    Table::of(&["", tr!(cx, "why")], endings.iter().map(row).collect())
}

fn lay_out(run: &Run, nodes: &[Node], endings: &[Ending]) -> Tree {
    let alphabet = run.pda.control().alphabet();
    let mut branches = Vec::new();
    for Node { configuration: at, parent, .. } in nodes {
        // Without what was read, two branches with the same state and stack would look alike.
        let read_before = parent.map_or(at.read, |parent| nodes[parent].configuration.read);
        let read = &run.word[read_before..at.read];
        branches.push(Branch {
            parent: *parent,
            label: format!("{} {}", run.state_name(at), run.stack_text(at)),
            edge: read.iter().map(|&a| symbol(alphabet.name(a))).collect(),
        });
    }
    for ending in endings {
        branches[ending.node].label += &format!(" {}", ending.mark);
    }
    Tree::new(&branches, Growth::Downwards)
}
