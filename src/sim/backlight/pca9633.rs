//! The PCA9633 LED driver.

use crate::sim::record::log::Entry;
use crate::sim::record::violation::Interval;

const MODE1: usize = 0x00;
const MODE2: usize = 0x01;
const PWM0: usize = 0x02;
const GRPPWM: usize = 0x06;
const GRPFREQ: usize = 0x07;
const LEDOUT: usize = 0x08;
const ALLCALLADR: usize = 0x0c;
const RESET: [u8; 13] = [0x11, 0x05, 0, 0, 0, 0, 0xff, 0, 0, 0xe2, 0xe4, 0xe8, 0xe0];

// In MODE1.
const ALLCALL: u8 = 1 << 0;
const SLEEP: u8 = 1 << 4;
// In MODE2.
const OCH: u8 = 1 << 3;
const INVRT: u8 = 1 << 4;
const DMBLNK: u8 = 1 << 5;

const WAKE_NS: u64 = 500_000;
/// The group blinks with a period of GRPFREQ + 1 of these: 1/24 s.
const BLINK_STEP_NS: u64 = 41_666_667;

#[derive(Debug)]
pub(crate) struct Pca9633 {
    registers: [u8; 13],
    /// The registers as the outputs last saw them.
    shown: [u8; 13],
    pointer: usize,
    /// The top three bits of the control register.
    auto_increment: u8,
    /// `None` while it sleeps.
    woken_at: Option<u64>,
}

impl Pca9633 {
    pub fn new() -> Self {
        Self {
            registers: RESET,
            shown: RESET,
            pointer: 0,
            auto_increment: 0x80,
            woken_at: None,
        }
    }

    /// The second address that it answers at.
    pub fn all_call(&self) -> Option<u8> {
        (self.registers[MODE1] & ALLCALL != 0).then_some(self.registers[ALLCALLADR] >> 1)
    }

    /// Sets the control register. Returns whether there is such a register.
    pub fn point(&mut self, byte: u8) -> bool {
        let pointer = usize::from(byte & 0x1f);
        if pointer <= ALLCALLADR {
            (self.pointer, self.auto_increment) = (pointer, byte & 0xe0);
        }
        pointer <= ALLCALLADR
    }

    pub fn write(&mut self, byte: u8, entry: &mut Entry<'_>) {
        self.registers[self.pointer] = byte;
        match self.pointer {
            MODE1 if byte & SLEEP != 0 => self.woken_at = None,
            MODE1 => self.woken_at = self.woken_at.or(Some(entry.now)),
            PWM0..=GRPFREQ => {
                entry.require(Interval::BacklightWake, self.woken_at, WAKE_NS);
            }
            _ => {}
        }
        if self.registers[MODE2] & OCH != 0 {
            self.update_outputs();
        }
        self.advance();
    }

    pub fn read(&mut self) -> u8 {
        let byte = match self.pointer {
            MODE1 => (self.registers[MODE1] & 0x1f) | self.auto_increment,
            pointer => self.registers[pointer],
        };
        self.advance();
        byte
    }

    fn advance(&mut self) {
        self.pointer = match (self.auto_increment >> 5, self.pointer) {
            (0b000..=0b011, pointer) => pointer,
            (0b101, 0x05) | (0b111, GRPFREQ) => PWM0,
            (0b110, GRPFREQ) => GRPPWM,
            (_, pointer) => (pointer + 1) % RESET.len(),
        };
    }

    pub fn update_outputs(&mut self) {
        self.shown = self.registers;
    }

    pub fn level(&self, output: usize, now: u64) -> u8 {
        let Some(running_ns) = self.woken_at.and_then(|at| now.checked_sub(at + WAKE_NS)) else {
            return 0;
        };
        let shown = &self.shown;
        let (own, group) = (shown[PWM0 + output], u64::from(shown[GRPPWM]));
        let level = match (shown[LEDOUT] >> (2 * output)) & 0b11 {
            0 => 0,
            1 => 0xff,
            2 => own,
            _ if shown[MODE2] & DMBLNK == 0 => (u64::from(own) * group / 256) as u8,
            _ => {
                let period_ns = (u64::from(shown[GRPFREQ]) + 1) * BLINK_STEP_NS;
                own * u8::from(running_ns % period_ns < period_ns * group / 256)
            }
        };
        if shown[MODE2] & INVRT == 0 {
            level
        } else {
            !level
        }
    }
}
