//! The person derives a word, choosing each variable and rule. The choices are kept in the options,
//! so a link holds the whole derivation.

use std::rc::Rc;

use diagram::Role;
use formats::Options;
use theory::grammar::earley::Node;
use theory::{Grammar, Item};
use wording::{say, tr};

use super::derivation::{Derivation, LastStep, Replacement};
use crate::model::options::{AT, CHOICES};
use crate::model::rich::{formula, math};
use crate::model::{Body, Column, Context, Control, Explanation, Jump, Offer, Panel, Phase};
use crate::panels::rules;
use crate::panels::trees::MOST_NODES;
use crate::topics::common::{Frame, Refusal, Script, Setup};

/// More buttons than this would be no help in choosing.
const MOST_OFFERS: usize = 60;

pub(crate) fn lesson(setup: Setup, grammar: &Rc<Grammar>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let by_hand = ByHand::replay(&setup, grammar);
    let steps = by_hand.choices.len();

    let phases = vec![Phase::new(tr!(cx, "Your derivation"), steps + 1)];
    let script = Script::in_phases(phases, Box::new(move |step| by_hand.frame(step)))
        .on_pick(move |step, node| Some(Jump::within(AT.set(&setup.options, node), step)));
    if steps == 0 {
        return Ok(script);
    }
    Ok(script.with([Control::reset(&CHOICES, tr!(cx, "Start again"))]))
}

/// A node of the tree and the rule used on it, each by its place.
#[derive(Clone, Copy)]
struct Choice {
    node: usize,
    rule: usize,
}

impl Choice {
    fn read(text: &str) -> Option<Self> {
        let (node, rule) = text.split_once('.')?;
        Some(Self { node: node.parse().ok()?, rule: rule.parse().ok()? })
    }

    fn write(self) -> String {
        format!("{}.{}", self.node, self.rule)
    }

    fn applies(self, grammar: &Grammar, nodes: &[Node]) -> bool {
        let Some(node) = nodes.get(self.node) else { return false };
        self.rule < grammar.rules().len()
            && node.rule.is_none()
            && node.item == Item::Variable(grammar.rule(self.rule).head)
    }
}

struct ByHand {
    cx: Context,
    options: Options,
    choices: Vec<Choice>,
    derivation: Derivation,
    /// The node that the person has clicked.
    clicked: Option<usize>,
}

impl ByHand {
    /// Follows the choices for as long as they apply: an edit to the grammar may outdate them.
    fn replay(setup: &Setup, grammar: &Rc<Grammar>) -> Self {
        let root = Node { item: Item::Variable(grammar.start()), parent: None, rule: None };
        let mut nodes = vec![root];
        let mut choices = Vec::new();
        for text in setup.option(&CHOICES).unwrap_or_default().split(' ') {
            let Some(choice) = Choice::read(text) else { break };
            if !choice.applies(grammar, &nodes) || nodes.len() > MOST_NODES {
                break;
            }
            nodes[choice.node].rule = Some(choice.rule);
            for &item in &grammar.rule(choice.rule).body {
                nodes.push(Node { item, parent: Some(choice.node), rule: None });
            }
            choices.push(choice);
        }

        let order = choices.iter().map(|choice| choice.node).collect();
        Self {
            cx: setup.cx,
            options: setup.options.clone(),
            choices,
            derivation: Derivation::in_order(setup.cx, grammar, nodes, order),
            clicked: setup.option(&AT),
        }
    }

    fn frame(&self, step: usize) -> Frame {
        let Self { cx, derivation, .. } = self;
        let mut variables = derivation.frontier(step);
        variables.retain(|&node| derivation.is_variable(node));
        let clicked = self.clicked.filter(|node| variables.contains(node));
        let next = clicked.or(variables.first().copied());

        let offers = Body::Offers {
            lines: vec![derivation.partly_lit_form(step, Role::Follow, &|node| Some(node) == next)],
            offers: next.map(|node| self.offers(step, node)).unwrap_or_default(),
        };
        let offers = Panel::new("choices", tr!(cx, "Choose a rule"), offers);

        let is_done = next.is_none();
        let role =
            |node| if is_done && !derivation.is_variable(node) { Role::New } else { Role::Plain };
        let last_step = if is_done { LastStep::Unlit } else { LastStep::Lit };
        let mut tree = derivation
            .tree_panel("tree", tr!(cx, "Parse tree"), step, last_step, &role)
            .inviting(tr!(cx, "click a variable"));
        if let Body::Graph(view) = &mut tree.body {
            view.pickable = variables;
            for look in view.picture.nodes.iter_mut().filter(|look| Some(look.node) == next) {
                look.role = Role::Follow;
            }
        }

        let explanation =
            if next.is_some() { self.invitation(step) } else { self.conclusion(step) };
        let columns = vec![Column::of([offers, derivation.forms_panel(step)]), Column::of([tree])];
        Frame::new(explanation, columns)
    }

    fn invitation(&self, step: usize) -> Explanation {
        if step == 0 {
            let sentence = say!(
                self.cx,
                "Choose a rule for the start variable. Later, click any variable in the tree to \
                 work on it."
            );
            return Explanation { sentence, formula: self.derivation.form(0, Role::Follow) };
        }
        let Replacement { variable, rule, formula } = self.derivation.replacement(step);
        let sentence = say!(
            self.cx,
            "You replaced {variable} by the rule {rule}. Choose the next rule, or click another \
             variable.",
            variable,
            rule = math(rule.plain())
        );
        Explanation { sentence, formula }
    }

    fn conclusion(&self, step: usize) -> Explanation {
        let start = self.derivation.form(0, Role::Plain);
        let word = self.derivation.form(step, Role::New);
        Explanation {
            sentence: say!(self.cx, "No variable is left: you have derived {word}.", word),
            formula: formula!("{start} ⇒* {word}", start, word),
        }
    }

    /// A button for each rule of this node's variable. It drops the choices after this step.
    fn offers(&self, step: usize, node: usize) -> Vec<Offer> {
        let grammar = &self.derivation.grammar;
        let earlier: String = self.choices[..step].iter().map(|each| each.write() + " ").collect();
        let options = AT.clear(&self.options);

        let variable = self.derivation.nodes[node].item;
        let own_rules =
            grammar.rules().enumerate().filter(|(_, rule)| Item::Variable(rule.head) == variable);
        let mut offers = Vec::new();
        for (place, rule) in own_rules.take(MOST_OFFERS) {
            let choices = earlier.clone() + &Choice { node, rule: place }.write();
            offers.push(Offer {
                label: rules::rule(self.cx, grammar, rule, Role::Plain).plain(),
                jump: Jump::within(CHOICES.set(&options, choices), step + 1),
                is_primary: false,
            });
        }
        offers
    }
}
