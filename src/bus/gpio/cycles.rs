//! The data sheet's bus cycles, edge by edge.
//!
//! Pins never block, so blocking and async buses differ only in how they rest between edges. The
//! cycles are written once, as async functions. A blocking bus has done its resting before the
//! `await`, so there they compile to straight code.

use crate::instruction::Register;
use crate::protocol::{Backlight, Controller, Controllers, Transfer, Wiring};
use crate::timing::{Rest, Strobe};

/// The lines of a [`GpioBus`](super::GpioBus), without its six type parameters.
///
/// It is `pub` because it appears in bounds, but no path leads to it.
pub trait Lines {
    type PinError;
    const WIRING: Wiring;

    fn set_rs(&mut self, register: Register) -> Result<(), Self::PinError>;
    fn set_rw(&mut self, read: bool) -> Result<(), Self::PinError>;
    fn set_enable(&mut self, to: Controllers, high: bool) -> Result<(), Self::PinError>;
    fn put_data(&mut self, byte: u8) -> Result<(), Self::PinError>;
    fn release_data(&mut self) -> Result<(), Self::PinError>;
    fn get_data(&mut self) -> Result<u8, Self::PinError>;
    fn light(&mut self, backlight: Backlight) -> Result<(), Self::PinError>;
}

/// A delay, blocking or async.
pub(crate) trait Timer {
    fn rest(&mut self, length: Rest, strobe: &Strobe) -> impl Future<Output = ()>;
}

/// Ends whatever cycle was cut short, and brings every line to rest.
pub(crate) async fn reset<L: Lines>(
    lines: &mut L,
    backlight: Backlight,
    strobe: &Strobe,
    mut timer: impl Timer,
) -> Result<(), L::PinError> {
    // The call that failed may have raised E only just now.
    timer.rest(strobe.high, strobe).await;
    lines.set_enable(Controllers::BOTH, false)?;
    timer.rest(strobe.low, strobe).await;
    lines.set_rw(false)?;
    lines.set_rs(Register::Instruction)?;
    lines.put_data(0)?;
    lines.light(backlight)
}

/// One strobe on 8 bits or for a lone nibble, and otherwise two.
pub(crate) async fn write<L: Lines>(
    lines: &mut L,
    transfer: Transfer,
    strobe: &Strobe,
    mut timer: impl Timer,
) -> Result<(), L::PinError> {
    let mut bits = transfer.byte();
    let mut is_last = L::WIRING.eight_bit || transfer.is_single_strobe();
    lines.set_rs(transfer.register())?;
    timer.rest(strobe.setup, strobe).await;
    loop {
        // Data set-up counts to the falling edge, so the pulse covers it.
        lines.put_data(bits)?;
        lines.set_enable(transfer.controllers(), true)?;
        timer.rest(strobe.high, strobe).await;
        lines.set_enable(transfer.controllers(), false)?;
        // Without a busy flag an execution wait follows the last strobe, which is rest enough.
        if !is_last || L::WIRING.busy_flag {
            timer.rest(strobe.low, strobe).await;
        }
        if is_last {
            return Ok(());
        }
        (bits, is_last) = (bits << 4, true);
    }
}

/// One strobe on 8 bits, and two on 4.
pub(crate) async fn read<L: Lines>(
    lines: &mut L,
    register: Register,
    controller: Controller,
    strobe: &Strobe,
    mut timer: impl Timer,
) -> Result<u8, L::PinError> {
    let (from, mut byte) = (Controllers::only(controller), 0);
    // Let go of the data lines before the display is told to drive them.
    lines.release_data()?;
    lines.set_rs(register)?;
    lines.set_rw(true)?;
    timer.rest(strobe.setup, strobe).await;
    for nibble in 0..if L::WIRING.eight_bit { 1_u8 } else { 2 } {
        lines.set_enable(from, true)?;
        timer.rest(strobe.high, strobe).await;
        // The data is valid only while E is high.
        byte |= lines.get_data()? >> (4 * nibble);
        lines.set_enable(from, false)?;
        timer.rest(strobe.low, strobe).await;
    }
    lines.set_rw(false).map(|()| byte)
}
