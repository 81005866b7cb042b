//! The subgroup that the user has chosen, and its cosets.

use std::rc::Rc;

use super::labels::Labels;
use super::shared::{choose, two_letters};
use crate::error::Error;
use crate::finite::FiniteMonoid;
use crate::groups::{Cosets, FiniteGroup, Side, Subgroup};
use crate::presentation::Presentation;
use crate::scenes::catalogue::Param;
use crate::scenes::model::Panel;
use crate::scenes::{Context, coset_list, text};
use crate::words::{Letter, Node};

const MOST_LISTED: usize = 60;

pub(in crate::scenes) struct Chosen {
    pub(in crate::scenes) group: Rc<FiniteGroup>,
    pub(in crate::scenes) subgroup: Subgroup,
    pub(super) side: Side,
    pub(super) cosets: Cosets,
    pub(in crate::scenes) is_normal: bool,
    /// Its generators as they were typed.
    pub(in crate::scenes) typed: String,
    /// "The subgroup ⟨b⟩ has 3 elements and 4 left cosets."
    pub(super) sentence: String,
}

pub(in crate::scenes) fn finite_group(cx: &mut Context, monoid: &Rc<FiniteMonoid>) -> Result<Rc<FiniteGroup>, Error> {
    cx.cached("", |budget| Ok(FiniteGroup::new(Rc::clone(monoid), budget)?))
}

impl Chosen {
    /// Reads the control `subgroup`.
    pub(in crate::scenes) fn read(
        cx: &mut Context,
        presentation: &Presentation,
        monoid: &Rc<FiniteMonoid>,
        side: Side,
    ) -> Result<Self, Error> {
        let alphabet = &presentation.alphabet;
        let second = || alphabet.spell(two_letters(alphabet).get(1..).unwrap_or(&[]));
        let default = cx.given_subgroup()?.unwrap_or_else(second);
        let typed = cx.text(Param::Subgroup, "Subgroup", &default);
        let words = presentation.read_words(&typed, &mut cx.notes).map_err(|fault| fault.in_field(Param::Subgroup))?;
        let group = finite_group(cx, monoid)?;
        let subgroup = Subgroup::of_words(&group, &words, cx.budget)?;
        let cosets = subgroup.cosets(&group, side, cx.budget)?;
        let sentence = format!(
            "The subgroup ⟨{}⟩ has {} and {}.",
            text::list(words.iter().map(|word| text::word(alphabet, word))),
            text::count(subgroup.order(), "element"),
            text::count(cosets.representatives.len(), coset_list::noun(side)),
        );
        Ok(Self { is_normal: subgroup.is_normal(&group), group, subgroup, side, cosets, typed, sentence })
    }

    /// xH or Hx, for the coset whose least element has this word.
    pub(super) fn name(&self, labels: &Labels, word: &[Letter]) -> String {
        coset_list::name(labels.alphabet, self.side, word)
    }

    pub(super) fn members(&self) -> Vec<Vec<Node>> {
        let mut members = vec![Vec::new(); self.cosets.representatives.len()];
        self.group.elements().for_each(|x| members[self.cosets.of[x.index()] as usize].push(x));
        members
    }

    /// Each coset with its number, its name and its elements.
    pub(in crate::scenes) fn panel(&self, labels: &Labels) -> Panel {
        let members = self.members();
        let line = |(number, members): (usize, &Vec<Node>)| {
            let least = self.group.word(members[0]);
            let listed = members.iter().map(|&x| labels.of(&self.group.word(x)));
            coset_list::line(number, &self.name(labels, &least), listed, members.len())
                .action(choose(labels.alphabet, &least))
        };
        let mut note = match self.subgroup.escape(&self.group) {
            None => "It is normal: its left and right cosets are the same.".to_owned(),
            Some((h, letter)) => {
                let conjugate = [&[letter.inverse()], &self.group.word(h)[..], &[letter]].concat();
                let [h, conjugate] = [self.group.word(h), conjugate].map(|word| text::word(labels.alphabet, &word));
                format!("It is not normal: it holds {h} but not {conjugate}.")
            }
        };
        if members.len() > MOST_LISTED {
            note += &format!(" The first {MOST_LISTED} cosets are listed.");
        }
        Panel::lines(coset_list::title(self.side), members.iter().take(MOST_LISTED).enumerate().map(line))
            .note(note)
            .extra()
    }
}
