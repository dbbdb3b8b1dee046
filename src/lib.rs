//! Everything that knows a browser: the page, the embed and the JavaScript API.
//!
//! Nothing runs when the module is instantiated, so it also loads in Node.

#[doc(hidden)]
pub mod state;
#[doc(hidden)]
pub mod view;

mod api;
mod editor;
mod embed;
mod files;
mod hooks;
mod job;
mod page;
mod parts;
