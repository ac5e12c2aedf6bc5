//! Things that go wrong in the field, on demand.

use super::station::{HostFaults, Station};
use crate::sim::board::fitted::FittedBoard;
use crate::sim::controller::memory::{Ram, StuckBit, locate};
use crate::sim::line::Line;
use crate::sim::random::Random;

/// Something to go wrong, for [`Simulator::inject`](crate::sim::Simulator::inject).
///
/// What happens to a controller happens to both on a 40x4.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// A pulse on E now, which latches whatever is on the lines. A controller's
    /// own I2C or SPI port has no such line.
    StrayPulse,
    /// The controller misses the next pulse on E, or a byte on its own serial port.
    LostPulse,
    /// The next write latches this data line, RS or R/W inverted.
    FlipBit(Line),
    /// The controller runs this instruction now, and is busy for its usual
    /// time. Half a byte stays pending, unless the bus becomes 8 bits wide.
    Instruction(u8),
    /// DDRAM and CGRAM fill with junk.
    ScrambleRam {
        /// The same seed gives the same junk.
        seed: u64,
    },
    /// The display loses power for a moment: it resets, is busy for 40 ms (a
    /// WS0010 for 500) and has junk in CGRAM. A backpack keeps its state.
    BrownOut,
    /// A line stays at one level, whichever side drives it.
    StuckLine {
        /// Which line.
        line: Line,
        /// Its level.
        high: bool,
    },
    /// A bit of RAM reads and shows as one value, whatever is written.
    StuckRamBit {
        /// Which memory.
        ram: Ram,
        /// The address, in the line mode that the panel is made for.
        address: u8,
        /// The bit, from 0 to 7.
        bit: u8,
        /// Its value.
        high: bool,
    },
    /// The display is gone, and the data lines float high. A backpack still answers.
    Unplug,
    /// The I2C device stops acknowledging.
    Disconnect,
    /// One pin access or transfer fails and has no effect: the one that
    /// follows this many good ones, so 0 is the next.
    FailAccess(u64),
    /// That access and all later ones fail, as if the microcontroller had stopped.
    FailFrom(u64),
    /// This many more payload bytes are written on I2C, in any number of
    /// transactions. The one after is not acknowledged and has no effect.
    CutTransfer(u64),
    /// The expander or shift register alone loses power for a moment, and the
    /// lines follow its power-up state. Inject [`BrownOut`](Self::BrownOut) too,
    /// before or after, for a loss of power to both. No effect without an expander.
    ExpanderBrownOut,
    /// Every register of the expander or shift register fills with junk, an
    /// MCP23017's BANK bit included, and the lines follow. No effect without
    /// an expander.
    ScrambleExpander {
        /// The same seed gives the same junk.
        seed: u64,
    },
}

impl Fault {
    pub(crate) fn strike(self, station: &mut Station, now: u64) {
        let faults = &mut station.faults;
        let has_enable = !station
            .board
            .as_ref()
            .is_some_and(FittedBoard::is_controller);
        station.module.traced(now, |module| match self {
            Self::StrayPulse => {
                let levels = module.levels;
                if has_enable {
                    module.each(now, |controller, chip, entry| {
                        controller.strobe(levels, false, chip, entry);
                    });
                }
            }
            Self::LostPulse => module.lose_pulse = true,
            Self::FlipBit(line) => module.flips |= line.mask(),
            Self::Instruction(opcode) => {
                module.each(now, |controller, chip, _| {
                    controller.execute(opcode, chip, now)
                });
            }
            Self::ScrambleRam { seed } => {
                let mut random = Random(seed);
                for controller in &mut module.controllers {
                    controller.core.memory.scramble(&mut random);
                }
            }
            Self::BrownOut => module.power_on(now),
            Self::StuckLine { line, high } => module.stick(now, line.mask(), high),
            Self::StuckRamBit {
                ram,
                address,
                bit,
                high,
            } => {
                let index = locate(ram, address, module.panel.lines());
                let (Some(index), Some(mask)) = (index, 1_u8.checked_shl(bit.into())) else {
                    panic!("{ram:?} has no bit {bit} at address {address:#04x}");
                };
                for controller in &mut module.controllers {
                    let stuck = &mut controller.core.memory.stuck;
                    stuck.push(StuckBit { index, mask, high });
                }
            }
            Self::Unplug => module.plugged = false,
            Self::Disconnect => faults.disconnected = true,
            Self::FailAccess(n) => faults.fail_at.push(station.accesses.saturating_add(n)),
            Self::FailFrom(n) => faults.fail_from = Some(station.accesses.saturating_add(n)),
            Self::CutTransfer(n) => faults.cut_after = Some(n),
            Self::ExpanderBrownOut => {
                if let Some(board) = &mut station.board {
                    board.power_up(module, now);
                }
            }
            Self::ScrambleExpander { seed } => {
                if let Some(board) = &mut station.board {
                    board.scramble(&mut Random(seed), module, now);
                }
            }
        });
    }
}

/// Ends the faults that last and those that are still to come.
pub(crate) fn clear(station: &mut Station, now: u64) {
    station.faults = HostFaults::default();
    station.module.traced(now, |module| {
        module.lose_pulse = false;
        module.flips = 0;
        module.unstick(now);
        for controller in &mut module.controllers {
            controller.core.memory.stuck.clear();
        }
        if !module.plugged {
            module.plugged = true;
            module.power_on(now);
        }
    });
}
