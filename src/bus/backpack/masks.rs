//! A pin map as masks of the port, checked and worked out once.

use core::marker::PhantomData;

use super::chips::Chip;
use super::pin_map::PinMap;
use crate::bus::Polarity;
use crate::error::InputError;
use crate::protocol::{Backlight, Controller, Controllers};

#[derive(Clone, Copy)]
enum Line {
    Rs,
    E,
    Db4,
    Db5,
    Db6,
    Db7,
    Rw,
    E2,
    Red,
    Green,
    Blue,
}

const LINES: usize = Line::Blue as usize + 1;

#[derive(Debug)]
pub(super) struct Masks<C> {
    /// Each [`Line`]'s bit within its byte of the port, or 0 if it is not wired.
    in_byte: [u8; LINES],
    /// A bit for each line that is in an MCP23017's second byte.
    on_port_b: u16,
    polarity: Polarity,
    pub problem: Option<InputError>,
    chip: PhantomData<C>,
}

impl<C: Chip> Masks<C> {
    // It is inlined and has no loop, so that a constant map costs no code.
    #[inline(always)]
    pub const fn new(map: PinMap) -> Self {
        let mut masks = Self {
            in_byte: [0; LINES],
            on_port_b: 0,
            polarity: map.polarity,
            problem: None,
            chip: PhantomData,
        };
        let used = &mut 0;
        masks.claim(Line::Rs, Some(map.rs), used);
        masks.claim(Line::E, Some(map.e), used);
        masks.claim(Line::Db4, Some(map.data[0]), used);
        masks.claim(Line::Db5, Some(map.data[1]), used);
        masks.claim(Line::Db6, Some(map.data[2]), used);
        masks.claim(Line::Db7, Some(map.data[3]), used);
        masks.claim(Line::Rw, map.rw, used);
        masks.claim(Line::E2, map.e2, used);
        let [red, green, blue] = map.leds;
        masks.claim(Line::Red, red, used);
        masks.claim(Line::Green, green, used);
        masks.claim(Line::Blue, blue, used);
        if let (Some(only), None) = (red, green) {
            // Any colour lights a plain backlight.
            masks.connect(Line::Green, only);
            masks.connect(Line::Blue, only);
        }
        masks
    }

    /// Gives a line a bit of its own, or notes why it cannot have it.
    #[inline(always)]
    const fn claim(&mut self, line: Line, bit: Option<u8>, used: &mut u16) {
        let (Some(bit), None) = (bit, self.problem) else {
            return;
        };
        if bit >= 8 * C::PORT_BYTES {
            self.problem = Some(InputError::NoSuchBit(bit));
        } else if *used & (1 << bit) != 0 {
            self.problem = Some(InputError::BitUsedTwice(bit));
        } else {
            *used |= 1 << bit;
        }
        self.connect(line, bit);
    }

    #[inline(always)]
    const fn connect(&mut self, line: Line, bit: u8) {
        self.in_byte[line as usize] = 1 << (bit % 8);
        self.on_port_b |= ((bit >= 8) as u16) << line as u8;
    }

    fn of(&self, line: Line) -> u16 {
        self.nth(line as usize)
    }

    fn nth(&self, line: usize) -> u16 {
        let mask = u16::from(self.in_byte[line]);
        if C::PORT_BYTES == 2 && self.on_port_b & (1 << line) != 0 {
            mask << 8
        } else {
            mask
        }
    }

    fn when(&self, high: bool, line: Line) -> u16 {
        if high { self.of(line) } else { 0 }
    }

    pub fn rs(&self) -> u16 {
        self.of(Line::Rs)
    }

    pub fn rw(&self) -> u16 {
        self.of(Line::Rw)
    }

    pub fn enable(&self, to: Controllers) -> u16 {
        self.when(to.contains(Controller::First), Line::E)
            | self.when(to.contains(Controller::Second), Line::E2)
    }

    /// The port bits that put the high four bits of `byte` on DB4 to DB7.
    pub fn data(&self, byte: u8) -> u16 {
        self.when(byte & 0x10 != 0, Line::Db4)
            | self.when(byte & 0x20 != 0, Line::Db5)
            | self.when(byte & 0x40 != 0, Line::Db6)
            | self.when(byte & 0x80 != 0, Line::Db7)
    }

    /// The inverse of [`data`](Self::data).
    pub fn high_nibble(&self, port: u16) -> u8 {
        let is_high = |&bit: &u8| port & self.data(bit) != 0;
        (4..8).map(|line| 1 << line).filter(is_high).sum()
    }

    pub fn backlight(&self, backlight: Backlight) -> u16 {
        let leds = |colours: Backlight| {
            self.when(colours.contains(Backlight::RED), Line::Red)
                | self.when(colours.contains(Backlight::GREEN), Line::Green)
                | self.when(colours.contains(Backlight::BLUE), Line::Blue)
        };
        match self.polarity {
            Polarity::ActiveHigh => leds(backlight),
            Polarity::ActiveLow => leds(backlight) ^ leds(Backlight::ON),
        }
    }

    /// The bits that the map leaves to the user.
    pub fn spare(&self) -> u16 {
        !(0..LINES).fold(0, |used, line| used | self.nth(line))
    }

    pub fn has_backlight(&self) -> bool {
        self.of(Line::Red) != 0
    }

    pub fn has_second_enable(&self) -> bool {
        self.of(Line::E2) != 0
    }
}
