//! Compares our reading of the official schemas with that of an independent parser.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{anyhow, ensure};
use cityschema_xsd::load::{Catalog, Loader, Prefer};
use cityschema_xsd::{QName, XSD_NAMESPACE};
use xsd_parser::models::schema::xs::SchemaContent;

use crate::sources;

pub fn run(from: &Path) -> anyhow::Result<()> {
    let (mut elements, mut types) = (BTreeSet::new(), BTreeSet::new());
    for url in sources::read()?.values().flatten() {
        let text = cityschema_xml::decode_document(&std::fs::read(sources::mirrored(from, url))?)?;
        // The text is decoded already, whatever its declaration says.
        let body = text
            .strip_prefix("<?xml ")
            .and_then(|rest| rest.split_once("?>"))
            .map_or(&*text, |(_, body)| body);
        let parser = xsd_parser::Parser::new().resolve_includes(false).with_default_namespaces();
        let schemas = parser.add_schema_from_str(body).map_err(|error| anyhow!("{url}: {error}"))?.finish();
        for (_, info) in schemas.schemas() {
            let name = |local: &Option<String>| {
                QName::new(
                    info.schema.target_namespace.clone().unwrap_or_default(),
                    local.clone().unwrap_or_default(),
                )
            };
            for content in &info.schema.content {
                match content {
                    SchemaContent::Element(element) => elements.insert(name(&element.name)),
                    SchemaContent::ComplexType(complex) => types.insert(name(&complex.name)),
                    SchemaContent::SimpleType(simple) => types.insert(name(&simple.name)),
                    _ => false,
                };
            }
        }
    }

    let catalog = Catalog::default();
    let mut loader = Loader::new(&catalog, cityschema_schemas::pack, Prefer::Packs);
    elements.iter().chain(&types).for_each(|name| loader.add_pack(&name.namespace));
    let set = loader.finish()?;
    let model = set.link(&set.namespaces())?;
    let own_types =
        model.global_types.keys().filter(|name| &*name.namespace != XSD_NAMESPACE).cloned().collect();
    for (kind, theirs, ours) in
        [("elements", elements, model.global_elements.keys().cloned().collect()), ("types", types, own_types)]
    {
        let differing: Vec<String> = theirs.symmetric_difference(&ours).map(QName::to_string).collect();
        ensure!(differing.is_empty(), "only one of the two parsers has these {kind}: {differing:#?}");
        println!("both parsers find the same {} global {kind}", theirs.len());
    }
    Ok(())
}
