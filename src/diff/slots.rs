//! Which glyph lives in which slot.

use super::looks::Rank;
use crate::glyph::{Font, Glyph};
use crate::protocol::Protocol;

const SLOTS: usize = 8;

/// The glyphs of a frame that have the best claims to a slot. Among equals the first wins.
#[derive(Default)]
pub(super) struct Wishes {
    glyphs: [Glyph; SLOTS],
    /// By rank, and then by whether the glyph has a slot already. A free place has [`NO_CLAIM`].
    claims: [u8; SLOTS],
}

const NO_CLAIM: u8 = 0;

impl Wishes {
    // Inlined into a large stack frame, it can meet the fault that `product` describes.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub fn add(&mut self, glyph: &Glyph, rank: Rank, has_slot: bool, font: Font) {
        let claim = 1 + 2 * rank as u8 + u8::from(has_slot);
        let place = usize::from(self.place_for(glyph, font)) % SLOTS;
        if self.claims[place] < claim {
            (self.glyphs[place], self.claims[place]) = (glyph.copy(), claim);
        }
    }

    /// The glyph's own place, or else a free one, or else the weakest that came last.
    fn place_for(&self, glyph: &Glyph, font: Font) -> u8 {
        let (mut weakest, mut its_claim) = (0, u8::MAX);
        for (place, (&claim, held)) in (0..font.slots()).zip(self.claims.iter().zip(&self.glyphs)) {
            if claim == NO_CLAIM || held == glyph {
                return place;
            }
            if claim <= its_claim {
                (weakest, its_claim) = (place, claim);
            }
        }
        weakest
    }

    fn glyphs(&self) -> impl Iterator<Item = &Glyph> {
        let taken = self.claims.iter().filter(|&&claim| claim != NO_CLAIM);
        self.glyphs.iter().take(taken.count())
    }
}

/// When a cell can be given its code.
pub(super) enum Turn {
    Now,
    /// Once its slot is loaded.
    Later,
    /// The same, and meanwhile it must show a blank.
    AfterBlank,
}

/// The masks have a bit for each slot.
#[derive(Debug, Default)]
pub(super) struct Slots {
    glyphs: [Glyph; SLOTS],
    /// Holds its entry of `glyphs`, or will once it is loaded.
    known: u8,
    /// Shown by the last frame.
    used: u8,
    unloaded: u8,
    /// Some cell may show it: one of the last frame, or of an earlier one that is not all gone.
    on_glass: u8,
    /// On the glass with its old glyph, so it is not loaded until every cell has given it up.
    deferred: u8,
    /// Deferred, and its cells are blanked until it is loaded.
    blank_first: u8,
    /// The next row of the slot that is being loaded.
    row: u8,
    /// Slots are reused in turn, so that the longest-held glyph goes first.
    next_in_turn: u8,
}

impl Slots {
    /// A picture that somebody else has left may show any slot.
    pub fn new(in_use: bool) -> Self {
        let all = if in_use { u8::MAX } else { 0 };
        Self {
            on_glass: all,
            blank_first: all,
            ..Self::default()
        }
    }

    pub fn find(&self, glyph: &Glyph) -> Option<u8> {
        let mut known = self.known;
        for (slot, held) in (0..).zip(&self.glyphs) {
            if known & 1 != 0 && held == glyph {
                return Some(slot);
            }
            known >>= 1;
        }
        None
    }

    pub fn are_loaded(&self) -> bool {
        self.unloaded == 0
    }

    /// The glyph that a slot is trusted to hold.
    pub fn held(&self, slot: u8) -> Option<&Glyph> {
        let is_held = (self.known & !self.unloaded) & (1 << slot) != 0;
        self.glyphs.get(usize::from(slot)).filter(|_| is_held)
    }

    /// The slots that a frame shows and that should hold their glyphs by now.
    pub fn loaded(&self) -> impl Iterator<Item = (u8, Glyph)> {
        let loaded = self.used & !self.unloaded;
        let slots = (0..).zip(self.glyphs);
        slots.filter(move |(slot, _)| loaded & (1 << slot) != 0)
    }

    /// Gives each wish a slot: the one it has, or else one that is off the glass.
    // Inlined into a large stack frame, it takes 350 bytes more of an AVR.
    #[inline(never)]
    pub fn assign(&mut self, wishes: &Wishes, font: Font) {
        let kept = wishes.glyphs().filter_map(|glyph| self.find(glyph));
        self.used = kept.fold(0, |used, slot| used | (1 << slot));
        self.known &= self.used | !self.unloaded;
        self.unloaded &= self.used;
        self.deferred &= self.used;
        for glyph in wishes.glyphs() {
            if self.find(glyph).is_none() {
                self.take(glyph, font);
            }
        }
        self.on_glass |= self.used;
        self.row = 0;
    }

    fn take(&mut self, glyph: &Glyph, font: Font) {
        let in_turn = (0..font.slots()).map(|n| (self.next_in_turn + n) % font.slots());
        let free = in_turn.filter(|slot| self.used & (1 << slot) == 0);
        let cost = |slot: &u8| ((self.on_glass >> slot) & 1, (self.known >> slot) & 1);
        if let Some(slot) = free.min_by_key(cost) {
            self.glyphs[usize::from(slot) % SLOTS] = glyph.copy();
            self.known |= 1 << slot;
            self.used |= 1 << slot;
            self.unloaded |= 1 << slot;
            self.deferred |= self.on_glass & (1 << slot);
            self.next_in_turn = slot + 1;
        }
    }

    /// Takes note that every cell has been sent.
    pub fn frame_is_shown(&mut self) {
        self.on_glass = self.used;
    }

    /// Forgets the slots that are not shown, and loads the others again.
    pub fn distrust(&mut self) {
        self.known = self.used;
        self.unloaded = self.used;
        self.row = 0;
    }

    /// Forgets the slots that are not shown, which no check looks at.
    pub fn forget_unused(&mut self) {
        self.known = self.used;
    }

    /// Queues a row of a slot that is due, if any is.
    pub fn load_row(&mut self, protocol: &mut Protocol) -> bool {
        let due = self.unloaded & !self.deferred;
        if due == 0 {
            return false;
        }
        let slot = due.trailing_zeros() as u8;
        let glyph = &self.glyphs[usize::from(slot) % SLOTS];
        protocol.write_at(protocol.glyph_row(slot, self.row), glyph.row(self.row));
        self.row += 1;
        if self.row == protocol.font().rows() {
            self.row = 0;
            self.unloaded ^= 1 << slot;
        }
        true
    }

    /// Takes note that a cell is to show this slot in place of the code that it shows, if that is
    /// known. A cell that goes from one deferred slot to another would hold up both.
    ///
    /// Returns whether the slot is deferred, and so whether the cell has to be sent in any case.
    pub fn will_replace(&mut self, slot: u8, shown: Option<u8>, font: Font) -> bool {
        let deferred = self.deferred & (1 << slot);
        if shown.is_none_or(|code| self.deferred & font.slot_bit(code) != 0) {
            self.blank_first |= deferred;
        }
        deferred != 0
    }

    pub fn turn_of(&self, code: u8, font: Font) -> Turn {
        match self.deferred & font.slot_bit(code) {
            0 => Turn::Now,
            bit if self.blank_first & bit != 0 => Turn::AfterBlank,
            _ => Turn::Later,
        }
    }

    /// Makes the deferred slots due, and says whether there were any.
    pub fn stop_deferring(&mut self) -> bool {
        self.blank_first = 0;
        core::mem::take(&mut self.deferred) != 0
    }
}
