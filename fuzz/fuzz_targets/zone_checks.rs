//! Checks that must hold for every zone that loads.

use timeunit::{ChronoUnit, Instant, Resolve, Temporal, Zone, ZoneError};

/// The instants to test are also taken from the input, so that they hit the zone's transitions.
pub fn check(read: Result<Zone, ZoneError>, input: &[u8]) {
    let zone = match read {
        Ok(zone) => zone,
        Err(error) => return assert!(error.offset() <= input.len() && !error.message().is_empty()),
    };
    let mentioned = input
        .windows(8)
        .take(200)
        .map(|bytes| i64::from_be_bytes(bytes.try_into().unwrap()));
    let ends = [-31_557_014_167_219_200, 31_556_889_864_403_199];
    for second in mentioned
        .flat_map(|second| [second, second >> 32])
        .chain(ends)
    {
        let Ok(instant) = Instant::new(second, 0) else {
            continue;
        };
        assert!(zone.offset(instant).unwrap().abs() <= 26 * 3600);
        let Ok(shown) = zone.to_datetime(instant) else {
            continue;
        };
        let [default, earlier, later, only] = Resolve::ALL.map(|way| zone.to_instant(shown, way));
        assert!(earlier.unwrap() <= instant && instant <= later.unwrap() && default == earlier);
        assert_eq!(only.is_ok(), earlier == later);
        assert_eq!(zone.to_datetime(earlier.unwrap()), Ok(shown));
        assert_eq!(zone.to_datetime(later.unwrap()), Ok(shown));
        assert_eq!(
            zone.at(instant)
                .checked_add(0, ChronoUnit::Days)
                .unwrap()
                .instant(),
            instant
        );
        // Adding a day may leave the range, but must not fail just because the local time is
        // skipped.
        assert_ne!(
            zone.at(instant).checked_add(1, ChronoUnit::Days).err(),
            Some(timeunit::Error::Invalid)
        );
    }
}
