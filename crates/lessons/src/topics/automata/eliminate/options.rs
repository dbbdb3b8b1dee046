//! The method that the options ask for, and the controls that change it.

use formats::Preset;
use theory::eliminate::{Form, Method};
use wording::tr;

use super::Elimination;
use crate::model::Control;
use crate::model::options::{FINAL, FORM, FinalStates, LABELS, Labelling, ORDER};
use crate::topics::common::Setup;

pub(super) fn method(setup: &Setup) -> Method {
    let follows_hopcroft = setup.cx.notation.preset == Preset::Hopcroft;
    let usual_form = if follows_hopcroft { Form::Hopcroft } else { Form::Sipser };
    Method {
        form: setup.option(&FORM).unwrap_or(usual_form),
        simplifies: setup.option(&LABELS) != Some(Labelling::Unsimplified),
        joins_accepting: setup.option(&FINAL) == Some(FinalStates::New),
    }
}

/// Those that come and go are first, so that the others stay under the pointer.
pub(super) fn controls(Elimination { setup, fa, method, .. }: &Elimination) -> Vec<Control> {
    let cx = setup.cx;
    let (yes, no) = (tr!(cx, "Yes"), tr!(cx, "No"));
    let mut controls = Vec::new();
    if ORDER.is_set(&setup.options) {
        controls.push(Control::reset(&ORDER, tr!(cx, "Best order")));
    }
    if method.can_join_accepting(fa) {
        let current = setup.option(&FINAL).unwrap_or(FinalStates::Each);
        let answers = [(FinalStates::New, yes), (FinalStates::Each, no)];
        controls.push(Control::choice(&FINAL, tr!(cx, "One final state"), current, answers));
    }
    let forms = [(Form::Sipser, "Sipser"), (Form::Hopcroft, "Hopcroft")];
    controls.push(Control::choice(&FORM, tr!(cx, "Form"), method.form, forms));

    let current = setup.option(&LABELS).unwrap_or(Labelling::Simplified);
    let answers = [(Labelling::Simplified, yes), (Labelling::Unsimplified, no)];
    controls.push(Control::choice(&LABELS, tr!(cx, "Simplify"), current, answers));
    controls
}
