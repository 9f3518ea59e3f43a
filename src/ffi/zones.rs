//! Time zones (since 1.1)
//!
//! Java's ZonedDateTime, with no global state: nothing calls tzset, localtime or mktime. A lookup
//! takes logarithmic time and no lock. A zone that has been overwritten gives an answer or EINVAL.
//!
//! Each of the three that make a zone writes `*error` on a failure, unless it is null. Its offset
//! is in the name, the rule or the data, and 0 if the cause lies in a file. They give EINVAL for
//! damaged data, ERANGE beyond 680 transitions or a file of 16 KiB, and ENOTSUP for a zone with
//! leap seconds. The two loaders read files and the environment, and need 32 KiB of stack.

use core::ffi::{c_char, c_int, c_void};

use super::boundary::{bytes, opaque, store, value_or_zero};
use super::enum_args::{ChronoArg, ResolveArg};
use super::temporals::{tu_datetime, tu_instant};
use super::text::tu_parse_error;
use crate::calendar::Temporal;
use crate::error::Error;
use crate::os::environment::Environment;
use crate::zone::{Cause, Zone, ZoneError, Zoned};

/// The rules of a time zone. It is plain data: copy it, share it between threads, and never free
/// it. Not for storing. All zero is UTC.
#[repr(C)]
pub struct tu_zone {
    pub opaque: [u64; 1024],
}

const _: () = assert!(size_of::<Zone>() == size_of::<tu_zone>());

/// What becomes of a date-time that the clocks skipped, or showed twice.
#[repr(C)]
#[allow(dead_code, reason = "for the header; calls take a ResolveArg")]
pub enum tu_resolve {
    /// As in Java: later by the length of the gap; the first of two.
    TU_RESOLVE_DEFAULT = 0,
    /// Earlier by the length of the gap; the first of two.
    TU_RESOLVE_EARLIER = 1,
    /// Later by the length of the gap; the second of two.
    TU_RESOLVE_LATER = 2,
    /// EDOM.
    TU_RESOLVE_REJECT = 3,
}

/// # Safety
/// `zone` is null or readable.
unsafe fn get<'a>(zone: *const tu_zone) -> Result<&'a Zone, Error> {
    // SAFETY: as the caller promises, and any bytes are a zone.
    unsafe { opaque(zone.cast()) }?.ok_or(Error::Invalid)
}

/// Stores the zone or the error.
///
/// # Safety
/// `out` and `error` are null or writable.
unsafe fn report(
    out: *mut tu_zone,
    error: *mut tu_parse_error,
    read: impl FnOnce(&mut Zone) -> Result<(), ZoneError>,
) -> c_int {
    let mut zone = Zone::UTC;
    let outcome = if out.is_null() {
        Err(Cause::BadArgument.at(0))
    } else {
        read(&mut zone)
    };
    // SAFETY: as the caller promises, and the two types have the same size.
    unsafe {
        match outcome {
            Ok(()) => out
                .cast::<u8>()
                .copy_from_nonoverlapping((&raw const zone).cast(), size_of::<Zone>()),
            Err(failure) => tu_parse_error::store(error, failure.offset(), failure.c_message()),
        }
    }
    outcome.err().map_or(0, ZoneError::code)
}

/// Loads a zone such as "Europe/Berlin" from the system's database, looking in TZDIR first; letter
/// case matters. UTC under any of its names and fixed offsets need no database: "+05:30", or as in
/// Java "UTC+05:30", which is east. Beware that the database's "Etc/GMT+2" lies west. See "Time
/// zones".
///
/// Errors: ENOENT if there is no such zone, or no database; EINVAL for a name that would leave it.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_zone_load(
    name: *const c_char,
    length: usize,
    out: *mut tu_zone,
    error: *mut tu_parse_error,
) -> c_int {
    // SAFETY: the caller passes null or `length` readable bytes, and null or writable pointers. As
    // for any C function, it does not change the environment meanwhile.
    unsafe {
        let name = bytes(name, length).or(Err(Cause::BadArgument.at(0)));
        report(out, error, |zone| {
            zone.read_named(name?, Environment::from_getenv())
        })
    }
}

/// Loads the local zone, which TZ gives as a name, a path or a POSIX rule. Without TZ it is
/// /etc/localtime, or UTC if that is absent or a link to UTC. See "Time zones".
///
/// Errors: ENOENT or EINVAL for a TZ that means nothing; ENOENT for a link to a zone that is not
/// installed; ENOTSUP without TZ on Windows, on Android and with no system.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_zone_load_local(
    out: *mut tu_zone,
    error: *mut tu_parse_error,
) -> c_int {
    // SAFETY: the caller passes null or writable pointers, and leaves the environment alone.
    unsafe {
        report(out, error, |zone| {
            zone.read_local(Environment::from_getenv())
        })
    }
}

/// Makes a zone from the bytes of a TZif file, of version 1 to 4, for systems without a database.
/// The bytes are not kept. See "Time zones".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_zone_from_tzif(
    data: *const c_void,
    size: usize,
    out: *mut tu_zone,
    error: *mut tu_parse_error,
) -> c_int {
    // SAFETY: the caller passes null or `size` readable bytes, and null or writable pointers.
    unsafe {
        let data = bytes(data.cast(), size).or(Err(Cause::BadArgument.at(0)));
        report(out, error, |zone| zone.read_tzif(data?))
    }
}

/// Gives the seconds that the zone's clocks are ahead of UTC at an instant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_zone_offset(
    zone: *const tu_zone,
    instant: tu_instant,
    offset_seconds: *mut i32,
) -> c_int {
    // SAFETY: the caller passes null or valid pointers.
    unsafe { store(offset_seconds, || get(zone)?.offset(instant.get()?)) }
}

/// Gives what the zone's clocks show at an instant.
///
/// Errors: ERANGE beyond the range of a date.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_zone_to_datetime(
    zone: *const tu_zone,
    instant: tu_instant,
    out: *mut tu_datetime,
) -> c_int {
    // SAFETY: the caller passes null or valid pointers.
    unsafe { store(out, || get(zone)?.to_datetime(instant.get()?)) }
}

/// Gives the instant at which the zone's clocks show a date-time.
///
/// Errors: EDOM, with TU_RESOLVE_REJECT, if they skipped it or showed it twice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_zone_to_instant(
    zone: *const tu_zone,
    datetime: tu_datetime,
    resolve: ResolveArg,
    out: *mut tu_instant,
) -> c_int {
    // SAFETY: the caller passes null or valid pointers.
    unsafe {
        store(out, || {
            get(zone)?.to_instant(datetime.get()?, resolve.get()?)
        })
    }
}

/// Tells whether an instant can be moved or measured by a unit in a zone: true for every unit but
/// forever.
#[unsafe(no_mangle)]
pub extern "C" fn tu_zoned_supports(unit: ChronoArg) -> bool {
    value_or_zero(|| unit.get().map(Zoned::supports))
}

/// Moves an instant by `amount` units in a zone. Units below a day count the time that passes. The
/// others move the date and keep the time on the zone's clocks, so a day may have 23 or 25 hours. A
/// skipped time moves later by the length of the gap; of two, the one with the offset of `start` is
/// taken, or else the first.
///
/// Errors: ERANGE if the zone's clocks show either end beyond the range of a date.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_zoned_add(
    zone: *const tu_zone,
    start: tu_instant,
    amount: i64,
    unit: ChronoArg,
    out: *mut tu_instant,
) -> c_int {
    // SAFETY: the caller passes null or valid pointers.
    unsafe {
        store(out, || {
            Ok(get(zone)?
                .at(start.get()?)
                .checked_add(amount, unit.get()?)?
                .instant())
        })
    }
}

/// Counts the complete units between two instants in a zone, as Java does. Units below a day count
/// the time that passes, and the others compare what the zone's clocks show. So at a gap or an
/// overlap it need not undo tu_zoned_add: across a skipped day, one day added measures as two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_zoned_between(
    zone: *const tu_zone,
    start: tu_instant,
    end: tu_instant,
    unit: ChronoArg,
    out: *mut i64,
) -> c_int {
    // SAFETY: the caller passes null or a readable zone.
    let zone = unsafe { get(zone) };
    // SAFETY: the caller passes null or a writable pointer.
    unsafe {
        store(out, || {
            zone?
                .at(start.get()?)
                .until(zone?.at(end.get()?), unit.get()?)
        })
    }
}
