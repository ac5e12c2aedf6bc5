//! The SGM31323 LED driver and its look-alike, as far as the makers' drivers use them.

use crate::sim::record::log::Entry;
use crate::sim::record::violation::Interval;

const CONTROL: u8 = 0x00;
const CHANNELS: u8 = 0x04;
const CURRENTS: u8 = 0x06;
const RESET: u8 = 0x07;
const RESET_NS: u64 = 200_000;

#[derive(Debug)]
pub(crate) struct Sgm31323 {
    pub pointer: u8,
    /// Two bits each: off, on or blinking.
    channels: u8,
    currents: [u8; 3],
    reset_at: Option<u64>,
    acknowledges_reset: bool,
}

impl Sgm31323 {
    pub fn new(acknowledges_reset: bool) -> Self {
        Self {
            pointer: 0,
            channels: 0,
            currents: [0; 3],
            reset_at: None,
            acknowledges_reset,
        }
    }

    /// Returns whether the chip acknowledges.
    pub fn write(&mut self, byte: u8, entry: &mut Entry<'_>) -> bool {
        if !entry.require(Interval::BacklightReset, self.reset_at, RESET_NS) {
            return true;
        }
        match self.pointer {
            CONTROL if byte & RESET == RESET => {
                *self = Self::new(self.acknowledges_reset);
                self.reset_at = Some(entry.now);
                return self.acknowledges_reset;
            }
            CHANNELS => self.channels = byte,
            pointer @ CURRENTS..=0x08 => self.currents[usize::from(pointer - CURRENTS)] = byte,
            _ => {}
        }
        true
    }

    /// The lowest current is 0.125 mA, so only a channel that is off is dark.
    pub fn level(&self, channel: usize) -> u8 {
        match (self.channels >> (2 * channel)) & 0b11 {
            0 => 0,
            _ => self.currents[channel].max(1),
        }
    }
}
