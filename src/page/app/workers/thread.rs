//! Workers, and a few idle ones kept warm. A busy worker can only be stopped by ending it.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use crate::page::jobs::Host;
use gloo::events::{EventListener, EventListenerOptions};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use web_sys::{ErrorEvent, Event, MessageEvent, Worker};

const MOST_IDLE: usize = 4;

thread_local! {
    static IDLE: RefCell<Vec<Rc<Thread>>> = const { RefCell::new(Vec::new()) };
}

/// A reply, or the reason why the worker has died.
pub type Listener = Rc<dyn Fn(Result<Vec<u8>, String>)>;

/// One worker. Dropping it ends the worker.
pub struct Thread {
    host: Host,
    worker: Worker,
    ready: Cell<bool>,
    dead: Cell<bool>,
    /// A request made before the worker was ready.
    waiting: RefCell<Option<Vec<u8>>>,
    /// Set while there is a request.
    listener: RefCell<Option<Listener>>,
    _events: [EventListener; 2],
}

impl Thread {
    /// An idle worker. Taking an engine warms up another, so that the next job need not wait either.
    pub fn take(host: Host) -> Result<Rc<Self>, String> {
        IDLE.with_borrow_mut(|idle| {
            idle.retain(|thread| !thread.dead.get());
            let thread = match idle.iter().rposition(|thread| thread.serves(host)) {
                Some(place) => idle.remove(place),
                None => Self::spawn(host)?,
            };
            let is_engine = |thread: &Rc<Self>| thread.host == Host::Engine;
            if is_engine(&thread) && !idle.iter().any(is_engine) {
                idle.extend(Self::spawn(Host::Engine));
            }
            Ok(thread)
        })
    }

    /// Keeps the worker for later if it is free, and ends it otherwise.
    pub fn release(self: Rc<Self>) {
        if self.withdraw() {
            IDLE.with_borrow_mut(|idle| {
                idle.push(self);
                if idle.len() > MOST_IDLE {
                    idle.remove(0);
                }
            });
        }
    }

    /// Withdraws a request that has not started, and tells whether the worker is then free.
    pub fn withdraw(&self) -> bool {
        let is_running = self.listener.take().is_some() && self.waiting.take().is_none();
        self.dead.set(self.dead.get() || is_running);
        !self.dead.get()
    }

    pub fn request(&self, request: Vec<u8>, listener: Listener) {
        self.listener.replace(Some(listener));
        if self.ready.get() {
            self.post(&request);
        } else {
            self.waiting.replace(Some(request));
        }
    }

    /// The last reply has come.
    pub fn finish(&self) {
        self.listener.take();
        // Until the first answer, boot.js leaves the network to what that answer needs.
        if let Ok(event) = Event::new("answered") {
            gloo::utils::window().dispatch_event(&event).ok();
        }
    }

    /// A base does not wait for an engine that may still be downloading.
    pub fn serves(&self, host: Host) -> bool {
        self.host == host || (self.host, host) == (Host::Engine, Host::Base) && self.ready.get()
    }

    fn spawn(host: Host) -> Result<Rc<Self>, String> {
        let script = match host {
            Host::Base => "base.js",
            Host::Engine => "worker.js",
            Host::Files => "files.js",
        };
        let folder = gloo::utils::document_element()
            .get_attribute("data-files")
            .unwrap_or_default();
        let worker = Worker::new(&format!("{folder}{script}"))
            .map_err(|_| "the browser refused to start a worker")?;
        Ok(Rc::new_cyclic(|this: &Weak<Self>| {
            let on = |name: &'static str, handle: fn(&Self, &Event)| {
                let this = this.clone();
                let options = EventListenerOptions::enable_prevent_default();
                EventListener::new_with_options(&worker, name, options, move |event| {
                    if let Some(thread) = this.upgrade() {
                        handle(&thread, event);
                    }
                })
            };
            let _events = [on("message", Self::on_message), on("error", Self::on_error)];
            Self {
                host,
                worker,
                ready: false.into(),
                dead: false.into(),
                waiting: None.into(),
                listener: None.into(),
                _events,
            }
        }))
    }

    fn post(&self, request: &[u8]) {
        let bytes = Uint8Array::from(request);
        if self
            .worker
            .post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()))
            .is_err()
        {
            self.die("the request could not be sent".to_owned());
        }
    }

    fn on_message(&self, event: &Event) {
        let data = event.unchecked_ref::<MessageEvent>().data();
        if let Some(bytes) = data.dyn_ref::<Uint8Array>() {
            let listener = self.listener.borrow().clone();
            listener.inspect(|listener| listener(Ok(bytes.to_vec())));
        } else if let Some(reason) = data.as_string() {
            self.die(reason);
        } else {
            self.ready.set(true);
            self.waiting.take().inspect(|request| self.post(request));
        }
    }

    fn on_error(&self, event: &Event) {
        event.prevent_default();
        self.die(event.dyn_ref::<ErrorEvent>().map_or_else(
            || "its files could not be loaded".to_owned(),
            ErrorEvent::message,
        ));
    }

    fn die(&self, reason: String) {
        // Whatever befell this worker may have befallen the idle ones, so a retry gets a new one.
        IDLE.with_borrow(|idle| idle.iter().for_each(|thread| thread.dead.set(true)));
        self.dead.set(true);
        if let Some(listener) = self.listener.take() {
            listener(Err(reason));
        }
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
