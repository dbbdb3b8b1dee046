//! The CYK table of a word, for a grammar in Chomsky normal form.

use super::{Grammar, Item, Variable};
use crate::{Limit, Resource, Symbol};

/// A variable in a cell, with the rule that puts it there and the length of that rule's left part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub variable: Variable,
    pub rule: usize,
    pub split: usize,
}

/// `table[length - 1][start]` holds the variables that derive that part of the word.
pub fn table(grammar: &Grammar, word: &[Symbol]) -> Result<Vec<Vec<Vec<Entry>>>, Limit> {
    Resource::CykLength.check(word.len())?;
    Resource::Work.check(word.len().pow(3) / 6 * grammar.rules().len())?;
    let mut table: Vec<Vec<Vec<Entry>>> = Vec::new();
    for length in 1..=word.len() {
        let cell = |start: usize| {
            let has = |length: usize, start: usize, wanted| {
                table[length - 1][start].iter().any(|entry: &Entry| entry.variable == wanted)
            };
            let mut entries: Vec<Entry> = Vec::new();
            for (i, rule) in grammar.rules().enumerate() {
                let split = match rule.body[..] {
                    [Item::Terminal(symbol)] => (length == 1 && word[start] == symbol).then_some(0),
                    [Item::Variable(b), Item::Variable(c)] => {
                        (1..length).find(|&k| has(k, start, b) && has(length - k, start + k, c))
                    }
                    _ => None,
                };
                let new = split.filter(|_| entries.iter().all(|entry| entry.variable != rule.head));
                entries.extend(new.map(|split| Entry { variable: rule.head, rule: i, split }));
            }
            entries
        };
        table.push((0..=word.len() - length).map(cell).collect());
    }
    Ok(table)
}
