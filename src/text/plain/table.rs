//! Constant tables. On AVR, where an ordinary constant takes RAM, the built-in ones stay in flash.

use super::symbol::{Symbol, symbol};

/// A built-in table, which [`table!`] makes. It is one word, so that an [`AnyTable`] is two.
#[cfg(not(target_arch = "avr"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Table<T: 'static>(pub &'static &'static [T]);

/// It holds a function, because a constant cannot make a slice of an array in flash.
#[cfg(target_arch = "avr")]
#[derive(Clone, Copy, Debug)]
pub(crate) struct Table<T: 'static>(pub fn() -> avr_progmem::wrapper::ProgMem<[T]>);

impl<T: Copy> Table<T> {
    /// The number of entries, and a function that reads one.
    #[cfg(not(target_arch = "avr"))]
    fn open(self) -> (usize, impl Fn(usize) -> Option<T>) {
        (self.0.len(), |index| self.0.get(index).copied())
    }

    #[cfg(target_arch = "avr")]
    fn open(self) -> (usize, impl Fn(usize) -> Option<T>) {
        let entries = self.0();
        // In this form the compiler sees that `load_at` cannot panic.
        let get = move |index| (index < entries.len()).then(|| entries.load_at(index));
        (entries.len(), get)
    }

    pub fn get(self, index: usize) -> Option<T> {
        self.open().1(index)
    }

    pub fn iter(self) -> impl Iterator<Item = T> {
        (0..).map_while(self.open().1)
    }

    /// The last entry that `is_reached`, in a table that has all such entries first.
    pub fn bisect(self, is_reached: impl Fn(T) -> bool) -> Option<T> {
        #[cfg(test)]
        assert!(self.iter().is_sorted_by_key(|entry| !is_reached(entry)));
        let (mut start, (mut end, get)) = (0, self.open());
        while start < end {
            let middle = (start + end) / 2;
            if is_reached(get(middle)?) {
                start = middle + 1;
            } else {
                end = middle;
            }
        }
        get(start.wrapping_sub(1))
    }
}

/// Characters that follow each other in Unicode, and what they have in common.
#[derive(Clone, Copy)]
pub(crate) struct Run<T> {
    first: Symbol,
    len: u8,
    value: T,
}

pub(crate) const fn all<T>(first: char, last: char, value: T) -> Run<T> {
    let (first, len) = (symbol(first), (symbol(last) - symbol(first)) as u8 + 1);
    Run { first, len, value }
}

pub(crate) const fn one<T>(ch: char, value: T) -> Run<T> {
    all(ch, ch, value)
}

impl<T: Copy> Table<Run<T>> {
    /// The value of the run that has a symbol, and how far along the run that is.
    pub fn look_up(self, symbol: Symbol) -> Option<(T, u8)> {
        let run = self.bisect(|run| run.first <= symbol)?;
        let offset = symbol - run.first;
        (offset < run.len.into()).then_some((run.value, offset as u8))
    }
}

/// A user's table, in any order, or a built-in one, which is sorted.
#[derive(Clone, Copy, Debug)]
pub(crate) enum AnyTable<T: 'static> {
    Users(&'static [T]),
    BuiltIn(Table<T>),
}

impl<T: Copy> AnyTable<T> {
    /// The first that is `wanted`. In a built-in table, only the last that `is_reached` can be.
    pub fn search<U>(
        self,
        is_reached: impl Fn(T) -> bool,
        wanted: impl Fn(T) -> Option<U>,
    ) -> Option<U> {
        match self {
            Self::Users(entries) => entries.iter().copied().find_map(wanted),
            Self::BuiltIn(table) => table.bisect(is_reached).and_then(wanted),
        }
    }
}

/// The table that a public constant stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Source<T: 'static, Name> {
    Users(&'static [T]),
    /// On AVR it has only the name, since a constant that holds a function cannot be a `match`
    /// pattern. An inlined constructor opens that, which links no other table.
    BuiltIn {
        name: Name,
        #[cfg(not(target_arch = "avr"))]
        table: Table<T>,
    },
}

impl<T: Copy, Name: Copy> Source<T, Name> {
    pub const fn built_in(name: Name, _entries: &'static &'static [T]) -> Self {
        Self::BuiltIn {
            name,
            #[cfg(not(target_arch = "avr"))]
            table: Table(_entries),
        }
    }

    #[inline(always)]
    pub fn open(&self, _by_name: impl FnOnce(Name) -> Option<Table<T>>) -> AnyTable<T> {
        match *self {
            Self::Users(entries) => AnyTable::Users(entries),
            #[cfg(not(target_arch = "avr"))]
            Self::BuiltIn { table, .. } => AnyTable::BuiltIn(table),
            #[cfg(target_arch = "avr")]
            Self::BuiltIn { name } => {
                _by_name(name).map_or(AnyTable::Users(&[]), AnyTable::BuiltIn)
            }
        }
    }
}

/// A [`Table`], from the type of its entries and a constant array or slice of them.
#[cfg(not(target_arch = "avr"))]
macro_rules! table {
    ($entry:ty, $entries:expr) => {
        $crate::text::Table::<$entry>(&const { &const { $entries } as &[$entry] })
    };
}

#[cfg(target_arch = "avr")]
macro_rules! table {
    ($entry:ty, $entries:expr) => {{
        avr_progmem::progmem! {
            static progmem ENTRIES: [$entry; $entries.len()] = *$entries.first_chunk().unwrap();
        }
        $crate::text::Table(|| ENTRIES.as_slice())
    }};
}

pub(crate) use table;
