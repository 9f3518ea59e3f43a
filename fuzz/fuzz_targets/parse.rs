//! Parses any bytes as a duration and as each temporal. No parser may panic, an error must point
//! into the text, and a value must read back from its own text.

#![no_main]

use std::fmt::{Debug, Display};

use timeunit::{Date, DateTime, Duration, Instant, ParseError, Style, Time, TimeUnit};

fn check_error(error: ParseError, text: &[u8]) {
    assert!(error.offset() <= text.len() && !error.message().is_empty());
    assert!(str::from_utf8(text).map_or(true, |text| text.is_char_boundary(error.offset())));
}

fn check_temporal<T: Debug + Display + PartialEq>(
    parse: fn(&[u8]) -> Result<T, ParseError>,
    text: &[u8],
) {
    match parse(text) {
        Ok(value) => {
            assert!(str::from_utf8(text).is_ok());
            assert_eq!(parse(value.to_string().as_bytes()), Ok(value));
        }
        Err(error) => check_error(error, text),
    }
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let parsed = Duration::parse(text);
    let with_unit = Duration::parse_with_unit(text, TimeUnit::ALL[text.len() % 7]);
    match parsed {
        Ok(duration) => {
            assert!(str::from_utf8(text).is_ok());
            // Without a default unit, the only bare number that parses is zero, so the unit is
            // irrelevant.
            assert_eq!(with_unit, parsed);
            for style in Style::ALL {
                assert_eq!(duration.format(style).as_str().parse(), parsed);
            }
            assert_eq!(duration.format_clock(9).unwrap().as_str().parse(), parsed);
        }
        Err(error) if text.len() <= 1024 => check_error(error, text),
        Err(error) => assert_eq!(error.offset(), 1024),
    }
    // Space around a text must not change its value. It also bypasses the fast path for compact
    // text.
    if text.len() <= 1020 {
        let padded = [b"\t", text, "\u{a0}\n".as_bytes()].concat();
        assert_eq!(Duration::parse(&padded).ok(), parsed.ok());
    }
    check_temporal(Date::parse, text);
    check_temporal(Time::parse, text);
    check_temporal(DateTime::parse, text);
    check_temporal(Instant::parse, text);
});
