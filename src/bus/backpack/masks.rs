//! A pin map as masks of the port, checked and worked out once.

use core::marker::PhantomData;

use super::chips::Chip;
use super::pin_map::PinMap;
use crate::bus::Polarity;
use crate::error::InputError;
use crate::protocol::{Backlight, Controller, Controllers};

#[derive(Clone, Copy)]
pub(super) enum Line {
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

/// The bits of a port, as a map gives them to its lines.
struct Claims {
    bytes: [u8; LINES],
    spare: u16,
    /// The first bit that the map uses twice, or that the chip lacks.
    bad_bit: Option<u8>,
    width: u8,
}

impl Claims {
    #[inline(always)]
    const fn add(&mut self, line: Line, bit: Option<u8>) {
        let Some(bit) = bit else { return };
        let mask: u16 = 1 << (bit % 16);
        if self.bad_bit.is_none() && (bit >= self.width || self.spare & mask == 0) {
            self.bad_bit = Some(bit);
        }
        self.spare &= !mask;
        self.bytes[line as usize] = match mask.to_le_bytes() {
            [a, 0] => a,
            [_, b] => !b,
        };
    }
}

#[derive(Debug)]
pub(super) struct Masks<C> {
    /// Each [`Line`]'s mask, or 0 if it is not wired. One in an MCP23017's port B is kept inverted,
    /// which tells it from those of port A in the same byte of RAM.
    ///
    /// A screen's RAM budget has no room for more, so a bad map has no RS, and its bad bit for E.
    bytes: [u8; LINES],
    chip: PhantomData<C>,
}

impl<C: Chip> Masks<C> {
    const WIDTH: u8 = 8 * C::PORT_BYTES;

    /// Also gives the port with all of the map's bits low, and the same with the backlight off.
    // It is inlined and has no loop, so that a constant map costs no code.
    #[inline(always)]
    pub const fn new(map: PinMap) -> (Self, u16, u16) {
        let mut claims = Claims {
            bytes: [0; LINES],
            spare: u16::MAX,
            bad_bit: None,
            width: Self::WIDTH,
        };
        let [red, green, blue] = map.leds;
        claims.add(Line::Rs, Some(map.rs));
        claims.add(Line::E, Some(map.e));
        claims.add(Line::Db4, Some(map.data[0]));
        claims.add(Line::Db5, Some(map.data[1]));
        claims.add(Line::Db6, Some(map.data[2]));
        claims.add(Line::Db7, Some(map.data[3]));
        claims.add(Line::Rw, map.rw);
        claims.add(Line::E2, map.e2);
        let before_leds = claims.spare;
        claims.add(Line::Red, red);
        claims.add(Line::Green, green);
        claims.add(Line::Blue, blue);
        let (mut bytes, spare) = (claims.bytes, claims.spare);
        if let Some(bit) = claims.bad_bit {
            (bytes[Line::Rs as usize], bytes[Line::E as usize]) = (0, bit);
        }
        if green.is_none() {
            // Any colour lights a plain backlight.
            bytes[Line::Green as usize] = bytes[Line::Red as usize];
            bytes[Line::Blue as usize] = bytes[Line::Red as usize];
        }
        let idle = if C::SPARE_BITS_HIGH { spare } else { 0 };
        let dark = match map.polarity {
            Polarity::ActiveHigh => idle,
            Polarity::ActiveLow => idle | (before_leds & !spare),
        };
        let chip = PhantomData;
        (Self { bytes, chip }, idle, dark)
    }

    pub fn problem(&self) -> Option<InputError> {
        let bit = self.bytes[Line::E as usize];
        (self.rs() == 0).then_some(match bit < Self::WIDTH {
            true => InputError::BitUsedTwice(bit),
            false => InputError::NoSuchBit(bit),
        })
    }

    pub fn of(&self, line: Line) -> u16 {
        Self::unpack(self.bytes[line as usize])
    }

    fn unpack(byte: u8) -> u16 {
        let is_inverted = byte & byte.wrapping_sub(1) != 0;
        if C::PORT_BYTES == 2 && is_inverted {
            u16::from(!byte) << 8
        } else {
            byte.into()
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

    /// The bits of the LEDs that are lit.
    pub fn leds(&self, backlight: Backlight) -> u16 {
        self.when(backlight.contains(Backlight::RED), Line::Red)
            | self.when(backlight.contains(Backlight::GREEN), Line::Green)
            | self.when(backlight.contains(Backlight::BLUE), Line::Blue)
    }

    /// The bits that the map leaves to the user.
    pub fn spare(&self) -> u16 {
        let add = |used, &byte: &u8| used | Self::unpack(byte);
        !self.bytes.iter().fold(0, add)
    }
}
