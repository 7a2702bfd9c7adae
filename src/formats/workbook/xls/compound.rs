//! The compound file around an `.xls` workbook: streams in chains of sectors.
//!
//! Nothing that it reads is longer than the file, whatever the file declares.

use super::{u16_at, u32_at};

const HEADER_BYTES: usize = 512;
const ENTRY_BYTES: usize = 128;
const SMALL_SECTOR_BYTES: usize = 64;
/// A shorter stream lies in small sectors.
const SMALL_STREAM_BYTES: usize = 4096;
/// From here on, the number of a sector is a mark.
const MARKS: u32 = 0xFFFF_FFFA;

/// Sectors, and the table that gives the successor of each.
struct Sectors<'a> {
    bytes: &'a [u8],
    size: usize,
    table: Vec<u8>,
}

impl Sectors<'_> {
    fn get(&self, number: u32) -> Option<&[u8]> {
        let rest = self
            .bytes
            .get((number as usize).checked_mul(self.size)?..)?;
        Some(&rest[..rest.len().min(self.size)]).filter(|sector| !sector.is_empty())
    }

    fn chain(&self, mut number: u32) -> Option<Vec<u8>> {
        let mut stream = Vec::new();
        while number < MARKS {
            stream.extend(
                self.get(number)
                    .filter(|_| stream.len() < self.bytes.len())?,
            );
            number = u32_at(&self.table, (number as usize).checked_mul(4)?)?;
        }
        Some(stream)
    }
}

pub(super) struct Compound<'a> {
    header: &'a [u8],
    sectors: Sectors<'a>,
    directory: Vec<u8>,
}

impl<'a> Compound<'a> {
    pub fn open(file: &'a [u8]) -> Option<Self> {
        let header = file.get(..HEADER_BYTES)?;
        let size = 1 << u16_at(header, 30).filter(|shift| [9, 12].contains(shift))?;
        let (bytes, table) = (file.get(size..)?, Vec::new());
        let mut sectors = Sectors { bytes, size, table };
        // The list of the table's sectors begins in the header, and goes on in a chain of its own.
        let (mut list, mut next) = (header[76..].to_vec(), u32_at(header, 68)?);
        while next < MARKS && list.len() < bytes.len() / 64 {
            let (numbers, link) = sectors.get(next)?.split_at_checked(size - 4)?;
            list.extend(numbers);
            next = u32_at(link, 0)?;
        }
        let numbers = list.chunks(4).filter_map(|number| u32_at(number, 0));
        let numbers = numbers
            .filter(|&number| number < MARKS)
            .take(bytes.len() / size / (size / 4) + 1);
        let table: Option<Vec<&[u8]>> = numbers.map(|number| sectors.get(number)).collect();
        sectors.table = table?.concat();
        let directory = sectors.chain(u32_at(header, 48)?)?;
        Some(Self {
            header,
            sectors,
            directory,
        })
    }

    fn entry(&self, name: &str) -> Option<&[u8; ENTRY_BYTES]> {
        self.directory.as_chunks().0.iter().find(|entry| {
            let units = entry[..64].chunks(2).filter_map(|unit| u16_at(unit, 0));
            let own =
                String::from_utf16_lossy(&units.take_while(|&unit| unit != 0).collect::<Vec<_>>());
            own.eq_ignore_ascii_case(name)
        })
    }

    pub fn has(&self, name: &str) -> bool {
        self.entry(name).is_some()
    }

    pub fn stream(&self, name: &str) -> Option<Vec<u8>> {
        let entry = self.entry(name)?;
        let (first, length) = (u32_at(entry, 116)?, u32_at(entry, 120)? as usize);
        let mut stream = if length < SMALL_STREAM_BYTES {
            // The small sectors are the stream of the root entry.
            let small = Sectors {
                bytes: &self.sectors.chain(u32_at(&self.directory, 116)?)?,
                size: SMALL_SECTOR_BYTES,
                table: self.sectors.chain(u32_at(self.header, 60)?)?,
            };
            small.chain(first)?
        } else {
            self.sectors.chain(first)?
        };
        stream.truncate(length);
        Some(stream)
    }
}
