//! From an automaton to a regex, by removing states from a GNFA.
//!
//! Invariant: after each removal, the words spelled between any two remaining states are the same
//! as before it. Removing q costs one bypass for each pair of a predecessor and a successor, and
//! labels can grow fourfold with each removal. Unlike the books, ∅ arrows are left out, and labels
//! are simplified as they are made.
//!
//! ```
//! use eclose_theory::eliminate::{Form, Step, eliminate};
//! use eclose_theory::{Alphabet, FaBuilder, Regex};
//!
//! let mut alphabet = Alphabet::default();
//! let [a, b] = ["a", "b"].map(|name| alphabet.intern(name));
//! let mut builder = FaBuilder::new(alphabet);
//! let p = builder.state("p", false);
//! let q = builder.state("q", true);
//! builder.add(p, Some(a), p);
//! builder.add(p, Some(b), q);
//!
//! let mut removed = Vec::new();
//! let expression = eliminate(&builder.build(p), Form::Sipser, &[q], |step| {
//!     if let Step::Remove(state) = step {
//!         removed.push(state);
//!     }
//! })?;
//! assert_eq!(removed, [q, p]);
//! assert_eq!(expression.regex(), &Regex::concat(&[Regex::symbol(a).star(), Regex::symbol(b)]));
//! # Ok::<(), eclose_theory::Limit>(())
//! ```

mod gnfa;
mod method;
mod order;

pub use gnfa::{Bypass, Gnfa};
#[doc(hidden)]
pub use method::Method;

use crate::{Expression, Fa, Limit, Regex, Resource, State};

/// A search for the order of up to this many states is so quick that it is always made.
const ALWAYS_SEARCHED: usize = 4;

/// Hopcroft's form has a round for each accepting state; only this many larger ones get a search.
const LARGE_SEARCHES: usize = 4;

/// Which textbook's way of eliminating states is followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Add a new start and a new accepting state, and remove all the others.
    Sipser,
    /// Keep the start and one accepting state at a time, and finish with a formula.
    Hopcroft,
}

/// Why a state is the next to go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The caller named it.
    Asked,
    /// No other is left to remove.
    OnlyOne,
    /// It is next in the best order that a search found.
    Search,
    /// Removing it adds the fewest symbols to the labels.
    LeastGrowth,
}

/// One step of state elimination.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// Sipser's new start, numbered after the automaton's states, with ε to the old start.
    NewStart(State),
    /// Sipser's new accepting state, with ε from the old ones.
    NewAccept(State),
    /// The following removals take these states, in some order.
    Round(Vec<State>),
    /// Hopcroft's form goes back to where the non-accepting states were gone, and keeps this
    /// accepting state.
    Keep(State),
    /// This state is the next to go.
    Pick(State, Reason),
    /// One path through the picked state gets an arrow of its own.
    Bypass(Bypass),
    /// The picked state goes, with all its arrows.
    Remove(State),
    /// Hopcroft's formula for one accepting state: R* if it is the start, and else (R + SU*T)*SU*.
    ReadOff {
        /// The accepting state that was kept.
        accept: State,
        /// R, the loop on the start.
        r: Regex,
        /// S, the label from the start to `accept`.
        s: Regex,
        /// T, the label from `accept` back to the start.
        t: Regex,
        /// U, the loop on `accept`.
        u: Regex,
        /// The formula, filled in.
        regex: Regex,
    },
}

/// A regex for the language of any automaton.
///
/// The removals follow `asked` for as long as it names states that can go, and the best order found
/// after that. A search for that order that is stopped ends the whole construction with the
/// [stop](Limit::is_stop).
pub fn eliminate(
    fa: &Fa,
    form: Form,
    asked: &[State],
    mut listen: impl FnMut(Step),
) -> Result<Expression, Limit> {
    eliminate_by(fa, None, Method::usual(form), asked, &mut listen)
}

/// As [`eliminate`], but going on from arrows that already carry regexes. `fa` gives the alphabet
/// and the states that they join; its own moves are not read.
///
/// Sipser's form adds no new start if no arrow enters the start, and no new accepting state if
/// there is just one, which no arrow leaves.
pub fn eliminate_from(
    fa: &Fa,
    gnfa: Gnfa,
    form: Form,
    asked: &[State],
    mut listen: impl FnMut(Step),
) -> Result<Expression, Limit> {
    eliminate_by(fa, Some(gnfa), Method::usual(form), asked, &mut listen)
}

/// As [`eliminate_from`] if there are `arrows`, and otherwise as [`eliminate`], by any method.
#[doc(hidden)]
pub fn eliminate_by(
    fa: &Fa,
    arrows: Option<Gnfa>,
    method: Method,
    asked: &[State],
    listen: &mut dyn FnMut(Step),
) -> Result<Expression, Limit> {
    Resource::GnfaStates.check(fa.state_count())?;
    let ends = arrows.as_ref().map_or(Ends::default(), |gnfa| Ends::of(fa, gnfa));
    let gnfa = arrows.unwrap_or_else(|| Gnfa::new(fa));
    Resource::GnfaPaths.check(gnfa.arrows().len())?;

    let mut elimination =
        Elimination { method, asked, paths: 0, large_searches_left: LARGE_SEARCHES, listen };
    let regex = match method.form {
        Form::Sipser => elimination.sipser(fa, gnfa, ends)?,
        Form::Hopcroft if method.joins_accepting && method.can_join_accepting(fa) => {
            elimination.hopcroft_joined(fa, gnfa)?
        }
        Form::Hopcroft => elimination.hopcroft(fa, gnfa)?,
    };
    Expression::new(fa.alphabet().clone(), regex)
}

/// The start and the accepting state that Sipser's form can keep, since they are as it wants them.
#[derive(Default)]
struct Ends {
    start: Option<State>,
    accept: Option<State>,
}

impl Ends {
    fn of(fa: &Fa, gnfa: &Gnfa) -> Self {
        let is_entered = |q| gnfa.arrows().iter().any(|&((_, to), _)| to == q);
        let is_left = |q| gnfa.arrows().iter().any(|&((from, _), _)| from == q);
        let only_accepting = fa.accepting().next().filter(|_| fa.accepting().count() == 1);
        Self {
            start: Some(fa.start()).filter(|&q| !is_entered(q)),
            accept: only_accepting.filter(|&q| q != fa.start() && !is_left(q)),
        }
    }
}

struct Elimination<'a> {
    method: Method,
    asked: &'a [State],
    /// The bypasses and removals so far.
    paths: usize,
    large_searches_left: usize,
    listen: &'a mut dyn FnMut(Step),
}

impl Elimination<'_> {
    fn sipser(&mut self, fa: &Fa, mut gnfa: Gnfa, kept: Ends) -> Result<Regex, Limit> {
        let count = fa.state_count() as u32;
        let start = kept.start.unwrap_or(State(count));
        let accept = kept.accept.unwrap_or(State(count + u32::from(kept.start.is_none())));
        if kept.start.is_none() {
            gnfa.set(start, fa.start(), Regex::epsilon());
            (self.listen)(Step::NewStart(start));
        }
        if kept.accept.is_none() {
            self.add_accept(fa, &mut gnfa, accept);
        }
        self.remove_all(&mut gnfa, fa.states().filter(|&q| q != start && q != accept).collect())?;
        Ok(gnfa.label(start, accept))
    }

    fn hopcroft(&mut self, fa: &Fa, mut shared: Gnfa) -> Result<Regex, Limit> {
        let start = fa.start();
        let inner = fa.states().filter(|&q| q != start && !fa.is_accepting(q));
        self.remove_all(&mut shared, inner.collect())?;

        let accepting: Vec<_> = fa.accepting().collect();
        let mut all = Regex::empty();
        for &accept in &accepting {
            let mut gnfa = shared.clone();
            if accepting.len() > 1 {
                (self.listen)(Step::Keep(accept));
                let others = accepting.iter().copied().filter(|&q| q != start && q != accept);
                self.remove_all(&mut gnfa, others.collect())?;
            }

            let regex = self.read_off(&gnfa, start, accept);
            all = self.method.writer().union(&all, &regex).checked()?;
        }
        Ok(all)
    }

    /// Hopcroft's form with one new accepting state, and so with one round.
    fn hopcroft_joined(&mut self, fa: &Fa, mut gnfa: Gnfa) -> Result<Regex, Limit> {
        let accept = State(fa.state_count() as u32);
        self.add_accept(fa, &mut gnfa, accept);
        self.remove_all(&mut gnfa, fa.states().filter(|&q| q != fa.start()).collect())?;
        Ok(self.read_off(&gnfa, fa.start(), accept))
    }

    fn add_accept(&mut self, fa: &Fa, gnfa: &mut Gnfa, accept: State) {
        for q in fa.accepting() {
            gnfa.set(q, accept, Regex::epsilon());
        }
        (self.listen)(Step::NewAccept(accept));
    }

    /// The regex of a GNFA that has no other states than these.
    fn read_off(&mut self, gnfa: &Gnfa, start: State, accept: State) -> Regex {
        let r = gnfa.label(start, start);
        let s = gnfa.label(start, accept);
        let t = gnfa.label(accept, start);
        let u = gnfa.label(accept, accept);
        let mut writer = self.method.writer();
        let regex = if accept == start {
            writer.star(&r)
        } else {
            writer.two_state_formula(&r, &s, &t, &u)
        };
        (self.listen)(Step::ReadOff { accept, r, s, t, u, regex: regex.clone() });
        regex
    }

    fn remove_all(&mut self, gnfa: &mut Gnfa, mut left: Vec<State>) -> Result<(), Limit> {
        (self.listen)(Step::Round(left.clone()));
        let mut plan = Vec::new();
        while let Some((state, reason)) = self.pick(gnfa, &left, &mut plan)? {
            left.retain(|&q| q != state);
            (self.listen)(Step::Pick(state, reason));
            // The removal itself counts, so that many rounds of removals without paths are bounded
            // too.
            self.paths += 1;
            Resource::GnfaPaths.check(self.paths)?;
            gnfa.remove(state, self.method, &mut |bypass| {
                self.paths += 1;
                (self.listen)(Step::Bypass(bypass));
                Resource::GnfaPaths.check(self.paths)
            })?;
            (self.listen)(Step::Remove(state));
        }
        Ok(())
    }

    /// The next state to remove, if any is left. `plan` holds the rest of a searched order, last
    /// first.
    fn pick(
        &mut self,
        gnfa: &Gnfa,
        left: &[State],
        plan: &mut Vec<State>,
    ) -> Result<Option<(State, Reason)>, Limit> {
        if left.is_empty() {
            return Ok(None);
        }
        let asked = self.next_asked(left);
        if let [only] = *left {
            return Ok(Some((only, Reason::OnlyOne)));
        }
        if let Some(state) = asked {
            return Ok(Some((state, Reason::Asked)));
        }

        let large = left.len() > ALWAYS_SEARCHED;
        if plan.is_empty()
            && (!large || self.large_searches_left > 0)
            && let Some(order) = order::search(gnfa, left, self.method)?
        {
            if large {
                self.large_searches_left -= 1;
            }
            plan.extend(order.into_iter().rev());
        }
        if let Some(state) = plan.pop() {
            return Ok(Some((state, Reason::Search)));
        }
        Ok(order::least_growth(gnfa, left).map(|state| (state, Reason::LeastGrowth)))
    }

    /// The caller's next wish. One that cannot be met ends them all.
    fn next_asked(&mut self, left: &[State]) -> Option<State> {
        let (&state, rest) = self.asked.split_first()?;
        if !left.contains(&state) {
            self.asked = &[];
            return None;
        }
        self.asked = rest;
        Some(state)
    }
}
