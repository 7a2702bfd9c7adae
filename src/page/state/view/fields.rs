//! What the table of the view's fields can say, and the code that is made from it.

use super::View;

/// How far a field travels. Each reach includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    Moment,
    Reload,
    Link,
    /// A change of it is a move, which the browser's Back takes back.
    Back,
}

/// Until what a field keeps its value. Whatever ends one ends those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lasts {
    /// Until another base is asked for.
    Base,
    /// Until the crosses change. A new name, symbol or title is no such edit.
    Edit,
    /// Until another table is open. It follows its names through edits.
    Table,
    Always,
}

#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub reach: Reach,
    pub lasts: Lasts,
}

/// Gives a [`Field`] for each field of the view that `H` holds.
#[derive(Clone, Copy)]
pub struct Fields<H>(pub H);

/// One field of the view that `H` holds.
pub struct Field<H, T> {
    pub holder: H,
    /// Its place in [`View::RULES`].
    pub index: usize,
    pub of: fn(&View) -> &T,
    pub of_mut: fn(&mut View) -> &mut T,
}

impl<H: Copy, T> Clone for Field<H, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<H: Copy, T> Copy for Field<H, T> {}

/// A row is `name: type = default, Reach, Lasts, "key" in codec;`.
macro_rules! view {
    ($(
        $(#[$comment:meta])*
        $name:ident: $type:ty $(= $default:expr)?, $reach:ident, $lasts:ident
        $(, $key:literal in $codec:expr)?;
    )*) => {
        #[derive(Clone, Debug, PartialEq)]
        pub struct View { $($(#[$comment])* pub $name: $type,)* }

        #[expect(non_camel_case_types, reason = "each is named after its field")]
        enum Index { $($name,)* }

        impl Default for View {
            fn default() -> Self {
                Self { $($name: fields::first!($($default,)? Default::default()),)* }
            }
        }

        impl View {
            pub const RULES: &[Rule] = &[$(Rule { reach: Reach::$reach, lasts: Lasts::$lasts },)*];

            /// Takes the fields of `other` that have such a rule.
            pub fn take(&mut self, other: &Self, is_taken: &dyn Fn(Rule) -> bool) {
                $(if is_taken(Self::RULES[Index::$name as usize]) {
                    self.$name = other.$name.clone();
                })*
            }

            /// The places in [`View::RULES`] of the fields that differ.
            pub fn differences(&self, other: &Self) -> Set {
                let differs = [$(self.$name != other.$name,)*];
                (0..differs.len()).filter(|&index| differs[index]).collect()
            }

            /// The fields that go as far as `reach`, unless they have their default.
            pub fn write(&self, names: &Names<'_>, reach: Reach) -> Parameters {
                let chosen = self.differences(&Self::default());
                let mut written = Parameters::default();
                $($(if Reach::$reach >= reach && chosen.contains(Index::$name as usize) {
                    written.put($key, $codec.write(&self.$name, names));
                })?)*
                written
            }

            /// What is absent, or makes no sense for the table, takes its default.
            pub fn read(written: &Parameters, names: &Names<'_>, reach: Reach) -> Self {
                let mut view = Self::default();
                $($(if let Some(text) = written.get($key).filter(|_| Reach::$reach >= reach)
                    && let Some(value) = $codec.read(text, names)
                {
                    view.$name = value;
                })?)*
                view
            }
        }

        impl<H> Fields<H> {$(
            #[allow(clippy::wrong_self_convention, reason = "each is named after its field")]
            pub fn $name(self) -> Field<H, $type> {
                Field {
                    holder: self.0,
                    index: Index::$name as usize,
                    of: |view| &view.$name,
                    of_mut: |view| &mut view.$name,
                }
            }
        )*}
    };
}

macro_rules! first {
    ($first:expr $(, $others:expr)?) => {
        $first
    };
}

pub(super) use {first, view};
