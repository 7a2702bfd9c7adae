//! A deserialised context is held to the same rules as one that is built.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};

use super::{Context, ContextError, Dimension, Journal, JournalError};

/// The serde form of a [`Context`], as it arrives.
#[derive(Deserialize)]
#[serde(rename = "Context")]
struct Unchecked {
    title: String,
    names: [Vec<String>; 3],
    bits: Vec<u64>,
    #[serde(default)]
    description: String,
    #[serde(default)]
    symbols: [Vec<String>; 2],
    #[serde(default)]
    journal: Option<Journal>,
}

#[derive(Debug, thiserror::Error)]
enum Malformed {
    #[error(transparent)]
    Names(#[from] ContextError),
    #[error(transparent)]
    Journal(#[from] JournalError),
    #[error("a context with these names has {expected} words of bits, and this one has {found}")]
    Length { expected: usize, found: usize },
    #[error("the object “{0}” has a bit beyond its last attribute and condition")]
    StrayBit(String),
}

impl<'de> Deserialize<'de> for Context {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::try_from(Unchecked::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

impl TryFrom<Unchecked> for Context {
    type Error = Malformed;

    fn try_from(unchecked: Unchecked) -> Result<Self, Malformed> {
        let Unchecked {
            title,
            names,
            bits,
            description,
            symbols,
            journal,
        } = unchecked;
        let [objects, attributes, conditions] = &names;
        let mut context = Self::new(objects, attributes, conditions)?;
        let (expected, found) = (context.bits.len(), bits.len());
        if found != expected {
            return Err(Malformed::Length { expected, found });
        }
        let pairs = attributes.len() * conditions.len();
        if !pairs.is_multiple_of(64) {
            let is_stray = |row: &[u64]| row[pairs / 64] >> (pairs % 64) != 0;
            if let Some(object) = bits.chunks(pairs.div_ceil(64)).position(is_stray) {
                return Err(Malformed::StrayBit(objects[object].clone()));
            }
        }
        context.bits = bits;
        context.set_title(&title);
        context.set_description(&description);
        for (side, symbols) in [Dimension::Attribute, Dimension::Condition]
            .into_iter()
            .zip(symbols)
        {
            if !symbols.is_empty() {
                context.set_symbols(side, &symbols)?;
            }
        }
        context.set_journal(journal)?;
        Ok(context)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, from_value, json};

    use super::*;
    use crate::context::Set;

    fn read(objects: Value, bits: Value) -> Result<Context, String> {
        let names = json!([objects, ["a", "b"], ["P"]]);
        from_value(json!({ "title": "T", "names": names, "bits": bits })).map_err(|e| e.to_string())
    }

    #[test]
    fn the_released_form_is_read() {
        let mut expected = Context::new(&["1", "2"], &["a", "b"], &["P"]).unwrap();
        expected.set_title("T");
        expected.set([1, 1, 0], true);
        assert_eq!(read(json!(["1", "2"]), json!([0, 2])), Ok(expected));
    }

    #[test]
    fn every_shape_comes_back_as_it_went() {
        for shape in [[0, 0, 0], [3, 0, 2], [2, 8, 8], [2, 13, 5], [0, 3, 3]] {
            let context = Context::random(shape, 0.9, 1).unwrap();
            let bytes = postcard::to_stdvec(&context).unwrap();
            assert_eq!(postcard::from_bytes(&bytes), Ok(context));
        }
    }

    #[test]
    fn a_malformed_context_is_refused_with_its_cause() {
        let too_many: Vec<String> = (0..=Dimension::Object.limit())
            .map(|index| index.to_string())
            .collect();
        for (objects, bits, cause) in [
            (json!(["1", "2"]), json!([0]), "has 2 words of bits"),
            (json!(["1"]), json!([0, 0]), "this one has 2"),
            (json!(["1", "2"]), json!([3, 4]), "“2” has a bit beyond"),
            (json!(["1", "1"]), json!([0, 0]), "“1” exists already"),
            (json!(["é", "e\u{301}"]), json!([0, 0]), "exists already"),
            (json!([" "]), json!([0]), "needs a name"),
            (json!(["x".repeat(257)]), json!([0]), "limit of 256"),
            (json!(too_many), json!([]), "limit of 200000"),
        ] {
            let error = read(objects, bits).unwrap_err();
            assert!(error.contains(cause), "{error}");
        }
    }

    #[test]
    fn trailing_zero_words_do_not_make_another_set() {
        assert_eq!(from_value::<Set>(json!([2, 0])).unwrap(), Set::single(1));
        assert!(from_value::<Set>(json!([0, 0, 0])).unwrap().is_empty());
        let set = Set::single(64);
        assert_eq!(serde_json::to_value(&set).unwrap(), json!([0, 1]));
        let bytes = postcard::to_stdvec(&set).unwrap();
        assert_eq!(postcard::from_bytes(&bytes), Ok(set));
    }
}
