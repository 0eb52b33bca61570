//! The examples that the manual links to.

#[allow(dead_code, reason = "its `main`")]
#[path = "../../examples/export_obj.rs"]
mod export_obj;
#[allow(dead_code, reason = "its `main`")]
#[path = "../../examples/filter_by_box.rs"]
mod filter_by_box;
#[allow(dead_code, reason = "its `main`")]
#[path = "../../examples/inventory.rs"]
mod inventory;

use cityschema::convert::Converter;
use cityschema::{Layer, Validator, Verdict, Version};
use cityschema_types::{BoundingBox, Explore, v2};

use crate::support::Folder;

const STREET: &str = "samples/street.gml";

fn inventory_of(path: &str) -> Result<String, String> {
    let mut out = Vec::new();
    inventory::inventory(path, &mut out).map_err(|error| error.to_string())?;
    Ok(String::from_utf8(out).unwrap())
}

/// The inventories of a file's conversions to all versions.
fn inventories_of_conversions(path: &str) -> Vec<Result<String, String>> {
    static CONVERTERS: std::sync::LazyLock<[Converter; 3]> = std::sync::LazyLock::new(|| {
        [Version::V1, Version::V2, Version::V3].map(|to| Converter::builder(to).build().unwrap())
    });
    let folder = Folder::new(&[]);
    let converted = folder.path("converted.gml");
    let of_conversion = |converter: &Converter| {
        converter
            .convert_with(|| std::fs::File::open(path), std::fs::File::create(&converted).unwrap())
            .unwrap();
        inventory_of(converted.to_str().unwrap())
    };
    CONVERTERS.iter().map(of_conversion).collect()
}

#[test]
fn the_inventory_is_the_same_in_every_version() {
    let expected = Ok("COTTAGE\t3\t24.00\tAm Anger\nSHED\t3\t24.00\t\n".to_owned());
    assert_eq!(inventories_of_conversions(STREET), [expected.clone(), expected.clone(), expected]);
}

#[test]
#[ignore = "needs the corpus in ../shared"]
fn so_it_is_for_every_valid_file_of_the_corpus() {
    let validator = Validator::builder().checks([Layer::Schema, Layer::References]).build().unwrap();
    let with_all_checks = Validator::builder().build().unwrap();
    let mut files = 0;
    let mut differences = Vec::new();
    for path in glob::glob("../shared/corpus/**/*.gml").unwrap() {
        let path = path.unwrap().to_str().unwrap().to_owned();
        let report = validator.validate_file(&path);
        if report.verdict != Verdict::Valid || report.citygml.is_none() {
            continue;
        }
        let all = inventories_of_conversions(&path);
        files += usize::from(all[0] != Ok(String::new()));
        // The inventory may refuse a file with faulty geometry, if it does so in every version.
        let is_invalid = || with_all_checks.validate_file(&path).verdict == Verdict::Invalid;
        if all.iter().all(Result::is_err) && is_invalid() {
            continue;
        }
        if all[0].is_err() || all.iter().any(|other| *other != all[0]) {
            differences.push(format!(
                "{path}: {:.200?}",
                all.iter().map(|one| format!("{one:?}")).collect::<Vec<_>>()
            ));
        }
    }
    println!("{files} files with buildings");
    assert!(files > 100 && differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
fn the_obj_has_surface_types_holes_and_trees() {
    let mut out = Vec::new();
    export_obj::export(STREET, &mut out).unwrap();
    let obj = String::from_utf8(out).unwrap();
    let objects: Vec<&str> = obj.split("o ").skip(1).collect();
    // Six quadrilaterals, and a wall whose hole takes eight triangles.
    assert_eq!(objects.iter().map(|object| object.matches("f ").count()).collect::<Vec<_>>(), [20, 1, 12, 1]);
    assert!(objects[0].contains("g Window\n") && objects[0].contains("g Roof\n"));
    assert!(objects[3].contains("v 400040 5700002 58\n"), "{}", objects[3]);
}

#[test]
fn the_filter_keeps_the_prototype_and_the_appearances_of_what_stays() {
    let mut out = Vec::new();
    let area = BoundingBox::of_area([400020.0, 5699990.0], [400039.0, 5700010.0]);
    filter_by_box::filter(STREET, area, &mut out).unwrap();
    let report = Validator::builder().build().unwrap().validate(&out[..]);
    assert_eq!(report.verdict, Verdict::Valid, "{:#?}", report.findings);
    let model = v2::Reader::new(&out[..]).unwrap().read().unwrap();
    assert_eq!(model.city_objects().map(|object| object.id().unwrap()).collect::<Vec<_>>(), ["SHED", "LIME"]);
    let targets: Vec<_> =
        model.descendants::<v2::appearance::X3DMaterial>().map(|data| data.target.join(" ")).collect();
    assert_eq!(targets, ["#SHED_ROOF", "#CROWN"]);
    assert_eq!(model.descendants::<v2::appearance::ParameterizedTexture>().count(), 0);
    assert_eq!(model.surfaces().polygons().unwrap().len(), 7);
}

#[test]
fn the_examples_are_short() {
    for (name, most) in [("inventory", 35), ("export_obj", 45), ("filter_by_box", 30)] {
        assert!(
            std::fs::read_to_string(format!("examples/{name}.rs")).unwrap().lines().count() <= most,
            "{name}"
        );
    }
}
