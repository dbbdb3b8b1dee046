//! Buttons, fields and text that every screen uses. Those with no state of their own are plain
//! functions, which cost far fewer bytes than components.

mod buttons;
mod choosers;
mod copy;
mod fields;
mod text;

pub use buttons::{Button, button};
pub use choosers::{button_group, select};
pub use copy::CopyButton;
pub use fields::{event_value, field, text_area};
pub use text::{rich, room_for, wrapping};
