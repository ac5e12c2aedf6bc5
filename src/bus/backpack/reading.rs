//! Reading a byte through an expander, with no I/O.

use super::chips::Chip;
use super::encoder::Encoder;
use super::link::Message;
use crate::bus::Controller;
use crate::instruction::Register;
use crate::protocol::Controllers;

/// One transaction of a read.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Stage {
    /// The expander may invert its inputs. That register is the user's, whose pins can share it,
    /// so a read allows for whatever it holds.
    FetchPolarity,
    ReleaseDataLines,
    /// Sets RS and R/W, and raises E once the controller is ready.
    FirstPulse,
    FetchHighNibble,
    SecondPulse,
    FetchLowNibble,
    /// Lowers E, and then R/W.
    EndPulse,
    DriveDataLines,
}

impl Stage {
    pub const IN_ORDER: [Self; 8] = [
        Self::FetchPolarity,
        Self::ReleaseDataLines,
        Self::FirstPulse,
        Self::FetchHighNibble,
        Self::SecondPulse,
        Self::FetchLowNibble,
        Self::EndPulse,
        Self::DriveDataLines,
    ];
}

/// What a [`Stage`] asks of the I2C bus.
pub(crate) enum Exchange<'a> {
    Write(Message<'a>),
    Read(&'a mut [u8]),
    ReadRegister(u8, &'a mut [u8]),
}

/// A read under way.
pub(crate) struct Reading<'a, C> {
    encoder: &'a mut Encoder<C>,
    /// The lines of a read, with E low.
    lines: u16,
    enable: u16,
    // As fetched from the expander.
    polarity: [u8; 2],
    high: [u8; 2],
    low: [u8; 2],
}

impl<'a, C: Chip> Reading<'a, C> {
    pub fn new(encoder: &'a mut Encoder<C>, register: Register, from: Controller) -> Self {
        let masks = &encoder.masks;
        Self {
            // On a PCF8574, ones make the data bits inputs.
            lines: encoder.select(register) | masks.rw() | masks.data(0xff),
            enable: masks.enable(Controllers::only(from)),
            encoder,
            polarity: [0; 2],
            high: [0; 2],
            low: [0; 2],
        }
    }

    /// The transaction for a stage, or `None` if this chip needs none.
    pub fn exchange(&mut self, stage: Stage) -> Option<Exchange<'_>> {
        let (encoder, lines) = (&mut *self.encoder, self.lines);
        let gpio = C::REGISTERS.map(|registers| registers.gpio);
        match stage {
            Stage::FetchPolarity => {
                return Self::fetch(Some(C::REGISTERS?.ipol), &mut self.polarity);
            }
            Stage::ReleaseDataLines => encoder.set_directions(encoder.masks.data(0xff)),
            Stage::FirstPulse => {
                encoder.push(lines);
                encoder.fill_until_ready_in(1);
                encoder.push(lines | self.enable);
            }
            Stage::FetchHighNibble => return Self::fetch(gpio, &mut self.high),
            Stage::SecondPulse => {
                encoder.push(lines);
                encoder.push(lines | self.enable);
            }
            Stage::FetchLowNibble => return Self::fetch(gpio, &mut self.low),
            Stage::EndPulse => {
                encoder.push(lines);
                encoder.push(lines & !encoder.masks.rw());
            }
            Stage::DriveDataLines => encoder.set_directions(0),
        }
        encoder.take().map(Exchange::Write)
    }

    /// The result, after the last stage.
    pub fn byte(&self) -> u8 {
        let nibble = |port| {
            let levels = u16::from_le_bytes(port) ^ u16::from_le_bytes(self.polarity);
            self.encoder.masks.high_nibble(levels)
        };
        nibble(self.high) | (nibble(self.low) >> 4)
    }

    fn fetch(register: Option<u8>, port: &mut [u8; 2]) -> Option<Exchange<'_>> {
        let bytes = port.get_mut(..C::PORT_BYTES.into())?;
        Some(match register {
            Some(register) => Exchange::ReadRegister(register, bytes),
            None => Exchange::Read(bytes),
        })
    }
}
