//! Pins, alone and in groups.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// A data pin that can let go of its line, so that the display can drive it.
///
/// `InputPin + OutputPin` is not enough: many such pins keep driving after `set_high`, and would
/// fight the display. Wrap an open-drain pin in [`OpenDrain`], or implement this for a pin that
/// switches direction. After [`release`](Self::release), `set_low` and `set_high` must drive the
/// line again.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot let go of a data line, which a bus with R/W needs",
    note = "wrap a pin that really is open-drain in `OpenDrain`; for any other, implement `IoPin`"
)]
pub trait IoPin: OutputPin {
    /// Stops driving the line.
    fn release(&mut self) -> Result<(), Self::Error>;

    /// The level of the released line.
    fn read(&mut self) -> Result<bool, Self::Error>;
}

/// Vouches that a pin is open-drain, so that setting it high lets go of the line.
///
/// The line needs a pull-up resistor: the display's own are too weak to raise it in time.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OpenDrain<P>(
    /// The pin.
    pub P,
);

impl<P: ErrorType> ErrorType for OpenDrain<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for OpenDrain<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}

impl<P: OutputPin + InputPin> IoPin for OpenDrain<P> {
    fn release(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn read(&mut self) -> Result<bool, P::Error> {
        self.0.is_high()
    }
}

impl<P: IoPin + ?Sized> IoPin for &mut P {
    fn release(&mut self) -> Result<(), P::Error> {
        P::release(self)
    }

    fn read(&mut self) -> Result<bool, P::Error> {
        P::read(self)
    }
}

/// In a [`GpioBus`](super::GpioBus)'s type, a line that is not wired.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct NoPin;

// The traits below are `pub` because they appear in bounds, but no path leads to them.

/// `(): SameError<A, B>` says that `A` is `B`.
///
/// A bound such as `OutputPin<Error = B>` says so too, but its failure cannot be given a message.
/// Neither type is `Self`, so that the compiler can infer each from the other.
#[diagnostic::on_unimplemented(
    message = "the pins of a bus must all have the same error type",
    label = "one pin's error is `{A}`, and another's is `{B}`",
    note = "wrap each pin in a type whose `Error` is `ErrorKind`: see \"Pins with different error types\" in st7066u's docs/hals.md"
)]
pub trait SameError<A, B> {
    fn same<T>(result: Result<T, A>) -> Result<T, B>;
}

impl<E> SameError<E, E> for () {
    #[inline(always)]
    fn same<T>(result: Result<T, E>) -> Result<T, E> {
        result
    }
}

/// An output pin with error `E`, or [`NoPin`].
pub trait OptionalPin<E> {
    const WIRED: bool;
    fn drive(&mut self, high: bool) -> Result<(), E>;
}

impl<E> OptionalPin<E> for NoPin {
    const WIRED: bool = false;

    fn drive(&mut self, _: bool) -> Result<(), E> {
        Ok(())
    }
}

impl<P: OutputPin, E> OptionalPin<E> for P
where
    (): SameError<P::Error, E>,
{
    const WIRED: bool = true;

    fn drive(&mut self, high: bool) -> Result<(), E> {
        <()>::same(self.set_state(high.into()))
    }
}

/// The pin that makes a bus readable.
#[diagnostic::on_unimplemented(message = "this bus is write-only: reading needs `with_rw`")]
pub trait WiredRw {}

#[diagnostic::do_not_recommend]
impl<P: OutputPin> WiredRw for P {}

/// A tuple of four or eight output pins. Four are DB4 to DB7, so they carry the high nibble.
#[diagnostic::on_unimplemented(
    message = "the data pins must be a tuple of four or eight output pins"
)]
pub trait DataPins<E> {
    const EIGHT: bool;
    fn put(&mut self, byte: u8) -> Result<(), E>;
}

/// A tuple of four or eight [`IoPin`]s.
pub trait IoPins<E> {
    fn release(&mut self) -> Result<(), E>;
    fn get(&mut self) -> Result<u8, E>;
}

/// An R/W pin that goes with these data pins: [`NoPin`] with any, a real one with [`IoPins`].
pub trait RwPin<Data, E>: OptionalPin<E> {
    fn release(data: &mut Data) -> Result<(), E>;
    fn get(data: &mut Data) -> Result<u8, E>;
}

impl<Data, E> RwPin<Data, E> for NoPin {
    fn release(_: &mut Data) -> Result<(), E> {
        Ok(())
    }

    fn get(_: &mut Data) -> Result<u8, E> {
        Ok(0)
    }
}

impl<P: OutputPin, Data: IoPins<E>, E> RwPin<Data, E> for P
where
    (): SameError<P::Error, E>,
{
    fn release(data: &mut Data) -> Result<(), E> {
        data.release()
    }

    fn get(data: &mut Data) -> Result<u8, E> {
        data.get()
    }
}

impl<E, D4, D5, D6, D7> DataPins<E> for (D4, D5, D6, D7)
where
    D4: OutputPin,
    D5: OutputPin,
    D6: OutputPin,
    D7: OutputPin,
    (): SameError<D4::Error, E>
        + SameError<D5::Error, E>
        + SameError<D6::Error, E>
        + SameError<D7::Error, E>,
{
    const EIGHT: bool = false;

    fn put(&mut self, byte: u8) -> Result<(), E> {
        self.0.drive(byte & 0x10 != 0)?;
        self.1.drive(byte & 0x20 != 0)?;
        self.2.drive(byte & 0x40 != 0)?;
        self.3.drive(byte & 0x80 != 0)
    }
}

impl<E, D4, D5, D6, D7> IoPins<E> for (D4, D5, D6, D7)
where
    D4: IoPin,
    D5: IoPin,
    D6: IoPin,
    D7: IoPin,
    (): SameError<D4::Error, E>
        + SameError<D5::Error, E>
        + SameError<D6::Error, E>
        + SameError<D7::Error, E>,
{
    fn release(&mut self) -> Result<(), E> {
        <()>::same(self.0.release())?;
        <()>::same(self.1.release())?;
        <()>::same(self.2.release())?;
        <()>::same(self.3.release())
    }

    fn get(&mut self) -> Result<u8, E> {
        Ok((u8::from(<()>::same(self.0.read())?) << 4)
            | (u8::from(<()>::same(self.1.read())?) << 5)
            | (u8::from(<()>::same(self.2.read())?) << 6)
            | (u8::from(<()>::same(self.3.read())?) << 7))
    }
}

impl<E, D0, D1, D2, D3, D4, D5, D6, D7> DataPins<E> for (D0, D1, D2, D3, D4, D5, D6, D7)
where
    D0: OutputPin,
    D1: OutputPin,
    D2: OutputPin,
    D3: OutputPin,
    D4: OutputPin,
    D5: OutputPin,
    D6: OutputPin,
    D7: OutputPin,
    (): SameError<D0::Error, E>
        + SameError<D1::Error, E>
        + SameError<D2::Error, E>
        + SameError<D3::Error, E>
        + SameError<D4::Error, E>
        + SameError<D5::Error, E>
        + SameError<D6::Error, E>
        + SameError<D7::Error, E>,
{
    const EIGHT: bool = true;

    fn put(&mut self, byte: u8) -> Result<(), E> {
        let (d0, d1, d2, d3, d4, d5, d6, d7) = self;
        (d0, d1, d2, d3).put(byte << 4)?;
        (d4, d5, d6, d7).put(byte)
    }
}

impl<E, D0, D1, D2, D3, D4, D5, D6, D7> IoPins<E> for (D0, D1, D2, D3, D4, D5, D6, D7)
where
    D0: IoPin,
    D1: IoPin,
    D2: IoPin,
    D3: IoPin,
    D4: IoPin,
    D5: IoPin,
    D6: IoPin,
    D7: IoPin,
    (): SameError<D0::Error, E>
        + SameError<D1::Error, E>
        + SameError<D2::Error, E>
        + SameError<D3::Error, E>
        + SameError<D4::Error, E>
        + SameError<D5::Error, E>
        + SameError<D6::Error, E>
        + SameError<D7::Error, E>,
{
    fn release(&mut self) -> Result<(), E> {
        let (d0, d1, d2, d3, d4, d5, d6, d7) = self;
        (d0, d1, d2, d3).release()?;
        (d4, d5, d6, d7).release()
    }

    fn get(&mut self) -> Result<u8, E> {
        let (d0, d1, d2, d3, d4, d5, d6, d7) = self;
        Ok(((d0, d1, d2, d3).get()? >> 4) | (d4, d5, d6, d7).get()?)
    }
}
