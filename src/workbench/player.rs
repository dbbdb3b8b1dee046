//! The explanation, and under it the controls that every lesson shares.

use gloo::timers::callback::Timeout;
use lessons::Context;
use wording::{tr, tr_format};
use yew::prelude::*;

use super::explanation::ExplanationBox;
use super::practice;
use super::scrubber::Scrubber;
use crate::components::widgets::{Button, button};
use crate::runtime::{Store, StoreProps};
use crate::state::{Action, OpenLesson};

struct Speed {
    label: &'static str,
    milliseconds_per_step: u32,
}

/// In the order in which their button goes through them. `motion.css` gives each label its beat.
const SPEEDS: [Speed; 4] = [
    Speed { label: "1×", milliseconds_per_step: 2600 },
    Speed { label: "2×", milliseconds_per_step: 1300 },
    Speed { label: "4×", milliseconds_per_step: 600 },
    Speed { label: "½×", milliseconds_per_step: 5200 },
];

#[component]
pub fn Player(StoreProps { store }: &StoreProps) -> Html {
    let speed = use_state(|| 0);
    let tick = store.on(|()| Action::Tick);
    use_effect_with((store.playing, store.step, *speed), |&(playing, _, speed)| {
        let Speed { milliseconds_per_step: delay, .. } = SPEEDS[speed];
        let timer = if playing { Some(Timeout::new(delay, move || tick.emit(()))) } else { None };
        move || drop(timer)
    });

    let Some(open) = store.open_lesson() else { return Html::default() };
    let is_practising = open.has_questions && store.is_practising();
    let class = classes!("player", is_practising.then_some("practising"));
    html! {
        <section {class} data-step={(store.step + 1).to_string()}
            data-steps={open.steps.to_string()} data-speed={SPEEDS[*speed].label}
        >
            <ExplanationBox store={store.clone()} />
            { controls(store, open, speed) }
        </section>
    }
}

fn controls(store: &Store, open: &OpenLesson, speed: UseStateHandle<usize>) -> Html {
    let cx = store.cx;
    let step = store.step;
    let control = |class, label: &'static str, action: fn() -> Action| Button {
        class,
        label: label.into(),
        onclick: store.on(move |_| action()),
        ..Button::default()
    };

    let mut back = control("back", tr!(cx, "Back"), || Action::Back);
    back.disabled = step == 0;
    let mut next = control("primary next", tr!(cx, "Next"), || Action::Next);
    next.disabled = step + 1 == open.steps;
    let play_label = if store.playing { tr!(cx, "Pause") } else { tr!(cx, "Play") };
    let play = control("play", play_label, || Action::TogglePlay);

    // The style sheet keeps room for the widest, so that the scrubber keeps its length.
    let widest_place = place(cx, open.steps, open.steps);
    html! {
        <div class="transport">
            { back.html() }
            { next.html() }
            { play.html() }
            { speed_button(cx, speed) }
            <Scrubber phases={open.phases.clone()} {step} name={tr!(cx, "Step")}
                on_go={store.on(Action::Go)} />
            <span class="place" data-widest={widest_place}>
                { place(cx, step + 1, open.steps) }
            </span>
            if open.has_questions {
                { practice::switch(store) }
            }
            if open.lesson.has_result() {
                { button("use", tr!(cx, "Use result"), store.on(|_| Action::UseResult)) }
            }
        </div>
    }
}

fn speed_button(cx: Context, speed: UseStateHandle<usize>) -> Html {
    let label = SPEEDS[*speed].label;
    let name = tr_format!(cx, "Speed: {speed}", speed = label);
    let next_speed = Callback::from(move |_| speed.set((*speed + 1) % SPEEDS.len()));
    Button::sign(label, name, next_speed).html()
}

/// Here `step` counts from 1.
fn place(cx: Context, step: usize, steps: usize) -> String {
    tr_format!(cx, "Step {step} of {total}", step = cx.number(step), total = cx.number(steps))
}
