//! What each step says of a construction that goes piece by piece.

use diagram::Role;
use theory::Part;
use wording::say;

use super::{Construction, PieceByPiece};
use crate::model::Rich;
use crate::model::rich::lit;

impl PieceByPiece {
    pub(super) fn opening(&self) -> Rich {
        let cx = self.cx;
        let first_piece = self.assembly.stages.get(1);
        let is_partial = first_piece.is_some_and(|stage| stage.part == Part::TrapState);
        let mut sentence = match self.construction {
            Construction::Complete if is_partial => say!(
                cx,
                "Some states lack an arrow on some symbol. A word that needs one is stuck there, \
                 and rejected."
            ),
            Construction::Complete => say!(
                cx,
                "Every state already has an arrow on every symbol, so there is nothing to add."
            ),
            Construction::Complement if is_partial => say!(
                cx,
                "This DFA is partial. Swapping now would be wrong: a word that gets stuck would \
                 be rejected before and after. So we complete it first."
            ),
            Construction::Complement => say!(
                cx,
                "In a complete DFA every word ends in exactly one state, so we only need to swap \
                 the verdicts."
            ),
            Construction::Star => say!(
                cx,
                "For the star, the automaton must be able to start again whenever it could accept."
            ),
            Construction::Reverse => say!(
                cx,
                "To accept each word backwards, we walk each accepting path from its end to its \
                 start."
            ),
            Construction::Union | Construction::Concatenation => say!(
                cx,
                "We put {letter_a} and {letter_b} side by side, renaming any state of B whose \
                 name is taken.",
                letter_a = lit(Role::Here, "A"),
                letter_b = lit(Role::Follow, "B")
            ),
        };
        if let Some(note) = &self.given.alphabet_note {
            sentence.add_sentence(note.clone());
        }
        sentence
    }

    pub(super) fn describe_piece(&self, step: usize) -> Rich {
        let Self { cx, construction, ref assembly, .. } = *self;
        let stage = &assembly.stages[step];
        let mut sources: Vec<_> = stage.added.iter().map(|m| m.from).collect();
        let mut targets: Vec<_> = stage.added.iter().map(|m| m.to).collect();
        sources.dedup();
        targets.dedup();
        let sources = assembly.names(sources, Role::Here);
        let targets = assembly.names(targets, Role::Plain);
        let new_state = assembly.names(stage.states.clone(), Role::New);

        match stage.part {
            Part::TrapState => say!(
                cx,
                "We add a trap state {new_state}, which does not accept. Words that were stuck \
                 will go there.",
                new_state
            ),
            Part::MissingMove => {
                let on = stage.added.first().and_then(|m| m.on);
                say!(
                    cx,
                    "{state} has no arrow on {symbol}, so that arrow goes to the trap.",
                    state = sources,
                    symbol = lit(Role::New, assembly.label(on))
                )
            }
            Part::TrapLoops => say!(
                cx,
                "Every symbol keeps the automaton in the trap: what was stuck stays rejected."
            ),
            Part::SwapAccepting if construction == Construction::Reverse => say!(
                cx,
                "The reversed paths end where the old ones began, so only the old start accepts."
            ),
            Part::SwapAccepting => say!(
                cx,
                "Accepting states now reject, and the others accept, so every verdict is reversed."
            ),
            Part::Repeat | Part::Join | Part::NewStart if stage.added.is_empty() => {
                say!(cx, "No state accepts, so there is no {epsilon}-arrow to add.")
            }
            Part::NewStart if construction == Construction::Star => say!(
                cx,
                "A new start {new_state} accepts {epsilon} and leads to {old_start}. The old \
                 start cannot do this, since other words may come back to it.",
                new_state,
                old_start = targets
            ),
            Part::NewStart if stage.added.len() == 1 => say!(
                cx,
                "A new start {new_state} leads by {epsilon} to {state}, which used to accept.",
                new_state,
                state = targets
            ),
            Part::NewStart => say!(
                cx,
                "A new start {new_state} leads by {epsilon} to {states}, so a run may begin in \
                 any of them.",
                new_state,
                states = targets
            ),
            Part::Repeat => say!(
                cx,
                "From {states}, an {epsilon}-arrow goes back to the start {start}, for the next \
                 word.",
                states = sources,
                start = targets
            ),
            Part::Join => say!(
                cx,
                "Where A accepted, in {states}, it no longer does: it hands over by {epsilon} to \
                 {start}, the start of B.",
                states = sources,
                start = targets
            ),
            _ => say!(cx, "Every arrow is turned round, and keeps its label."),
        }
    }
}
