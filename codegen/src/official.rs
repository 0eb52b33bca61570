//! The whole crate `cityschema-types`, manifest included.

use std::collections::BTreeMap;
use std::path::PathBuf;

use cityschema_rules::profile::{Profile, parse_built_in};
use cityschema_schemas::{Module, Version};
use cityschema_xsd::SchemaError;
use cityschema_xsd::model::Model;
use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::{self, Scope, Target, doc, ident};
use crate::plan::{ModuleId, Plan, Role, UnitId, units};
use crate::{Error, restrict};

const NOTICE: &str = "Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.";
const ADV_PROFILES: [&str; 4] = ["adv-lod1", "adv-lod2", "adv-lod1-2016", "adv-lod2-2016"];

/// The code of each source file, by its path below `src` and without `.rs`.
type SourceFiles = BTreeMap<String, TokenStream>;

/// Each file by its path in the crate. The model must have all versions.
pub fn types_crate(model: &Model) -> Result<BTreeMap<PathBuf, String>, Error> {
    files(model).map_err(Error)
}

fn files(model: &Model) -> Result<BTreeMap<PathBuf, String>, SchemaError> {
    let mut files = BTreeMap::new();
    for (name, tokens) in source_files(model)? {
        files.insert(format!("src/{name}.rs").into(), emit::format(&format!("// {NOTICE}"), tokens)?);
    }
    files.insert("Cargo.toml".into(), format!("# {NOTICE}\n\n{}", manifest()));
    files.insert(
        "rustfmt.toml".into(),
        format!("# {NOTICE}\n\n# prettyplease has formatted these files.\ndisable_all_formatting = true\n"),
    );
    Ok(files)
}

fn source_files(model: &Model) -> Result<SourceFiles, SchemaError> {
    let mut plan = Plan::new(model, units::of_packs(|_| true));
    let mut sources = SourceFiles::new();
    for unit in plan.unit_ids() {
        if let Role::CityGml(version) = plan[unit].role {
            let path = format!("{}/mod", plan[unit].path[0]);
            sources.insert(path, version_module(&plan, model, unit, version));
        }
    }
    for module in plan.module_ids() {
        sources.insert(plan[module].path.join("/"), namespace_module(&plan, model, module));
    }
    sources.insert("iso19139/mod".into(), iso_module(&plan));
    sources.insert("lib".into(), library(&plan));
    // The profiles come last, since they add modules to the plan that the steps above must not see.
    add_adv_profiles(&mut plan, model, &mut sources)?;
    Ok(sources)
}

/// The module `v1`, `v2` or `v3`, which has a submodule for each module of CityGML.
fn version_module(plan: &Plan, model: &Model, unit: UnitId, version: Version) -> TokenStream {
    let mut scope = Scope::new(plan, model, Target::Official, plan[unit].path.clone());
    let mut modules = TokenStream::new();
    for module in plan.modules.iter().filter(|module| module.unit == unit) {
        let gate = scope.gate_for(&module.namespace);
        let name = ident(&module.path[1]);
        modules.extend(quote! { #gate pub mod #name; });
    }
    // A version imports its GML first and its xAL second.
    let imports = &plan[unit].imports;
    let gml = ident(&plan[imports[0]].path[0]);
    let xal = ident(&plan[imports[1]].path[0]);
    let items = emit::unit_items(&mut scope, unit);
    let content = scope.wrap(&items);
    let summary = format!(" CityGML {version}.");
    quote! {
        #![doc = #summary]
        #modules
        pub use self::core::{CityModel, CityObject};
        pub use crate::{#gml as gml, #xal as xal};
        #content
    }
}

/// The items of one namespace and, if the module is the top one of its unit, those of the unit as well.
fn namespace_module(plan: &Plan, model: &Model, id: ModuleId) -> TokenStream {
    let module = &plan[id];
    let is_top = module.path == plan[module.unit].path;
    let content = emit::module(plan, model, Target::Official, id, |scope| {
        if is_top { emit::unit_items(scope, module.unit) } else { TokenStream::new() }
    });
    let summary = format!(" The namespace `{}`.", module.namespace);
    quote! { #![doc = #summary] #content }
}

fn iso_module(plan: &Plan) -> TokenStream {
    let modules = plan.modules.iter().filter(|module| module.path[0] == "iso19139");
    let names = modules.map(|module| ident(&module.path[1]));
    quote! {
        #![doc = " The metadata of ISO 19139, which the CRS definitions of GML 3.2 use."]
        #(pub mod #names;)*
    }
}

/// Adds the module `adv`, with a submodule for each profile.
fn add_adv_profiles(plan: &mut Plan, model: &Model, sources: &mut SourceFiles) -> Result<(), SchemaError> {
    let mut adv = quote! {
        #![doc = " The AdV profiles as types of CityGML 1.0. Those of today's edition rest on a reconstruction of it."]
    };
    for name in ADV_PROFILES {
        let profile = Profile::load(name, parse_built_in)?;
        let module = name.trim_start_matches("adv-").replace('-', "_");
        let unit = restrict::add(plan, model, &profile, Version::V1, &["adv", &module])?;
        plan[unit].is_official = true;

        let summary = format!(" {}.", profile.title);
        let content = emit::profile_module(plan, model, Target::Official, unit);
        sources.insert(format!("adv/{module}"), quote! { #![doc = #summary] #content });
        let module = ident(&module);
        adv.extend(quote! { pub mod #module; });
    }
    sources.insert("adv/mod".into(), adv);
    Ok(())
}

/// `lib.rs`.
fn library(plan: &Plan) -> TokenStream {
    // Each module at the top is behind the feature that is named after its unit.
    let mut feature_by_module = BTreeMap::from([("adv", "adv")]);
    for module in &plan.modules {
        feature_by_module.insert(module.path[0].as_str(), plan[module.unit].path[0].as_str());
    }
    let modules = feature_by_module.into_iter().map(|(name, feature)| {
        let name = ident(name);
        quote! { #[cfg(feature = #feature)] pub mod #name; }
    });
    let versions = plan.units.iter().filter(|unit| matches!(unit.role, Role::CityGml(_)));
    let schemas = versions.map(|unit| {
        let feature = &unit.path[0];
        let name = ident(feature);
        quote! { #[cfg(feature = #feature)] &#name::SCHEMA }
    });
    let crate_docs = include_str!("types_docs.md")
        .lines()
        .map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    let schemas_doc = doc("The bindings of every version that is switched on, for [`read_any`].");
    quote! {
        #(#![doc = #crate_docs])*
        #![allow(clippy::type_complexity)]

        #[doc(hidden)]
        pub use cityschema_bind as bind;
        pub use cityschema_bind::{
            Accepts, AllMembers, AnyContent, AnyObject, Appearances, Attribute, BoundingBox, CityObjects, Date, DateTime, Day,
            Decimal, Duration, Element, Error, ErrorKind, Explore, Extension, Extras, GenericAttributes, GenericValue, Hooked,
            IdIndex, Inline, IntoCityObject, Material, Model, ModelWriter, Month, MonthDay, Nillable, NonEmpty, PolygonView,
            PostalAddress, Property, QName, Reader, Schema, Substitute, SurfaceType, Surfaces, Texture, Time, Version, Visitor,
            WriteOptions, Writer, Year, YearMonth, convert, from_xml, read_any, to_xml,
        };
        #[cfg(feature = "upgrade")]
        pub use cityschema_bind::{Change, Changes, Converted, ConvertingWriter};
        #(#modules)*
        #schemas_doc
        pub static SCHEMAS: &[&Schema] = &[#(#schemas),*];
    }
}

/// `Cargo.toml`, with a feature for each module of CityGML.
fn manifest() -> String {
    let mut features = format!("all-modules = {:?}\n", features_of(Module::all()));
    for module in Module::all() {
        let Some(feature) = units::feature_of(module) else { continue };
        let dependencies = features_of(module.dependencies(Version::V3).iter().copied());
        features += &format!("{feature} = {dependencies:?}\n");
    }
    include_str!("types_manifest.toml").replace("# modules\n", &features)
}

fn features_of(modules: impl Iterator<Item = Module>) -> Vec<String> {
    modules.filter_map(units::feature_of).collect()
}
