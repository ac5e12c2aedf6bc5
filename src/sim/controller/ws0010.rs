//! What the WS0010 adds: font tables, a graphic mode and a power converter.

use crate::sim::record::violation::Cause;

/// The extra registers of a WS0010, in [`ControllerState`](crate::sim::ControllerState).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ws0010State {
    /// The font table, from 0 to 3 (FT1 and FT0).
    pub font_table: u8,
    /// Whether it is in graphic mode (G/C).
    pub graphic_mode: bool,
    /// Whether the power converter is on (PWR).
    pub power: bool,
}

impl Ws0010State {
    /// The sheet's reset list has the power both off and on.
    pub(crate) const RESET: Self = Self {
        font_table: 0,
        graphic_mode: false,
        power: false,
    };

    /// What the data sheet has against `opcode`.
    pub(crate) fn objection(opcode: u8) -> Option<Cause> {
        let why = match (opcode, opcode & 0b11) {
            (0x03, _) => "a WS0010's Return Home is 0x02",
            (0x10..=0x1f, 0b01 | 0b10) => "a WS0010's shifts must end in 00",
            (0x20..=0x2f, 1 | 3) => "font tables 1 and 3 need an 8-bit bus",
            _ => return None,
        };
        Some(Cause::Forbidden(opcode, why))
    }

    /// Acts on `opcode`. Returns whether that was all, or it has its usual meaning too.
    pub(crate) fn execute(&mut self, opcode: u8) -> bool {
        match opcode {
            0x13 | 0x17 | 0x1b | 0x1f => {
                self.graphic_mode = opcode & 0x08 != 0;
                self.power = opcode & 0x04 != 0;
                return true;
            }
            0x20..=0x3f => self.font_table = opcode & 0b11,
            _ => {}
        }
        false
    }
}
