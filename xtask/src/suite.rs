//! Bindings for a sample of the W3C's schemas: they must compile, and take the valid documents through unchanged.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, ensure};
use cityschema_codegen::Config;
use rayon::prelude::*;

use crate::harness::{Harness, rows, succeed};
use crate::infoset::{self, Precision};

/// Schemas a program. One for each would spend most of its time linking.
const BATCH: usize = 40;

pub fn run(suite: &Path, every: usize) -> anyhow::Result<()> {
    let mut documents: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for row in rows(&suite.join("expected.tsv"))? {
        documents
            .entry(row["schema"].clone())
            .or_default()
            .extend((row["valid"] == "yes").then(|| row["instance"].clone()));
    }
    let (sample, harness): (Vec<_>, _) =
        (documents.into_iter().step_by(every.max(1)).collect(), Harness::new("suite")?);
    let check = |(number, batch)| {
        check(&harness, suite, number, batch).unwrap_or_else(|error| vec![format!("{error:#}")])
    };
    let failures: Vec<String> = sample.par_chunks(BATCH).enumerate().flat_map(check).collect();
    ensure!(failures.is_empty(), "{}", failures.join("\n"));
    println!(
        "{} schemas compile; {} documents round-trip",
        sample.len(),
        sample.iter().map(|(_, own)| own.len()).sum::<usize>()
    );
    Ok(())
}

fn check(
    harness: &Harness,
    suite: &Path,
    number: usize,
    batch: &[(String, Vec<String>)],
) -> anyhow::Result<Vec<String>> {
    let (mut main, mut files) = (include_str!("../programs/suite_roundtrip.rs").to_owned(), Vec::new());
    for (index, (schema, _)) in batch.iter().enumerate() {
        main += &format!("mod s{index} {{ include!(\"s{index}.rs\"); }} // {schema}\n");
        files.push((
            format!("s{index}.rs"),
            Config::new()
                .cargo_directives(false)
                .schema(suite.join(schema))
                .generate()
                .with_context(|| schema.clone())?,
        ));
    }
    let schemas: Vec<String> = (0..batch.len()).map(|index| format!("&s{index}::SCHEMA")).collect();
    main += &format!("static SCHEMAS: &[&Schema] = &[{}];\n", schemas.join(", "));
    let files: Vec<(&str, &str)> = [("main.rs", &*main)]
        .into_iter()
        .chain(files.iter().map(|(name, text)| (&**name, &**text)))
        .collect();
    let program = harness.compile(&number.to_string(), &files).with_context(|| format!("batch {number}"))?;
    let written = program.with_file_name("written.xml");
    let rewrite = |index: usize, document: &Path| {
        succeed(Command::new(&program).arg(index.to_string()).args([document, &written]))?;
        let has_floats = files[index + 1].1.contains("f32");
        infoset::require_same(
            document,
            &written,
            if has_floats { Precision::Float } else { Precision::Double },
        )
    };
    let documents = batch
        .iter()
        .enumerate()
        .flat_map(|(index, (_, own))| own.iter().map(move |document| (index, document)));
    Ok(documents
        .filter_map(|(index, document)| {
            rewrite(index, &suite.join(document)).err().map(|error| format!("{document}: {error:#}"))
        })
        .collect())
}
