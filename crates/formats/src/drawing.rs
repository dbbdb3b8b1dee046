//! An automaton as a person draws it: possibly unfinished, with parallel moves on one arrow, and with positions.

use theory::{Alphabet, Fa, FaBuilder};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Drawing {
    pub alphabet: Vec<String>,
    /// Whether the person wrote Σ out, so that it keeps symbols that no arrow uses.
    pub lists_alphabet: bool,
    pub states: Vec<DrawnState>,
    pub start: Option<usize>,
    /// One for each ordered pair of states, sorted by that pair.
    pub arrows: Vec<Arrow>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DrawnState {
    pub name: String,
    pub accepting: bool,
    /// Where a person put it.
    pub position: Option<(i32, i32)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    /// Places in the alphabet, sorted; `None` is ε.
    pub symbols: Vec<Option<usize>>,
    /// How far a person pulled its middle to the left; for a loop, its direction in degrees.
    pub bend: Option<i32>,
}

/// What keeps a drawing from being an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lack {
    States,
    Start,
}

impl Drawing {
    pub fn find(&self, name: &str) -> Option<usize> {
        self.states.iter().position(|state| state.name == name)
    }

    pub fn arrow(&self, from: usize, to: usize) -> Option<usize> {
        self.arrows.binary_search_by_key(&(from, to), |arrow| (arrow.from, arrow.to)).ok()
    }

    /// δ(from, on), in order.
    pub fn targets(&self, from: usize, on: Option<usize>) -> impl Iterator<Item = usize> {
        let arrows = &self.arrows[self.arrows.partition_point(|arrow| arrow.from < from)..];
        let reading = move |arrow: &&Arrow| arrow.symbols.binary_search(&on).is_ok();
        arrows.iter().take_while(move |arrow| arrow.from == from).filter(reading).map(|arrow| arrow.to)
    }

    /// Whether there is no ε-move and no choice, though moves may be missing.
    pub fn is_deterministic(&self) -> bool {
        let mut last_read_by = vec![None; self.alphabet.len()];
        self.arrows.iter().all(|arrow| {
            arrow.symbols.iter().all(|on| on.is_some_and(|a| last_read_by[a].replace(arrow.from) != Some(arrow.from)))
        })
    }

    /// Replaces the arrows with these `(from, to, symbol)` moves.
    pub fn set_moves(&mut self, mut moves: Vec<(usize, usize, Option<usize>)>) {
        theory::sort_by_key(&mut moves, |m| m.2.map_or(0, |a| a as u64 + 1));
        theory::sort_by_key(&mut moves, |m| (m.0 as u64) << 32 | m.1 as u64);
        moves.dedup();
        let parallel = moves.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1));
        self.arrows = parallel
            .map(|run| Arrow { from: run[0].0, to: run[0].1, symbols: run.iter().map(|m| m.2).collect(), bend: None })
            .collect();
    }

    pub(crate) fn finish(&self) -> Result<Fa, Lack> {
        let start = self.start.ok_or(if self.states.is_empty() { Lack::States } else { Lack::Start })?;
        let alphabet = Alphabet::new(self.alphabet.iter().cloned());
        let symbols: Vec<_> = alphabet.symbols().collect();
        let mut fa = FaBuilder::new(alphabet);
        let states: Vec<_> = self.states.iter().map(|state| fa.state(state.name.clone(), state.accepting)).collect();
        for arrow in &self.arrows {
            for symbol in &arrow.symbols {
                fa.add(states[arrow.from], symbol.map(|a| symbols[a]), states[arrow.to]);
            }
        }
        Ok(fa.build(states[start]))
    }
}

impl From<&Fa> for Drawing {
    fn from(fa: &Fa) -> Self {
        let state = |q| DrawnState { name: fa.name(q).into(), accepting: fa.is_accepting(q), position: None };
        let mut drawing = Self {
            alphabet: fa.alphabet().names().map(String::from).collect(),
            states: fa.states().map(state).collect(),
            start: Some(fa.start().index()),
            ..Self::default()
        };
        drawing.set_moves(fa.moves().iter().map(|m| (m.from.index(), m.to.index(), m.on.map(|a| a.index()))).collect());
        drawing
    }
}
