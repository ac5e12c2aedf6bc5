//! GPIO pins wired to the display.

use core::fmt;

use embedded_hal::digital::{self, ErrorKind, ErrorType, InputPin, OutputPin};

use crate::bus::IoPin;
use crate::sim::bench::handle::Handle;
use crate::sim::line::Line;
use crate::sim::module::Module;

/// A pin access failed because a [`Fault`](crate::sim::Fault) said so.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PinError;

impl fmt::Display for PinError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("simulated pin failure")
    }
}

impl core::error::Error for PinError {}

impl digital::Error for PinError {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

/// A microcontroller pin on one of the display's lines, from
/// [`Simulator::pin`](crate::sim::Simulator::pin) or
/// [`Simulator::open_drain_pin`](crate::sim::Simulator::open_drain_pin).
///
/// Each access takes the simulator's pin time, and acts at the end of it.
#[derive(Debug)]
pub struct Pin {
    pub(crate) handle: Handle,
    pub(crate) line: Line,
    pub(crate) open_drain: bool,
}

impl Pin {
    fn drive(&self, high: bool, push_pull: bool) -> Result<(), PinError> {
        self.access(|module, now| {
            module.drive(now, module.host.with(self.line.mask(), high, push_pull));
        })
    }

    fn access<T>(&self, act: impl FnOnce(&mut Module, u64) -> T) -> Result<T, PinError> {
        self.handle.with(|station, now| {
            *now += station.pin_ns;
            if station.access() {
                Ok(act(&mut station.module, *now))
            } else {
                Err(PinError)
            }
        })
    }
}

impl ErrorType for Pin {
    type Error = PinError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), PinError> {
        self.drive(false, !self.open_drain)
    }

    fn set_high(&mut self) -> Result<(), PinError> {
        if self.open_drain {
            self.release()
        } else {
            self.drive(true, true)
        }
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, PinError> {
        self.access(|module, now| module.sample(now, self.line.mask()) != 0)
    }

    fn is_low(&mut self) -> Result<bool, PinError> {
        InputPin::is_high(self).map(|high| !high)
    }
}

/// A pin that switches direction.
impl IoPin for Pin {
    fn release(&mut self) -> Result<(), PinError> {
        self.drive(true, false)
    }

    fn read(&mut self) -> Result<bool, PinError> {
        self.is_high()
    }
}
