//! Controllers with a serial port of their own, on an async `I2c` or `SpiDevice`.

use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use embedded_hal_async::spi::SpiDevice;

use super::bus::DataBus;
use crate::bus::{NativeI2c, NativeSpi, NativeSpiError, Strobe, Transfer, Wiring, classify_i2c};
use crate::error::Error;
use crate::instruction::Register;
use crate::protocol::Backlight;

impl<I2C: I2c> DataBus for NativeI2c<I2C> {
    type Error = I2C::Error;

    fn wiring(&self) -> Wiring {
        self.describe()
    }

    async fn reset(
        &mut self,
        _: u8,
        _: Backlight,
        _: &Strobe,
        _: &mut impl DelayNs,
    ) -> Result<(), I2C::Error> {
        self.take();
        Ok(())
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u32, I2C::Error> {
        if self.must_send_before(transfer) {
            self.flush(strobe, delay).await?;
        }
        match self.queue(transfer) {
            Some(wait_us) => self.flush(strobe, delay).await.map(|()| wait_us),
            None => Ok(0),
        }
    }

    async fn flush(&mut self, _: &Strobe, _: &mut impl DelayNs) -> Result<(), I2C::Error> {
        match self.take() {
            Some((i2c, address, bytes)) => i2c.write(address, bytes).await,
            None => Ok(()),
        }
    }

    fn classify(error: I2C::Error) -> Error<I2C::Error> {
        classify_i2c(error)
    }
}

impl<SPI: SpiDevice, RS: OutputPin> DataBus for NativeSpi<SPI, RS> {
    type Error = NativeSpiError<SPI::Error, RS::Error>;

    fn wiring(&self) -> Wiring {
        Wiring::EIGHT_BIT
    }

    async fn reset(
        &mut self,
        _: u8,
        _: Backlight,
        _: &Strobe,
        _: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        self.select(Register::Instruction)
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        _: &mut impl DelayNs,
    ) -> Result<u32, Self::Error> {
        self.select(transfer.register())?;
        let byte = [transfer.byte()];
        let (mut operations, count) = self.operations(&byte, strobe);
        let sent = self.spi.transaction(&mut operations[..count]).await;
        sent.map_err(NativeSpiError::Spi)?;
        Ok(transfer.execution_us())
    }
}
