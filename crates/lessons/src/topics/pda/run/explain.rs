//! What each step of a PDA's run says.

use diagram::Role;
use formats::StackMove;
use theory::pda::run::Configuration;
use theory::{Acceptance, Pda, PdaMove, State};
use wording::say;

use super::ending::Ending;
use super::{Run, move_sentence};
use crate::model::names::name;
use crate::model::rich::{formula, lit, math};
use crate::model::{Explanation, Rich};

/// A sentence has room for so many sentential forms.
const MOST_FORMS: usize = 4;
/// A step's sentences may have so many characters, which fill two lines on a laptop. Past that, the
/// reasons why branches end are left to their table.
const MOST_CHARACTERS: usize = 240;

impl Run {
    pub(super) fn explain(&self, step: usize) -> Explanation {
        let cx = self.cx;
        let here = &self.path[step];
        let state = lit(Role::Here, self.state_name(here));
        let after = lit(Role::Here, self.configuration(here));
        let Some(m) = self.move_at(step) else {
            return Explanation { sentence: self.opening(state), formula: after };
        };

        let label = StackMove::of(&self.pda, m);
        let mut sentence = if m.from == m.to {
            move_sentence::staying(cx, &label, state)
        } else {
            move_sentence::leaving(cx, &label, state)
        };
        if let Some(guess) = self.guess(&self.path[step - 1], m) {
            sentence.add_sentence(guess);
        }
        if let Some(derivation) = self.derivation(step) {
            sentence.add_sentence(say!(
                cx,
                "The leftmost derivation so far: {derivation}.",
                derivation
            ));
        }
        let before = math(self.configuration(&self.path[step - 1]));
        Explanation { sentence, formula: formula!("{before} ⊢ {after}", before, after) }
    }

    /// Says so if other moves than the one `taken` fit too.
    fn guess(&self, before: &Configuration, taken: &PdaMove) -> Option<Rich> {
        let cx = self.cx;
        let is_other = |m: &&PdaMove| *m != taken && before.after(m, &self.word).is_some();
        let others: Vec<_> = self.pda.moves().iter().filter(is_other).collect();
        Some(match others[..] {
            [] => return None,
            [other] => say!(
                cx,
                "This is a guess: the move {label} to {state} fits too.",
                label = math(cx.stack_move(&StackMove::of(&self.pda, other))),
                state = math(name(self.pda.control().name(other.to)))
            ),
            _ => say!(
                cx,
                "This is a guess: {n} other move fits too."
                    | "This is a guess: {n} other moves fit too.",
                n = others.len()
            ),
        })
    }

    /// Adds why these branches end, or points to their table if that would take too long.
    pub(super) fn tell_endings(&self, sentence: &mut Rich, endings: &[Ending]) {
        if endings.is_empty() {
            return;
        }
        let mut in_full = sentence.clone();
        for ending in endings {
            in_full.add_sentence(ending.sentence.clone());
        }
        if in_full.plain().chars().count() <= MOST_CHARACTERS {
            *sentence = in_full;
        } else {
            sentence.add_sentence(say!(
                self.cx,
                "The table says why {n} branch ends here."
                    | "The table says why {n} branches end here.",
                n = endings.len()
            ));
        }
    }

    fn opening(&self, state: Rich) -> Rich {
        let cx = self.cx;
        let start = &self.path[0];
        let stack = if start.stack.is_empty() {
            say!(cx, "an empty stack")
        } else {
            say!(cx, "{symbols} on the stack", symbols = math(self.stack_text(start)))
        };
        if self.ends_accepting() {
            say!(
                cx,
                "The PDA starts in {state} with {stack}. We follow a shortest branch that accepts.",
                state,
                stack
            )
        } else if self.is_accepted {
            say!(
                cx,
                "The PDA starts in {state} with {stack}. The branches that accept are too long to \
                 show, so we follow another.",
                state,
                stack
            )
        } else {
            say!(
                cx,
                "The PDA starts in {state} with {stack}. No branch accepts, so we follow one that \
                 gets far.",
                state,
                stack
            )
        }
    }

    /// The latest sentential forms, if the PDA looks like one that was made from a grammar.
    fn derivation(&self, step: usize) -> Option<Rich> {
        let q = loop_state(&self.pda)?;
        let in_loop = self.path[..=step].iter().filter(|at| at.state == q);
        let mut forms: Vec<_> = in_loop.map(|at| self.sentential_form(at)).collect();
        forms.dedup();
        if forms.is_empty() {
            return None;
        }
        let first = forms.len().saturating_sub(MOST_FORMS);
        let earlier = if first > 0 { "… ⇒ " } else { "" };
        Some(math(format!("{earlier}{}", forms[first..].join(" ⇒ "))))
    }

    /// What is read, followed by the stack above its marker.
    fn sentential_form(&self, at: &Configuration) -> String {
        let markers = if self.pda.acceptance() == Acceptance::FinalState { 1 } else { 0 };
        let read = self.word[..at.read].iter().map(|&a| self.pda.control().alphabet().name(a));
        let above = at.stack.iter().skip(markers).rev().map(|&a| self.pda.stack_alphabet().name(a));
        self.cx.string(read.chain(above))
    }

    pub(super) fn verdict(&self) -> Explanation {
        let cx = self.cx;
        let end = &self.path[self.moves.len()];
        let sentence = if self.ends_accepting() {
            self.accepted_here()
        } else if self.is_accepted {
            say!(
                cx,
                "The word is accepted, though the shortest accepting branch is too long to show."
            )
        } else if end.read == self.word.len() {
            self.rejected_though_read()
        } else {
            say!(cx, "The word is rejected: no branch accepts, however long it runs.")
        };
        let formula = formula!(
            "{start} ⊢* {end}",
            start = math(self.configuration(&self.path[0])),
            end = lit(self.verdict_role(), self.configuration(end))
        );
        Explanation { sentence, formula }
    }

    /// Why the branch that is followed is of no use, in terms of the configuration on show.
    pub(super) fn failure(&self) -> Rich {
        let cx = self.cx;
        let end = &self.path[self.moves.len()];
        if self.pda.moves().iter().all(|m| end.after(m, &self.word).is_none()) {
            // Translators: {reason} is a clause such as "all is read, but q does not accept".
            return say!(cx, "Our branch dies: {reason}.", reason = self.cause_of_death(end));
        }
        say!(
            cx,
            "Our branch does not accept in {state}, nor after any move that is still open to it.",
            state = lit(self.verdict_role(), self.state_name(end))
        )
    }

    fn accepted_here(&self) -> Rich {
        let cx = self.cx;
        match self.pda.acceptance() {
            Acceptance::FinalState => say!(
                cx,
                "The word is accepted: all of it is read, and this PDA accepts by final state."
            ),
            Acceptance::EmptyStack => say!(
                cx,
                "The word is accepted: all of it is read, and this PDA accepts by empty stack."
            ),
            Acceptance::Both => say!(
                cx,
                "The word is accepted: all of it is read, and this PDA accepts by final state and \
                 empty stack."
            ),
        }
    }

    fn rejected_though_read(&self) -> Rich {
        let cx = self.cx;
        match self.pda.acceptance() {
            Acceptance::FinalState => say!(
                cx,
                "The word is rejected: no branch, however long, reads all of it and ends in an \
                 accepting state."
            ),
            Acceptance::EmptyStack => say!(
                cx,
                "The word is rejected: no branch, however long, reads all of it and ends with an \
                 empty stack."
            ),
            Acceptance::Both => say!(
                cx,
                "The word is rejected: no branch, however long, reads all of it and ends in an \
                 accepting state with an empty stack."
            ),
        }
    }

    /// (state, unread input, stack)
    fn configuration(&self, at: &Configuration) -> String {
        let unread = self.cx.word(self.pda.control().alphabet(), &self.word[at.read..]);
        format!("({}, {unread}, {})", self.state_name(at), self.stack_text(at))
    }
}

/// The state in which a PDA made from a grammar guesses rules and matches terminals: every move
/// that reads is a loop there, which only pops the symbol that it reads.
fn loop_state(pda: &Pda) -> Option<State> {
    let q = pda.moves().iter().find(|m| m.read.is_some())?.from;
    for m in pda.moves() {
        let Some(a) = m.read else { continue };
        let read = pda.control().alphabet().name(a);
        let pops_it = matches!(m.pop[..], [top] if pda.stack_alphabet().name(top) == read);
        if m.from != q || m.to != q || !pops_it || !m.push.is_empty() {
            return None;
        }
    }
    Some(q)
}
