//! Which port bit of a backpack goes to which line.

use crate::bus::Polarity;

/// How a backpack's port is wired to the display.
///
/// Bits count from 0. On an MCP23017, A0 to A7 are 0 to 7 and B0 to B7 are 8 to 15.
///
/// ```
/// use st7066u::bus::{PinMap, Polarity};
///
/// const MINE: PinMap = PinMap::new(0, 2, [4, 5, 6, 7])
///     .with_rw(1)
///     .with_backlight(3, Polarity::ActiveHigh);
/// assert_eq!(MINE, PinMap::PCF8574);
/// ```
///
/// With a map that uses a bit twice, or one that the chip lacks, every call of the driver returns
/// an [`InputError`](crate::InputError) that names the bit, and sends nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct PinMap {
    pub(super) rs: u8,
    pub(super) e: u8,
    pub(super) data: [u8; 4],
    pub(super) rw: Option<u8>,
    pub(super) e2: Option<u8>,
    /// Red, green and blue. A plain backlight has only the first.
    pub(super) leds: [Option<u8>; 3],
    pub(super) polarity: Polarity,
}

impl PinMap {
    /// The common PCF8574 board: DFRobot, SainSmart, and "YwRobot Arduino LCM1602 IIC V1".
    pub const PCF8574: Self = Self::new(0, 2, [4, 5, 6, 7])
        .with_rw(1)
        .with_backlight(3, Polarity::ActiveHigh);
    /// The "Robot Arduino LCM1602" board, whose backlight is active low. Most boards that are
    /// printed "LCM1602" are [the common one](Self::PCF8574).
    pub const PCF8574_LCM1602: Self = Self::PCF8574.with_backlight(3, Polarity::ActiveLow);
    /// The PCF8574 board marked mjkdz.
    pub const PCF8574_MJKDZ: Self = Self::new(6, 4, [0, 1, 2, 3])
        .with_rw(5)
        .with_backlight(7, Polarity::ActiveLow);
    /// The LCDXIO board, which has no backlight line.
    pub const PCF8574_LCDXIO: Self = Self::new(4, 6, [0, 1, 2, 3]).with_rw(5);
    /// A PCF8574 on a 40x4, with the second E where R/W would be.
    pub const PCF8574_40X4: Self = Self::new(0, 2, [4, 5, 6, 7])
        .with_second_enable(1)
        .with_backlight(3, Polarity::ActiveHigh);
    /// Adafruit's backpack 292, over I2C.
    pub const MCP23008_ADAFRUIT: Self =
        Self::new(1, 2, [3, 4, 5, 6]).with_backlight(7, Polarity::ActiveHigh);
    /// Adafruit's backpack 292, over SPI.
    pub const HC595_ADAFRUIT: Self =
        Self::new(1, 2, [6, 5, 4, 3]).with_backlight(7, Polarity::ActiveHigh);
    /// Adafruit's RGB shield. Its buttons on A0 to A4 stay inputs.
    pub const MCP23017_RGB_SHIELD: Self = Self::new(15, 13, [12, 11, 10, 9])
        .with_rw(14)
        .with_rgb_backlight([6, 7, 8], Polarity::ActiveLow);

    /// The bits of RS, E, and DB4 to DB7.
    pub const fn new(rs: u8, e: u8, data: [u8; 4]) -> Self {
        Self {
            rs,
            e,
            data,
            rw: None,
            e2: None,
            leds: [None; 3],
            polarity: Polarity::ActiveHigh,
        }
    }

    /// The bit of R/W. Give it if it is wired, even if you never read: it must be held low.
    pub const fn with_rw(mut self, bit: u8) -> Self {
        self.rw = Some(bit);
        self
    }

    /// The bit of the E line of a 40x4's lower half.
    pub const fn with_second_enable(mut self, bit: u8) -> Self {
        self.e2 = Some(bit);
        self
    }

    /// The bit that switches the backlight.
    pub const fn with_backlight(mut self, bit: u8, polarity: Polarity) -> Self {
        self.leds = [Some(bit), None, None];
        self.polarity = polarity;
        self
    }

    /// The bits that switch red, green and blue.
    pub const fn with_rgb_backlight(mut self, bits: [u8; 3], polarity: Polarity) -> Self {
        self.leds = [Some(bits[0]), Some(bits[1]), Some(bits[2])];
        self.polarity = polarity;
        self
    }
}
