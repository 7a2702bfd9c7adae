//! The parts of a workbook's zip archive, unpacked within the limit.

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveEntryWayfinder, ZipSliceArchive};
use rustc_hash::FxHashMap;

use super::damaged;
use crate::formats::MAX_FILE_BYTES;
use crate::formats::error::{ReadError, Result, shown};

pub(super) struct Archive<'a> {
    zip: ZipSliceArchive<&'a [u8]>,
    /// By path, in lower case.
    parts: FxHashMap<Vec<u8>, (ZipArchiveEntryWayfinder, CompressionMethod, u32)>,
    /// How many more bytes may be unpacked. The sizes that an archive declares may be false.
    room: usize,
}

fn too_large() -> ReadError {
    ReadError::too_large("the unpacked workbook")
}

fn key(path: &[u8]) -> Vec<u8> {
    let byte = |&byte: &u8| {
        if byte == b'\\' {
            b'/'
        } else {
            byte.to_ascii_lowercase()
        }
    };
    path.iter().map(byte).collect()
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let not_zip = |_| damaged("it is cut off, or no zip archive");
        let zip = ZipArchive::from_slice(bytes).map_err(not_zip)?;
        let mut parts = FxHashMap::default();
        let mut declared = 0u64;
        for entry in zip.entries() {
            let entry = entry.map_err(not_zip)?;
            declared = declared.saturating_add(entry.uncompressed_size_hint());
            let part = (entry.wayfinder(), entry.compression_method(), entry.crc32());
            parts.insert(key(entry.file_path().as_ref()), part);
        }
        if declared > MAX_FILE_BYTES as u64 {
            return Err(too_large());
        }
        Ok(Self {
            zip,
            parts,
            room: MAX_FILE_BYTES,
        })
    }

    pub fn has(&self, path: &str) -> bool {
        self.parts.contains_key(&key(path.as_bytes()))
    }

    pub fn text(&mut self, path: &str) -> Result<String> {
        let fault = |fault: &str| damaged(format!("its part {} is {fault}", shown(path)));
        let &(place, method, checksum) = self
            .parts
            .get(&key(path.as_bytes()))
            .ok_or_else(|| fault("missing"))?;
        let packed = self
            .zip
            .get_entry(place)
            .map_err(|_| fault("damaged"))?
            .data();
        let bytes =
            match method {
                CompressionMethod::STORE => packed.to_vec(),
                CompressionMethod::DEFLATE => decompress_to_vec_with_limit(packed, self.room)
                    .map_err(|error| match error.status {
                        TINFLStatus::HasMoreOutput => too_large(),
                        _ => fault("damaged"),
                    })?,
                _ => return Err(fault("encrypted, or packed in an unknown way")),
            };
        self.room = self.room.checked_sub(bytes.len()).ok_or_else(too_large)?;
        if crc32fast::hash(&bytes) != checksum {
            return Err(fault("damaged"));
        }
        String::from_utf8(bytes).map_err(|_| fault("not UTF-8 text"))
    }
}
