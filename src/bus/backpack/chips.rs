//! The little that differs from chip to chip.

/// IOCON's SEQOP bit: the register pointer stays put, so one transaction can stream port values.
const SEQOP: u8 = 0x20;

// The traits here are `pub` because they appear in bounds, but no path leads to them.

pub trait Chip {
    /// Bytes in a port value.
    const PORT_BYTES: u8 = 1;
    /// `None` for a chip that is nothing but a port.
    const REGISTERS: Option<Registers> = None;
    /// Bytes that name a register at the start of a write.
    const REGISTER_BYTES: u8 = Self::REGISTERS.is_some() as u8;
    /// Whether a bit that the map leaves out is written as 1.
    const SPARE_BITS_HIGH: bool = false;
    /// Whether transactions start with an address byte, and carry many port values.
    const IS_I2C: bool = true;
    /// What brings the chip from any state to the one that the driver relies on.
    const RESET: &[ResetStep] = &[ResetStep::Levels];
}

/// One transaction of a reset. None has any effect on a chip that is set up already.
#[derive(Clone, Copy, Debug)]
pub enum ResetStep {
    /// A register, and the value to write to it.
    Set(u8, u8),
    /// Lowers E and then the other lines, and sets the backlight.
    Levels,
    /// Makes the map's pins outputs. It follows `Levels`, so that they come up with E low.
    Directions,
}

#[derive(Clone, Copy, Debug)]
pub struct Registers {
    pub iodir: u8,
    pub ipol: u8,
    pub gpio: u8,
}

/// Marks the chips on I2C, which can all be read.
pub trait I2cChip: Chip {}

/// In a [`Backpack`](super::Backpack)'s type, a PCF8574 or PCF8574A.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Pcf8574;

/// In a [`Backpack`](super::Backpack)'s type, an MCP23008.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Mcp23008;

/// In a [`Backpack`](super::Backpack)'s type, an MCP23017.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Mcp23017;

/// In a [`Backpack`](super::Backpack)'s type, a 74HC595.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Hc595;

impl Chip for Pcf8574 {
    // A 1 is only a weak pull-up, which makes the pin an input.
    const SPARE_BITS_HIGH: bool = true;
}

impl Chip for Mcp23008 {
    const REGISTERS: Option<Registers> = Some(Registers {
        iodir: 0x00,
        ipol: 0x01,
        gpio: 0x09,
    });
    const RESET: &[ResetStep] = &[
        // IOCON.
        ResetStep::Set(0x05, SEQOP),
        ResetStep::Levels,
        ResetStep::Directions,
    ];
}

// With SEQOP set, the register pointer alternates between the A and the B of a pair.
impl Chip for Mcp23017 {
    const PORT_BYTES: u8 = 2;
    const REGISTERS: Option<Registers> = Some(Registers {
        iodir: 0x00,
        ipol: 0x02,
        gpio: 0x12,
    });
    const RESET: &[ResetStep] = &[
        // IOCON's BANK bit moves every register. While it is set this is IOCON, so it clears the
        // bit; otherwise this is GPINTENB, for which 0 is harmless.
        ResetStep::Set(0x05, 0),
        // IOCON.
        ResetStep::Set(0x0a, SEQOP),
        ResetStep::Levels,
        ResetStep::Directions,
    ];
}

impl Chip for Hc595 {
    const IS_I2C: bool = false;
}

impl I2cChip for Pcf8574 {}
impl I2cChip for Mcp23008 {}
impl I2cChip for Mcp23017 {}
