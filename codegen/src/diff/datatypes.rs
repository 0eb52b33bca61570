//! Differences in simple values: the listed values, the built-in type, and the other facets.

use cityschema_xsd::datatype::{Builtin, Datatype, Facets, Variety};

use super::change::Impact;
use super::differ::Differ;

impl Differ<'_> {
    /// `code` says whether the Rust type of the value changes.
    pub(super) fn compare_datatypes(&mut self, subject: &str, old: &Datatype, new: &Datatype, code: Impact) {
        self.compare_enumerations(subject, &old.facets, &new.facets, code);
        self.compare_varieties(subject, &old.variety, &new.variety, code);
        self.compare_other_facets(subject, &old.facets, &new.facets, code);
    }

    fn compare_enumerations(&mut self, subject: &str, old: &Facets, new: &Facets, code: Impact) {
        let old_values = listed_values(old);
        let new_values = listed_values(new);
        match (old_values.is_empty(), new_values.is_empty()) {
            (true, true) => {}
            (true, false) => {
                let description = format!("is limited to the values {}", new_values.join(", "));
                self.report(subject, description, Impact::Breaking, code);
            }
            (false, true) => {
                self.report(subject, "is no longer limited to listed values", Impact::Compatible, code);
            }
            (false, false) => {
                let lost = list_difference(&old_values, &new_values);
                if !lost.is_empty() {
                    self.report(
                        subject,
                        format!("loses the values {lost}"),
                        Impact::Breaking,
                        Impact::Breaking,
                    );
                }
                let gained = list_difference(&new_values, &old_values);
                if !gained.is_empty() {
                    let description = format!("gains the values {gained}");
                    self.report(subject, description, Impact::Compatible, Impact::Compatible);
                }
            }
        }
    }

    fn compare_varieties(&mut self, subject: &str, old: &Variety, new: &Variety, code: Impact) {
        let takes_any_text = matches!(
            new,
            Variety::Atomic(
                Builtin::String | Builtin::Token | Builtin::NormalizedString | Builtin::AnySimpleType
            )
        );
        match (old, new) {
            (Variety::Atomic(old), Variety::Atomic(new)) => {
                if old != new {
                    let description =
                        format!("holds xs:{} instead of xs:{}", <&str>::from(new), <&str>::from(old));
                    let takes_old_values = takes_any_text || is_widening(*old, *new);
                    self.report(subject, description, Impact::breaking_if(!takes_old_values), code);
                }
            }
            (Variety::List(old), Variety::List(new)) => self.compare_datatypes(subject, old, new, code),
            (Variety::Union(old), Variety::Union(new)) if old.len() == new.len() => {
                // A union is a `String`, whatever its members are.
                for (old, new) in old.iter().zip(new) {
                    self.compare_datatypes(subject, old, new, Impact::Compatible);
                }
            }
            _ => {
                let files = if takes_any_text { Impact::Compatible } else { Impact::Uncertain };
                self.report(subject, "holds another kind of value", files, code);
            }
        }
    }

    /// Compares all facets but `enumeration`.
    fn compare_other_facets(&mut self, subject: &str, old: &Facets, new: &Facets, code: Impact) {
        if without_enumeration(old) == without_enumeration(new) {
            return;
        }
        let has_new_pattern = new.patterns.iter().any(|step| !old.patterns.contains(step));
        if has_narrower_limits(new, old) {
            self.report(subject, "its facets are narrower", Impact::Breaking, code);
        } else if has_new_pattern {
            self.report(subject, "it has another pattern", Impact::Uncertain, code);
        } else {
            self.report(subject, "its facets are wider", Impact::Compatible, code);
        }
    }
}

fn listed_values(facets: &Facets) -> Vec<&str> {
    facets.enumeration.iter().map(|literal| literal.text.as_str()).collect()
}

/// Those of `values` that are not among `others`, with commas between them.
fn list_difference(values: &[&str], others: &[&str]) -> String {
    let missing: Vec<&str> = values.iter().copied().filter(|value| !others.contains(value)).collect();
    missing.join(", ")
}

/// Whether `new` takes all that `old` does: it is a base of `old`, or `xs:double` in place of a decimal.
fn is_widening(old: Builtin, new: Builtin) -> bool {
    let mut ancestry = std::iter::successors(Some(old), |builtin| builtin.base());
    ancestry.any(|base| base == new || (base == Builtin::Decimal && new == Builtin::Double))
}

fn without_enumeration(facets: &Facets) -> Facets {
    Facets { enumeration: Vec::new(), ..facets.clone() }
}

fn has_narrower_limits(new: &Facets, old: &Facets) -> bool {
    let has_new_bound = new.bounds.iter().any(|bound| !old.bounds.iter().any(|known| known.implies(bound)));
    has_new_bound
        || new.min_length > old.min_length
        || is_lower_limit(new.max_length, old.max_length)
        || is_lower_limit(new.total_digits, old.total_digits)
        || is_lower_limit(new.fraction_digits, old.fraction_digits)
}

/// Compares two upper limits, of which `None` is no limit.
pub fn is_lower_limit(new: Option<u64>, old: Option<u64>) -> bool {
    match (new, old) {
        (Some(new), Some(old)) => new < old,
        (Some(_), None) => true,
        (None, _) => false,
    }
}
