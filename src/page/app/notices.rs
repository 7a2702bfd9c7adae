//! Short messages at the edge of the screen.

use std::sync::Arc;

use leptos::prelude::*;

const MOST_AT_ONCE: usize = 3;

pub type Action = (&'static str, Arc<dyn Fn() + Send + Sync>);

#[derive(Clone)]
pub struct Notice {
    pub text: String,
    pub action: Option<Action>,
}

#[derive(Clone, Copy)]
pub struct Notices {
    pub list: RwSignal<Vec<Notice>>,
}

impl Notices {
    pub fn new() -> Self {
        Self {
            list: RwSignal::new(Vec::new()),
        }
    }

    /// Stays until it is dismissed.
    pub fn warn(self, text: impl Into<String>) {
        self.show(Notice {
            text: text.into(),
            action: None,
        });
    }

    /// A warning with a way out.
    pub fn offer(
        self,
        text: impl Into<String>,
        label: &'static str,
        action: impl Fn() + Send + Sync + 'static,
    ) {
        self.show(Notice {
            text: text.into(),
            action: Some((label, Arc::new(action))),
        });
    }

    pub fn dismiss(self, text: &str) {
        self.list
            .update(|list| list.retain(|notice| notice.text != text));
    }

    fn show(self, notice: Notice) {
        self.dismiss(&notice.text);
        self.list.update(|list| {
            list.push(notice);
            list.drain(..list.len().saturating_sub(MOST_AT_ONCE));
        });
    }
}
