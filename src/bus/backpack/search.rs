//! Finding a PCF8574.

use embedded_hal::i2c::{Error, ErrorKind, I2c};

use crate::bus::is_missing;

/// Finds a PCF8574 among its sixteen addresses, or `None` if nothing answers.
///
/// It only reads, so no chip's outputs change. It tries 0x27 and 0x3F first and works down. It
/// cannot tell a PCF8574 from another chip at those addresses.
///
/// # Errors
/// Any bus error other than a missing acknowledge. Two kinds are returned only if no address
/// answers: `Bus`, which is how Linux reports an address that a kernel driver owns, and failing
/// that `Other`, which is how a Raspberry Pi reports a missing acknowledge.
pub fn find_pcf8574<I2C: I2c>(i2c: &mut I2C) -> Result<Option<u8>, I2C::Error> {
    let mut search = Search::new();
    while let Some(address) = search.next_address() {
        search.answer(address, i2c.read(address, &mut [0]))?;
    }
    search.outcome
}

/// A search under way, with no I/O.
pub(crate) struct Search<E> {
    tried: u8,
    /// What to report if the search ends here.
    pub outcome: Result<Option<u8>, E>,
}

impl<E: Error> Search<E> {
    pub fn new() -> Self {
        Self {
            tried: 0,
            outcome: Ok(None),
        }
    }

    pub fn next_address(&self) -> Option<u8> {
        // Backpacks leave the factory at the top of a range: the PCF8574's, or the PCF8574A's.
        let top = if self.tried & 1 == 0 { 0x27 } else { 0x3f };
        let is_found = matches!(self.outcome, Ok(Some(_)));
        (self.tried < 16 && !is_found).then(|| top - self.tried / 2)
    }

    /// Takes the answer from one address, and gives back an error that ends the search.
    pub fn answer(&mut self, address: u8, answer: Result<(), E>) -> Result<(), E> {
        self.tried += 1;
        let met_owner = matches!(&self.outcome, Err(error) if error.kind() == ErrorKind::Bus);
        match answer {
            Ok(()) => self.outcome = Ok(Some(address)),
            Err(error) if is_missing(&error) => {}
            Err(error) => match error.kind() {
                ErrorKind::Bus | ErrorKind::Other if met_owner => {}
                ErrorKind::Bus | ErrorKind::Other => self.outcome = Err(error),
                _ => return Err(error),
            },
        }
        Ok(())
    }
}
