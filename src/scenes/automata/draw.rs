//! Drawing an automaton by clicking. Each click rewrites the text in the editor.

use super::{eliminate, picture, typeset};
use crate::automata::{Generalised, State, quoted};
use crate::error::Error;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Scene, Tone};
use crate::scenes::{Context, text};

/// Each thing that can be clicked carries the whole text that its click makes.
const MOST_ARROWS: usize = 200;
const MOST_BYTES: usize = 8_000;
const FRESH: &str = "start q0\naccept\n";

const TOOLS: &[(&str, &str)] =
    &[("add", "Add"), ("accept", "Accept states"), ("start", "Start states"), ("erase", "Erase")];

/// The next name in the style of the others: 3 after 0, 1, 2, and q3 otherwise.
fn unused_name(names: &[String]) -> String {
    let stem = if !names.is_empty() && names.iter().all(|name| name.parse::<u32>().is_ok()) { "" } else { "q" };
    let first = usize::from(names.contains(&format!("{stem}1")) && !names.contains(&format!("{stem}0")));
    (first..).map(|number| format!("{stem}{number}")).find(|name| !names.contains(name)).unwrap_or_default()
}

/// A click that changes the automaton, and forgets the source of a new arrow.
fn edit(automaton: &Generalised, change: &dyn Fn(&mut Generalised)) -> Option<Box<Action>> {
    let mut changed = automaton.clone();
    change(&mut changed);
    Some(Box::new(Action::input(changed.to_arrows()).and(Param::From, "")))
}

fn add_state(automaton: &mut Generalised) {
    let state = automaton.add_state(unused_name(&automaton.names));
    if automaton.names.len() == 1 {
        automaton.starts.push(state);
    }
}

fn toggle_start(automaton: &mut Generalised, state: State) {
    match automaton.starts.iter().position(|&start| start == state) {
        Some(place) => drop(automaton.starts.remove(place)),
        None => automaton.starts.push(state),
    }
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let tool = cx.choice(Param::Tool, "Tool", TOOLS);
    let afresh = Action::input(FRESH).and(Param::From, "").and(Param::Tool, "");
    if cx.input().trim().is_empty() {
        return Ok(Scene::new("There is nothing to draw on yet.").button("Begin with one state", afresh));
    }
    let automaton = eliminate::starting_point(cx)?;
    let mut graph = picture::whole_generalised(&automaton);
    let panel = |graph| picture::panel("Your automaton", graph, automaton.names.len());
    if automaton.names.len() >= picture::MOST_STATES
        || automaton.arrows.len() > MOST_ARROWS
        || automaton.to_arrows().len() > MOST_BYTES
    {
        return Ok(Scene::new("This automaton is too large to change by clicking. Edit its text instead.")
            .main(panel(graph))
            .button("Start afresh", afresh));
    }
    let states = || (0..automaton.names.len()).map(State::new);
    let mut click = |action: &dyn Fn(State) -> Option<Box<Action>>| {
        states().for_each(|state| graph.nodes[state.index()].action = action(state))
    };
    let sentence = match tool {
        "accept" => {
            click(&|state| edit(&automaton, &|changed| changed.accepting[state.index()] ^= true));
            "Click a state to make it accept, or to stop it accepting.".to_owned()
        }
        "start" => {
            click(&|state| edit(&automaton, &|changed| toggle_start(changed, state)));
            "Click a state to give it a start arrow, or to take that away.".to_owned()
        }
        "erase" => {
            click(&|state| edit(&automaton, &|changed| changed.remove_state(state)));
            for (place, edge) in graph.edges.iter_mut().enumerate() {
                edge.action = edit(&automaton, &|changed| _ = changed.arrows.remove(place));
            }
            "Click a state or an arrow to erase it.".to_owned()
        }
        _ => {
            let default = automaton
                .alphabet
                .letters()
                .next()
                .map_or("a".to_owned(), |letter| quoted(&automaton.alphabet.name(letter)));
            let (typed, mut widened) = (cx.text(Param::Label, "Label of the next arrow", &default), automaton.clone());
            let label = widened.read_label(&typed, cx.budget).map_err(|error| error.in_field(Param::Label))?;
            let labels = widened.arrow_labels(label, cx.budget)?;
            let label = typeset::expression(&widened.alphabet, &widened.terms, label, 30);
            let source =
                cx.param(Param::From).and_then(|name| states().find(|state| automaton.names[state.index()] == name));
            if let Some(from) = source {
                click(&|to| {
                    let new =
                        labels.iter().map(|&label| (from, label, to)).filter(|arrow| !automaton.arrows.contains(arrow));
                    edit(&widened, &|changed| changed.arrows.extend(new.clone()))
                });
                graph.nodes[from.index()].tone = Tone::Active;
                graph.background = Some(Box::new(Action::set(Param::From, "")));
                let from = text::mark(Tone::Active, &typeset::state(&automaton.names[from.index()]));
                format!("Now click where the arrow with {label} from {from} should end. Click {from} again for a loop.")
            } else {
                click(&|state| Some(Box::new(Action::set(Param::From, automaton.names[state.index()].clone()))));
                graph.background = edit(&automaton, &add_state);
                format!(
                    "Click the background for a new state. For an arrow with {label}, click where it starts and then where it ends."
                )
            }
        }
    };
    let mut scene = Scene::new(sentence).main(panel(graph));
    if let Some(action) = edit(&automaton, &add_state) {
        scene = scene.button("Add a state", *action);
    }
    Ok(scene.button("Start afresh", afresh))
}
