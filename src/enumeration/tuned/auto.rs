//! Steers a run of HLT by two things that it shows: the share of its nodes that are closed, and what lookaheads remove.

/// The number of live nodes at the first review.
const FIRST_REVIEW: usize = 1 << 12;

/// Up to this size HLT is the quicker whatever it wastes, and too young to judge.
const FEWEST_FOR_FELSCH: usize = 1 << 15;

/// A table is taken to be closing when this share of its nodes is closed, or the share has grown by this factor.
const CLOSING_SHARE: f64 = 0.25;
const CLOSING_GAIN: f64 = 1.3;
/// A lookahead that removes this share of the nodes has paid for itself, and is repeated.
const USEFUL_LOOKAHEAD: f64 = 0.15;
/// After one that removes this share, the next comes when the table has doubled, and not only at four times the size.
const RICH_LOOKAHEAD: f64 = 0.25;

pub(super) enum NextPhase {
    Hlt,
    Lookahead,
    Felsch,
}

pub(super) struct AutoStrategy {
    may_turn_to_felsch: bool,
    next_review: usize,
    /// At the last review.
    live: usize,
    closed_share: f64,
    /// The share of the nodes that the last lookahead removed.
    removed_share: f64,
}

impl AutoStrategy {
    pub(super) fn new(may_turn_to_felsch: bool) -> Self {
        Self { may_turn_to_felsch, next_review: FIRST_REVIEW, live: 1, closed_share: 1.0, removed_share: 0.0 }
    }

    pub(super) fn is_due(&self, live: usize) -> bool {
        live >= self.next_review
    }

    pub(super) fn review(&mut self, live: usize, closed: usize) -> NextPhase {
        // In a table that is on its way to closing, the closed nodes gain on the open ones.
        let closed_share = closed as f64 / live as f64;
        let is_closing = closed_share > CLOSING_SHARE || closed_share > CLOSING_GAIN * self.closed_share;
        (self.live, self.closed_share, self.next_review) = (live, closed_share, live.saturating_mul(4));
        if self.removed_share > USEFUL_LOOKAHEAD {
            NextPhase::Lookahead
        } else if is_closing {
            NextPhase::Hlt
        } else if self.may_turn_to_felsch && live >= FEWEST_FOR_FELSCH {
            NextPhase::Felsch
        } else {
            NextPhase::Lookahead
        }
    }

    pub(super) fn after_lookahead(&mut self, live: usize) {
        self.removed_share = 1.0 - live as f64 / self.live as f64;
        self.next_review =
            FIRST_REVIEW.max(live.saturating_mul(if self.removed_share > RICH_LOOKAHEAD { 2 } else { 4 }));
    }
}
