//! Parses any bytes as a POSIX time zone rule.

#![no_main]

mod zone_checks;

libfuzzer_sys::fuzz_target!(|data: &[u8]| zone_checks::check(
    timeunit::Zone::from_posix_rule(data),
    data
));
