//! How a set of states moves on, in the order of cause and effect: its members light up, tokens
//! cross the arrows on a symbol, and then the ε-arrows, one wave after another.

use diagram::{Cue, Motion, Role};
use theory::closure::{Wave, closure};
use theory::{Fa, State, Symbol};

use crate::panels::machine::{Canvas, Machine};

/// The milliseconds that each turn takes, if the step has time for it.
const MEMBERS: u32 = 120;
const SYMBOL: u32 = 300;
const WAVE: u32 = 200;
const GATHERING: u32 = 300;
const BUILDING: u32 = 280;
/// More waves share this time, so that they do not crowd out the other turns.
const ALL_WAVES: u32 = 600;
/// A longer step is hurried to end by then, well before the player goes on.
const WHOLE_STEP: u32 = 1100;

/// One move of a set of states.
pub(super) struct Spread<'a> {
    fa: &'a Fa,
    from: &'a [State],
    /// `None` if it only follows ε-arrows.
    on: Option<Symbol>,
    /// Where the symbol leads, or else where it starts.
    moved: &'a [State],
    /// Those that have an arrow to follow.
    waves: Vec<Wave>,
}

/// What a step goes on to show, once the set has spread.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sequel {
    Nothing,
    /// The set gathers into a cell of a table, and then a DFA gains its arrow and its state.
    Building,
}

/// The turns of a step. One that the step does not have takes no time.
#[derive(Clone, Copy, Default)]
pub(super) struct Turns {
    pub symbol: Cue,
    pub waves: Cue,
    pub gathering: Cue,
    pub building: Cue,
}

/// The roles of the two sets.
#[derive(Clone, Copy)]
pub(super) struct Roles {
    pub left: Role,
    pub reached: Role,
}

impl Turns {
    /// From when the first token sets out until the last arrives.
    pub fn travel(self) -> Cue {
        Cue { length: self.symbol.length + self.waves.length, ..self.symbol }
    }
}

impl<'a> Spread<'a> {
    /// Along the symbol alone.
    pub fn new(fa: &'a Fa, from: &'a [State], on: Option<Symbol>, moved: &'a [State]) -> Self {
        Self { fa, from, on, moved, waves: Vec::new() }
    }

    /// And then along ε-arrows, as far as they go.
    pub fn closed(mut self) -> Self {
        let fa = self.fa;
        closure(fa, self.moved, |wave| {
            if wave.frontier.iter().any(|&q| fa.delta(q, None).next().is_some()) {
                self.waves.push(wave);
            }
        });
        self
    }

    pub fn turns(&self, sequel: Sequel) -> Turns {
        let symbol = if self.on.is_some() && !self.moved.is_empty() { SYMBOL } else { 0 };
        let waves = WAVE.saturating_mul(self.waves.len() as u32).min(ALL_WAVES);
        let (gathering, building) =
            if sequel == Sequel::Building { (GATHERING, BUILDING) } else { (0, 0) };
        let total = MEMBERS + symbol + waves + gathering + building;
        let hurried = |length: u32| length * WHOLE_STEP / total.max(WHOLE_STEP);

        let symbol = Cue { start: hurried(MEMBERS), length: hurried(symbol) };
        let waves = symbol.then(hurried(waves));
        let gathering = waves.then(hurried(gathering));
        let building = gathering.then(hurried(building));
        Turns { symbol, waves, gathering, building }
    }

    /// The automaton with the move lit. If the symbol's turn takes no time, only the waves move.
    pub fn light<'m>(&self, machine: &'m Machine, roles: Roles, turns: Turns) -> Canvas<'m> {
        let mut canvas = machine.whole().source();
        if !machine.is_drawn() {
            let gained = self.waves.iter().flat_map(|wave| &wave.reached);
            let reached: Vec<_> = self.moved.iter().chain(gained).copied().collect();
            canvas.reach_all(&reached, roles.reached, Motion::Still);
            canvas.leave_all(self.from, roles.left);
            return canvas;
        }

        for (i, wave) in self.waves.iter().enumerate() {
            canvas.cue = Some(turns.waves.part(i, self.waves.len()));
            canvas.moves(self.fa, &wave.frontier, None, roles.reached, Motion::Travel);
            canvas.reach_all(&wave.reached, roles.reached, Motion::Travel);
        }

        // This comes last, so that an arrow on both ε and the symbol shows the symbol.
        let is_moving = turns.symbol.length > 0;
        let motion = if is_moving { Motion::Travel } else { Motion::Still };
        canvas.cue = is_moving.then_some(turns.symbol);
        if self.on.is_some() {
            canvas.moves(self.fa, self.from, self.on, Role::Follow, motion);
        }
        canvas.reach_all(self.moved, roles.reached, motion);
        canvas.leave_all(self.from, roles.left);
        canvas.cue = None;
        canvas
    }
}
