//! The smallest driver. Each call goes straight to the bus, so it reads beside the data sheet.

use core::fmt;

use embedded_hal::delay::DelayNs;

use crate::bus::DataBus;
use crate::config::Config;
use crate::cursor::{Cursor, Overflow};
use crate::error::{Error, InputError};
use crate::family::Step;
use crate::geometry::Geometry;
use crate::glyph::Glyph;
use crate::instruction::Direction::Right;
use crate::instruction::{DdramAddress, DisplayControl, Instruction};
use crate::protocol::{Backlight, Controller, Failure, Location, Modes, Transfer, poll_pause_us};
use crate::text::{BasicCharset, is_continuation, print_formatted};
use crate::timing::Waits;

/// A blocking driver for the smallest chips, which sends each call at once.
///
/// It keeps to the same timing and reading order as [`Hd44780`](crate::Hd44780), in a quarter of
/// the flash. It shows ASCII, `°` and custom glyphs, and does nothing by itself: call
/// [`init`](Self::init) first, and again after a bus error or noise.
///
/// ```
/// use st7066u::{Config, Geometry, Lite};
/// # let sim = st7066u::sim::Simulator::new(Geometry::LCD16X2);
/// # let (bus, delay) = (sim.four_bit_bus(), sim.delay());
///
/// let mut lcd = Lite::new(bus, delay, Config::new(Geometry::LCD16X2));
/// lcd.init()?;
/// lcd.set_cursor(5, 1)?;
/// lcd.print("21.5°C")?;
/// # sim.assert_rows(&["", "     21.5°C"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Every call can fail in the ways that [`Error`] lists, and one that returns [`Error::Input`] has
/// sent nothing. Besides what `Hd44780` refuses in a [`Config`], it refuses a panel with two
/// controllers, and a [timed fallback](Config::with_timed_fallback) on a bus with a busy flag.
#[derive(Debug)]
// Small cores reach the start of a struct with shorter instructions.
#[repr(C)]
pub struct Lite<Bus, Delay> {
    geometry: Geometry,
    cursor: Cursor,
    /// Where the controller's address counter points, or [`ELSEWHERE`], or [`USERS`].
    counter: u8,
    modes: Modes,
    problem: Option<InputError>,
    overflow: Overflow,
    /// The busy flag must be seen clear before the next write.
    may_be_busy: bool,
    clear_is_timed: bool,
    waits: Waits,
    power_on_us: u32,
    /// The family's start-up, as its data sheet draws it.
    start: &'static [Step],
    charset: BasicCharset,
    delay: Delay,
    bus: Bus,
}

/// No DDRAM address, so the next character sets its own.
const ELSEWHERE: u8 = 0xfe;
/// A raw command has moved the counter, and characters go wherever it points.
const USERS: u8 = 0xff;

type Sent<Bus> = Result<(), Failure<<Bus as DataBus>::Error>>;

impl<Bus: DataBus, Delay: DelayNs> Lite<Bus, Delay> {
    /// Takes the bus and the delay. It does no I/O.
    // Inlined, it checks a constant config at compile time, and links only the table that it keeps.
    #[inline(always)]
    pub fn new(bus: Bus, delay: Delay, config: Config) -> Self {
        let wiring = bus.wiring();
        let replacement = config.replacement_code();
        let problem = if config.geometry.has_two_controllers() {
            Some(InputError::TwoControllers)
        } else if config.busy_fallback && wiring.busy_flag {
            Some(InputError::NoTimedFallback)
        } else {
            wiring.problem_with(&config, replacement)
        };
        Self {
            bus,
            delay,
            start: config.dialect.tables.start,
            modes: Modes::new(&config, wiring.eight_bit),
            waits: config.timing.waits(),
            power_on_us: config.timing.waits().power_on_us(),
            charset: BasicCharset::new(&config.rom, replacement.unwrap_or(0)),
            geometry: config.geometry,
            overflow: config.overflow,
            cursor: Cursor::HOME,
            counter: ELSEWHERE,
            may_be_busy: false,
            clear_is_timed: wiring.busy_flag && config.dialect.tables.clear_is_timed,
            problem,
        }
    }

    /// Waits for power-on, starts the display from whatever state it is in, and clears it.
    ///
    /// At first the display and the backlight are on, and the cursor is hidden. A later `init`
    /// keeps whatever has been set since, except through [`command`](Self::command).
    pub fn init(&mut self) -> Result<(), Error<Bus::Error>> {
        self.call(|lcd| {
            for &step in lcd.start {
                lcd.take_step(step)?;
            }
            lcd.went_home();
            Ok(())
        })
    }

    /// Blanks the display and puts the cursor at column 0 of row 0.
    pub fn clear(&mut self) -> Result<(), Error<Bus::Error>> {
        self.call(|lcd| lcd.go_home(Step::Clear, Instruction::Clear.opcode()))
    }

    /// Undoes any shift and puts the cursor at column 0 of row 0. It is as slow as a Clear.
    pub fn home(&mut self) -> Result<(), Error<Bus::Error>> {
        self.call(|lcd| lcd.go_home(Step::Home, Instruction::Home.opcode()))
    }

    /// Moves the cursor. Columns and rows count from 0.
    ///
    /// # Errors
    /// [`InputError::Position`] if there is no such cell.
    pub fn set_cursor(&mut self, col: u8, row: u8) -> Result<(), Error<Bus::Error>> {
        self.cursor = Cursor::new(col, row, self.geometry.cols(), self.geometry.rows())?;
        self.counter = ELSEWHERE;
        self.call(Self::seek_cursor)
    }

    /// Shows text at the cursor, filling rows in reading order. `write!` and `uwrite!` work too.
    ///
    /// It shows the ASCII that the ROM has, and `°`. `\n` starts the next row, `\r` returns to the
    /// start of this one, and U+0000 to U+0007 show the glyph slots. Any other character shows as
    /// the [replacement](Config::with_replacement).
    pub fn print(&mut self, text: &str) -> Result<(), Error<Bus::Error>> {
        self.call(|lcd| {
            let mut bytes = text.as_bytes();
            while let [byte, rest @ ..] = bytes {
                bytes = rest;
                let code = match (*byte, rest) {
                    (b'\n' | b'\r', _) => lcd.break_line(*byte),
                    (slot @ 0..8, _) => lcd.modes.font().checked_code(slot),
                    // In UTF-8, `°` is C2 B0, and every other character has one first byte.
                    (ch @ ..0x80, _) | (0xc2, &[ch @ 0xb0, ..]) => Some(lcd.charset.code(ch)),
                    (other, _) => (!is_continuation(other)).then_some(lcd.charset.replacement),
                };
                if let Some(code) = code {
                    lcd.put(code)?;
                }
            }
            Ok(())
        })
    }

    /// What `write!` calls. Unlike [`fmt::Write`], it returns the real error, and needs no import.
    ///
    /// On AVR use `uwrite!`: a fault of the compiler can make `write!` print raw memory there.
    pub fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<(), Error<Bus::Error>> {
        print_formatted(args, |text| self.print(text))
    }

    /// Shows character codes at the cursor as they are, filling rows in reading order.
    pub fn write_codes(&mut self, codes: &[u8]) -> Result<(), Error<Bus::Error>> {
        self.call(|lcd| codes.iter().try_for_each(|&code| lcd.put(code)))
    }

    /// Loads a glyph slot. Cells that show the slot change at once; the cursor stays.
    ///
    /// # Errors
    /// [`InputError::Slot`] above 7, or above 3 in the 5x11 font.
    pub fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), Error<Bus::Error>> {
        let font = self.modes.font();
        font.checked_code(slot).ok_or(InputError::Slot(slot))?;
        self.counter = ELSEWHERE;
        self.call(|lcd| {
            let first_row = Location::cgram(Controller::First.into(), font.cgram_address(slot, 0));
            lcd.send(Step::Address, first_row.instruction().opcode())?;
            for row in 0..font.rows() {
                lcd.send(Step::Write, glyph.row(row))?;
            }
            lcd.seek_cursor()
        })
    }

    /// Shows or hides everything. The text is kept.
    pub fn set_display_on(&mut self, on: bool) -> Result<(), Error<Bus::Error>> {
        self.switch(DisplayControl::DISPLAY, on)
    }

    /// Shows or hides the underline cursor.
    pub fn set_cursor_visible(&mut self, visible: bool) -> Result<(), Error<Bus::Error>> {
        self.switch(DisplayControl::CURSOR, visible)
    }

    /// Makes the cursor's cell blink, or stops it.
    pub fn set_cursor_blink(&mut self, blink: bool) -> Result<(), Error<Bus::Error>> {
        self.switch(DisplayControl::BLINK, blink)
    }

    /// Switches the backlight. Pass a `bool`, or [`Backlight`] colours.
    ///
    /// # Errors
    /// [`InputError::NoBacklight`] if the bus has no such line.
    pub fn set_backlight(&mut self, light: impl Into<Backlight>) -> Result<(), Error<Bus::Error>> {
        let light = light.into();
        self.bus.wiring().check_backlight()?;
        self.modes.set_backlight(light);
        self.call(|lcd| lcd.bus.set_backlight(light).map_err(Failure::Bus))
    }

    /// Sends any opcode as it is, and waits for it. That reaches what this driver has no call for,
    /// such as shifts, or an ST7032's contrast and icons.
    ///
    /// The cursor follows Clear, Home and the address of a cell on the glass. After any other
    /// address, or any of 0x10 to 0x17 and 0x40 to 0x7F, characters go wherever the controller
    /// puts them, and the cursor waits where it was. Text comes back to it with the next Function
    /// Set, such as the 0x38 that leaves an ST7032's extended table, or the next `define_glyph`.
    /// Text is taken to run to the right, and the display switches know only their own settings.
    pub fn command(&mut self, opcode: u8) -> Result<(), Error<Bus::Error>> {
        self.call(|lcd| {
            match opcode {
                0x01 => return lcd.go_home(Step::Clear, opcode),
                0x02 | 0x03 => return lcd.go_home(Step::Home, opcode),
                0x10..=0x17 | 0x40..=0x7f => lcd.counter = USERS,
                0x20..=0x3f if lcd.counter == USERS => lcd.counter = ELSEWHERE,
                0x80.. => match lcd.geometry.cell_at(opcode & 0x7f) {
                    Some((col, row)) => {
                        (lcd.cursor, lcd.counter) = (Cursor::at(col, row), opcode & 0x7f)
                    }
                    None => lcd.counter = USERS,
                },
                _ => {}
            }
            lcd.send(Step::Address, opcode)
        })
    }

    /// Darkens the display and the backlight, and leaves every line low, so that the display's
    /// supply can be cut. The next call must be [`init`](Self::init), once the supply is back.
    pub fn power_down(&mut self) -> Result<(), Error<Bus::Error>> {
        self.counter = USERS;
        self.call(|lcd| {
            let dark = lcd.take_step(Step::DisplayOff);
            // A display that fails must not be fed through its lines either.
            dark.and(lcd.flush()).and(lcd.reset_bus(Backlight::OFF))
        })
    }

    /// Runs the body of a call, unless the config is refused, and sends what the bus has queued.
    fn call(&mut self, body: impl FnOnce(&mut Self) -> Sent<Bus>) -> Result<(), Error<Bus::Error>> {
        self.problem.map_or(Ok(()), Err)?;
        let done = body(self).and_then(|()| self.end_call());
        done.map_err(|failure| failure.into_error(Bus::classify))
    }

    // One copy for all the calls.
    #[inline(never)]
    fn end_call(&mut self) -> Sent<Bus> {
        // The controller draws its cursor at the address counter.
        if self.modes.shows_cursor() && self.counter != USERS {
            self.seek_cursor()?;
        }
        self.flush()
    }

    /// Does what one box of the start-up chart says.
    // Inlined into the loop, it takes 100 bytes more of an AVR.
    #[inline(never)]
    fn take_step(&mut self, step: Step) -> Sent<Bus> {
        let pause_us = match step {
            Step::ResetBus => {
                // The busy flag cannot be read until the link has been started again.
                if self.bus.wiring().busy_flag {
                    self.may_be_busy = false;
                }
                self.reset_bus(self.modes.backlight())?;
                self.power_on_us
            }
            Step::Stabilise | Step::StartConverter => {
                self.flush()?;
                step.pause_us()
            }
            _ if step.is_skipped(self.bus.wiring().eight_bit) => return Ok(()),
            _ => return self.send(step, self.modes.opcode(step)),
        };
        self.delay.delay_us(self.waits.strobe.with_slack(pause_us));
        Ok(())
    }

    fn switch(&mut self, flag: DisplayControl, on: bool) -> Result<(), Error<Bus::Error>> {
        self.modes.switch(flag, on);
        self.call(|lcd| lcd.take_step(Step::DisplayControl))
    }

    fn go_home(&mut self, step: Step, opcode: u8) -> Sent<Bus> {
        self.went_home();
        self.send(step, opcode)
    }

    fn went_home(&mut self) {
        (self.cursor, self.counter) = (Cursor::HOME, 0);
    }

    /// Follows `\n` or `\r`, which have no code.
    fn break_line(&mut self, byte: u8) -> Option<u8> {
        let (cols, rows) = (self.geometry.cols(), self.geometry.rows());
        match byte {
            b'\n' => self.cursor.next_row(cols, rows, Right),
            _ => self.cursor.start_row(cols, Right),
        }
        self.counter = ELSEWHERE;
        None
    }

    /// Writes a character code at the cursor, which moves on in reading order.
    fn put(&mut self, code: u8) -> Sent<Bus> {
        if self.counter != USERS {
            if !self.cursor.find_cell(&self.geometry, self.overflow, Right) {
                return Ok(());
            }
            self.seek_cursor()?;
            self.cursor.advance(self.geometry.cols(), Right);
            self.counter += 1;
        }
        self.send(Step::Write, code)
    }

    /// Points the address counter at the cursor, unless it is there already.
    fn seek_cursor(&mut self) -> Sent<Bus> {
        let address = self.geometry.address(self.cursor.col, self.cursor.row);
        if core::mem::replace(&mut self.counter, address) == address {
            return Ok(());
        }
        let instruction = Instruction::SetDdramAddress(DdramAddress(address));
        self.send(Step::Address, instruction.opcode())
    }

    /// Writes a byte. Its execution time passes now, or else while the next one polls.
    fn send(&mut self, step: Step, byte: u8) -> Sent<Bus> {
        let mut execution_us = step.execution_us(&self.waits);
        if self.bus.wiring().busy_flag {
            self.poll_until_idle()?;
            self.may_be_busy = !step.is_lone_nibble();
            if !step.is_timed(self.clear_is_timed) {
                execution_us = 0;
            }
        }
        let transfer = Transfer::new(step, byte, Controller::First.into(), execution_us);
        let written = self
            .bus
            .write(transfer, &self.waits.strobe, &mut self.delay);
        self.wait(written.map_err(Failure::Bus)?);
        Ok(())
    }

    fn poll_until_idle(&mut self) -> Sent<Bus> {
        let mut polls = 0;
        while self.may_be_busy {
            let busy = self
                .bus
                .is_busy(Controller::First, &self.waits.strobe, &mut self.delay);
            self.may_be_busy = busy.map_err(Failure::Bus)?;
            polls += 1;
            let pause_us = if self.may_be_busy {
                poll_pause_us(polls, self.waits.busy_timeout_ms).ok_or(Failure::BusyTimeout)?
            } else {
                self.waits.busy_guard_us.into()
            };
            self.wait(pause_us.into());
        }
        Ok(())
    }

    fn reset_bus(&mut self, backlight: Backlight) -> Sent<Bus> {
        for part in 0..=self.bus.wiring().last_reset_step {
            let reset = self
                .bus
                .reset(part, backlight, &self.waits.strobe, &mut self.delay);
            reset.map_err(Failure::Bus)?;
        }
        Ok(())
    }

    fn flush(&mut self) -> Sent<Bus> {
        let flushed = self.bus.flush(&self.waits.strobe, &mut self.delay);
        flushed.map_err(Failure::Bus)
    }

    fn wait(&mut self, us: u32) {
        if us != 0 {
            self.delay.delay_us(self.waits.strobe.with_slack(us));
        }
    }
}

impl<Bus, Delay> Lite<Bus, Delay> {
    /// Gives back the bus and the delay. The display keeps showing what it shows.
    pub fn release(self) -> (Bus, Delay) {
        (self.bus, self.delay)
    }
}

/// For generic code. `fmt::Error` cannot hold a cause; `write!` on the driver itself returns it.
impl<Bus: DataBus, Delay: DelayNs> fmt::Write for Lite<Bus, Delay> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text).map_err(|_| fmt::Error)
    }
}

#[cfg(feature = "ufmt")]
impl<Bus: DataBus, Delay: DelayNs> ufmt_write::uWrite for Lite<Bus, Delay> {
    type Error = Error<Bus::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text)
    }
}
