//! Reads generated texts with a released parser and with this one. `.ci/released` builds it.

const PIECES: &[&str] = &[
    "0", "1", "2", "12", "30", "59", "007", "500", ":", ":", ":30", ":04", ".", ",", "-", "+", " ",
    " ", ", ", " and ", "ns", "us", "ms", "s", "S", "m", "M", "M", "h", "H", "d", "D", "w", "y",
    "min", "hours", "day", " days", "mons", "P", "T", "PT", "inf", "µs", "\u{a0}", "/", "'",
];

fn main() {
    let mut seed = 1_u64;
    let mut below = |limit: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) as usize % limit
    };
    let (mut kept, mut gained, mut refused) = (0, 0, 0);
    for turn in 0..5_000_000 {
        // Numbers come often, so that many texts can be read.
        let piece = |place: usize| match place % 2 == 0 && below(4) > 0 {
            true => PIECES[below(8)],
            false => PIECES[below(PIECES.len())],
        };
        let text: String = (0..=turn % 8).map(piece).collect();
        match (
            text.parse::<released::Duration>(),
            text.parse::<timeunit::Duration>(),
        ) {
            (Ok(old), Ok(new)) => {
                assert_eq!(
                    (old.seconds(), old.nanos()),
                    (new.seconds(), new.nanos()),
                    "{text:?}"
                );
                for (before, now) in released::Style::ALL.into_iter().zip(timeunit::Style::ALL) {
                    assert_eq!(old.format(before).as_str(), new.format(now).as_str());
                }
                kept += 1;
            }
            (Ok(_), Err(error)) => {
                let is_mixed = text.contains('M') && text.bytes().any(|it| it.is_ascii_lowercase());
                assert!(
                    is_mixed && error.message().starts_with("M may mean"),
                    "{text:?}: {error}"
                );
                refused += 1;
            }
            (Err(_), Ok(_)) => gained += 1,
            (Err(_), Err(_)) => {}
        }
    }
    println!("{kept} texts kept their value, {gained} are new, {refused} with an M are refused");
    assert!(kept > 100_000 && gained > 0 && refused > 0);
}
