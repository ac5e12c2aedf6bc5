//! Which half each step goes to, and what the other half is sent for it.

use super::Echo;
use crate::family::Step;
use crate::instruction::{DdramAddress, DisplayControl, Instruction};
use crate::protocol::{Controllers, Protocol, Wiring};

impl Protocol {
    /// Says which controllers a step is for, and asks for its echo if it needs one.
    pub(in crate::protocol) fn route(&mut self, step: Step) -> Controllers {
        let owner = Controllers::only(self.halves.cursor_owner);
        if step == Step::Write && self.shift_of_write().is_some() {
            self.ask_for_echo(Echo::Shift);
        }
        match step {
            Step::Address | Step::Write | Step::MoveCursor => self.counter.location().controllers(),
            Step::DisplayControl => {
                self.ask_for_echo(Echo::Display);
                owner
            }
            Step::Echo => Controllers::BOTH.without(owner),
            _ => self.controllers(),
        }
    }

    pub(in crate::protocol) fn ask_for_echo(&mut self, echo: Echo) {
        if self.placement.geometry().has_two_controllers() {
            self.halves.echo = Some(echo);
        }
    }

    /// If a visible cursor has changed halves, asks to show it in the new one.
    fn hand_over_cursor(&mut self) {
        let owner = self.placement.controller();
        if owner != self.halves.cursor_owner && self.modes.shows_cursor() {
            self.modes.ask_for(Step::DisplayControl);
        }
        self.halves.cursor_owner = owner;
    }

    /// The echo that is due, which goes before all other work.
    pub(in crate::protocol) fn take_echo(&mut self, wiring: Wiring) -> Option<(Step, u8)> {
        if !wiring.second_enable {
            return None;
        }
        self.hand_over_cursor();
        let instruction = match self.halves.echo.take()? {
            Echo::Display => {
                Instruction::DisplayControl(self.modes.display() & DisplayControl::DISPLAY)
            }
            Echo::Shift => Instruction::ShiftDisplay(self.modes.direction().opposite()),
            Echo::Address => Instruction::SetDdramAddress(DdramAddress(0)),
        };
        Some((Step::Echo, instruction.opcode()))
    }
}
