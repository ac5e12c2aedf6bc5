//! The record of what the controllers took and what they objected to.

use std::vec::Vec;

use super::violation::{Cause, Interval, Violation};

/// What an [`Access`] carried.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AccessKind {
    /// An instruction was written.
    Instruction(u8),
    /// A byte was written to DDRAM or CGRAM.
    Data(u8),
    /// The busy flag (bit 7) and the address counter were read.
    ReadStatus(u8),
    /// A byte was read from DDRAM or CGRAM.
    ReadData(u8),
}

/// One whole byte that a controller took or gave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    time_ns: u64,
    controller: u8,
    kind: AccessKind,
}

impl Access {
    /// When its last strobe fell.
    pub fn time_ns(&self) -> u64 {
        self.time_ns
    }

    /// Which controller: 0, or 1 for the lower half of a 40x4.
    pub fn controller(&self) -> usize {
        self.controller.into()
    }

    /// The register, the direction and the byte.
    pub fn kind(&self) -> AccessKind {
        self.kind
    }
}

#[derive(Debug, Default)]
pub(crate) struct Log {
    pub violations: Vec<Violation>,
    pub traffic: Vec<Access>,
}

/// The log, opened for one controller at one instant.
pub(crate) struct Entry<'a> {
    pub log: &'a mut Log,
    pub controller: usize,
    pub now: u64,
}

impl Entry<'_> {
    pub fn access(&mut self, kind: AccessKind) {
        self.log.traffic.push(Access {
            time_ns: self.now,
            controller: self.controller as u8,
            kind,
        });
    }

    pub fn violation(&mut self, cause: Cause) {
        self.log.violations.push(Violation {
            time_ns: self.now,
            controller: self.controller,
            cause,
        });
    }

    /// Whether `required_ns` have passed since `start`; a violation if not.
    /// Something that has never happened is long enough ago.
    pub fn require(&mut self, interval: Interval, start: Option<u64>, required_ns: u64) -> bool {
        let measured_ns = start.map_or(u64::MAX, |start| self.now - start);
        self.at_least(interval, measured_ns, required_ns)
    }

    /// Whether an interval is long enough; a violation if not.
    pub fn at_least(&mut self, interval: Interval, measured_ns: u64, required_ns: u64) -> bool {
        if measured_ns < required_ns {
            self.violation(Cause::TooShort {
                interval,
                measured_ns,
                required_ns,
            });
        }
        measured_ns >= required_ns
    }
}
