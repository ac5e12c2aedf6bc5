//! Constant tables. On AVR, where an ordinary constant takes RAM, the built-in ones stay in flash.
//!
//! | Type | Is |
//! |---|---|
//! | `Table` | A built-in table, which [`table!`] makes |
//! | `AnyTable` | A built-in table or a user's |
//! | `Source` | Which of those a public constant stands for |

#[cfg(not(target_arch = "avr"))]
mod ordinary {
    use core::marker::PhantomData;

    #[derive(Clone, Copy, Debug)]
    pub(crate) struct Table<T: 'static>(pub &'static [T]);

    pub(crate) type AnyTable<T> = Table<T>;

    impl<T: Copy> Table<T> {
        pub fn get(self, index: usize) -> Option<T> {
            self.0.get(index).copied()
        }

        pub fn len(self) -> usize {
            self.0.len()
        }

        pub fn iter(self) -> impl Iterator<Item = T> {
            self.0.iter().copied()
        }

        pub fn find_map<U>(self, wanted: impl Fn(T) -> Option<U>) -> Option<U> {
            self.iter().find_map(wanted)
        }
    }

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[cfg_attr(feature = "defmt", derive(defmt::Format))]
    pub(crate) struct Source<T: 'static, Name>(&'static [T], PhantomData<Name>);

    impl<T, Name: Copy> Source<T, Name> {
        pub const fn users(entries: &'static [T]) -> Self {
            Self(entries, PhantomData)
        }

        pub const fn built_in(_: Name, entries: &'static [T]) -> Self {
            Self::users(entries)
        }

        pub fn is(&self, _: Name) -> bool {
            false
        }

        pub fn open(&self, _: impl FnOnce(Name) -> Option<Table<T>>) -> AnyTable<T> {
            Table(self.0)
        }
    }
}

#[cfg(target_arch = "avr")]
mod avr {
    use avr_progmem::wrapper::ProgMem;

    /// It holds a function, because a constant cannot make a slice of an array in flash.
    #[derive(Clone, Copy, Debug)]
    pub(crate) struct Table<T>(pub fn() -> ProgMem<[T]>);

    impl<T: Copy> Table<T> {
        pub fn get(self, index: usize) -> Option<T> {
            let entries = self.0();
            (index < entries.len()).then(|| entries.load_at(index))
        }

        pub fn iter(self) -> impl Iterator<Item = T> {
            let entries = self.0();
            // In this form the compiler sees that `load_at` cannot panic.
            (0..).map_while(move |index| (index < entries.len()).then(|| entries.load_at(index)))
        }
    }

    #[derive(Clone, Copy, Debug)]
    pub(crate) enum AnyTable<T: 'static> {
        Users(&'static [T]),
        BuiltIn(Table<T>),
    }

    impl<T: Copy> AnyTable<T> {
        pub fn get(self, index: usize) -> Option<T> {
            match self {
                Self::Users(entries) => entries.get(index).copied(),
                Self::BuiltIn(table) => table.get(index),
            }
        }

        pub fn len(self) -> usize {
            match self {
                Self::Users(entries) => entries.len(),
                Self::BuiltIn(table) => table.0().len(),
            }
        }

        pub fn find_map<U>(self, wanted: impl Fn(T) -> Option<U>) -> Option<U> {
            match self {
                Self::Users(entries) => entries.iter().copied().find_map(wanted),
                Self::BuiltIn(table) => table.iter().find_map(wanted),
            }
        }
    }

    /// A constant that holds a function cannot be a `match` pattern. So it holds a built-in
    /// table's name, and an inlined constructor opens that, which links no other table.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[cfg_attr(feature = "defmt", derive(defmt::Format))]
    pub(crate) enum Source<T: 'static, Name> {
        Users(&'static [T]),
        BuiltIn(Name),
    }

    impl<T, Name: Copy + PartialEq> Source<T, Name> {
        pub const fn users(entries: &'static [T]) -> Self {
            Self::Users(entries)
        }

        pub const fn built_in(name: Name, _: &'static [T]) -> Self {
            Self::BuiltIn(name)
        }

        pub fn is(&self, name: Name) -> bool {
            matches!(*self, Self::BuiltIn(own) if own == name)
        }

        #[inline(always)]
        pub fn open(&self, table: impl FnOnce(Name) -> Option<Table<T>>) -> AnyTable<T> {
            match *self {
                Self::Users(entries) => AnyTable::Users(entries),
                Self::BuiltIn(name) => table(name).map_or(AnyTable::Users(&[]), AnyTable::BuiltIn),
            }
        }
    }
}

#[cfg(target_arch = "avr")]
pub(crate) use avr::{AnyTable, Source, Table};
#[cfg(not(target_arch = "avr"))]
pub(crate) use ordinary::{AnyTable, Source, Table};

/// A [`Table`], from the type of its entries and a constant array or slice of them.
#[cfg(not(target_arch = "avr"))]
macro_rules! table {
    ($entry:ty, $entries:expr) => {
        $crate::text::Table::<$entry>(&const { $entries })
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
