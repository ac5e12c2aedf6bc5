//! What each backlight chip is sent, with no I/O.

use core::hint::black_box;

use embedded_hal::i2c::{self, ErrorKind, NoAcknowledgeSource};

use crate::bus::classify_i2c;
use crate::error::Error;

/// A backlight chip, and the colour that it should show.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Lamp {
    chip: Chip,
    pub address: u8,
    pub rgb: [u8; 3],
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Chip {
    Pca9633,
    /// Known only from its modules' drivers: there is no data sheet.
    Sgm31323,
}

/// One write of a chip's set-up.
pub(crate) struct Step {
    /// A register and its value.
    bytes: [u8; 2],
    then_wait_us: u32,
    /// Whether the chip may restart before it has acknowledged the value.
    is_reset: bool,
}

const PCA9633_SET_UP: &[Step] = &[
    // MODE1: awake, and deaf to the all-call address. The oscillator then has to start.
    Step {
        then_wait_us: 500,
        ..Step::set(0x00, 0x00)
    },
    // LEDOUT: each output follows its own PWM register, and not the group's blinking.
    Step::set(0x08, 0xaa),
    // MODE2, as the modules' makers set it.
    Step::set(0x01, 0x20),
];
/// The first PWM register, with the bit that moves the pointer on. Blue, green and red follow.
const PCA9633_COLOUR: u8 = 0x80 | 0x02;

const SGM31323_SET_UP: &[Step] = &[Step {
    then_wait_us: 200,
    is_reset: true,
    ..Step::set(0x00, 0x07)
}];
/// Two bits for each of red, green and blue: 0 is off, 1 is on.
const SGM31323_CHANNELS: u8 = 0x04;
const SGM31323_RED: u8 = 0x06;
const SGM31323_GREEN: u8 = 0x07;
const SGM31323_BLUE: u8 = 0x08;

const WHITE: [u8; 3] = [255; 3];

impl Lamp {
    pub const GROVE_V5: Self = Self {
        chip: Chip::Sgm31323,
        address: 0x30,
        rgb: WHITE,
    };

    pub const fn pca9633(address: u8) -> Self {
        Self {
            chip: Chip::Pca9633,
            address,
            rgb: WHITE,
        }
    }

    pub fn set_up(&self) -> &'static [Step] {
        match self.chip {
            Chip::Pca9633 => PCA9633_SET_UP,
            Chip::Sgm31323 => SGM31323_SET_UP,
        }
    }

    pub fn colour(&self) -> Colour {
        let [red, green, blue] = self.rgb;
        match self.chip {
            // In one transaction, the three change together at its stop.
            Chip::Pca9633 => Colour::Together([PCA9633_COLOUR, blue, green, red]),
            Chip::Sgm31323 => {
                // A level is a current, and the lowest still glows.
                let on = |level: u8| u8::from(level > 0);
                Colour::OneByOne([
                    [SGM31323_RED, red],
                    [SGM31323_GREEN, green],
                    [SGM31323_BLUE, blue],
                    [
                        SGM31323_CHANNELS,
                        on(red) | (on(green) << 2) | (on(blue) << 4),
                    ],
                ])
            }
        }
    }
}

/// The writes that set a colour.
pub(crate) enum Colour {
    Together([u8; 4]),
    OneByOne([[u8; 2]; 4]),
}

impl Colour {
    pub fn transactions(&self) -> impl Iterator<Item = &[u8]> {
        let (together, one_by_one) = match self {
            Self::Together(bytes) => (Some(bytes.as_slice()), [].iter()),
            Self::OneByOne(writes) => (None, writes.iter()),
        };
        together
            .into_iter()
            .chain(one_by_one.map(|bytes| bytes.as_slice()))
    }
}

impl Step {
    const fn set(register: u8, value: u8) -> Self {
        Self {
            bytes: [register, value],
            then_wait_us: 0,
            is_reset: false,
        }
    }

    /// A copy in RAM. The tables lie in flash, which an nRF's DMA cannot read, and `black_box`
    /// keeps the optimiser from passing them in the copy's place.
    pub fn bytes(&self) -> [u8; 2] {
        black_box(self.bytes)
    }

    /// The wait after this write, with room for a delay that ends a 32,768 Hz tick early.
    pub fn wait_us(&self) -> u32 {
        match self.then_wait_us {
            0 => 0,
            us => us + 31,
        }
    }

    /// Judges the outcome of this write.
    pub fn check<E: i2c::Error>(&self, written: Result<(), E>) -> Result<(), Error<E>> {
        use NoAcknowledgeSource::{Data, Unknown};
        written.or_else(|error| match error.kind() {
            // `Other` is a Raspberry Pi's missing acknowledge. If it was the address that went
            // unanswered, the next write fails too.
            ErrorKind::NoAcknowledge(Data | Unknown) | ErrorKind::Other if self.is_reset => Ok(()),
            _ => Err(classify_i2c(error)),
        })
    }
}
