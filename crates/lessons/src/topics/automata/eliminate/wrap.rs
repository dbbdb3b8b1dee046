//! Breaks a regex into lines where a reader would: between the parts of a union before anywhere
//! else, and outside brackets before inside them.

use diagram::em_width;

/// Each line. It is more than any fair break, so that lines are few.
const LINE: f32 = 10.0;
/// A break for each pair of brackets around it.
const IN_BRACKETS: f32 = 4.0;
/// A break before the sign of a union is free. These are the other places.
const BETWEEN_FACTORS: f32 = 2.0;
const AFTER_LETTER: f32 = 9.0;
/// Each em that a line leaves empty, squared, so that lines come out even.
const SLACK: f32 = 0.08;
/// Each em by which a line is too wide, squared. About an em and a half is worth saving a line.
const OVERHANG: f32 = 6.0;
/// The search for where a line begins ends once the line is too wide by this many ems.
const MOST_OVERHANG: f32 = 2.0;

/// A place where a line may begin, with the cheapest way to set the text before it.
struct Break {
    /// In bytes.
    at: usize,
    /// The ems of the text before it.
    ems: f32,
    cost: f32,
    /// The break that begins the line before.
    previous: usize,
}

/// Lines of about `widest` ems at most. `splits_words` tells that each letter
/// is a symbol.
pub(super) fn wrap(text: &str, widest: f32, splits_words: bool) -> Vec<&str> {
    if em_width(text) <= widest {
        return vec![text];
    }
    let mut breaks = breaks(text, splits_words);
    for end in 1..breaks.len() {
        let mut least = f32::MAX;
        for start in (0..end).rev() {
            let slack = widest - (breaks[end].ems - breaks[start].ems);
            let line = slack * slack * if slack < 0.0 { OVERHANG } else { SLACK };
            let cost = breaks[start].cost + LINE + line;
            if cost < least {
                (least, breaks[end].previous) = (cost, start);
            }
            if slack < -MOST_OVERHANG {
                break;
            }
        }
        breaks[end].cost += least;
    }

    let mut lines = Vec::new();
    let mut end = breaks.len() - 1;
    while end > 0 {
        let start = breaks[end].previous;
        lines.insert(0, text[breaks[start].at..breaks[end].at].trim());
        end = start;
    }
    lines
}

/// Both ends of the text and the places between, each with the cost of breaking there.
fn breaks(text: &str, splits_words: bool) -> Vec<Break> {
    let mut breaks = vec![Break { at: 0, ems: 0.0, cost: 0.0, previous: 0 }];
    let (mut ems, mut depth) = (0.0, 0.0);
    let mut is_quoted = false;
    // The last character that is not a space.
    let mut last = '(';
    for (at, next) in text.char_indices() {
        let follows_space = text[..at].ends_with(' ');
        if !is_quoted && let Some(cost) = break_cost(last, follows_space, next, splits_words) {
            breaks.push(Break { at, ems, cost: cost + IN_BRACKETS * depth, previous: 0 });
        }
        match next {
            '\'' => is_quoted = !is_quoted,
            '(' if !is_quoted => depth += 1.0,
            ')' if !is_quoted => depth -= 1.0,
            _ => {}
        }
        if next != ' ' {
            last = next;
        }
        ems += em_width(next.encode_utf8(&mut [0; 4]));
    }
    breaks.push(Break { at: text.len(), ems, cost: 0.0, previous: 0 });
    breaks
}

fn break_cost(last: char, follows_space: bool, next: char, splits_words: bool) -> Option<f32> {
    let is_union = |c| matches!(c, '∪' | '+' | '|');
    if matches!(last, '(' | '=') || is_union(last) || matches!(next, ')' | '*' | '=' | ' ') {
        None
    } else if is_union(next) {
        Some(0.0)
    } else if follows_space || matches!(last, ')' | '*') {
        Some(BETWEEN_FACTORS)
    } else {
        (next == '(' || splits_words && next.is_ascii_alphanumeric()).then_some(AFTER_LETTER)
    }
}

#[cfg(test)]
mod tests {
    use super::wrap;

    #[test]
    fn a_line_ends_before_a_union_or_between_brackets() {
        assert_eq!(wrap("a(a ∪ b)*b ∪ b(a ∪ b)*a", 8.0, true), ["a(a ∪ b)*b", "∪ b(a ∪ b)*a"]);
        assert_eq!(wrap("(ab ∪ ba)*(aa ∪ bb)*", 6.0, true), ["(ab ∪ ba)*", "(aa ∪ bb)*"]);
    }

    #[test]
    fn a_symbol_is_never_split() {
        assert_eq!(wrap("letter digit*", 1.0, false), ["letter", "digit*"]);
        let quoted = "'('*'+''('*'+'a'+'";
        assert!(wrap(quoted, 0.0, true).iter().all(|line| line.matches('\'').count() % 2 == 0));
        assert_eq!(wrap("R₁₂R₁₃R₁₄", 0.0, true), ["R₁₂", "R₁₃", "R₁₄"]);
    }
}
