//! No bytes make a reader panic, whatever the options.

use std::sync::LazyLock;

use crate::common::files::*;
use crate::common::{running_example, seeded};
use base64::Engine;
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use tribase::formats::{
    Area, Cells, DecimalMark, Format, Marking, ReadOptions, Scale, Separator, SheetRole,
    UnpackError, WriteOptions, inspect, pack, read_marked, unpack, write,
};

const PIECES: &[&str] = &[
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    "\"",
    "'",
    "=",
    "0",
    "1",
    "3",
    "99999999999999999999",
    "-1",
    "X",
    "B\n",
    "ø",
    "é",
    "\0",
    "\u{FEFF}",
    "\u{A0}",
    "[",
    "]",
    "{",
    "}",
    "\\",
    "<",
    ">",
    "/",
    "null",
    "object",
    "attributes:",
    "```",
    "1e999",
    "<c>",
    "</row>",
    " r=\"XFD9\"",
    "|",
    "&",
    ":",
    "NA",
    "0,5",
    "\\\\",
    "\\multicolumn{9}{c}{a}",
];

static SAMPLES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let saved = ["inputs/same", "inputs/cxt", "inputs/refused"]
        .map(files_in)
        .concat();
    let layouts = (files_in("inputs/layouts").into_iter()).filter(|path| path.is_dir());
    let layouts = layouts.flat_map(|folder| files_in(folder.to_str().unwrap()));
    let saved: Vec<_> = saved.into_iter().chain(layouts).collect();
    let written =
        Format::ALL.map(|format| write(&running_example(), format, &WriteOptions::default()));
    (saved.iter().map(|path| file(path).bytes))
        .chain(
            written
                .into_iter()
                .flatten()
                .map(|written| written.text.into_bytes()),
        )
        .chain([
            Vec::new(),
            b"3\n\n1 1 2 1\n\ng\nm\nc\nd\n1 1 2\n".to_vec(),
            br#"{"dimensions":[["g"],["m"],["c"]],"relations":[[0,0,0]]}"#.to_vec(),
            zipped(&parts()),
        ])
        .collect()
});

fn parts() -> Vec<(String, Vec<u8>)> {
    let typed = "|a|b\n<c s=\"1\"><v>45292.5</v></c>|x|<c t=\"b\"><v>1</v></c>\n<c r=\"A3\" t=\"s\"><v>0</v></c>|x";
    workbook_parts(&[("P", sheet(typed)), ("N", sheet("|a\n1|x"))])
}

/// Each edit takes out some bytes at one place and puts others there.
fn edits() -> impl Strategy<Value = Vec<(Index, usize, Vec<u8>)>> {
    let piece = prop_oneof![
        4 => select(PIECES).prop_map(|piece| piece.as_bytes().to_vec()),
        1 => prop::collection::vec(any::<u8>(), 0..4),
    ];
    let cut = prop_oneof![9 => 0..4usize, 1 => 0..400usize];
    prop::collection::vec((any::<Index>(), cut, piece), 1..7)
}

fn edited(mut bytes: Vec<u8>, edits: Vec<(Index, usize, Vec<u8>)>) -> Vec<u8> {
    for (place, cut, piece) in edits {
        let start = place.index(bytes.len() + 1);
        bytes.splice(start..bytes.len().min(start + cut), piece);
    }
    bytes
}

const SCALES: &[&str] = &[
    "*=auto",
    "*=nominal",
    "*=interordinal",
    "*=intervals",
    "*=threshold",
    "*=at-most:red,blue",
    "2=skip",
    "4=>=x",
];

fn options() -> impl Strategy<Value = ReadOptions> {
    let roles = || {
        weighted(
            0.15,
            prop::collection::vec(select(SheetRole::ALL.to_vec()), 0..5),
        )
    };
    let column = prop_oneof![9 => 0..5usize, 1 => Just(usize::MAX)];
    (
        weighted(0.3, select(Format::ALL.to_vec())),
        weighted(0.1, select(vec!["utf-16", "shift_jis", "utf-8", "?"])),
        weighted(0.1, select(Separator::ALL.to_vec())),
        weighted(0.1, any::<bool>()),
        weighted(0.1, [column.clone(), column.clone(), column]),
        weighted(0.1, any::<bool>()),
        weighted(0.1, select(Cells::ALL.to_vec())),
        [roles(), roles()],
        [weighted(0.1, any::<bool>()), weighted(0.1, any::<bool>())],
        weighted(0.2, select(SCALES)),
    )
        .prop_map(
            |(
                format,
                encoding,
                separator,
                header,
                columns,
                by_attribute,
                cells,
                [roles, rows],
                [lists, fill_down],
                scale,
            )| {
                let (encoding, sheet) = (encoding.map(str::to_owned), None);
                ReadOptions {
                    format,
                    encoding,
                    separator,
                    header,
                    columns,
                    by_attribute,
                    cells,
                    sheet,
                    roles,
                    rows,
                    lists,
                    fill_down,
                    scales: Vec::from_iter(
                        scale.map(|text| Scale::parse_assignment(text).unwrap()),
                    ),
                }
            },
        )
}

/// Mostly none, and else one that has nothing to do with what the bytes hold.
fn marking_for(bytes: &[u8]) -> Marking {
    let random = &mut fastrand::Rng::with_seed(crc32fast::hash(bytes).into());
    let mut marking = Marking::default();
    let mut area = || Area::parse(["B2:", "2:3", "A", ":C2", "1", "C9:D99"][random.usize(..6)]);
    let areas = [area(), area()];
    if random.usize(..4) == 0 {
        marking.block = areas[0].filter(|_| random.bool());
        marking.skip.extend(areas[1].filter(|_| random.bool()));
        marking.yes.extend(
            random
                .choice(["a", "0", "×"])
                .map(str::to_owned)
                .filter(|_| random.bool()),
        );
        marking.decimal = DecimalMark::ALL.get(random.usize(..4)).copied();
        marking.split = " é\",".chars().nth(random.usize(..8));
    }
    marking
}

/// The answer is a sound context or a cause.
fn assert_answers(bytes: Vec<u8>, options: &ReadOptions) {
    let marking = marking_for(&bytes);
    let sources = [named("f", bytes)];
    // The preview reads on where the values have no scale, so it gets its share of the cases.
    if sources[0].bytes.len().is_multiple_of(4) {
        let inspection = inspect(&sources, options, &marking);
        assert_eq!(
            postcard::from_bytes(&postcard::to_stdvec(&inspection).unwrap()),
            Ok(inspection)
        );
    }
    match read_marked(&sources, options, &marking) {
        Ok(reading) => assert_eq!(unpack(&pack(&reading.context)), Ok(reading.context)),
        Err(error) => assert!(!error.cause.is_empty() && error.file == "f"),
    }
}

/// A packed text with right checksums around any body, laid out as `docs/storage.md` says.
fn sealed(body: &[u8]) -> String {
    let deflated = miniz_oxide::deflate::compress_to_vec(body, 1);
    let mut bytes = [deflated.len() as u32, crc32fast::hash(&deflated)]
        .map(u32::to_le_bytes)
        .concat();
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes.extend(deflated);
    format!(
        "1{}",
        base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bytes)
    )
}

const BODY: &[u8] = b"\x01\x02\x01\x00\x01g\x01a\x01b\x01P\x01\x01";

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn damaged_files(sample in any::<Index>(), edits in edits(), options in options()) {
        assert_answers(edited(sample.get(&SAMPLES).clone(), edits), &options);
    }

    #[test]
    fn strings_of_punctuation(pieces in prop::collection::vec(select(PIECES), 0..24), options in options()) {
        assert_answers(pieces.concat().into_bytes(), &options);
    }

    #[test]
    fn damaged_packed_bodies(edits in edits()) {
        match unpack(&sealed(&edited(BODY.to_vec(), edits))) {
            Ok(context) => prop_assert_eq!(unpack(&pack(&context)), Ok(context)),
            Err(error) => prop_assert!(matches!(error, UnpackError::Damaged | UnpackError::TooLarge(_))),
        }
    }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn overwritten_bytes_of_an_old_workbook(changes in prop::collection::vec(any::<(Index, u8)>(), 1..30)) {
        let mut bytes = file(&fixture("inputs/layouts/triadic/excel-97.xls")).bytes;
        changes.into_iter().for_each(|(place, byte)| *place.get_mut(&mut bytes) = byte);
        assert_answers(bytes, &ReadOptions::default());
    }

    #[test]
    fn damaged_parts_of_a_workbook(is_open in any::<bool>(), part in any::<Index>(), edits in edits(), options in options()) {
        let mut parts = if is_open { open_document_parts(&open_sheet("P", "|a|b\n1|x|\n2|x|x")) } else { parts() };
        let (_, bytes) = part.get_mut(&mut parts);
        *bytes = edited(std::mem::take(bytes), edits);
        assert_answers(zipped(&parts), &options);
    }
}

#[test]
fn packed_texts_past_a_limit_are_refused() {
    assert_eq!(spelled(&unpack(&sealed(BODY)).unwrap()), "g/b/P");
    let refusal = |body: &[u8]| unpack(&sealed(body)).unwrap_err().to_string();
    assert!(refusal(b"\xFF\xFF\xFF\x7F\x01\x01").contains("limit of 200000"));
    assert!(refusal(b"\x80\x80\x08\x80\x08\x80\x08").contains("limit of 2^30"));
    assert!(refusal(&vec![0; (64 << 20) + 1]).contains("limit of 64 MiB"));
}
