//! The lessons that change a grammar rule by rule: Chomsky normal form, useless symbols, union,
//! concatenation and star.

mod question;

use std::rc::Rc;

use formats::Document;
use theory::grammar::cnf;
use theory::grammar::transform::{self, Listener};
use theory::{Grammar, Limit};
use wording::{say, tr};

use crate::model::{Column, Context, Explanation, Panel, Rich};
use crate::objects::language;
use crate::panels::rules::Rewriting;
use crate::topics::common::{
    Frame, MOST_STEPS, Operation, Refusal, Script, Setup, conclusion, recorder, same_language,
};
use crate::topics::grammar::changes;

pub(crate) fn to_cnf(setup: Setup, given: &Rc<Grammar>) -> Result<Script, Refusal> {
    let plan = say!(
        setup.cx,
        "In Chomsky normal form every rule is $A → BC$ or $A → a$, and only the start may derive \
         {epsilon}. We get there in up to five phases."
    );
    script(setup.cx, plan, None, &|listen| cnf::convert(given, listen))
}

pub(crate) fn remove_useless(setup: Setup, given: &Rc<Grammar>) -> Result<Script, Refusal> {
    let plan = say!(
        setup.cx,
        "A variable is useless if it derives no word, or if the start never reaches it. We look \
         for them in that order."
    );
    script(setup.cx, plan, None, &|listen| transform::remove_useless(given, listen))
}

pub(crate) fn star(setup: Setup, given: &Rc<Grammar>) -> Result<Script, Refusal> {
    let plan = say!(setup.cx, "We keep all the rules, and will only add a new start variable.");
    script(setup.cx, plan, Some(Operation::Star), &|listen| transform::star(given, listen))
}

pub(crate) fn union(setup: Setup, given: &Rc<Grammar>) -> Result<Script, Refusal> {
    with_other(&setup, given, Operation::Union, transform::union)
}

pub(crate) fn concatenation(setup: Setup, given: &Rc<Grammar>) -> Result<Script, Refusal> {
    with_other(&setup, given, Operation::Concatenation, transform::concatenation)
}

fn with_other(
    setup: &Setup,
    given: &Grammar,
    operation: Operation,
    combine: fn(&Grammar, &Grammar, Listener) -> Result<Grammar, Limit>,
) -> Result<Script, Refusal> {
    let other = language::as_grammar(setup.other()?.object())?;
    let plan = say!(
        setup.cx,
        "We put the rules of A and B together, renaming any variable of B whose name is taken."
    );
    let script = script(setup.cx, plan, Some(operation), &|listen| combine(given, &other, listen))?;
    Ok(script.with([setup.operand_control()]))
}

/// `plan` is what the first step says. With no `operation`, the language stays the same.
fn script(
    cx: Context,
    plan: Rich,
    operation: Option<Operation>,
    construct: &dyn Fn(Listener) -> Result<Grammar, Limit>,
) -> Result<Script, Refusal> {
    let mut changes = Vec::new();
    let grammar = construct(&mut recorder(&mut changes))?;
    if changes.len() > MOST_STEPS {
        return Ok(Script::only_result(cx, grammar));
    }

    let result = Document::from(grammar.clone());
    let ending = match operation {
        Some(operation) => conclusion(cx, operation, &result),
        None => same_language(cx, &result),
    };
    let phases = changes::phases(cx, &changes);
    let rewriting = Rc::new(Rewriting { cx, grammar: Rc::new(grammar), changes });

    let script = Script::new(phases, move |step| {
        let explanation = if step == 0 {
            Explanation { sentence: plan.clone(), formula: rewriting.formula(0) }
        } else if step < rewriting.changes.len() {
            changes::explain(&rewriting, step)
        } else {
            ending.clone()
        };
        let title = tr!(cx, "As given").into();
        let given = Panel { key: "source", title, ..rewriting.panel(0) };
        let columns = vec![Column::of([given]), Column::of([rewriting.panel(step)])];
        Frame::new(explanation, columns).asking(question::added_rules(&rewriting, step))
    });
    Ok(script.giving(result))
}
