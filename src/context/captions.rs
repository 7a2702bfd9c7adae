//! A table apart from what is merely said about it.

use super::Context;

#[doc(hidden)]
impl Context {
    /// Whether `other` is this table, whatever its names, symbols and captions.
    pub fn has_same_crosses(&self, other: &Self) -> bool {
        self.shape() == other.shape() && self.bits == other.bits
    }

    /// Names the crosses. Stored keys hold it, so it is the same in every release.
    pub fn crosses_digest(&self) -> u32 {
        let mut digest = crc32fast::Hasher::new();
        let shape = self.shape().map(|len| len as u64);
        for word in shape.iter().chain(&self.bits) {
            digest.update(&word.to_le_bytes());
        }
        digest.finalize()
    }

    /// With the title and the description of `other`.
    pub fn captioned_as(self, other: &Self) -> Self {
        Self {
            title: other.title.clone(),
            description: other.description.clone(),
            ..self
        }
    }
}
