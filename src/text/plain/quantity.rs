//! Where numbers and their units start and end, for cuts and paragraphs.
//!
//! It knows characters by a few ranges, so it links none of the Unicode tables.

use super::symbol::{Symbol, is_digit, narrow};

/// The most characters that a unit has.
pub(crate) const LONGEST_UNIT: u8 = 4;
/// The length of a word that follows a number and has turned out to be no unit.
pub(crate) const NO_UNIT: u8 = LONGEST_UNIT + 1;

/// What a character can be to a quantity. The order counts: letters, the rest of what a unit can
/// hold, and what ends one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub(crate) enum Class {
    /// Or `^`, which starts an exponent too.
    E,
    X,
    /// `a` to `f`, but for `e`.
    HexLetter,
    /// Or a sign that units are written with, such as `°` and `%`.
    Letter,
    Slash,
    /// A superscript or subscript, or a fraction such as `½`.
    SmallDigit,
    Zero,
    Digit,
    Space,
    Sign,
    Point,
    /// A comma or a colon.
    Comma,
    Other,
}

impl Class {
    // Here and in `Place::then`, inlining makes the compiler copy one match into the other's arms.
    #[inline(never)]
    pub fn of(symbol: Symbol) -> Self {
        let symbol = narrow(symbol);
        let Ok(byte) = u8::try_from(symbol) else {
            return match symbol {
                // A dash, a quote or an ellipsis ends a unit as the spaces among them do.
                0x2000..=0x202f => Self::Space,
                0x2070..=0x208b => Self::SmallDigit,
                0x2212 => Self::Sign,
                // Arrows, shapes and CJK punctuation.
                0x2190..=0x303f => Self::Other,
                _ => Self::Letter,
            };
        };
        match byte {
            b'0' => Self::Zero,
            _ if is_digit(byte.into()) => Self::Digit,
            b' ' | 0xa0 => Self::Space,
            b'+' | b'-' => Self::Sign,
            b',' | b':' => Self::Comma,
            b'.' => Self::Point,
            b'/' => Self::Slash,
            b'^' => Self::E,
            0xb2 | 0xb3 | 0xb9 | 0xbc..=0xbe => Self::SmallDigit, // ²³¹¼½¾
            b'%' | 0xa1.. => Self::Letter,
            // Bit 5 makes a letter lower-case.
            _ => match byte | 0x20 {
                b'e' => Self::E,
                b'x' => Self::X,
                b'a'..=b'f' => Self::HexLetter,
                b'g'..=b'z' => Self::Letter,
                _ => Self::Other,
            },
        }
    }
}

/// Where in a number a cell is. Each example ends with that cell.
///
/// The order counts: outside a number, then between its digits, then the digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub(crate) enum Place {
    /// `No.`
    Text,
    /// A space or a sign, after which `.5` is a plain decimal.
    Start,
    /// `5 `, `5   ` or `5/`, where a unit may start.
    Gap,
    /// `21.`
    Point,
    /// `192.168.`
    LaterPoint,
    /// `1,` or `12:`
    Comma,
    /// `1e` or `1e-`
    BeforeExponent,
    /// `0x`
    BeforeHex,
    /// `21.5`
    Fraction,
    /// `0`, with no digit before it.
    Zero,
    /// `21` or `1,234`
    Whole,
    /// `192.168.1`
    LaterPart,
    /// `1e9` or `10³`
    Exponent,
    /// `0x1F`
    Hex,
}

impl Place {
    pub fn is_in_number(self) -> bool {
        self >= Self::Point
    }

    pub fn is_digit(self) -> bool {
        self >= Self::Fraction
    }

    /// Whether this digit changes what those before it are worth, wherever the number is cut.
    pub fn scales_number(self) -> bool {
        self >= Self::Exponent
    }

    #[inline(never)]
    fn then(self, class: Class) -> Self {
        use Place::*;

        match (class, self) {
            (Class::Zero | Class::Digit | Class::E | Class::HexLetter, BeforeHex | Hex) => Hex,
            (Class::Zero | Class::Digit, BeforeExponent | Exponent) => Exponent,
            (Class::Zero | Class::Digit, Point | Fraction) => Fraction,
            (Class::Zero | Class::Digit, LaterPoint | LaterPart) => LaterPart,
            (Class::Zero, _) if !self.is_digit() => Zero,
            (Class::Zero | Class::Digit, _) => Whole,
            (Class::SmallDigit, _) => Exponent,
            (Class::X, Zero) => BeforeHex,
            (Class::E, _) if self.is_digit() => BeforeExponent,
            (Class::Sign, BeforeExponent) => BeforeExponent,
            (Class::Point, Start | Gap | Zero | Whole) => Point,
            (Class::Point, Fraction | LaterPart) => LaterPoint,
            (Class::Comma, _) if self.is_digit() => Comma,
            (Class::Space | Class::Slash, _) if self.is_digit() => Gap,
            (Class::Space | Class::Slash, Gap) => Gap,
            (Class::Space | Class::Sign, _) => Start,
            _ => Text,
        }
    }
}

/// What the cells so far end with.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    pub place: Place,
    /// The length of the word straight after a number, up to [`NO_UNIT`]. Elsewhere it is 0.
    pub unit: u8,
}

impl Reading {
    pub const START: Self = Self {
        place: Place::Start,
        unit: 0,
    };

    /// The reading after one more cell.
    pub fn then(self, symbol: Symbol) -> Self {
        let class = Class::of(symbol);
        let place = self.place.then(class);
        let after_digit = self.place.is_digit();
        let is_power = class == Class::SmallDigit;
        let unit = match self.unit {
            _ if class > Class::Digit || (place.scales_number() && !is_power) => 0,
            // One digit is a power, as in `5 m3`. Two are a number, as in `12h30`.
            1..=LONGEST_UNIT if class >= Class::Zero && after_digit => NO_UNIT,
            len @ 1..=LONGEST_UNIT => len + 1,
            _ => (class <= Class::Letter && (after_digit || self.place == Place::Gap)).into(),
        };
        Self { place, unit }
    }
}
