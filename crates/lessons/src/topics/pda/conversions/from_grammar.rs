//! A grammar becomes a PDA that guesses a leftmost derivation on its stack.

use std::rc::Rc;

use diagram::Role;
use formats::Document;
use theory::pda::convert;
use theory::{Grammar, Part};
use wording::{say, tr};

use super::{PICTURE_HEIGHT, PICTURE_WIDTH, phases};
use crate::model::names::symbol;
use crate::model::options::{PUSH, Push};
use crate::model::rich::{lit, math};
use crate::model::{Column, Context, Control, Explanation, Rich};
use crate::objects::describe;
use crate::panels::assembly::{Assembly, Placing};
use crate::panels::rules;
use crate::topics::common::{Frame, MOST_STEPS, Refusal, Script, Setup, recorder, same_language};

pub(crate) fn lesson(setup: Setup, grammar: &Rc<Grammar>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let push = setup.option(&PUSH).unwrap_or(Push::Whole);
    let ways = [(Push::Whole, tr!(cx, "All at once")), (Push::Singly, tr!(cx, "One at a time"))];
    let control = Control::choice(&PUSH, tr!(cx, "Push"), push, ways);

    let mut pieces = Vec::new();
    let pda = convert::from_grammar(grammar, push == Push::Singly, &mut recorder(&mut pieces))?;
    if pieces.len() > MOST_STEPS {
        return Ok(Script::only_result(cx, pda).with([control]));
    }

    let placing = Placing::keeping(cx.room(PICTURE_WIDTH, PICTURE_HEIGHT), None);
    let assembly = Assembly::of_pda(cx, &pda, &pieces, placing);
    let result = Document::from(pda);
    let title = describe::title(cx, &result);
    let conclusion = same_language(cx, &result);
    let grammar = grammar.clone();

    let script = Script::new(phases(cx, &assembly), move |step| {
        let part = assembly.stages.get(step).map(|stage| &stage.part);
        let explanation = match part {
            Some(part) => Explanation {
                sentence: sentence(cx, &grammar, push, part),
                formula: assembly.changes(step),
            },
            None => conclusion.clone(),
        };
        let rule = match part {
            Some(Part::Rule(rule)) => Some(rule),
            _ => None,
        };
        let columns = vec![
            Column::of([rules::panel_using(cx, &grammar, rule), assembly.table(step)]),
            Column::of([assembly.canvas(step).source().panel("result", &title)]),
        ];
        Frame::new(explanation, columns)
    });
    Ok(script.giving(result).with([control]))
}

fn sentence(cx: Context, grammar: &Grammar, push: Push, part: &Part) -> Rich {
    match part {
        Part::Bottom => say!(
            cx,
            "The stack will hold what a leftmost derivation has yet to match. It begins with \
             {start} above a marker.",
            start = math(rules::variable(grammar, grammar.start()))
        ),
        Part::Rule(rule) if push == Push::Singly && rule.body.len() > 1 => say!(
            cx,
            "For {rule}, we pop the variable and push the right side from its last symbol to its \
             first, so that the first ends on top.",
            rule = rules::rule(cx, grammar, rule, Role::Follow)
        ),
        Part::Rule(rule) => say!(
            cx,
            "For the rule {rule}: with its variable on top, the PDA may replace that by the right \
             side.",
            rule = rules::rule(cx, grammar, rule, Role::Follow)
        ),
        Part::Match(a) => say!(
            cx,
            "A terminal {symbol} on top must be the next symbol of the word: we read it and pop \
             it.",
            symbol = lit(Role::New, symbol(grammar.alphabet().name(*a)))
        ),
        _ => say!(
            cx,
            "When the marker shows again, nothing is left to match, and the PDA may accept."
        ),
    }
}
