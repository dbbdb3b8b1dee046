//! What each step of a run says and asks.

use diagram::Role;
use theory::run::{Found, shortest_accepted};
use theory::{State, Symbol};
use wording::{say, tr};

use super::{Moment, MomentKind, Reached, Run};
use crate::model::names::{lit_state, lit_symbol};
use crate::model::rich::{digits, formula, math};
use crate::model::{Explanation, Question, Rich, Span};
use crate::topics::automata::reach::{self, Moves};

/// Each takes a search of the automaton, so only so many last states are tried for a continuation.
const MOST_SEARCHES: usize = 20;

impl Run {
    pub(super) fn explain(&self, moment: Moment) -> Explanation {
        let reached = &self.reached[moment.read];
        if moment.is_verdict() {
            Explanation { sentence: self.conclusion(), formula: self.delta_hat(moment) }
        } else if moment.is_closed() && reached.gains_by_epsilon() {
            self.explain_epsilon_moves(moment.read)
        } else if moment.read == 0 {
            self.explain_start()
        } else {
            self.explain_symbol(moment)
        }
    }

    pub(super) fn question(&self, Moment { read, kind }: Moment) -> Option<Question> {
        let Self { cx, ref fa, .. } = *self;
        let reached = &self.reached[read];
        match kind {
            MomentKind::Verdict => None,
            MomentKind::AfterEpsilon if reached.gains_by_epsilon() => {
                let closure = cx.closure(self.lit_states(&reached.moved, Role::Here));
                let prompt = say!(cx, "What is {closure}?", closure);
                Some(reach::question(cx, prompt, fa, &reached.moved, Moves::Epsilon))
            }
            MomentKind::BeforeEpsilon | MomentKind::AfterEpsilon => {
                let before = read.checked_sub(1)?;
                let from = &self.reached[before].closed;
                let a = self.word[before];
                let prompt = say!(
                    cx,
                    "Where does reading {symbol} lead from {states}?",
                    symbol = lit_symbol(fa, a, Role::Follow),
                    states = self.lit_states(from, Role::Here)
                );
                Some(reach::question(cx, prompt, fa, from, Moves::Symbol(a)))
            }
        }
    }

    /// The word "accepted" or "rejected", in its colour.
    pub(super) fn verdict(&self) -> Rich {
        let (role, text) = if self.is_accepted {
            (Role::New, tr!(self.cx, "the word is …" => "accepted"))
        } else {
            (Role::Removed, tr!(self.cx, "the word is …" => "rejected"))
        };
        Rich(vec![Span { text: text.into(), math: false, role }])
    }

    pub(super) fn delta_hat(&self, moment: Moment) -> Rich {
        let read = moment.read;
        formula!(
            "δ̂({start}, {prefix}) = {states}",
            start = lit_state(&self.fa, self.fa.start(), Role::Plain),
            prefix = self.word_text(&self.word[..read]),
            states = self.lit_states(&self.reached[read].closed, self.role(moment))
        )
    }

    fn configuration(&self, read: usize) -> Rich {
        formula!(
            "({states}, {rest})",
            states = self.lit_states(&self.reached[read].closed, Role::Plain),
            rest = self.word_text(&self.word[read..])
        )
    }

    fn word_text(&self, word: &[Symbol]) -> Rich {
        math(self.cx.word(self.fa.alphabet(), word))
    }

    fn explain_start(&self) -> Explanation {
        let start = self.fa.start();
        let state = lit_state(&self.fa, start, Role::Here);
        let sentence = if self.word.is_empty() {
            say!(
                self.cx,
                "The run begins in the start state {start}. The word is empty, so there is \
                 nothing to read.",
                start = state
            )
        } else {
            say!(
                self.cx,
                "The run begins in the start state {start}, with the whole word still to read.",
                start = state
            )
        };
        let formula = formula!(
            "({states}, {word})",
            states = self.lit_states(&[start], Role::Here),
            word = self.word_text(&self.word)
        );
        Explanation { sentence, formula }
    }

    fn explain_epsilon_moves(&self, read: usize) -> Explanation {
        let cx = self.cx;
        let Reached { moved, closed } = &self.reached[read];
        let gained: Vec<_> = closed.iter().copied().filter(|q| !moved.contains(q)).collect();
        let set = self.lit_states(closed, Role::Here);
        let states = cx.state_list(&self.fa, &gained, Role::Here);
        let sentence = if read == 0 {
            say!(
                cx,
                "With nothing read, {epsilon}-arrows also lead to {states}, so the automaton can \
                 be anywhere in {set}.",
                states,
                set
            )
        } else if read == self.word.len() {
            say!(
                cx,
                "After the last symbol, {epsilon}-arrows also lead to {states}, so the automaton \
                 can end anywhere in {set}.",
                states,
                set
            )
        } else {
            say!(
                cx,
                "Before the next symbol, {epsilon}-arrows also lead to {states}, so the automaton \
                 can be anywhere in {set}.",
                states,
                set
            )
        };
        let sides = vec![cx.closure(self.lit_states(moved, Role::Plain)), set];
        Explanation { sentence, formula: Rich::equation(sides) }
    }

    fn explain_symbol(&self, moment: Moment) -> Explanation {
        let Self { cx, ref fa, .. } = *self;
        let before = moment.read - 1;
        let a = self.word[before];
        let from = &self.reached[before].closed;
        let moved = &self.reached[moment.read].moved;
        let symbol = lit_symbol(fa, a, Role::Follow);
        let left = self.role_of_left(moment);
        let states = self.lit_states(from, left);
        let targets = self.lit_states(moved, Role::Here);

        let mut sentence = if moved.is_empty() {
            say!(cx, "No arrow on {symbol} leaves {states}, so the run is stuck.", symbol, states)
        } else if self.is_deterministic {
            say!(
                cx,
                "In {state}, reading {symbol} leads to {target}.",
                state = states,
                symbol,
                target = targets
            )
        } else if moved.len() == 1 {
            say!(
                cx,
                "From {states}, reading {symbol} leads only to {target}.",
                states,
                symbol,
                target = targets
            )
        } else {
            say!(
                cx,
                "From {states}, the arrows on {symbol} lead to {targets}: we follow all of them \
                 at once.",
                states,
                symbol,
                targets
            )
        };
        if !moved.is_empty()
            && let Some(note) = self.dead_ends(from, a)
        {
            sentence.add_sentence(note);
        }

        let formula = if moment.is_closed() && !moved.is_empty() {
            formula!(
                "{before} ⊢ {after},   {delta_hat}",
                before = self.configuration(before),
                after = self.configuration(moment.read),
                delta_hat = self.delta_hat(moment)
            )
        } else {
            formula!(
                "δ({from}, {symbol}) = {moved}",
                from = self.lit_states(from, left),
                symbol,
                moved = self.lit_states(moved, self.role(moment))
            )
        };
        Explanation { sentence, formula }
    }

    /// What to say of those of the states that cannot read the symbol, if there are any.
    fn dead_ends(&self, from: &[State], a: Symbol) -> Option<Rich> {
        let Self { cx, ref fa, .. } = *self;
        let stuck: Vec<_> =
            from.iter().copied().filter(|&q| fa.delta(q, Some(a)).next().is_none()).collect();
        let symbol = lit_symbol(fa, a, Role::Follow);
        let states = cx.state_list(fa, &stuck, Role::Plain);
        match stuck.len() {
            0 => None,
            1 => Some(say!(
                cx,
                "No arrow on {symbol} leaves {states}: that is a dead end.",
                symbol,
                states
            )),
            _ => Some(say!(
                cx,
                "{states} have no arrow on {symbol}: they are dead ends.",
                states,
                symbol
            )),
        }
    }

    fn conclusion(&self) -> Rich {
        let Self { cx, ref fa, .. } = *self;
        let end = &self.reached[self.length()].closed;
        if let Some(&q) = end.iter().find(|&&q| fa.is_accepting(q)) {
            // Translators: In this and the next few, {accepted} and {rejected} are those words,
            // translated apart because each has a colour.
            if self.word.is_empty() {
                return say!(
                    cx,
                    "The empty word is {accepted}: with nothing read, a run is in the accepting \
                     state {state}.",
                    accepted = self.verdict(),
                    state = lit_state(fa, q, Role::New)
                );
            }
            return say!(
                cx,
                "The word is {accepted}: all of it is read, and a run ends in the accepting state \
                 {state}.",
                accepted = self.verdict(),
                state = lit_state(fa, q, Role::New)
            );
        }

        let rejected = self.verdict();
        let mut sentence = match end[..] {
            [] if self.is_deterministic => say!(
                cx,
                "The word is {rejected}: the run is stuck at symbol {position}, which it cannot \
                 read.",
                rejected,
                position = digits(self.length())
            ),
            [] => say!(
                cx,
                "The word is {rejected}: every run is stuck at symbol {position}, so none reads \
                 it all.",
                rejected,
                position = digits(self.length())
            ),
            [only] => say!(
                cx,
                "The word is {rejected}: it ends in {state}, which does not accept.",
                rejected,
                state = lit_state(fa, only, Role::Removed)
            ),
            _ => say!(
                cx,
                "The word is {rejected}: it can only end in {states}, and no accepting state is \
                 among them.",
                rejected,
                states = cx.state_list(fa, end, Role::Removed)
            ),
        };

        let continuations =
            end.iter().take(MOST_SEARCHES).filter_map(|&q| match shortest_accepted(fa, q) {
                Found::Word(word) => Some(word),
                Found::Nothing | Found::Unknown => None,
            });
        if let Some(shortest) = continuations.min_by_key(Vec::len) {
            let word = self.word_text(&shortest);
            sentence.add_sentence(say!(cx, "Adding {word} would get it accepted.", word));
        }
        sentence
    }
}
