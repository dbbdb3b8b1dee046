use std::cell::OnceCell;
use std::rc::Rc;

use theory::{Expression, Fa};

use crate::{Drawing, Lack, Note};

/// The one thing that a page or a file holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Object {
    Fa(Rc<Fa>),
    Regex(Rc<Expression>),
    /// A drawing that is not an automaton yet.
    Draft(Lack),
}

/// An object with what a person added to it: a title and positions.
#[derive(Clone, Debug)]
pub struct Document {
    pub title: Option<String>,
    pub notes: Vec<Note>,
    object: Object,
    /// Made on first use for the results of constructions, which can be huge and are often never drawn.
    drawing: OnceCell<Option<Rc<Drawing>>>,
}

impl Document {
    pub fn object(&self) -> &Object {
        &self.object
    }

    /// The states and arrows, for the kinds of object that have them.
    pub fn drawing(&self) -> Option<&Rc<Drawing>> {
        let derive = || if let Object::Fa(fa) = &self.object { Some(Rc::new(Drawing::from(&**fa))) } else { None };
        self.drawing.get_or_init(derive).as_ref()
    }

    fn of(object: Object) -> Self {
        Self { title: None, notes: Vec::new(), object, drawing: OnceCell::new() }
    }
}

impl From<Fa> for Document {
    fn from(fa: Fa) -> Self {
        Self::of(Object::Fa(Rc::new(fa)))
    }
}

impl From<Expression> for Document {
    fn from(expression: Expression) -> Self {
        Self::of(Object::Regex(Rc::new(expression)))
    }
}

impl From<Drawing> for Document {
    fn from(drawing: Drawing) -> Self {
        let object = drawing.finish().map_or_else(Object::Draft, |fa| Object::Fa(Rc::new(fa)));
        Self { drawing: Some(Rc::new(drawing)).into(), ..Self::of(object) }
    }
}
