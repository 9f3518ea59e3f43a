/// The text not yet read, and where it stands in the whole.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub(super) rest: &'a [u8],
    end: usize,
}

impl<'a> Cursor<'a> {
    /// Over `text` without the space around it.
    pub(super) fn trimmed(mut text: &'a [u8]) -> Self {
        while let Some(shorter) = without_last_space(text) {
            text = shorter;
        }
        let mut cursor = Self {
            rest: text,
            end: text.len(),
        };
        cursor.skip_spaces();
        cursor
    }

    pub(super) fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    /// Takes `count` bytes, or all if there are fewer.
    pub(super) fn take(&mut self, count: usize) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(count.min(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// Takes `byte` if it is next, in either case.
    pub(super) fn eat(&mut self, byte: u8) -> bool {
        let found = self
            .rest
            .first()
            .is_some_and(|next| next.eq_ignore_ascii_case(&byte));
        self.take(found.into());
        found
    }

    /// Takes a sign, if there is one, and tells whether it is a minus.
    pub(super) fn sign(&mut self) -> Option<bool> {
        let (length, negative) = match self.rest {
            [b'+', ..] => (1, false),
            [b'-', ..] => (1, true),
            // U+2212, the minus sign.
            [0xE2, 0x88, 0x92, ..] => (3, true),
            _ => return None,
        };
        self.take(length);
        Some(negative)
    }

    pub(super) fn digits(&mut self) -> &'a [u8] {
        self.take(
            self.rest
                .iter()
                .take_while(|byte| byte.is_ascii_digit())
                .count(),
        )
    }

    /// Takes letters. All that is neither ASCII nor space counts, so a foreign word stays whole.
    pub(super) fn word(&mut self) -> &'a [u8] {
        let mut ahead = self.rest;
        while let [first, rest @ ..] = ahead
            && (first.is_ascii_alphabetic() || (!first.is_ascii() && wide_space(ahead).is_none()))
        {
            ahead = rest;
        }
        self.take(self.rest.len() - ahead.len())
    }

    #[inline(never)]
    pub(super) fn skip_spaces(&mut self) {
        while let Some(rest) = without_first_space(self.rest) {
            self.rest = rest;
        }
    }
}

fn without_first_space(text: &[u8]) -> Option<&[u8]> {
    match text {
        [b' ' | b'\t'..=b'\r', rest @ ..] => Some(rest),
        [0x80..=0xFF, ..] => wide_space(text),
        _ => None,
    }
}

fn without_last_space(text: &[u8]) -> Option<&[u8]> {
    match text {
        [rest @ .., b' ' | b'\t'..=b'\r'] => Some(rest),
        [.., 0x80..=0xFF] => (2..=3).find_map(|length| {
            let (rest, last) = text.split_at_checked(text.len().checked_sub(length)?)?;
            wide_space(last)?.is_empty().then_some(rest)
        }),
        _ => None,
    }
}

/// What follows a space from beyond ASCII. The byte-order mark and the zero-width space count.
fn wide_space(text: &[u8]) -> Option<&[u8]> {
    match text {
        [0xC2, 0x85 | 0xA0, rest @ ..] // U+0085, U+00A0
        | [0xE2, 0x80, 0x80..=0x8B | 0xA8 | 0xA9 | 0xAF, rest @ ..] // U+2000..B, U+2028, 29, 2F
        | [0xE2, 0x81, 0x9F, rest @ ..] // U+205F
        | [0xE3, 0x80, 0x80, rest @ ..] // U+3000
        | [0xEF, 0xBB, 0xBF, rest @ ..] => Some(rest), // U+FEFF
        _ => None,
    }
}
