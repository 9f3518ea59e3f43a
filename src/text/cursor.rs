//! A position in the text, with methods that consume what comes next.

use crate::unit::names::is_listed;
use crate::unit::space;

/// The text that is still unread. To look ahead, read from a copy of the cursor.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub(super) rest: &'a [u8],
    /// The offset in the original text at which `rest` ends.
    end: usize,
}

impl<'a> Cursor<'a> {
    /// Returns a cursor over `text` without the white space around it.
    pub(super) fn trimmed(text: &'a [u8]) -> Self {
        let text = space::trim_end(text);
        Self {
            rest: space::trim_start(text),
            end: text.len(),
        }
    }

    pub(super) fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    /// Returns whether an ASCII quote or a typographic one (U+2018 to U+201F) is next.
    pub(super) fn is_at_quote(&self) -> bool {
        matches!(
            self.rest,
            [b'"' | b'\'' | b'`', ..] | [0xE2, 0x80, 0x98..=0x9F, ..]
        )
    }

    /// Consumes `count` bytes, or all of them if there are fewer.
    pub(super) fn take(&mut self, count: usize) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(count.min(self.rest.len()));
        self.rest = rest;
        taken
    }

    pub(super) fn take_while(&mut self, accept: impl Fn(&u8) -> bool) -> &'a [u8] {
        self.take(self.rest.iter().take_while(|byte| accept(byte)).count())
    }

    /// Consumes `byte` if it is next, and returns whether it was. A capital matches either case.
    pub(super) fn eat(&mut self, byte: u8) -> bool {
        let found =
            matches!(self.rest, [next, ..] if *next == byte || *next == byte.to_ascii_lowercase());
        self.take(found.into());
        found
    }

    /// Consumes a sign. Returns `Some(true)` for a minus, `Some(false)` for a plus, or `None`.
    pub(super) fn sign(&mut self) -> Option<bool> {
        let (rest, negative) = match self.rest {
            [b'+', rest @ ..] => (rest, false),
            // U+2212 is the minus sign.
            [b'-', rest @ ..] | [0xE2, 0x88, 0x92, rest @ ..] => (rest, true),
            _ => return None,
        };
        self.rest = rest;
        Some(negative)
    }

    pub(super) fn digits(&mut self) -> &'a [u8] {
        self.digits_and_value().0
    }

    /// Consumes digits, and returns them with their value, which may wrap if there are 20 or more.
    pub(super) fn digits_and_value(&mut self) -> (&'a [u8], u64) {
        let (mut count, mut value) = (0, 0_u64);
        while let Some(digit @ b'0'..=b'9') = self.rest.get(count) {
            value = value.wrapping_mul(10).wrapping_add((digit - b'0').into());
            count += 1;
        }
        (self.take(count), value)
    }

    /// Consumes letters. Every non-ASCII character except a space counts as a letter, so that a
    /// word in another language is not cut in two.
    pub(super) fn word(&mut self) -> &'a [u8] {
        let mut ahead = self.rest;
        while let [first, rest @ ..] = ahead
            && (first.is_ascii_alphabetic()
                || (!first.is_ascii() && space::after_wide_space(ahead).is_none()))
        {
            ahead = rest;
        }
        self.take(self.rest.len() - ahead.len())
    }

    pub(super) fn skip_spaces(&mut self) {
        self.rest = space::trim_start(self.rest);
    }

    /// Consumes what may separate two parts: spaces, a comma and "and", each of them optional.
    pub(super) fn skip_separator(&mut self) {
        self.skip_spaces();
        if !matches!(self.rest, [b'0'..=b'9', ..]) {
            *self = self.after_conjunction();
        }
    }

    fn after_conjunction(mut self) -> Self {
        self.eat(b',');
        self.skip_spaces();
        let mut ahead = self;
        if !is_listed(ahead.word(), &["and"]) {
            return self;
        }
        ahead.skip_spaces();
        ahead
    }
}
