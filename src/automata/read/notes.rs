//! What a reader says about doubtful input.

/// More would bury the answer.
const MOST_NOTES: usize = 8;

#[derive(Default)]
pub(super) struct Notes(pub(super) Vec<String>);

impl Notes {
    pub(super) fn add(&mut self, note: &str) {
        if self.0.len() < MOST_NOTES && !self.0.iter().any(|known| known == note) {
            self.0.push(note.to_owned());
        }
    }
}
