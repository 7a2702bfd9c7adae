//! Line icons on a 20 × 20 grid.

use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Back,
    Check,
    Close,
    Down,
    First,
    Fit,
    Forward,
    Last,
    Locked,
    Minus,
    Pause,
    Play,
    Plus,
    Redo,
    Replay,
    Undo,
    Unlocked,
}

pub fn icon(icon: Icon) -> AnyView {
    let path = match icon {
        Icon::Back => "M12.5 4.5 7 10l5.5 5.5",
        Icon::Check => "M4 10.5l4 4 8-9",
        Icon::Close => "M5 5l10 10M15 5 5 15",
        Icon::Down => "M6 8.5l4 4 4-4",
        Icon::First => "M5.5 4.5v11M14.5 4.5 9 10l5.5 5.5",
        Icon::Fit => "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
        Icon::Forward => "M7.5 4.5 13 10l-5.5 5.5",
        Icon::Last => "M14.5 4.5v11M5.5 4.5 11 10l-5.5 5.5",
        Icon::Locked => "M5 9h10v7.5H5zM7 9V6.5a3 3 0 0 1 6 0V9",
        Icon::Unlocked => "M5 9h10v7.5H5zM7 9V6a3 3 0 0 1 5.8-1",
        Icon::Minus => "M4.5 10h11",
        Icon::Pause => "M6 4.5h2v11H6zM12 4.5h2v11h-2z",
        Icon::Play => "M6.5 4v12L16 10z",
        Icon::Plus => "M10 4.5v11M4.5 10h11",
        Icon::Redo => "M12.5 4 16 7.5 12.5 11M16 7.5H8a4 4 0 0 0 0 8h3",
        Icon::Replay => "M4 4v4h4M4.5 8a6 6 0 1 1 0 4.5",
        Icon::Undo => "M7.5 4 4 7.5 7.5 11M4 7.5h8a4 4 0 0 1 0 8H9",
    };
    let class = if matches!(icon, Icon::Play | Icon::Pause) {
        "icon solid"
    } else {
        "icon"
    };
    view! {
        <svg class=class viewBox="0 0 20 20" aria-hidden="true">
            <path d=path />
        </svg>
    }
    .into_any()
}
