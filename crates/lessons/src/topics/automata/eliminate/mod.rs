//! State elimination, in Sipser's form or Hopcroft's. The person may choose the order of removal.

mod explain;
mod highlights;
mod labels;
mod layout;
mod letters;
mod names;
mod options;
mod periods;
mod picture;
mod question;
mod snapshot;
mod stage;
mod step;
mod tables;
mod wrap;

use std::cell::OnceCell;
use std::rc::Rc;

use formats::{Document, DrawnState};
use theory::eliminate::{self, Bypass, Gnfa, Method};
use theory::{Expression, Fa, Limit, Regex, State, Term};
use wording::{tr, tr_format};

use crate::model::names::name;
use crate::model::options::ORDER;
use crate::model::{Column, Control, Explanation, Jump, Lesson, Phase, Question};
use crate::topics::common::{Refusal, Setup};
use labels::Labels;
use layout::Layout;
use letters::Letters;
use names::Names;
use periods::{Period, periods};
use step::{Pick, ReadOff, Step, record};

pub(crate) fn lesson(setup: Setup, fa: &Rc<Fa>) -> Result<Rc<dyn Lesson>, Refusal> {
    Ok(Rc::new(Elimination::new(setup, fa)?))
}

struct Elimination {
    setup: Setup,
    /// The states and the alphabet. Its moves are not read, since a GNFA has none.
    fa: Rc<Fa>,
    /// The arrows before the first step.
    first_arrows: Gnfa,
    /// Whether every symbol is one character.
    has_short_symbols: bool,
    letters: Letters,
    method: Method,
    steps: Vec<Step>,
    periods: Vec<Period>,
    /// The states that each round removes, in any order. Hopcroft's form has several rounds.
    rounds: Vec<Vec<State>>,
    result: Expression,
    /// The automaton's states, then the new start and accepting state if the form has them.
    states: Vec<DrawnState>,
    names: OnceCell<Names>,
    /// `None` if the GNFA is too large to draw.
    layout: OnceCell<Option<Layout>>,
}

/// A pick that the person can change by a click.
struct OpenPick {
    step: usize,
    candidates: Vec<State>,
}

/// The two states that an arrow joins.
#[derive(Clone, Copy, PartialEq)]
struct Arrow {
    from: State,
    to: State,
}

impl Elimination {
    fn new(setup: Setup, fa: &Rc<Fa>) -> Result<Self, Limit> {
        let method = options::method(&setup);
        let (fa, first_arrows) = match setup.document.gnfa().and_then(|gnfa| gnfa.parts()) {
            Some((states, arrows)) => (Rc::new(states), arrows),
            None => (fa.clone(), Gnfa::new(fa)),
        };
        let order = setup.option(&ORDER).unwrap_or_default();
        let order: Vec<_> = order.iter().filter_map(|name| fa.find(name)).collect();

        let mut steps = vec![Step::Intro];
        let mut rounds = Vec::new();
        let is_gnfa = setup.document.gnfa().is_some();
        let arrows = is_gnfa.then(|| first_arrows.clone());
        let mut listen = |step| record(step, &mut steps, &mut rounds);
        let result = eliminate::eliminate_by(&fa, arrows, method, &order, &mut listen)?;
        if !is_gnfa && first_arrows.arrows().iter().any(|(_, label)| is_union(label)) {
            let place = steps.iter().take_while(|step| step.is_before_merge()).count();
            steps.insert(place, Step::Merge);
        }
        steps.push(Step::Result);

        let own_states = setup.document.written_drawing().map(|drawing| drawing.states.clone());
        let mut states = own_states.unwrap_or_default();
        states.extend(steps.iter().filter_map(|step| added_state(&fa, step)));
        let has_short_symbols = fa.alphabet().names().all(|name| name.chars().nth(1).is_none());
        Ok(Self {
            setup,
            letters: Letters::new(&fa),
            fa,
            first_arrows,
            has_short_symbols,
            method,
            periods: periods(&steps, states.len(), method.form),
            steps,
            rounds,
            result,
            states,
            names: OnceCell::new(),
            layout: OnceCell::new(),
        })
    }

    /// Whether the arrows carried regexes from the beginning.
    fn starts_from_gnfa(&self) -> bool {
        self.setup.document.gnfa().is_some()
    }

    fn name(&self, state: State) -> String {
        name(&self.states[state.index()].name)
    }

    /// Whether Hopcroft's form has a round for each of several accepting states.
    fn has_several_ends(&self) -> bool {
        self.method.can_join_accepting(&self.fa) && !self.method.joins_accepting
    }

    fn period(&self, step: usize) -> usize {
        self.periods.partition_point(|period| period.steps.end <= step)
    }

    fn labels(&self, step: usize) -> Labels<'_> {
        Labels::new(self, self.names.get_or_init(|| Names::new(self)), step)
    }

    /// The paths through the state that is picked at this step.
    fn paths(&self, pick_step: usize) -> impl Iterator<Item = &Bypass> + Clone {
        self.steps[pick_step + 1..].iter().map_while(|step| match step {
            Step::Bypass(path) => Some(path),
            _ => None,
        })
    }

    fn picks_before(&self, step: usize) -> impl Iterator<Item = Pick> {
        self.steps[..step].iter().filter_map(|step| match step {
            Step::Pick(pick) => Some(*pick),
            _ => None,
        })
    }

    /// The step that picked the state which is being removed at this one.
    fn pick_step(&self, step: usize) -> Option<usize> {
        if !matches!(self.steps[step], Step::Pick(_) | Step::Bypass(_) | Step::Remove(_)) {
            return None;
        }
        self.steps[..=step].iter().rposition(|step| matches!(step, Step::Pick(_)))
    }

    /// The pick that a click at this step would change: the one under way, or else one that comes
    /// before anything but the set-up.
    fn open_pick(&self, step: usize) -> Option<OpenPick> {
        let step = match self.steps[step] {
            Step::Pick(_) | Step::Bypass(_) => self.pick_step(step)?,
            _ => (step + 1..self.steps.len()).find(|&later| !self.steps[later].is_set_up())?,
        };
        let Step::Pick(Pick { round, .. }) = self.steps[step] else { return None };

        let mut candidates = self.rounds[round].clone();
        for earlier in self.picks_before(step).filter(|pick| pick.round == round) {
            candidates.retain(|&q| q != earlier.state);
        }
        Some(OpenPick { step, candidates })
    }
}

fn added_state(fa: &Fa, step: &Step) -> Option<DrawnState> {
    let (letter, accepting) = match step {
        Step::NewStart(_) => ("s", false),
        Step::NewAccept(_) => ("f", true),
        _ => return None,
    };
    Some(DrawnState { name: free_name(fa, letter), accepting, position: None })
}

/// For the letter s, the first of s, qs, s′, s″, … that the automaton does not use.
fn free_name(fa: &Fa, letter: &str) -> String {
    for name in [letter.to_owned(), format!("q{letter}")] {
        if fa.find(&name).is_none() {
            return name;
        }
    }
    let mut name = format!("{letter}'");
    while fa.find(&name).is_some() {
        name.push('\'');
    }
    name
}

fn is_union(label: &Regex) -> bool {
    matches!(label.term(), Term::Union(_))
}

impl Lesson for Elimination {
    fn phases(&self) -> Vec<Phase> {
        let cx = self.setup.cx;
        Phase::group(self.steps.iter().map(|step| match step {
            Step::Intro | Step::NewStart(_) | Step::NewAccept(_) | Step::Merge => {
                tr!(cx, "Set-up").into()
            }
            Step::Pick(Pick { state, .. })
            | Step::Bypass(Bypass { via: state, .. })
            | Step::Remove(state) => tr_format!(cx, "Remove {state}", state = self.name(*state)),
            Step::Keep(state) | Step::ReadOff(ReadOff { accept: state, .. }) => {
                tr_format!(cx, "Accept in {state}", state = self.name(*state))
            }
            Step::Result => tr!(cx, "Result").into(),
        }))
    }

    fn explain(&self, step: usize) -> Explanation {
        explain::explain(self, step)
    }

    fn stage(&self, step: usize) -> Vec<Column> {
        let layout = self.layout.get_or_init(|| Layout::new(self));
        stage::columns(self, layout.as_ref(), step)
    }

    fn result(&self) -> Option<Document> {
        Some(self.result.clone().into())
    }

    fn question(&self, step: usize) -> Option<Question> {
        match &self.steps[step] {
            Step::Bypass(path) => question::ask(self, path),
            _ => None,
        }
    }

    fn controls(&self) -> Vec<Control> {
        options::controls(self)
    }

    /// Keeps the earlier picks, and removes this state next.
    fn pick(&self, step: usize, item: usize) -> Option<Jump> {
        let OpenPick { step, candidates } = self.open_pick(step)?;
        let chosen = candidates.into_iter().find(|q| q.index() == item)?;
        let mut order: Vec<String> =
            self.picks_before(step).map(|pick| self.fa.name(pick.state).into()).collect();
        order.push(self.fa.name(chosen).into());
        Some(Jump::within(ORDER.set(&self.setup.options, order), step))
    }
}
