//! Queued values as writes on I2C or SPI.

use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;

use super::chips::{Chip, Hc595, I2cChip};
use crate::bus::serial::Wire;
use crate::bus::{Strobe, classify_i2c};
use crate::error::Error;

/// Port values, or a register and its values.
pub(crate) struct Message<'a> {
    wire: &'a mut Wire,
    address: u8,
    len: u8,
    sent: u8,
}

impl<'a> Message<'a> {
    /// Takes what is queued.
    pub(super) fn new(wire: &'a mut Wire, address: u8) -> Self {
        let len = core::mem::take(&mut wire.len);
        Self {
            wire,
            address,
            len,
            sent: 0,
        }
    }

    /// The address, and as many values as one write can take. The port holds its levels between
    /// two writes, so a split only adds time.
    pub fn next_write<C: Chip>(&mut self) -> Option<(u8, &[u8])> {
        let most_values = self.wire.longest_write.saturating_sub(C::REGISTER_BYTES) / C::PORT_BYTES;
        let most_bytes = C::REGISTER_BYTES + most_values * C::PORT_BYTES;
        // Each write opens with the register, in the place of a byte that has been sent.
        let start = self.sent.saturating_sub(C::REGISTER_BYTES);
        let end = start + most_bytes.min(self.len - start);
        if end <= self.sent {
            return None;
        }
        self.sent = end;
        if C::REGISTERS.is_some() {
            *self.wire.bytes.get_mut(usize::from(start))? = self.wire.bytes[0];
        }
        Some((self.address, self.wire.bytes.get(start.into()..end.into())?))
    }

    /// Whether the wire is too fast to be relied on for the width of an E pulse.
    pub fn needs_rests<C: Chip>(&self, strobe: &Strobe) -> bool {
        !C::IS_I2C && u32::from(self.wire.time_of(1)) * 250 < strobe.nanos(strobe.longest())
    }
}

/// How a chip is written to through `Device`. It is `pub` because it appears in bounds.
pub trait Link<Device>: Chip {
    type Error;

    fn write(device: &mut Device, address: u8, bytes: &[u8]) -> Result<(), Self::Error>;

    fn classify(error: Self::Error) -> Error<Self::Error> {
        Error::Bus(error)
    }
}

impl<C: I2cChip, I2C: I2c> Link<I2C> for C {
    type Error = I2C::Error;

    fn write(i2c: &mut I2C, address: u8, bytes: &[u8]) -> Result<(), I2C::Error> {
        i2c.write(address, bytes)
    }

    fn classify(error: I2C::Error) -> Error<I2C::Error> {
        classify_i2c(error)
    }
}

impl<SPI: SpiDevice> Link<SPI> for Hc595 {
    type Error = SPI::Error;

    fn write(spi: &mut SPI, _: u8, bytes: &[u8]) -> Result<(), SPI::Error> {
        spi.write(bytes)
    }
}
