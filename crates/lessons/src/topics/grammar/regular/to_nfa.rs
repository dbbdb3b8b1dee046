//! A regular grammar becomes an NFA. Its rules are first brought to a form in which each is one
//! arrow or one accepting state.

use std::rc::Rc;

use diagram::Role;
use formats::Document;
use theory::grammar::regular::{self, Ending};
use theory::{Grammar, Part, Rule};
use wording::{say, tr};

use super::ending_control;
use crate::model::options::ENDING;
use crate::model::{Column, Context, Explanation, Rich};
use crate::objects::describe;
use crate::panels::assembly::{Assembly, Placing, Stage};
use crate::panels::rules::{self, Rewriting};
use crate::topics::common::{Frame, MOST_STEPS, Refusal, Script, Setup, recorder, same_language};
use crate::topics::grammar::changes;

/// The pixels that the NFA has on a laptop.
const PICTURE_WIDTH: f32 = 860.0;
const PICTURE_HEIGHT: f32 = 300.0;

pub(crate) fn lesson(setup: Setup, given: &Rc<Grammar>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let ending = setup.option(&ENDING).unwrap_or(Ending::Terminal);
    let control = ending_control(cx, ending);

    let mut changes = Vec::new();
    let grammar = Rc::new(regular::normalize(given, ending, &mut recorder(&mut changes))?);
    let mut pieces = Vec::new();
    let nfa = regular::to_nfa(&grammar, &mut recorder(&mut pieces));
    if changes.len() + pieces.len() > MOST_STEPS {
        return Ok(Script::only_result(cx, nfa).with([control]));
    }

    // The first change is only the grammar as it was given, which gets no step.
    let preparations = changes.len() - 1;
    let mut phases = vec![String::from(tr!(cx, "Prepare the rules")); preparations];
    phases.resize(preparations + pieces.len(), tr!(cx, "Rules to arrows").into());
    phases.push(tr!(cx, "Result").into());

    let placing = Placing::keeping(cx.room(PICTURE_WIDTH, PICTURE_HEIGHT), None);
    let assembly = Assembly::of_fa(cx, &nfa, &pieces, placing);
    let title = describe::fa_kind(cx, &nfa);
    let result = Document::from(nfa);
    let conversion = Conversion {
        cx,
        rewriting: Rewriting { cx, grammar, changes },
        assembly,
        title,
        conclusion: same_language(cx, &result),
    };
    let script = Script::new(phases, move |step| match step.checked_sub(preparations) {
        None => conversion.preparing_frame(step + 1),
        Some(piece) => conversion.building_frame(piece),
    });
    Ok(script.giving(result).with([control]))
}

struct Conversion {
    cx: Context,
    rewriting: Rewriting,
    assembly: Assembly,
    title: String,
    conclusion: Explanation,
}

impl Conversion {
    fn preparing_frame(&self, change: usize) -> Frame {
        let columns = vec![Column::of([self.rewriting.panel(change)])];
        Frame::new(changes::explain(&self.rewriting, change), columns)
    }

    fn building_frame(&self, piece: usize) -> Frame {
        let stage = self.assembly.stages.get(piece);
        let rule = match stage.map(|stage| &stage.part) {
            Some(Part::Rule(rule)) => Some(rule),
            _ => None,
        };
        let explanation = match stage {
            Some(stage) => Explanation {
                sentence: self.sentence(stage),
                formula: self.assembly.changes(piece),
            },
            None => self.conclusion.clone(),
        };

        let picture = self.assembly.canvas(piece).source().panel("result", &self.title);
        let columns = vec![
            Column::of([rules::panel_using(self.cx, &self.rewriting.grammar, rule)]),
            Column::of([picture, self.assembly.table(piece)]),
        ];
        Frame::new(explanation, columns)
    }

    fn sentence(&self, stage: &Stage) -> Rich {
        if let Part::Rule(rule) = &stage.part {
            self.rule_sentence(rule)
        } else if stage.flipped.is_empty() {
            say!(
                self.cx,
                "Each variable becomes a state, and the start variable is the start state."
            )
        } else {
            say!(
                self.cx,
                "Each variable becomes a state. One more state accepts, for the rules that end a \
                 word."
            )
        }
    }

    fn rule_sentence(&self, used: &Rule) -> Rich {
        let cx = self.cx;
        let rule = rules::rule(cx, &self.rewriting.grammar, used, Role::Follow);
        if used.body.is_empty() {
            say!(cx, "With {rule} a derivation can stop, so this state accepts.", rule)
        } else if used.variables().next().is_none() {
            say!(
                cx,
                "{rule} writes a last symbol, so its arrow leads to the accepting state.",
                rule
            )
        } else {
            say!(
                cx,
                "{rule} becomes an arrow: read what the rule writes, and go on from the variable \
                 that is left.",
                rule
            )
        }
    }
}
