//! What the chip on each board does with the bytes that it is sent.

use super::mcp230xx::Mcp230xx;
use super::native::{self, I2cPort};
use super::wiring::{Board, Part};
use crate::sim::line::{DATA, Drive, with_bits};
use crate::sim::module::Module;
use crate::sim::random::Random;

#[derive(Debug)]
enum State {
    Pcf8574 { port: u8, written: bool },
    Mcp230xx(Mcp230xx),
    Hc595 { shifted: u8, port: u8 },
    NativeI2c(I2cPort),
    NativeSpi,
}

impl State {
    fn powered_up(part: Part) -> Self {
        match part {
            Part::Pcf8574 => Self::Pcf8574 {
                port: 0xff,
                written: false,
            },
            Part::Mcp23008 => Self::Mcp230xx(Mcp230xx::new(false)),
            Part::Mcp23017 => Self::Mcp230xx(Mcp230xx::new(true)),
            Part::Hc595 => Self::Hc595 {
                shifted: 0,
                port: 0,
            },
            Part::NativeI2c => Self::NativeI2c(I2cPort::Control),
            Part::NativeSpi => Self::NativeSpi,
        }
    }
}

/// A [`Board`] on a module, with what its chip holds.
#[derive(Debug)]
pub(crate) struct FittedBoard {
    pub wiring: Board,
    /// `None` on SPI.
    pub address: Option<u8>,
    state: State,
    /// The port pins that a closed switch ties to ground.
    grounded: u16,
}

impl FittedBoard {
    /// Fits a chip that has just been powered to `module`.
    pub fn fit(wiring: Board, module: &mut Module, now: u64) -> Self {
        let fitted = Self {
            wiring,
            address: None,
            state: State::powered_up(wiring.part),
            grounded: 0,
        };
        // The SPI port leaves RS to its pin.
        if wiring.part != Part::NativeSpi {
            module.preset(now, fitted.drive(module));
        }
        fitted
    }

    /// Whether this is the display's own controller, with no lines between.
    pub fn is_controller(&self) -> bool {
        matches!(self.wiring.part, Part::NativeI2c | Part::NativeSpi)
    }

    pub fn has_supply(&self, module: &Module) -> bool {
        module.powered || !(module.powers_expander || self.is_controller())
    }

    pub fn power_up(&mut self, module: &mut Module, now: u64) {
        if !self.is_controller() {
            self.state = State::powered_up(self.wiring.part);
            module.disturb(now, self.drive(module));
        }
    }

    pub fn scramble(&mut self, random: &mut Random, module: &mut Module, now: u64) {
        match &mut self.state {
            State::Pcf8574 { port, .. } => *port = random.word() as u8,
            State::Mcp230xx(chip) => chip.scramble(random),
            State::Hc595 { shifted, port } => [*shifted, *port, ..] = random.word().to_le_bytes(),
            State::NativeI2c(_) | State::NativeSpi => return,
        }
        module.disturb(now, self.drive(module));
    }

    /// Opens or closes a switch from `pin` to ground. Returns whether that pin can be an input.
    pub fn switch(&mut self, pin: u8, closed: bool, module: &mut Module, now: u64) -> bool {
        let exists = self.wiring.part != Part::Hc595 && pin < self.wiring.part.port_pins();
        if exists {
            self.grounded = with_bits(self.grounded, 1 << pin, closed);
            module.drive(now, self.drive(module));
        }
        exists
    }

    fn drive(&self, module: &Module) -> Drive {
        match self.state {
            _ if !self.has_supply(module) => Drive::IDLE,
            // A 1 is only a weak pull-up.
            State::Pcf8574 { port, .. } => {
                let high = u16::from(port) & !self.grounded;
                self.wiring.drive(high, !high, 0)
            }
            State::Hc595 { port, .. } => self.wiring.drive(port.into(), (!port).into(), 0xff),
            State::Mcp230xx(ref chip) => {
                let outputs = chip.outputs();
                let high = chip.high() & (outputs | !self.grounded);
                self.wiring
                    .drive(high, (outputs | self.grounded) & !high, outputs)
            }
            State::NativeI2c(_) | State::NativeSpi => Drive::IDLE,
        }
    }

    /// The chip is addressed on I2C. Returns whether it acknowledges.
    pub fn start(&mut self, read: bool, period_ns: u64, module: &mut Module, now: u64) -> bool {
        match (&mut self.state, self.address) {
            (State::NativeI2c(port), Some(address)) => {
                return !read && port.start(address, period_ns, module, now);
            }
            (State::Mcp230xx(chip), _) => chip.start(),
            _ => {}
        }
        self.has_supply(module)
    }

    /// A byte has come, on a clock of this period.
    pub fn write(&mut self, byte: u8, period_ns: u64, module: &mut Module, now: u64) {
        match &mut self.state {
            State::Pcf8574 { port, written } => (*port, *written) = (byte, true),
            State::Mcp230xx(chip) => chip.write(byte),
            State::Hc595 { shifted, .. } => *shifted = byte,
            State::NativeI2c(port) => port.write(byte, module, now),
            State::NativeSpi => return native::spi_write(byte, period_ns, module, now),
        }
        module.drive(now, self.drive(module));
    }

    /// SPI chip select is released, which clocks a 74HC595's output latch.
    pub fn deselect(&mut self, module: &mut Module, now: u64) {
        match &mut self.state {
            State::Hc595 { shifted, port } => {
                *port = *shifted;
                module.drive(now, self.drive(module));
            }
            State::NativeSpi => native::spi_deselect(module, now),
            _ => {}
        }
    }

    pub fn read(&mut self, module: &mut Module, now: u64) -> u8 {
        let (wiring, grounded) = (&self.wiring, self.grounded);
        // Only the data lines can differ from what the chip itself makes of a pin.
        let mut sample = |pins: u16, own: u16| {
            let lines = wiring.lines(pins) & DATA;
            (own & !grounded & !wiring.pins(lines)) | wiring.pins(module.sample(now, lines))
        };
        match &mut self.state {
            State::Pcf8574 { port, written } => {
                // The 100 µA of a 1 cannot lift a base above 0.7 V. Until the first write the
                // port reads as its reset value, with no load from the board or the display.
                let held_low = if *written {
                    wiring.transistor_bases()
                } else {
                    0
                };
                sample(0xff, u16::from(*port) & !held_low) as u8
            }
            State::Mcp230xx(chip) => {
                let own = chip.high();
                chip.read(|pins| sample(pins, own))
            }
            State::Hc595 { .. } | State::NativeI2c(_) | State::NativeSpi => 0xff,
        }
    }
}
