//! Which file a list of catalogs gives for a location.

use cityschema_xsd::load::{Catalog, Loader, Prefer};

const LOCATION: &str = "http://example.org/s/my units.xsd";

/// Writes the catalogs `0.xml`, `1.xml` and so on, and gives the first `given` of them. Returns the folder, `a` or
/// `b`, from which the import is answered, and the number of warnings about catalogs.
fn answer(catalogs: &[&str], given: usize) -> (Option<String>, usize) {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: String| {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    };
    let schema = |attributes: &str, content: &str| {
        format!("<schema xmlns='http://www.w3.org/2001/XMLSchema' {attributes}>{content}</schema>")
    };
    write("main.xsd", schema("", &format!("<import namespace='urn:units' schemaLocation='{LOCATION}'/>")));
    write("a/my units.xsd", schema("targetNamespace='urn:units'", ""));
    write("b/my units.xsd", schema("targetNamespace='urn:units'", ""));
    write("broken.xml", "<nothing/>".into());
    for (index, entries) in catalogs.iter().enumerate() {
        let text =
            format!("<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>{entries}</catalog>");
        write(&format!("{index}.xml"), text);
    }

    let mut catalog = Catalog::default();
    for index in 0..given {
        catalog.add_file(&folder.path().join(format!("{index}.xml"))).unwrap();
    }
    let mut loader = Loader::new(&catalog, |_| None, Prefer::Files);
    loader.add_file(&folder.path().join("main.xsd")).unwrap();
    let set = loader.finish().unwrap();
    let found =
        set.files.get(1).map(|file| file.parent().unwrap().file_name().unwrap().to_str().unwrap().to_owned());
    (found, set.warnings.iter().filter(|warning| warning.message.ends_with("passed over")).count())
}

fn folder(catalogs: &[&str], given: usize) -> String {
    answer(catalogs, given).0.unwrap_or_default()
}

const REWRITE_TO_A: &str = "<rewriteURI uriStartString='http://example.org/s/' rewritePrefix='a/'/>";
const EXACT_TO_B: &str = "<uri name='http://example.org/s/my%20units.xsd' uri='b/my%20units.xsd'/>";

fn next(index: usize) -> String {
    format!("<nextCatalog catalog='{index}.xml'/>")
}

fn delegate(prefix: &str, index: usize) -> String {
    format!("<delegateURI uriStartString='{prefix}' catalog='{index}.xml'/>")
}

#[test]
fn within_a_file_the_closest_match_wins_and_among_files_the_first() {
    assert_eq!(folder(&[&format!("{REWRITE_TO_A}{EXACT_TO_B}")], 1), "b");
    assert_eq!(folder(&[REWRITE_TO_A, EXACT_TO_B], 2), "a");
    assert_eq!(folder(&[&(next(1) + REWRITE_TO_A), EXACT_TO_B], 1), "a");
}

#[test]
fn a_next_catalog_comes_before_the_catalogs_that_follow_its_file() {
    assert_eq!(folder(&[&next(2), EXACT_TO_B, REWRITE_TO_A], 2), "a");
    assert_eq!(folder(&[&(next(1) + &next(2)), &next(3), EXACT_TO_B, REWRITE_TO_A], 1), "a");
    assert_eq!(folder(&[&next(1), &(next(0) + &next(2)), EXACT_TO_B], 1), "b");
}

#[test]
fn a_delegate_has_its_prefix_to_itself_and_no_more() {
    assert_eq!(folder(&[&(delegate("http://other.org/", 1) + &next(2)), EXACT_TO_B, REWRITE_TO_A], 1), "a");
    let both = delegate("http://example.org/", 1) + &delegate("http://example.org/s/", 2);
    assert_eq!(folder(&[&both, EXACT_TO_B, REWRITE_TO_A], 1), "a");
    assert_eq!(folder(&[&(delegate("http://example.org/", 1) + &next(2)), "", REWRITE_TO_A], 1), "");
}

#[test]
fn an_unreadable_further_catalog_is_passed_over_with_a_warning() {
    let entries = format!("<nextCatalog catalog='broken.xml'/><nextCatalog catalog='none.xml'/>{}", next(1));
    assert_eq!(answer(&[&entries, REWRITE_TO_A], 1), (Some("a".into()), 2));
}

#[test]
fn entries_within_a_foreign_element_are_ignored() {
    assert_eq!(folder(&[&format!("<x:old xmlns:x='urn:x'>{EXACT_TO_B}</x:old>{REWRITE_TO_A}")], 1), "a");
}
