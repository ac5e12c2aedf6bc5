//! What the I2C and SPI buses have in common.

use embedded_hal::i2c::{self, ErrorKind, NoAcknowledgeSource};

use crate::error::{Error, InputError};

/// Bytes in the longest transaction.
pub(crate) const BUFFER_LEN: usize = 40;

/// Whether nothing answered. Some HALs cannot tell which byte went unacknowledged, but these
/// chips acknowledge all data.
pub(crate) fn is_missing(error: &impl i2c::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address | NoAcknowledgeSource::Unknown)
    )
}

pub(crate) fn classify_i2c<E: i2c::Error>(error: E) -> Error<E> {
    if is_missing(&error) {
        Error::NoDevice(error)
    } else {
        Error::Bus(error)
    }
}

/// A time in quarters of a microsecond. It has 16 bits, so that a small core is quick with it.
pub(crate) type Quarters = u16;

/// A time of more than 16 ms comes out as the longest there is.
pub(crate) fn quarters(us: u16) -> Quarters {
    if us < 0x4000 { us * 4 } else { Quarters::MAX }
}

/// The least time that a byte takes on the wire.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ByteTime(Quarters);

impl ByteTime {
    /// Eight bits and the acknowledge at 400 kHz.
    pub const FAST_I2C: Self = Self::new(9, 400_000);
    /// For a clock that may be anything.
    pub const SHORTEST: Self = Self(0);
    /// A byte that is slower still counts as this millisecond, which keeps 16 of them in range.
    const LONGEST: Self = Self(4000);
    const NO_CLOCK: Self = Self(Self::LONGEST.0 + 1);

    // Inlined, it links no division for a constant clock.
    #[inline(always)]
    pub const fn new(bits: u32, clock_hz: u32) -> Self {
        match (bits * 4_000_000).checked_div(clock_hz) {
            None => Self::NO_CLOCK,
            Some(time) if time < Self::LONGEST.0 as u32 => Self(time as Quarters),
            Some(_) => Self::LONGEST,
        }
    }

    pub fn problem(self) -> Option<InputError> {
        (self.0 == Self::NO_CLOCK.0).then_some(InputError::ZeroClock)
    }

    /// The time of up to 16 bytes.
    pub fn of(self, bytes: u8) -> Quarters {
        self.0 * Quarters::from(bytes)
    }
}

/// The bytes of the next transaction.
#[derive(Debug)]
pub(crate) struct Buffer {
    bytes: [u8; BUFFER_LEN],
    len: u8,
}

impl Buffer {
    pub const EMPTY: Self = Self {
        bytes: [0; BUFFER_LEN],
        len: 0,
    };

    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub const fn room(&self) -> usize {
        BUFFER_LEN - self.len as usize
    }

    /// Callers check [`room`](Self::room) before they start on a transfer.
    pub fn push(&mut self, byte: u8) {
        if let Some(free) = self.bytes.get_mut(usize::from(self.len)) {
            *free = byte;
            self.len += 1;
        }
    }

    /// Empties the buffer and returns what it held.
    pub fn take(&mut self) -> &[u8] {
        let len = core::mem::take(&mut self.len);
        self.bytes.get(..len.into()).unwrap_or_default()
    }
}
