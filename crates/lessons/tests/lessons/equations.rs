//! Reads regexes and laws as they are shown, and applies a law in every way that it fits.
//!
//! Capitals stand for any regex. Alternatives may come in any order, and nothing else is assumed.

use std::collections::{BTreeMap, BTreeSet};
use std::str::Chars;

/// Languages are compared on the words of up to so many symbols.
const LONGEST_WORD: usize = 5;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tree {
    Leaf(char),
    Star(Box<Tree>),
    Joined(Join, Vec<Tree>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Join {
    Union,
    Concat,
}

type Values = BTreeMap<char, Tree>;

fn join(how: Join, parts: &[Tree]) -> Tree {
    let mut flat: Vec<_> = parts.iter().flat_map(|part| part.parts(how)).collect();
    if how == Join::Union {
        flat.sort();
    }
    if flat.len() == 1 { flat.remove(0) } else { Tree::Joined(how, flat) }
}

pub fn read(text: &str) -> Tree {
    read_union(&mut text.replace(' ', "").chars())
}

fn read_union(text: &mut Chars) -> Tree {
    let mut alternatives = Vec::new();
    let mut factors = Vec::new();
    loop {
        let factor = match text.next() {
            Some('(') => read_union(text),
            Some('*') => Tree::Star(Box::new(factors.pop().unwrap())),
            end @ (None | Some(')' | '∪')) => {
                alternatives.push(join(Join::Concat, &std::mem::take(&mut factors)));
                if end == Some('∪') {
                    continue;
                }
                return join(Join::Union, &alternatives);
            }
            Some(leaf) => Tree::Leaf(leaf),
        };
        factors.push(factor);
    }
}

impl Tree {
    fn parts(&self, how: Join) -> Vec<Tree> {
        match self {
            Self::Joined(own, parts) if *own == how => parts.clone(),
            _ => vec![self.clone()],
        }
    }

    pub fn words(&self) -> BTreeSet<String> {
        let product = |a: BTreeSet<String>, b: BTreeSet<String>| -> BTreeSet<String> {
            let pairs = a.iter().flat_map(|x| b.iter().map(move |y| format!("{x}{y}")));
            pairs.filter(|word| word.len() <= LONGEST_WORD).collect()
        };
        let empty_word = BTreeSet::from([String::new()]);
        match self {
            Self::Leaf('∅') => BTreeSet::new(),
            Self::Leaf('ε') => empty_word,
            Self::Leaf(symbol) => BTreeSet::from([symbol.to_string()]),
            Self::Star(inner) => vec![&inner.words() | &empty_word; LONGEST_WORD]
                .into_iter()
                .fold(empty_word, product),
            Self::Joined(Join::Union, parts) => parts.iter().flat_map(Self::words).collect(),
            Self::Joined(Join::Concat, parts) => {
                parts.iter().map(Self::words).fold(empty_word, product)
            }
        }
    }

    fn filled(&self, values: &Values) -> Tree {
        match self {
            Self::Leaf(name) => values.get(name).unwrap_or(self).clone(),
            Self::Star(inner) => Self::Star(Box::new(inner.filled(values))),
            Self::Joined(how, parts) => {
                join(*how, &parts.iter().map(|part| part.filled(values)).collect::<Vec<_>>())
            }
        }
    }

    /// Every way to add to `values` so that this pattern becomes `tree`.
    fn fits(&self, tree: &Tree, mut values: Values) -> Vec<Values> {
        match (self, tree) {
            (Self::Leaf(name), _) if name.is_ascii_uppercase() => {
                let agrees = values.entry(*name).or_insert_with(|| tree.clone()) == tree;
                if agrees { vec![values] } else { Vec::new() }
            }
            (Self::Star(pattern), Self::Star(inner)) => pattern.fits(inner, values),
            (Self::Joined(how, patterns), _) => {
                let mut ways = Vec::new();
                for (first, rest) in cuts(*how, &tree.parts(*how)) {
                    for values in patterns[0].fits(&first, values.clone()) {
                        ways.extend(join(*how, &patterns[1..]).fits(&rest, values));
                    }
                }
                ways
            }
            _ if self == tree => vec![values],
            _ => Vec::new(),
        }
    }
}

/// Every way to make two of these parts.
fn cuts(how: Join, parts: &[Tree]) -> Vec<(Tree, Tree)> {
    if how == Join::Concat {
        return (1..parts.len())
            .map(|i| (join(how, &parts[..i]), join(how, &parts[i..])))
            .collect();
    }
    let chosen = |set: usize| {
        let places = (0..parts.len()).filter(|i| set >> i & 1 == 1);
        join(how, &places.map(|i| parts[i].clone()).collect::<Vec<_>>())
    };
    (1..(1 << parts.len()) - 1).map(|set| (chosen(set), chosen(!set))).collect()
}

/// Any of its other sides may become the last.
pub struct Law {
    rules: Vec<(Tree, Tree)>,
    condition: String,
}

impl Law {
    pub fn read(text: &str) -> Self {
        let (equation, condition) = text.split_once(" when ").unwrap_or((text, ""));
        let mut rules = Vec::new();
        for (stars, alternatives) in [("U*", "U"), ("U*V*", "U∪V"), ("U*V*W*", "U∪V∪W")] {
            let spelled = equation.replace("*…", &format!("*{stars}")).replace('…', alternatives);
            let mut sides: Vec<_> = spelled.split('=').map(read).collect();
            let last = sides.pop().unwrap();
            rules.extend(sides.into_iter().map(|side| (side, last.clone())));
        }
        rules.sort();
        rules.dedup();
        Self { rules, condition: condition.into() }
    }

    fn holds_for(&self, values: &Values) -> bool {
        let words = |text| read(text).filled(values).words();
        match self.condition.as_str() {
            "" => true,
            "R ⊆ S" => words("R").is_subset(&words("S")),
            "ε ∈ S" => words("S").contains(""),
            "ε ∈ S ⊆ R*" => words("S").contains("") && words("S").is_subset(&words("R*")),
            "ε ∈ R ∩ S" => words("R").contains("") && words("S").contains(""),
            unknown => panic!("no such condition: {unknown}"),
        }
    }

    /// All that one use of it, anywhere, makes of `tree`.
    pub fn uses(&self, tree: &Tree) -> BTreeSet<Tree> {
        let mut results = BTreeSet::new();
        for (from, to) in &self.rules {
            let ways = from.fits(tree, Values::new());
            results.extend(ways.iter().filter(|way| self.holds_for(way)).map(|way| to.filled(way)));
        }
        match tree {
            Tree::Leaf(_) => {}
            Tree::Star(inner) => {
                results.extend(self.uses(inner).into_iter().map(|new| Tree::Star(Box::new(new))));
            }
            Tree::Joined(how, parts) => {
                for (first, rest) in cuts(*how, parts) {
                    let pair = |a: &Tree, b: &Tree| join(*how, &[a.clone(), b.clone()]);
                    results.extend(self.uses(&first).iter().map(|new| pair(new, &rest)));
                    if *how == Join::Concat {
                        results.extend(self.uses(&rest).iter().map(|new| pair(&first, new)));
                    }
                }
            }
        }
        results
    }
}
