//! What the controller should hold besides its RAM, and which of that it has not been sent yet.

use super::Backlight;
use crate::config::Config;
use crate::family::{Settings, Step};
use crate::glyph::Font;
use crate::instruction::{Direction, DisplayControl, EntryMode, FunctionSet, Instruction};

/// In the Function Set of an ST7032 or ST7036.
const INSTRUCTION_TABLE_1: u8 = 0x01;

/// The steps that a call can ask for, in the order in which they are sent. Clear and Home lead,
/// since they undo some of the others.
const ORDER: &[Step] = &[
    Step::Clear,
    Step::Home,
    Step::EntryMode,
    Step::DisplayControl,
    Step::Backlight,
];

#[derive(Debug)]
pub(crate) struct Modes {
    /// The [`bit`] of each step that has been asked for and not sent.
    unsent: u8,
    entry: EntryMode,
    display: DisplayControl,
    backlight: Backlight,
    /// The opcode of Function Set, with a WS0010's font table or a VFD's brightness.
    pub function: u8,
    pub settings: Settings,
}

impl Modes {
    #[inline(always)]
    pub fn new(config: &Config, eight_bit: bool) -> Self {
        let mut function = FunctionSet::empty();
        function.set(FunctionSet::EIGHT_BIT, eight_bit);
        function.set(FunctionSet::TWO_LINES, config.geometry.has_two_lines());
        function.set(FunctionSet::TALL_FONT, config.font == Font::Dots5x11);
        Self {
            unsent: bit(Step::Clear),
            entry: EntryMode::INCREMENT,
            display: DisplayControl::DISPLAY,
            backlight: Backlight::ON,
            function: Instruction::FunctionSet(function).opcode() | config.dialect.font_table as u8,
            settings: config.dialect.settings,
        }
    }

    pub fn ask_for(&mut self, step: Step) {
        self.unsent |= bit(step);
    }

    pub fn is_unsent(&self, step: Step) -> bool {
        self.unsent & bit(step) != 0
    }

    pub fn are_sent(&self) -> bool {
        self.unsent == 0
    }

    pub fn first_unsent(&self) -> Option<Step> {
        // The usual case, and the search is slow on an AVR.
        if self.are_sent() {
            return None;
        }
        ORDER.iter().copied().find(|&step| self.is_unsent(step))
    }

    pub fn note_sent(&mut self, step: Step) {
        self.unsent &= !bit(step);
        // Clear also selects increment.
        if step == Step::Clear && self.direction() == Direction::Left {
            self.ask_for(Step::EntryMode);
        }
    }

    /// What a step of a table puts on the data lines.
    // Inlined, it takes up to 90 bytes more of a Cortex-M0.
    #[inline(never)]
    pub fn opcode(&self, step: Step) -> u8 {
        match step {
            Step::Nibble8 => 0x80,
            Step::Nibble0 => 0x00,
            // With the real lines and font, so that an 8-bit bus never leaves its line mode.
            Step::FirstWake | Step::Wake => self.function | FunctionSet::EIGHT_BIT.bits(),
            Step::SetWidth | Step::FunctionSet => self.function,
            Step::Clear => Instruction::Clear.opcode(),
            Step::Home => Instruction::Home.opcode(),
            Step::EntryMode => Instruction::EntryMode(self.entry).opcode(),
            Step::DisplayControl => Instruction::DisplayControl(self.display).opcode(),
            Step::DisplayOff => Instruction::DisplayControl(DisplayControl::empty()).opcode(),
            Step::ExtendedTable => self.function | INSTRUCTION_TABLE_1,
            Step::Bias => self.settings.bias,
            Step::Contrast => self.settings.contrast,
            Step::Power => self.settings.power,
            Step::Follower => self.settings.follower,
            // The rest are no instruction, or bring their own byte.
            _ => 0,
        }
    }

    pub fn font(&self) -> Font {
        if self.function & FunctionSet::TALL_FONT.bits() == 0 {
            Font::Dots5x8
        } else {
            Font::Dots5x11
        }
    }

    pub fn entry(&self) -> EntryMode {
        self.entry
    }

    pub fn direction(&self) -> Direction {
        if self.entry.contains(EntryMode::INCREMENT) {
            Direction::Right
        } else {
            Direction::Left
        }
    }

    pub fn autoscrolls(&self) -> bool {
        self.entry.contains(EntryMode::SHIFT)
    }

    pub fn set_entry(&mut self, entry: EntryMode) {
        self.entry = entry;
        self.ask_for(Step::EntryMode);
    }

    pub fn display(&self) -> DisplayControl {
        self.display
    }

    pub fn shows_cursor(&self) -> bool {
        self.display
            .intersects(DisplayControl::CURSOR | DisplayControl::BLINK)
    }

    pub fn set_display(&mut self, display: DisplayControl) {
        self.display = display;
        self.ask_for(Step::DisplayControl);
    }

    pub fn switch(&mut self, flags: DisplayControl, on: bool) {
        self.display.set(flags, on);
        self.ask_for(Step::DisplayControl);
    }

    pub fn backlight(&self) -> Backlight {
        self.backlight
    }

    pub fn set_backlight(&mut self, backlight: Backlight) {
        self.backlight = backlight;
        self.ask_for(Step::Backlight);
    }
}

/// A bit for each step of [`ORDER`]. A `match` would become a table in an AVR's RAM.
const fn bit(step: Step) -> u8 {
    if step as u8 <= Step::Home as u8 {
        1 << step as u8
    } else {
        0
    }
}
