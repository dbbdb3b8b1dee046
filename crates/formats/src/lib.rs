//! Reading and writing: files, the text format and links.
//!
//! Errors and notes are kinds with data; `lessons` puts them into words.

pub mod link;
pub mod text;

mod decode;
mod document;
mod drawing;
mod edit;
mod error;
mod note;
mod settings;
mod word;

pub use decode::MAX_BYTES;
pub use document::{Document, Object};
pub use drawing::{Arrow, Caption, Drawing, DrawnState, Lack, Stack, StackMove};
pub use edit::Edit;
pub use error::{Error, ErrorKind, Place};
pub use note::Note;
pub use settings::{Brackets, ClosureName, Lang, Notation, Op, Options, Preset, Theme, TupleOrder};
pub use word::read_word;

type IndexSet<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;

/// Opens a file in any encoding and format that Eclose knows, told by its content.
pub fn open(bytes: &[u8]) -> Result<Document, Error> {
    let (text, guess) = decode::decode(bytes)?;
    let mut document = text::read(&text)?;
    document.notes.extend(guess);
    Ok(document)
}
