//! The reader's language and notation, and how words, sets and regexes are written in them.

use diagram::{Point, Role};
use formats::text::{RegexStyle, write_regex};
use formats::{Brackets, ClosureName, Notation, StackMove};
use theory::{Alphabet, Fa, Regex, State, Symbol};
use wording::{Locale, Message, say, tr, tr_format};

use super::names::{lit_state, members, name, state_set, symbol};
use super::rich::{Rich, Template, math, words};

/// A longer word is cut short with `…` where it is shown.
const LONGEST_STRING: usize = 40;
/// A longer list in a sentence names its first few items and counts the rest.
const LONGEST_LIST: usize = 7;
const FIRST_FEW: usize = 5;
/// The pixels across a phone's panel.
const NARROW_ROOM: f32 = 400.0;
/// So many symbols tell well enough whether an alphabet has long names.
const SAMPLED_SYMBOLS: usize = 100;
/// For an ε-closure whose usual name is taken, the best known first.
const SPARE_CLOSURE_NAMES: [&str; 4] = ["ECLOSE", "E", "CLOSURE", "Cl"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Context {
    pub locale: Locale,
    pub notation: Notation,
    /// Whether panels are stacked on a phone, where pictures should be compact rather than wide.
    pub narrow: bool,
    /// How many names for the ε-closure are passed over, because they name something else.
    pub closure_names_taken: u8,
}

/// What the macros of `wording` call. `names` has the name of each value, apart by spaces.
impl Context {
    pub fn rich_message(self, message: &'static str, names: &str, values: &[&Rich]) -> Rich {
        self.template(self.locale.translate(message)).fill(names, values)
    }

    pub fn rich_plural(
        self,
        [one, many]: [&'static str; 2],
        count: usize,
        names: &str,
        values: &[&Rich],
    ) -> Rich {
        let number = words(self.number(count));
        let mut all_values = vec![&number];
        all_values.extend(values);
        let text = self.locale.translate_plural(one, many, count);
        self.template(text).fill(&format!("n {names}"), &all_values)
    }

    pub fn plain_message(self, message: &'static str, names: &str, values: &[&str]) -> String {
        with_rich(values, &|values| self.rich_message(message, names, values))
    }

    pub fn plain_plural(
        self,
        forms: [&'static str; 2],
        count: usize,
        names: &str,
        values: &[&str],
    ) -> String {
        with_rich(values, &|values| self.rich_plural(forms, count, names, values))
    }

    fn template(self, text: &'static str) -> Template<'static> {
        Template { text, starts_in_math: false, epsilon: self.epsilon() }
    }
}

fn with_rich(values: &[&str], fill: &dyn Fn(&[&Rich]) -> Rich) -> String {
    let values: Vec<_> = values.iter().map(|&value| words(value)).collect();
    fill(&values.iter().collect::<Vec<_>>()).plain()
}

impl Context {
    pub fn localize(self, Message(message): Message) -> String {
        self.plain_message(message, "", &[])
    }

    pub fn number(self, n: usize) -> String {
        if n < 1000 {
            return n.to_string();
        }
        let separator = tr!(self, "between thousands, as in 10,000" => ",");
        format!("{}{separator}{:03}", self.number(n / 1000), n % 1000)
    }

    /// "3 states"
    pub(crate) fn states(self, n: usize) -> String {
        tr_format!(self, "{n} state" | "{n} states", n = n)
    }

    /// "3 rules"
    pub(crate) fn rules(self, n: usize) -> String {
        tr_format!(self, "{n} rule" | "{n} rules", n = n)
    }

    /// "a, b and c"
    pub(crate) fn list(self, items: impl IntoIterator<Item = Rich>) -> Rich {
        let mut items: Vec<_> = items.into_iter().collect();
        if items.len() > LONGEST_LIST {
            let others = say!(self, "{n} other" | "{n} others", n = items.len() - FIRST_FEW);
            items.truncate(FIRST_FEW);
            items.push(others);
        }
        let last = items.pop().unwrap_or_default();
        if items.is_empty() {
            return last;
        }
        say!(self, "{list} and {last}", list = Rich::join(items, &words(", ")), last)
    }

    /// "a or b or c"
    pub(crate) fn any_of(self, items: Vec<Rich>) -> Rich {
        let join = |list: Rich, last: Rich| say!(self, "{list} or {last}", list, last);
        items.into_iter().reduce(join).unwrap_or_default()
    }

    pub(crate) fn state_list(self, fa: &Fa, states: &[State], role: Role) -> Rich {
        self.list(states.iter().map(|&q| lit_state(fa, q, role)))
    }

    /// The pixels that a picture can count on in a panel of this size on a laptop.
    pub(crate) fn room(self, width: f32, height: f32) -> Point {
        if self.narrow {
            Point::new(NARROW_ROOM, height.min(NARROW_ROOM))
        } else {
            Point::new(width, height)
        }
    }

    pub fn epsilon(self) -> &'static str {
        if self.notation.lambda { "λ" } else { "ε" }
    }

    pub(crate) fn union(self) -> &'static str {
        if self.notation.plus { " + " } else { " ∪ " }
    }

    /// E(inner)
    pub(crate) fn closure(self, inner: Rich) -> Rich {
        math(format!("{}(", self.closure_name())) + inner + math(")")
    }

    /// For a lesson on this automaton: the closure is not named like a state or a symbol of it, nor
    /// by any of `other_names`.
    pub(crate) fn apart_from(mut self, fa: &Fa, other_names: &[String]) -> Self {
        let is_taken = |name: &str| {
            fa.find(name).is_some()
                || fa.alphabet().names().any(|symbol| symbol == name)
                || other_names.iter().any(|other| other == name)
        };
        while usize::from(self.closure_names_taken) < SPARE_CLOSURE_NAMES.len()
            && is_taken(self.closure_name())
        {
            self.closure_names_taken += 1;
        }
        self
    }

    fn closure_name(self) -> &'static str {
        if let Some(spare) = self.closure_names_taken.checked_sub(1) {
            return SPARE_CLOSURE_NAMES[usize::from(spare)];
        }
        match self.notation.closure {
            ClosureName::E => "E",
            ClosureName::Eclose => "ECLOSE",
            ClosureName::Epsilon => self.epsilon(),
        }
    }

    /// A set of states that is itself a state.
    pub(crate) fn subset(self, fa: &Fa, states: &[State]) -> String {
        match self.notation.subsets {
            Brackets::Braces => state_set(fa, states),
            Brackets::Square => format!("[{}]", members(states.iter().map(|&q| name(fa.name(q))))),
        }
    }

    /// Symbols one after another, with spaces if any has a long name.
    pub(crate) fn string<'a>(self, names: impl Iterator<Item = &'a str>) -> String {
        // A capital is a stack symbol such as Z0, whose digits are a subscript.
        let shown = |each: &str| {
            if each.starts_with(char::is_uppercase) { name(each) } else { symbol(each) }
        };
        let names: Vec<_> = names.take(LONGEST_STRING + 1).map(shown).collect();
        let is_long = |name: &String| name.chars().filter(char::is_ascii_alphanumeric).count() > 1;
        let gap = if names.iter().any(is_long) { " " } else { "" };
        match names.len() {
            0 => self.epsilon().into(),
            1..=LONGEST_STRING => names.join(gap),
            _ => names[..LONGEST_STRING].join(gap) + "…",
        }
    }

    pub(crate) fn word(self, alphabet: &Alphabet, word: &[Symbol]) -> String {
        self.string(word.iter().map(|&a| alphabet.name(a)))
    }

    /// `a, X → YZ`
    pub(crate) fn stack_move(self, StackMove { read, pop, push }: &StackMove) -> String {
        let string = |names: &[String]| self.string(names.iter().map(String::as_str));
        format!("{}, {} → {}", string(read.as_slice()), string(pop), string(push))
    }

    /// Cut short after about `limit` symbols.
    pub(crate) fn regex(self, alphabet: &Alphabet, regex: &Regex, limit: usize) -> String {
        self.regex_with(alphabet, regex, limit, &|_| None)
    }

    /// The same, with short names for the parts that `alias` knows.
    pub(crate) fn regex_with(
        self,
        alphabet: &Alphabet,
        regex: &Regex,
        limit: usize,
        alias: &dyn Fn(&Regex) -> Option<String>,
    ) -> String {
        let symbol = &|a| match alphabet.name(a) {
            sign @ ("+" | "*" | "(" | ")" | "|" | "∪" | "·" | "?") => format!("'{sign}'"),
            name => symbol(name),
        };
        let has_long_names =
            alphabet.names().take(SAMPLED_SYMBOLS).any(|name| name.chars().nth(1).is_some());
        let gap = if has_long_names { " " } else { "" };
        let style =
            RegexStyle { union: self.union(), epsilon: self.epsilon(), gap, symbol, alias, limit };
        write_regex(regex, &style)
    }
}
