//! The display's connector, as names and as bits of one word.

/// A line of the display's connector.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Register select: low for instructions and status, high for data.
    Rs,
    /// Low to write, high to read. Grounded unless something drives it.
    Rw,
    /// The enable strobe.
    E,
    /// The enable strobe of a 40x4's second controller.
    E2,
    /// The backlight switch, lit when high.
    Backlight,
    /// Data bit 0, unused on a 4-bit bus.
    Db0,
    /// Data bit 1, unused on a 4-bit bus.
    Db1,
    /// Data bit 2, unused on a 4-bit bus.
    Db2,
    /// Data bit 3, unused on a 4-bit bus.
    Db3,
    /// Data bit 4.
    Db4,
    /// Data bit 5.
    Db5,
    /// Data bit 6.
    Db6,
    /// Data bit 7, which also carries the busy flag.
    Db7,
}

pub(super) const DATA: u16 = 0x00ff;
pub(super) const RS: u16 = 1 << 8;
pub(super) const RW: u16 = 1 << 9;
/// One strobe for each controller.
pub(super) const ENABLES: [u16; 2] = [1 << 10, 1 << 11];
/// Red, green and blue. A plain backlight switches all three.
pub(super) const COLOURS: [u16; 3] = [1 << 12, 1 << 13, 1 << 14];
pub(super) const BACKLIGHT: u16 = COLOURS[0] | COLOURS[1] | COLOURS[2];
/// How many bits of the word are in use.
pub(super) const LINES: usize = 15;

/// The lines that go to the controller, as the data sheets name them.
pub(super) const NAMES: [(&str, u16); 12] = [
    ("RS", RS),
    ("R/W", RW),
    ("E", ENABLES[0]),
    ("E2", ENABLES[1]),
    ("DB0", 0x01),
    ("DB1", 0x02),
    ("DB2", 0x04),
    ("DB3", 0x08),
    ("DB4", 0x10),
    ("DB5", 0x20),
    ("DB6", 0x40),
    ("DB7", 0x80),
];

impl Line {
    pub(super) const fn mask(self) -> u16 {
        match self {
            Self::Rs => RS,
            Self::Rw => RW,
            Self::E => ENABLES[0],
            Self::E2 => ENABLES[1],
            Self::Backlight => BACKLIGHT,
            Self::Db0 => 0x01,
            Self::Db1 => 0x02,
            Self::Db2 => 0x04,
            Self::Db3 => 0x08,
            Self::Db4 => 0x10,
            Self::Db5 => 0x20,
            Self::Db6 => 0x40,
            Self::Db7 => 0x80,
        }
    }
}

/// What the microcontroller or the backpack does to the lines.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Drive {
    /// The levels for as long as the display drives nothing.
    pub levels: u16,
    /// The lines on push-pull outputs. The others are only ever pulled low.
    pub push_pull: u16,
    /// The lines that this side drives high or pulls up. Any other high line
    /// is so only through the display's own pull-up.
    pub fed: u16,
}

impl Drive {
    /// Nothing connected: the data lines have pull-ups and the backlight is wired on.
    pub const IDLE: Self = Self {
        levels: DATA | BACKLIGHT,
        push_pull: 0,
        fed: 0,
    };

    pub fn with(self, lines: u16, high: bool, push_pull: bool) -> Self {
        Self {
            levels: with_bits(self.levels, lines, high),
            push_pull: with_bits(self.push_pull, lines, push_pull),
            fed: with_bits(self.fed, lines, high),
        }
    }
}

pub(super) fn with_bits(word: u16, bits: u16, set: bool) -> u16 {
    if set { word | bits } else { word & !bits }
}
