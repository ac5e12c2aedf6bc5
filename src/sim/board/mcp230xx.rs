//! The register file of the MCP23008 and the MCP23017.

use crate::sim::random::Random;

// The MCP23008's addresses. The MCP23017 has each register once a port.
const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const INTF: usize = 0x07;
const INTCAP: usize = 0x08;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0a;
const REGISTERS: usize = 11;

const SEQOP: u8 = 1 << 5;
const BANK: u8 = 1 << 7;

#[derive(Debug)]
pub(crate) struct Mcp230xx {
    two_ports: bool,
    /// Each register for port A and for port B.
    registers: [[u8; 2]; REGISTERS],
    pointer: u8,
    awaits_pointer: bool,
}

impl Mcp230xx {
    pub fn new(two_ports: bool) -> Self {
        let mut registers = [[0; 2]; REGISTERS];
        registers[IODIR] = [0xff; 2];
        Self {
            two_ports,
            registers,
            pointer: 0,
            awaits_pointer: false,
        }
    }

    pub fn scramble(&mut self, random: &mut Random) {
        random.fill(self.registers.as_flattened_mut());
        self.configure(self.registers[IOCON][0]);
        self.pointer = random.word() as u8 & 0x1f;
    }

    /// Both ports share IOCON, and its unimplemented bits read as zero.
    fn configure(&mut self, byte: u8) {
        let implemented = if self.two_ports { 0xfe } else { 0x3e };
        self.registers[IOCON] = [byte & implemented; 2];
    }

    /// The first byte of every write is a register address.
    pub fn start(&mut self) {
        self.awaits_pointer = true;
    }

    pub fn write(&mut self, byte: u8) {
        if core::mem::take(&mut self.awaits_pointer) {
            self.pointer = byte;
            return;
        }
        // The write that sets BANK at 0x0a leaves the pointer at 0x0b, which is then no register.
        let paired = self.paired();
        match self.selected() {
            None | Some((INTF | INTCAP, _)) => {}
            Some((IOCON, _)) => self.configure(byte),
            Some((GPIO, port)) => self.registers[OLAT][port] = byte,
            Some((register, port)) => self.registers[register][port] = byte,
        }
        self.advance(paired);
    }

    /// `sample` gives the levels of the pins that it is asked for.
    pub fn read(&mut self, sample: impl FnOnce(u16) -> u16) -> u8 {
        let byte = match self.selected() {
            None => 0,
            Some((GPIO, port)) => {
                let inputs = self.both(IODIR);
                let sampled = sample(inputs & (0xff << (8 * port))) ^ self.both(IPOL);
                ((sampled & inputs) | (self.both(OLAT) & !inputs)).to_le_bytes()[port]
            }
            Some((register, port)) => self.registers[register][port],
        };
        self.advance(self.paired());
        byte
    }

    pub fn outputs(&self) -> u16 {
        !self.both(IODIR)
    }

    /// The pins that are driven high or pulled up.
    pub fn high(&self) -> u16 {
        (self.both(OLAT) & self.outputs()) | (self.both(GPPU) & !self.outputs())
    }

    fn both(&self, register: usize) -> u16 {
        u16::from_le_bytes(self.registers[register])
    }

    /// Whether the ports' registers alternate, as they do after power-up.
    fn paired(&self) -> bool {
        self.two_ports && self.registers[IOCON][0] & BANK == 0
    }

    /// The register and the port at the pointer.
    fn selected(&self) -> Option<(usize, usize)> {
        let pointer = usize::from(self.pointer);
        let (register, port) = if self.paired() {
            (pointer / 2, pointer % 2)
        } else {
            (pointer % 0x10, pointer / 0x10)
        };
        (register < REGISTERS && port <= usize::from(self.two_ports)).then_some((register, port))
    }

    fn advance(&mut self, paired: bool) {
        let sequential = self.registers[IOCON][0] & SEQOP == 0;
        self.pointer = match (sequential, paired, self.pointer) {
            (false, true, pointer) => pointer ^ 1,
            (false, false, pointer) => pointer,
            (true, false, 0x0a) if self.two_ports => 0x10,
            (true, true, 0x15) | (true, false, 0x0a | 0x1a) => 0x00,
            (true, _, pointer) => pointer.wrapping_add(1),
        };
    }
}
