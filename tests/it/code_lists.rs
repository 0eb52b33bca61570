//! Profiles and their code lists, as people save them. The layouts of tables are tested in `cityschema-rules`.

use cityschema::Profile;

use crate::support::Folder;

fn load(reference: &str, content: impl AsRef<[u8]>) -> Result<Vec<String>, String> {
    let folder = Folder::new(&[]);
    folder.write(reference.split('#').next().unwrap(), content);
    let rule = "[[rule]]\nid = 'ROOF'\ncontext = 'bldg:roofType'\ncodelist = 'roofs'";
    folder.write("p.toml", format!("[codelists]\nroofs = '{reference}'\n{rule}"));
    let profile = Profile::load_file(folder.path("p.toml")).map_err(|error| error.to_string())?;
    Ok(profile.rules().into_iter().find(|rule| rule.id == "ROOF").unwrap().cases.remove(0).codes)
}

#[test]
fn a_sheet_from_excel_gives_its_codes() {
    let sheet = b"D\xE4cher, Liste B;\r\n;\r\nWert;Schl\xFCssel\r\nPult;2100,0\r\nT\xFCrmchen;3900,0\r\n";
    assert_eq!(load("roofs.CSV", sheet).unwrap(), ["2100", "3900"]);
}

#[test]
fn a_profile_may_be_in_windows_1252_and_pasted_text_is_explained() {
    let folder = Folder::new(&[("space.toml", "title\u{A0}= 'a'"), ("quotes.toml", "\ntitle = “a”")]);
    folder.write("ansi.toml", b"title = 'Geb\xE4ude der Stadt'");
    assert_eq!(Profile::load_file(folder.path("ansi.toml")).unwrap().title(), "Gebäude der Stadt");
    for (name, cause) in [("space.toml", "no-break spaces"), ("quotes.toml", "typographic quotes")] {
        let error = Profile::load_file(folder.path(name)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn several_dictionaries_without_names_are_called_that() {
    let entry = "<dictionaryEntry><Definition><name>1</name></Definition></dictionaryEntry>";
    let unnamed = format!("<all><Dictionary>{entry}</Dictionary><Dictionary>{entry}</Dictionary></all>");
    let error = load("d.xml", &unnamed).unwrap_err();
    assert!(error.contains("holds several dictionaries") && error.contains("gml:id"), "{error}");
    assert!(load("d.xml#B", &unnamed).unwrap_err().contains("has no dictionary B"));
    assert_eq!(load("d.xml#B", unnamed.replacen("<Dictionary>", "<Dictionary id='B'>", 1)).unwrap(), ["1"]);
    assert!(load("d.xml", "<all/>").unwrap_err().contains("holds no gml:Dictionary"));
}
