//! Reading from the display.

use embedded_hal::delay::DelayNs;

use super::Hd44780;
use crate::bus::{DataBus, ReadBus};
use crate::error::Error;
use crate::glyph::{Glyph, TallGlyph};
use crate::instruction::Status;
use crate::protocol::{Pace, jobs};

/// # Reading
///
/// These need R/W wired, and leave the cursor where it is. On a backpack whose pin map has no
/// R/W they return [`InputError::NotReadable`](crate::InputError::NotReadable).
// Bounds on the methods make the compiler explain a missing R/W.
impl<Bus: DataBus, Delay: DelayNs> Hd44780<Bus, Delay> {
    /// The busy flag and the address counter of the controller that has the cursor, now.
    pub fn read_status(&mut self) -> Result<Status, Error<Bus::Error>>
    where
        Bus: ReadBus,
    {
        let mut status = Status::from_byte(0);
        self.run_reading(Pace::Fastest, jobs::read_status(&mut status))?;
        Ok(status)
    }

    /// Reads the busy flag once: `WouldBlock` while the last write is still executing.
    ///
    /// With R/W on a pin, calls return as soon as their last byte is out. After a
    /// [`clear`](Self::clear), this tells when the next call can start without waiting.
    /// Before `init` or after an error, it first starts the display as any call does.
    ///
    /// # Errors
    /// [`Error::BusyTimeout`] once the flag has been set for a thousand calls to each millisecond
    /// of the [timeout](crate::Timing::with_busy_timeout_ms).
    pub fn poll_ready(&mut self) -> nb::Result<(), Error<Bus::Error>>
    where
        Bus: ReadBus,
    {
        let mut busy = false;
        self.run_reading(Pace::Fastest, jobs::read_busy(&self.protocol, &mut busy))?;
        self.protocol.readiness(busy)
    }

    /// Fills `codes` from the cells that start at this one, in reading order.
    ///
    /// # Errors
    /// [`InputError::Position`](crate::InputError::Position) if there is no such cell, and
    /// [`InputError::DoesNotFit`](crate::InputError::DoesNotFit) if fewer cells follow it.
    pub fn read_codes(
        &mut self,
        col: u8,
        row: u8,
        codes: &mut [u8],
    ) -> Result<(), Error<Bus::Error>>
    where
        Bus: ReadBus,
    {
        let job = jobs::read_codes(&self.protocol, col, row, codes)?;
        self.run_reading(Pace::Fastest, job)
    }

    /// The dots in a glyph slot.
    ///
    /// # Errors
    /// As for [`define_glyph`](Self::define_glyph).
    pub fn read_glyph(&mut self, slot: u8) -> Result<Glyph, Error<Bus::Error>>
    where
        Bus: ReadBus,
    {
        let mut rows = [0; 8];
        let job = jobs::read_glyph(&self.protocol, slot, &mut rows)?;
        self.run_reading(Pace::Fastest, job)?;
        Ok(Glyph::new(rows))
    }

    /// The dots in a slot of the 5x11 font.
    ///
    /// # Errors
    /// As for [`define_tall_glyph`](Self::define_tall_glyph).
    pub fn read_tall_glyph(&mut self, slot: u8) -> Result<TallGlyph, Error<Bus::Error>>
    where
        Bus: ReadBus,
    {
        let mut rows = [0; 11];
        let job = jobs::read_glyph(&self.protocol, slot, &mut rows)?;
        self.run_reading(Pace::Fastest, job)?;
        Ok(TallGlyph::new(rows))
    }
}
