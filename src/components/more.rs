//! The cue that a box has more than it shows: a fade and an arrow at each such side.

use web_sys::Element;
use yew::prelude::*;

/// Less than this many pixels out of view is padding or rounding.
const SLACK: i32 = 10;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Sides {
    pub up: bool,
    pub down: bool,
    pub left: bool,
    pub right: bool,
}

/// It lies over the nearest positioned box around it.
pub fn more(Sides { up, down, left, right }: Sides) -> Html {
    let cue = |(side, has_more): (&'static str, bool)| {
        has_more.then(|| html! { <i key={side} class={classes!("more", side)} /> })
    };
    let sides = [("up", up), ("down", down), ("left", left), ("right", right)];
    sides.into_iter().filter_map(cue).collect()
}

/// The sides at which a scrolling box has more, and what to call when it scrolls. It looks again
/// after every render, so call it after any hook that scrolls the box.
#[hook]
pub fn use_hidden_sides(scroller: &NodeRef) -> (Sides, Callback<Event>) {
    let sides = use_state_eq(Sides::default);
    let (scroller, setter) = (scroller.clone(), sides.setter());
    let look = Callback::from(move |()| {
        if let Some(scroller) = scroller.cast::<Element>() {
            setter.set(hidden_sides(&scroller));
        }
    });
    let onscroll = look.reform(|_| ());
    use_effect(move || look.emit(()));
    (*sides, onscroll)
}

fn hidden_sides(scroller: &Element) -> Sides {
    let (top, left) = (scroller.scroll_top(), scroller.scroll_left());
    Sides {
        up: top > SLACK,
        down: scroller.scroll_height() - scroller.client_height() - top > SLACK,
        left: left > SLACK,
        right: scroller.scroll_width() - scroller.client_width() - left > SLACK,
    }
}
