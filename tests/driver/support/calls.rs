//! Calls as values, so that one test can make them blocking, polled or async.

use st7066u::instruction::Instruction;
use st7066u::sim::{Delay, Simulator, block_on};
use st7066u::{Config, Diagnosis, Direction, Frame, Glyph, Hd44780, Screen, asynch};

use super::{AnyBus, Lcd, Link, Outcome, SETS};

#[derive(Clone, Debug)]
pub enum Call {
    Init,
    Resync,
    Clear,
    Home,
    SetCursor(u8, u8),
    Print(String),
    WriteCodes(Vec<u8>),
    DefineGlyph(u8, Glyph),
    DisplayOn(bool),
    CursorVisible(bool),
    CursorBlink(bool),
    Direction(Direction),
    Autoscroll(bool),
    ShiftCursor(Direction),
    ShiftDisplay(Direction),
    Backlight(bool),
    Contrast(u8),
    Execute(Instruction),
    ReadCodes(u8, u8, usize),
    ReadGlyph(u8),
    ReadStatus,
    PowerDown,
}

/// Makes a call, and gives the bytes that it read.
macro_rules! make {
    ($lcd:ident, $call:ident $(, $await:tt)?) => {{
        let mut read = Vec::new();
        match *$call {
            Call::Init => $lcd.init()$(.$await)?,
            Call::Resync => $lcd.resync()$(.$await)?,
            Call::Clear => $lcd.clear()$(.$await)?,
            Call::Home => $lcd.home()$(.$await)?,
            Call::SetCursor(col, row) => $lcd.set_cursor(col, row)$(.$await)?,
            Call::Print(ref text) => $lcd.print(text)$(.$await)?,
            Call::WriteCodes(ref codes) => $lcd.write_codes(codes)$(.$await)?,
            Call::DefineGlyph(slot, glyph) => $lcd.define_glyph(slot, &glyph)$(.$await)?,
            Call::DisplayOn(on) => $lcd.set_display_on(on)$(.$await)?,
            Call::CursorVisible(on) => $lcd.set_cursor_visible(on)$(.$await)?,
            Call::CursorBlink(on) => $lcd.set_cursor_blink(on)$(.$await)?,
            Call::Direction(direction) => $lcd.set_direction(direction)$(.$await)?,
            Call::Autoscroll(on) => $lcd.set_autoscroll(on)$(.$await)?,
            Call::ShiftCursor(direction) => $lcd.shift_cursor(direction)$(.$await)?,
            Call::ShiftDisplay(direction) => $lcd.shift_display(direction)$(.$await)?,
            Call::Backlight(on) => $lcd.set_backlight(on)$(.$await)?,
            Call::Contrast(contrast) => $lcd.set_contrast(contrast)$(.$await)?,
            Call::Execute(instruction) => $lcd.execute(instruction)$(.$await)?,
            Call::ReadCodes(col, row, len) => {
                read.resize(len, 0);
                $lcd.read_codes(col, row, &mut read)$(.$await)?
            }
            Call::ReadGlyph(slot) => {
                $lcd.read_glyph(slot)$(.$await)?.map(|glyph| read.extend(glyph.rows()))
            }
            Call::ReadStatus => $lcd.read_status()$(.$await)?.map(drop),
            Call::PowerDown => $lcd.power_down()$(.$await)?,
        }
        .map(|()| read)
    }};
}

pub async fn call_async(lcd: &mut asynch::Hd44780<AnyBus, Delay>, call: &Call) -> Outcome<Vec<u8>> {
    make!(lcd, call, await)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Blocking,
    Async,
    /// Only a screen has it.
    Polled,
}

impl Style {
    pub const ALL: [Self; 3] = [Self::Blocking, Self::Async, Self::Polled];
}

pub enum AnyLcd {
    Blocking(Lcd),
    Async(asynch::Hd44780<AnyBus, Delay>),
}

impl AnyLcd {
    pub fn new(sim: &Simulator, link: Link, style: Style, config: Config) -> Self {
        match style {
            Style::Async => {
                Self::Async(asynch::Hd44780::new(link.connect(sim), sim.delay(), config))
            }
            _ => Self::Blocking(Hd44780::new(link.connect(sim), sim.delay(), config)),
        }
    }

    pub fn already_running(self) -> Self {
        match self {
            Self::Blocking(lcd) => Self::Blocking(lcd.already_running()),
            Self::Async(lcd) => Self::Async(lcd.already_running()),
        }
    }

    pub fn call(&mut self, call: &Call) -> Outcome<Vec<u8>> {
        match self {
            Self::Blocking(lcd) => make!(lcd, call),
            Self::Async(lcd) => block_on(call_async(lcd, call)),
        }
    }
}

/// A screen with every glyph set.
pub enum AnyScreen {
    Blocking(Screen<AnyBus, Delay>),
    Async(asynch::Screen<AnyBus, Delay>),
    Polled(Screen<AnyBus, Delay>, Simulator),
}

impl AnyScreen {
    pub fn new(sim: &Simulator, link: Link, style: Style, config: Config) -> Self {
        Self::on(AnyLcd::new(sim, link, style, config), sim, style)
    }

    pub fn on(lcd: AnyLcd, sim: &Simulator, style: Style) -> Self {
        match lcd {
            AnyLcd::Async(lcd) => Self::Async(asynch::Screen::new(lcd).with_glyph_sets(SETS)),
            AnyLcd::Blocking(lcd) => match Screen::new(lcd).with_glyph_sets(SETS) {
                screen if style == Style::Polled => Self::Polled(screen, sim.clone()),
                screen => Self::Blocking(screen),
            },
        }
    }

    pub fn with_self_healing(self) -> Self {
        match self {
            Self::Blocking(screen) => Self::Blocking(screen.with_self_healing(true)),
            Self::Async(screen) => Self::Async(screen.with_self_healing(true)),
            Self::Polled(screen, sim) => Self::Polled(screen.with_self_healing(true), sim),
        }
    }

    pub fn release(self) -> AnyLcd {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => AnyLcd::Blocking(screen.release()),
            Self::Async(screen) => AnyLcd::Async(screen.release()),
        }
    }

    pub fn init(&mut self) -> Outcome {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => screen.init(),
            Self::Async(screen) => block_on(screen.init()),
        }
    }

    pub fn set_display_on(&mut self, on: bool) -> Outcome {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => screen.set_display_on(on),
            Self::Async(screen) => block_on(screen.set_display_on(on)),
        }
    }

    pub fn set_backlight(&mut self, on: bool) -> Outcome {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => screen.set_backlight(on),
            Self::Async(screen) => block_on(screen.set_backlight(on)),
        }
    }

    pub fn set_contrast(&mut self, contrast: u8) -> Outcome {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => screen.set_contrast(contrast),
            Self::Async(screen) => block_on(screen.set_contrast(contrast)),
        }
    }

    pub fn power_down(&mut self) -> Outcome {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => screen.power_down(),
            Self::Async(screen) => block_on(screen.power_down()),
        }
    }

    pub fn show<const C: usize, const R: usize>(&mut self, frame: &Frame<C, R>) -> Outcome {
        match self {
            Self::Blocking(screen) => screen.show(frame),
            Self::Async(screen) => block_on(screen.show(frame)),
            Self::Polled(screen, sim) => {
                // Far more calls than a 40x4 with eight glyphs needs from power-on.
                for _ in 0..50_000 {
                    match screen.poll_show(frame, sim.now_us()) {
                        Err(nb::Error::WouldBlock) => sim.advance_ns(31_000),
                        Err(nb::Error::Other(error)) => return Err(error),
                        Ok(()) => return Ok(()),
                    }
                }
                panic!("poll_show does not finish");
            }
        }
    }

    /// A polled screen needs the frame that it is showing.
    pub fn refresh<const C: usize, const R: usize>(&mut self, frame: &Frame<C, R>) -> Outcome {
        match self {
            Self::Blocking(screen) => screen.refresh(),
            Self::Async(screen) => block_on(screen.refresh()),
            Self::Polled(screen, _) => {
                screen.request_refresh();
                self.show(frame)
            }
        }
    }

    pub fn repair(&mut self) -> Outcome<bool> {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => screen.repair(),
            Self::Async(screen) => block_on(screen.repair()),
        }
    }

    pub fn self_test(&mut self) -> Outcome<Diagnosis> {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => screen.self_test(),
            Self::Async(screen) => block_on(screen.self_test()),
        }
    }

    pub fn missing_glyphs(&self) -> usize {
        match self {
            Self::Blocking(screen) | Self::Polled(screen, _) => screen.missing_glyphs(),
            Self::Async(screen) => screen.missing_glyphs(),
        }
    }
}
