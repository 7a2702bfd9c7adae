//! What all sheets of a workbook share: their list, the strings and the number formats.

use rustc_hash::FxHashMap;

use super::content::Content;
use crate::context::check_shape;
use crate::formats::error::Result;
use crate::formats::workbook::archive::Archive;
use crate::formats::workbook::damaged;
use crate::formats::workbook::number::Style;
use crate::formats::workbook::strings::Strings;
use crate::formats::xml::{Node, walk};

pub(super) struct Listed {
    pub name: String,
    pub path: String,
    pub is_hidden: bool,
}

#[derive(Default)]
pub(super) struct Workbook {
    pub sheets: Vec<Listed>,
    pub styles: Vec<Style>,
    pub counts_from_1904: bool,
    /// Whether the program that wrote it left all formulas for the next one to compute.
    pub awaits_computing: bool,
    pub strings: Strings,
}

/// What a part refers to, by id: the last word of the relation's type, and the target's path.
type Relations = FxHashMap<String, (String, String)>;

/// The path of a target, which may be absolute, or have `.` and `..` in it.
fn resolved(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split(['/', '\\']).take(256)) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

fn relations(archive: &mut Archive<'_>, part: &str) -> Result<Relations> {
    let (folder, file) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    let mut found = Relations::default();
    walk(
        &archive.text(&format!("{folder}_rels/{file}.rels"))?,
        &mut |node| {
            if let Node::Open("Relationship", tag) = node {
                let kind = tag.text("Type");
                let target = tag.text("Target");
                let kind = kind.rsplit('/').next().unwrap_or_default();
                if ["officeDocument", "worksheet", "sharedStrings", "styles"].contains(&kind) {
                    found.insert(tag.text("Id"), (kind.to_owned(), resolved(folder, &target)));
                    check_shape([0, 0, found.len().saturating_sub(2) as u64])?;
                }
            }
            Ok(())
        },
    )?;
    Ok(found)
}

fn target<'a>(relations: &'a Relations, kind: &str) -> Option<&'a str> {
    let targets = relations.values().filter(|(other, _)| other == kind);
    targets.map(|(_, path)| path.as_str()).min()
}

impl Workbook {
    pub fn open(archive: &mut Archive<'_>) -> Result<Self> {
        let root = relations(archive, "")?;
        let main = target(&root, "officeDocument").filter(|path| path.len() < 256);
        let main = main.ok_or_else(|| damaged("it holds no workbook"))?;
        let relations = relations(archive, main)?;
        let mut workbook = Self::default();
        workbook.read_sheets(&archive.text(main)?, &relations)?;
        if let Some(path) = target(&relations, "sharedStrings").filter(|path| archive.has(path)) {
            workbook.read_strings(&archive.text(path)?)?;
        }
        if let Some(path) = target(&relations, "styles").filter(|path| archive.has(path)) {
            workbook.read_styles(&archive.text(path)?)?;
        }
        Ok(workbook)
    }

    fn read_sheets(&mut self, xml: &str, relations: &Relations) -> Result<()> {
        let mut unclaimed = relations.clone();
        walk(xml, &mut |node| {
            match node {
                Node::Open("workbookPr", tag) => {
                    self.counts_from_1904 |=
                        matches!(tag.get("date1904").as_deref(), Some("1" | "true"));
                }
                Node::Open("calcPr", tag) => {
                    self.awaits_computing =
                        matches!(tag.get("fullCalcOnLoad").as_deref(), Some("1" | "true"));
                }
                Node::Open("sheet", tag) => {
                    // Charts are listed among the sheets, and have no such relation.
                    let path = unclaimed
                        .remove(&tag.text("id"))
                        .filter(|(kind, _)| kind == "worksheet");
                    self.sheets.extend(path.map(|(_, path)| Listed {
                        name: tag.text("name"),
                        path,
                        is_hidden: tag.get("state").is_some_and(|state| state != "visible"),
                    }));
                }
                _ => {}
            }
            Ok(())
        })
    }

    fn read_strings(&mut self, xml: &str) -> Result<()> {
        let mut content = Content::default();
        walk(xml, &mut |node| {
            content.take_in(&node);
            if let Node::Close("si") = node {
                self.strings.push(&content.resolved());
                content.text.clear();
            }
            Ok(())
        })
    }

    fn read_styles(&mut self, xml: &str) -> Result<()> {
        let mut custom = FxHashMap::default();
        let mut in_cell_styles = false;
        walk(xml, &mut |node| {
            match node {
                Node::Open("numFmt", tag) => {
                    custom.insert(
                        tag.number("numFmtId"),
                        Style::of_code(&tag.text("formatCode")),
                    );
                }
                Node::Open("cellXfs", _) => in_cell_styles = true,
                Node::Close("cellXfs") => in_cell_styles = false,
                Node::Open("xf", tag) if in_cell_styles => {
                    let id = tag.number("numFmtId");
                    let built_in = || Style::built_in(id.unwrap_or(0));
                    self.styles
                        .push(custom.get(&id).copied().unwrap_or_else(built_in));
                }
                _ => {}
            }
            Ok(())
        })
    }
}
