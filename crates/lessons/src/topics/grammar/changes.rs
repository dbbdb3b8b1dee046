//! The phase and the explanation of each change that a construction makes to a grammar.

use diagram::Role;
use theory::Variable;
use theory::grammar::transform::{Change, Why};
use wording::{say, tr, tr_format};

use crate::model::rich::{lit, math};
use crate::model::{Context, Explanation, Rich};
use crate::panels::rules::{self, Rewriting};

/// More useless variables than this would swamp the sentence.
const MOST_NAMED: usize = 8;

/// The phase of a step for each change, and of one more for the result.
pub(crate) fn phases(cx: Context, changes: &[Change]) -> Vec<String> {
    let mut phases: Vec<_> = changes.iter().map(|change| phase(cx, &change.why)).collect();
    phases.push(tr!(cx, "Result").into());
    phases
}

fn phase(cx: Context, why: &Why) -> String {
    let name = match why {
        Why::Given => tr!(cx, "phase" => "Start"),
        Why::NewStart | Why::Combine => tr!(cx, "New start variable"),
        Why::Nullable(_) | Why::SplitEarly | Why::Variants(_) | Why::EpsilonRule => {
            return tr_format!(cx, "{epsilon}-rules");
        }
        Why::UnitRule => tr!(cx, "Unit rules"),
        Why::LongRule => tr!(cx, "Long rules"),
        Why::TerminalInPair => tr!(cx, "Terminals"),
        Why::Unproductive(_) | Why::Unreachable(_) | Why::Inline => tr!(cx, "Pruning"),
        Why::TurnRound
        | Why::EndWithVariable
        | Why::Move(_)
        | Why::Accepting(_)
        | Why::StayPut
        | Why::Matched(_)
        | Why::Chained => tr!(cx, "Rules"),
    };
    name.into()
}

/// For the changes that need only the grammar to explain. Those that come from an automaton's
/// states and moves are explained by their own lessons.
pub(crate) fn explain(rewriting: &Rewriting, step: usize) -> Explanation {
    let wording = Wording { cx: rewriting.cx, rewriting, change: &rewriting.changes[step] };
    Explanation { sentence: wording.sentence(), formula: rewriting.formula(step) }
}

/// Puts one change into words.
struct Wording<'a> {
    cx: Context,
    rewriting: &'a Rewriting,
    change: &'a Change,
}

impl Wording<'_> {
    fn sentence(&self) -> Rich {
        let Self { cx, rewriting, change } = *self;
        let start = self.variable(change.start, Role::New);
        let rule = match (&change.why, change.removed.first()) {
            (Why::Variants(rule), _) => rules::rule(cx, &rewriting.grammar, rule, Role::Here),
            (_, Some(removed)) => rules::rule(cx, &rewriting.grammar, removed, Role::Removed),
            (_, None) => Rich::default(),
        };

        match &change.why {
            Why::NewStart => say!(
                cx,
                "A new start variable {start} stands on no right side, so it alone may keep an \
                 {epsilon}-rule later.",
                start
            ),
            Why::Combine => self.combination(start),
            Why::Nullable(variables) => self.nullable(variables),
            Why::SplitEarly => say!(
                cx,
                "{rule} has so many nullable variables that its variants would double again and \
                 again. We split it into pairs first.",
                rule
            ),
            Why::Variants(_) => self.variants(rule),
            Why::EpsilonRule => {
                say!(cx, "The variants now do its work, so {rule} is struck.", rule)
            }
            Why::UnitRule => self.unit_rule(rule),
            Why::LongRule => self.long_rule(rule),
            Why::TerminalInPair => say!(
                cx,
                "In {rule} a terminal stands in a pair, so a variable takes its place.",
                rule
            ),
            Why::Unproductive(variables) => self.unproductive(variables),
            Why::Unreachable(variables) => self.unreachable(variables),
            Why::TurnRound => say!(
                cx,
                "A left-linear rule $A → Bw$ says that $w$ leads from $B$ to $A$. So we write \
                 $B → wA$, begin at a new start, and end at the old one."
            ),
            Why::EndWithVariable => say!(
                cx,
                "Each rule $A → a$ now ends in a new variable that derives only {epsilon}, which \
                 will be an accepting state."
            ),
            _ if change.added.is_empty() && change.removed.is_empty() => {
                say!(cx, "No variable can be replaced by its only rule, so the grammar stays.")
            }
            _ => say!(
                cx,
                "To make it readable, each variable with a single rule is replaced by that rule’s \
                 right side."
            ),
        }
    }

    /// The new rules tell a concatenation, a star and a union apart.
    fn combination(&self, start: Rich) -> Rich {
        let cx = self.cx;
        match &self.change.added[..] {
            [_] => say!(
                cx,
                "A new start variable {start} derives a word of A followed by a word of B.",
                start
            ),
            [_, second] if second.body.is_empty() => say!(
                cx,
                "A new start variable {start} derives one old word and then starts again, or \
                 stops.",
                start
            ),
            _ => {
                say!(
                    cx,
                    "A new start variable {start} chooses between the starts of A and B.",
                    start
                )
            }
        }
    }

    fn nullable(&self, variables: &[Variable]) -> Rich {
        let cx = self.cx;
        if variables.is_empty() {
            return say!(
                cx,
                "No variable derives {epsilon}, so there are no {epsilon}-rules to remove."
            );
        }
        say!(
            cx,
            "{variables} can derive {epsilon}. Wherever it stands in a rule, it may also vanish."
                | "{variables} can derive {epsilon}. Wherever such a variable stands in a rule, \
                   it may also vanish.",
            n = variables.len(),
            variables = cx.list(variables.iter().map(|&each| self.variable(each, Role::Here)))
        )
    }

    fn variants(&self, rule: Rich) -> Rich {
        if self.change.added.is_empty() {
            say!(
                self.cx,
                "Leaving the nullable variables out of {rule} gives nothing new but {epsilon}, \
                 which we do not add.",
                rule
            )
        } else {
            say!(
                self.cx,
                "{rule} gets a variant for each way of leaving out its nullable variables.",
                rule
            )
        }
    }

    fn unit_rule(&self, rule: Rich) -> Rich {
        if self.change.added.is_empty() {
            say!(
                self.cx,
                "The unit rule {rule} leads to no rule that is not there already, so it just goes.",
                rule
            )
        } else {
            say!(
                self.cx,
                "The unit rule {rule} only renames. We strike it, and copy the other rules that \
                 it leads to.",
                rule
            )
        }
    }

    fn long_rule(&self, rule: Rich) -> Rich {
        if self.change.added.len() == 1 {
            say!(
                self.cx,
                "{rule} is too long. A variable already stands for its tail, so we use it again.",
                rule
            )
        } else {
            say!(self.cx, "{rule} is too long, so a new variable stands for its tail.", rule)
        }
    }

    fn unproductive(&self, variables: &[Variable]) -> Rich {
        if variables.is_empty() {
            return say!(self.cx, "Every variable derives some word.");
        }
        say!(
            self.cx,
            "No word can be derived from {variables}, so every rule that mentions {variables} \
             goes.",
            variables = self.useless(variables)
        )
    }

    fn unreachable(&self, variables: &[Variable]) -> Rich {
        if variables.is_empty() {
            return say!(self.cx, "The start reaches every variable that is left.");
        }
        say!(
            self.cx,
            "The start never reaches {variables}, so no derivation can use what follows from \
             there.",
            variables = self.useless(variables)
        )
    }

    /// "A or B or C"
    fn useless(&self, variables: &[Variable]) -> Rich {
        let named = variables.iter().take(MOST_NAMED);
        let mut items: Vec<_> = named.map(|&each| self.variable(each, Role::Removed)).collect();
        if variables.len() > MOST_NAMED {
            items.push(math("…"));
        }
        self.cx.any_of(items)
    }

    fn variable(&self, variable: Variable, role: Role) -> Rich {
        lit(role, rules::variable(&self.rewriting.grammar, variable))
    }
}
