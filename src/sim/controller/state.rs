//! What a test can see of a controller's insides.

use super::edges::Controller;
use super::memory::Ram;
use super::st703x::St703xState;
use super::ws0010::Ws0010State;

/// A snapshot of one controller, from [`Simulator::controller`](crate::sim::Simulator::controller).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ControllerState {
    /// DDRAM by address. Addresses that the line mode does not have hold 0.
    pub ddram: [u8; 128],
    /// CGRAM by address, all eight bits of it.
    pub cgram: [u8; 64],
    /// The address counter.
    pub address: u8,
    /// The memory that the address counter points into.
    pub ram: Ram,
    /// Whether the interface is 4 bits wide (DL = 0).
    pub four_bit: bool,
    /// Two-line mode (N).
    pub two_lines: bool,
    /// Whether the 5x11 font is in effect (F, in one-line mode only).
    pub tall_font: bool,
    /// Whether the address counts up (I/D).
    pub increment: bool,
    /// Whether writes shift the display (S).
    pub autoscroll: bool,
    /// Whether the display is on (D).
    pub display_on: bool,
    /// Whether the underline cursor is on (C).
    pub underline: bool,
    /// Whether the blinking cursor is on (B).
    pub blink: bool,
    /// How many cells the display is shifted to the left, modulo the line's
    /// length: one shift right in two-line mode is 39.
    pub shift: u8,
    /// Whether the first half of a byte is waiting for its second.
    pub half_byte_pending: bool,
    /// What an ST7032 or ST7036 has besides.
    pub st703x: Option<St703xState>,
    /// What a WS0010 has besides.
    pub ws0010: Option<Ws0010State>,
}

impl ControllerState {
    pub(crate) fn of(controller: &Controller) -> Self {
        let core = &controller.core;
        let registers = &core.registers;
        Self {
            ddram: core::array::from_fn(|address| core.peek(Ram::Ddram, address as u8)),
            cgram: core::array::from_fn(|address| core.peek(Ram::Cgram, address as u8)),
            address: registers.address,
            ram: registers.ram,
            four_bit: registers.four_bit,
            two_lines: registers.two_lines,
            tall_font: registers.tall_font,
            increment: registers.increment,
            autoscroll: registers.autoscroll,
            display_on: registers.display_on,
            underline: registers.underline,
            blink: registers.blink,
            shift: (registers.shift % u16::from(core.line_length())) as u8,
            half_byte_pending: controller.half_byte_pending(),
            st703x: core.extension.st703x().map(|chip| chip.state),
            ws0010: core.extension.ws0010(),
        }
    }
}
