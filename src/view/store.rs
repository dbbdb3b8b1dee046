//! The state as components see it. Actions are applied in a job, so a slow one shows progress and can be stopped.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use yew::prelude::*;

use crate::job::Job;
use crate::state::{Action, State};

/// The state, and the way to change it.
#[derive(Clone)]
pub struct Store {
    state: Rc<State>,
    engine: Rc<Engine>,
}

#[derive(Clone, PartialEq, Properties)]
pub struct StoreProps {
    pub store: Store,
}

struct Engine {
    latest: RefCell<Rc<State>>,
    waiting: RefCell<VecDeque<Action>>,
    job: RefCell<Option<Rc<Job>>>,
    is_slow: Cell<bool>,
    /// Text that the job has not worked out yet.
    typed: Cell<Option<String>>,
    /// Only the progress bar hears of it: drawing the old state again would undo what is being typed.
    on_slow: RefCell<Callback<bool>>,
    update: UseForceUpdateHandle,
}

/// `first` gives a blank state, and the actions that fill it.
#[hook]
pub fn use_store(first: Box<dyn FnOnce() -> (State, Vec<Action>)>) -> Store {
    let update = use_force_update();
    let engine = use_state(|| {
        let (state, actions) = first();
        let engine = Rc::new(Engine {
            latest: Rc::new(state).into(),
            waiting: RefCell::new(actions.into()),
            job: None.into(),
            is_slow: false.into(),
            typed: None.into(),
            on_slow: RefCell::default(),
            update,
        });
        engine.start();
        engine
    });
    Store { state: engine.latest.borrow().clone(), engine: (*engine).clone() }
}

impl Engine {
    fn send(self: &Rc<Self>, action: Action) {
        let mut waiting = self.waiting.borrow_mut();
        match (waiting.back(), &action) {
            // It was made from a picture that is out of date.
            (_, Action::Draw(_)) if self.is_slow.get() => return,
            (Some(Action::Type(_)), Action::Type(_)) => _ = waiting.pop_back(),
            _ => {}
        }
        if let Action::Type(text) = &action {
            self.typed.set(Some(text.clone()));
            self.show_typed();
        }
        waiting.push_back(action);
        if self.job.borrow().is_none() {
            self.start();
        }
    }

    fn start(self: &Rc<Self>) {
        let (own, slow, done) = (self.clone(), self.clone(), self.clone());
        let on_slow = Callback::from(move |()| (slow.set_slow(true), slow.show_typed()).1);
        self.job.replace(Some(Job::start(
            move || own.work(),
            on_slow,
            Callback::from(move |state| done.publish(state)),
        )));
    }

    /// Takes in the actions that come meanwhile too, so that nothing older than the last key is ever shown.
    fn work(&self) -> State {
        let mut state = State::clone(&self.latest.borrow());
        let next = || self.waiting.borrow_mut().pop_front();
        loop {
            std::iter::from_fn(next).for_each(|action| state.apply(action));
            state.set_scene();
            if self.waiting.borrow().is_empty() {
                return state;
            }
        }
    }

    /// During slow work the text goes ahead of the rest, so that it is saved and in the address before anyone leaves.
    fn show_typed(&self) {
        if let Some(text) = self.is_slow.get().then(|| self.typed.take()).flatten() {
            let mut state = State::clone(&self.latest.borrow());
            state.source.note_unread(&text);
            self.latest.replace(Rc::new(state));
            self.update.force_update();
        }
    }

    fn publish(&self, mut state: State) {
        if self.job.take().is_some_and(|job| job.is_stopped()) {
            state.stopped();
        }
        self.latest.replace(Rc::new(state));
        self.typed.take();
        self.set_slow(false);
        self.update.force_update();
    }

    fn set_slow(&self, slow: bool) {
        if self.is_slow.replace(slow) != slow {
            self.on_slow.borrow().emit(slow);
        }
    }
}

impl Store {
    pub fn send(&self, action: Action) {
        self.engine.send(action);
    }

    pub(crate) fn on<T: 'static>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let engine = self.engine.clone();
        Callback::from(move |input| engine.send(action(input)))
    }

    /// Whether there was slow work to stop.
    pub(crate) fn stop(&self) -> bool {
        self.engine.job.borrow().as_ref().filter(|_| self.engine.is_slow.get()).map(|job| job.stop()).is_some()
    }
}

/// Whether an action is taking long.
#[hook]
pub(super) fn use_slow(store: &Store) -> bool {
    let (update, engine) = (use_force_update(), store.engine.clone());
    use_memo((), move |()| _ = engine.on_slow.replace(Callback::from(move |_| update.force_update())));
    store.engine.is_slow.get()
}

impl std::ops::Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}
