//! The engine in a web worker.

mod messages;

fn main() {
    messages::listen(tribase::page::jobs::serve);
}
