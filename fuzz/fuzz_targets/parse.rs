//! Any bytes: no panic, a sound error or a value that other routes agree on.

#![no_main]

use timeunit::{Duration, Style, TimeUnit};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let parsed = Duration::parse(text);
    let with_unit = Duration::parse_with_unit(text, TimeUnit::ALL[text.len() % 7]);
    match parsed {
        Ok(duration) => {
            assert!(str::from_utf8(text).is_ok());
            // A number alone is read only if it is zero, which is zero in any unit.
            assert_eq!(with_unit, parsed);
            for style in Style::ALL {
                assert_eq!(duration.format(style).as_str().parse(), parsed);
            }
        }
        Err(error) if text.len() <= 1024 => {
            assert!(error.offset() <= text.len() && !error.message().is_empty());
            assert!(
                str::from_utf8(text).map_or(true, |text| text.is_char_boundary(error.offset()))
            );
        }
        Err(error) => assert_eq!(error.offset(), 1024),
    }
    // Space around a text changes nothing, and takes it past the shortcut for compact text.
    if text.len() <= 1020 {
        let padded = [b"\t", text, "\u{a0}\n".as_bytes()].concat();
        assert_eq!(Duration::parse(&padded).ok(), parsed.ok());
    }
});
