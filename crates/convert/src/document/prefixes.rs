//! Chooses the namespaces that the root of the output declares. They keep the prefixes that the source has.

use cityschema_schemas::namespaces::{XLINK, conventional_prefix};
use cityschema_schemas::{Module, Version};
use cityschema_xml::{Name, Names, Namespace};

use super::Survey;
use crate::route::Route;

pub struct Prefixes {
    /// The empty prefix makes a namespace the default one.
    pub(super) declared: Vec<(Namespace, String)>,
    /// What the source calls the other namespaces, should they be needed.
    pub(super) of_source: Vec<(Namespace, String)>,
    /// The value of `xsi:schemaLocation`.
    pub(super) locations: String,
}

impl Prefixes {
    pub fn choose(route: &Route, survey: &Survey) -> Self {
        let names = &survey.names;
        let version = route.target.version;
        let mut prefixes =
            Self { declared: Vec::new(), of_source: survey.namespaces.clone(), locations: String::new() };
        let core = Module::Core.namespace(version);
        for (old, prefix) in &survey.namespaces {
            let new = route.counterpart(*old);
            let uri = names.uri(new);
            if let Some(ade) = route.ades.iter().find(|ade| ade.namespace == new) {
                prefixes.declare(new, &ade.prefix);
            } else if route.target.has_namespace(uri)
                && new != Namespace::XML
                && (!prefix.is_empty() || uri == core)
            {
                prefixes.declare(new, prefix);
            }
        }
        let used = survey.namespaces.iter().map(|&(old, _)| names.uri(route.counterpart(old)).to_owned());
        let always =
            [core, version.gml_namespace().into(), XLINK.into(), cityschema_xml::XSI_NAMESPACE.into()];
        let added = added_modules(route, survey).into_iter().map(|module| module.namespace(version));
        for uri in always.into_iter().chain(used).chain(added) {
            if let Some(namespace) =
                names.find_namespace(&uri).filter(|&namespace| namespace != Namespace::XML)
                && (namespace == Namespace::XSI || route.target.has_namespace(&uri))
                && let Some(prefix) = conventional_prefix(&uri)
            {
                prefixes.declare(namespace, &prefix);
            }
        }
        prefixes.locations = prefixes.locations(route, names);
        prefixes
    }

    /// A prefix that is taken gets a number.
    fn declare(&mut self, namespace: Namespace, wanted: &str) {
        if self.prefix(namespace).is_some() {
            return;
        }
        let mut prefix = wanted.to_owned();
        let mut number = 1;
        while self.declared.iter().any(|(_, taken)| *taken == prefix) {
            number += 1;
            prefix = format!("{}{number}", if wanted.is_empty() { "ns" } else { wanted });
        }
        self.declared.push((namespace, prefix));
    }

    fn locations(&self, route: &Route, names: &Names) -> String {
        let mut pairs = Vec::new();
        for &(namespace, _) in &self.declared {
            let uri = names.uri(namespace);
            let location = match Module::of_namespace(uri) {
                Some((module, version)) => Some(module.schema_url(version)),
                None => route
                    .ades
                    .iter()
                    .find(|ade| ade.namespace == namespace)
                    .and_then(|ade| ade.location.clone()),
            };
            pairs.extend(location.map(|location| format!("{uri} {location}")));
        }
        pairs.join(" ")
    }

    pub fn prefix(&self, namespace: Namespace) -> Option<&str> {
        self.declared.iter().find(|(known, _)| *known == namespace).map(|(_, prefix)| prefix.as_str())
    }

    /// A name as an XPath in the output has it.
    pub fn spell(&self, name: Name, names: &Names) -> String {
        match self.prefix(names.namespace(name)) {
            Some(prefix) if !prefix.is_empty() => format!("{prefix}:{}", names.local(name)),
            _ => format!("*[local-name()='{}']", names.local(name)),
        }
    }
}

/// The modules that the output may need, though the source does not use them. The root is written before that is known,
/// and a validator that goes by `xsi:schemaLocation` must find them there.
fn added_modules(route: &Route, survey: &Survey) -> Vec<Module> {
    let used = survey
        .namespaces
        .iter()
        .filter_map(|&(namespace, _)| Module::of_namespace(survey.names.uri(namespace)));
    let used: Vec<Module> = used.map(|(module, _)| module).collect();
    let uses = |modules: &[Module]| modules.iter().any(|module| used.contains(module));
    let mut added = vec![Module::Generics];
    if route.target.version == Version::V3 {
        if uses(&[Module::Building, Module::Bridge, Module::Tunnel]) || !route.ades.is_empty() {
            added.push(Module::Construction);
        }
        if uses(&[Module::TexturedSurface]) {
            added.push(Module::Appearance);
        }
        if !route.ades.is_empty() {
            added.extend([Module::Building, Module::Dynamizer]);
        }
    } else if route.source.version == Version::V3 && uses(&[Module::Building, Module::Transportation]) {
        added.push(Module::CityObjectGroup);
    }
    added
}
