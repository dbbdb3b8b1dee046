//! The picture of an automaton under construction.

use diagram::{Edge, EdgeLook, Graph, Motion, Periods, Role};
use formats::Drawing;

use super::{Assembly, MOST_LIT, Snapshot, Stage};
use crate::panels::machine::Canvas;
use crate::panels::tables::{DrawnMove, LitRow};

/// Several moves share an arrow, so more of them are lit than of states.
const MOST_LIT_MOVES: usize = 2 * MOST_LIT;
/// There is one bit for each period, so the earliest stages share the last.
const LAST_PERIOD: usize = Periods::BITS as usize - 1;

/// Gives the graph a marker for each start, and tells it when each edge is shown, so that edges
/// which are never shown together may share a place.
pub(super) fn schedule_edges(
    graph: &mut Graph,
    drawing: &Drawing,
    stages: &[Stage],
    starts: &[usize],
) {
    graph.edges.pop();
    graph.edges.extend(starts.iter().map(|&q| Edge::start(q)));
    for edge in &mut graph.edges {
        edge.periods = 0;
    }

    let mut moves_on_arrow = vec![0; drawing.arrows.len()];
    for (step, stage) in stages.iter().enumerate() {
        let mut count = |moves: &[DrawnMove], change: i32| {
            for &DrawnMove { from, to, .. } in moves {
                if let Some(arrow) = drawing.arrow(from, to) {
                    moves_on_arrow[arrow] += change;
                }
            }
        };
        count(&stage.removed, -1);
        count(&stage.added, 1);

        let period = period(step, stages.len());
        for (edge, &moves) in graph.edges.iter_mut().zip(&moves_on_arrow) {
            if moves > 0 {
                edge.periods |= period;
            }
        }
        if let Some(marker) = start_marker(drawing, starts, stage.start) {
            graph.edges[marker].periods |= period;
        }
    }
}

/// The period of one of so many stages. The last gets the first period, which the layout cares most
/// about.
pub(crate) fn period(stage: usize, stages: usize) -> Periods {
    1 << (stages - 1 - stage).min(LAST_PERIOD)
}

/// The edge that marks `q` as the start. The markers come after the arrows.
fn start_marker(drawing: &Drawing, starts: &[usize], q: usize) -> Option<usize> {
    let i = starts.iter().rposition(|&start| start == q)?;
    Some(drawing.arrows.len() + i)
}

impl Assembly {
    /// The automaton as it stands, with what this step touched lit.
    pub fn canvas(&self, step: usize) -> Canvas<'_> {
        let now = self.snapshot(step);
        let Some(stage) = self.lit_stage(step) else { return self.unlit_canvas(&now, &[]) };

        // An arrow that loses its last move is shown once more, as it leaves.
        let mut leaving = stage.removed.clone();
        leaving.retain(|&removed| !now.moves.iter().any(|&kept| share_an_arrow(kept, removed)));

        let mut canvas = self.unlit_canvas(&now, &leaving);
        self.light_added_moves(&mut canvas, stage, &now);
        for &DrawnMove { from, to, .. } in &leaving {
            canvas.arrow(from, to, Role::Removed, Motion::Leave);
        }
        light_states(&mut canvas, stage);
        canvas
    }

    fn unlit_canvas(&self, now: &Snapshot, leaving: &[DrawnMove]) -> Canvas<'_> {
        let mut canvas = self.machine.part(&|q| now.is_shown[q], &|from, on, to| {
            let drawn = DrawnMove { from, on, to };
            now.moves.contains(&drawn) || leaving.contains(&drawn)
        });

        // The drawing has the accepting states and the start of the finished result.
        if let Some(view) = &mut canvas.view {
            let drawing = &self.machine.drawing;
            for look in &mut view.picture.nodes {
                look.double = now.is_accepting[look.node];
            }
            view.picture.edges.retain(|look| look.edge < drawing.arrows.len());
            if let Some(edge) = start_marker(drawing, &self.starts, now.start) {
                view.picture.edges.push(EdgeLook { edge, ..EdgeLook::default() });
            }
        }
        canvas
    }

    fn light_added_moves(&self, canvas: &mut Canvas, stage: &Stage, now: &Snapshot) {
        for &added in stage.added.iter().take(MOST_LIT_MOVES) {
            let DrawnMove { from, on, to } = added;
            let was_drawn = now
                .moves
                .iter()
                .any(|other| share_an_arrow(*other, added) && !stage.added.contains(other));
            let motion = if was_drawn { Motion::Relabel } else { Motion::Enter };
            canvas.arrow(from, to, Role::New, motion);
            if was_drawn && self.is_pda() {
                canvas.only_line(from, to, &self.label(on));
            }
        }
    }
}

fn light_states(canvas: &mut Canvas, stage: &Stage) {
    // The first is lit last, so that a table that stands in for the picture keeps it in view.
    for LitRow { state, role } in stage.lit_states().into_iter().rev() {
        canvas.state(state, role, if role == Role::New { Motion::Enter } else { Motion::Still });
    }
}

fn share_an_arrow(a: DrawnMove, b: DrawnMove) -> bool {
    a.from == b.from && a.to == b.to
}
