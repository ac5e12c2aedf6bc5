//! Faults, losses of power, and the ways back from them.

mod already_running;
mod dimming;
mod dropped;
mod exhaustive;
mod healing;
mod power;
mod self_healing;
mod self_test;
mod unfinished;
