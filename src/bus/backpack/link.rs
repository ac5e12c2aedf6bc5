//! Queued values as writes on I2C or SPI.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;

use super::chips::{Chip, Hc595, I2cChip};
use crate::bus::serial::Wire;
use crate::bus::{Strobe, classify_i2c, rest};
use crate::error::Error;

/// Port values, or a register and its values.
#[derive(Debug)]
pub struct Message<'a> {
    wire: &'a mut Wire,
    len: u8,
    sent: u8,
}

impl<'a> Message<'a> {
    /// Takes what is queued.
    pub(super) fn new(wire: &'a mut Wire) -> Self {
        let len = core::mem::take(&mut wire.len);
        Self { wire, len, sent: 0 }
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
        Some((
            self.wire.address,
            self.wire.bytes.get(start.into()..end.into())?,
        ))
    }

    /// Whether the wire is too fast to be relied on for the width of an E pulse.
    pub fn needs_rests(&self, strobe: &Strobe) -> bool {
        u32::from(self.wire.time_of(1)) * 250 < strobe.nanos(strobe.longest())
    }
}

/// How a chip is written to through `Device`. It is `pub` because it appears in bounds.
pub trait Link<Device>: Chip {
    type Error;

    fn send(
        device: &mut Device,
        message: Message<'_>,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error>;

    fn classify(error: Self::Error) -> Error<Self::Error> {
        Error::Bus(error)
    }
}

impl<C: I2cChip, I2C: I2c> Link<I2C> for C {
    type Error = I2C::Error;

    fn send(
        i2c: &mut I2C,
        mut message: Message<'_>,
        _: &Strobe,
        _: &mut impl DelayNs,
    ) -> Result<(), I2C::Error> {
        while let Some((address, bytes)) = message.next_write::<C>() {
            i2c.write(address, bytes)?;
        }
        Ok(())
    }

    fn classify(error: I2C::Error) -> Error<I2C::Error> {
        classify_i2c(error)
    }
}

impl<SPI: SpiDevice> Link<SPI> for Hc595 {
    type Error = SPI::Error;

    fn send(
        spi: &mut SPI,
        mut message: Message<'_>,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<(), SPI::Error> {
        while let Some((_, value)) = message.next_write::<Self>() {
            spi.write(value)?;
            if message.needs_rests(strobe) {
                rest(strobe.longest(), strobe, delay);
            }
        }
        Ok(())
    }
}
