//! From a regex to an ε-NFA, in Sipser's style or Thompson's, a fragment at each step.

mod layout;

use std::rc::Rc;

use diagram::{Graph, Region, Role};
use formats::{Document, Drawing, Preset};
use theory::thompson::{self, Style};
use theory::{Expression, Fa, Move, Piece, Term};
use wording::{say, tr};

use crate::model::options::STYLE;
use crate::model::rich::{lit, math, words};
use crate::model::{Column, Context, Control, Explanation, Rich};
use crate::objects::describe;
use crate::panels::assembly::{Assembly, Placing};
use crate::panels::syntax_tree::SyntaxTree;
use crate::topics::common::{Frame, Refusal, Script, Setup, recorder};
use layout::{Fragment, Layout};

/// A regex with more symbols gets only its result.
const LARGEST_REGEX: usize = 300;
/// A sentence names three regexes, so each is cut short after about this many symbols.
const LONGEST_MENTION: usize = 60;
/// The last sentence names just one, which may fill a line.
const LONGEST_IN_ENDING: usize = 150;
/// The colours of a fragment's first and second operand.
const OPERAND_ROLES: [Role; 2] = [Role::Here, Role::Follow];

pub(crate) fn lesson(setup: Setup, expression: &Rc<Expression>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let follows_sipser = cx.notation.preset == Preset::Sipser;
    let usual_style = if follows_sipser { Style::Sipser } else { Style::Thompson };
    let style = setup.option(&STYLE).unwrap_or(usual_style);
    let styles = [(Style::Sipser, "Sipser"), (Style::Thompson, "Thompson")];
    let control = Control::choice(&STYLE, tr!(cx, "Style"), style, styles);

    let mut pieces = Vec::new();
    let nfa = thompson::construct(expression, style, &mut recorder(&mut pieces))?;
    if expression.regex().size() <= LARGEST_REGEX
        && let Some(tree) = SyntaxTree::new(cx, expression.alphabet(), expression.regex())
    {
        let (construction, result) = Construction::new(cx, style, expression, tree, &nfa, &pieces);
        let mut phases = vec![tr!(cx, "Fragments").to_owned(); construction.layout.fragments.len()];
        phases.push(tr!(cx, "Result").into());
        let script = Script::new(phases, move |step| construction.frame(step));
        return Ok(script.giving(result).with([control]));
    }
    Ok(Script::only_result(cx, nfa).with([control]))
}

/// The finished construction. Step i makes fragment i.
struct Construction {
    cx: Context,
    style: Style,
    expression: Rc<Expression>,
    tree: SyntaxTree,
    /// For each fragment.
    subtrees: Vec<Subtree>,
    layout: Layout,
    assembly: Assembly,
    title: String,
    ending: Explanation,
}

/// The part of the syntax tree that a fragment is made for. A long union or concatenation is one
/// node, but takes in its children one at a time.
#[derive(Clone, Copy)]
struct Subtree {
    node: usize,
    children_covered: usize,
}

impl Construction {
    /// Also gives the result, whose states keep their places if it can be drawn.
    fn new(
        cx: Context,
        style: Style,
        expression: &Rc<Expression>,
        tree: SyntaxTree,
        nfa: &Fa,
        pieces: &[Piece<Move>],
    ) -> (Self, Document) {
        let layout = Layout::new(pieces, nfa.state_count());
        let positions: Vec<_> =
            layout.places.iter().map(|at| Some((at.x as i32, at.y as i32))).collect();
        let mut drawing = Drawing::from(nfa);
        if nfa.state_count() <= Graph::MAX_NODES {
            for (state, &position) in drawing.states.iter_mut().zip(&positions) {
                state.position = position;
            }
        }
        let result = Document::from(drawing);

        let groups = layout.groups();
        let adjust = move |graph: &mut Graph| {
            graph.may_spread = false;
            graph.groups.clone_from(&groups);
        };
        let room = cx.room(960.0, 450.0);
        let placing = Placing { room, positions, adjust: Some(Box::new(adjust)) };
        let mut subtrees = Vec::new();
        list_subtrees(&tree, 0, &mut subtrees);
        let construction = Self {
            cx,
            style,
            expression: expression.clone(),
            tree,
            subtrees,
            layout,
            assembly: Assembly::of_fa(cx, nfa, pieces, placing),
            title: describe::fa_kind(cx, nfa),
            ending: ending(cx, expression, &result),
        };
        (construction, result)
    }

    fn frame(&self, step: usize) -> Frame {
        let mut canvas = self.assembly.canvas(step).source();
        let mut lit_nodes = Vec::new();
        let explanation = match self.layout.fragments.get(step) {
            Some(fragment) => {
                if let Some(view) = &mut canvas.view {
                    view.picture.regions = regions(step, fragment);
                }
                lit_nodes = self.lit_nodes(self.subtrees[step]);
                let formula = self.assembly.changes(step);
                Explanation { sentence: self.sentence(fragment), formula }
            }
            None => self.ending.clone(),
        };
        let columns = vec![
            Column::of([self.tree.panel(self.cx, &lit_nodes), self.assembly.table(step)]),
            Column::of([canvas.panel("result", &self.title)]),
        ];
        Frame::new(explanation, columns)
    }

    /// The last child covered is the second operand, and those before it make up the first.
    fn lit_nodes(&self, Subtree { node, children_covered }: Subtree) -> Vec<(usize, Role)> {
        let [first_operand, second_operand] = OPERAND_ROLES;
        let mut lit_nodes = vec![(node, Role::New)];
        for (i, &child) in self.tree.children(node).iter().enumerate() {
            let role = if i >= children_covered {
                Role::Plain
            } else if i > 0 && i + 1 == children_covered {
                second_operand
            } else {
                first_operand
            };
            lit_nodes.push((child, role));
        }
        lit_nodes
    }

    fn sentence(&self, fragment: &Fragment) -> Rich {
        let cx = self.cx;
        let mention = |fragment: &Fragment, role| {
            lit(role, cx.regex(self.expression.alphabet(), &fragment.regex, LONGEST_MENTION))
        };
        let operand =
            |i: usize| mention(&self.layout.fragments[fragment.operands[i]], OPERAND_ROLES[i]);
        let regex = mention(fragment, Role::New);

        match (fragment.regex.term(), self.style) {
            (Term::Symbol(_), _) => say!(
                cx,
                "The symbol {symbol} needs two states, and one arrow that reads it.",
                symbol = regex
            ),
            (Term::Epsilon, Style::Sipser) => {
                say!(cx, "For {regex}, one state both starts and accepts.", regex)
            }
            (Term::Epsilon, Style::Thompson) => say!(
                cx,
                "For {regex}, an {epsilon}-arrow leads straight to the accepting state.",
                regex
            ),
            (Term::Empty, _) => {
                say!(cx, "For {regex}, no path leads to an accepting state.", regex)
            }
            (Term::Union(_), Style::Sipser) => say!(
                cx,
                "For {regex}, a new start chooses by {epsilon} between {left} and {right}.",
                regex,
                left = operand(0),
                right = operand(1)
            ),
            (Term::Union(_), Style::Thompson) => say!(
                cx,
                "For {regex}, a new start chooses by {epsilon} between {left} and {right}, and \
                 both lead to one new accepting state.",
                regex,
                left = operand(0),
                right = operand(1)
            ),
            (Term::Concat(_), _) => say!(
                cx,
                "For {regex}, wherever {left} accepted it now goes on by {epsilon} into {right}.",
                regex,
                left = operand(0),
                right = operand(1)
            ),
            (Term::Star(_), Style::Sipser) => say!(
                cx,
                "For {regex}, {epsilon}-arrows lead back to repeat {operand}, and a new start \
                 accepts the empty word.",
                regex,
                operand = operand(0)
            ),
            (Term::Star(_), Style::Thompson) => say!(
                cx,
                "For {regex}, one {epsilon}-arrow leads back to repeat {operand}, and another \
                 skips it, between a new start and a new accepting state.",
                regex,
                operand = operand(0)
            ),
        }
    }
}

fn ending(cx: Context, expression: &Expression, result: &Document) -> Explanation {
    // Translators: {kind} is a noun of any gender, such as "DFA".
    let sentence = say!(
        cx,
        "We are done: this {kind} accepts exactly the words that the regex {regex} matches.",
        kind = words(describe::kind(cx, result.object())),
        regex = math(cx.regex(expression.alphabet(), expression.regex(), LONGEST_IN_ENDING))
    );
    Explanation { sentence, formula: math(describe::summary(cx, result)) }
}

/// The boxes around the fragment that `step` makes and around its operands.
fn regions(step: usize, fragment: &Fragment) -> Vec<Region> {
    let mut regions = vec![Region { group: step, margin: Region::WIDE_MARGIN, role: Role::New }];
    for (&group, role) in fragment.operands.iter().zip(OPERAND_ROLES) {
        regions.push(Region { group, margin: Region::NARROW_MARGIN, role });
    }
    regions
}

/// Lists those at and below `node`, in the order in which their fragments are made.
fn list_subtrees(tree: &SyntaxTree, node: usize, subtrees: &mut Vec<Subtree>) {
    let children = tree.children(node);
    for (i, &child) in children.iter().enumerate() {
        list_subtrees(tree, child, subtrees);
        if i > 0 {
            subtrees.push(Subtree { node, children_covered: i + 1 });
        }
    }
    if children.len() < 2 {
        subtrees.push(Subtree { node, children_covered: children.len() });
    }
}
