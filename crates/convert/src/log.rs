//! What a conversion has to say about its work.

use cityschema_xml::{Name, Offset, Place, Position};
use foldhash::HashMap;
use strum::VariantArray;

/// What has happened to a part of the document.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, VariantArray)]
#[non_exhaustive]
pub enum Kind {
    /// It has no place in the target, and is left out.
    Lost,
    /// It is kept as a generic object or attribute.
    Generic,
    /// It belongs to an ADE without a mapping, and is kept as generic attributes.
    Ade,
    /// It is kept in a place that means something else.
    Meaning,
    /// The target needs a value that the source does not have.
    Invented,
    /// Geometry that was shared by a link is copied.
    Copied,
}

impl Kind {
    /// The id of its rule in reports.
    pub fn rule(self) -> &'static str {
        match self {
            Self::Lost => "CV-LOST",
            Self::Generic => "CV-GENERIC",
            Self::Ade => "CV-ADE",
            Self::Meaning => "CV-MEANING",
            Self::Invented => "CV-INVENTED",
            Self::Copied => "CV-COPY",
        }
    }
}

/// One loss, or all changes that are alike.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    pub kind: Kind,
    pub message: String,
    /// How often it has happened. The other fields are those of the first time.
    pub count: u64,
    pub place: Place,
    /// The id of the top-level object.
    pub member: Option<String>,
    /// The id of the nearest enclosing feature that has one.
    pub feature: Option<String>,
}

/// What makes two changes alike: the words of their message, and the names that it is about. The message itself is
/// put together only once.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Topic {
    pub what: &'static str,
    pub names: [Name; 2],
    pub numbers: [u8; 2],
}

#[derive(Default)]
pub struct Log {
    remarks: Vec<Remark>,
    by_topic: HashMap<Topic, usize>,
    /// The remarks on the current member, whose places are not known yet.
    unplaced: Vec<(usize, Offset)>,
    losses: usize,
    /// Further losses are only counted, with the last that is listed.
    max_losses: Option<usize>,
    last_loss: Option<usize>,
}

impl Log {
    pub fn new(max_losses: Option<usize>) -> Self {
        Self { max_losses, ..Self::default() }
    }

    /// Counts a change with an earlier one like it. Returns whether there is one.
    pub fn count_again(&mut self, topic: Topic) -> bool {
        let Some(&index) = self.by_topic.get(&topic) else {
            return false;
        };
        self.remarks[index].count += 1;
        true
    }

    /// Makes the next remark that is added the one for a topic.
    pub fn open(&mut self, topic: Topic) {
        self.by_topic.insert(topic, self.remarks.len());
    }

    /// Counts a loss. Returns whether enough are listed already.
    pub fn count_loss(&mut self) -> bool {
        self.losses += 1;
        if let Some(last) = self.last_loss
            && self.max_losses.is_some_and(|most| self.losses > most)
        {
            self.remarks[last].count += 1;
            return true;
        }
        self.last_loss = Some(self.remarks.len());
        false
    }

    /// Must follow [`Self::open`], and each call of [`Self::count_loss`] that has returned false.
    pub fn add(&mut self, kind: Kind, message: String, offset: Offset, owners: [Option<String>; 2]) {
        let [member, feature] = owners;
        self.unplaced.push((self.remarks.len(), offset));
        self.remarks.push(Remark { kind, message, count: 1, place: Position::START.into(), member, feature });
    }

    /// To be called while the reader still has the member's text.
    pub fn locate(&mut self, place_of: impl Fn(Offset) -> Place) {
        for (index, offset) in self.unplaced.drain(..) {
            self.remarks[index].place = place_of(offset);
        }
    }

    pub fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}
