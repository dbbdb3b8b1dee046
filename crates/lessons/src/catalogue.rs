//! Which lessons there are, and for what kind of object.

use std::rc::Rc;

use formats::{Document, Drawing, Object, Op, Options};
use theory::Fa;

use crate::{Context, Lesson, Problem, closure, eliminate, overview, subset};

/// What a lesson on an automaton starts from.
#[derive(Clone)]
pub(crate) struct Input {
    pub cx: Context,
    pub options: Options,
    pub fa: Rc<Fa>,
    pub document: Rc<Document>,
}

impl Input {
    /// Made on first use, which a bare result never needs.
    pub fn drawing(&self) -> Rc<Drawing> {
        self.document.drawing().cloned().unwrap_or_default()
    }
}

/// What can be done with this object, in the order of the tabs.
pub fn tabs(object: &Object) -> &'static [Op] {
    match object {
        Object::Fa(_) | Object::Draft(_) => &[Op::Closure, Op::Subset, Op::Eliminate],
        Object::Regex(_) => &[],
    }
}

pub fn tab_name(cx: Context, op: Op) -> String {
    match op {
        Op::Closure => cx.tr_epsilon("ε-closure", "ε-chiusura"),
        Op::Subset => cx.tr("To DFA", "In DFA").into(),
        Op::Eliminate => cx.tr("To regex", "In regex").into(),
    }
}

pub fn open(cx: Context, document: &Rc<Document>, op: Op, options: &Options) -> Result<Rc<dyn Lesson>, Problem> {
    let fa = match document.object() {
        Object::Fa(fa) => fa.clone(),
        Object::Draft(lack) => return Err(Problem::new("draft", overview::lack(cx, *lack))),
        Object::Regex(_) => {
            let message =
                cx.tr("This needs an automaton, not a regex.", "Qui serve un automa, non un’espressione regolare.");
            return Err(Problem::new("not-applicable", message));
        }
    };
    let input = Input { cx, options: options.clone(), fa, document: document.clone() };
    let lesson = match op {
        Op::Closure => closure::lesson(input),
        Op::Subset => subset::lesson(input),
        Op::Eliminate => eliminate::lesson(input),
    };
    lesson.map_err(|limit| Problem::limit(cx, limit))
}
