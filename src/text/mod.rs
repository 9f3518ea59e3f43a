//! Durations as text. `docs/text.md` gives the grammar.

mod clock;
mod compact;
mod cursor;
mod diagnosis;
mod digits;
mod error;
mod format;
mod iso;
mod notations;
mod number;
mod parse;
mod with_units;

pub(crate) use error::Cause;
pub use error::ParseError;
pub use format::{Formatted, Style};
