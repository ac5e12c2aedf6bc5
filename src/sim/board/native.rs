//! The I2C and SPI ports of a controller that has its own.

use crate::sim::controller::chip::InstructionSet;
use crate::sim::controller::st703x::Variant;
use crate::sim::line::RS;
use crate::sim::module::Module;
use crate::sim::record::violation::{Cause, Interval};

// The ST7032's and ST7036's SPI figures at 3 V. The clock's period may be as short as 200 ns,
// but a square wave meets its low time first.
const SPI_LOW_NS: u64 = 160;
const SPI_CS_HOLD_NS: u64 = 350;

/// What the I2C port takes its next byte for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum I2cPort {
    Control,
    Payload { rs: bool, then_control: bool },
}

impl I2cPort {
    /// Its address has come, to write. Returns whether it acknowledges.
    pub fn start(&mut self, address: u8, period_ns: u64, module: &mut Module, now: u64) -> bool {
        *self = Self::Control;
        let InstructionSet::St703x(Variant { st7036, five_volts }) = module.chip.instruction_set
        else {
            return module.is_running();
        };
        // 300 kHz and 400 kHz.
        let required_ns = if st7036 && !five_volts { 3334 } else { 2500 };
        let its_own = address == 0x3e || (st7036 && (0x3c..=0x3f).contains(&address));
        let answers = its_own && module.is_running();
        if answers {
            let mut entry = module.entry(now);
            entry.at_least(Interval::I2cPeriod, period_ns, required_ns);
        }
        answers
    }

    pub fn write(&mut self, byte: u8, module: &mut Module, now: u64) {
        match *self {
            Self::Control => {
                if byte & 0x3f != 0
                    && matches!(module.chip.instruction_set, InstructionSet::St703x(_))
                {
                    module.entry(now).violation(Cause::ControlByte(byte));
                }
                *self = Self::Payload {
                    rs: byte & 0x40 != 0,
                    then_control: byte & 0x80 != 0,
                };
            }
            Self::Payload { rs, then_control } => {
                module.write_serial(now, rs, byte);
                if then_control {
                    *self = Self::Control;
                }
            }
        }
    }
}

/// The eighth rising edge of an SPI byte, at which RS is sampled.
pub(crate) fn spi_write(byte: u8, period_ns: u64, module: &mut Module, now: u64) {
    module.each(now, |controller, _, entry| {
        entry.at_least(Interval::SpiLow, period_ns / 2, SPI_LOW_NS);
        controller.clocked_at = Some(now);
    });
    module.write_serial(now, module.levels & RS != 0, byte);
}

pub(crate) fn spi_deselect(module: &mut Module, now: u64) {
    module.each(now, |controller, _, entry| {
        entry.require(Interval::SelectHold, controller.clocked_at, SPI_CS_HOLD_NS);
    });
}
