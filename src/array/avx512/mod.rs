//! Eight elements at a time.

mod eight;
mod entries;
mod truncate;
mod vpmuludq;

pub(super) use entries::{convert, multiply};
