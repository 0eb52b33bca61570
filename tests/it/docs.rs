//! The manual's commands and profile run, and its output is real. Its Rust code runs as doctests.

use cityschema::{Profile, Validator};

use crate::support::Folder;

fn blocks(language: &str) -> Vec<String> {
    let pages =
        std::fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path()).chain(["README.md".into()]);
    let text: String = pages
        .filter(|page| page.extension() == Some("md".as_ref()))
        .map(|page| std::fs::read_to_string(page).unwrap())
        .collect();
    text.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .map(String::from)
        .collect()
}

/// In a scratch folder that has the samples.
fn run(arguments: &str) -> std::process::Output {
    let ade = include_str!("../../schemas/solar-ade.xsd");
    let folder = Folder::new(&[("schemas/solar-ade.xsd", ade), ("old.xsd", ade), ("new.xsd", ade)]);
    let samples =
        ["samples", "examples/solar-mapping"].into_iter().flat_map(|name| std::fs::read_dir(name).unwrap());
    for sample in samples.map(|entry| entry.unwrap().path()) {
        folder.write(sample.to_str().unwrap(), std::fs::read(&sample).unwrap());
    }
    assert_cmd::cargo::cargo_bin_cmd!()
        .current_dir(folder.path(""))
        .env_remove("CLICOLOR_FORCE")
        .args(arguments.split(' '))
        .output()
        .unwrap()
}

#[test]
fn every_command_succeeds() {
    let text = blocks("sh").concat();
    let commands: Vec<&str> = text
        .lines()
        .filter_map(|line| line.strip_prefix("cityschema ").or(line.strip_prefix("cargo run --release -- ")))
        .collect();
    assert!(commands.len() > 5);
    for command in commands {
        assert!(run(command).status.success(), "{command}");
    }
}

#[test]
fn the_output_shown_is_real() {
    let transcripts = blocks("console");
    assert!(transcripts.len() > 1);
    for block in transcripts {
        let (command, shown) = block.strip_prefix("$ cityschema ").unwrap().split_once('\n').unwrap();
        assert_eq!(String::from_utf8(run(command).stdout).unwrap(), shown);
    }
}

#[test]
fn the_example_profile_loads() {
    let example = blocks("toml").into_iter().find(|block| block.contains("[[rule]]")).unwrap();
    let profile = Profile::load_file(Folder::new(&[("p.toml", &example)]).path("p.toml")).unwrap();
    assert!(
        Validator::builder()
            .profile(profile)
            .build()
            .unwrap()
            .validate_file("samples/lod2.gml")
            .counts
            .contains_key("CITY-01")
    );
}
