//! A controller that speaks I2C itself.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use crate::bus::serial::{I2C_BITS, Wire, quarters};
use crate::bus::{DataBus, Strobe, Transfer, Wiring, classify_i2c};
use crate::error::Error;
use crate::instruction::Register;
use crate::protocol::Backlight;

/// In a control byte: the payload is data.
const RS: u8 = 0x40;
/// In a control byte: one byte of payload, then another control byte.
const CONTINUES: u8 = 0x80;
/// A control byte and one of payload.
const PAIR: u8 = 2;

// How many bytes on the wire the next payload is away.
const IN_STREAM: u8 = 1;
const AFTER_CONTROL_BYTE: u8 = 2;
const IN_NEW_TRANSACTION: u8 = 3;

/// A controller with its own I2C port: an AiP31068, as on Grove displays, an ST7032i or an ST7036i.
/// It is write-only, and has no backlight line. An ACM1602NI acknowledges it, but shows nothing.
///
/// Characters are batched into transactions of up to 40 bytes, as far as the stated clock leaves
/// the controller time to keep up. `I2C` may be blocking or async.
#[derive(Debug)]
pub struct NativeI2c<I2C> {
    i2c: I2C,
    address: u8,
    wire: Wire,
    /// The last control byte said that only data follows.
    streaming: bool,
}

/// Another name for [`NativeI2c`].
pub type Aip31068<I2C> = NativeI2c<I2C>;

impl<I2C> NativeI2c<I2C> {
    /// A display at this address: 0x3E, or for an ST7036i one of 0x3C to 0x3F.
    ///
    /// The pacing is safe up to 400 kHz. Below 4.5 V, an ST7036i itself takes only 300 kHz.
    #[inline(always)]
    pub const fn new(i2c: I2C, address: u8) -> Self {
        let bus = Self {
            i2c,
            address,
            wire: Wire::new(),
            streaming: false,
        };
        bus.with_clock_hz(400_000)
    }

    /// States the fastest that the bus runs. Too low a figure loses characters; too high a one
    /// only wastes time.
    #[must_use]
    #[inline(always)]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.wire.set_clock(I2C_BITS, hz);
        self
    }

    /// Keeps every write to so many bytes after the address, for a HAL that takes fewer than 40.
    /// Below 2, every call returns [`LongestWrite`](crate::InputError::LongestWrite).
    #[must_use]
    pub const fn with_longest_write(mut self, bytes: u8) -> Self {
        self.wire.longest_write = bytes;
        self
    }

    /// Gives back the I2C bus.
    pub fn release(self) -> I2C {
        self.i2c
    }

    pub(crate) fn describe(&self) -> Wiring {
        let mut wiring = Wiring::EIGHT_BIT;
        wiring.problem = self.wire.problem(PAIR);
        wiring
    }

    /// Empties the buffer, unless it is empty, and returns it with where to send it.
    pub(crate) fn take(&mut self) -> Option<(&mut I2C, u8, &[u8])> {
        self.streaming = false;
        let len = core::mem::take(&mut self.wire.len);
        let bytes = self.wire.bytes.get(..len.into())?;
        (len > 0).then_some((&mut self.i2c, self.address, bytes))
    }

    /// Whether the buffer must be sent before this transfer is queued.
    pub(crate) fn must_send_before(&self, transfer: Transfer) -> bool {
        self.streaming && transfer.register() != Register::Data
    }

    /// Queues a transfer. Returns `None` if it can stay queued; otherwise the buffer must be
    /// sent, and then this many microseconds must pass.
    pub(crate) fn queue(&mut self, transfer: Transfer) -> Option<u32> {
        // An acknowledge does not mean that the controller is ready, so the wire must take as long
        // as the execution does.
        let busy = quarters(transfer.execution_us);
        let is_ready = |bytes| busy <= self.wire.time_of(bytes);
        let is_data = transfer.register() == Register::Data;
        let can_stream = is_data && is_ready(IN_STREAM);
        let can_pair = !self.streaming && is_ready(AFTER_CONTROL_BYTE);
        let needs_wait = !is_ready(IN_NEW_TRANSACTION);
        if !self.streaming {
            let rs = if is_data { RS } else { 0 };
            let pairs = can_pair && !can_stream;
            self.wire.push(if pairs { rs | CONTINUES } else { rs });
            self.streaming = can_stream;
        }
        self.wire.push(transfer.byte());
        if needs_wait {
            return Some(transfer.execution_us());
        }
        let has_room = self.wire.room() >= PAIR && self.wire.len + PAIR <= self.wire.longest_write;
        let can_go_on = (can_stream || can_pair) && has_room;
        (!can_go_on).then_some(0)
    }
}

impl<I2C: I2c> DataBus for NativeI2c<I2C> {
    type Error = I2C::Error;

    fn wiring(&self) -> Wiring {
        self.describe()
    }

    fn reset(
        &mut self,
        _: u8,
        _: Backlight,
        _: &Strobe,
        _: &mut impl DelayNs,
    ) -> Result<(), I2C::Error> {
        self.take();
        Ok(())
    }

    fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u32, I2C::Error> {
        if self.must_send_before(transfer) {
            self.flush(strobe, delay)?;
        }
        match self.queue(transfer) {
            Some(wait_us) => self.flush(strobe, delay).map(|()| wait_us),
            None => Ok(0),
        }
    }

    fn flush(&mut self, _: &Strobe, _: &mut impl DelayNs) -> Result<(), I2C::Error> {
        match self.take() {
            Some((i2c, address, bytes)) => i2c.write(address, bytes),
            None => Ok(()),
        }
    }

    fn classify(error: I2C::Error) -> Error<I2C::Error> {
        classify_i2c(error)
    }
}
