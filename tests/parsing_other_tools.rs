//! Text as other tools print it and as people annotate it. `tests/printed.py` asks the tools.

#[path = "support/texts.rs"]
mod texts;

use texts::*;

const DAY_AND_CLOCK: i128 = 93_784 * SECOND;

#[test]
fn days_may_stand_before_a_clock() {
    for text in [
        "1 day, 2:03:04",
        "1 days 02:03:04",
        "1 day 02:03:04",
        "1 02:03:04",
        "1-02:03:04",
        "1.02:03:04",
        "+1D and 2:03:04",
        "0 days 26:03:04",
        "1\u{a0}day,\u{a0}+2:03:04",
    ] {
        reads(DAY_AND_CLOCK, &[text]);
        reads(DAY_AND_CLOCK + SECOND / 2, &[&format!("{text}.5000000")]);
    }
}

#[test]
fn a_clock_after_days_may_have_its_own_sign() {
    reads(
        -SECOND,
        &["-1 days +23:59:59", "-1 day, +23:59:59", "0 days -00:00:01"],
    );
    reads(-1, &["-1 days +23:59:59.999999999"]);
    reads(-93_780 * SECOND, &["-1 days -02:03:00"]);
    reads(DAY - HOUR - 3 * MINUTE, &["1 day -01:03:00"]);
    reads(-DAY_AND_CLOCK, &["-1.02:03:04", "-1-02:03:04"]);
    // Here the two meanings agree.
    reads(-DAY, &["-1 day, 0:00:00", "-1 00:00:00"]);
}

#[test]
fn a_minus_that_tools_disagree_on_is_refused_with_both_spellings() {
    for spelling in ["-1 day +23:59:59", "-1 day -23:59:59"] {
        invalid(
            spelling,
            &["-1 day, ^23:59:59", "-1 ^23:59:59", "-2 days ^0:00:00.5"],
        );
    }
}

#[test]
fn malformed_days_are_refused() {
    invalid(
        "00 to 23",
        &["1.^5:30:00", "1.^24:00:00", "1-^24:00:00", "1 ^000:00:00"],
    );
    invalid(
        "hours:minutes and minutes:seconds",
        &["1-02^:03", "1 day, 2^:03"],
    );
    invalid("only at the start", &["1 day^-02:03:04"]);
    refuses(
        timeunit::Error::OutOfRange,
        "out of range",
        &["^999999999999999 days 00:00:01"],
    );
}

#[test]
fn zero_years_and_months_have_a_length() {
    reads(
        26 * HOUR,
        &[
            "P0Y0M1DT2H",
            "P00M1DT2H",
            "P0Y0M0W1DT2H0M0S",
            "0 years 0 mons 1 days 2 hours 0 mins 0.0 secs",
            "0M 26h",
        ],
    );
    reads(0, &["P0Y", "0y"]);
    invalid("no fixed length", &["P0Y1^M", "P0.5^Y", "0 years 1 ^mon"]);
    invalid("in the order", &["P0M0^Y", "P1D0^M"]);
}

#[test]
fn a_point_may_end_an_abbreviation() {
    reads(
        5 * MINUTE,
        &["5 min.", "5min.", "5 minutes.", "4 min., 60 sec."],
    );
    reads(
        90 * MINUTE,
        &["1 hr. 30 min.", "1 h. and 30 m.", "1 hr. .5 hr."],
    );
    reads(HOUR + 30 * SECOND, &["1h.5m", "1H.5m", "1 hr .5 min"]);
    reads(1500, &["1\u{b5}s.5\u{b5}s"]);
    invalid(
        "an abbreviation and a decimal point",
        &["1 hr^.30 min", "1hr^.30min", "1 h^.30m", "1h^.30 min"],
    );
    invalid("expected a number", &["5 min^..", "1h^..5m"]);
}

#[test]
fn a_refusal_names_what_is_there() {
    invalid(
        "comment",
        &[
            "30s ^# note",
            "30s^; note",
            "30 ^// note",
            "PT30S ^# note",
            "0:00:30 ^-- note",
        ],
    );
    invalid(
        "such as ago",
        &[
            "30 s ^ago",
            "^in 30 s",
            "5 min ^from now",
            "1:00:00 ^AGO",
            "30 ^ago",
        ],
    );
    invalid(
        "digit groups",
        &[
            "1^ 000 ms",
            "12^\u{202f}500\u{202f}000 ns",
            "1h 1^\u{a0}500 ms",
        ],
    );
    invalid(
        "dash",
        &[
            "^\u{2013}5s",
            "^\u{2014}5s",
            "5^\u{2013}10s",
            "PT^\u{2010}5S",
            "^\u{ff0d}5s",
        ],
    );
    invalid("no range", &["5^-10s"]);
    invalid("found a word", &["^about 5s", "5s ^each"]);
    invalid("found punctuation", &["^~5s", "^(5s)", "5s^/op"]);
}
