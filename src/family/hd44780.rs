//! The HD44780, the ST7066U and their clones.

use super::steps::Step::{self, *};
use super::steps::Tables;

pub(super) const TABLES: Tables = Tables {
    start: START,
    resync: RESYNC,
    refresh: REFRESH,
    take_over: REFRESH,
    realign: REALIGN,
    contrast: &[],
    clear_is_timed: false,
    dimming_bits: 0x03,
};

/// Hitachi's "initializing by instruction". The ST7066U sheet's shorter chart works only from
/// power-on.
///
/// The controller may be 8 bits wide, or 4 bits wide and holding half a byte. The first wake-up
/// completes any such half, and the other two then make 0x33, which selects 8 bits. So by the
/// fourth strobe its state is known. After this table, as after the others, the driver sets the
/// cursor's address.
const START: &[Step] = &[
    ResetBus,
    FirstWake,
    Wake,
    Wake,
    SetWidth,
    FunctionSet,
    Clear,
    EntryMode,
    DisplayControl,
];

/// Home takes the place of Clear, as the only other way back from an unknown shift.
const RESYNC: &[Step] = &[
    ResetBus,
    FirstWake,
    Wake,
    Wake,
    SetWidth,
    FunctionSet,
    Home,
    EntryMode,
    DisplayControl,
];

/// Hitachi's 0x33 also selects one-line mode, which can be seen. With an 8 before each nibble, a
/// controller that is in step sees only address sets: 0x83, 0x83, 0x83, 0x82. One that holds half
/// a byte completes it with the 8, which never makes Clear or Home, and then sees 0x38. One that
/// missed its power-on reset still gets its three wake-ups.
#[rustfmt::skip]
const REFRESH: &[Step] = &[
    ResetBus,
    Nibble8, FirstWake,
    Nibble8, Wake,
    Nibble8, Wake,
    Nibble8, SetWidth,
    FunctionSet,
    Home,
    EntryMode,
    DisplayControl,
];

/// One wake-up is enough for a controller that is running.
#[rustfmt::skip]
pub(super) const REALIGN: &[Step] = &[
    ResetBus,
    Nibble8, Wake,
    Nibble8, SetWidth,
    FunctionSet,
    EntryMode,
    DisplayControl,
];
