//! Bases: canonical, published, simplified and optimal, with their traces.
