//! Feeds the protocol's operations to an async bus.

use embedded_hal_async::delay::DelayNs;

use super::{DataBus, Hd44780, ReadBus};
use crate::error::Error;
use crate::protocol::{Backlight, Failure, Job, Next, Op, Pace, Protocol, Read, power};

impl<Bus: DataBus, Delay: DelayNs> Hd44780<Bus, Delay> {
    /// Sends what a call has asked for.
    pub(super) async fn settle(&mut self) -> Result<(), Error<Bus::Error>> {
        self.run(|_: &mut Protocol| Next::Done).await
    }

    /// Runs a job that only writes.
    pub(super) async fn run(&mut self, mut job: impl Job) -> Result<(), Error<Bus::Error>> {
        self.protocol.begin()?;
        let mut next = Next::More;
        loop {
            self.catch_up(Pace::Fastest).await.map_err(Self::error)?;
            if let Next::Done = next {
                return self.end().await;
            }
            next = job(&mut self.protocol);
        }
    }

    /// Runs `power_down`. `restart` makes start-up due.
    pub(super) async fn shut_down(
        &mut self,
        restart: fn(&mut Protocol),
    ) -> Result<(), Error<Bus::Error>> {
        self.protocol.check_config()?;
        if self.protocol.is_powered_down() {
            return Ok(());
        }
        let darkened = self.run(power::darken()).await;
        restart(&mut self.protocol);
        for part in 0..=self.bus.wiring().last_reset_step {
            let strobe = self.protocol.pacing.strobe();
            let reset = self
                .bus
                .reset(part, Backlight::OFF, strobe, &mut self.delay);
            reset.await.map_err(Bus::classify)?;
        }
        darkened.inspect(|()| self.protocol.powered_down())
    }

    async fn end(&mut self) -> Result<(), Error<Bus::Error>> {
        self.flush().await.map_err(Self::error)?;
        self.protocol.end();
        Ok(())
    }

    /// Does every operation that is due, each with its wait.
    async fn catch_up(&mut self, pace: Pace) -> Result<(), Failure<Bus::Error>> {
        loop {
            if let Some(us) = self.protocol.pacing.owed_us() {
                self.delay.delay_us(us).await;
                self.protocol.pacing.waited();
            }
            if !self.protocol.has_work() {
                return Ok(());
            }
            self.step(pace).await?;
        }
    }

    async fn step(&mut self, pace: Pace) -> Result<(), Failure<Bus::Error>> {
        let Self {
            protocol,
            bus,
            delay,
        } = self;
        let op = protocol.next_op(bus.wiring(), pace);
        let strobe = protocol.pacing.strobe();
        let done = match op {
            Op::Write(transfer) => bus
                .write(transfer, strobe, delay)
                .await
                .map(|us| protocol.pacing.owe(us)),
            Op::Poll(controller) => match bus.is_busy(controller, strobe, delay).await {
                Ok(busy) => return protocol.polled(controller, busy),
                Err(cause) => Err(cause),
            },
            Op::Reset { part, backlight } => bus.reset(part, backlight, strobe, delay).await,
            Op::Backlight(backlight) => bus.set_backlight(backlight).await,
            Op::Flush => bus.flush(strobe, delay).await,
        };
        done.map_err(|cause| protocol.bus_failed(cause))
    }

    async fn flush(&mut self) -> Result<(), Failure<Bus::Error>> {
        let strobe = self.protocol.pacing.strobe();
        let flushed = self.bus.flush(strobe, &mut self.delay).await;
        flushed.map_err(|cause| self.protocol.bus_failed(cause))
    }

    fn error(failure: Failure<Bus::Error>) -> Error<Bus::Error> {
        failure.into_error(Bus::classify)
    }
}

impl<Bus: ReadBus, Delay: DelayNs> Hd44780<Bus, Delay> {
    /// Runs a job that also reads.
    pub(super) async fn run_reading(
        &mut self,
        pace: Pace,
        mut job: impl Job,
    ) -> Result<(), Error<Bus::Error>> {
        self.bus.wiring().check_readable()?;
        self.protocol.begin()?;
        let mut next = Next::More;
        loop {
            self.catch_up(pace).await.map_err(Self::error)?;
            match next {
                Next::More => {}
                Next::Read(read) => self.read(read).await.map_err(Self::error)?,
                Next::Done => return self.end().await,
            }
            next = job(&mut self.protocol);
        }
    }

    async fn read(&mut self, read: Read) -> Result<(), Failure<Bus::Error>> {
        self.flush().await?;
        let (strobe, delay) = (self.protocol.pacing.strobe(), &mut self.delay);
        let byte = self
            .bus
            .read(read.register, read.controller, strobe, delay)
            .await;
        let byte = byte.map_err(|cause| self.protocol.bus_failed(cause))?;
        self.protocol.received(read.register, byte);
        Ok(())
    }
}
