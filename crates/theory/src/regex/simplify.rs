//! Constructors that shorten what they build, given parts that are already simplified.
//!
//! A law is applied only where it makes the expression smaller, so 1 ∪ 01 stays as a student would
//! write it. Every comparison burns fuel; once it is gone the parts are joined as they are, which
//! is longer but still right.

use super::identity::{Identity, Place, StarAt};
use super::stars::{absorption, rolled, unwrap_under_star};
use super::{Regex, Term};

/// The identities used, for naming them to the student.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Law {
    /// R ∪ ∅ = R
    EmptyUnion,
    /// R∅ = ∅R = ∅
    EmptyConcat,
    /// Rε = εR = R
    EpsilonConcat,
    /// ∅* = ε* = ε
    TrivialStar,
    /// R ∪ R = R
    Duplicate,
    /// R ∪ S = S, where S covers R
    Covered,
    /// ε ∪ RR* = R*
    Unrolled,
    /// RS ∪ RT = R(S ∪ T)
    CommonPrefix,
    /// SR ∪ TR = (S ∪ T)R
    CommonSuffix,
    /// (ε ∪ R)R* = R*R* = R*
    Absorbed,
    /// R*(SR*)* = (R*S)*R* = (R ∪ S)*
    Denested,
    /// (ε ∪ R)* = (R*)* = R*, also inside a union or concatenation
    StarOfStar,
}

/// The comparisons that one simplifier may make. Labels short enough to read need far fewer, and
/// state elimination makes thousands of labels.
const FUEL: usize = 4_000;

/// Builds one expression, and remembers the laws that it used.
pub(crate) struct Simplifier {
    used: Vec<Identity>,
    fuel: usize,
}

impl Simplifier {
    pub(crate) fn new() -> Self {
        Self { used: Vec::new(), fuel: FUEL }
    }

    /// The laws that were used, each once.
    pub(crate) fn laws(self) -> Vec<Law> {
        each_once(self.used.into_iter().map(Identity::law))
    }

    /// The forms in which they were used, each once.
    pub(crate) fn identities(self) -> Vec<Identity> {
        each_once(self.used.into_iter())
    }

    pub(crate) fn union(&mut self, left: &Regex, right: &Regex) -> Regex {
        let mut parts = left.alternatives().to_vec();
        for part in right.alternatives() {
            self.add_alternative(&mut parts, part.clone());
        }
        Regex::union(&parts)
    }

    pub(crate) fn concat(&mut self, parts: &[Regex]) -> Regex {
        if parts.iter().any(Regex::is_empty) {
            return Regex::empty();
        }
        let mut factors: Vec<Regex> = Vec::new();
        for factor in parts.iter().flat_map(Regex::factors) {
            let mut factor = factor.clone();
            while let Some(fused) = factors.last().and_then(|last| self.fuse(last, &factor)) {
                factors.pop();
                factor = fused;
            }
            factors.push(factor);
        }
        Regex::concat(&factors)
    }

    pub(crate) fn star(&mut self, inner: &Regex) -> Regex {
        let mut bare = Vec::new();
        let mut used = Vec::new();
        unwrap_under_star(inner, Place::Alone, &mut bare, &mut used);
        if bare == inner.alternatives() {
            return inner.star();
        }
        if !bare.is_empty() {
            self.used.append(&mut used);
        }
        self.union(&Regex::empty(), &Regex::union(&bare)).star()
    }

    /// Pays for one comparison, and says whether any fuel is left.
    fn burn(&mut self) -> bool {
        self.fuel = self.fuel.saturating_sub(1);
        self.fuel > 0
    }

    /// Merges `new` with as many of the parts as it can, in the place of the first.
    fn add_alternative(&mut self, parts: &mut Vec<Regex>, mut new: Regex) {
        let mut place = parts.len();
        while self.fuel > 0 {
            let Some((i, merged)) =
                parts.iter().enumerate().find_map(|(i, old)| Some((i, self.merge(old, &new)?)))
            else {
                break;
            };
            parts.remove(i);
            place = place.min(i);
            new = merged;
        }
        parts.insert(place.min(parts.len()), new);
    }

    /// One expression for `a ∪ b` that is smaller than the two.
    pub(super) fn merge(&mut self, a: &Regex, b: &Regex) -> Option<Regex> {
        if !self.burn() {
            return None;
        }
        if a == b {
            self.used.push(Identity::Plain(Law::Duplicate));
            return Some(a.clone());
        }
        for (big, small) in [(a, b), (b, a)] {
            if self.covers(big, small) {
                self.used.push(Identity::Plain(Law::Covered));
                return Some(big.clone());
            }
        }
        for (one, other) in [(a, b), (b, a)] {
            if one.nullable()
                && let Some((star, at)) = rolled(other)
            {
                let rest = if a.nullable() { a } else { b };
                if rest.factors().is_empty() {
                    self.used.push(Identity::RolledOrEpsilon(at));
                    return Some(star);
                }
                self.used.push(Identity::RolledOrNullable(at));
                return Some(self.union(rest, &star));
            }
        }
        self.factor_out(a, b)
    }

    /// `a ∪ b` with their common prefix and suffix taken out, if that is smaller.
    fn factor_out(&mut self, a: &Regex, b: &Regex) -> Option<Regex> {
        let (x, y) = (a.factors(), b.factors());
        let prefix = x.iter().zip(y).take_while(|(p, q)| p == q).count();
        let suffix = x[prefix..]
            .iter()
            .rev()
            .zip(y[prefix..].iter().rev())
            .take_while(|(p, q)| p == q)
            .count();
        if prefix + suffix == 0 {
            return None;
        }

        let used_before = self.used.len();
        let shorter = x.len().min(y.len());
        if prefix == shorter {
            self.used.push(Identity::WholePrefix);
        } else if prefix > 0 {
            self.used.push(Identity::Plain(Law::CommonPrefix));
        }
        if suffix > 0 && prefix + suffix == shorter {
            self.used.push(Identity::WholeSuffix);
        } else if suffix > 0 {
            self.used.push(Identity::Plain(Law::CommonSuffix));
        }
        let middle = |factors: &[Regex]| Regex::concat(&factors[prefix..factors.len() - suffix]);
        let either = self.union(&middle(x), &middle(y));
        let factored = self.concat(&[
            Regex::concat(&x[..prefix]),
            either,
            Regex::concat(&x[x.len() - suffix..]),
        ]);
        if factored.size() < a.size().saturating_add(b.size()) {
            return Some(factored);
        }
        self.used.truncate(used_before);
        None
    }

    /// One factor for the neighbours `a` and `b`.
    pub(super) fn fuse(&mut self, a: &Regex, b: &Regex) -> Option<Regex> {
        for (star, other, at) in [(a, b, StarAt::Left), (b, a, StarAt::Right)] {
            if star.starred().is_some() && other.nullable() && self.covers(star, other) {
                self.used.push(absorption(star, other, at));
                return Some(star.clone());
            }
        }
        let (r, s) = (a.starred()?, b.starred()?);
        let (r, s) = match (r.factors(), s.factors()) {
            (_, [s @ .., last]) if last == a => (r.clone(), Regex::concat(s)),
            ([first, r @ ..], _) if first == b => (s.clone(), Regex::concat(r)),
            _ => return None,
        };
        self.used.push(Identity::Plain(Law::Denested));
        let either = self.union(&r, &s);
        Some(self.star(&either))
    }

    /// Whether L(small) ⊆ L(big) can be seen from their shapes. `false` proves nothing.
    fn covers(&mut self, big: &Regex, small: &Regex) -> bool {
        if big == small {
            return true;
        }
        if !self.burn() || (small.nullable() && !big.nullable()) {
            return false;
        }
        match (big.term(), small.term()) {
            (_, Term::Empty | Term::Epsilon) => true,
            (_, Term::Union(parts)) => parts.iter().all(|part| self.covers(big, part)),
            (Term::Union(parts), _) => parts.iter().any(|part| self.covers(part, small)),
            (Term::Star(_), Term::Star(inner)) => self.covers(big, inner),
            (Term::Star(inner), Term::Concat(parts)) => {
                self.covers(inner, small) || parts.iter().all(|part| self.covers(big, part))
            }
            (Term::Star(inner), _) => self.covers(inner, small),
            (Term::Concat(parts), _) => self.covers_in_order(parts, small.factors()),
            _ => false,
        }
    }

    /// Whether each of the `wanted` factors is covered by one of `parts` in turn, and the parts
    /// passed over match ε.
    fn covers_in_order(&mut self, parts: &[Regex], mut wanted: &[Regex]) -> bool {
        for part in parts {
            if let [next, rest @ ..] = wanted
                && self.covers(part, next)
            {
                wanted = rest;
            } else if !part.nullable() {
                return false;
            }
        }
        wanted.is_empty()
    }
}

fn each_once<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut distinct = Vec::new();
    for item in items {
        if !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    distinct
}
