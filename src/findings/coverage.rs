//! What was not checked in a file, and why. There are four ways, from the smallest to the largest:
//!
//! - a check is *held back* from one shape,
//! - a layer *leaves out* something else,
//! - a layer is *skipped*,
//! - the reading *stops*, which ends all layers.

use std::collections::BTreeMap;

use cityschema_rules::profile::Layer;

use super::merge::Merge;
use super::report::Skipped;
use crate::document::shapes::Obstacle;
use crate::settings::Settings;

/// What a check was held back from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    Polygon,
    Shell,
    InnerShell,
    CompositeSolid,
    OverlapOfParts,
    Line,
    Surface,
}

/// How the reading of the file has ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Ending {
    #[default]
    Complete,
    /// At a fault of the file, which makes it invalid.
    Malformed,
    /// For a reason of our own or of the system, though the file may be fine.
    GaveUp,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct HeldBack {
    layer: Layer,
    subject: Subject,
    obstacle: Obstacle,
}

#[derive(Default)]
pub struct Coverage {
    reasons: Vec<Skipped>,
    held_back: BTreeMap<HeldBack, u64>,
    skipped_layers: Vec<Layer>,
    ending: Ending,
}

impl Coverage {
    pub(super) fn hold_back(&mut self, layer: Layer, subject: Subject, obstacle: Obstacle) {
        *self.held_back.entry(HeldBack { layer, subject, obstacle }).or_default() += 1;
    }

    /// Says that a layer has run, but has left something out.
    pub fn leave_out(&mut self, layer: Layer, reason: impl Into<String>) {
        self.reasons.push(Skipped { layer: Some(layer), reason: reason.into() });
    }

    /// Says that a layer has not run. Only the first reason is kept.
    pub fn skip_layer(&mut self, layer: Layer, reason: impl Into<String>) {
        if !self.skipped_layers.contains(&layer) {
            self.skipped_layers.push(layer);
            self.leave_out(layer, reason);
        }
    }

    /// Says that the file is malformed from some place on.
    pub fn stop_at_fault(&mut self, reason: impl Into<String>) {
        self.stop(Ending::Malformed, reason.into());
    }

    /// Says that the file may be fine, but cannot be checked.
    pub fn give_up(&mut self, reason: impl Into<String>) {
        self.stop(Ending::GaveUp, reason.into());
    }

    /// Whether a layer has seen the whole file.
    pub(super) fn has_run(&self, layer: Layer) -> bool {
        self.ending == Ending::Complete && !self.skipped_layers.contains(&layer)
    }

    /// Whether the file was read to its end.
    pub fn is_complete(&self) -> bool {
        self.ending == Ending::Complete
    }

    /// How often a check has been held back.
    pub fn held_back_count(&self) -> u64 {
        self.held_back.values().sum()
    }

    /// How many other things have been left out.
    pub fn reason_count(&self) -> usize {
        self.reasons.len()
    }

    pub(super) fn has_given_up(&self) -> bool {
        self.ending == Ending::GaveUp
    }

    /// All reasons that bear on the selected layers.
    pub(super) fn into_skipped(mut self, settings: &Settings) -> Vec<Skipped> {
        for (HeldBack { layer, subject, obstacle }, count) in std::mem::take(&mut self.held_back) {
            self.leave_out(
                layer,
                format!("not checked, as {}: {} ({count})", cause(obstacle), noun(subject)),
            );
        }
        self.reasons.retain(|skipped| skipped.layer.is_none_or(|layer| settings.selects(layer)));
        self.reasons
    }

    fn stop(&mut self, ending: Ending, reason: String) {
        self.ending = self.ending.max(ending);
        self.reasons.push(Skipped { layer: None, reason });
    }
}

impl Merge for Coverage {
    fn conflicts_with(&self, later: &Self) -> bool {
        let Self { reasons: _, held_back: _, skipped_layers, ending } = later;
        // These hold for the whole file, so only the pass over the whole file may say them.
        !skipped_layers.is_empty() || *ending != Ending::Complete
    }

    fn merge(&mut self, later: Self) {
        let Self { reasons, held_back, skipped_layers: _, ending: _ } = later;
        self.reasons.extend(reasons);
        for (kind, count) in held_back {
            *self.held_back.entry(kind).or_default() += count;
        }
    }
}

fn noun(subject: Subject) -> &'static str {
    match subject {
        Subject::Polygon => "polygon",
        Subject::Shell => "shell",
        Subject::InnerShell => "solid's inner shell",
        Subject::CompositeSolid => "composite solid",
        Subject::OverlapOfParts => "overlap of a building part",
        Subject::Line => "line",
        Subject::Surface => "surface",
    }
}

fn cause(obstacle: Obstacle) -> &'static str {
    match obstacle {
        Obstacle::Invalid => "a part has an error",
        Obstacle::Link => "a part is missing or of the wrong kind",
        Obstacle::Curved => "curved geometry is not supported",
        Obstacle::Tangled => "its links form a cycle, or multiply too much",
        Obstacle::Junction => "with a T-junction, self-intersection cannot be told",
    }
}
