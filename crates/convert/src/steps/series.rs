//! The steps that make dynamizers of CityGML 3.0 from an ADE's time series.

use cityschema_xml::{Name, Names};

use crate::log::Kind;
use crate::side::Slot;
use crate::tree::{NodeId, Tree};
use crate::work::Work;

/// The static value of a series that has none in the document.
const NO_VALUE: &str = "NaN";
/// How often the schedule of a working day runs in a week.
const WORKING_DAYS: &str = "5";

/// What a property gets in place of its series.
#[derive(Default)]
struct StaticValue {
    number: Option<String>,
    unit: Option<String>,
}

impl StaticValue {
    /// The first of a series, be that converted yet or not.
    fn of(tree: &Tree, names: &Names, series: NodeId) -> Self {
        let mut found = Self::default();
        for node in tree.subtree(series) {
            let local = names.local(tree[node].name);
            if found.number.is_none() && matches!(local, "values" | "value" | "doubleValue") {
                found.number = tree.text(node).split_ascii_whitespace().next().map(Into::into);
            }
            if found.unit.is_none() && matches!(local, "values" | "uom") {
                let unit =
                    tree[node].attributes.iter().find(|attribute| names.local(attribute.name) == "uom");
                found.unit = Some(unit.map_or(tree.text(node), |unit| tree.str(unit.value)).into());
            }
        }
        found
    }
}

impl Work<'_> {
    /// A property that holds a series gets a static value, and a dynamizer beside it gets the series.
    pub(super) fn dynamizer(&mut self, property: NodeId, owner: NodeId) -> Option<()> {
        self.slot(owner, "dynamizer")?;
        let slot = self.find_place(property, owner)?.slot;
        let value = self.subject(property).map(|(tree, series)| StaticValue::of(tree, self.names, series));
        let dynamizer = self.add_dynamizer(property, owner, slot, value.unwrap_or_default());
        self.move_as(property, dynamizer, "dynamicData");
        self.fill(property);
        Some(())
    }

    fn add_dynamizer(&mut self, source: NodeId, owner: NodeId, slot: Slot, value: StaticValue) -> NodeId {
        let words = if value.number.is_some() {
            "{0} needs a static value beside its series, and gets the first of that"
        } else {
            "{0} needs a static value beside its series, and gets NaN, as the series has none in this file"
        };
        self.warn(Kind::Invented, source, words, [slot.name, Name::NONE]);
        let property = self.add_slot(owner, slot);
        self.tree.set_text(property, value.number.as_deref().unwrap_or(NO_VALUE));
        if let Some(unit) = value.unit {
            self.set_unit(property, &unit);
        }
        self.add_required_attributes(property);

        let id = self.ensure_id(owner);
        let names = [self.tree[owner].name, self.route.target_id, slot.name];
        let [class, id_attribute, attribute] = names.map(|name| self.prefixes.spell(name, self.names));
        let dynamizer = self.add_path(owner, &["dynamizer", "Dynamizer"]);
        self.add_text(dynamizer, "attributeRef", &format!("//{class}[@{id_attribute}='{id}']/{attribute}"));
        dynamizer
    }

    /// A series must say what it observes. That is its thematic description, or else the property that it was in.
    pub(super) fn series(&mut self, series: NodeId, property: NodeId) -> Option<()> {
        let fit = self.find_fit(series, property)?;
        let description = self.tree.subtree(series).find(|&node| self.local(node) == "thematicDescription");
        let observed = match description {
            Some(description) => self.tree.text(description).to_owned(),
            None => self.names.local(self.known_name(property)).to_owned(),
        };
        self.convert_into(series, property, fit);
        self.add_text(series, "observationProperty", &observed);
        Some(())
    }

    /// A period becomes the first and the last timestamp of a series.
    pub(super) fn time_span(&mut self, property: NodeId, series: NodeId) -> Option<()> {
        self.slot(series, "firstTimestamp")?;
        let period = self.object_of(property)?;
        let is_plain = self.tree.id(period).is_none()
            && self.tree[period].attributes.is_empty()
            && self.tree.children(period).all(|child| self.local(child).ends_with("Position"));
        for (end, timestamp) in [("begin", "firstTimestamp"), ("end", "lastTimestamp")] {
            let by_instant = || self.child(self.object_of(self.child(period, end)?)?, "timePosition");
            if let Some(position) = self.child(period, &format!("{end}Position")).or_else(by_instant) {
                let copy = self.tree.duplicate(position);
                self.move_as(copy, series, timestamp);
                self.fill(copy);
            }
        }
        if !is_plain {
            let words = "{0} says more than two timestamps can, so the metadata of the series keep it too";
            self.warn(Kind::Meaning, property, words, [self.known_name(property), Name::NONE]);
            let metadata = self.add_path(series, &["metaDataProperty", "GenericMetaData"]);
            self.convert(period, metadata);
        }
        self.tree.detach(property);
        Some(())
    }

    /// A schedule of periods with daily schedules becomes one composite series.
    pub(super) fn daily_pattern(&mut self, schedule: NodeId, property: NodeId) -> Option<()> {
        let fit = self.find_place(schedule, property)?;
        let type_id = fit.slot.type_id?;
        let slot = self.route.target.child_by_local_name(type_id, "timeDependingValues")?;
        let period_properties = self.children_named(schedule, "periodOfYear");
        let value = StaticValue::of(self.tree, self.names, schedule);
        self.put(schedule, property, fit);
        let dynamizer = self.add_dynamizer(schedule, schedule, slot, value);
        let composite = self.add_path(dynamizer, &["dynamicData", "CompositeTimeseries"]);
        for &period_property in &period_properties {
            if let Some(part_of_year) = self.object_of(period_property) {
                self.add_components(part_of_year, composite, period_properties.len() == 1);
                self.dissolve(part_of_year, composite);
                self.dissolve(period_property, schedule);
            }
        }
        self.fill(schedule);
        Some(())
    }

    /// The only period of a schedule stays behind, for the composite series. Any other goes into each daily series.
    fn add_components(&mut self, part_of_year: NodeId, composite: NodeId, is_only_period: bool) {
        let period = self.child(part_of_year, "period").filter(|_| !is_only_period);
        let mut is_period_used = false;
        for property in self.children_named(part_of_year, "dailySchedule") {
            let Some(day) = self.object_of(property) else {
                continue;
            };
            let Some(series) = self.child(day, "schedule").and_then(|schedule| self.object_of(schedule))
            else {
                continue;
            };
            let component = self.add_path(composite, &["component", "TimeseriesComponent"]);
            let is_working_day = self.child_text(day, "dayType") == Some("weekDay");
            let repetitions =
                self.add_text(component, "repetitions", if is_working_day { WORKING_DAYS } else { "1" });
            let words = "{0} is set to 5 for a weekDay, and to 1 for any other kind of day";
            self.warn(Kind::Invented, day, words, [self.tree[repetitions].name, Name::NONE]);
            if let Some(day_type) = self.child(day, "dayType") {
                self.tree.append(series, day_type);
            }
            if let Some(period) = period {
                // An id may occur only once, so the first copy gets them.
                let copy = self.tree.duplicate(period);
                if !is_period_used {
                    let pairs: Vec<_> = self.tree.subtree(period).zip(self.tree.subtree(copy)).collect();
                    for (original, copy) in pairs {
                        self.tree.move_id(original, copy);
                    }
                }
                is_period_used = true;
                self.tree.append(series, copy);
            }
            self.dissolve(day, component);
            self.dissolve(property, composite);
        }
        if let Some(period) = period.filter(|_| is_period_used) {
            self.tree.detach(period);
        }
    }
}
