//! One object with its tabs, and under them the editor or a lesson. The page and the embed wrap it.

pub(crate) mod exercise;

mod explanation;
mod keys;
mod notices;
mod operand;
mod player;
mod practice;
mod scrubber;
mod tabs;

use lessons::options::ROWS;
use lessons::{Problem, ProblemCode, registry};
use parts::in_part;
use theory::subset::Rows;
use wording::tr;
use yew::prelude::*;

use crate::components::cues::Cues;
use crate::components::stage::Stage;
use crate::components::widgets::button;
use crate::editor::Editor;
use crate::runtime::{Store, StoreProps};
use crate::state::Action;
use notices::notices;
use operand::Operand;
use player::Player;
use tabs::Tabs;

pub(crate) use keys::{handle_key, release_focus};

/// Below this width in pixels, panels are stacked.
pub(crate) const NARROW_WIDTH: f32 = 760.0;

#[component]
pub fn Workbench(StoreProps { store }: &StoreProps) -> Html {
    let content = match &store.lesson {
        None => editor(store).unwrap_or_default(),
        Some(_) if store.operand().is_some() => operand(store).unwrap_or_default(),
        Some(Err(problem)) => refusal(store, problem),
        Some(Ok(_)) => html! {
            <>
                <Stage store={store.clone()} />
                <Player store={store.clone()} />
                <Cues store={store.clone()} />
            </>
        },
    };
    html! {
        <>
            { exercise::banner(store) }
            <Tabs store={store.clone()} />
            { notices(store) }
            <main class="work">{ content }</main>
        </>
    }
}

// The scene for either of these has already waited for the part.
in_part!(
    Editor,
    fn editor(store: &Store) -> Html {
        html! { <Editor store={store.clone()} /> }
    }
);
in_part!(
    Editor,
    fn operand(store: &Store) -> Html {
        html! { <Operand store={store.clone()} /> }
    }
);

/// Says why there is no lesson to show.
fn refusal(store: &Store, problem: &Problem) -> Html {
    html! {
        <section class="panel refusal" role="alert" data-problem={problem.code.name()}>
            <p>{ &problem.message }</p>
            { remedy(store, problem) }
        </section>
    }
}

/// A button for what is most likely to get past the problem.
fn remedy(store: &Store, problem: &Problem) -> Html {
    let cx = store.cx;
    if let Some(op) = problem.fix {
        let label = registry::tab_name(cx, &store.source.content, op);
        button("primary", label, store.on(move |_| Action::Tab(Some(op))))
    } else if problem.code == ProblemCode::Stopped {
        button("primary", tr!(cx, "Try again"), store.on(|_| Action::Retry))
    } else if ROWS.get(&store.options) == Some(Rows::PowerSet) {
        let reset_rows = store.on(|_| Action::SetOption(ROWS.any().unset()));
        button("primary", tr!(cx, "Reachable subsets only"), reset_rows)
    } else {
        button("primary", tr!(cx, "Edit"), store.on(|_| Action::Tab(None)))
    }
}
