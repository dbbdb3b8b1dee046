//! Where the nodes go, judged on a sketch in which every arrow is a straight line.
//!
//! An *arrangement* is a point for each node, and is called `at` throughout. Its points lie on the
//! [`lattice`], where all nodes are taken to be the same size.
//!
//! [`arrangements`] runs the search: [`seeds`] and [`springs`] propose arrangements, [`anneal`]
//! improves them, and [`cost`] judges them on the [`sketch`]. Then [`spacing`] turns one into real
//! coordinates. [`ring`] and [`pinned`] give real coordinates directly.

pub(crate) mod anneal;
pub(crate) mod arrangements;
pub(crate) mod cost;
pub(crate) mod lattice;
pub(crate) mod pinned;
pub(crate) mod random;
pub(crate) mod ring;
pub(crate) mod sketch;
pub(crate) mod spacing;

mod seeds;
mod springs;
