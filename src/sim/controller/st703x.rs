//! What the ST7032 and the ST7036 add: instruction tables, and the power for the glass.

use crate::sim::record::violation::{Cause, Interval};

/// The start-up flow chart's wait for the drive voltage, after the follower is switched on.
const SETTLE_NS: u64 = 200_000_000;

/// The extra registers of an ST7032 or ST7036, in [`ControllerState`](crate::sim::ControllerState).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct St703xState {
    /// The instruction table (IS, or IS2 and IS1). 0 is the HD44780's.
    pub table: u8,
    /// Whether double height is asked for (DH).
    pub double_height: bool,
    /// Whether the bias is 1/4 and not 1/5 (BS).
    pub quarter_bias: bool,
    /// The ST7032's frame rate setting (F2 to F0). It stays 4 on an ST7036.
    pub frequency: u8,
    /// Whether an ST7036 is set for three-line glass (FX).
    pub three_line_bias: bool,
    /// The contrast, from 0 to 63 (C5 to C0).
    pub contrast: u8,
    /// Whether the booster is on (Bon).
    pub booster: bool,
    /// Whether the voltage follower is on (Fon).
    pub follower: bool,
    /// The follower's gain setting, from 0 to 7 (Rab2 to Rab0).
    pub gain: u8,
    /// Whether the icons are on (Ion).
    pub icons_on: bool,
    /// The address in icon RAM, for as long as data goes there.
    pub icon_address: Option<u8>,
    /// Icon RAM, five bits a byte.
    pub icons: [u8; 16],
}

/// Which of the two controllers, and on what supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Variant {
    pub st7036: bool,
    pub five_volts: bool,
}

#[derive(Debug)]
pub(crate) struct St703x {
    pub state: St703xState,
    variant: Variant,
    /// Three lines are wired in the glass, and only an ST7036 has the pin for it.
    pub three_line_glass: bool,
    follower_since: u64,
}

impl St703x {
    pub fn new(variant: Variant, three_line_glass: bool) -> Self {
        Self {
            state: St703xState {
                table: 0,
                double_height: false,
                quarter_bias: false,
                frequency: 4,
                three_line_bias: false,
                contrast: 32,
                booster: false,
                follower: false,
                gain: 2,
                icons_on: false,
                icon_address: None,
                icons: [0; 16],
            },
            variant,
            three_line_glass: three_line_glass && variant.st7036,
            follower_since: 0,
        }
    }

    /// Whether the glass gets the voltages that it needs.
    pub fn drives_glass(&self) -> bool {
        self.state.follower
            && (self.state.booster || self.variant.five_volts)
            && self.state.three_line_bias == self.three_line_glass
    }

    /// What the data sheet has against running `opcode` now.
    pub fn objection(&self, opcode: u8, display_on: bool, now: u64) -> Option<Cause> {
        let bit = |n: u8| opcode & (1 << n) != 0;
        let forbidden = |why| Some(Cause::Forbidden(opcode, why));
        let (st7036, measured_ns) = (self.variant.st7036, now - self.follower_since);
        match (self.state.table, opcode) {
            (_, 0x0c..=0x0f) if !display_on && self.state.follower && measured_ns < SETTLE_NS => {
                Some(Cause::TooShort {
                    interval: Interval::PowerSettling,
                    measured_ns,
                    required_ns: SETTLE_NS,
                })
            }
            (_, 0x20..=0x3f) if bit(1) && !st7036 => forbidden("bit 1 must be 0 on an ST7032"),
            (_, 0x20..=0x3f) if bit(1) && bit(0) => forbidden("there is no instruction table 3"),
            // The sheet both forbids and illustrates this on three-line glass.
            (_, 0x20..=0x3f) if bit(3) && bit(2) && !self.three_line_glass => {
                forbidden("double height needs one-line mode")
            }
            (1, 0x14 | 0x15 | 0x1c | 0x1d) if st7036 && bit(0) != self.three_line_glass => {
                forbidden("FX must be 1 on three-line glass, and 0 on any other")
            }
            (1, 0x50..=0x5f) if bit(2) && self.variant.five_volts => Some(Cause::BoosterAt5V),
            (2.., 0x40..=0x7f) | (3, 0x10..=0x1f) => forbidden("it is not in the selected table"),
            _ => None,
        }
    }

    /// Acts on `opcode`. Returns whether that was all, or it has its usual meaning too.
    pub fn execute(&mut self, opcode: u8, now: u64) -> bool {
        let bit = |n: u8| opcode & (1 << n) != 0;
        let state = &mut self.state;
        match (state.table, opcode) {
            (_, 0x20..=0x3f) => {
                state.double_height = bit(2);
                state.table = opcode & if self.variant.st7036 { 0b11 } else { 0b01 };
                return false;
            }
            (_, 0x01..=0x03 | 0x80..=0xff) | (0, 0x40..=0x7f) => {
                state.icon_address = None;
                return false;
            }
            (0, _) | (_, 0x00..=0x0f) => return false,
            (1, 0x10..=0x1f) => {
                state.quarter_bias = bit(3);
                if self.variant.st7036 {
                    state.three_line_bias = bit(0);
                } else {
                    state.frequency = opcode & 0b111;
                }
            }
            (1, 0x40..=0x4f) => state.icon_address = Some(opcode & 0x0f),
            (1, 0x50..=0x5f) => {
                (state.icons_on, state.booster) = (bit(3), bit(2));
                state.contrast = ((opcode & 0b11) << 4) | (state.contrast & 0x0f);
            }
            (1, 0x60..=0x6f) => {
                if !state.follower {
                    self.follower_since = now;
                }
                (state.follower, state.gain) = (bit(3), opcode & 0b111);
            }
            (1, 0x70..=0x7f) => state.contrast = (state.contrast & 0x30) | (opcode & 0x0f),
            // Table 2 only places the double-height row, which is not drawn.
            _ => {}
        }
        true
    }

    /// Takes a data byte if icon RAM is selected, and says whether it did.
    pub fn write_icon(&mut self, byte: u8, increment: bool) -> bool {
        let Some(address) = &mut self.state.icon_address else {
            return false;
        };
        self.state.icons[usize::from(*address)] = byte & 0x1f;
        *address = (*address + if increment { 1 } else { 15 }) % 16;
        true
    }
}
