//! The four moves of a round, each as the person makes it and as the computer does.

use std::cell::RefCell;

use formats::reading::Language;
use theory::pumping::game::MOST_K;
use theory::pumping::{Illegal, Lemma, Split};
use theory::{Limit, Symbol};
use wording::{say, tr};

use super::round::{Field, Prompt, Round};
use crate::model::names::symbol;
use crate::model::options::Player;
use crate::model::rich::{digits, math, words};
use crate::model::{Context, Explanation, Problem, Rich};
use crate::topics::common::check_not_stopped;
use crate::topics::pumping::powers::with_powers;
use crate::topics::pumping::repeats;
use crate::topics::pumping::splits::Splits;

/// The person may always pick an i up to this, even where the computer tries fewer.
const LEAST_RANGE_OF_I: usize = 12;
/// The example of a word has a run of so many symbols, as in `a^k b^k`.
const EXAMPLE_SYMBOLS: usize = 2;

struct ChosenK {
    /// The text of the language.
    source: String,
    lemma: Lemma,
    k: usize,
}

thread_local! {
    /// The computer's k takes a search, and is wanted again at every move.
    static LAST_K: RefCell<Option<ChosenK>> = const { RefCell::new(None) };
}

impl Round<'_> {
    /// Plays until the person has to move, or the round is over. `source` is the language's text.
    pub(super) fn play(&mut self, source: String) -> Result<(), Limit> {
        let cx = self.cx;
        let is_prover = self.person_is(Player::Prover);

        let k = if is_prover { Some(self.choose_k(source)?) } else { self.ask_k() };
        let Some(k) = k else { return Ok(()) };
        self.record(Player::Adversary, math(format!("k = {k}")));

        let word = if is_prover { self.ask_word(k) } else { self.choose_word(k) };
        let Some(word) = word else { return Ok(()) };
        let shown = with_powers(cx, self.game.alphabet(), &word);
        self.record(Player::Prover, math(format!("w = {shown}")));

        let splits = Splits::new(cx, &self.game, self.settings.lemma, word, k)?;
        let split = if is_prover { hardest_split(&splits) } else { self.ask_split(k, &splits) };
        let Some(split) = split else { return Ok(()) };
        self.record(Player::Adversary, splits.split_word(split).equations());

        let i = if is_prover {
            self.ask_i(&splits, split)
        } else {
            Some(self.game.breaking(&splits.word, split)?.unwrap_or(repeats::USUAL))
        };
        let Some(i) = i else { return Ok(()) };
        self.record(Player::Prover, math(format!("i = {i}")));

        self.show_verdict(k, &splits, split, i)
    }

    fn choose_k(&self, source: String) -> Result<usize, Limit> {
        let lemma = self.settings.lemma;
        let k = match LAST_K.take() {
            Some(last) if last.source == source && last.lemma == lemma => last.k,
            _ => self.game.choose_k(),
        };
        check_not_stopped()?;
        LAST_K.set(Some(ChosenK { source, lemma, k }));
        Ok(k)
    }

    fn ask_k(&mut self) -> Option<usize> {
        let cx = self.cx;
        let sentence = say!(
            cx,
            "You claim that the lemma holds for this language. Pick the pumping length $k$."
        );
        let prompt = Prompt {
            explanation: Explanation { sentence, formula: math("k ≥ 1") },
            field: Field::Text { name: "k", example: "4".into() },
            tape: None,
        };
        self.ask(prompt, &|_, typed| match typed.trim().parse() {
            Ok(k @ 1..=MOST_K) => Ok(k),
            _ => Err(say!(cx, "Pick a whole number from 1 to {most}.", most = digits(MOST_K))),
        })
    }

    /// If the computer finds no word, the round ends here.
    fn choose_word(&mut self, k: usize) -> Option<Vec<Symbol>> {
        if let Some((word, _)) = self.game.choose_word(k) {
            return Some(word);
        }
        let sentence = say!(
            self.cx,
            "You win: the prover finds no word of the language with {n} or more symbols, so there \
             is nothing to pump."
                | "You win: the prover finds no word of the language with {n} or more symbols, so \
                   there is nothing to pump.",
            n = k
        );
        let explanation = Explanation { sentence, formula: math(format!("|w| < {k}")) };
        self.show_early_end(explanation, tr!(self.cx, "You win"));
        None
    }

    fn ask_word(&mut self, k: usize) -> Option<Vec<Symbol>> {
        let cx = self.cx;
        let mut sentence = say!(
            cx,
            "The adversary picks $k$ = {k}. Pick a word of the language with at least that many \
             symbols, whose every split you can break.",
            k = digits(k)
        );
        if !self.has_unplayed_move() && self.game.choose_word(k).is_none() {
            sentence.add_sentence(say!(
                cx,
                "We find no word that long: with nothing to pump, the lemma holds and the \
                 adversary wins."
            ));
        }

        let symbols = self.game.alphabet().names().take(EXAMPLE_SYMBOLS);
        let runs: Vec<_> = symbols.map(|name| format!("{name}^k")).collect();
        let prompt = Prompt {
            explanation: Explanation { sentence, formula: math(format!("w ∈ L,   |w| ≥ {k}")) },
            field: Field::Text { name: "w", example: runs.join(" ") },
            tape: None,
        };
        self.ask(prompt, &|round, typed| round.read_word(typed, k))
    }

    /// A word may be spelled out, or written with powers such as `a^k`.
    fn read_word(&self, typed: &str, k: usize) -> Result<Vec<Symbol>, Rich> {
        let cx = self.cx;
        let alphabet = self.game.alphabet();
        let longest = self.game.longest();
        let read = Language::word_from_field(alphabet, typed, k, longest)
            .map_err(|mistake| words(Problem::misreading(cx, &mistake).message))?;
        let Some(symbols) = read.filter(|symbols| symbols.len() <= longest) else {
            return Err(say!(
                cx,
                "Here a word can have up to {n} symbol."
                    | "Here a word can have up to {n} symbols.",
                n = longest
            ));
        };

        let word = math(with_powers(cx, alphabet, &symbols));
        match self.game.contains(&symbols) {
            Err(limit) => Err(words(Problem::limit(cx, limit).message)),
            Ok(false) => Err(say!(cx, "{word} is not in the language.", word)),
            Ok(true) if symbols.len() < k => Err(say!(cx, "{word} is shorter than $k$.", word)),
            Ok(true) => Ok(symbols),
        }
    }

    fn ask_split(&mut self, k: usize, splits: &Splits) -> Option<Split> {
        let cx = self.cx;
        let lemma = self.settings.lemma;
        let sentence = say!(
            cx,
            "The prover picks {word}. Drag the marks to split it so that no $i$ takes it out of \
             the language.",
            word = math(splits.word_text())
        );
        let Conditions { not_empty, at_most_k } = Conditions::of(lemma);
        let formula = math(format!("{not_empty} ≠ {},   |{at_most_k}| ≤ {k}", cx.epsilon()));
        let cells = splits.word.iter().map(|&a| symbol(self.game.alphabet().name(a))).collect();

        let explanation = Explanation { sentence, formula };
        self.ask(Prompt { explanation, field: Field::Cuts(cells), tape: None }, &|_, typed| {
            read_split(lemma, typed, splits.word.len(), k)
                .map_err(|illegal| why_illegal(cx, lemma, illegal))
        })
    }

    fn ask_i(&mut self, splits: &Splits, split: Split) -> Option<usize> {
        let cx = self.cx;
        let word = splits.split_word(split);
        let sentence = say!(
            cx,
            "The split is the adversary’s choice, never yours. Pick an $i$ that takes the word \
             out of the language."
        );
        let prompt = Prompt {
            explanation: Explanation { sentence, formula: word.equations() },
            field: Field::Text { name: "i", example: repeats::USUAL.to_string() },
            tape: Some(word.tape(1)),
        };
        let (bound, _) = self.game.bound(&splits.word);
        let most = bound.max(LEAST_RANGE_OF_I);
        self.ask(prompt, &|_, typed| match typed.trim().parse() {
            Ok(i) if i <= most => Ok(i),
            _ => Err(say!(cx, "Pick a whole number from 0 to {most}.", most = digits(most))),
        })
    }
}

/// The first split that survives, or else the first of those that take the largest i to break.
fn hardest_split(splits: &Splits) -> Option<Split> {
    // Of equals `max_by_key` gives the last, hence the reversal.
    let reversed = splits.tried.iter().rev();
    Some(reversed.max_by_key(|tried| tried.broken_by.unwrap_or(usize::MAX))?.split)
}

/// The parts that a lemma's two conditions are about.
struct Conditions {
    not_empty: &'static str,
    at_most_k: &'static str,
}

impl Conditions {
    fn of(lemma: Lemma) -> Self {
        match lemma {
            Lemma::Regular => Self { not_empty: "y", at_most_k: "xy" },
            Lemma::ContextFree => Self { not_empty: "vy", at_most_k: "vxy" },
        }
    }
}

/// From the places of its cuts. What is no split of the word at all counts as pumping nothing.
fn read_split(lemma: Lemma, typed: &str, word_length: usize, k: usize) -> Result<Split, Illegal> {
    let cuts: Vec<usize> = typed.split(' ').filter_map(|cut| cut.parse().ok()).collect();
    if !cuts.is_sorted() || cuts.iter().any(|&cut| cut > word_length) {
        return Err(Illegal::NothingPumped);
    }
    let split = match (lemma, &cuts[..]) {
        (Lemma::Regular, &[begin, end]) => Split::regular(begin, end),
        (Lemma::ContextFree, &[a, b, c, d]) => Split([a, b, c, d]),
        _ => return Err(Illegal::NothingPumped),
    };
    split.check(lemma, k)?;
    Ok(split)
}

fn why_illegal(cx: Context, lemma: Lemma, illegal: Illegal) -> Rich {
    let Conditions { not_empty, at_most_k } = Conditions::of(lemma);
    match illegal {
        Illegal::NothingPumped => say!(
            cx,
            "That is not allowed: {part} is empty, so nothing would be pumped.",
            part = math(not_empty)
        ),
        Illegal::TooLong(length) => say!(
            cx,
            "That is not allowed: {equation}, which is more than $k$.",
            equation = math(format!("|{at_most_k}| = {length}"))
        ),
    }
}
