//! The choices that a family offers by name.

#[cfg(doc)]
use crate::text::Rom;

/// The steps between the voltages that an ST7032 or ST7036 drives its glass with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/4: BS = 1, as in 0x1C.
    Quarter,
    /// 1/5: BS = 0, as in 0x14.
    Fifth,
}

/// One of a WS0010's four character ROMs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FontTable {
    /// Table 0, the default, which is [`Rom::A00`].
    Japanese = 0,
    /// Table 1, which is [`Rom::ST7066U_0E`]. The data sheet allows it only on an 8-bit bus.
    European1 = 1,
    /// Table 2, which is [`Rom::CYRILLIC`].
    Russian = 2,
    /// Table 3, which is [`Rom::ST7066U_0B`]. The data sheet allows it only on an 8-bit bus.
    European2 = 3,
}
