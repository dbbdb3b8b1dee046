//! Why a grammar does not derive a word: the longest prefix that some word of the language has,
//! and what could have come next.

use std::cmp::Ordering;

use diagram::Role;
use theory::grammar::earley::Chart;
use theory::{Alphabet, Grammar, Symbol};
use wording::{say, tr};

use crate::model::names::symbol;
use crate::model::rich::{lit, math};
use crate::model::{Body, Cell, Column, Context, Explanation, Panel, Rich};
use crate::panels::rules;
use crate::panels::words::word_list;
use crate::topics::common::{Frame, Script, Setup};

/// More of the symbols that could come next would swamp the sentence.
const MOST_EXPECTED: usize = 8;

pub(super) fn script(setup: &Setup, grammar: &Grammar, chart: &Chart, word: &[Symbol]) -> Script {
    let cx = setup.cx;
    let alphabet = grammar.alphabet();
    let explanation = Explanation {
        sentence: reason(cx, alphabet, chart, word),
        formula: math(format!("{} ∉ L(G)", cx.word(alphabet, word))),
    };
    let tape = tape(cx, alphabet, word, chart.viable().unwrap_or(0));
    let columns = vec![
        Column::of([rules::panel_using(cx, grammar, None)]),
        Column::of([tape, word_list(cx, &setup.document.clone().into(), &setup.options)]),
    ];
    Script::single(cx, move || Frame::new(explanation.clone(), columns.clone()))
}

fn reason(cx: Context, alphabet: &Alphabet, chart: &Chart, word: &[Symbol]) -> Rich {
    let Some(prefix_length) = chart.viable() else {
        return say!(cx, "This grammar derives no word at all.");
    };
    let prefix = lit(Role::New, cx.word(alphabet, &word[..prefix_length]));
    let next_symbols = chart.expected();
    let shown = next_symbols.iter().take(MOST_EXPECTED).map(|&a| math(symbol(alphabet.name(a))));
    let expected = cx.any_of(shown.collect());

    let Some(&wrong) = word.get(prefix_length) else {
        return say!(
            cx,
            "The word is rejected because it stops too early: words that begin with {prefix} go \
             on with {expected}.",
            prefix,
            expected
        );
    };
    let symbol = lit(Role::Removed, cx.word(alphabet, &[wrong]));
    if next_symbols.is_empty() {
        say!(
            cx,
            "The word is rejected. {prefix} is in the language, but no word goes on after it.",
            prefix
        )
    } else if prefix_length == 0 {
        say!(
            cx,
            "The word is rejected: no word of the language begins with {symbol}, only with \
             {expected}.",
            symbol,
            expected
        )
    } else {
        say!(
            cx,
            "The word is rejected. Some words of the language begin with {prefix}, but none goes \
             on with {symbol}: only with {expected}.",
            prefix,
            symbol,
            expected
        )
    }
}

fn tape(cx: Context, alphabet: &Alphabet, word: &[Symbol], prefix_length: usize) -> Panel {
    let cell = |(i, &a): (usize, &Symbol)| {
        let role = match i.cmp(&prefix_length) {
            Ordering::Less => Role::New,
            Ordering::Equal => Role::Removed,
            Ordering::Greater => Role::Muted,
        };
        Cell::new(symbol(alphabet.name(a)), role)
    };
    let cells = word.iter().enumerate().map(cell).collect();
    let body = Body::Tape { cells, head: Some(prefix_length), parts: Vec::new() };
    Panel::new("tape", tr!(cx, "The word"), body)
}
