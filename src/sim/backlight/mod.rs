//! The I2C chip that drives an RGB backlight.

mod pca9633;
mod sgm31323;

use crate::sim::record::log::Entry;
use pca9633::Pca9633;
use sgm31323::Sgm31323;

/// A chip that drives an RGB backlight, for
/// [`Simulator::with_backlight_chip`](crate::sim::Simulator::with_backlight_chip).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BacklightChip {
    /// A PCA9633 with blue, green and red on outputs 0, 1 and 2: at 0x62 on
    /// Grove modules up to v4, and at 0x60 on DFRobot's and Waveshare's.
    Pca9633,
    /// The SGM31323 at 0x30 on Grove v5. The model rests on drivers' sources,
    /// not on a data sheet.
    Sgm31323,
    /// Its look-alike, which does not acknowledge the byte that resets it.
    Ktd2026,
}

#[derive(Debug)]
enum State {
    Pca9633(Pca9633),
    Sgm31323(Sgm31323),
}

/// A [`BacklightChip`] at an address, with what its registers hold.
#[derive(Debug)]
pub(crate) struct FittedBacklight {
    chip: BacklightChip,
    address: u8,
    awaits_pointer: bool,
    state: State,
}

impl FittedBacklight {
    pub fn new(chip: BacklightChip, address: u8) -> Self {
        Self {
            chip,
            address,
            awaits_pointer: false,
            state: match chip {
                BacklightChip::Pca9633 => State::Pca9633(Pca9633::new()),
                BacklightChip::Sgm31323 => State::Sgm31323(Sgm31323::new(true)),
                BacklightChip::Ktd2026 => State::Sgm31323(Sgm31323::new(false)),
            },
        }
    }

    pub fn power_up(&mut self) {
        *self = Self::new(self.chip, self.address);
    }

    pub fn is_at(&self, address: u8) -> bool {
        address == self.address
    }

    pub fn answers(&self, address: u8) -> bool {
        self.is_at(address)
            || matches!(&self.state, State::Pca9633(chip) if chip.all_call() == Some(address))
    }

    /// The chip is addressed. Returns whether it acknowledges.
    pub fn start(&mut self, read: bool) -> bool {
        self.awaits_pointer = true;
        !read || matches!(self.state, State::Pca9633(_))
    }

    /// Returns whether the chip acknowledges.
    pub fn write(&mut self, byte: u8, entry: &mut Entry<'_>) -> bool {
        match (&mut self.state, core::mem::take(&mut self.awaits_pointer)) {
            (State::Pca9633(chip), true) => chip.point(byte),
            (State::Sgm31323(chip), true) => {
                chip.pointer = byte;
                true
            }
            (State::Pca9633(chip), false) => {
                chip.write(byte, entry);
                true
            }
            (State::Sgm31323(chip), false) => chip.write(byte, entry),
        }
    }

    pub fn read(&mut self) -> u8 {
        match &mut self.state {
            State::Pca9633(chip) => chip.read(),
            State::Sgm31323(_) => 0xff,
        }
    }

    pub fn stop(&mut self) {
        if let State::Pca9633(chip) = &mut self.state {
            chip.update_outputs();
        }
    }

    /// Red, green and blue.
    pub fn levels(&self, now: u64) -> [u8; 3] {
        match &self.state {
            State::Pca9633(chip) => [2, 1, 0].map(|output| chip.level(output, now)),
            State::Sgm31323(chip) => [0, 1, 2].map(|channel| chip.level(channel)),
        }
    }
}
