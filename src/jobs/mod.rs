//! The one door to the engine for the worker.
