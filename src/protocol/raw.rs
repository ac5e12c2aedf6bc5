//! Raw instructions, followed so that what the driver knows stays true.

use super::counter::Access;
use super::{Location, Protocol};
use crate::error::InputError;
use crate::family::Step;
use crate::instruction::{Direction, FunctionSet, Instruction};
use crate::text::Decoder;

impl Protocol {
    /// Refuses an instruction that this display cannot take.
    pub(super) fn check(&self, instruction: Instruction) -> Result<(), InputError> {
        let function = FunctionSet::from_bits_truncate(self.modes.function);
        match instruction {
            Instruction::FunctionSet(asked) if asked & FunctionSet::all() != function => {
                Err(InputError::FunctionIsFixed)
            }
            Instruction::SetDdramAddress(address) if !self.placement.can_reach(address.get()) => {
                Err(InputError::Address(address.get()))
            }
            _ => Ok(()),
        }
    }

    /// Asks for an instruction that passed [`check`](Self::check). All other work must be done.
    pub(super) fn execute(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Clear => self.clear(),
            Instruction::Home => self.home(),
            Instruction::EntryMode(entry) => self.set_entry_mode(entry),
            Instruction::DisplayControl(display) => self.set_display_control(display),
            Instruction::ShiftCursor(direction) => {
                self.leave_place(direction);
                self.counter.ask_for(Access::Shift(direction));
            }
            Instruction::ShiftDisplay(direction) => self.shift_display(direction),
            Instruction::FunctionSet(_) => self.sequence.run(&[Step::FunctionSet]),
            Instruction::SetCgramAddress(address) => {
                let location = Location::cgram(self.controllers(), address.get());
                self.counter.set(location);
            }
            Instruction::SetDdramAddress(address) => {
                self.placement.go_to_address(address.get());
                self.decoder = Decoder::new();
                self.seek_cursor();
            }
            Instruction::WriteData(byte) => {
                self.leave_place(self.modes.direction());
                self.write_here(byte);
            }
        }
    }

    /// Aims the counter where the instructions so far would have left a bare controller's, for an
    /// access that moves it on. In DDRAM, the cursor moves as the counter is going to.
    fn leave_place(&mut self, direction: Direction) {
        let location = self.counter.location();
        if location.is_cgram() {
            let location = Location::cgram(self.controllers(), location.address());
            return self.counter.aim(location);
        }
        if self.placement.row_is_full() {
            self.placement.step_address(self.modes.direction());
        }
        self.aim_at_cursor();
        self.placement.step_address(direction);
        self.decoder = Decoder::new();
    }
}
