//! A list of look-alikes, packed into two bytes a span.

use crate::text::plain::symbol::{Symbol, symbol};
use crate::text::plain::table::Table;

/// Characters that follow each other in Unicode, and have one look-alike.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub first: Symbol,
    pub last: Symbol,
    pub ascii: u8,
    pub is_risky: bool,
}

pub(super) const fn one(ch: char, ascii: u8) -> Entry {
    all(ch, ch, ascii)
}

pub(super) const fn all(first: char, last: char, ascii: u8) -> Entry {
    Entry {
        first: symbol(first),
        last: symbol(last),
        ascii,
        is_risky: false,
    }
}

/// Capitals and small letters take turns.
pub(super) const fn cases(first: char, last: char, capital: u8) -> Entry {
    all(first, last, capital | CASES)
}

/// The look-alike would be read as part of a number beside it.
pub(super) const fn risky(mut entry: Entry) -> Entry {
    entry.is_risky = true;
    entry
}

/// An entry or a wide gap. It counts from the end of the span before it, so it needs no position.
#[derive(Clone, Copy)]
pub(super) struct Span {
    /// From the top: [`RISKY`], the symbols to skip in three bits, and the length less one in four.
    extent: u8,
    ascii: u8,
}

const RISKY: u8 = 0x80;
/// Beside the ASCII.
pub(super) const CASES: u8 = 0x80;
/// In place of the ASCII: the whole extent counts [`WIDE`]s to skip.
const GAP: u8 = 0;
const WIDE: Symbol = 8;
/// It is even, so that a span which is split goes on with a capital.
const LONGEST: Symbol = 16;

pub(super) fn look_up(spans: Table<Span>, symbol: Symbol, beside_digit: bool) -> Option<Symbol> {
    let mut offset = symbol;
    for span in spans.iter() {
        let extent = Symbol::from(span.extent);
        if span.ascii == GAP {
            offset = offset.checked_sub(extent * WIDE)?;
            continue;
        }
        let (skip, len) = (extent / LONGEST % WIDE, extent % LONGEST + 1);
        offset = offset.checked_sub(skip)?;
        if offset < len {
            let is_small = span.ascii & CASES != 0 && offset % 2 == 1;
            let ascii = (span.ascii & !CASES) | if is_small { 0x20 } else { 0 };
            let is_barred = beside_digit && span.extent & RISKY != 0;
            return (!is_barred).then_some(ascii.into());
        }
        offset -= len;
    }
    None
}

/// The first `N` spans of entries that are in Unicode's order, and how many there are in all.
pub(super) const fn pack<const N: usize>(mut entries: &[Entry]) -> ([Span; N], usize) {
    let (mut spans, mut count, mut next) = (
        [Span {
            extent: 0,
            ascii: GAP,
        }; N],
        0,
        0,
    );
    while let [entry, rest @ ..] = entries {
        let skip = entry.first.saturating_sub(next);
        let (extent, ascii) = if skip >= WIDE {
            let wides = min(skip / WIDE, u8::MAX as Symbol);
            next += wides * WIDE;
            (wides as u8, GAP)
        } else {
            let len = min(entry.last - (next + skip) + 1, LONGEST);
            next += skip + len;
            if next > entry.last {
                entries = rest;
            }
            let risky = if entry.is_risky { RISKY } else { 0 };
            ((skip * LONGEST + len - 1) as u8 | risky, entry.ascii)
        };
        if count < N {
            spans[count] = Span { extent, ascii };
        }
        count += 1;
    }
    (spans, count)
}

const fn min(a: Symbol, b: Symbol) -> Symbol {
    if a < b { a } else { b }
}
