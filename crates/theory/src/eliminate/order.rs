//! Which state to remove next. The order never changes the language, but can change the length
//! tenfold.

use super::{Gnfa, Method};
use crate::limit::checkpoint;
use crate::{Limit, State};

/// Up to this many states are ordered by search; until that few are left, by least growth.
const SEARCHED_STATES: usize = 8;

/// Searching among longer labels than this would be slow, and nobody reads the result.
const SEARCHED_SIZE: usize = 400;

/// More arrows than this make each of a search's thousands of removals too slow.
const SEARCHED_ARROWS: usize = 60;

/// The arrows at one state, and the symbols in their labels.
#[derive(Clone, Copy, Default)]
struct Tally {
    ins: i64,
    outs: i64,
    in_size: i64,
    out_size: i64,
    loop_size: i64,
}

impl Tally {
    /// How many symbols removing the state adds: Delgado and Morais's weight.
    fn growth(self) -> i64 {
        (self.outs - 1) * self.in_size
            + (self.ins - 1) * self.out_size
            + (self.ins * self.outs - 1) * self.loop_size
    }
}

/// The state whose removal adds the fewest symbols.
pub(super) fn least_growth(gnfa: &Gnfa, states: &[State]) -> Option<State> {
    let mut tallies = vec![Tally::default(); states.iter().max()?.index() + 1];
    for ((from, to), label) in gnfa.arrows() {
        let size = label.size() as i64;
        if let Some(source) = tallies.get_mut(from.index()) {
            if from == to {
                source.loop_size = size;
                continue;
            }
            source.outs += 1;
            source.out_size += size;
        }
        if let Some(target) = tallies.get_mut(to.index()) {
            target.ins += 1;
            target.in_size += size;
        }
    }
    states.iter().copied().min_by_key(|q| tallies[q.index()].growth())
}

/// The order that leaves the least text, or `None` where a search would be too slow.
///
/// Orders that have removed the same set of states compete, and only the smallest few go on. Up to
/// five states all go on, so every order is tried; eight states take 2,000 removals where all
/// orders would take 110,000.
pub(super) fn search(
    gnfa: &Gnfa,
    states: &[State],
    method: Method,
) -> Result<Option<Vec<State>>, Limit> {
    if states.len() > SEARCHED_STATES
        || gnfa.size() > SEARCHED_SIZE
        || gnfa.arrows().len() > SEARCHED_ARROWS
    {
        return Ok(None);
    }

    // The best attempts, smallest first, for each set of removed states as a bit mask.
    let mut best: Vec<Vec<Attempt>> = vec![Vec::new(); 1 << states.len()];
    let all_removed = best.len() - 1;
    best[0].push(Attempt::new(gnfa));
    for removed in 0..all_removed {
        checkpoint()?;
        for attempt in std::mem::take(&mut best[removed]) {
            for (bit, &state) in states.iter().enumerate() {
                if removed & (1 << bit) != 0 {
                    continue;
                }
                let Some(next) = attempt.without(state, method) else { continue };
                let rivals = &mut best[removed | (1 << bit)];
                if !rivals.iter().any(|rival| rival.gnfa == next.gnfa) {
                    rivals.insert(rivals.partition_point(|rival| rival.size <= next.size), next);
                    rivals.truncate(rivals_kept(states.len()));
                }
            }
        }
    }

    let finished = greedy(gnfa, states, method).into_iter().chain(best.swap_remove(all_removed));
    Ok(finished.min_by_key(|attempt| attempt.size).map(|attempt| attempt.order))
}

/// How many orders go on from each set of removed states. Four states have 24 orders, so with five
/// nothing is lost; more states get fewer, which keeps the cost about the same.
fn rivals_kept(states: usize) -> usize {
    match states {
        ..=5 => 24,
        6 => 8,
        7 => 4,
        _ => 2,
    }
}

/// The order of least growth, which the search must not do worse than.
fn greedy(gnfa: &Gnfa, states: &[State], method: Method) -> Option<Attempt> {
    let mut attempt = Attempt::new(gnfa);
    let mut left = states.to_vec();
    while let Some(state) = least_growth(&attempt.gnfa, &left) {
        left.retain(|&q| q != state);
        attempt = attempt.without(state, method)?;
    }
    Some(attempt)
}

/// What is left after some removals.
#[derive(Clone)]
struct Attempt {
    gnfa: Gnfa,
    size: usize,
    order: Vec<State>,
}

impl Attempt {
    fn new(gnfa: &Gnfa) -> Self {
        Self { gnfa: gnfa.clone(), size: 0, order: Vec::new() }
    }

    /// `None` if a label grows past the limits of a regex. Those are sizes, so this is never a
    /// stop.
    fn without(&self, state: State, method: Method) -> Option<Self> {
        let mut gnfa = self.gnfa.clone();
        gnfa.remove(state, method, &mut |_| Ok(())).ok()?;
        Some(Self { size: gnfa.size(), gnfa, order: [&self.order[..], &[state]].concat() })
    }
}
