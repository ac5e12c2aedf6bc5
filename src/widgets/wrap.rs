//! Where the lines of a paragraph end.

use crate::text::quantity::{Class, Reading};
use crate::text::{SPACE, Symbol, Token, character, is_digit, is_no_break_space};

/// The columns of the widest frame.
const WIDEST: usize = 80;

pub(super) struct Line<'a> {
    pub cells: &'a [Symbol],
    /// It is all one number, which goes on in the next line.
    pub splits_number: bool,
    /// If the line before it split a number, how many cells that goes on for.
    pub rest_of_number: usize,
}

/// Collects symbols, and passes each line to `emit` once its end is known.
pub(super) struct Wrapper<F> {
    emit: F,
    width: usize,
    /// The line so far, and the symbol that no longer fits.
    cells: [Symbol; WIDEST + 1],
    len: usize,
    /// Where the next symbol goes: before `len` after a backspace, and past `width` after spaces
    /// that did not fit.
    at: usize,
    /// A carriage return came, which ends the line unless a line feed is about to.
    returned: bool,
    /// Of the text before the line.
    reading: Reading,
}

impl<F: FnMut(Line<'_>)> Wrapper<F> {
    /// `width` is 1 to [`WIDEST`].
    pub fn new(width: u8, emit: F) -> Self {
        Self {
            emit,
            width: width.into(),
            cells: [SPACE; WIDEST + 1],
            len: 0,
            at: 0,
            returned: false,
            reading: Reading::START,
        }
    }

    pub fn take(&mut self, token: Token, next: Option<Token>) {
        match token {
            Token::Cell(symbol) => self.push(symbol, next),
            Token::NewLine => self.end_line(),
            Token::Return => self.returned = self.len > 0,
            Token::Backspace => self.at = self.at.saturating_sub(1),
        }
    }

    fn push(&mut self, symbol: Symbol, next: Option<Token>) {
        let after_spaces = self.at > self.width;
        if self.returned || (after_spaces && !is_space(symbol) && !is_blank(self.line())) {
            self.end_line();
        }
        if self.at >= self.width && is_space(symbol) {
            self.at += 1;
            return;
        }
        self.at = self.at.min(self.width);
        if let Some(cell) = self.cells.get_mut(self.at) {
            *cell = symbol;
        }
        self.at += 1;
        self.len = self.len.max(self.at);
        if self.len > self.width {
            self.wrap(is_punctuation(symbol) && !leads_to_number(symbol, next));
        }
    }

    fn end_line(&mut self) {
        self.emit(self.len, false);
        (self.len, self.at, self.returned) = (0, 0, false);
        self.reading = Reading::START;
    }

    pub fn finish(mut self) {
        if self.len > 0 {
            self.end_line();
        }
    }

    fn line(&self) -> &[Symbol] {
        self.cells.get(..self.len).unwrap_or_default()
    }

    fn emit(&mut self, len: usize, splits_number: bool) {
        let cells = self.cells.get(..len).unwrap_or_default();
        (self.emit)(Line {
            cells,
            splits_number,
            rest_of_number: rest_of_number(cells, self.reading),
        });
        self.reading = cells.iter().copied().fold(self.reading, Reading::then);
    }

    /// Ends a line that has one symbol too many, and keeps the rest for the next.
    ///
    /// If that symbol `ends_clause`, as the last comma of `1,234, and` does, it is no part of a
    /// number that fills the line.
    fn wrap(&mut self, ends_clause: bool) {
        let line = self.line();
        let (kind, end) = match Break::best(line, self.reading) {
            (kind, _) if ends_clause && kind < Break::InUnit => (Break::InWord, self.width),
            best => best,
        };
        // An indent gives way to a word that does not fit after it.
        if !is_blank(line.get(..end).unwrap_or_default()) {
            self.emit(end, kind == Break::InNumber);
        }
        self.len -= end;
        self.at = self.len;
        for index in 0..self.len {
            let kept = self.cells.get(end + index).copied();
            if let (Some(cell), Some(kept)) = (self.cells.get_mut(index), kept) {
                *cell = kept;
            }
        }
    }
}

/// A place where a line could end, from the worst to the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Break {
    InNumber,
    BeforeVoicedMark,
    /// A comma, colon or hyphen between digits may group them or part two values. So a line ends
    /// there only if they fill it, and never before a hyphen, which would read as a minus.
    BeforeSeparator,
    AfterSeparator,
    InUnit,
    InWord,
    AfterComma,
    BetweenWords,
}

impl Break {
    /// The last of the best places in `line`, and how many cells are before it.
    fn best(line: &[Symbol], mut reading: Reading) -> (Self, usize) {
        let mut best = (Self::InNumber, 0);
        for (index, &next) in line.iter().enumerate() {
            let here = Self::between(line.get(..index).unwrap_or_default(), reading, next);
            if here >= best.0 {
                best = (here, index);
            }
            reading = reading.then(next);
        }
        best
    }

    /// `reading` is that of the text up to `next`.
    fn between(before: &[Symbol], reading: Reading, next: Symbol) -> Self {
        let after = reading.then(next);
        let last = match *before {
            [] => return Self::InNumber,
            [.., last] if is_space(last) => return Self::BetweenWords,
            [.., letter, last] if is_letter(letter) && is_hyphen(last) && is_letter(next) => {
                return Self::BetweenWords;
            }
            [.., digit, sign] if is_digit(digit) && Class::of(sign) == Class::Sign => {
                return Self::AfterSeparator;
            }
            [.., last] => last,
        };
        let in_number = is_numeric(last, reading) && is_numeric(next, after);
        match (Class::of(last), Class::of(next)) {
            _ if matches!(character(next), 'ﾞ' | 'ﾟ') => Self::BeforeVoicedMark,
            (Class::Comma, _) if in_number && reading.place.is_in_number() => Self::AfterSeparator,
            (Class::Comma, _) => Self::AfterComma,
            (_, Class::Comma) if in_number => Self::BeforeSeparator,
            _ if in_number => Self::InNumber,
            _ if reading.shares_unit(after) => Self::InUnit,
            _ => Self::InWord,
        }
    }
}

/// How many cells at the start of `line` it takes to reach the last digit before a comma or text.
fn rest_of_number(line: &[Symbol], mut reading: Reading) -> usize {
    let mut len = 0;
    for (index, &symbol) in line.iter().enumerate() {
        reading = reading.then(symbol);
        if reading.place.is_digit() {
            len = index + 1;
        } else if !is_numeric(symbol, reading) || Class::of(symbol) == Class::Comma {
            break;
        }
    }
    len
}

/// Whether a digit follows, or after a comma or a colon, a sign.
fn leads_to_number(symbol: Symbol, next: Option<Token>) -> bool {
    let Some(Token::Cell(next)) = next else {
        return false;
    };
    let is_signed = Class::of(symbol) == Class::Comma && Class::of(next) == Class::Sign;
    is_signed || Reading::START.then(next).place.is_digit()
}

/// Whether a cell holds together with the digits beside it. `reading` ends with that cell.
fn is_numeric(symbol: Symbol, reading: Reading) -> bool {
    reading.place.is_in_number() || is_punctuation(symbol)
}

/// A sign, or what stands between digits: the no-break spaces group thousands.
pub(super) fn is_punctuation(symbol: Symbol) -> bool {
    matches!(Class::of(symbol), Class::Sign | Class::Point | Class::Comma)
        || is_no_break_space(symbol)
}

fn is_blank(cells: &[Symbol]) -> bool {
    cells.iter().all(|&cell| is_space(cell))
}

/// Unicode's spaces, but for the three that forbid a break.
fn is_space(symbol: Symbol) -> bool {
    matches!(symbol, SPACE | 0x1680 | 0x2000..=0x2006 | 0x2008..=0x200a | 0x205f | 0x3000)
}

/// Not U+2011, which forbids a break.
fn is_hyphen(symbol: Symbol) -> bool {
    matches!(symbol, 0x2d | 0x2010)
}

/// Latin, Greek, Cyrillic and kana. `char::is_alphabetic` would link its tables.
fn is_letter(symbol: Symbol) -> bool {
    matches!(
        character(symbol),
        'A'..='Z' | 'a'..='z' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ɏ' | 'Ά'..='ԯ' | 'Ḁ'..='ῼ' | 'ｦ'..='ﾟ'
    )
}
