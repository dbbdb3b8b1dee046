//! The words to try, each with its verdict.

use diagram::Role;
use formats::{Object, Options};
use theory::grammar::words;
use theory::run::{Found, shortest_accepted, shortest_rejected};
use theory::{Alphabet, Fa, Grammar, Symbol};
use wording::tr;

use crate::model::names::symbol;
use crate::model::options::WORDS;
use crate::model::typed::read_word;
use crate::model::{Body, Cell, Context, Panel, Remark};
use crate::objects::Content;
use crate::objects::language::{alphabet, as_grammar, first_words, or_epsilon, typed};

/// So many of the person's lines get a verdict, since all are decided again at each keystroke.
const MOST_VERDICTS: usize = 40;
/// So many of a grammar's shortest words fit on a line.
const SHORTEST_WORDS: usize = 5;

/// The person's words with their verdicts, and the shortest words unasked.
pub fn word_list(cx: Context, content: &Content, options: &Options) -> Panel {
    let text = WORDS.text(options).unwrap_or("");
    let verdicts = verdicts(cx, content, text);
    let body = Body::Words { text: text.into(), verdicts, remarks: remarks(cx, content) };
    Panel::new("words", tr!(cx, "Words to try"), body)
}

/// A cell for each line, which is empty if there is nothing to decide.
fn verdicts(cx: Context, content: &Content, text: &str) -> Vec<Cell> {
    let not_tried = || Cell::plain(tr!(cx, "not tried"));
    let mut has_given_up = false;
    let mut verdicts = Vec::new();
    for line in text.split('\n').take(MOST_VERDICTS) {
        let word = match content.alphabet() {
            Some(alphabet) if !line.trim().is_empty() => read_word(alphabet, line),
            _ => {
                verdicts.push(Cell::default());
                continue;
            }
        };
        verdicts.push(match word {
            Err(unknown) => Cell::new(format!("{} ∉ Σ", symbol(&unknown)), Role::Removed),
            Ok(_) if has_given_up => not_tried(),
            Ok(word) => match content.decide(&word) {
                Ok(true) => Cell::new(tr!(cx, "accepted"), Role::New),
                Ok(false) => Cell::new(tr!(cx, "rejected"), Role::Removed),
                Err(limit) => {
                    // One word past the limit is as long as anyone should wait.
                    has_given_up = true;
                    match content {
                        _ if limit.is_stop() => not_tried(),
                        Content::Document(_) => Cell::plain(tr!(cx, "too long")),
                        Content::Language(_) => Cell::plain(tr!(cx, "of a word" => "undecided")),
                    }
                }
            },
        });
    }
    verdicts
}

/// A search that is stopped or runs out of budget makes no remark.
fn remarks(cx: Context, content: &Content) -> Vec<Remark> {
    let Some(object) = content.object() else { return vec![language_remark(cx, content)] };
    match object {
        Object::Fa(fa) => automaton_remarks(cx, fa),
        Object::Regex(expression) => automaton_remarks(cx, &expression.to_fa()),
        Object::Grammar(_) | Object::Pda(_) => match (alphabet(object), as_grammar(object)) {
            (Some(alphabet), Ok(grammar)) => vec![grammar_remark(cx, alphabet, &grammar)],
            _ => Vec::new(),
        },
        Object::Draft(_) => Vec::new(),
    }
}

fn language_remark(cx: Context, content: &Content) -> Remark {
    let words = first_words(cx, content, SHORTEST_WORDS);
    let text = if words.is_empty() {
        tr!(cx, "No short word was found.")
    } else {
        tr!(cx, "Shortest words")
    };
    Remark { text: text.into(), words }
}

fn automaton_remarks(cx: Context, fa: &Fa) -> Vec<Remark> {
    let mut remarks = Vec::new();
    let mut report = |found, if_found: &str, if_none: &str| match found {
        Found::Word(word) => remarks.push(remark(cx, if_found, fa.alphabet(), &[word])),
        Found::Nothing => remarks.push(remark(cx, if_none, fa.alphabet(), &[])),
        Found::Unknown => {}
    };
    let accepted = shortest_accepted(fa, fa.start());
    report(accepted, tr!(cx, "Shortest accepted"), tr!(cx, "No word is accepted."));
    report(shortest_rejected(fa), tr!(cx, "Shortest rejected"), tr!(cx, "No word is rejected."));
    remarks
}

fn grammar_remark(cx: Context, alphabet: &Alphabet, grammar: &Grammar) -> Remark {
    if grammar.productive()[grammar.start().index()] {
        remark(cx, tr!(cx, "Shortest words"), alphabet, &words::shortest(grammar, SHORTEST_WORDS))
    } else {
        remark(cx, tr!(cx, "No word is accepted."), alphabet, &[])
    }
}

fn remark(cx: Context, text: &str, alphabet: &Alphabet, words: &[Vec<Symbol>]) -> Remark {
    let words = words.iter().map(|word| or_epsilon(cx, &typed(alphabet, word))).collect();
    Remark { text: text.into(), words }
}
