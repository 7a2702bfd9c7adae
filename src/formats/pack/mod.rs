//! A context as a short, URL-safe text, for browser storage and share links.
//!
//! The layout is fixed in `docs/storage.md`, and every later release must read it.

mod journal;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use serde::{Deserialize, Serialize};

pub(super) use self::journal::unpack_hidden;
use super::MAX_FILE_BYTES;
use crate::context::{Context, Dimension, Set, check_shape};

const PLAIN: u8 = b'1';
/// The version that adds the description and the symbols. It is written only where needed.
const ANNOTATED: u8 = b'2';
/// The version that adds an exploration to that.
const EXPLORED: u8 = b'3';
/// Twelve bytes in base64.
const HEADER_CHARACTERS: usize = 16;
const BITMAP: u8 = 0;
const GAPS: u8 = 1;

/// Why a text is not a context.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum UnpackError {
    #[error("it was made by a newer version of Tribase")]
    NewerVersion,
    #[error("it is cut off")]
    CutOff,
    #[error("it is damaged")]
    Damaged,
    /// The text names the limit, as a lower-case clause.
    #[error("{0}")]
    TooLarge(String),
}

/// The whole context, title, symbols and order included, in the characters `A-Z a-z 0-9 - _`.
pub fn pack(context: &Context) -> String {
    let mut body = Vec::new();
    for size in context.shape() {
        push_number(&mut body, size);
    }
    let names = Dimension::ALL.iter().flat_map(|&side| context.names(side));
    for name in [context.title()]
        .into_iter()
        .chain(names.map(String::as_str))
    {
        push_text(&mut body, name);
    }
    let version = match context.journal() {
        Some(_) => EXPLORED,
        None if context.is_annotated() => ANNOTATED,
        None => PLAIN,
    };
    if version >= ANNOTATED {
        push_text(&mut body, context.description());
        for side in [Dimension::Attribute, Dimension::Condition] {
            for symbol in context.symbols(side) {
                push_text(&mut body, symbol);
            }
        }
    }
    if let Some(journal) = context.journal() {
        journal::push(&mut body, journal);
    }
    push_triples(&mut body, context);
    // Links are small and should be short; large tables are saved after each edit and must be quick.
    let level = if body.len() < 1 << 14 { 9 } else { 1 };
    let deflated = compress_to_vec(&body, level);
    let mut bytes = header(deflated.len() as u32, crc32fast::hash(&deflated));
    bytes.extend(deflated);
    let mut text = String::from(char::from(version));
    BASE64.encode_string(bytes, &mut text);
    text
}

/// The header has a checksum of its own, so that a damaged length is not taken for a cut.
fn header(length: u32, checksum: u32) -> Vec<u8> {
    let mut header = [length, checksum].map(u32::to_le_bytes).concat();
    header.extend(crc32fast::hash(&header).to_le_bytes());
    header
}

/// Seven bits a byte, the low ones first.
fn push_number(bytes: &mut Vec<u8>, mut number: usize) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

fn push_text(bytes: &mut Vec<u8>, text: &str) {
    push_number(bytes, text.len());
    bytes.extend(text.as_bytes());
}

fn push_triples(body: &mut Vec<u8>, context: &Context) {
    let [objects, attributes, conditions] = context.shape();
    let pairs = attributes * conditions;
    if context.triple_count() < objects * pairs / 16 {
        body.push(GAPS);
        let mut next = 0;
        for g in 0..objects {
            for cell in context.row(g).iter().map(|pair| g * pairs + pair) {
                push_number(body, cell - next);
                next = cell + 1;
            }
        }
    } else {
        body.push(BITMAP);
        for g in 0..objects {
            let end = body.len() + pairs.div_ceil(8);
            body.extend(
                context
                    .row(g)
                    .words()
                    .iter()
                    .flat_map(|word| word.to_le_bytes()),
            );
            body.resize(end, 0);
        }
    }
}

/// The context of a text made by [`pack`].
pub fn unpack(text: &str) -> Result<Context, UnpackError> {
    let (version, text) = match text.trim().as_bytes() {
        [] => return Err(UnpackError::CutOff),
        [version @ (PLAIN..=EXPLORED), rest @ ..] => (*version, rest),
        [b'4'..=b'9', ..] => return Err(UnpackError::NewerVersion),
        _ => return Err(UnpackError::Damaged),
    };
    let body = inflate(text)?;
    let mut body = Body(&body);
    let shape = [body.number()?, body.number()?, body.number()?];
    check_shape(shape).map_err(|error| UnpackError::TooLarge(error.to_string()))?;
    let title = body.text()?;
    let [objects, attributes, conditions] = shape.map(|size| body.texts(size));
    let mut context =
        Context::new(&objects?, &attributes?, &conditions?).map_err(|_| UnpackError::Damaged)?;
    context.set_title(title);
    if version >= ANNOTATED {
        context.set_description(body.text()?);
        for side in [Dimension::Attribute, Dimension::Condition] {
            let symbols = body.texts(shape[side as usize])?;
            (context.set_symbols(side, &symbols)).map_err(|_| UnpackError::Damaged)?;
        }
    }
    if version == EXPLORED {
        (context.set_journal(Some(body.journal()?))).map_err(|_| UnpackError::Damaged)?;
    }
    match body.take(1)? {
        [BITMAP] => body.bitmap(&mut context),
        [GAPS] => body.gaps(&mut context),
        _ => Err(UnpackError::Damaged),
    }?;
    Ok(context)
}

fn inflate(text: &[u8]) -> Result<Vec<u8>, UnpackError> {
    let decode = |text| BASE64.decode(text).map_err(|_| UnpackError::Damaged);
    let (head, rest) = (text.split_at_checked(HEADER_CHARACTERS)).ok_or(UnpackError::CutOff)?;
    let head = decode(head)?;
    let field = |index| {
        head.as_chunks()
            .0
            .get(index)
            .map_or(0, |&bytes| u32::from_le_bytes(bytes))
    };
    let length = field(0);
    let checksum = field(1);
    if head != header(length, checksum) {
        return Err(UnpackError::Damaged);
    }
    let limit = MAX_FILE_BYTES >> 20;
    let too_large = || UnpackError::TooLarge(format!("it is larger than the limit of {limit} MiB"));
    if length as usize > MAX_FILE_BYTES {
        return Err(too_large());
    }
    let deflated = match rest.len().cmp(&(length as usize * 4).div_ceil(3)) {
        std::cmp::Ordering::Less => return Err(UnpackError::CutOff),
        std::cmp::Ordering::Equal => decode(rest)?,
        std::cmp::Ordering::Greater => return Err(UnpackError::Damaged),
    };
    if crc32fast::hash(&deflated) != checksum {
        return Err(UnpackError::Damaged);
    }
    decompress_to_vec_with_limit(&deflated, MAX_FILE_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => too_large(),
        _ => UnpackError::Damaged,
    })
}

/// What is left to read.
struct Body<'a>(&'a [u8]);

impl<'a> Body<'a> {
    fn take(&mut self, count: u64) -> Result<&'a [u8], UnpackError> {
        let count = usize::try_from(count).map_err(|_| UnpackError::Damaged)?;
        self.0.split_off(..count).ok_or(UnpackError::Damaged)
    }

    fn number(&mut self) -> Result<u64, UnpackError> {
        let mut number = 0;
        for shift in (0..35).step_by(7) {
            let byte = self.take(1)?[0];
            number |= u64::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
        }
        Err(UnpackError::Damaged)
    }

    fn text(&mut self) -> Result<&'a str, UnpackError> {
        let length = self.number()?;
        str::from_utf8(self.take(length)?).map_err(|_| UnpackError::Damaged)
    }

    fn texts(&mut self, count: u64) -> Result<Vec<&'a str>, UnpackError> {
        (0..count).map(|_| self.text()).collect()
    }

    fn bitmap(self, context: &mut Context) -> Result<(), UnpackError> {
        let [objects, attributes, conditions] = context.shape();
        let width = (attributes * conditions).div_ceil(8);
        if self.0.len() != objects * width {
            return Err(UnpackError::Damaged);
        }
        let word = |bytes: &[u8]| {
            bytes
                .iter()
                .rfold(0, |word, &byte| word << 8 | u64::from(byte))
        };
        for (g, row) in self.0.chunks(width.max(1)).enumerate() {
            let words: Vec<u64> = row.chunks(8).map(word).collect();
            context.add_pairs(g, &Set::from_words(&words));
        }
        Ok(())
    }

    fn gaps(mut self, context: &mut Context) -> Result<(), UnpackError> {
        let [objects, attributes, conditions] = context.shape();
        let pairs = attributes * conditions;
        let mut next = 0;
        while !self.0.is_empty() {
            let cell = next + self.number()?;
            if cell >= (objects * pairs) as u64 {
                return Err(UnpackError::Damaged);
            }
            let (m, c) = context.unpair(cell as usize % pairs);
            context.set([cell as usize / pairs, m, c], true);
            next = cell + 1;
        }
        Ok(())
    }
}
