//! The I2C wire, byte by byte.

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};

use super::executor::{block_on, yield_now};
use crate::sim::bench::handle::{Bench, Handle};
use crate::sim::bench::station::Station;
use crate::sim::bench::timer::wire_ns;

/// An I2C master on the simulator's wire, from [`Simulator::i2c`](crate::sim::Simulator::i2c).
///
/// A byte takes nine clock periods, and a start or a stop takes one. An address
/// that nothing answers gives `NoAcknowledge(Address)`.
///
/// With the `async` feature it is an async bus too. That one is pending before
/// each byte, so dropping a transfer cuts it short.
#[derive(Clone, Debug)]
pub struct I2cBus {
    pub(crate) handle: Handle,
    pub(crate) clock_hz: u32,
}

impl I2cBus {
    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        yield_now().await;
        let transfer = Transfer::new(self, address);
        transfer.after(0, |station, _| {
            if !station.access() {
                return Err(ErrorKind::Bus);
            }
            station.transactions += 1;
            Ok(())
        })?;
        let outcome = transfer.exchange(operations).await;
        transfer.stop();
        outcome
    }
}

struct Transfer<'a> {
    bus: &'a I2cBus,
    /// The station at the address. A transfer to no one counts for the bus's own.
    station: usize,
    target: Option<Target>,
}

/// Which of a station's chips is addressed.
#[derive(Clone, Copy)]
enum Target {
    Board,
    Backlight,
}

impl<'a> Transfer<'a> {
    fn new(bus: &'a I2cBus, address: u8) -> Self {
        let stations = &bus.handle.bench().stations;
        let lit = |station: &Station| {
            station
                .backlight
                .as_ref()
                .is_some_and(|backlight| backlight.answers(address))
        };
        let board = stations.iter().position(|each| each.has_board_at(address));
        let (station, target) = match (board, stations.iter().position(lit)) {
            (Some(station), _) => (station, Some(Target::Board)),
            (None, Some(station)) => (station, Some(Target::Backlight)),
            (None, None) => (bus.handle.index, None),
        };
        Self {
            bus,
            station,
            target,
        }
    }

    /// Lets `bits` pass on the wire, then acts.
    fn after<T>(&self, bits: u64, act: impl FnOnce(&mut Station, u64) -> T) -> T {
        let Bench { now, stations } = &mut *self.bus.handle.bench();
        *now += wire_ns(bits, self.bus.clock_hz);
        act(&mut stations[self.station], *now)
    }

    async fn exchange(&self, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        let mut reading = None;
        for operation in operations {
            // Neighbouring operations in one direction share a start and an address.
            let read = matches!(operation, Operation::Read(_));
            if reading.replace(read) != Some(read) {
                self.start(read)?;
            }
            match operation {
                Operation::Write(bytes) => {
                    for &byte in bytes.iter() {
                        yield_now().await;
                        self.write(byte)?;
                    }
                }
                Operation::Read(bytes) => {
                    for byte in bytes.iter_mut() {
                        yield_now().await;
                        *byte = self.read();
                    }
                }
            }
        }
        Ok(())
    }

    fn start(&self, read: bool) -> Result<(), ErrorKind> {
        let period_ns = wire_ns(1, self.bus.clock_hz);
        let acknowledged = self.after(1 + 9, |station, now| {
            match (self.target, &mut station.board, &mut station.backlight) {
                _ if station.faults.disconnected => false,
                (Some(Target::Board), Some(board), _) => {
                    board.start(read, period_ns, &mut station.module, now)
                }
                (Some(Target::Backlight), _, Some(backlight)) => {
                    station.module.is_running() && backlight.start(read)
                }
                _ => false,
            }
        });
        let refusal = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);
        acknowledged.then_some(()).ok_or(refusal)
    }

    fn write(&self, byte: u8) -> Result<(), ErrorKind> {
        let period_ns = wire_ns(1, self.bus.clock_hz);
        let acknowledged = self.after(9, |station, now| {
            let faults = &mut station.faults;
            let cut = faults.cut_after == Some(0);
            faults.cut_after = faults.cut_after.and_then(|left| left.checked_sub(1));
            match (self.target, &mut station.board, &mut station.backlight) {
                _ if cut || faults.disconnected => false,
                (Some(Target::Board), Some(board), _) => {
                    board.write(byte, period_ns, &mut station.module, now);
                    board.has_supply(&station.module)
                }
                (Some(Target::Backlight), _, Some(backlight)) => {
                    station.module.powered && backlight.write(byte, &mut station.module.entry(now))
                }
                _ => false,
            }
        });
        let refusal = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data);
        acknowledged.then_some(()).ok_or(refusal)
    }

    fn stop(&self) {
        self.after(1, |station, _| {
            if let Some(backlight) = &mut station.backlight {
                backlight.stop();
            }
        });
    }

    /// A port is sampled at the acknowledge before its byte.
    fn read(&self) -> u8 {
        let byte = self.after(0, |station, now| {
            match (self.target, &mut station.board, &mut station.backlight) {
                (Some(Target::Board), Some(board), _) => board.read(&mut station.module, now),
                (Some(Target::Backlight), _, Some(backlight)) => backlight.read(),
                _ => 0xff,
            }
        });
        self.after(9, |_, _| byte)
    }
}

impl ErrorType for I2cBus {
    type Error = ErrorKind;
}

impl I2c for I2cBus {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        block_on(self.run(address, operations))
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::i2c::I2c for I2cBus {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        self.run(address, operations).await
    }
}
