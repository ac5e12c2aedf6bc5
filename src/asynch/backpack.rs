//! Backpacks on an async `I2c` or `SpiDevice`.

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use embedded_hal_async::spi::SpiDevice;

use super::bus::{DataBus, ReadBus, rest};
use crate::bus::backpack::chips::{Chip, I2cChip};
use crate::bus::backpack::detect::Detection;
use crate::bus::backpack::link::Message;
use crate::bus::backpack::reading::{Exchange, Reading, Stage};
use crate::bus::backpack::search::Search;
use crate::bus::classify_i2c;
use crate::bus::{Backpack, Controller, Hc595, PinMap, Strobe, Transfer, Wiring};
use crate::error::Error;
use crate::instruction::Register;
use crate::protocol::Backlight;

/// How a chip is written to through `Device`. It is `pub` because it appears in bounds.
pub trait Link<Device>: Chip {
    type Error;

    async fn send(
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

    async fn send(
        i2c: &mut I2C,
        mut message: Message<'_>,
        _: &Strobe,
        _: &mut impl DelayNs,
    ) -> Result<(), I2C::Error> {
        while let Some((address, bytes)) = message.next_write::<C>() {
            i2c.write(address, bytes).await?;
        }
        Ok(())
    }

    fn classify(error: I2C::Error) -> Error<I2C::Error> {
        classify_i2c(error)
    }
}

impl<SPI: SpiDevice> Link<SPI> for Hc595 {
    type Error = SPI::Error;

    async fn send(
        spi: &mut SPI,
        mut message: Message<'_>,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<(), SPI::Error> {
        while let Some((_, value)) = message.next_write::<Self>() {
            spi.write(value).await?;
            if message.needs_rests(strobe) {
                rest(strobe.longest(), strobe, delay).await;
            }
        }
        Ok(())
    }
}

impl<Device, C: Link<Device>> DataBus for Backpack<Device, C> {
    type Error = C::Error;

    #[inline(always)]
    fn wiring(&self) -> Wiring {
        self.encoder.wiring()
    }

    async fn reset(
        &mut self,
        step: u8,
        backlight: Backlight,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<(), C::Error> {
        self.encoder.reset(step, backlight);
        self.flush(strobe, delay).await
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u32, C::Error> {
        match self.encoder.write(transfer) {
            Some(wait_us) => self.flush(strobe, delay).await.map(|()| wait_us),
            None => Ok(0),
        }
    }

    async fn flush(&mut self, strobe: &Strobe, delay: &mut impl DelayNs) -> Result<(), C::Error> {
        match self.encoder.take() {
            Some(message) => C::send(&mut self.device, message, strobe, delay).await,
            None => Ok(()),
        }
    }

    async fn set_backlight(&mut self, backlight: Backlight) -> Result<(), C::Error> {
        self.encoder.set_backlight(backlight);
        Ok(())
    }

    fn classify(error: C::Error) -> Error<C::Error> {
        C::classify(error)
    }
}

#[diagnostic::do_not_recommend]
impl<I2C: I2c, C: I2cChip> ReadBus for Backpack<I2C, C> {
    async fn read(
        &mut self,
        register: Register,
        controller: Controller,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u8, I2C::Error> {
        let (i2c, address) = (&mut self.device, self.encoder.wire.address);
        let mut reading = Reading::new(&mut self.encoder, register, controller);
        for stage in Stage::IN_ORDER {
            match reading.exchange(stage) {
                Some(Exchange::Write(message)) => C::send(i2c, message, strobe, delay).await?,
                Some(Exchange::Read(bytes)) => i2c.read(address, bytes).await?,
                Some(Exchange::ReadRegister(at, bytes)) => {
                    i2c.write_read(address, &[at], bytes).await?
                }
                None => {}
            }
        }
        Ok(reading.byte())
    }
}

/// Finds a PCF8574 by reads alone, as [`bus::find_pcf8574`](crate::bus::find_pcf8574) does.
pub async fn find_pcf8574<I2C: I2c>(i2c: &mut I2C) -> Result<Option<u8>, I2C::Error> {
    let mut search = Search::new();
    while let Some(address) = search.next_address() {
        search.answer(address, i2c.read(address, &mut [0]).await)?;
    }
    search.finish()
}

/// Tells how a PCF8574 backpack is wired, as [`bus::detect_pin_map`](crate::bus::detect_pin_map)
/// does, and with the same cautions. If a call is dropped, make it again.
pub async fn detect_pin_map<I2C: I2c>(
    i2c: &mut I2C,
    address: u8,
) -> Result<Option<PinMap>, I2C::Error> {
    let mut port = [0];
    i2c.read(address, &mut port).await?;
    let mut detection = Detection::new(port[0]);
    while let Some(values) = detection.next_write() {
        i2c.write(address, &values).await?;
        i2c.read(address, &mut port).await?;
        detection.answer(port[0]);
    }
    Ok(detection.finish())
}
