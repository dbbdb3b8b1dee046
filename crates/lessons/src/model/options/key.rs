//! Typed access to a link's options, which are stored as text.

use std::marker::PhantomData;

use formats::Options;
use formats::text::{read_names, write_names};

/// An option whose values are of type `T`.
#[derive(Debug, PartialEq)]
pub struct Key<T> {
    any: AnyKey,
    value: PhantomData<fn() -> T>,
}

/// An option, whatever its type.
#[derive(Debug, PartialEq)]
pub struct AnyKey {
    /// As links write it.
    pub name: &'static str,
    pub values: Values,
    /// Whether changing it leaves the steps as they are, so that the person keeps their place.
    pub keeps_step: bool,
    /// Whether changing it may leave the steps so far as they are. If so, they keep it too.
    pub may_keep_step: bool,
    /// Whether it is dropped when another option changes.
    pub is_fragile: bool,
}

/// What an option can be set to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Values {
    Flag,
    Number,
    Text,
    StateNames,
    OneOf(&'static [&'static str]),
}

/// An option with a new value, or taken away.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub key: &'static AnyKey,
    written: String,
}

/// A type that an option can have. An empty text stands for no value.
pub trait Value: Sized {
    const VALUES: Values;

    fn read(text: &str) -> Option<Self>;

    fn write(self) -> String;
}

/// An enum whose variants have names in links.
pub trait Choice: Copy {
    fn name(self) -> &'static str;
}

impl<T> Key<T> {
    pub const fn any(&self) -> &AnyKey {
        &self.any
    }

    pub(super) const fn keeping_the_step(mut self) -> Self {
        self.any.keeps_step = true;
        self
    }

    pub(super) const fn keeping_the_step_if_alike(mut self) -> Self {
        self.any.may_keep_step = true;
        self
    }

    pub(super) const fn fragile(mut self) -> Self {
        self.any.is_fragile = true;
        self
    }

    pub fn is_set(&self, options: &Options) -> bool {
        options.get(self.any.name).is_some()
    }

    /// These options without this one.
    pub fn clear(&self, options: &Options) -> Options {
        options.with(self.any.name, "")
    }
}

impl<T: Value> Key<T> {
    pub(super) const fn new(name: &'static str) -> Self {
        let any = AnyKey {
            name,
            values: T::VALUES,
            keeps_step: false,
            may_keep_step: false,
            is_fragile: false,
        };
        Self { any, value: PhantomData }
    }

    /// A value that this release does not know counts as none, since a later one may add some.
    pub fn get(&self, options: &Options) -> Option<T> {
        T::read(options.get(self.any.name)?)
    }

    /// These options with this one set.
    pub fn set(&self, options: &Options, value: T) -> Options {
        options.with(self.any.name, &value.write())
    }

    pub fn to(&'static self, value: T) -> Change {
        self.any.written(value.write())
    }
}

impl Key<String> {
    /// Like [`Key::get`], without a copy.
    pub fn text<'a>(&self, options: &'a Options) -> Option<&'a str> {
        options.get(self.any.name)
    }
}

impl AnyKey {
    pub fn unset(&'static self) -> Change {
        self.written(String::new())
    }

    pub(crate) fn written(&'static self, written: String) -> Change {
        Change { key: self, written }
    }
}

impl Change {
    pub fn apply(&self, options: &Options) -> Options {
        options.with(self.key.name, &self.written)
    }
}

/// Those of the options that have one of these keys.
pub fn only(options: &Options, keys: &[&AnyKey]) -> Options {
    let mut kept = Options::default();
    for key in keys {
        kept = kept.with(key.name, options.get(key.name).unwrap_or(""));
    }
    kept
}

impl Value for bool {
    const VALUES: Values = Values::Flag;

    fn read(_: &str) -> Option<Self> {
        Some(true)
    }

    fn write(self) -> String {
        if self { "1".into() } else { String::new() }
    }
}

impl Value for usize {
    const VALUES: Values = Values::Number;

    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    fn write(self) -> String {
        self.to_string()
    }
}

impl Value for String {
    const VALUES: Values = Values::Text;

    fn read(text: &str) -> Option<Self> {
        Some(text.into())
    }

    fn write(self) -> String {
        self
    }
}

impl Value for Vec<String> {
    const VALUES: Values = Values::StateNames;

    fn read(text: &str) -> Option<Self> {
        Some(read_names(text))
    }

    fn write(self) -> String {
        write_names(self.iter().map(String::as_str))
    }
}

/// Lets an enum be an option's type, by naming each of its variants.
macro_rules! choice {
    ($type:ident { $($variant:ident = $name:literal),+ $(,)? }) => {
        impl Choice for $type {
            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }
        }

        impl Value for $type {
            const VALUES: Values = Values::OneOf(&[$($name),+]);

            fn read(text: &str) -> Option<Self> {
                match text { $($name => Some(Self::$variant),)+ _ => None }
            }

            fn write(self) -> String {
                self.name().into()
            }
        }
    };
    ($vis:vis enum $type:ident { $($variant:ident = $name:literal),+ $(,)? }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $vis enum $type { $($variant),+ }

        choice!($type { $($variant = $name),+ });
    };
}

pub(super) use choice;
