//! Compiles the official schemas into packs, and the packs into `cityschema-types`.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure};
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xsd::load::{Catalog, Loader, Prefer};
use cityschema_xsd::tables::Tables;

use crate::{output, root, sources};

pub fn run(from: &Path, check: bool) -> anyhow::Result<()> {
    output::sync(&root().join("docs/reference"), &crate::pages::all()?, check)?;
    crate::mapping_tables::sync(check)?;
    let packs = packs(from)?;
    output::sync(&root().join("schemas/packs"), &packs, check)?;
    let mut types = types(&packs)?;
    for name in ["LICENSE-APACHE", "LICENSE-MIT", "NOTICE"] {
        types.insert(name.into(), std::fs::read_to_string(root().join(name))?);
    }
    output::sync(&root().join("generated"), &types, check)
}

/// The bindings come from the new packs, not the XSDs: no annotation can get in, and a user's build sees the same.
fn types(packs: &BTreeMap<PathBuf, String>) -> anyhow::Result<BTreeMap<PathBuf, String>> {
    let packs =
        packs.iter().filter(|(path, _)| path.extension().is_some_and(|extension| extension == "pack"));
    let documents = packs
        .map(|(path, text)| cityschema_xsd::pack::read(text, cityschema_xsd::Origin::file(path)))
        .collect::<Result<Vec<_>, _>>()?;
    Ok(cityschema_codegen::types_crate(&cityschema_xsd::link(&documents.iter().collect::<Vec<_>>())?)?)
}

fn packs(from: &Path) -> anyhow::Result<BTreeMap<PathBuf, String>> {
    let sources = sources::read()?;
    let catalog = Catalog::mirror(from);
    let mut loader = Loader::new(&catalog, |_| None, Prefer::Files);
    let mut namespaces = BTreeMap::new();
    for (name, urls) in &sources {
        for url in urls {
            namespaces.insert(name, loader.add_file(&sources::mirrored(from, url))?);
        }
    }
    let set = loader.finish()?;
    if let Some(warning) = set.warnings.first() {
        bail!("{warning}");
    }
    ensure!(
        set.files.len() == sources.values().flatten().count(),
        "the schemas include files that sources.toml does not list"
    );
    Tables::compile(&set.link(&set.namespaces())?)?;

    let mut files = BTreeMap::new();
    let mut index = String::from("// Written by `cargo xtask regenerate`. Do not edit.\n&[\n");
    for (name, namespace) in namespaces {
        ensure!(conventional_prefix(&namespace).is_some(), "{namespace} needs a conventional prefix");
        let documents: Vec<_> =
            set.documents.iter().filter(|document| document.namespace == namespace).collect();
        let text = cityschema_xsd::pack::write(&namespace, &documents, &|other| {
            conventional_prefix(other).unwrap_or_default()
        });
        writeln!(index, "    ({namespace:?}, \"{name}.pack\", include_str!(\"{name}.pack\")),")?;
        files.insert(format!("{name}.pack").into(), text);
    }
    files.insert("index.rs".into(), index + "]\n");
    Ok(files)
}
