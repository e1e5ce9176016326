//! The tools that keep the data in order.

pub(crate) mod audit;
pub(crate) mod check;
pub(crate) mod diff;
pub(crate) mod eval;
pub(crate) mod evidence;
pub(crate) mod explain;
pub(crate) mod export;
pub(crate) mod induce;
pub(crate) mod init;
pub(crate) mod known;
mod lexemes;
mod prior;
pub(crate) mod stemming;
pub(crate) mod suggest;
pub(crate) mod workspace;
