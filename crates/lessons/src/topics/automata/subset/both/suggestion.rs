//! The word that is run in both when the person has given none.

use theory::Symbol;

use super::Construction;

/// A longer run is tedious to step through.
const LONGEST: usize = 8;
/// So many of the shortest words are tried, so that a large alphabet costs no more.
const MOST_TRIED: usize = 2_000;
/// A run through more states is no more convincing, only longer.
const ENOUGH_STATES: usize = 5;
/// A shorter word shows too little of a run.
const ENOUGH_SYMBOLS: usize = 4;

#[derive(Clone)]
struct Walk {
    word: Vec<Symbol>,
    /// The rows of the subset table: where it ends, and all that it has been in.
    end: usize,
    visited: Vec<usize>,
}

impl Walk {
    fn interest(&self) -> (usize, usize) {
        (self.visited.len().min(ENOUGH_STATES), self.word.len().min(ENOUGH_SYMBOLS))
    }

    fn then(&self, a: Symbol, end: usize) -> Self {
        let mut longer = Self { end, ..self.clone() };
        longer.word.push(a);
        if !longer.visited.contains(&end) {
            longer.visited.push(end);
        }
        longer
    }
}

/// A short accepted word that visits several states of the DFA, if there is one.
pub(super) fn word(construction: &Construction) -> Option<Vec<Symbol>> {
    let Construction { nfa, table, .. } = construction;
    let start = table.start();
    let mut walks = vec![Walk { word: Vec::new(), end: start, visited: vec![start] }];
    let mut best: Option<Walk> = None;
    for i in 0..MOST_TRIED {
        let Some(walk) = walks.get(i).cloned() else { break };
        for a in nfa.alphabet().symbols().take(MOST_TRIED - walks.len()) {
            let end = table.target(walk.end, a);
            if !table.subset(end).is_empty() && walk.word.len() < LONGEST {
                walks.push(walk.then(a, end));
            }
        }
        let is_better = best.as_ref().is_none_or(|best| walk.interest() > best.interest());
        if is_better && construction.accepts(walk.end) {
            best = Some(walk);
        }
    }
    best.map(|walk| walk.word)
}
