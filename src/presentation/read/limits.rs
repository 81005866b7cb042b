//! The limits on input.

/// The most bytes of UTF-8 in one text.
pub(crate) const MOST_TEXT: usize = 64 << 20;
/// The most letters in one word, once its powers are written out.
pub(super) const MOST_LETTERS: usize = 10_000_000;
/// The same for all the words of one text together.
pub(super) const MOST_LETTERS_IN_ALL: usize = 50_000_000;
pub(super) const MOST_RELATIONS: usize = 1_000_000;
pub(super) const MOST_NESTING: usize = 10_000;
/// The same in programs and in arithmetic, which are read by recursion on a stack of perhaps a megabyte.
pub(super) const MOST_RECURSION: usize = 50;
/// The most characters in a generator's name.
pub(super) const LONGEST_NAME: usize = 100;
pub(super) const MOST_PARAMETERS: usize = 8;
/// The most points that permutations and maps act on.
pub(super) const MOST_POINTS: usize = 10_000;
/// The most rows of a matrix.
pub(super) const MOST_ROWS: usize = 32;
