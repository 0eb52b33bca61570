//! Compares the AdV profiles, and the XSDs that we export from them, with the AdV's own XSDs.

mod instances;
mod judges;
mod mutants;
mod tree;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::ensure;
use cityschema_schemas::{Sources, Version};
use cityschema_xsd::model::Model;

use crate::root;
use judges::{Judges, Verdicts};
use mutants::{Kind, Mutant, Mutator};
use tree::Node;

/// The rules that may report what the AdV's XSDs accept, each with its reason.
const STRICTER_RULES: &str = include_str!("stricter.txt");
/// What `explain` must say of each of them.
const ADMISSION: &str = "stricter than the AdV's XSDs";
/// The exported XSDs keep the types that no element uses, so they take an `xsi:type` that the AdV's do not know.
const RULE_ON_TYPES: &str = "ADV-55";

#[derive(Default)]
struct Tally {
    files: usize,
    refused_by_official: usize,
    refused_for_type_only: usize,
    /// Our XSDs narrow a type to its code list, and an `xsi:type` cannot name the wider one.
    refused_for_wider_type: usize,
    /// How many files that the AdV's XSDs accept each rule reports.
    stricter: BTreeMap<String, usize>,
    /// The rules that ban an element even where a lax wildcard of GML hides it from the AdV's XSDs.
    stricter_in_wildcards: BTreeSet<String>,
    unexplained: Vec<String>,
}

/// `official` is the folder with the AdV's XSDs, `lod1.xsd` and `lod2.xsd` that import them, and `catalog.xml`.
pub fn run(command: &Path, official: &Path) -> anyhow::Result<()> {
    let model = Sources::default().load_with_all_modules()?.model(Version::V1)?;
    let official = official.canonicalize()?;
    let check = |level| check_level(level, &model, command, &official);
    let (lod1, lod2) = rayon::join(|| check("lod1"), || check("lod2"));
    let unexplained = [lod1?, lod2?].concat();
    for difference in &unexplained {
        eprintln!("{difference}");
    }
    ensure!(unexplained.is_empty(), "{} differences are unexplained", unexplained.len());
    println!("no difference is unexplained");
    Ok(())
}

/// Returns the differences that are unexplained.
fn check_level(level: &str, model: &Model, command: &Path, official: &Path) -> anyhow::Result<Vec<String>> {
    let folder = tempfile::tempdir()?;
    let judges = Judges {
        command: command.canonicalize()?,
        profile: format!("adv-{level}"),
        official_schema: official.join(format!("{level}.xsd")),
        exported_schema: folder.path().join("exported.xsd"),
        catalog: official.join("catalog.xml"),
        folder: folder.path().into(),
    };
    judges.export()?;
    let sample = std::fs::read_to_string(root().join(format!("samples/{level}.gml")))?;
    let mut tally = compare(model, &Node::read_tile(model, &sample)?, &judges)?;
    tally.print(&judges.profile);
    for rule in tally.stricter.keys() {
        if !judges.explain(rule)?.contains(ADMISSION) {
            tally.unexplained.push(format!("`explain {rule}` does not say \"{ADMISSION}\""));
        }
    }
    Ok(tally.unexplained.iter().map(|difference| format!("{level}: {difference}")).collect())
}

/// Each round changes the elements that the one before has added.
fn compare(model: &Model, sample: &Node, judges: &Judges) -> anyhow::Result<Tally> {
    for verdicts in judge(model, [sample], judges)? {
        let is_accepted = verdicts.official_accepts && verdicts.export_accepts;
        ensure!(is_accepted && verdicts.errors.is_empty(), "the sample for {} is not valid", judges.profile);
    }

    let mut tally = Tally::default();
    let mut mutator = Mutator::new(model);
    let mut hosts = mutator.hosts_of(sample);
    // Within an element that we refuse, we refuse everything. It is a host only if it is found in no better place.
    let mut refused_hosts = Vec::new();
    while !hosts.is_empty() {
        let mutants: Vec<Mutant> = hosts.drain(..).flat_map(|host| mutator.mutants_of(&host)).collect();
        let all_verdicts = judge(model, mutants.iter().map(|mutant| &*mutant.tile), judges)?;
        for (mutant, verdicts) in mutants.into_iter().zip(all_verdicts) {
            tally.count(&mutant, &verdicts);
            let Some(added) = mutant.added.filter(|_| verdicts.official_accepts) else { continue };
            if !verdicts.errors.is_empty() {
                refused_hosts.push(added);
            } else if mutator.is_new_place(&added) {
                hosts.push(added);
            }
        }
        if hosts.is_empty() {
            hosts.extend(refused_hosts.drain(..).filter(|host| mutator.is_new_place(host)));
        }
    }
    tally.unexplained.extend(mutator.unmade.iter().map(|name| format!("no instance of {name} can be made")));
    Ok(tally)
}

fn judge<'a>(
    model: &Model,
    tiles: impl IntoIterator<Item = &'a Node>,
    judges: &Judges,
) -> anyhow::Result<Vec<Verdicts>> {
    let declarations = tree::declarations(model);
    let mut files = Vec::new();
    for (index, tile) in tiles.into_iter().enumerate() {
        let file = format!("{index}.gml");
        let mut xml = String::new();
        tile.write(model, &declarations, &mut xml);
        std::fs::write(judges.folder.join(&file), xml)?;
        files.push(file);
    }
    judges.ask(&files)
}

fn reason_for(rule: &str) -> Option<&'static str> {
    STRICTER_RULES.lines().find_map(|line| line.strip_prefix(rule)?.strip_prefix(' '))
}

impl Tally {
    fn count(&mut self, mutant: &Mutant, verdicts: &Verdicts) {
        let Mutant { description: mutant, kind, .. } = mutant;
        self.files += 1;
        let we_accept = verdicts.errors.is_empty();
        if we_accept && !verdicts.export_accepts {
            if *kind == Kind::OwnSimpleType {
                self.refused_for_wider_type += 1;
            } else {
                self.unexplained.push(format!("our XSDs refuse what we accept: {mutant}"));
            }
        }
        if verdicts.official_accepts {
            for rule in verdicts.errors.union(&verdicts.warnings) {
                match reason_for(rule) {
                    Some(_) => *self.stricter.entry(rule.clone()).or_default() += 1,
                    None if *kind == Kind::ChildOfWildcard => {
                        self.stricter_in_wildcards.insert(rule.clone());
                    }
                    None => {
                        self.unexplained.push(format!("{rule} reports what the AdV's XSDs accept: {mutant}"))
                    }
                }
            }
            return;
        }

        self.refused_by_official += 1;
        if we_accept {
            self.unexplained.push(format!("we accept what the AdV's XSDs refuse: {mutant}"));
        } else if verdicts.export_accepts && verdicts.errors.contains(RULE_ON_TYPES) {
            self.refused_for_type_only += 1;
        } else if verdicts.export_accepts {
            self.unexplained.push(format!("our XSDs accept what the AdV's refuse: {mutant}"));
        }
    }

    fn print(&self, profile: &str) {
        // The other level may finish at the same time.
        let _whole = std::io::stdout().lock();
        println!(
            "{profile}: {} files, of which the AdV's XSDs refuse {}",
            self.files, self.refused_by_official
        );
        println!("  our XSDs take {} of those, for their xsi:type", self.refused_for_type_only);
        println!(
            "  our XSDs refuse {} whose xsi:type is wider than the code list",
            self.refused_for_wider_type
        );
        println!("  banned even within a lax wildcard, by {:?}", self.stricter_in_wildcards);
        for (rule, files) in &self.stricter {
            println!("  {rule} is stricter in {files}: {}", reason_for(rule).unwrap_or_default());
        }
    }
}
