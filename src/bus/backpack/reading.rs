//! Reading a byte through an expander, with no I/O.

use super::chips::Chip;
use super::encoder::Encoder;
use crate::instruction::Register;
use crate::protocol::{Controller, Controllers};

/// A write to the expander, a read from it, or one after the other.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Stage {
    /// The expander may invert its inputs. That register is the user's, whose pins can share it,
    /// so a read allows for whatever it holds.
    FetchPolarity,
    ReleaseDataLines,
    /// Sets RS and R/W, raises E once the controller is ready, and reads the port.
    FetchNibble,
    /// Lowers E, and then R/W.
    EndPulse,
    DriveDataLines,
}

impl Stage {
    pub const IN_ORDER: [Self; 6] = [
        Self::FetchPolarity,
        Self::ReleaseDataLines,
        Self::FetchNibble,
        Self::FetchNibble,
        Self::EndPulse,
        Self::DriveDataLines,
    ];
}

/// The register to read, on a chip that has any, and the room for its bytes.
type Fetch<'a> = (Option<u8>, &'a mut [u8]);

/// A read under way.
#[derive(Default)]
pub(crate) struct Reading {
    /// The lines of a read, with E low.
    lines: u16,
    enable: u16,
    // As fetched from the expander.
    polarity: [u8; 2],
    high: [u8; 2],
    low: [u8; 2],
}

impl Reading {
    pub fn new(encoder: &Encoder<impl Chip>, register: Register, from: Controller) -> Self {
        let masks = &encoder.masks;
        Self {
            // On a PCF8574, ones make the data bits inputs.
            lines: encoder.select(register) | masks.rw() | masks.data(0xff),
            enable: masks.enable(Controllers::only(from)),
            ..Self::default()
        }
    }

    /// Queues what a stage writes, and says what to read once that has been sent.
    pub fn queue<C: Chip>(&mut self, stage: Stage, encoder: &mut Encoder<C>) -> Option<Fetch<'_>> {
        let width = usize::from(C::PORT_BYTES);
        match stage {
            Stage::FetchPolarity => {
                return Some((Some(C::REGISTERS?.ipol), self.polarity.get_mut(..width)?));
            }
            Stage::ReleaseDataLines => encoder.set_directions(encoder.masks.data(0xff)),
            Stage::FetchNibble => {
                encoder.push(self.lines);
                encoder.fill_until_ready_in(1);
                encoder.push(self.lines | self.enable);
                self.high = self.low;
                return Some((C::REGISTERS.map(|at| at.gpio), self.low.get_mut(..width)?));
            }
            Stage::EndPulse => {
                encoder.push(self.lines);
                encoder.push(self.lines & !encoder.masks.rw());
            }
            Stage::DriveDataLines => encoder.set_directions(0),
        }
        None
    }

    /// The result, after the last stage.
    pub fn byte(&self, encoder: &Encoder<impl Chip>) -> u8 {
        let levels = |port| u16::from_le_bytes(port) ^ u16::from_le_bytes(self.polarity);
        let nibble = |port| encoder.masks.high_nibble(levels(port));
        nibble(self.high) | (nibble(self.low) >> 4)
    }
}
