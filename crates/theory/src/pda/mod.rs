//! Pushdown automata.

pub mod convert;
pub mod run;
pub mod to_grammar;

use crate::{Alphabet, Fa, State, Symbol};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Acceptance {
    #[default]
    FinalState,
    EmptyStack,
    /// In an accepting state, and with an empty stack.
    Both,
}

/// `read, pop → push`. Stack symbols are listed from the top.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PdaMove {
    pub from: State,
    pub read: Option<Symbol>,
    pub pop: Vec<Symbol>,
    pub push: Vec<Symbol>,
    pub to: State,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pda {
    /// The states and the input alphabet, as an automaton with no moves.
    control: Fa,
    stack_alphabet: Alphabet,
    initial: Vec<Symbol>,
    acceptance: Acceptance,
    moves: Vec<PdaMove>,
}

impl Pda {
    /// `control` gives the states, start, accepting states and input alphabet; its own moves are ignored.
    pub fn new(
        control: Fa,
        stack_alphabet: Alphabet,
        initial: Vec<Symbol>,
        acceptance: Acceptance,
        moves: Vec<PdaMove>,
    ) -> Self {
        Self { control, stack_alphabet, initial, acceptance, moves }
    }

    pub fn control(&self) -> &Fa {
        &self.control
    }

    /// Γ
    pub fn stack_alphabet(&self) -> &Alphabet {
        &self.stack_alphabet
    }

    /// The stack at the start, from the top.
    pub fn initial(&self) -> &[Symbol] {
        &self.initial
    }

    pub fn acceptance(&self) -> Acceptance {
        self.acceptance
    }

    pub fn moves(&self) -> &[PdaMove] {
        &self.moves
    }

    /// Whether a computation that has read its whole word may end like this.
    pub fn accepts_in(&self, state: State, stack_is_empty: bool) -> bool {
        match self.acceptance {
            Acceptance::FinalState => self.control.is_accepting(state),
            Acceptance::EmptyStack => stack_is_empty,
            Acceptance::Both => self.control.is_accepting(state) && stack_is_empty,
        }
    }
}
