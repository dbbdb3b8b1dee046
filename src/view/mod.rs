//! The components that show a state: tabs, stage and player. The page and the embed both wrap [`Workbench`].

pub(crate) mod exercise;
pub(crate) mod graph;
pub(crate) mod shapes;
pub(crate) mod stage;
pub(crate) mod tape;
pub(crate) mod widgets;

mod form;
mod keys;
mod lines;
mod notices;
mod operand;
mod player;
mod practice;
mod scrubber;
mod table;
mod tabs;
mod words;

use std::rc::Rc;

use lessons::Problem;
use yew::prelude::*;

pub(crate) use keys::{handle_key, release_focus};

use crate::editor::Editor;
use crate::state::{Action, State};
use player::Player;
use stage::Stage;
use widgets::button;

/// Below this width in pixels, panels are stacked.
pub(crate) const NARROW: f32 = 760.0;

/// The state, and the way to change it.
#[derive(Clone)]
pub struct Store {
    state: Rc<State>,
    dispatch: Callback<Action>,
}

struct Reduced(Rc<State>);

impl Reducible for Reduced {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = State::clone(&self.0);
        state.apply(action);
        Rc::new(Self(Rc::new(state)))
    }
}

#[hook]
pub fn use_store(first: Box<dyn FnOnce() -> State>) -> Store {
    let reduced = use_reducer(|| Reduced(Rc::new(first())));
    let dispatcher = reduced.dispatcher();
    Store { state: reduced.0.clone(), dispatch: use_callback((), move |action, ()| dispatcher.dispatch(action)) }
}

impl Store {
    pub fn send(&self, action: Action) {
        self.dispatch.emit(action);
    }

    pub(crate) fn on<T: 'static>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        self.dispatch.reform(action)
    }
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

#[derive(Clone, PartialEq, Properties)]
pub struct StoreProps {
    pub store: Store,
}

#[component]
pub fn Workbench(StoreProps { store }: &StoreProps) -> Html {
    let content = match &store.lesson {
        None => html! { <Editor store={store.clone()} /> },
        Some(lesson) if store.choosing || lesson.as_ref().is_err_and(|problem| problem.code == "operand") => {
            html! { <operand::Operand store={store.clone()} /> }
        }
        Some(Err(problem)) => refusal(store, problem),
        Some(Ok(course)) => html! {
            <>
                <Stage store={store.clone()} columns={Rc::new(course.lesson.stage(store.step))} />
                <Player store={store.clone()} />
            </>
        },
    };
    html! {
        <>
            { exercise::banner(store) }
            <tabs::Tabs store={store.clone()} />
            { notices::notices(store) }
            <main class="work">{ content }</main>
        </>
    }
}

fn refusal(store: &Store, problem: &Problem) -> Html {
    let cx = store.cx;
    let option = |(key, _): (&str, &str)| key == "rows";
    let way_out = match problem.fix {
        Some(op) => button(
            "primary",
            lessons::tab_name(cx, store.source.document.object(), op),
            store.on(move |_| Action::Tab(Some(op))),
        ),
        None if store.options.iter().any(option) => button(
            "primary",
            cx.tr("Reachable subsets only", "Solo i raggiungibili"),
            store.on(|_| Action::SetOption("rows", String::new())),
        ),
        None => button("primary", cx.tr("Edit", "Modifica"), store.on(|_| Action::Tab(None))),
    };
    html! { <section class="panel refusal" role="alert" data-problem={problem.code}><p>{ &problem.message }</p>{ way_out }</section> }
}
