//! Bus cycles on pins, with a blocking delay between their edges.

use core::future::poll_fn;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_hal::delay::DelayNs;

use super::GpioBus;
use super::cycles::{self, Lines, Timer};
use super::pins::WiredRw;
use crate::bus::{Controller, DataBus, ReadBus, Strobe, Transfer, Wiring, rest};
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

    fn reset(
        &mut self,
        _: u8,
        backlight: Backlight,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        finish(cycles::reset(self, backlight, strobe, Blocking(delay)))
    }

    fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u32, Self::Error> {
        finish(cycles::write(self, transfer, strobe, Blocking(delay)))?;
        Ok(transfer.execution_us())
    }

    fn set_backlight(&mut self, backlight: Backlight) -> Result<(), Self::Error> {
        self.light(backlight)
    }

    fn is_busy(
        &mut self,
        controller: Controller,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<bool, Self::Error> {
        let status = read(self, Register::Instruction, controller, strobe, delay)?;
        Ok(Status::from_byte(status).is_busy())
    }
}

#[diagnostic::do_not_recommend]
impl<RS, E, Data, BL, RW: WiredRw, E2> ReadBus for GpioBus<RS, E, Data, BL, RW, E2>
where
    Self: Lines,
{
    fn read(
        &mut self,
        register: Register,
        controller: Controller,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u8, Self::Error> {
        read(self, register, controller, strobe, delay)
    }
}

/// The one place that runs the read cycle, so that the compiler makes straight code of it.
fn read<L: Lines>(
    lines: &mut L,
    register: Register,
    controller: Controller,
    strobe: &Strobe,
    delay: &mut impl DelayNs,
) -> Result<u8, L::PinError> {
    let timer = Blocking(delay);
    finish(cycles::read(lines, register, controller, strobe, timer))
}

/// Rests at once, and gives a future that is ready.
struct Blocking<'a, D>(&'a mut D);

impl<D: DelayNs> Timer for Blocking<'_, D> {
    // Inlined, it saves an Uno 5 µs a byte.
    #[inline(always)]
    fn rest(&mut self, length: Rest, strobe: &Strobe) -> impl Future<Output = ()> {
        rest(length, strobe, self.0);
        // Unlike `core::future::ready`, this has no panic for a second poll.
        poll_fn(|_| Poll::Ready(()))
    }
}

/// Runs a cycle. With a [`Blocking`] timer, the first poll ends it.
fn finish<T>(cycle: impl Future<Output = T>) -> T {
    let (mut cycle, mut context) = (pin!(cycle), Context::from_waker(Waker::noop()));
    loop {
        if let Poll::Ready(outcome) = cycle.as_mut().poll(&mut context) {
            return outcome;
        }
    }
}
