//! Faults at random.

use super::fault::Fault;
use crate::sim::line::Line;
use crate::sim::random::Random;

/// An endless, repeatable series of the faults that corrupt a display without
/// causing a bus error: stray and lost pulses, flipped bits, stray
/// instructions, scrambled RAM and brown-outs.
///
/// ```
/// use st7066u::Geometry;
/// use st7066u::sim::{Noise, Simulator};
///
/// let sim = Simulator::new(Geometry::LCD16X2);
/// for fault in Noise::new(7).take(3) {
///     sim.inject(fault);
/// }
/// ```
#[derive(Clone, Debug)]
pub struct Noise(Random);

impl Noise {
    /// The same seed gives the same faults.
    pub fn new(seed: u64) -> Self {
        Self(Random(seed))
    }
}

impl Iterator for Noise {
    type Item = Fault;

    fn next(&mut self) -> Option<Fault> {
        // The lines that every parallel bus uses.
        const FLIPPED: [Line; 5] = [Line::Rs, Line::Db4, Line::Db5, Line::Db6, Line::Db7];
        let (kind, detail) = (self.0.word(), self.0.word());
        Some(match kind % 10 {
            0 | 1 => Fault::StrayPulse,
            2 | 3 => Fault::LostPulse,
            4 | 5 => Fault::FlipBit(FLIPPED[(detail % 5) as usize]),
            // The highest set bit names an instruction, so this makes each as likely.
            6 | 7 => Fault::Instruction((detail as u8 | 0x80) >> ((detail >> 8) % 8)),
            8 => Fault::ScrambleRam { seed: detail },
            _ => Fault::BrownOut,
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}
