//! Each subtree comes as near to its elder siblings as their outlines allow, so a deep branch
//! spreads under a shallow one. A parent is centred between its first and last child.
//!
//! Invariant: the nodes of each level are apart and in order, so no two lines cross.
//!
//! Cost: O(nd) for n nodes on d levels, without recursion.

use super::Member;
use crate::geometry::max;

/// From where to where a subtree reaches on one level.
#[derive(Clone, Copy)]
struct Span {
    start: f32,
    end: f32,
}

pub(super) fn centres(members: &[Member]) -> Vec<f32> {
    let mut children = vec![Vec::new(); members.len()];
    for (node, member) in members.iter().enumerate() {
        if let Some(parent) = member.parent {
            children[parent].push(node);
        }
    }

    // Outlines are measured from their roots, and centres at first from their parents.
    let mut outlines: Vec<Vec<Span>> = vec![Vec::new(); members.len()];
    let mut centres = vec![0.0; members.len()];
    for (node, member) in members.iter().enumerate().rev() {
        let mut below = Vec::new();
        for &child in &children[node] {
            centres[child] = append(&mut below, &std::mem::take(&mut outlines[child]));
        }
        let middle = children[node].last().map_or(0.0, |&last| centres[last] / 2.0);
        for &child in &children[node] {
            centres[child] -= middle;
        }
        outlines[node].push(Span { start: -member.breadth / 2.0, end: member.breadth / 2.0 });
        outlines[node].extend(below.iter().map(|span| span.moved(-middle)));
    }

    for (node, member) in members.iter().enumerate() {
        centres[node] += member.parent.map_or(0.0, |parent| centres[parent]);
    }
    centres
}

/// Adds the outline of the `next` subtree to that of its elder siblings, and gives its place.
fn append(elders: &mut Vec<Span>, next: &[Span]) -> f32 {
    let place = elders.iter().zip(next).map(|(elder, span)| elder.end - span.start).fold(0.0, max);
    for (level, span) in next.iter().enumerate() {
        match elders.get_mut(level) {
            Some(elder) => elder.end = span.end + place,
            None => elders.push(span.moved(place)),
        }
    }
    place
}

impl Span {
    fn moved(self, by: f32) -> Self {
        Self { start: self.start + by, end: self.end + by }
    }
}
