//! Parses any bytes as a TZif file.

#![no_main]

mod zone_checks;

libfuzzer_sys::fuzz_target!(|data: &[u8]| zone_checks::check(
    timeunit::Zone::from_tzif(data),
    data
));
