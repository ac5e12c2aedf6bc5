//! Backpacks on an async `I2c` or `SpiDevice`.

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use embedded_hal_async::spi::SpiDevice;

use super::bus::{DataBus, ReadBus, rest};
use crate::bus::backpack::chips::{Chip, I2cChip};
use crate::bus::backpack::detect::Detection;
use crate::bus::backpack::reading::{Reading, Stage};
use crate::bus::backpack::search::Search;
use crate::bus::classify_i2c;
use crate::bus::{Backpack, Controller, Hc595, PinMap, Strobe, Transfer, Wiring};
use crate::error::Error;
use crate::instruction::Register;
use crate::protocol::Backlight;

/// How a chip is written to through `Device`. It is `pub` because it appears in bounds.
pub trait Link<Device>: Chip {
    type Error;

    async fn write(device: &mut Device, address: u8, bytes: &[u8]) -> Result<(), Self::Error>;

    fn classify(error: Self::Error) -> Error<Self::Error> {
        Error::Bus(error)
    }
}

impl<C: I2cChip, I2C: I2c> Link<I2C> for C {
    type Error = I2C::Error;

    async fn write(i2c: &mut I2C, address: u8, bytes: &[u8]) -> Result<(), I2C::Error> {
        i2c.write(address, bytes).await
    }

    fn classify(error: I2C::Error) -> Error<I2C::Error> {
        classify_i2c(error)
    }
}

impl<SPI: SpiDevice> Link<SPI> for Hc595 {
    type Error = SPI::Error;

    async fn write(spi: &mut SPI, _: u8, bytes: &[u8]) -> Result<(), SPI::Error> {
        spi.write(bytes).await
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
        let Some(mut message) = self.encoder.take() else {
            return Ok(());
        };
        while let Some((address, bytes)) = message.next_write::<C>() {
            C::write(&mut self.device, address, bytes).await?;
            if message.needs_rests::<C>(strobe) {
                rest(strobe.longest(), strobe, delay).await;
            }
        }
        Ok(())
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
        let address = self.encoder.address;
        let mut reading = Reading::new(&self.encoder, register, controller);
        for stage in Stage::IN_ORDER {
            let fetch = reading.queue(stage, &mut self.encoder);
            self.flush(strobe, delay).await?;
            match fetch {
                Some((Some(at), port)) => self.device.write_read(address, &[at], port).await?,
                Some((None, port)) => self.device.read(address, port).await?,
                None => {}
            }
        }
        Ok(reading.byte(&self.encoder))
    }
}

/// Finds a PCF8574 by reads alone, as [`bus::find_pcf8574`](crate::bus::find_pcf8574) does.
pub async fn find_pcf8574<I2C: I2c>(i2c: &mut I2C) -> Result<Option<u8>, I2C::Error> {
    let mut search = Search::new();
    while let Some(address) = search.next_address() {
        search.answer(address, i2c.read(address, &mut [0]).await)?;
    }
    search.outcome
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
    Ok(detection.found)
}
