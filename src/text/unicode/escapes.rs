//! Terminal escape sequences, as ECMA-48 lays them out.

use crate::text::plain::symbol::Symbol;

const BELL: Symbol = 0x07;
const ESCAPE: Symbol = 0x1b;

/// How far a sequence has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Escape {
    #[default]
    Outside,
    /// `ESC`.
    Begun,
    /// `ESC (` and the like, which one more character ends.
    Intermediate,
    /// `ESC [`, which a letter ends.
    Csi,
    /// `ESC ]`, which a bell or `ESC \` ends.
    Osc,
}

impl Escape {
    /// Whether the next character is part of a sequence. A line break never is, so a sequence
    /// without an end swallows only its line.
    pub fn swallows(&mut self, symbol: Symbol) -> bool {
        let state = core::mem::take(self);
        *self = match state {
            _ if symbol == ESCAPE => Self::Begun,
            Self::Outside => return false,
            Self::Osc if symbol == BELL => Self::Outside,
            _ if symbol < 0x20 => return false,
            Self::Osc => Self::Osc,
            _ if symbol >= 0x7f => return false,
            Self::Csi if symbol < 0x40 => Self::Csi,
            _ if symbol < 0x30 => Self::Intermediate,
            Self::Begun => match symbol as u8 {
                b'[' => Self::Csi,
                b']' => Self::Osc,
                // Terminals know few others, and a stray ESC should seldom cost a character.
                b'7'..=b'_' | b'c' => Self::Outside,
                _ => return false,
            },
            _ => Self::Outside,
        };
        true
    }
}
