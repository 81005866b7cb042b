//! Words as nodes, a row for each length, joined into classes by single uses of the relations.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::scenes::model::{Edge, Graph, Layout, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Alphabet, Letter, Word};

/// In pixels at the usual size: a picture this large still has its labels on a phone and at a small projector.
const WIDTH: usize = 520;
const ROW_HEIGHT: f32 = 60.0;
pub(super) const MOST_ROWS: usize = 7;
/// So that the first classes, which are the largest, leave room for others.
const WIDEST_CLASS: usize = 3;
/// The words that are looked at in search of a derivation.
const MOST_SEARCHED: usize = 3000;

/// The words that one use of a relation makes of a word.
pub(super) type Neighbours<'a> = &'a dyn Fn(&[Letter]) -> Vec<Word>;

/// The words of at most `longest` letters that one use of a relation, either way round, makes of `word`.
pub(super) fn neighbours(relations: &[(Word, Word)], word: &[Letter], longest: usize) -> Vec<Word> {
    let mut found = Vec::new();
    for (from, to) in relations.iter().flat_map(|(u, v)| [(u, v), (v, u)]) {
        if from.len() > word.len() || word.len() - from.len() + to.len() > longest {
            continue;
        }
        // In a power of one letter, every place gives the same word.
        let is_power = word.iter().chain(to).all(|letter| Some(letter) == word.first());
        let places = 0..=if is_power { 0 } else { word.len() - from.len() };
        let places = places.filter(|&at| word[at..].starts_with(from));
        found.extend(places.map(|at| [&word[..at], to, &word[at + from.len()..]].concat()));
    }
    found
}

/// A shortest derivation from a shorter word to `word`, if one is soon found.
pub(super) fn shortening(word: Word, neighbours: Neighbours) -> Option<Vec<Word>> {
    let mut seen = FxHashSet::from_iter([word.clone()]);
    let mut reached = vec![(word, None)];
    for next in 0..MOST_SEARCHED {
        let (word, _) = reached.get(next)?;
        if word.len() < reached[0].0.len() {
            let way_back = std::iter::successors(Some(next), |&place| reached[place].1);
            return Some(way_back.map(|place| reached[place].0.clone()).collect());
        }
        let new = neighbours(word).into_iter().filter(|word| seen.insert(word.clone()));
        reached.extend(new.map(|word| (word, Some(next))).collect::<Vec<_>>());
    }
    None
}

struct Member {
    word: Word,
    /// The earlier member that it is joined to.
    parent: Option<usize>,
    column: usize,
}

/// A connected part of a class. Down a column the words get longer, each joined to the one above it.
pub(super) struct Part {
    members: Vec<Member>,
    columns: usize,
}

impl Part {
    fn new(word: Word) -> Self {
        Self { members: vec![Member { word, parent: None, column: 0 }], columns: 1 }
    }

    /// Joins a word to a member, unless that takes more than `most` columns.
    fn join(&mut self, parent: usize, word: Word, most: usize) {
        let above = &self.members[parent];
        let is_lowest = self.members[parent + 1..].iter().all(|member| member.column != above.column);
        let column = if is_lowest && word.len() > above.word.len() { above.column } else { self.columns };
        if column < most {
            self.columns = self.columns.max(column + 1);
            self.members.push(Member { word, parent: Some(parent), column });
        }
    }

    pub(super) fn of_derivation(words: Vec<Word>) -> Option<Self> {
        let mut words = words.into_iter();
        let mut part = Self::new(words.next()?);
        words.enumerate().for_each(|(parent, word)| part.join(parent, word, usize::MAX));
        Some(part)
    }

    /// The words nearest to `word` that fit, short ones first.
    fn around(word: Word, neighbours: Neighbours, columns: usize, fits: &mut dyn FnMut(usize) -> bool) -> Self {
        let mut part = Self::new(word);
        let mut parent = 0;
        while let Some(member) = part.members.get(parent) {
            let mut words = neighbours(&member.word);
            words.sort_by_key(Vec::len);
            for word in words {
                if !part.contains(&word) && fits(word.len()) {
                    part.join(parent, word, columns);
                }
            }
            parent += 1;
        }
        part
    }

    fn contains(&self, word: &[Letter]) -> bool {
        self.members.iter().any(|member| member.word == word)
    }
}

/// Whether words of this length have a row, or can still be given one.
fn take_row(rows: &mut Vec<usize>, length: usize) -> bool {
    let place = rows.binary_search(&length);
    if let Err(place) = place
        && rows.len() < MOST_ROWS
    {
        rows.insert(place, length);
        return true;
    }
    place.is_ok()
}

/// Parts of classes, side by side.
pub(super) struct Picture<'a> {
    alphabet: &'a Alphabet,
    parts: Vec<Part>,
    /// The lengths that have a row, rising.
    rows: Vec<usize>,
    columns: usize,
}

impl<'a> Picture<'a> {
    /// It has room for words about as wide as one of `longest` letters.
    pub(super) fn new(alphabet: &'a Alphabet, longest: usize) -> Self {
        let name = alphabet.generators().first().map_or(1, |name| name.chars().count());
        let letter = 8 * name + if alphabet.has_inverses() { 6 } else { 0 };
        let runs = if alphabet.len() == 1 { 2 } else { longest.clamp(3, MOST_ROWS) };
        Self { alphabet, parts: Vec::new(), rows: Vec::new(), columns: (WIDTH / (30 + letter * runs)).max(3) }
    }

    fn free_columns(&self) -> usize {
        self.columns.saturating_sub(self.parts.iter().map(|part| part.columns).sum())
    }

    pub(super) fn word_count(&self) -> usize {
        self.parts.iter().map(|part| part.members.len()).sum()
    }

    /// Adds a part whole, if it is not much too wide.
    pub(super) fn add_part(&mut self, part: Part) -> bool {
        let fits = part.columns <= self.free_columns() + 2;
        if fits {
            self.rows.extend(part.members.iter().map(|member| member.word.len()));
            self.rows.sort_unstable();
            self.rows.dedup();
            self.parts.push(part);
        }
        fits
    }

    /// Adds the classes of as many of these words as fit, in the order given.
    pub(super) fn add_classes(&mut self, words: &[Word], neighbours: Neighbours) {
        // Some columns go to showing classes of more than one word.
        let wanted = words.len().min(self.free_columns().div_ceil(3) * 2);
        // Their rows are taken first, or the longer words of one class would leave none for the next.
        for word in &words[..wanted] {
            take_row(&mut self.rows, word.len());
        }
        for (place, word) in words.iter().enumerate() {
            let free = self.free_columns();
            let mut fits = |length| take_row(&mut self.rows, length);
            if free > 0 && !self.parts.iter().any(|part| part.contains(word)) && fits(word.len()) {
                let columns = free.saturating_sub(wanted.saturating_sub(place + 1)).max(1);
                let columns = if words.len() > wanted { columns.min(WIDEST_CLASS) } else { columns };
                self.parts.push(Part::around(word.clone(), neighbours, columns, &mut fits));
            }
        }
    }

    /// Classes stand in the order of their first words.
    pub(super) fn graph(mut self, tone: &dyn Fn(&[Letter]) -> Tone) -> Graph {
        self.parts.sort_by(|one, other| crate::words::shortlex(&one.members[0].word, &other.members[0].word));
        let members = || self.parts.iter().flat_map(|part| &part.members);
        self.rows.retain(|&length| members().any(|member| member.word.len() == length));
        // The same at every n, so that a word moves when its class joins another.
        let id = |word: &Word| FxBuildHasher.hash_one(word) as u32 as usize;
        let mut graph = Graph::new(Layout::Given);
        let mut left = 0.0;
        for (class, part) in self.parts.iter().enumerate() {
            for column in 0..part.columns {
                let members = || part.members.iter().filter(|member| member.column == column);
                let widest = members().map(|member| text::width(self.alphabet, &member.word)).fold(18.0, f32::max);
                let width = (widest + 26.0) / ROW_HEIGHT;
                for Member { word, parent, .. } in members() {
                    let row = self.rows.partition_point(|&length| length < word.len());
                    let vertex = Vertex::new(id(word), text::word(self.alphabet, word)).tone(tone(word));
                    graph.nodes.push(Vertex { fill: Some(class as u32), ..vertex.at(left + width / 2.0, row as f32) });
                    let joined = parent.map(|parent| Edge::new(id(&part.members[parent].word), id(word), ""));
                    graph.edges.extend(joined.map(|edge| Edge { undirected: true, ..edge }));
                }
                left += width;
            }
        }
        graph
    }
}
