//! A controller's two RAMs and their address maps.

use std::vec::Vec;

use crate::sim::random::Random;

const DDRAM_BYTES: usize = 80;
const CGRAM_BYTES: usize = 64;

/// One of a controller's two memories.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ram {
    /// Display data: the character codes.
    Ddram,
    /// The character generator: the dots of the custom glyphs.
    Cgram,
}

/// Where an address lands in [`Memory`], if the line mode has it.
///
/// All modes share the 80 bytes, so the second line is taken to be the
/// second half of the single long one.
pub(crate) fn locate(ram: Ram, address: u8, lines: u8) -> Option<usize> {
    let address = usize::from(address);
    match (ram, lines, address) {
        (Ram::Cgram, _, 0x00..=0x3f) => Some(DDRAM_BYTES + address),
        (Ram::Ddram, 1, 0x00..=0x4f)
        | (Ram::Ddram, 2, 0x00..=0x27)
        | (Ram::Ddram, 3, 0x00..=0x2f) => Some(address),
        (Ram::Ddram, 2, 0x40..=0x67) => Some(address - 0x40 + 40),
        _ => None,
    }
}

/// Where the address counter goes from `address`. Without a line mode, it just counts.
pub(crate) fn neighbour(ram: Ram, address: u8, two_lines: Option<bool>, up: bool) -> u8 {
    let next = address.wrapping_add_signed(if up { 1 } else { -1 });
    match (ram, two_lines, up, address) {
        (Ram::Cgram, ..) => next & 0x3f,
        (_, Some(false), true, 0x4f) | (_, Some(true), true, 0x67) => 0x00,
        (_, Some(false), false, 0x00) => 0x4f,
        (_, Some(true), true, 0x27) => 0x40,
        (_, Some(true), false, 0x40) => 0x27,
        (_, Some(true), false, 0x00) => 0x67,
        _ => next & 0x7f,
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct StuckBit {
    pub index: usize,
    pub mask: u8,
    pub high: bool,
}

/// DDRAM, then CGRAM.
#[derive(Debug)]
pub(crate) struct Memory {
    bytes: [u8; DDRAM_BYTES + CGRAM_BYTES],
    pub stuck: Vec<StuckBit>,
}

impl Memory {
    pub fn new() -> Self {
        Self {
            bytes: [0; DDRAM_BYTES + CGRAM_BYTES],
            stuck: Vec::new(),
        }
    }

    pub fn get(&self, index: usize) -> u8 {
        let stuck_here = self.stuck.iter().filter(|bit| bit.index == index);
        stuck_here.fold(self.bytes[index], |byte, bit| {
            if bit.high {
                byte | bit.mask
            } else {
                byte & !bit.mask
            }
        })
    }

    pub fn set(&mut self, index: usize, byte: u8) {
        self.bytes[index] = byte;
    }

    pub fn clear_ddram(&mut self) {
        self.bytes[..DDRAM_BYTES].fill(0x20);
    }

    pub fn scramble(&mut self, random: &mut Random) {
        random.fill(&mut self.bytes);
    }
}
