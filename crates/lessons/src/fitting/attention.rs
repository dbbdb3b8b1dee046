//! Where a step happens, for a stage that cannot show all its panels at once.

use diagram::{Motion, Picture, Role};

use crate::model::{Body, Column, Panel, Table};

/// The keys of the panels that hold what a lesson gives.
const RESULTS: [&str; 3] = ["answer", "verdict", "result"];

/// From the least to the most important.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Activity {
    Nothing,
    StillPicture,
    LitText,
    LitPicture,
    GrowingText,
    ChangingPicture,
    /// A machine is reading: its tape and its stack, and the picture under the tape.
    Reading,
    Result,
    Question,
}

/// The panels, counted through the columns, from the one that matters most in this step.
pub fn by_importance(columns: &[Column], is_last_step: bool) -> Vec<usize> {
    let mut activities = Vec::new();
    for column in columns {
        let mut is_under_tape = false;
        for panel in &column.panels {
            let own = activity(panel, is_last_step);
            activities.push(if is_under_tape { own.max(Activity::Reading) } else { own });
            is_under_tape = matches!(panel.body, Body::Tape { head: Some(_), .. });
        }
    }
    // A picture changes because of what is lit in another, and a table only records that.
    if activities.contains(&Activity::ChangingPicture) {
        for activity in activities.iter_mut().filter(|it| **it == Activity::GrowingText) {
            *activity = Activity::LitText;
        }
    }

    let mut ranked: Vec<usize> = Vec::new();
    for (panel, &activity) in activities.iter().enumerate() {
        // Among equals the later is nearer to the result, but a tape goes before its machine.
        let goes_first = |&other: &usize| {
            let other = activities[other];
            other > activity || (other == activity && activity == Activity::Reading)
        };
        let place = ranked.partition_point(goes_first);
        ranked.insert(place, panel);
    }
    ranked
}

fn activity(panel: &Panel, is_last_step: bool) -> Activity {
    if is_last_step && RESULTS.contains(&panel.key) {
        return Activity::Result;
    }
    match &panel.body {
        // It is there on every step, and asks nothing.
        _ if panel.is_slider() => Activity::Nothing,
        Body::Form { .. } | Body::Offers { .. } => Activity::Question,
        Body::Graph(view) => in_picture(&view.picture),
        Body::Table(table) => in_table(table),
        Body::Lines(lines) => {
            in_text(&mut lines.iter().flat_map(|line| &line.0).map(|span| span.role))
        }
        Body::Tape { head: Some(_), .. } | Body::Stack(_) => Activity::Reading,
        Body::Tape { .. } => Activity::LitPicture,
        Body::Words { .. } | Body::Answer { .. } => Activity::Nothing,
    }
}

fn in_picture(picture: &Picture) -> Activity {
    let nodes = picture.nodes.iter().map(|look| (look.role, look.motion));
    let edges = picture.edges.iter().map(|look| (look.role, look.motion));
    let mut activity = Activity::StillPicture;
    for (role, motion) in nodes.chain(edges) {
        if !matches!(motion, Motion::Still | Motion::Travel) {
            return Activity::ChangingPicture;
        }
        if role.is_lit() {
            activity = Activity::LitPicture;
        }
    }
    activity
}

fn in_table(table: &Table) -> Activity {
    let Some(focus) = table.focus else { return Activity::Nothing };
    let cells = (table.row)(focus.row).cells;
    in_text(&mut cells.iter().map(|cell| cell.role)).max(Activity::LitText)
}

fn in_text(roles: &mut dyn Iterator<Item = Role>) -> Activity {
    let activity = |role: Role| match role {
        Role::New | Role::Removed => Activity::GrowingText,
        Role::Here | Role::Follow => Activity::LitText,
        Role::Plain | Role::Muted => Activity::Nothing,
    };
    roles.map(activity).max().unwrap_or(Activity::Nothing)
}
