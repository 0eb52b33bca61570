//! The checks that are written in Rust: one file for a rule or a family of rules, and the table that lists them.
//!
//! `docs/contributing.md` shows how to add one.

mod context;
mod groups;
mod ledger;
mod pass;

pub use context::{Context, ShapeContext};
pub use ledger::{KnownIds, Ledger};
pub use pass::{Hook, Pass};

pub mod schema {
    mod attributes;
    mod children;
    pub mod faults;
    pub mod ids;
    mod namespaces;
    mod phrasing;
    pub mod root;
    mod structure;
    mod successors;
    mod unexpected;
    pub mod units;
    pub mod values;
    pub mod well_formed;
}

pub mod references {
    pub mod codes;
    pub mod content;
    pub mod cycles;
    pub mod external;
    pub mod named_files;
    pub mod targets;
    pub mod unique_across_files;
}

pub mod conformance {
    pub mod appearance;
    mod attribute_path;
    pub mod attribute_ref;
    pub mod crs;
    pub mod dimensions;
    pub mod envelopes;
    pub mod lod0_horizontal;
    pub mod loose_parts;
    pub mod opening_hole;
    pub mod schema_location;
    pub mod shared_geometry;
    pub mod shared_relations;
    mod texture_coordinates;
}

pub mod profile {
    mod contacts;
    pub mod hidden_faces;
    pub mod link_tests;
    pub mod lod0_level;
    pub mod lod1_prism;
    pub mod one_ground_height;
    pub mod parts_grounded;
    pub mod parts_touch;
    pub mod scope;
}

pub mod geometry {
    pub mod composite_solids;
    pub mod coordinates;
    pub mod counts;
    pub mod defects;
    pub mod exterior;
    pub mod lines;
    pub mod parts_overlap;
    pub mod patch_points;
    pub mod polygons;
    pub mod shells;
    pub mod solids;
}

pub mod semantics {
    pub mod facing;
    pub mod heights;
    pub mod one_plane;
}

/// Every pass. The engine runs those that report a check which the profile has on, and it runs them in this order.
pub const PASSES: &[Pass] = &[
    // While the file is read.
    schema::well_formed::PASS,
    schema::root::PASS,
    schema::faults::PASS,
    schema::ids::PASS,
    profile::scope::PASS,
    references::unique_across_files::PASS,
    // On a member's tree.
    references::content::PASS,
    conformance::appearance::PASS,
    references::targets::PASS,
    references::cycles::PASS,
    references::external::PASS,
    references::codes::PASS,
    references::named_files::PASS,
    conformance::loose_parts::PASS,
    conformance::shared_geometry::PASS,
    conformance::shared_relations::PASS,
    conformance::attribute_ref::PASS,
    conformance::crs::PASS,
    conformance::envelopes::PASS,
    geometry::counts::PASS,
    conformance::lod0_horizontal::PASS,
    conformance::dimensions::PASS,
    conformance::schema_location::PASS,
    // On its geometries.
    geometry::coordinates::PASS,
    geometry::lines::PASS,
    geometry::polygons::PASS,
    geometry::exterior::PASS,
    geometry::patch_points::PASS,
    geometry::shells::PASS,
    geometry::solids::PASS,
    geometry::composite_solids::PASS,
    // On its boundary surfaces.
    conformance::opening_hole::PASS,
    semantics::facing::PASS,
    semantics::one_plane::PASS,
    // On its buildings.
    profile::lod0_level::PASS,
    profile::lod1_prism::PASS,
    semantics::heights::PASS,
    geometry::parts_overlap::PASS,
    profile::one_ground_height::PASS,
    profile::hidden_faces::PASS,
    profile::parts_grounded::PASS,
    profile::parts_touch::PASS,
];

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::PASSES;

    #[test]
    fn the_built_in_profiles_name_exactly_the_checks_of_the_table() {
        let reported = PASSES.iter().flat_map(|pass| pass.reports);
        let in_table: BTreeSet<String> = reported.map(|check| check.name.to_owned()).collect();
        let in_profiles = cityschema_rules::profile::built_in_checks(crate::built_in::profile).unwrap();
        assert_eq!(in_table, in_profiles.iter().map(|check| check.as_str().to_owned()).collect());
    }
}
