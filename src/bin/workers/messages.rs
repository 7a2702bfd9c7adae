//! What the web workers share. Bytes carry jobs and replies, `true` says that the worker is
//! ready, and a string says why it has died.

use js_sys::{Array, Uint8Array};
use tribase::page::jobs::Memory;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: Vec<u8>) {
    let bytes = Uint8Array::from(reply.as_slice());
    scope()
        .post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()))
        .unwrap_throw();
}

/// Answers each message with `serve`, from now on.
pub fn listen(serve: impl Fn(&[u8], &mut Memory, &dyn Fn(Vec<u8>)) + 'static) {
    std::panic::set_hook(Box::new(|panic| {
        scope()
            .post_message(&panic.to_string().into())
            .unwrap_throw()
    }));
    let mut memory = Memory::default();
    let on_job = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        serve(&Uint8Array::new(&event.data()).to_vec(), &mut memory, &send);
    });
    scope().set_onmessage(Some(on_job.into_js_value().unchecked_ref()));
    scope().post_message(&JsValue::TRUE).unwrap_throw();
}
