//! The record of a round: the moves made so far, and a frame for each question put to the person.

use std::str::Lines;

use theory::Limit;
use theory::pumping::game::Game;
use wording::{say, tr};

use super::Settings;
use crate::model::options::{MOVES, Player};
use crate::model::rich::{math, words};
use crate::model::{
    Body, Column, Context, Explanation, Input, Jump, Offer, Panel, Phase, Problem, Rich,
};
use crate::objects::Content;
use crate::panels::overview;
use crate::topics::common::{Frame, Script, Setup};
use crate::topics::pumping::split_word::parts;

pub(super) struct Round<'a> {
    pub cx: Context,
    pub settings: Settings,
    pub game: Game,
    setup: &'a Setup<Content>,
    /// The person's moves that are still to be played.
    unplayed: Lines<'a>,
    /// Those that were played and were legal, each with its line break.
    played: String,
    /// What a typed language was taken for, and then both players' moves.
    log: Vec<Rich>,
    steps: Vec<Step>,
}

struct Step {
    explanation: Explanation,
    columns: Vec<Column>,
}

/// How the person is asked for a move.
pub(super) struct Prompt {
    pub explanation: Explanation,
    pub field: Field,
    /// The split word, to go above the field.
    pub tape: Option<Panel>,
}

pub(super) enum Field {
    Text {
        name: &'static str,
        example: String,
    },
    /// Marks to drag between these symbols.
    Cuts(Vec<String>),
}

impl<'a> Round<'a> {
    pub fn new(
        setup: &'a Setup<Content>,
        settings: Settings,
        game: Game,
        language: Vec<Rich>,
        moves: &'a str,
    ) -> Self {
        Self {
            cx: setup.cx,
            settings,
            game,
            setup,
            unplayed: moves.lines(),
            played: String::new(),
            log: language,
            steps: Vec::new(),
        }
    }

    pub fn into_script(self) -> Script {
        let steps = self.steps;
        let phases = vec![Phase::new(tr!(self.cx, "The round"), steps.len())];
        let frame = move |step: usize| {
            let Step { explanation, columns } = &steps[step];
            Frame::new(explanation.clone(), columns.clone())
        };
        Script::in_phases(phases, Box::new(frame))
    }

    pub fn person_is(&self, player: Player) -> bool {
        self.settings.person == player
    }

    pub fn has_unplayed_move(&self) -> bool {
        self.unplayed.clone().next().is_some()
    }

    pub fn record(&mut self, player: Player, choice: Rich) {
        let cx = self.cx;
        let name = if self.person_is(player) {
            tr!(cx, "You")
        } else if player == Player::Prover {
            tr!(cx, "Prover")
        } else {
            tr!(cx, "Adversary")
        };
        self.log.push(words(format!("{name}: ")) + choice);
    }

    /// Shows the prompt, and gives the person's move if they have made a legal one. The error of
    /// `read` says why a move is not.
    pub fn ask<T>(
        &mut self,
        prompt: Prompt,
        read: &dyn Fn(&Self, &str) -> Result<T, Rich>,
    ) -> Option<T> {
        let Some(typed) = self.unplayed.next() else {
            self.show_prompt(prompt, "", None);
            return None;
        };
        match read(self, typed) {
            Ok(choice) => {
                self.show_prompt(prompt, typed, None);
                self.played += typed;
                self.played.push('\n');
                Some(choice)
            }
            Err(refusal) => {
                self.show_prompt(prompt, typed, Some(refusal));
                None
            }
        }
    }

    fn show_prompt(&mut self, prompt: Prompt, typed: &str, refusal: Option<Rich>) {
        let before = self.played.clone();
        let value = typed.into();
        let input = match prompt.field {
            Field::Text { name, example } => {
                Input::Move { before, value, name: name.into(), example }
            }
            Field::Cuts(cells) => {
                Input::Cuts { before, value, cells, parts: parts(self.settings.lemma) }
            }
        };
        let mut panels = Vec::new();
        if let Some(tape) = prompt.tape {
            panels.push(tape);
        }
        panels.push(Panel::new("move", tr!(self.cx, "Your move"), Body::Form { input, refusal }));
        self.show_with_object(prompt.explanation, panels);
    }

    pub fn show_limit(&mut self, limit: Limit) {
        let sentence = words(Problem::limit(self.cx, limit).message);
        self.show_early_end(Explanation { sentence, formula: math("…") }, "");
    }

    /// For a round that is over before all four moves are made.
    pub fn show_early_end(&mut self, explanation: Explanation, title: &str) {
        self.show_with_object(explanation, vec![self.play_again(title)]);
    }

    /// The object, which is needed while choosing, gives way here to the table of splits.
    pub fn show_end(&mut self, explanation: Explanation, title: &str, tape: Panel, table: Panel) {
        let columns =
            vec![Column::of([self.log_panel(), self.play_again(title)]), Column::of([tape, table])];
        self.steps.push(Step { explanation, columns });
    }

    fn show_with_object(&mut self, explanation: Explanation, mut panels: Vec<Panel>) {
        if self.settings.typed_language.is_none() {
            let content = &self.setup.document;
            let title = content.heading(self.cx);
            let object = overview::content_panel(self.cx, content, "source", &title);
            panels.push(object);
        }
        let columns = vec![Column::of([self.log_panel()]), Column { panels }];
        self.steps.push(Step { explanation, columns });
    }

    fn log_panel(&self) -> Panel {
        let cx = self.cx;
        let mut lines = vec![say!(
            cx,
            "The adversary picks $k$, the prover a word, the adversary a split, the prover $i$."
        )];
        lines.extend_from_slice(&self.log);
        Panel::new("round", tr!(cx, "The round"), Body::Lines(lines))
    }

    fn play_again(&self, title: &str) -> Panel {
        let offer = Offer {
            label: tr!(self.cx, "Play again").into(),
            jump: Jump::within(MOVES.clear(&self.setup.options), 0),
            is_primary: true,
        };
        Panel::new("move", title, Body::Offers { lines: Vec::new(), offers: vec![offer] })
    }
}
