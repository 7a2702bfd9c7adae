//! The text of each field. A set has `.` between its names, and larger values have `:` and `,`.

use std::ops::RangeInclusive;
use std::str::FromStr;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{KINDS, Names, Pick, Position, SIDES, Stated};
use crate::concepts::Product;
use crate::context::{Context, Dimension, Set};
use crate::lattice::{ConceptChoice, Finder, Lock};
use crate::logic::{Implication, Kind};
use crate::page::teaching::LESSONS;

pub trait Codec<T> {
    fn write(&self, value: &T, names: &Names<'_>) -> String;
    fn read(&self, text: &str, names: &Names<'_>) -> Option<T>;
}

/// Implements a codec by its two functions.
macro_rules! codec {
    ($codec:ty => $type:ty, $write:expr, $read:expr) => {
        impl Codec<$type> for $codec {
            fn write(&self, value: &$type, names: &Names<'_>) -> String {
                let write: fn(&$type, &Names<'_>) -> String = $write;
                write(value, names)
            }

            fn read(&self, text: &str, names: &Names<'_>) -> Option<$type> {
                let read: fn(&str, &Names<'_>) -> Option<$type> = $read;
                read(text, names)
            }
        }
    };
}

/// For a type that can mean one thing only.
pub struct Plain;
pub struct Pairs;
pub struct LessonPage;

codec!(Plain => String, |text, _| text.clone(), |text, _| Some(text.to_owned()));
codec!(Plain => usize, |number, _| number.to_string(), |text, _| text.parse().ok());
codec!(Plain => u32, |number, _| number.to_string(), |text, _| text.parse().ok());
codec!(Plain => u64, |number, _| number.to_string(), |text, _| text.parse().ok());
codec!(Plain => bool, |_, _| "yes".to_owned(), |text, _| Some(matches!(text, "yes" | "true")));
codec!(Pairs => Set, |pairs, names| names.pair_words(pairs), |text, names| Some(names.pairs(text)));
codec!(
    Plain => Position,
    |position, _| match position {
        Position::Interval => "simplified".to_owned(),
        Position::Asked(step) => format!("{step}.asked"),
        _ => position.step().map_or("result".to_owned(), |step| step.to_string()),
    },
    |text, _| match (text, text.strip_suffix(".asked")) {
        ("result", _) => Some(Position::Result),
        ("simplified", _) => Some(Position::Interval),
        (_, Some(step)) => step.parse().ok().map(Position::Asked),
        _ => text.parse().ok().map(Position::Linked),
    }
);
codec!(
    Plain => [usize; 3],
    |sizes, _| sizes.map(|size| size.to_string()).join("."),
    |text, _| Some(parts(text, '.')?.map(|size| size.parse().unwrap_or(0)))
);
codec!(
    Plain => [Option<usize>; 2],
    |places, names| places.map(|place| Optional(Plain).write(&place, names)).join("."),
    |text, _| Some(parts(text, '.')?.map(|place| place.parse().ok()))
);
codec!(
    Plain => ConceptChoice,
    |choice, names| {
        let largest = Optional(Plain).write(&choice.largest, names);
        format!("{largest}:{}", Plain.write(&choice.min_size, names))
    },
    |text, names| {
        let [largest, min_size] = parts(text, ':')?;
        Some(ConceptChoice {
            largest: largest.parse().ok(),
            min_size: Plain.read(min_size, names)?,
        })
    }
);
codec!(
    Plain => [Set; 3],
    |sets, names| Dimension::ALL.map(|side| names.words(side, &sets[side as usize])).join(":"),
    |text, names| {
        let texts: [&str; 3] = parts(text, ':')?;
        Some(Dimension::ALL.map(|side| names.set(side, texts[side as usize])))
    }
);
codec!(
    Plain => Product,
    |(attributes, conditions), names| {
        let attributes = names.words(Dimension::Attribute, attributes);
        format!("{attributes}:{}", names.words(Dimension::Condition, conditions))
    },
    |text, names| {
        let [attributes, conditions] = parts(text, ':')?;
        let attributes = names.set(Dimension::Attribute, attributes);
        Some((attributes, names.set(Dimension::Condition, conditions)))
    }
);
codec!(
    Plain => Finder,
    |finder, names| [&finder.inside, &finder.outside].map(|sets| Plain.write(sets, names)).join(","),
    |text, names| {
        let [inside, outside] = parts(text, ',')?;
        Some(Finder {
            inside: Plain.read(inside, names)?,
            outside: Plain.read(outside, names)?,
        })
    }
);
codec!(
    Plain => Lock,
    |lock, names| format!("{}s:{}", lock.side, names.words(lock.side, &lock.set)),
    |text, names| {
        let [side, set] = parts(text, ':')?;
        let side = Words(&SIDES).read(side, names)?;
        let set = names.set(side, set);
        Some(Lock { side, set })
    }
);
codec!(
    Plain => Vec<Lock>,
    |locks, names| Vec::from_iter(locks.iter().map(|lock| Plain.write(lock, names))).join(","),
    |text, names| Some(text.split(',').filter_map(|lock| Plain.read(lock, names)).collect())
);
codec!(Plain => Stated, write_stated, read_stated);
codec!(
    Plain => Pick,
    |pick, names| match pick {
        Pick::Implication(stated) => write_stated(stated, names),
        Pick::Part(lock) => Plain.write(lock, names),
        Pick::Counted(index) => index.to_string(),
    },
    |text, names| {
        (read_stated(text, names).map(Pick::Implication))
            .or_else(|| Plain.read(text, names).map(Pick::Part))
            .or_else(|| text.parse().ok().map(Pick::Counted))
    }
);
codec!(
    LessonPage => (usize, usize),
    |&(lesson, page), _| format!("{}.{}", LESSONS[lesson].id, page + 1),
    |text, _| {
        let [id, page] = parts(text, '.')?;
        let lesson = LESSONS.iter().position(|lesson| lesson.id == id)?;
        let page = page.parse::<usize>().ok()?.checked_sub(1)?;
        (page < LESSONS[lesson].pages.len()).then_some((lesson, page))
    }
);

fn parts<const N: usize>(text: &str, separator: char) -> Option<[&str; N]> {
    text.split(separator).collect::<Vec<_>>().try_into().ok()
}

fn write_stated(Stated(kind, implication): &Stated, names: &Names<'_>) -> String {
    let (elements, places) = kind.dimensions();
    let side = |set: &Set| match kind {
        Kind::Axci => names.pair_words(set),
        _ => names.words(elements, set),
    };
    let premise = side(&implication.premise);
    let conclusion = side(&implication.conclusion);
    let under = match kind {
        Kind::Axci => String::new(),
        _ => names.words(places, &implication.under),
    };
    format!("{}:{premise}:{conclusion}:{under}", kind.id())
}

/// Without one of its names it would be another implication.
fn read_stated(text: &str, names: &Names<'_>) -> Option<Stated> {
    let [kind, premise, conclusion, under] = parts(text, ':')?;
    let kind = Words(&KINDS).read(kind, names)?;
    let (elements, places) = kind.dimensions();
    let whole =
        |text: &str, set: Set| (set.len() == text.split_terminator('.').count()).then_some(set);
    let side = |text: &str| match kind {
        Kind::Axci => whole(text, names.pairs(text)),
        _ => whole(text, names.set(elements, text)),
    };
    let under = match kind {
        Kind::Axci => Set::single(0),
        _ => whole(under, names.set(places, under))?,
    };
    let implication = Implication::new(side(premise)?, side(conclusion)?, under);
    Some(Stated(kind, implication))
}

pub struct Words<T: 'static>(pub &'static [(T, &'static str)]);

impl<T: Copy + PartialEq> Codec<T> for Words<T> {
    fn write(&self, value: &T, _: &Names<'_>) -> String {
        let found = self.0.iter().find(|(own, _)| own == value);
        found.map_or("", |(_, word)| word).to_owned()
    }

    fn read(&self, text: &str, _: &Names<'_>) -> Option<T> {
        Some(self.0.iter().find(|(_, word)| *word == text)?.0)
    }
}

pub struct Optional<C>(pub C);

impl<T, C: Codec<T>> Codec<Option<T>> for Optional<C> {
    fn write(&self, value: &Option<T>, names: &Names<'_>) -> String {
        let text = value.as_ref().map(|value| self.0.write(value, names));
        text.unwrap_or_default()
    }

    fn read(&self, text: &str, names: &Names<'_>) -> Option<Option<T>> {
        self.0.read(text, names).map(Some)
    }
}

pub struct Within<T>(pub RangeInclusive<T>);

impl<T: FromStr + ToString + PartialOrd> Codec<T> for Within<T> {
    fn write(&self, value: &T, _: &Names<'_>) -> String {
        value.to_string()
    }

    fn read(&self, text: &str, _: &Names<'_>) -> Option<T> {
        text.parse().ok().filter(|value| self.0.contains(value))
    }
}

/// One name, or a set of names, of a dimension.
pub struct Named(fn(&Context) -> Dimension);

pub const ATTRIBUTE: Named = Named(|_| Dimension::Attribute);
pub const CONDITION: Named = Named(|_| Dimension::Condition);
/// What an exploration asks under.
pub const PLACE: Named =
    Named(|table| (table.journal()).map_or(Dimension::Condition, |journal| journal.sides()[1]));

impl Codec<usize> for Named {
    fn write(&self, index: &usize, names: &Names<'_>) -> String {
        names.word(self.0(names.table), *index)
    }

    fn read(&self, text: &str, names: &Names<'_>) -> Option<usize> {
        names.index(self.0(names.table), text)
    }
}

impl Codec<Set> for Named {
    fn write(&self, set: &Set, names: &Names<'_>) -> String {
        names.words(self.0(names.table), set)
    }

    fn read(&self, text: &str, names: &Names<'_>) -> Option<Set> {
        Some(names.set(self.0(names.table), text))
    }
}

/// For what no link holds. It does not follow names, so an edit must end what has indices.
pub struct Packed;

impl<T: Serialize + DeserializeOwned> Codec<T> for Packed {
    fn write(&self, value: &T, _: &Names<'_>) -> String {
        URL_SAFE_NO_PAD.encode(postcard::to_stdvec(value).unwrap_or_default())
    }

    fn read(&self, text: &str, _: &Names<'_>) -> Option<T> {
        postcard::from_bytes(&URL_SAFE_NO_PAD.decode(text).ok()?).ok()
    }
}
