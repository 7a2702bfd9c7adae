//! The records of a workbook's stream, and the strings in them.

use super::u16_at;

const CONTINUE: u16 = 0x003C;

/// A place in a record. A long record goes on in `CONTINUE` records.
pub(super) struct BiffRecord<'a> {
    pub kind: u16,
    /// What is left of this part.
    pub body: &'a [u8],
    /// The stream after this part.
    pub after: &'a [u8],
}

impl<'a> BiffRecord<'a> {
    pub fn first_of(stream: &'a [u8]) -> Option<Self> {
        let kind = u16_at(stream, 0)?;
        let length = u16_at(stream, 2)?;
        let (body, after) = stream[4..].split_at_checked(usize::from(length))?;
        Some(Self { kind, body, after })
    }

    /// Moves on to the next part if this one is used up, and says whether it did.
    fn turn(&mut self) -> Option<bool> {
        let is_used_up = self.body.is_empty();
        while self.body.is_empty() {
            let next = Self::first_of(self.after).filter(|next| next.kind == CONTINUE)?;
            self.body = next.body;
            self.after = next.after;
        }
        Some(is_used_up)
    }

    pub fn is_at_end(&mut self) -> bool {
        self.turn().is_none()
    }

    /// A little-endian number of so many bytes.
    pub fn number(&mut self, bytes: usize) -> Option<usize> {
        (0..bytes).try_fold(0, |number, place| {
            self.turn()?;
            Some(number | usize::from(*self.body.split_off_first()?) << (8 * place))
        })
    }

    pub fn skip(&mut self, mut bytes: usize) -> Option<()> {
        while bytes > 0 {
            self.turn()?;
            let step = bytes.min(self.body.len());
            self.body = &self.body[step..];
            bytes -= step;
        }
        Some(())
    }

    /// A string whose length takes `length_bytes`. Each part says anew whether its letters are wide.
    pub fn string(&mut self, length_bytes: usize) -> Option<String> {
        let length = self.number(length_bytes)?;
        let flags = self.number(1)?;
        let runs = self.number(if flags & 8 != 0 { 2 } else { 0 })?;
        let phonetic = self.number(if flags & 4 != 0 { 4 } else { 0 })?;
        let mut units = Vec::new();
        let mut is_wide = flags & 1 != 0;
        while units.len() < length {
            if self.turn()? {
                is_wide = self.number(1)? & 1 != 0;
            }
            units.push(self.number(1 + usize::from(is_wide))? as u16);
        }
        self.skip(phonetic.checked_add(4 * runs)?)?;
        Some(String::from_utf16_lossy(&units))
    }
}
