//! Why a branch of a PDA's run goes no further.

use diagram::Role;
use theory::Acceptance;
use theory::pda::run::Configuration;
use wording::say;

use super::Run;
use crate::model::Rich;
use crate::model::rich::{lit, math};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    /// No move fits, and the PDA does not accept.
    Dead,
    /// The tree has the same configuration elsewhere.
    Repeat,
    /// It has moves, but they are not drawn.
    Cut,
    /// It accepts, though it is not the branch that is followed.
    Accepts,
}

/// Where a branch ends, and when that is shown.
#[derive(Clone, Copy)]
pub(super) struct Leaf {
    pub node: usize,
    /// The step that first shows it.
    pub step: usize,
    pub cause: Cause,
}

/// What is said and shown of a leaf.
pub(super) struct Ending {
    pub node: usize,
    pub step: usize,
    pub role: Role,
    /// A sign for its cause and then its number, as in `×2`. The tree and the table both show it.
    pub mark: String,
    /// A clause.
    pub reason: Rich,
    /// The same as a sentence that names the branch.
    pub sentence: Rich,
}

impl Ending {
    pub fn new(run: &Run, number: usize, leaf: Leaf, at: &Configuration) -> Self {
        let cx = run.cx;
        let Leaf { node, step, cause } = leaf;
        let (sign, role, reason) = match cause {
            Cause::Dead => ('×', Role::Removed, run.cause_of_death(at)),
            Cause::Repeat => ('=', Role::Muted, say!(cx, "it repeats another node of the tree")),
            Cause::Cut => ('…', Role::Muted, say!(cx, "it has not died, but is drawn no further")),
            Cause::Accepts => ('∗', Role::New, say!(cx, "it accepts too")),
        };
        let mark = format!("{sign}{number}");
        let branch = if role.is_lit() { lit(role, &mark) } else { math(&mark) };
        let sentence = if cause == Cause::Dead {
            // Translators: In this and the next, {branch} is a mark such as "×2", and {reason} is a
            // clause such as "it accepts too".
            say!(cx, "Branch {branch} dies: {reason}.", branch, reason)
        } else {
            say!(cx, "We leave branch {branch}: {reason}.", branch, reason)
        };
        Self { node, step, role, mark, reason, sentence }
    }
}

impl Run {
    /// The clause for a configuration that has no move and does not accept.
    pub(super) fn cause_of_death(&self, at: &Configuration) -> Rich {
        let Self { cx, pda, .. } = self;
        let state = math(self.state_name(at));
        let alphabet = pda.control().alphabet();
        let Some(&next) = self.word.get(at.read) else {
            let needs_state = pda.acceptance() != Acceptance::EmptyStack;
            return if needs_state && !pda.control().is_accepting(at.state) {
                say!(cx, "all is read, but {state} does not accept", state)
            } else {
                say!(cx, "all is read, but the stack is not empty")
            };
        };

        let symbol = math(cx.word(alphabet, &[next]));
        let own_moves = pda.moves().iter().filter(|m| m.from == at.state);
        match own_moves.map(|m| m.pop.len()).max() {
            None => {
                let rest = math(cx.word(alphabet, &self.word[at.read..]));
                say!(cx, "{state} has no move, and {rest} is left unread", state, rest)
            }
            Some(_) if at.stack.is_empty() => {
                say!(cx, "{state} has no move for {symbol} with an empty stack", state, symbol)
            }
            // As much of the stack is named as any move from this state looks at.
            Some(longest_pop) => {
                let top = at.stack.iter().rev().take(longest_pop.max(1));
                let top = math(cx.string(top.map(|&a| pda.stack_alphabet().name(a))));
                say!(cx, "{state} has no move for {symbol} with {top} on top", state, symbol, top)
            }
        }
    }
}
