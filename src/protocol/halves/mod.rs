//! The two controllers of a 40x4, which must act as one display.
//!
//! Firmware links this only for a bus that has a second E line.

mod routing;

use super::Controller;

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
