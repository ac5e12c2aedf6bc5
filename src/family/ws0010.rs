//! The WS0010 and the RS0010, in character OLEDs.

use super::steps::Step::{self, *};
use super::steps::{Settings, Tables};
use super::{Dialect, FontTable};

const TABLES: Tables = Tables {
    start: START,
    resync: RESYNC,
    refresh: RESYNC,
    take_over: RESYNC,
    realign: REALIGN,
    contrast: &[],
    // Users report a flag that hangs when it is polled within 2 ms of a Clear.
    clear_is_timed: true,
    dimming_bits: 0,
};

/// After five zeros, the controller takes the next nibble for the low half of a byte. So the 2
/// completes a Home, or selects 4 bits after power-on, and either way Function Set is in step.
#[rustfmt::skip]
const START: &[Step] = &[
    ResetBus,
    Nibble0, Nibble0, Nibble0, Nibble0, Nibble0, SetWidth,
    FunctionSet,
    DisplayOff,
    Power, StartConverter,
    Clear,
    Home,
    EntryMode,
    DisplayControl,
];

#[rustfmt::skip]
const RESYNC: &[Step] = &[
    ResetBus,
    Nibble0, Nibble0, Nibble0, Nibble0, Nibble0, SetWidth,
    FunctionSet,
    Power, StartConverter,
    Home,
    EntryMode,
    DisplayControl,
];

/// In graphic mode, text would not land. Display Control is left to `refresh`, which runs once a
/// round, since self-healing may add only 24 bytes to a show.
#[rustfmt::skip]
const REALIGN: &[Step] = &[
    ResetBus,
    Nibble0, Nibble0, Nibble0, Nibble0, Nibble0, SetWidth,
    FunctionSet,
    Power,
    EntryMode,
];

/// `0001 G/C PWR 1 1`: text mode, with the converter on. A warm reset keeps both as they were.
const TEXT_AND_POWER: u8 = 0x17;

pub(super) const fn dialect(font_table: FontTable) -> Dialect {
    Dialect {
        tables: &TABLES,
        settings: Settings {
            power: TEXT_AND_POWER,
            ..Settings::NONE
        },
        font_table,
        ..Dialect::HD44780
    }
}
