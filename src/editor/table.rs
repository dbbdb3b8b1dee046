//! The transition table with a field in every cell.

use std::rc::Rc;

use formats::text::{write_state, write_symbol};
use formats::{Drawing, Edit};
use lessons::{Problem, overview};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::state::Action;
use crate::view::Store;
use crate::view::widgets::Button;

/// A larger table is shown but not edited.
pub fn fits(drawing: &Drawing) -> bool {
    drawing.states.len() * (drawing.alphabet.len() + 2) <= 600
}

pub fn editable(store: &Store, drawing: &Rc<Drawing>) -> Html {
    let cx = store.cx;
    let own = drawing.clone();
    let edit = store.on(move |edit: Edit| match own.edited(&edit) {
        Ok(drawing) => Action::Draw(drawing),
        Err(error) => Action::Notify(Some(Problem::reading(cx, &error).message)),
    });
    let disabled = store.source.error.is_some();
    let field = |value: String, name: String, placeholder: &'static str, change: Box<dyn Fn(String) -> Edit>| {
        let onchange =
            edit.reform(move |event: Event| change(event.target_unchecked_into::<HtmlInputElement>().value()));
        html! {
            <label class="field" data-value={value.clone()}>
                <input size="1" {value} {placeholder} aria-label={name} {onchange} {disabled} autocapitalize="off" autocomplete="off" spellcheck="false" />
            </label>
        }
    };
    let sign = |sign, name: String, pressed, change: Edit| {
        Button { pressed, disabled, ..Button::sign(sign, name, edit.reform(move |_| change.clone())) }.html()
    };
    let symbol = |on: Option<usize>| on.map_or(cx.epsilon().into(), |a| write_symbol(&drawing.alphabet[a]));
    let columns = (0..drawing.alphabet.len()).map(Some).chain([None]);
    let heading = |on: Option<usize>| {
        let name = cx.text("Symbol %0", "Simbolo %0", &[&symbol(on)]);
        let content = on.map_or_else(
            || html! { <span class="field">{ cx.epsilon() }</span> },
            |a| field(symbol(on), name, "", Box::new(move |typed| Edit::RenameSymbol(a, typed))),
        );
        html! { <th class="plain" scope="col">{ content }</th> }
    };
    let row = |q: usize| {
        let (state, is_start) = (&drawing.states[q], drawing.start == Some(q));
        let about = |english, italian| cx.text(english, italian, &[&state.name]);
        let cell = |on| {
            let targets: Vec<_> = drawing.targets(q, on).map(|to| typed_name(&drawing.states[to].name)).collect();
            let name = format!("δ({}, {})", state.name, symbol(on));
            html! { <td class="plain">{ field(targets.join(", "), name, "∅", Box::new(move |typed| Edit::Targets(q, on, typed))) }</td> }
        };
        html! {
            <tr>
                <th class="plain key rule" scope="row"><div>
                    { sign("→", about("%0 is the start", "%0 è iniziale"), Some(is_start), Edit::Start((!is_start).then_some(q))) }
                    { sign("∗", about("%0 accepts", "%0 è finale"), Some(state.accepting), Edit::Accepting(vec![q], !state.accepting)) }
                    { field(typed_name(&state.name), about("Name of %0", "Nome di %0"), "", Box::new(move |typed| Edit::Rename(q, typed))) }
                </div></th>
                { columns.clone().map(cell).collect::<Html>() }
                <td class="plain">{ sign("×", about("Delete %0", "Elimina %0"), None, Edit::DeleteStates(vec![q])) }</td>
            </tr>
        }
    };
    html! {
        <div class="scroll fields">
            <table>
                <thead><tr>
                    <th class="plain key rule" scope="col">{ "δ" }</th>
                    { columns.clone().map(heading).collect::<Html>() }
                    <th class="plain" scope="col">{ field(String::new(), cx.tr("New symbol", "Nuovo simbolo").into(), "+", Box::new(Edit::AddSymbols)) }</th>
                </tr></thead>
                <tbody>
                    { (0..drawing.states.len()).map(row).collect::<Html>() }
                    <tr><td class="plain key rule">{ sign("+", cx.tr("Add a row", "Aggiungi una riga").into(), None, Edit::AddState(None)) }</td></tr>
                </tbody>
            </table>
        </div>
    }
}

/// With its subscripts, where that reads back as the same name.
fn typed_name(name: &str) -> String {
    let pretty = overview::name(name);
    if formats::text::read_names(&pretty) == [name] { pretty } else { write_state(name) }
}
