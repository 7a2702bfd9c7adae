//! Light or dark, where the user wants the other than the system's.

use leptos::prelude::window;

use crate::page::app::browser_storage::Browser;
use crate::page::storage::Storage;

const THEME_KEY: &str = "tribase.theme";

pub fn restore_theme() {
    if let Some(theme) = Browser::AllTabs.get(THEME_KEY) {
        set_theme(&theme);
    }
}

fn set_theme(theme: &str) {
    gloo::utils::document_element()
        .set_attribute("data-theme", theme)
        .ok();
}

pub fn switch_theme() {
    let prefers_dark = || {
        window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches())
    };
    let is_dark = gloo::utils::document_element()
        .get_attribute("data-theme")
        .map_or_else(prefers_dark, |theme| theme == "dark");
    let theme = if is_dark { "light" } else { "dark" };
    set_theme(theme);
    Browser::AllTabs.set(THEME_KEY, theme).ok();
}
