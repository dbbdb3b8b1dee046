//! The stretches of a sentence or a formula that should stay on one line if they can.

use diagram::Role;

use super::{Rich, Span};

/// A long formula wraps before these, as in print.
const RELATIONS: [char; 6] = ['=', '≡', '⇒', '⇔', '⊢', '⊆'];

#[derive(Clone, Debug, PartialEq)]
pub enum Phrase {
    Text(Rich),
    /// It is broken only if it is longer than a whole line.
    Together(Vec<Phrase>),
}

/// The spaces at which a line may break, from the best to the worst.
#[derive(Clone, Copy, PartialEq)]
pub enum Breaks {
    /// Between words, and at the wide gap between two formulas.
    OutsideFormulas,
    BeforeRelations,
    OutsideBrackets,
    OutsideSets,
}

impl Rich {
    /// What lies between `breaks` stays together, and within that, what lies between the next best.
    pub fn phrases(&self, breaks: Breaks) -> Vec<Phrase> {
        let mut phrases = Vec::new();
        let mut loose = Self::default();
        for part in self.cut(breaks) {
            if !part.plain().trim().contains(' ') {
                loose += part;
                continue;
            }
            if !loose.0.is_empty() {
                phrases.push(Phrase::Text(std::mem::take(&mut loose)));
            }
            let inner = match breaks.next_best() {
                Some(next) => part.phrases(next),
                None => vec![Phrase::Text(part)],
            };
            let is_one_group = matches!(inner[..], [Phrase::Together(_)]);
            phrases.extend(if is_one_group { inner } else { vec![Phrase::Together(inner)] });
        }
        if !loose.0.is_empty() {
            phrases.push(Phrase::Text(loose));
        }
        phrases
    }

    /// The spaces that are breaks, and the parts between them. A chip is never cut.
    fn cut(&self, breaks: Breaks) -> Vec<Self> {
        let chars: Vec<char> = self.plain().chars().collect();
        let mut parts = vec![Self::default()];
        let mut depth = Depth::default();
        let mut at = 0;
        for span in &self.0 {
            let mut text = String::new();
            for c in span.text.chars() {
                let may_cut = c == ' ' && span.role == Role::Plain;
                if may_cut && (!span.math || breaks.allows(&chars, at, depth)) {
                    add(&mut parts, span, std::mem::take(&mut text));
                    parts.extend([Self(vec![Span { text: c.into(), ..*span }]), Self::default()]);
                } else {
                    text.push(c);
                }
                depth.pass(c, span.math);
                at += 1;
            }
            add(&mut parts, span, text);
        }
        parts
    }
}

/// Adds `text` to the last part, in the style of `span`.
fn add(parts: &mut [Rich], span: &Span, text: String) {
    if let Some(last) = parts.last_mut() {
        *last += Rich(vec![Span { text, ..*span }]);
    }
}

impl Breaks {
    fn next_best(self) -> Option<Self> {
        match self {
            Self::OutsideFormulas => Some(Self::BeforeRelations),
            Self::BeforeRelations => Some(Self::OutsideBrackets),
            Self::OutsideBrackets => Some(Self::OutsideSets),
            Self::OutsideSets => None,
        }
    }

    /// Whether the space at `at` in a formula is one of these.
    fn allows(self, chars: &[char], at: usize, depth: Depth) -> bool {
        let next = chars.get(at + 1).copied().unwrap_or(' ');
        let previous = at.checked_sub(1).map_or(' ', |before| chars[before]);
        let is_outside = depth.sets == 0 && depth.parentheses == 0;
        match self {
            Self::OutsideFormulas => next == ' ' || previous == ' ',
            Self::BeforeRelations => is_outside && RELATIONS.contains(&next),
            // A relation keeps what follows it, or it would stand alone on a line.
            Self::OutsideBrackets => is_outside && !RELATIONS.contains(&previous),
            Self::OutsideSets => depth.sets == 0 && !RELATIONS.contains(&previous),
        }
    }
}

/// How many brackets are open.
#[derive(Clone, Copy, Default)]
struct Depth {
    sets: usize,
    parentheses: usize,
}

impl Depth {
    fn pass(&mut self, c: char, is_math: bool) {
        match c {
            // A bracket that was a symbol of the alphabet may never close.
            _ if !is_math => *self = Self::default(),
            '{' | '[' => self.sets += 1,
            '}' | ']' => self.sets = self.sets.saturating_sub(1),
            '(' => self.parentheses += 1,
            ')' => self.parentheses = self.parentheses.saturating_sub(1),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::rich::{lit, math, words};

    fn bracketed(phrases: &[Phrase]) -> String {
        let one = |phrase: &Phrase| match phrase {
            Phrase::Text(text) => text.plain(),
            Phrase::Together(inner) => format!("‹{}›", bracketed(inner)),
        };
        phrases.iter().map(one).collect()
    }

    fn grouped(text: &Rich) -> String {
        bracketed(&text.phrases(Breaks::OutsideFormulas))
    }

    #[test]
    fn a_formula_wraps_before_its_relations_and_last_inside_a_set() {
        assert_eq!(
            grouped(&math("δ({p, q}, a) = {p} ∪ {q, r} = B")),
            "‹‹‹δ({p, q},› a)› ‹‹= {p}› ∪ ‹{q, r}›› ‹= B››"
        );
    }

    #[test]
    fn a_law_in_a_sentence_keeps_its_punctuation() {
        let sentence = words("By ") + math("R ∪ ∅ = R") + words(", it goes.");
        assert_eq!(grouped(&sentence), "By ‹‹R ∪ ∅› ‹= R,›› it goes.");
    }

    #[test]
    fn a_chip_is_never_cut() {
        let sentence = words("From ") + lit(Role::Here, "A = {p, q}") + words(" on");
        assert_eq!(grouped(&sentence), "From ‹A = {p, q}› on");
    }

    #[test]
    fn a_wide_gap_parts_two_formulas() {
        assert_eq!(grouped(&math("S → a,   T → b")), "‹S → a,›   ‹T → b›");
    }
}
