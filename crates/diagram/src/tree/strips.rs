//! Every subtree has a strip of its own, as broad as its root or as its children's strips together.
//! A parent is centred between its first and last child.
//!
//! Invariant: a node stays within its strip, so nodes never overlap and the leaves stay in order.
//!
//! Cost: a few passes over the nodes, without recursion.

use super::Member;
use crate::geometry::max;

/// A node, and the strip that its subtree takes.
#[derive(Clone, Copy, Default)]
struct Subtree {
    own_breadth: f32,
    /// What its children's strips take together.
    children_breadth: f32,
    strip_start: f32,
    /// Where the strip of the next child to be given one starts.
    next_child_start: f32,
    first_child_centre: f32,
    last_child_centre: Option<f32>,
    centre: f32,
}

impl Subtree {
    fn strip_breadth(&self) -> f32 {
        max(self.children_breadth, self.own_breadth)
    }
}

pub(super) fn centres(members: &[Member]) -> Vec<f32> {
    let mut subtrees = measure(members);
    assign_strips(members, &mut subtrees);
    centre_parents(members, &mut subtrees);
    subtrees.iter().map(|subtree| subtree.centre).collect()
}

/// The breadth of each subtree, from the leaves up.
fn measure(members: &[Member]) -> Vec<Subtree> {
    let mut subtrees = vec![Subtree::default(); members.len()];
    for (node, member) in members.iter().enumerate().rev() {
        subtrees[node].own_breadth = member.breadth;
        if let Some(parent) = member.parent {
            subtrees[parent].children_breadth += subtrees[node].strip_breadth();
        }
    }
    subtrees
}

/// From the root down, children get their strips side by side in the middle of their parent's.
fn assign_strips(members: &[Member], subtrees: &mut [Subtree]) {
    for (node, member) in members.iter().enumerate() {
        let breadth = subtrees[node].strip_breadth();
        if let Some(parent) = member.parent {
            subtrees[node].strip_start = subtrees[parent].next_child_start;
            subtrees[parent].next_child_start += breadth;
        }
        let subtree = &mut subtrees[node];
        subtree.next_child_start = subtree.strip_start + (breadth - subtree.children_breadth) / 2.0;
    }
}

/// From the leaves up, each node goes as near the middle of its children as its strip allows.
fn centre_parents(members: &[Member], subtrees: &mut [Subtree]) {
    for (node, member) in members.iter().enumerate().rev() {
        let subtree = subtrees[node];
        let least = subtree.strip_start + subtree.own_breadth / 2.0;
        let most = subtree.strip_start + subtree.strip_breadth() - subtree.own_breadth / 2.0;
        let centre = match subtree.last_child_centre {
            Some(last) => max((subtree.first_child_centre + last) / 2.0, least).min(most),
            None => least,
        };
        subtrees[node].centre = centre;

        // Children are met from the last to the first.
        if let Some(parent) = member.parent {
            subtrees[parent].last_child_centre.get_or_insert(centre);
            subtrees[parent].first_child_centre = centre;
        }
    }
}
