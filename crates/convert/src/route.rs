//! All that is known before a document is opened: two schemas, and how the names of one become those of the other.

use std::sync::Arc;

use cityschema_schemas::namespaces::{XLINK, conventional_prefix};
use cityschema_schemas::{CITYGML_3_HEADERS, GML_HEADERS, Module, Version};
use cityschema_xml::{Name, Names, Namespace};
use cityschema_xsd::tables::Tables;
use foldhash::HashMap;

use crate::mapping::{Mapping, Rules};
use crate::side::{Side, Slot};

/// The tables for one version, with any ADEs.
#[derive(Clone)]
pub struct Schema {
    pub version: Version,
    pub tables: Arc<Tables>,
}

/// Namespaces between which an element may move and keep its local name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Family {
    Gml,
    CityGml,
    /// Any other, by its namespace in the target.
    Single(Namespace),
}

/// How a namespace of the target is declared in the output.
pub(crate) struct Declaration {
    pub namespace: Namespace,
    pub prefix: String,
    pub location: Option<String>,
}

/// The way from one schema to another. It serves any number of documents, on any number of threads.
pub struct Route {
    /// Those of both schemas. A reader starts from a clone of them.
    pub(crate) names: Names,
    pub(crate) source: Side,
    pub(crate) target: Side,
    pub(crate) rules: Rules,
    /// The source's `gml:id`.
    pub(crate) source_id: Name,
    pub(crate) target_id: Name,
    pub(crate) href: Name,
    /// Each namespace of the source that has a counterpart in the target.
    counterparts: HashMap<Namespace, Namespace>,
    families: HashMap<Namespace, Family>,
    /// The target's namespaces of the ADEs that are mapped.
    pub(crate) ades: Vec<Declaration>,
    /// By a name of the source, the target's elements with its local name in its family, its counterpart first.
    namesakes: Vec<Vec<Name>>,
    /// The global elements of GML and CityGML in the target, by their local name.
    globals: HashMap<Box<str>, Name>,
}

impl Route {
    /// Of two rules for one element, that of the earlier mapping counts. A mapping for other versions, or for an ADE
    /// that the schemas lack, is passed over.
    pub fn new(source: &Schema, target: &Schema, mappings: &[Mapping]) -> Self {
        let mut names = Names::default();
        let source = Side::new(source, &mut names);
        let target = Side::new(target, &mut names);
        let mappings: Vec<&Mapping> =
            mappings.iter().filter(|mapping| mapping.applies(&source, &target)).collect();
        let mut route = Self {
            rules: Rules::compile(&mappings, &source, &target, &names),
            source_id: names.intern(source.version.gml_namespace(), "id"),
            target_id: names.intern(target.version.gml_namespace(), "id"),
            href: names.intern(XLINK, "href"),
            names,
            source,
            target,
            counterparts: HashMap::default(),
            families: HashMap::default(),
            ades: Vec::new(),
            namesakes: Vec::new(),
            globals: HashMap::default(),
        };
        route.pair_namespaces();
        route.pair_ades(&mappings);
        route.pair_elements();
        route
    }

    fn pair_namespaces(&mut self) {
        let from = self.source.version;
        let to = self.target.version;
        for module in Module::all() {
            let old = self.names.intern_namespace(&module.namespace(from));
            let new = self.names.intern_namespace(&module.namespace(to));
            self.families.extend([(old, Family::CityGml), (new, Family::CityGml)]);
            if module.exists_in(to) {
                self.counterparts.insert(old, new);
            }
        }
        let [old, new] = self.pair(from.gml_namespace(), to.gml_namespace());
        self.families.extend([(old, Family::Gml), (new, Family::Gml)]);
        self.pair(from.xal_namespace(), to.xal_namespace());
    }

    fn pair_ades(&mut self, mappings: &[&Mapping]) {
        for ade in mappings.iter().flat_map(|mapping| &mapping.ades) {
            let Some(new) = &ade.to else {
                continue;
            };
            let [_, namespace] = self.pair(&ade.from.namespace, &new.namespace);
            let prefix = new.prefix.clone();
            self.ades.push(Declaration { namespace, prefix, location: new.location.clone() });
        }
    }

    fn pair(&mut self, old: &str, new: &str) -> [Namespace; 2] {
        let old = self.names.intern_namespace(old);
        let new = self.names.intern_namespace(new);
        self.counterparts.entry(old).or_insert(new);
        [old, new]
    }

    fn pair_elements(&mut self) {
        let mut by_local_name = HashMap::<(Family, &str), Vec<Name>>::default();
        for &name in self.target.names() {
            if !self.target.has_element(name) {
                continue;
            }
            let namespace = self.names.namespace(name);
            let family = self.families.get(&namespace).copied().unwrap_or(Family::Single(namespace));
            by_local_name.entry((family, self.names.local(name))).or_default().push(name);
            if matches!(family, Family::Gml | Family::CityGml) && self.target.is_global(name) {
                self.globals.entry(self.names.local(name).into()).or_insert(name);
            }
        }
        let mut namesakes = vec![Vec::new(); self.source.names().len()];
        for &name in self.source.names() {
            let counterpart = self.counterpart(self.names.namespace(name));
            if let Some(found) = by_local_name.get(&(self.family(name), self.names.local(name)))
                && let Some(entry) = namesakes.get_mut(name.index())
            {
                entry.clone_from(found);
                entry.sort_by_key(|&namesake| self.names.namespace(namesake) != counterpart);
            }
        }
        self.namesakes = namesakes;
    }

    /// The target's namespace for one of the source. It is the same one if nothing else is known.
    pub(crate) fn counterpart(&self, namespace: Namespace) -> Namespace {
        self.counterparts.get(&namespace).copied().unwrap_or(namespace)
    }

    /// The name must be one of the schemas', or of a document that was read with them.
    pub(crate) fn family_of(&self, namespace: Namespace) -> Family {
        self.families.get(&namespace).copied().unwrap_or_else(|| Family::Single(self.counterpart(namespace)))
    }

    fn family(&self, name: Name) -> Family {
        self.family_of(self.names.namespace(name))
    }

    pub(crate) fn namesakes(&self, name: Name) -> &[Name] {
        self.namesakes.get(name.index()).map_or(&[], Vec::as_slice)
    }

    /// A global element of GML or CityGML in the target.
    pub(crate) fn global(&self, local: &str) -> Option<Slot> {
        self.target.global(*self.globals.get(local)?)
    }

    /// The `CityModel` of the source.
    pub(crate) fn source_model(&self) -> Name {
        let core = Module::Core.namespace(self.source.version);
        self.names.find(&core, "CityModel").unwrap_or(Name::NONE)
    }

    /// Whether a child of the root describes the model itself, and so stands before the members.
    pub(crate) fn is_header(&self, name: Name, names: &Names) -> bool {
        match self.family_of(names.namespace(name)) {
            Family::Gml => GML_HEADERS.contains(&names.local(name)),
            Family::CityGml => CITYGML_3_HEADERS.contains(&names.local(name)),
            Family::Single(_) => false,
        }
    }

    /// A name as messages and generic attributes give it: with the usual prefix, if its namespace has one.
    pub(crate) fn label(&self, name: Name, names: &Names) -> String {
        let local = names.local(name);
        let prefix = match self.ades.iter().find(|ade| ade.namespace == names.namespace(name)) {
            Some(ade) => Some(ade.prefix.clone()),
            None => conventional_prefix(names.uri_of(name)),
        };
        match prefix {
            Some(prefix) => format!("{prefix}:{local}"),
            None => local.into(),
        }
    }
}
