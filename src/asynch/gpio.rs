//! Bus cycles on pins, with an async delay between their edges.

use embedded_hal_async::delay::DelayNs;

use super::bus::{DataBus, ReadBus, rest};
use crate::bus::gpio::cycles::{self, Lines, Timer};
use crate::bus::gpio::pins::WiredRw;
use crate::bus::{Controller, GpioBus, Strobe, Transfer, Wiring};
use crate::instruction::{Register, Status};
use crate::protocol::Backlight;
use crate::timing::Rest;

impl<RS, E, Data, BL, RW, E2> DataBus for GpioBus<RS, E, Data, BL, RW, E2>
where
    Self: Lines,
{
    type Error = <Self as Lines>::PinError;

    fn wiring(&self) -> Wiring {
        Self::WIRING
    }

    async fn reset(
        &mut self,
        _: u8,
        backlight: Backlight,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        cycles::reset(self, backlight, strobe, Awaited(delay)).await
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u32, Self::Error> {
        cycles::write(self, transfer, strobe, Awaited(delay)).await?;
        Ok(transfer.execution_us())
    }

    async fn set_backlight(&mut self, backlight: Backlight) -> Result<(), Self::Error> {
        self.light(backlight)
    }

    async fn is_busy(
        &mut self,
        controller: Controller,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<bool, Self::Error> {
        let timer = Awaited(delay);
        let status = cycles::read(self, Register::Instruction, controller, strobe, timer).await?;
        Ok(Status::from_byte(status).is_busy())
    }
}

#[diagnostic::do_not_recommend]
impl<RS, E, Data, BL, RW: WiredRw, E2> ReadBus for GpioBus<RS, E, Data, BL, RW, E2>
where
    Self: Lines,
{
    async fn read(
        &mut self,
        register: Register,
        controller: Controller,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u8, Self::Error> {
        cycles::read(self, register, controller, strobe, Awaited(delay)).await
    }
}

struct Awaited<'a, D>(&'a mut D);

impl<D: DelayNs> Timer for Awaited<'_, D> {
    fn rest(&mut self, length: Rest, strobe: &Strobe) -> impl Future<Output = ()> {
        rest(length, strobe, self.0)
    }
}
