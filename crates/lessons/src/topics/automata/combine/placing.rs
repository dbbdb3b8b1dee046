//! Where a construction's states go: its operands in boxes of their own, as in Sipser's figures.

use std::ops::Range;
use std::rc::Rc;

use diagram::{ALWAYS, Edge, EdgeLook, Graph, Group, GroupName, Picture, Region, Role};
use formats::Drawing;
use theory::Fa;

use crate::panels::assembly::{Adjustment, period};

/// The first and the second operand.
const NAMES: [&str; 2] = ["A", "B"];
const ROLES: [Role; 2] = [Role::Here, Role::Follow];

/// An automaton that is given, as a part of the result.
#[derive(Clone)]
pub(super) struct Operand {
    states: Range<usize>,
    start: usize,
    /// For each of its states, where the person put it.
    pub positions: Vec<Option<(i32, i32)>>,
}

impl Operand {
    /// Its states are numbered from `first` in the result.
    pub fn new(fa: &Fa, drawing: Option<&Rc<Drawing>>, first: usize) -> Self {
        let position = |q: usize| drawing?.states.get(q)?.position;
        Self {
            states: first..first + fa.state_count(),
            start: first + fa.start().index(),
            positions: (0..fa.state_count()).map(position).collect(),
        }
    }
}

/// The colour of the operand that has state `q`.
pub(super) fn role(operands: &[Operand], q: usize) -> Role {
    let operand = operands.iter().position(|operand| operand.states.contains(&q));
    operand.map_or(Role::Plain, |i| ROLES[i])
}

/// Lays the operands out apart. The marker of B's start becomes the graph's last edge.
pub(super) fn boxed(operands: Vec<Operand>, stages: usize) -> Adjustment {
    Box::new(move |graph: &mut Graph| {
        for (operand, name) in operands.iter().zip(NAMES) {
            let nodes = operand.states.clone();
            graph.groups.push(Group { nodes, periods: ALWAYS, name: Some(GroupName::new(name)) });
        }
        if let [_, b] = &operands[..] {
            graph.edges.push(Edge { periods: period(0, stages), ..Edge::start(b.start) });
        }
    })
}

pub(super) fn draw_boxes(picture: &mut Picture, operands: &[Operand]) {
    let region = |group| Region { group, margin: Region::WIDE_MARGIN, role: ROLES[group] };
    picture.regions = (0..operands.len()).map(region).collect();
}

/// Shows A and B as two automata, each in its colour and with its own start.
pub(super) fn draw_as_given(picture: &mut Picture, operands: &[Operand]) {
    for look in &mut picture.nodes {
        look.role = role(operands, look.node);
    }
    let edge = picture.figure.graph().edges.len() - 1;
    picture.edges.push(EdgeLook { edge, ..EdgeLook::default() });
}

/// Lays a reversal out for what is given, which then reads from left to right as it did. The
/// arrows turn round in their places, and the new start comes at the far right.
pub(super) fn facing_backwards(stages: usize) -> Adjustment {
    Box::new(move |graph: &mut Graph| {
        let new_start = graph.nodes.len() - 1;
        graph.end = Some(new_start);
        for edge in &mut graph.edges {
            let shown = (0..stages).filter(|&stage| edge.periods & period(stage, stages) != 0);
            edge.periods = shown.map(|stage| period(stages - 1 - stage, stages)).sum();
            edge.comes_from_right = edge.from.is_none() && edge.to == new_start;
        }
    })
}
