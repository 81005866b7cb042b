//! The presentation in other programs' forms.

use crate::error::Error;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Body, File, Panel, Scene};
use crate::scenes::{Context, text};

/// A longer export is offered as a file only.
const LONGEST_SHOWN: usize = 200_000;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let options = [("latex", "LaTeX"), ("gap", "GAP"), ("kbmag", "KBMAG"), ("plain", "Plain text")];
    let format = cx.choice(Param::Format, "Format", &options);
    let title = options.iter().find(|option| option.0 == format).map_or("", |option| option.1);
    let presentation = cx.presentation()?;
    cx.budget.room_for(presentation.printed_size_bound())?;
    let kind = presentation.kind;
    let (source, name, usage) = match format {
        "latex" => (
            Some(presentation.to_latex()),
            "presentation.tex",
            "Paste it between dollar signs. It needs no package.".to_owned(),
        ),
        "gap" => {
            let usage = format!("Paste it into GAP, and then try {}", text::code("Size(last);"));
            (presentation.to_gap(), "presentation.g", usage)
        }
        "kbmag" => {
            let usage = format!("Save it, and run {} to complete it.", text::code("kbprog presentation.rws"));
            (presentation.to_kbmag(), "presentation.rws", usage)
        }
        _ => {
            (Some(presentation.to_string()), "presentation.txt", "Every part of monoidlab reads this form.".to_owned())
        }
    };
    let Some(source) = source else {
        let what = if kind == Kind::InverseMonoid { "an inverse monoid" } else { "an empty semigroup" };
        let scene = Scene::new(format!("{title} has no way to present {what}."));
        return Ok(scene.button("Show it in LaTeX", Action::set(Param::Format, "latex")));
    };
    let sentence = format!("This is the {kind} {}. {usage}", text::presentation(&presentation));
    if source.len() > LONGEST_SHOWN {
        return Ok(
            Scene::new(format!("{sentence} It is too long to show.")).button("Save it", Action::save(name, source))
        );
    }
    let mut panel = Panel::new(title, Body::Source { file: File { name: name.to_owned(), text: source } });
    let changes = changes(&presentation, format);
    if !changes.is_empty() {
        panel = panel.note(changes.join(" "));
    }
    Ok(Scene::new(sentence).main(panel))
}

/// What a program makes of the presentation that differs from what was typed.
fn changes(presentation: &Presentation, format: &str) -> Vec<String> {
    let mut changes = Vec::new();
    if !matches!(format, "gap" | "kbmag") {
        return changes;
    }
    let names = presentation.generators().iter().zip(presentation.variables()).enumerate();
    let renamed: Vec<String> = names
        .filter(|(_, (old, new))| *old != new)
        .map(|(colour, (old, new))| format!("{} is {}", text::symbol(old, colour), text::code(&new)))
        .collect();
    if !renamed.is_empty() {
        changes.push(format!("The program needs other names: {}.", text::list(renamed.into_iter())));
    }
    if format == "kbmag" && presentation.kind == Kind::Semigroup {
        changes.push("KBMAG knows only monoids, so it adds an identity and counts one element more.".to_owned());
    }
    changes
}
