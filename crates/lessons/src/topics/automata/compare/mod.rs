//! Compares the object, A, with another, B: exactly if both are regular, and else on all words up
//! to a length.

mod search;

use diagram::Role;
use wording::{say, tr, tr_format};

use crate::model::options::{BOTH, Change, ON, Operand, WORD};
use crate::model::rich::{formula, lit, math};
use crate::model::{Body, Column, Context, Explanation, Jump, Offer, Op, Panel};
use crate::objects::Content;
use crate::objects::language::{self, Comparison};
use crate::panels::overview;
use crate::topics::common::{Frame, Refusal, Script, Setup};
use search::Search;

pub(crate) fn lesson(setup: Setup<Content>, content: &Content) -> Result<Script, Refusal> {
    let other = setup.other_content()?;
    let comparison = content.compare(setup.cx, &other)?;

    let mut are_regular = false;
    let mut search = None;
    if let (Some(first), Some(second)) = (content.document(), other.document())
        && let (Some(a), Some(b)) =
            (language::as_fa(first.object())?, language::as_fa(second.object())?)
    {
        are_regular = true;
        search = Search::new(&setup.holding(first.clone()), second, &a, &b)?;
    }

    let offer = match &comparison {
        Comparison::Differ { word, .. } if are_regular => Some(run_on_both(&setup, word)),
        Comparison::Differ { word, .. } if other.document().is_some() => {
            Some(try_on_b(&setup, word))
        }
        Comparison::Differ { word, .. } if content.document().is_some() => {
            Some(try_on_a(&setup, word))
        }
        _ => None,
    };
    let verdict = Verdict::new(setup.cx, &comparison, Vec::from_iter(offer));
    let script = match search {
        Some(search) => search.script(verdict),
        None => only_verdict(&setup, other, verdict),
    };
    Ok(script.with([setup.operand_control()]))
}

/// What the last step says and offers.
struct Verdict {
    explanation: Explanation,
    panel: Panel,
}

impl Verdict {
    fn new(cx: Context, comparison: &Comparison, offers: Vec<Offer>) -> Self {
        let explanation = explain(cx, comparison);
        let body = Body::Offers { lines: vec![explanation.formula.clone()], offers };
        Self { explanation, panel: Panel::new("verdict", tr!(cx, "Verdict"), body) }
    }
}

fn only_verdict(setup: &Setup<Content>, b: Content, verdict: Verdict) -> Script {
    let cx = setup.cx;
    let a = setup.document.clone();
    Script::single(cx, move || {
        let panel = |content: &Content, key, letter| {
            let title = format!("{letter} · {}", content.heading(cx));
            overview::content_panel(cx, content, key, &title)
        };
        let columns = vec![
            Column::of([panel(&a, "source", "A"), panel(&b, "other", "B")]),
            Column::of([verdict.panel.clone()]),
        ];
        Frame::new(verdict.explanation.clone(), columns)
    })
}

fn explain(cx: Context, comparison: &Comparison) -> Explanation {
    match comparison {
        Comparison::Equal => Explanation {
            sentence: say!(
                cx,
                "A and B agree on every pair of states that a word can reach, so they have the \
                 same language."
            ),
            formula: lit(Role::New, "L(A) = L(B)"),
        },
        Comparison::AgreeUpTo(length) => Explanation {
            sentence: say!(
                cx,
                "A and B agree on all words of up to {n} symbol. Longer words were not checked, \
                 so this does not prove them equal."
                    | "A and B agree on all words of up to {n} symbols. Longer words were not \
                       checked, so this does not prove them equal.",
                n = *length
            ),
            formula: math(tr_format!(
                cx,
                "the same for |w| ≤ {length}",
                length = length.to_string()
            )),
        },
        Comparison::Differ { word, in_first } => {
            let word = lit(Role::Removed, language::or_epsilon(cx, word));
            let [accepter, rejecter] = if *in_first { ["A", "B"] } else { ["B", "A"] }.map(math);
            Explanation {
                // Translators: {accepter} and {rejecter} are the letters A and B.
                sentence: say!(
                    cx,
                    "They differ: {accepter} has the word {word} and {rejecter} does not. No \
                     shorter word tells them apart.",
                    accepter,
                    word,
                    rejecter
                ),
                formula: formula!(
                    "{word} ∈ L({accepter}),   {word} ∉ L({rejecter})",
                    word,
                    accepter,
                    rejecter
                ),
            }
        }
    }
}

fn run_on_both(setup: &Setup<Content>, word: &str) -> Offer {
    offer_to_run(setup, word, BOTH.to(true), tr!(setup.cx, "Run it on both"))
}

/// Only automata can run side by side.
fn try_on_b(setup: &Setup<Content>, word: &str) -> Offer {
    offer_to_run(setup, word, ON.to(Operand::Other), tr!(setup.cx, "Try it on B"))
}

/// A set-builder language has no run to show.
fn try_on_a(setup: &Setup<Content>, word: &str) -> Offer {
    offer_to_run(setup, word, ON.any().unset(), tr!(setup.cx, "Try it on A"))
}

fn offer_to_run(setup: &Setup<Content>, word: &str, operands: Change, label: &str) -> Offer {
    // An empty option would count as no word at all.
    let word = if word.is_empty() { "ε" } else { word };
    let options = operands.apply(&WORD.set(&setup.options, word.into()));
    Offer { label: label.into(), jump: Jump::to(Op::RUN, options), is_primary: true }
}
