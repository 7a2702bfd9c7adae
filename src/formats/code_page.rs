//! Guesses the code page of text that is not UTF-8.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};
use rustc_hash::FxHashSet;

const SAMPLE_BYTES: usize = 1 << 16;

/// The letters beyond ASCII in French, German, Spanish, Portuguese, Italian, Dutch and the Nordic languages.
const ALPHABETS: [&str; 8] = [
    "àâæçéèêëîïôœùûüÿ",
    "äöüßéè",
    "áéíóúñüç",
    "áâãàçéêíóôõúü",
    "àèéìòù",
    "éèëïöü",
    "åäöæøéü",
    "áðéíóúýþæö",
];
const SIGNS: &str = "\u{A0}\u{AD}€‘’“”„«»–—…°×·§©®™ºªµ²½";

pub(super) fn likeliest(bytes: &[u8]) -> &'static Encoding {
    // A table repeats its names, and each should count once. No byte of a wide character is among these.
    let mut sample = Vec::new();
    let mut seen = FxHashSet::default();
    let fields = bytes.split(|byte| b"\t\n\r\",;".contains(byte));
    for field in fields.filter(|field| !field.is_ascii()) {
        if sample.len() >= SAMPLE_BYTES {
            break;
        }
        if seen.insert(field) {
            sample.extend(field.iter().take(2 * SAMPLE_BYTES));
            sample.push(b' ');
        }
    }
    if is_western(&WINDOWS_1252.decode_without_bom_handling(&sample).0) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    detector.guess(None, Utf8Detection::Deny)
}

/// On a few words the detector is unsure, so text that reads as one Western language is left at that.
fn is_western(text: &str) -> bool {
    let text = text.to_lowercase();
    let is_accented = |c: char| !c.is_ascii() && !SIGNS.contains(c);
    let letters: FxHashSet<char> = text.chars().filter(|&c| is_accented(c)).collect();
    let is_foreign = |word: &str| word.chars().count() > 1 && word.chars().all(is_accented);
    let is_within = |alphabet: &&str| letters.iter().all(|&letter| alphabet.contains(letter));
    ALPHABETS.iter().any(is_within) && !text.split(' ').any(is_foreign)
}
