//! The two controllers of a 40x4, which must act as one display.
//!
//! Firmware links this only for a bus that has a second E line.

use super::{Controller, Controllers, Protocol, Wiring};
use crate::family::Step;
use crate::instruction::{DdramAddress, DisplayControl, Instruction};

/// What keeps the half without the cursor in line with what the other has just been sent.
#[derive(Clone, Copy, Debug)]
pub(super) enum Echo {
    /// Display Control, with no cursor.
    Display,
    /// The shift that autoscroll has made in the other half.
    Shift,
    /// Any DDRAM address.
    Address,
}

#[derive(Debug)]
pub(super) struct Halves {
    /// The one that may show a cursor.
    cursor_owner: Controller,
    echo: Option<Echo>,
}

impl Halves {
    pub const NEW: Self = Self {
        cursor_owner: Controller::First,
        echo: None,
    };

    pub fn has_echo(&self) -> bool {
        self.echo.is_some()
    }

    pub fn drop_echo(&mut self) {
        self.echo = None;
    }
}

impl Protocol {
    /// Says which controllers a step is for, and asks for its echo if it needs one.
    pub(super) fn route(&mut self, step: Step) -> Controllers {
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

    pub(super) fn ask_for_echo(&mut self, echo: Echo) {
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
    pub(super) fn take_echo(&mut self, wiring: Wiring) -> Option<(Step, u8)> {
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
