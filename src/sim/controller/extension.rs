//! Where a controller departs from the HD44780's instruction set.

use super::chip::InstructionSet;
use super::st703x::St703x;
use super::ws0010::Ws0010State;
use crate::sim::record::violation::Cause;

#[derive(Debug)]
pub(crate) enum Extension {
    None,
    St703x(St703x),
    Ws0010(Ws0010State),
}

impl Extension {
    /// As it is after a power-on reset.
    pub fn new(instruction_set: InstructionSet, three_line_glass: bool) -> Self {
        match instruction_set {
            InstructionSet::Hd44780 => Self::None,
            InstructionSet::St703x(variant) => Self::St703x(St703x::new(variant, three_line_glass)),
            InstructionSet::Ws0010 => Self::Ws0010(Ws0010State::RESET),
        }
    }

    pub fn st703x(&self) -> Option<&St703x> {
        match self {
            Self::St703x(chip) => Some(chip),
            _ => None,
        }
    }

    pub fn ws0010(&self) -> Option<Ws0010State> {
        match self {
            Self::Ws0010(state) => Some(*state),
            _ => None,
        }
    }

    pub fn shows_text(&self) -> bool {
        match self {
            Self::None => true,
            Self::St703x(chip) => chip.drives_glass(),
            Self::Ws0010(state) => state.power && !state.graphic_mode,
        }
    }

    /// What the data sheet has against running `opcode` now.
    pub fn objection(&self, opcode: u8, display_on: bool, now: u64) -> Option<Cause> {
        match self {
            Self::None => None,
            Self::St703x(chip) => chip.objection(opcode, display_on, now),
            Self::Ws0010(_) => Ws0010State::objection(opcode),
        }
    }

    /// Acts on `opcode`. Returns whether that was all, or it has its usual meaning too.
    pub fn execute(&mut self, opcode: u8, now: u64) -> bool {
        match self {
            Self::None => false,
            Self::St703x(chip) => chip.execute(opcode, now),
            Self::Ws0010(state) => state.execute(opcode),
        }
    }

    /// Takes a data byte that is bound for neither DDRAM nor CGRAM, and says whether it did.
    pub fn write(&mut self, byte: u8, increment: bool) -> bool {
        match self {
            Self::None => false,
            Self::St703x(chip) => chip.write_icon(byte, increment),
            Self::Ws0010(state) => state.graphic_mode,
        }
    }
}
