//! The values that a program's expressions have.

use std::ops::Range;
use std::rc::Rc;

use super::super::error::ReadError;
use super::super::literals::{Given, Literal};
use super::super::terms::Term;
use crate::presentation::data::Kind;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct ListId(pub(super) usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct StructureId(pub(super) usize);

#[derive(Clone)]
pub(super) enum Value {
    /// What a procedure gives.
    Nothing,
    Integer(i64),
    Boolean(bool),
    Text(Rc<str>),
    Word(Term),
    /// The sides of a chain of equations.
    Equations(Rc<[Item]>),
    /// Two variables may hold one list, so lists are kept apart.
    List(ListId),
    Structure(StructureId),
    /// The same up to isomorphism, on generators that are not known.
    Isomorphic(StructureId),
    /// Some subgroup, or a list of them.
    Subgroup,
    /// A permutation or a map. A matrix is a list of lists of residues.
    Map(Rc<Literal>),
    Residue {
        value: i64,
        modulus: i64,
    },
    /// The whole numbers modulo this, or matrices over them.
    Ring(i64),
    /// Code that runs when it is called.
    Function(Range<usize>),
    /// Anything else, which is an error only if the presentation depends on it.
    Unknown(Rc<ReadError>),
}

/// A value with the place of its expression.
#[derive(Clone)]
pub(super) struct Item {
    pub(super) value: Value,
    pub(super) span: Range<usize>,
}

pub(super) struct List {
    pub(super) items: Vec<Item>,
    pub(super) access: Access,
    /// Why the items are no longer known.
    pub(super) lost: Option<Rc<ReadError>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Mutable,
    /// A tuple, or an immutable list of GAP.
    Constant,
    /// A presentation may hold this very list, so that a change would change it too.
    Shared,
}

/// An equation, or a relator.
#[derive(Clone)]
pub(super) struct Relation {
    pub(super) left: Term,
    pub(super) right: Option<Term>,
    pub(super) span: Range<usize>,
}

/// A group, monoid or semigroup that the program makes.
pub(super) struct Structure {
    pub(super) definition: Definition,
    pub(super) span: Range<usize>,
    /// The statement that gave it a name.
    pub(super) named_at: Option<Range<usize>>,
    /// Where a variable that holds it was last read.
    pub(super) last_used: usize,
}

pub(super) enum Definition {
    Free,
    /// A structure with more relations. libsemigroups' presentations divide nothing.
    Quotient(Option<StructureId>, Vec<Relation>),
    /// By permutations, maps or matrices.
    /// Each has its modulus if it is a matrix. An error counts only if this is the structure that is read.
    Generated(Kind, Result<Vec<(Given, Option<i64>)>, ReadError>),
}
