//! Which chip a board carries, and how its port is wired to the display.

use crate::sim::line::{BACKLIGHT, COLOURS, Drive, LINES, Line};
use Line::{Backlight, Db4, Db5, Db6, Db7, E, E2, Rs, Rw};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Pcf8574,
    Mcp23008,
    Mcp23017,
    Hc595,
    NativeI2c,
    NativeSpi,
}

impl Part {
    pub const fn port_pins(self) -> u8 {
        match self {
            Self::NativeI2c | Self::NativeSpi => 0,
            Self::Mcp23017 => 16,
            Self::Pcf8574 | Self::Mcp23008 | Self::Hc595 => 8,
        }
    }
}

/// What sits between a serial bus and the simulated display, for
/// [`Simulator::i2c`](crate::sim::Simulator::i2c) and [`Simulator::spi`](crate::sim::Simulator::spi).
///
/// ```
/// use st7066u::sim::{Board, Line::*};
///
/// const HOME_MADE: Board = Board::PCF8574
///     .with_wiring(&[(Rs, 7), (E, 6), (Db4, 0), (Db5, 1), (Db6, 2), (Db7, 3), (Backlight, 4)])
///     .with_active_low_backlight();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Board {
    pub(crate) part: Part,
    /// For each bit of the line word, the mask of its port pin, or 0.
    pins: [u16; LINES],
    active_low_backlight: bool,
}

impl Board {
    /// The common PCF8574 backpack (YwRobot, DFRobot, SainSmart).
    pub const PCF8574: Self = Self::bare(Part::Pcf8574)
        .wire(&[(Rs, 0), (Rw, 1), (E, 2), (Backlight, 3)])
        .wire(&[(Db4, 4), (Db5, 5), (Db6, 6), (Db7, 7)]);

    /// The LCM1602 backpack: the common wiring with an active-low backlight.
    pub const PCF8574_LCM1602: Self = Self::PCF8574.with_active_low_backlight();

    /// The mjkdz backpack.
    pub const PCF8574_MJKDZ: Self = Self::bare(Part::Pcf8574)
        .wire(&[(Db4, 0), (Db5, 1), (Db6, 2), (Db7, 3)])
        .wire(&[(E, 4), (Rw, 5), (Rs, 6), (Backlight, 7)])
        .with_active_low_backlight();

    /// The LCDXIO backpack, which cannot switch the backlight.
    pub const PCF8574_LCDXIO: Self = Self::bare(Part::Pcf8574)
        .wire(&[(Db4, 0), (Db5, 1), (Db6, 2), (Db7, 3)])
        .wire(&[(Rs, 4), (Rw, 5), (E, 6)]);

    /// The common wiring with the second E line in place of R/W, for a 40x4.
    pub const PCF8574_40X4: Self = Self::bare(Part::Pcf8574)
        .wire(&[(Rs, 0), (E2, 1), (E, 2), (Backlight, 3)])
        .wire(&[(Db4, 4), (Db5, 5), (Db6, 6), (Db7, 7)]);

    /// The I2C side of Adafruit's backpack 292.
    pub const MCP23008_ADAFRUIT: Self = Self::bare(Part::Mcp23008)
        .wire(&[(Rs, 1), (E, 2), (Backlight, 7)])
        .wire(&[(Db4, 3), (Db5, 4), (Db6, 5), (Db7, 6)]);

    /// Adafruit's RGB shield. Its buttons are on pins 0 to 4 (Select, Right, Down, Up, Left):
    /// see [`Simulator::set_expander_input`](crate::sim::Simulator::set_expander_input).
    pub const MCP23017_RGB_SHIELD: Self = Self::bare(Part::Mcp23017)
        .wire(&[(Rs, 15), (Rw, 14), (E, 13)])
        .wire(&[(Db4, 12), (Db5, 11), (Db6, 10), (Db7, 9)])
        .connect(COLOURS[0], 6)
        .connect(COLOURS[1], 7)
        .connect(COLOURS[2], 8)
        .with_active_low_backlight();

    /// The SPI side of Adafruit's backpack 292.
    pub const HC595_ADAFRUIT: Self = Self::bare(Part::Hc595)
        .wire(&[(Rs, 1), (E, 2), (Backlight, 7)])
        .wire(&[(Db4, 6), (Db5, 5), (Db6, 4), (Db7, 3)]);

    /// No backpack, but a controller that speaks I2C itself and is write-only.
    /// The [`Chip`](crate::sim::Chip) sets the limits: an ST7032 answers only at
    /// 0x3e, and an ST7036 at 0x3c to 0x3f.
    pub const NATIVE_I2C: Self = Self::bare(Part::NativeI2c);

    /// The same port, by the name of a controller that has it.
    pub const AIP31068: Self = Self::NATIVE_I2C;

    /// No backpack, but the write-only SPI port of an ST7032 or ST7036. RS comes
    /// from `sim.pin(Line::Rs)`.
    pub const NATIVE_SPI: Self = Self::bare(Part::NativeSpi);

    /// The same chip wired another way: each line with the number of its port
    /// pin, where an MCP23017's port B is 8 to 15. Lines that are not named
    /// are not connected, and the backlight is active high.
    ///
    /// # Panics
    /// If the chip has no such pin.
    #[must_use]
    pub const fn with_wiring(self, wiring: &[(Line, u8)]) -> Self {
        Self::bare(self.part).wire(wiring)
    }

    /// The same board with a backlight that is lit when its pin is low.
    ///
    /// On a PCF8574 that pin then reads back as it was written. An active-high
    /// one reads back as 0, since the base of a transistor holds it low.
    #[must_use]
    pub const fn with_active_low_backlight(mut self) -> Self {
        self.active_low_backlight = true;
        self
    }

    const fn bare(part: Part) -> Self {
        Self {
            part,
            pins: [0; LINES],
            active_low_backlight: false,
        }
    }

    const fn wire(mut self, mut wiring: &[(Line, u8)]) -> Self {
        while let [(line, pin), rest @ ..] = wiring {
            self = self.connect(line.mask(), *pin);
            wiring = rest;
        }
        self
    }

    const fn connect(mut self, mut lines: u16, pin: u8) -> Self {
        let pins = self.part.port_pins();
        assert!(pin < pins, "the board's chip has no such port pin");
        while lines != 0 {
            self.pins[lines.trailing_zeros() as usize] = 1 << pin;
            lines &= lines - 1;
        }
        self
    }

    /// The lines that are wired to any of the port's `pins`.
    pub(crate) fn lines(&self, pins: u16) -> u16 {
        let wiring = self.pins.iter().enumerate();
        wiring.fold(0, |lines, (line, pin)| {
            lines | (u16::from(pins & pin != 0) << line)
        })
    }

    /// The port pins that are wired to any of `lines`.
    pub(crate) fn pins(&self, lines: u16) -> u16 {
        let wiring = self.pins.iter().enumerate();
        let wired = wiring.filter(|(line, _)| lines & (1 << line) != 0);
        wired.fold(0, |pins, (_, pin)| pins | pin)
    }

    /// The port pins that go to the base of an NPN transistor, which is what
    /// switches an active-high backlight.
    pub(crate) fn transistor_bases(&self) -> u16 {
        if self.active_low_backlight {
            0
        } else {
            self.pins(BACKLIGHT)
        }
    }

    /// What a port does to the lines when it holds some pins `high` and some
    /// `low`, and leaves the rest floating.
    pub(crate) fn drive(&self, high: u16, low: u16, push_pull: u16) -> Drive {
        let (high, low) = (self.lines(high), self.lines(low));
        let switched = self.lines(u16::MAX) & BACKLIGHT;
        let lit = if self.active_low_backlight { low } else { high };
        let levels = (Drive::IDLE.levels | high) & !low;
        Drive {
            levels: (levels & !switched) | (lit & switched),
            push_pull: self.lines(push_pull),
            fed: high,
        }
    }
}
