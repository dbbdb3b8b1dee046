//! A generalised NFA: at most one arrow for each ordered pair of states, labelled with a regex.

use super::Method;
use crate::identity::Identity;
use crate::regex::Simplifier;
use crate::regex::wire_arrows;
use crate::{Fa, Law, Limit, Regex, Resource, State};

/// One path `from → via → to`, replaced by `old ∪ into · around* · out`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bypass {
    /// Where the path begins.
    pub from: State,
    /// The state that is being removed.
    pub via: State,
    /// Where the path ends, which may be where it began.
    pub to: State,
    /// The label from `from` to `to` before this step.
    pub old: Regex,
    /// The label from `from` to `via`.
    pub into: Regex,
    /// The label of the loop on `via`.
    pub around: Regex,
    /// The label from `via` to `to`.
    pub out: Regex,
    /// The new label, simplified by `laws`.
    pub label: Regex,
    /// The laws that shortened the label, each once.
    pub laws: Vec<Law>,
}

impl Bypass {
    /// The exact forms of its laws.
    #[doc(hidden)]
    pub fn identities(&self) -> Vec<Identity> {
        let mut simplifier = Simplifier::new();
        if !self.laws.is_empty() {
            let repeated = simplifier.star(&self.around);
            let path = simplifier.concat(&[self.into.clone(), repeated, self.out.clone()]);
            simplifier.union(&self.old, &path);
        }
        simplifier.identities()
    }

    /// The new label with only the laws of ∅ and ε applied.
    pub fn unsimplified(&self) -> Regex {
        Regex::union(&[
            self.old.clone(),
            Regex::concat(&[self.into.clone(), self.around.star(), self.out.clone()]),
        ])
    }
}

/// The labelled arrows of a generalised NFA. Missing arrows stand for ∅.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Gnfa {
    /// Sorted by their ends.
    arrows: Vec<((State, State), Regex)>,
}

impl Gnfa {
    /// The automaton's arrows, with parallel moves merged by union.
    pub fn new(fa: &Fa) -> Self {
        let mut moves = fa.moves().to_vec();
        crate::sort_by_key(&mut moves, |m| u64::from(m.from.0) << 32 | u64::from(m.to.0));
        let arrows = moves.chunk_by(|a, b| (a.from, a.to) == (b.from, b.to)).map(|parallel| {
            let labels: Vec<_> =
                parallel.iter().map(|m| m.on.map_or_else(Regex::epsilon, Regex::symbol)).collect();
            ((parallel[0].from, parallel[0].to), Regex::union(&labels))
        });
        Self { arrows: arrows.collect() }
    }

    /// An equivalent ε-NFA. `states` gives the alphabet and the states that the arrows join, which
    /// keep their places; its own moves are not read.
    ///
    /// # Errors
    ///
    /// A refusal if the labels together are longer than one regex may be.
    pub fn expand(&self, states: &Fa) -> Result<Fa, Limit> {
        Resource::RegexLength.check(self.size())?;
        // Stars take states and moves too, though they add nothing to a label's size.
        let mut waiting: Vec<_> = self.arrows.iter().map(|(_, label)| label).collect();
        let mut moves = 0;
        while let Some(regex) = waiting.pop() {
            moves += 2;
            Resource::TableCells.check(moves)?;
            waiting.extend(regex.parts());
        }
        Ok(wire_arrows(states, &self.arrows))
    }

    /// Each arrow's source and target with its label, sorted by those ends.
    pub fn arrows(&self) -> &[((State, State), Regex)] {
        &self.arrows
    }

    /// The label from one state to another, which is ∅ if there is no arrow.
    pub fn label(&self, from: State, to: State) -> Regex {
        match self.place(from, to) {
            Ok(i) => {
                let (_, label) = &self.arrows[i];
                label.clone()
            }
            Err(_) => Regex::empty(),
        }
    }

    /// Gives the arrow this label, and adds it if it is missing.
    pub fn set(&mut self, from: State, to: State, label: Regex) {
        match self.place(from, to) {
            Ok(i) => self.arrows[i] = ((from, to), label),
            Err(i) => self.arrows.insert(i, ((from, to), label)),
        }
    }

    /// Drops every arrow that touches `state`.
    pub fn detach(&mut self, state: State) {
        self.arrows.retain(|&((from, to), _)| from != state && to != state);
    }

    pub(crate) fn predecessors(&self, state: State) -> Vec<State> {
        self.arrows
            .iter()
            .filter(|&&((from, to), _)| to == state && from != state)
            .map(|&((from, _), _)| from)
            .collect()
    }

    /// The other states that `state` has an arrow to, in order.
    pub fn successors(&self, state: State) -> Vec<State> {
        self.arrows
            .iter()
            .filter(|&&((from, to), _)| from == state && to != state)
            .map(|&((_, to), _)| to)
            .collect()
    }

    /// Bypasses every path through `via`, then detaches it.
    pub(super) fn remove(
        &mut self,
        via: State,
        method: Method,
        listen: &mut dyn FnMut(Bypass) -> Result<(), Limit>,
    ) -> Result<(), Limit> {
        let around = self.label(via, via);
        let successors = self.successors(via);
        for from in self.predecessors(via) {
            for &to in &successors {
                let old = self.label(from, to);
                let into = self.label(from, via);
                let out = self.label(via, to);

                let mut writer = method.writer();
                let repeated = writer.star(&around);
                let path = writer.concat(&[into.clone(), repeated, out.clone()]);
                let label = writer.union(&old, &path).checked()?;

                self.set(from, to, label.clone());
                listen(Bypass {
                    from,
                    via,
                    to,
                    old,
                    into,
                    around: around.clone(),
                    out,
                    label,
                    laws: writer.laws(),
                })?;
            }
        }
        self.detach(via);
        Ok(())
    }

    /// The symbols in all its labels.
    pub(super) fn size(&self) -> usize {
        self.arrows.iter().map(|(_, label)| label.size()).fold(0, usize::saturating_add)
    }

    fn place(&self, from: State, to: State) -> Result<usize, usize> {
        self.arrows.binary_search_by_key(&(from, to), |&(ends, _)| ends)
    }
}
