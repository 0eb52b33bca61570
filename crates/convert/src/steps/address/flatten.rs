//! From xAL 2 to xAL 3.

use crate::tree::NodeId;
use crate::work::Work;

/// Where in xAL 3 a value of xAL 2 goes.
struct Place {
    /// The part of the address, and the part of that, if any.
    part: &'static [&'static str],
    element: &'static str,
    /// For the element's `Type` or `NameType`.
    kind: Option<&'static str>,
}

/// The part of xAL 3 for an element of xAL 2 that has others within it.
fn part_for(container: &str) -> Option<&'static [&'static str]> {
    let part: &[&str] = match container {
        "Country" => &["Country"],
        "AdministrativeArea" => &["AdministrativeArea"],
        "SubAdministrativeArea" => &["AdministrativeArea", "SubAdministrativeArea"],
        "Locality" => &["Locality"],
        "DependentLocality" => &["Locality", "SubLocality"],
        "Thoroughfare" => &["Thoroughfare"],
        "DependentThoroughfare" => &["Thoroughfare", "SubThoroughfare"],
        "Premise" | "LargeMailUser" => &["Premises"],
        "SubPremise" => &["Premises", "SubPremises"],
        "PostalCode" => &["PostCode"],
        "PostBox" => &["PostalDeliveryPoint"],
        "PostOffice" => &["PostOffice"],
        "PostalRoute" => &["RuralDelivery"],
        _ => return None,
    };
    Some(part)
}

/// `None` for a value that becomes a line of free text.
fn place_for(leaf: &str, parent: &str, part: &'static [&'static str]) -> Option<Place> {
    let has_names = !matches!(
        part.first().copied()?,
        "PostCode" | "PostalDeliveryPoint" | "PostOffice" | "RuralDelivery"
    );
    let has_numbers = matches!(part.first().copied()?, "Thoroughfare" | "Premises");
    let name =
        |kind| Some(Place { part, element: if has_names { "NameElement" } else { "Identifier" }, kind });
    let number = |kind| {
        Some(Place { part, element: if has_numbers { "Number" } else { "Identifier" }, kind: Some(kind) })
    };
    match leaf {
        "CountryName" => name(Some("Name")),
        "PostOfficeName" | "PostalRouteName" => name(Some("Name")),
        "AdministrativeAreaName" | "SubAdministrativeAreaName" | "LocalityName" | "DependentLocalityName" => {
            name(None)
        }
        "ThoroughfareName" | "PremiseName" | "SubPremiseName" | "LargeMailUserName" | "BuildingName" => {
            name(None)
        }
        "DependentLocalityNumber" => name(Some("Number")),
        "PremiseLocation" | "SubPremiseLocation" => name(Some("Location")),
        "ThoroughfarePreDirection" => name(Some("PreDirection")),
        "ThoroughfarePostDirection" => name(Some("PostDirection")),
        "ThoroughfareLeadingType" | "ThoroughfareTrailingType" => name(Some("Type")),
        _ if has_names && !has_numbers => None,
        _ if leaf.ends_with("NumberPrefix") => number("Prefix"),
        _ if leaf.ends_with("NumberSuffix") => number("Suffix"),
        _ if leaf.ends_with("NumberExtension") => number("Extension"),
        _ if leaf.ends_with("Number") && parent.ends_with("From") => number("RangeFrom"),
        _ if leaf.ends_with("Number") && parent.ends_with("To") => number("RangeTo"),
        _ if leaf.ends_with("Number") && parent != "MailStop" => number("Number"),
        _ => None,
    }
}

impl Work<'_> {
    pub(super) fn flatten_address(&mut self, details: NodeId, address: NodeId) {
        self.pass_attribute(details, "AddressType", address, "Type");
        self.pass_attribute(details, "Usage", address, "Usage");
        self.pass_attribute(details, "AddressDetailsKey", address, "AddressKey");
        self.flatten(details, &[], address);
        self.keep_attributes(details);
        // A part must have a name of its own, even if only the part within it has a value.
        for part in self.tree.child_list(address) {
            let has_value = self.tree.children(part).any(|child| !self.local(child).starts_with("Sub"));
            if !has_value {
                self.add(part, "NameElement");
            }
        }
    }

    fn flatten(&mut self, container: NodeId, part: &'static [&'static str], address: NodeId) {
        for child in self.tree.child_list(container) {
            let own_part = part_for(self.local(child));
            if self.tree.first_child(child).is_some() {
                self.flatten(child, own_part.unwrap_or(part), address);
                if let Some(new) = own_part.and_then(|own_part| self.find_part(address, own_part)) {
                    self.pass_type(child, new);
                }
                self.keep_attributes(child);
            } else if !self.tree.text(child).trim_ascii().is_empty() {
                self.add_value_of(child, self.local(container), part, address);
                self.keep_attributes(child);
            }
        }
    }

    fn find_part(&self, address: NodeId, path: &[&str]) -> Option<NodeId> {
        path.iter().try_fold(address, |parent, local| self.child(parent, local))
    }

    fn part(&mut self, address: NodeId, path: &[&str]) -> NodeId {
        path.iter().fold(address, |parent, local| {
            self.child(parent, local).unwrap_or_else(|| self.add(parent, local))
        })
    }

    /// xAL 3 lists the types of most parts. Another one, such as `City` for a locality, becomes a name of the kind `Type`.
    fn pass_type(&mut self, old: NodeId, new: NodeId) {
        if self.pass_attribute(old, "Type", new, "Type") || self.pass_attribute(old, "Type", new, "TypeCode")
        {
            return;
        }
        if self.slot(new, "NameElement").is_some()
            && let Some(kind) = self.take_attribute(old, "Type")
        {
            let name = self.add_text(new, "NameElement", &kind);
            self.set_attribute(name, "NameType", "Type");
        }
    }

    fn add_value_of(&mut self, leaf: NodeId, parent: &str, part: &'static [&'static str], address: NodeId) {
        let text = self.tree.text(leaf).to_owned();
        let local = self.local(leaf);
        if local == "CountryNameCode" {
            let country = self.part(address, &["Country"]);
            let name = self.add(country, "NameElement");
            self.set_attribute(name, "NameCode", &text);
            self.pass_attribute(leaf, "Scheme", name, "NameCodeType");
            return;
        }
        let Some(place) = place_for(local, parent, part) else {
            let lines = self.part(address, &["FreeTextAddress"]);
            let line = self.add_text(lines, "AddressLine", &text);
            if !matches!(local, "Address" | "AddressLine") {
                self.set_attribute(line, "Type", local);
            }
            self.pass_attribute(leaf, "Type", line, "Type");
            return;
        };
        let holder = self.part(address, place.part);
        let value = self.add_text(holder, place.element, &text);
        let attribute = if place.element == "NameElement" { "NameType" } else { "Type" };
        if !self.pass_attribute(leaf, "Type", value, attribute)
            && let Some(kind) = place.kind
        {
            self.set_attribute(value, attribute, kind);
        }
    }
}
