//! Small bridges between components and the browser.

mod camera;
mod events;
mod examples;
mod focus;
mod gestures;
mod gradual;
mod size;
mod style;

pub use camera::{Camera, Framing, Moment, use_camera};
pub use events::{began_in, forward_some, is_touch, listen, use_latest};
pub use examples::{ExamplesFile, use_examples};
pub use focus::{focus, focus_element};
pub use gestures::{Gesture, use_gestures};
pub use gradual::use_gradually;
pub use size::{Size, use_size};
pub use style::{use_css, use_dark};
