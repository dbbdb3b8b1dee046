//! How much work the search may do.
//!
//! Work is counted in pairs of things compared, and never timed, so that the same graph gives the
//! same picture everywhere. A budget is checked between routings, so the last may overrun it.

use crate::Graph;
use crate::place::arrangements::Annealing;
use crate::route::Effort;

/// With more edges than this, even one thorough routing would take too long.
const MAX_EDGES_ROUTED_THOROUGHLY: usize = 130;
/// For each pair of edges, enough for a brief search to route about ten untidy pictures.
const BRIEF_WORK_PER_PAIR: usize = 900;
/// A third of what a small graph's first layout may take.
const MAX_BRIEF_ROUTING: usize = 300_000;
/// Charged for a routing once the work is stopped. It is more than any budget, so the search ends.
pub(super) const WORK_WHEN_STOPPED: usize = 1 << 24;

#[derive(Clone, Copy)]
pub(crate) struct Budget {
    pub annealing: Annealing,
    /// For all the routings together. The limits below are all on this one running total.
    routing: usize,
}

impl Budget {
    /// Small graphs are the common case, and get the most runs. Middling ones get less work, to
    /// stay quick. Large ones get more, as each move and each routing takes so much of it.
    pub fn new(nodes: usize) -> Self {
        match nodes {
            ..=12 => Self { annealing: Annealing { runs: 10, work: 3_000_000 }, routing: 900_000 },
            13..=20 => Self { annealing: Annealing { runs: 5, work: 1_200_000 }, routing: 330_000 },
            21..=60 => {
                Self { annealing: Annealing { runs: 2, work: 10_000_000 }, routing: 1_600_000 }
            }
            _ => Self { annealing: Annealing { runs: 1, work: 16_000_000 }, routing: 1_600_000 },
        }
    }

    /// For one of several layouts that are made while a person waits for the same picture.
    pub fn brief(graph: &Graph) -> Self {
        let annealing = match graph.nodes.len() {
            ..=20 => Annealing { runs: 4, work: 600_000 },
            _ => Annealing { runs: 2, work: 2_000_000 },
        };
        let edges = graph.edges.len();
        let routing = BRIEF_WORK_PER_PAIR * edges * edges;
        Self { annealing, routing: routing.min(MAX_BRIEF_ROUTING) }
    }

    /// Comparing arrangements may use the first two fifths.
    pub fn for_comparing(self) -> usize {
        self.routing * 2 / 5
    }

    /// Stretching the best of them may use the next two.
    pub fn for_stretching(self) -> usize {
        self.routing * 4 / 5
    }

    /// Moving single nodes gets the rest.
    pub fn for_polishing(self) -> usize {
        self.routing
    }

    /// A picture that is wrong, and not just untidy, is worth twice the wait.
    pub fn for_defects(self) -> usize {
        2 * self.routing
    }
}

/// The effort for a routing that may be shown. It is the same for pinned and free nodes, so that
/// pinning a picture as it stands changes nothing in it.
pub(super) fn final_effort(graph: &Graph) -> Effort {
    if graph.edges.len() <= MAX_EDGES_ROUTED_THOROUGHLY { Effort::Thorough } else { Effort::Quick }
}
