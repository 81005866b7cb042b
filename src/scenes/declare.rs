//! Turns the table in `catalogue.rs` into names, into the parts of the engine, and into a description for the page.

use serde_json::{Map, Value, json};

use super::Context;
use super::catalogue::{self, Param, Part, View};
use super::model::Scene;
use crate::error::Error;

pub(crate) type Draw = fn(&mut Context) -> Result<Scene, Error>;

/// The views that one build of the engine has. The linker leaves out of a build whatever its views do not reach.
pub(crate) type Views = fn(View) -> Option<Draw>;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flag {
    Primary,
    Practice,
}

/// How the page offers a view.
pub(super) struct Listing {
    pub(super) title: &'static str,
    pub(super) group: &'static str,
    pub(super) flags: &'static [Flag],
    pub(super) about: &'static str,
}

pub(super) struct Entry {
    pub(super) parts: &'static [Part],
    pub(super) listing: Option<Listing>,
    #[cfg(test)]
    pub(super) function: &'static str,
}

macro_rules! table {
    (
        parts { $($part:ident = $part_name:literal,)* }
        params { $($param:ident = $param_name:literal,)* }
        $(lab $lab:literal {$(
            $view:ident = $name:literal => $draw:path {
                parts: [$($holder:ident),*], params: [$($read:ident),*],
                $(title: $title:literal, group: $group:literal, flags: [$($flag:ident),*], about: $about:literal,)?
            }
        )*})*
    ) => {
        #[derive(Clone, Copy)]
        pub(super) enum Part { $($part,)* }

        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Param { $($param,)* }

        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum View { $($($view,)*)* }

        /// Names, in the order of the variants.
        pub(super) const PARTS: &[&str] = &[$($part_name,)*];
        pub(super) const PARAMS: &[&str] = &[$($param_name,)*];
        pub(super) const VIEWS: &[(View, &str, &str, &[Param])] =
            &[$($((View::$view, $lab, $name, &[$(Param::$read),*]),)*)*];

        /// Apart from `VIEWS`, so that the parts are linked without these texts.
        pub(super) fn entry(view: View) -> Entry {
            match view {$($(
                View::$view => Entry {
                    parts: &[$(Part::$holder),*],
                    #[cfg(test)]
                    function: stringify!($draw),
                    listing: None$(.or(Some(Listing {
                        title: $title, group: $group, flags: &[$(Flag::$flag),*], about: $about,
                    })))?,
                },
            )*)*}
        }

        pub(crate) fn whole(view: View) -> Option<super::declare::Draw> {
            Some(match view { $($(View::$view => $draw,)*)* })
        }

        #[cfg(feature = "wasm")]
        fn part<const PART: u8>(view: View) -> Option<super::declare::Draw> {
            match view {
                $($(View::$view if const { false $(|| Part::$holder as u8 == PART)* } => Some($draw),)*)*
                _ => None,
            }
        }

        /// Inlined, so that the build makes the choice and links one part.
        #[cfg(feature = "wasm")]
        #[inline(always)]
        pub(crate) fn part_named(name: &str) -> Option<super::declare::Views> {
            match name {
                $($part_name => Some(part::<{ Part::$part as u8 }>),)*
                _ => None,
            }
        }
    };
}
pub(super) use table;

impl Param {
    pub(crate) fn name(self) -> &'static str {
        catalogue::PARAMS[self as usize]
    }
}

impl From<Param> for String {
    fn from(param: Param) -> Self {
        param.name().to_owned()
    }
}

impl View {
    pub(super) fn named(lab: &str, name: &str) -> Option<Self> {
        catalogue::VIEWS.iter().find(|row| row.1 == lab && row.2 == name).map(|row| row.0)
    }

    pub(super) fn lab(self) -> &'static str {
        catalogue::VIEWS[self as usize].1
    }

    pub(super) fn name(self) -> &'static str {
        catalogue::VIEWS[self as usize].2
    }

    pub(super) fn params(self) -> &'static [Param] {
        catalogue::VIEWS[self as usize].3
    }

    /// The window on a large table is the page's own business, and any view may have one.
    pub(super) fn reads(self, param: Param) -> bool {
        self.params().contains(&param) || matches!(param, Param::Row | Param::Column | Param::Whole)
    }

    fn described(self) -> Value {
        let Entry { parts, listing, .. } = catalogue::entry(self);
        let parts: Vec<&str> = parts.iter().map(|&part| catalogue::PARTS[part as usize]).collect();
        let params: Vec<&str> = self.params().iter().map(|param| param.name()).collect();
        match listing {
            None => json!({ "id": self.name(), "parts": parts, "params": params }),
            Some(Listing { title, group, flags, about }) => json!({
                "id": self.name(), "parts": parts, "params": params, "title": title, "group": group, "about": about,
                "primary": flags.contains(&Flag::Primary), "practice": flags.contains(&Flag::Practice),
            }),
        }
    }
}

/// The whole catalogue, as JSON.
pub(crate) fn described() -> String {
    let in_lab = |lab| catalogue::VIEWS.iter().filter(move |row| row.1 == lab).map(|row| row.0.described());
    let labs: Map<String, Value> = catalogue::VIEWS.iter().map(|row| (row.1.into(), in_lab(row.1).collect())).collect();
    json!({ "parts": catalogue::PARTS, "params": catalogue::PARAMS, "labs": labs }).to_string()
}
