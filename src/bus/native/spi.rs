//! A controller that speaks SPI itself.

use core::fmt;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{Operation, SpiDevice};

use crate::bus::{DataBus, Strobe, Transfer, Wiring};
use crate::instruction::Register;
use crate::protocol::Backlight;

/// From the eighth clock to the release of chip select, at 3 V. It covers RS's 250 ns too.
const CS_HOLD_NS: u32 = 350;

/// An ST7032 or ST7036 on its own SPI port, with a pin for RS. It is write-only, and has no
/// backlight line.
///
/// Set the SPI bus to mode 3, most significant bit first, at up to 3 MHz. `SPI` may be blocking or
/// async. Each byte's transaction ends in a delay that holds chip select. Some HALs refuse that,
/// and on AVR it is costly: see [`with_cs_hold_ns`](Self::with_cs_hold_ns).
///
/// ```
/// use embedded_hal::{digital::OutputPin, spi::SpiDevice};
/// use st7066u::bus::{DataBus, NativeSpi};
///
/// fn wire(spi: impl SpiDevice, rs: impl OutputPin) -> impl DataBus {
///     NativeSpi::new(spi, rs)
/// }
/// ```
#[derive(Debug)]
pub struct NativeSpi<SPI, RS> {
    pub(crate) spi: SPI,
    rs: RS,
    cs_hold_ns: u32,
}

impl<SPI, RS> NativeSpi<SPI, RS> {
    /// A display on this device, with this pin on RS.
    pub const fn new(spi: SPI, rs: RS) -> Self {
        Self {
            spi,
            rs,
            cs_hold_ns: CS_HOLD_NS,
        }
    }

    /// Sets how long chip select is held after each byte. The default is the 350 ns that the
    /// controller needs at 3 V. The [`Timing`](crate::Timing)'s slack is added.
    ///
    /// With 0, each transaction is a plain write with no delay, and the hold is up to you. Pass 0 for
    /// these devices:
    ///
    /// | `SpiDevice` | What it does with a delay | For the hold |
    /// |---|---|---|
    /// | esp-idf-hal 0.47, with a hardware chip select | Refuses it by default. Async, it waits a thousand times too long | Set `cs_post_delay_us(2)` in its `Config`, which counts clock periods, and `duplex(Duplex::Half)`, which that needs |
    /// | embassy-embedded-hal 0.6, without its `time` feature | Returns `DelayNotSupported` | Slow the clock, or enable `time` and keep the default |
    /// | `embedded-hal-bus`, from `new_no_delay` | Panics | Slow the clock, or use `new` and keep the default |
    /// | Any on AVR | Calls avr-hal's `delay_ns`, which is slow and takes 1.3 kB of flash | Slow the clock. Use `new_no_delay`, or `delay_ns` is linked anyway |
    ///
    /// At 1 MHz or less, the half period after the last rising edge outlasts the hold. That is so
    /// in the simulator. Check it on a peripheral that may end its transfer at that edge.
    ///
    /// ```
    /// use embedded_hal::{digital::OutputPin, spi::SpiDevice};
    /// use st7066u::bus::{DataBus, NativeSpi};
    ///
    /// fn wire(spi_at_1_mhz: impl SpiDevice, rs: impl OutputPin) -> impl DataBus {
    ///     NativeSpi::new(spi_at_1_mhz, rs).with_cs_hold_ns(0)
    /// }
    /// ```
    #[must_use]
    pub const fn with_cs_hold_ns(mut self, ns: u32) -> Self {
        self.cs_hold_ns = ns;
        self
    }

    /// Gives back the SPI device and the pin.
    pub fn release(self) -> (SPI, RS) {
        (self.spi, self.rs)
    }
}

impl<SPI, RS: OutputPin> NativeSpi<SPI, RS> {
    pub(crate) fn select<E>(
        &mut self,
        register: Register,
    ) -> Result<(), NativeSpiError<E, RS::Error>> {
        let level = (register == Register::Data).into();
        self.rs.set_state(level).map_err(NativeSpiError::Pin)
    }

    pub(crate) fn transaction<'a>(&self, byte: &'a [u8; 1], strobe: &Strobe) -> Transaction<'a> {
        // The strobe's wait brings the slack for a delay that ends early.
        let hold_ns = self.cs_hold_ns.saturating_add(strobe.setup_ns());
        Transaction {
            operations: [Operation::Write(byte), Operation::DelayNs(hold_ns)],
            holds: self.cs_hold_ns > 0,
        }
    }
}

/// One byte, and the hold if there is one. A transaction of a lone write is what `SpiDevice::write`
/// sends, and calling that as well would link a second copy of the HAL's code.
pub(crate) struct Transaction<'a> {
    operations: [Operation<'a, u8>; 2],
    holds: bool,
}

impl<'a> Transaction<'a> {
    pub fn operations(&mut self) -> &mut [Operation<'a, u8>] {
        if self.holds {
            &mut self.operations
        } else {
            &mut self.operations[..1]
        }
    }
}

impl<SPI: SpiDevice, RS: OutputPin> DataBus for NativeSpi<SPI, RS> {
    type Error = NativeSpiError<SPI::Error, RS::Error>;

    fn wiring(&self) -> Wiring {
        Wiring::EIGHT_BIT
    }

    // The port itself needs none: each fall of chip select restarts its count of bits.
    fn reset(
        &mut self,
        _: u8,
        _: Backlight,
        _: &Strobe,
        _: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        self.select(Register::Instruction)
    }

    fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        _: &mut impl DelayNs,
    ) -> Result<u32, Self::Error> {
        self.select(transfer.register())?;
        let byte = [transfer.byte()];
        let mut transaction = self.transaction(&byte, strobe);
        self.spi
            .transaction(transaction.operations())
            .map_err(NativeSpiError::Spi)?;
        Ok(transfer.execution_us())
    }
}

#[cfg(feature = "defmt")]
impl<SPI, RS> defmt::Format for NativeSpi<SPI, RS> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "NativeSpi");
    }
}

/// Which part of a [`NativeSpi`] failed, with that part's own error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum NativeSpiError<Spi, Pin> {
    /// The SPI device.
    Spi(Spi),
    /// The RS pin.
    Pin(Pin),
}

impl<Spi: fmt::Debug, Pin: fmt::Debug> fmt::Display for NativeSpiError<Spi, Pin> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(cause) => write!(f, "the SPI device failed: {cause:?}"),
            Self::Pin(cause) => write!(f, "the RS pin failed: {cause:?}"),
        }
    }
}

impl<Spi: fmt::Debug, Pin: fmt::Debug> core::error::Error for NativeSpiError<Spi, Pin> {}
