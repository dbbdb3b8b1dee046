//! Moving through a lesson's steps.

use super::State;

impl State {
    pub(super) fn last_step(&self) -> usize {
        self.open_lesson().map_or(0, |open| open.steps - 1)
    }

    pub fn is_last_step(&self) -> bool {
        self.step == self.last_step()
    }

    /// In practice, going one forward first asks for the step, unless that has been answered.
    pub(super) fn go(&mut self, step: usize) {
        let step = step.min(self.last_step());
        self.playing = false;
        if step == self.step + 1
            && self.is_practising()
            && !self.practice.has_answered(step)
            && let Some(question) = self.open_lesson().and_then(|open| open.lesson.question(step))
        {
            self.practice.ask(step, question);
        } else {
            self.show_step(step);
        }
    }

    pub(super) fn toggle_play(&mut self) {
        if self.playing {
            self.playing = false;
        } else if self.step >= self.last_step() {
            self.play(0);
        } else {
            self.play(self.step + 1);
        }
    }

    pub(super) fn tick(&mut self) {
        if self.playing {
            self.play(self.step + 1);
        }
    }

    pub(super) fn check_answer(&mut self) {
        if self.practice.check() {
            self.show_step(self.step + 1);
        }
    }

    pub(super) fn reveal(&mut self) {
        if self.practice.reveal() {
            self.show_step(self.step + 1);
        }
    }

    /// Playing stops at a question, and at the end.
    fn play(&mut self, step: usize) {
        self.go(step);
        self.playing = self.practice.asking.is_none() && self.step < self.last_step();
    }

    fn show_step(&mut self, step: usize) {
        if step != self.step {
            self.stepped_forward = step == self.step + 1;
            self.step = step;
            self.scene.is_current = false;
        }
        self.practice.asking = None;
    }
}
