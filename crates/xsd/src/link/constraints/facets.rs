//! The facets of one restriction, each by itself. `counts` and `bounds` compare the limits with one another.

use super::{Checker, derivation_site};
use crate::datatype::{Builtin, Datatype, Irregularity, Pattern, Value, Variety, WhiteSpace};
use crate::link::facets::parse_count;
use crate::link::lookup::SymbolSpace;
use crate::link::site::Site;
use crate::model::TypeId;
use crate::syntax::{Key, Tag};

/// An element such as `xs:maxLength`.
#[derive(Clone, Copy)]
pub(super) struct Facet<'a> {
    pub site: Site<'a>,
    pub tag: Tag,
    pub text: &'a str,
}

impl<'a> Facet<'a> {
    fn all_of(restriction: Site<'a>) -> impl Iterator<Item = Self> {
        // Of the children of a restriction, only the facets have a value.
        restriction
            .children()
            .filter_map(|site| Some(Self { site, tag: site.node.tag, text: site.node.text(Key::Value)? }))
    }

    pub fn count(self) -> u64 {
        parse_count(self.text)
    }

    /// Its value as a bound on `base`.
    pub fn limit(self, base: &Datatype) -> Option<Value> {
        base.primitive().value(self.text, &self.site).ok()
    }

    fn is_fixed(self) -> bool {
        self.site.node.text(Key::Fixed).is_some_and(|text| matches!(text.trim(), "true" | "1"))
    }

    fn has_same_value(self, other: Self, base: &Datatype) -> bool {
        match self.tag {
            Tag::WhiteSpace => self.text.trim() == other.text.trim(),
            Tag::MinInclusive | Tag::MinExclusive | Tag::MaxInclusive | Tag::MaxExclusive => {
                self.limit(base) == other.limit(base)
            }
            _ => self.count() == other.count(),
        }
    }
}

impl std::fmt::Display for Facet<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "xs:{} {}", self.tag, self.text.trim())
    }
}

/// One step of derivation by facets.
pub(super) struct Step<'l, 'a> {
    pub facets: Vec<Facet<'a>>,
    pub base_id: TypeId,
    pub base: &'l Datatype,
}

impl<'a> Step<'_, 'a> {
    pub fn facet(&self, tag: Tag) -> Option<Facet<'a>> {
        self.facets.iter().copied().find(|facet| facet.tag == tag)
    }

    /// The built-in type that an atomic base is, or restricts.
    pub fn builtin(&self) -> Option<Builtin> {
        match self.base.variety {
            Variety::Atomic(builtin) => Some(builtin),
            Variety::List(_) | Variety::Union(_) => None,
        }
    }
}

impl<'a> Checker<'_, 'a> {
    pub(super) fn facets(&mut self, id: TypeId, restriction: Site<'a>) {
        let base_id = self.value_base(id);
        let Some(base) = self.model[base_id].datatype() else { return };
        let step = Step { facets: Facet::all_of(restriction).collect(), base_id, base };
        for &facet in &step.facets {
            if !is_applicable(facet.tag, base) {
                let message =
                    format!("xs:{} does not apply to {}", facet.tag, self.describe(facet.site, base_id));
                let help = "remove the facet, or restrict another type";
                self.report(facet.site.breach("cos-applicable-facets", message), help);
                continue;
            }
            match facet.tag {
                Tag::Pattern => self.pattern(facet),
                Tag::Enumeration => self.enumerated_notation(facet, &step),
                _ => self.single_facet(facet, &step),
            }
        }
        self.white_space(&step);
        self.lengths(&step);
        self.digits(&step);
        self.bounds(&step);
    }

    /// The nearest facet of a kind that a schema has given the base.
    pub(super) fn inherited_facet(&self, step: &Step<'_, 'a>, tag: Tag) -> Option<Facet<'a>> {
        let mut id = step.base_id;
        while let Some(&site) = self.linker.type_sites.get(&id) {
            if let Some(facet) = Facet::all_of(derivation_site(site)).find(|facet| facet.tag == tag) {
                return Some(facet);
            }
            id = self.value_base(id);
        }
        None
    }

    /// A facet of which a type has only one.
    fn single_facet(&mut self, facet: Facet<'a>, step: &Step<'_, 'a>) {
        if step.facet(facet.tag).is_some_and(|first| !std::ptr::eq(first.site.node, facet.site.node)) {
            let message = format!("the restriction has more than one xs:{}", facet.tag);
            self.report(facet.site.breach("src-single-facet-value", message), "keep one");
        }
        if let Some(inherited) = self.inherited_facet(step, facet.tag)
            && inherited.is_fixed()
            && !facet.has_same_value(inherited, step.base)
        {
            let message =
                format!("{facet} changes {inherited}, which is fixed at {}", inherited.site.origin());
            self.report(facet.site.breach("cos-st-restricts", message), "remove the facet");
        }
    }

    fn white_space(&mut self, step: &Step<'_, 'a>) {
        let Some(facet) = step.facet(Tag::WhiteSpace) else { return };
        let inherited = match (step.base.white_space, facet.text.trim()) {
            (WhiteSpace::Collapse, "preserve" | "replace") => "collapse",
            (WhiteSpace::Replace, "preserve") => "replace",
            _ => return,
        };
        let message = format!("{facet} is weaker than the base type's {inherited}");
        let help = "remove the facet, or restrict xs:string";
        self.report(facet.site.breach("whiteSpace-valid-restriction", message), help);
    }

    fn pattern(&mut self, facet: Facet<'a>) {
        let Some(irregularity) = Pattern::irregularity(facet.text) else { return };
        let (fault, help) = match irregularity {
            Irregularity::Unescaped(c) => {
                (format!("has a {c} that needs a backslash"), format!("write \\{c}"))
            }
            Irregularity::SurrogateCategory => ("names the category Cs".into(), "remove the category".into()),
        };
        let message = format!("the pattern \"{}\" {fault}", facet.text);
        self.report(facet.site.breach("st-props-correct.1", message), help);
    }

    fn enumerated_notation(&mut self, facet: Facet<'a>, step: &Step<'_, 'a>) {
        if step.builtin() == Some(Builtin::Notation)
            && let Ok(Value::Name(_, name)) = step.base.value(facet.text, &facet.site)
            && !self.linker.globals.contains_key(&(SymbolSpace::Notation, name))
        {
            let message = format!("there is no notation {}", facet.text.trim());
            let help = "declare it with xs:notation, or correct the name";
            self.report(facet.site.breach("enumeration-valid-restriction", message), help);
        }
    }
}

/// The facets that linking accepts, since their meaning is clear, but that the type does not have.
fn is_applicable(facet: Tag, base: &Datatype) -> bool {
    match base.variety {
        Variety::Atomic(Builtin::AnySimpleType) => false,
        Variety::Atomic(Builtin::Boolean) => facet != Tag::Enumeration,
        Variety::Union(_) => facet != Tag::WhiteSpace,
        Variety::Atomic(_) | Variety::List(_) => true,
    }
}
