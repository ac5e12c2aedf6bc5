//! The ST7032 and the ST7036, which make the glass's drive voltage themselves.

use super::steps::Step::{self, *};
use super::steps::{Settings, Tables};
use super::{Dialect, hd44780, options};
use crate::error::InputError;
use crate::geometry::Geometry;

/// Each table ends in the normal instruction set. In the extended one, a shift would set the bias
/// and a CGRAM address the contrast.
const TABLES: Tables = Tables {
    start: START,
    resync: RESYNC,
    refresh: RESYNC,
    take_over: TAKE_OVER,
    realign: hd44780::REALIGN,
    contrast: &[ExtendedTable, Contrast, Power, FunctionSet],
    clear_is_timed: false,
    dimming_bits: 0,
};

/// The makers' sequence, after the wake-ups of the HD44780's `REFRESH`. Hitachi's own would reach
/// a running 4-bit controller as 0x33, which sets a bit that these two forbid.
#[rustfmt::skip]
const START: &[Step] = &[
    ResetBus,
    Nibble8, FirstWake,
    Nibble8, Wake,
    Nibble8, Wake,
    Nibble8, SetWidth,
    FunctionSet,
    ExtendedTable, Bias, Contrast, Power, Follower,
    Stabilise,
    FunctionSet,
    DisplayControl,
    Clear,
    EntryMode,
];

#[rustfmt::skip]
const RESYNC: &[Step] = &[
    ResetBus,
    Nibble8, FirstWake,
    Nibble8, Wake,
    Nibble8, Wake,
    Nibble8, SetWidth,
    FunctionSet,
    ExtendedTable, Bias, Contrast, Power, Follower,
    Stabilise,
    FunctionSet,
    DisplayControl,
    Home,
    EntryMode,
];

/// The makers keep the display off while the drive voltage builds up, which would cost a running
/// one 200 ms. So Display Control leads, and a glass that did lose power fades in with its voltage.
#[rustfmt::skip]
const TAKE_OVER: &[Step] = &[
    ResetBus,
    Nibble8, FirstWake, Nibble8, Wake, Nibble8, Wake, Nibble8, SetWidth,
    FunctionSet,
    DisplayControl,
    ExtendedTable, Bias, Contrast, Power, Follower,
    FunctionSet,
    Home,
    EntryMode,
];

/// `0001 BS 1 0 FX`. On an ST7032 the low three bits are the frame rate, and this is its default.
const BIAS: u8 = 0x14;
const QUARTER_BIAS: u8 = 0x08;
const THREE_LINE_GLASS: u8 = 0x01;
/// `0101 Ion Bon C5 C4`, with the icons off.
const POWER: u8 = 0x50;
const BOOSTER: u8 = 0x04;
/// `0110 Fon R2 R1 R0`, with the follower on.
const FOLLOWER: u8 = 0x68;
/// `0111 C3 C2 C1 C0`.
const CONTRAST: u8 = 0x70;

/// What a glass needs of the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Drive {
    pub bias: options::Bias,
    pub follower: u8,
    pub contrast: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct St703x {
    pub is_st7036: bool,
    /// It doubles the supply, which must then be 3.5 V or less.
    pub booster: bool,
    /// For glass with one, two and three lines.
    pub drives: [Drive; 3],
}

impl St703x {
    pub const fn dialect(&self, geometry: &Geometry) -> Dialect {
        let (drive, mut bias) = match self.drives {
            [_, _, three] if geometry.has_three_lines() => (three, BIAS | THREE_LINE_GLASS),
            [_, two, _] if geometry.has_two_lines() => (two, BIAS),
            [one, _, _] => (one, BIAS),
        };
        if let options::Bias::Quarter = drive.bias {
            bias |= QUARTER_BIAS;
        }
        let settings = Settings {
            bias,
            contrast: CONTRAST,
            power: POWER | if self.booster { BOOSTER } else { 0 },
            follower: FOLLOWER | drive.follower,
        };
        let (settings, problem) = match settings.with_contrast(drive.contrast) {
            Ok(_) if drive.follower > 7 => (settings, Some(InputError::Follower(drive.follower))),
            Ok(settings) => (settings, None),
            Err(problem) => (settings, Some(problem)),
        };
        Dialect {
            tables: &TABLES,
            settings,
            has_tall_font: false,
            has_three_lines: self.is_st7036,
            problem,
            ..Dialect::HD44780
        }
    }
}

impl Settings {
    /// The contrast's low four bits have an instruction of their own. The top two share one.
    pub(crate) const fn with_contrast(self, contrast: u8) -> Result<Self, InputError> {
        if contrast > 63 {
            return Err(InputError::Contrast(contrast));
        }
        Ok(Self {
            contrast: CONTRAST | (contrast & 0x0f),
            power: (self.power & !0x03) | (contrast >> 4),
            ..self
        })
    }
}
