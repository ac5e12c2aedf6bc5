//! A place in the RAM of a display.

use bitflags::bitflags;

use super::transfer::{Controller, Controllers};
use crate::geometry::Geometry;
use crate::instruction::{CgramAddress, DdramAddress, Direction, Instruction};

bitflags! {
    /// Whose RAM, and which. Both halves of a 40x4 are sent their glyphs at once.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    struct Ram: u8 {
        const OF_FIRST = Controller::First as u8;
        const OF_SECOND = Controller::Second as u8;
        const CGRAM = 1 << 2;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Location {
    ram: Ram,
    address: u8,
}

impl Location {
    /// In nobody's RAM.
    pub const UNKNOWN: Self = Self {
        ram: Ram::empty(),
        address: 0,
    };

    pub const fn ddram(controller: Controller, address: u8) -> Self {
        Self {
            ram: Ram::from_bits_retain(controller as u8),
            address,
        }
    }

    /// CGRAM is a ring of 64 bytes.
    pub const fn cgram(controllers: Controllers, address: u8) -> Self {
        Self {
            ram: Ram::from_bits_retain(controllers.0).union(Ram::CGRAM),
            address: address % 64,
        }
    }

    pub const fn first_cell(geometry: &Geometry) -> Self {
        Self::ddram(Controller::First, geometry.first_address())
    }

    /// The `index`th cell in reading order.
    pub fn cell(geometry: &Geometry, index: u8) -> Self {
        let (col, row) = geometry.cell(index);
        Self::ddram(
            Controller::of_row(geometry, row),
            geometry.address(col, row),
        )
    }

    pub const fn address(self) -> u8 {
        self.address
    }

    pub const fn controllers(self) -> Controllers {
        Controllers(self.ram.difference(Ram::CGRAM).bits())
    }

    pub const fn is_cgram(self) -> bool {
        self.ram.contains(Ram::CGRAM)
    }

    /// The instruction that points the address counter here.
    pub const fn instruction(self) -> Instruction {
        if self.is_cgram() {
            Instruction::SetCgramAddress(CgramAddress(self.address % 64))
        } else {
            Instruction::SetDdramAddress(DdramAddress(self.address))
        }
    }

    /// Off the end of a line or of CGRAM, this gives a location that equals no real one. The next
    /// access then sets its address, and nothing relies on how a controller's counter wraps.
    pub const fn stepped(self, direction: Direction) -> Self {
        Self {
            address: self.address.wrapping_add_signed(direction.step()),
            ..self
        }
    }
}
