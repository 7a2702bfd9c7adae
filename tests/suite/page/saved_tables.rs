//! Saved tables under full storage and a second tab: nothing is lost, and nothing is doubled.

use std::sync::Arc;

use tribase::context::Context;
use tribase::page::storage::{
    Backup, BackupError, Restored, SavedTables, Storage, Trouble, unsaved_warning,
};

use crate::common::storage::Memory;

fn table(title: &str, objects: usize) -> Arc<Context> {
    let objects: Vec<String> = (0..objects).map(|g| format!("{}", g * 7919)).collect();
    let objects: Vec<&str> = objects.iter().map(String::as_str).collect();
    let mut context = Context::new(&objects, &["m"], &["c"]).unwrap();
    context.set_title(title);
    Arc::new(context)
}

/// Each table as its title and its number of objects.
fn listed(saved: &SavedTables<&Memory>) -> Vec<String> {
    let entries = saved.entries();
    let tables = entries.iter().filter_map(|entry| entry.table());
    let mut list: Vec<String> = tables
        .map(|table| format!("{} {}", table.title(), table.shape()[0]))
        .collect();
    list.sort();
    list
}

fn after_reload(memory: &Memory) -> Vec<String> {
    listed(&SavedTables::new(memory))
}

/// Two stored tables. An edit of the first has met full storage.
fn with_unsaved_edit(memory: &Memory) -> SavedTables<&Memory> {
    let mut saved = SavedTables::new(memory);
    saved.save("a", table("A", 1));
    saved.save("b", table("Second table", 1));
    memory.is_full.set(true);
    saved.save("a", table("A", 20));
    assert_eq!(after_reload(memory), ["A 1", "Second table 1"]);
    saved
}

#[test]
fn another_tables_success_does_not_hide_an_unsaved_edit() {
    let memory = Memory::default();
    let mut saved = with_unsaved_edit(&memory);
    saved.rename("b", "B");
    assert_eq!(after_reload(&memory), ["A 1", "B 1"]);
    let unsaved: Vec<_> = saved.unsaved().map(|a| (a.title(), a.trouble)).collect();
    assert_eq!(unsaved, [("A", Some(Trouble::Full))]);
    assert_eq!(listed(&saved), ["A 20", "B 1"]);
}

#[test]
fn once_there_is_room_any_change_saves_the_edit() {
    let changes: [fn(&mut SavedTables<&Memory>); 5] = [
        |saved| assert!(saved.retry()),
        |saved| drop(saved.rename("b", "B")),
        |saved| saved.duplicate("b"),
        |saved| saved.delete("b"),
        |saved| saved.save("c", table("C", 1)),
    ];
    for change in changes {
        let memory = Memory::default();
        let mut saved = with_unsaved_edit(&memory);
        memory.is_full.set(false);
        change(&mut saved);
        assert_eq!(after_reload(&memory)[0], "A 20");
        assert_eq!((saved.unsaved().count(), saved.take_forks()), (0, vec![]));
    }
}

#[test]
fn renaming_duplicating_and_undeleting_keep_an_unsaved_edit() {
    let memory = Memory::default();
    let mut saved = with_unsaved_edit(&memory);
    saved.rename("a", "Mine");
    saved.duplicate("a");
    saved.delete("a");
    saved.undelete();
    memory.is_full.set(false);
    saved.retry();
    let expected = ["Mine (copy) 20", "Mine 20", "Second table 1"];
    assert_eq!(after_reload(&memory), expected);
}

#[test]
fn a_retry_does_not_overwrite_another_tabs_work() {
    let memory = Memory::default();
    let mut saved = with_unsaved_edit(&memory);
    memory.is_full.set(false);
    SavedTables::new(&memory).rename("a", "Theirs");
    saved.retry();
    let [fork] = &saved.take_forks()[..] else {
        panic!("one fork")
    };
    assert_eq!(fork.from, "a");
    saved.save(&fork.to, table("A", 21));
    assert_eq!(
        after_reload(&memory),
        ["A 21", "Second table 1", "Theirs 1"]
    );
}

#[test]
fn deleting_an_unsaved_table_spares_another_tabs_work() {
    let memory = Memory::default();
    let mut saved = with_unsaved_edit(&memory);
    memory.is_full.set(false);
    SavedTables::new(&memory).rename("a", "Theirs");
    saved.delete("a");
    assert_eq!(after_reload(&memory), ["Second table 1", "Theirs 1"]);
}

#[test]
fn renaming_a_closed_table_is_no_change_by_another_tab() {
    let memory = Memory::default();
    let mut saved = SavedTables::new(&memory);
    saved.save("a", table("A", 1));
    assert_eq!(saved.rename("a", "Mine").as_deref(), Some("A"));
    let stored = memory.values.borrow().clone();
    saved.return_to("a", table("Mine", 1));
    assert_eq!(*memory.values.borrow(), stored);
    saved.save("a", table("Mine", 2));
    assert_eq!(saved.take_forks(), []);
    assert_eq!(after_reload(&memory), ["Mine 2"]);
}

#[test]
fn renaming_does_not_license_overwriting_another_tabs_work() {
    let memory = Memory::default();
    let (mut saved, mut other) = (SavedTables::new(&memory), SavedTables::new(&memory));
    saved.save("a", table("A", 1));
    other.open(&other.entry("a").unwrap());
    other.save("a", table("A", 2));
    assert_eq!(saved.rename("a", "Theirs"), None);
    saved.return_to("a", table("A", 1));
    assert_eq!(saved.take_forks().len(), 1);
    assert_eq!(after_reload(&memory), ["A 1", "Theirs 2"]);
}

#[test]
fn undo_and_undelete_bring_a_table_back_once() {
    for undo_first in [true, false] {
        let memory = Memory::default();
        let mut saved = SavedTables::new(&memory);
        saved.save("a", table("A", 1));
        saved.delete("a");
        if undo_first {
            saved.return_to("a", table("A", 1));
        }
        saved.undelete();
        saved.return_to("a", table("A", 1));
        assert_eq!(after_reload(&memory), ["A 1"]);
    }
}

#[test]
fn a_backup_holds_unsaved_and_unreadable_tables_and_overwrites_nothing() {
    let (memory, elsewhere) = (Memory::default(), Memory::default());
    (&memory)
        .set("tribase.table.new", "2 from the future")
        .unwrap();
    let saved = with_unsaved_edit(&memory);
    let file = Backup::of(&saved.entries()).write().unwrap().text;
    assert!(Backup::looks_like(file.as_bytes()));

    let mut other = SavedTables::new(&elsewhere);
    other.save("a", table("A", 3));
    let mut restore = || other.restore(Backup::read(file.as_bytes()).unwrap());
    let counts = |done: Restored| [done.added, done.already_there, done.unreadable];
    assert_eq!([restore(), restore()].map(counts), [[3, 0, 1], [0, 3, 0]]);
    assert_eq!(after_reload(&elsewhere), ["A 20", "A 3", "Second table 1"]);
    assert_eq!(other.entries()[0].raw, "2 from the future");
}

#[test]
fn the_first_version_of_a_backup_opens_whole() {
    let memory = Memory::default();
    let mut saved = SavedTables::new(&memory);
    saved.restore(Backup::read(include_bytes!("../../fixtures/version-1/tables.json")).unwrap());
    let expected = tribase::read_json(include_str!("../../fixtures/version-1/dense.json")).unwrap();
    assert_eq!(**saved.entries()[0].table().unwrap(), expected);
}

#[test]
fn a_file_that_is_no_backup_is_refused_with_its_cause() {
    let refusal = |text: &str| Backup::read(text.as_bytes()).unwrap_err();
    for foreign in [
        "",
        "a,b,c",
        include_str!("../../fixtures/version-1/dense.json"),
    ] {
        assert_eq!(refusal(foreign), BackupError::Foreign);
    }
    let newer = r#"{"format": "tribase-tables", "version": 2, "shelves": 1}"#;
    assert_eq!(refusal(newer), BackupError::NewerVersion(2));
    let whole = include_str!("../../fixtures/version-1/tables.json");
    for damaged in [&whole[..whole.len() - 9], &whole.replace("value", "x")] {
        assert!(matches!(refusal(damaged), BackupError::Damaged(_)));
    }
}

#[test]
fn the_warning_names_the_unsaved_tables() {
    let memory = Memory::default();
    let mut saved = with_unsaved_edit(&memory);
    saved.save("c", table("", 1));
    let warning = |saved: &SavedTables<_>| unsaved_warning(&saved.unsaved().collect::<Vec<_>>());
    let start =
        "The browser’s storage is full, so your changes to “A” and an untitled table are not";
    assert!(warning(&saved).unwrap().starts_with(start));
    memory.is_full.set(false);
    saved.retry();
    assert_eq!(warning(&saved), None);
}
