//! The history of the lines, and its Value Change Dump.

use core::fmt;
use std::vec::Vec;

use crate::sim::line::{BACKLIGHT, Line};

/// Each controller's busy flag, above the bits of the lines.
pub(crate) const BUSY: [u32; 2] = [1 << 16, 1 << 17];

const SIGNALS: [(&str, u32); 15] = [
    ("RS", Line::Rs.mask() as u32),
    ("RW", Line::Rw.mask() as u32),
    ("E", Line::E.mask() as u32),
    ("DB0", Line::Db0.mask() as u32),
    ("DB1", Line::Db1.mask() as u32),
    ("DB2", Line::Db2.mask() as u32),
    ("DB3", Line::Db3.mask() as u32),
    ("DB4", Line::Db4.mask() as u32),
    ("DB5", Line::Db5.mask() as u32),
    ("DB6", Line::Db6.mask() as u32),
    ("DB7", Line::Db7.mask() as u32),
    ("BACKLIGHT", BACKLIGHT as u32),
    ("BUSY", BUSY[0]),
    ("E2", Line::E2.mask() as u32),
    ("BUSY2", BUSY[1]),
];

/// `Display` writes it as a VCD file.
#[derive(Debug)]
pub(crate) struct Trace {
    signals: &'static [(&'static str, u32)],
    changes: Vec<(u64, u32)>,
    until: u64,
}

impl Trace {
    pub fn new(controllers: usize, now: u64) -> Self {
        Self {
            signals: &SIGNALS[..if controllers > 1 { 15 } else { 13 }],
            changes: Vec::new(),
            until: now,
        }
    }

    /// Notes the signals at `time`, unless that is already history.
    pub fn push(&mut self, time: u64, signals: u32) {
        if time < self.until {
            return;
        }
        self.until = time;
        if self.changes.last().is_some_and(|last| last.0 == time) {
            self.changes.pop();
        }
        if self.changes.last().is_none_or(|last| last.1 != signals) {
            self.changes.push((time, signals));
        }
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "$timescale 1 ns $end\n$scope module lcd $end")?;
        for (id, (name, _)) in ('a'..).zip(self.signals) {
            writeln!(f, "$var wire 1 {id} {name} $end")?;
        }
        writeln!(f, "$upscope $end\n$enddefinitions $end")?;
        let mut previous = None;
        for &(time, signals) in &self.changes {
            writeln!(f, "#{time}")?;
            for (id, (_, mask)) in ('a'..).zip(self.signals) {
                let high = signals & mask != 0;
                if previous.map(|previous: u32| previous & mask != 0) != Some(high) {
                    writeln!(f, "{}{id}", u8::from(high))?;
                }
            }
            previous = Some(signals);
        }
        // Viewers stop at the last time stamp, and would hide a change made there.
        writeln!(f, "#{}", self.until + 1)
    }
}
