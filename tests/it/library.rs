//! What the command does, a program can do with the library.

use std::sync::Mutex;

use cityschema::input::{Batch, Inputs};
use cityschema::report::{Format, Writer};
use cityschema::{Frontend, Layer, Limit, Validator, Verdict};

use crate::support::{Folder, LOD1, LOD2, SOLAR, edited, rules, with_profile};

#[test]
fn a_batch_gives_reports_in_order_and_tells_its_progress() {
    let folder =
        Folder::new(&[("a.gml", LOD2), ("b.gml", &LOD1[..900]), ("c.xml", "<notes/>"), ("d.txt", "")]);
    let inputs = Inputs::find([folder.path("")]);
    let validator = Validator::builder().build().unwrap();
    let steps = Mutex::new(Vec::new());
    let batch =
        Batch::new(&validator).threads(3).on_progress(|progress| steps.lock().unwrap().push(progress));

    let mut verdicts = Vec::new();
    let totals = batch.run(&inputs, |name, report| {
        verdicts.push((name.ends_with("a.gml"), report.verdict));
        Ok::<(), ()>(())
    });
    let totals = totals.unwrap();
    assert_eq!(verdicts, [(true, Verdict::Valid), (false, Verdict::Invalid)]);
    assert_eq!((totals.verdict, totals.passed_over), (Some(Verdict::Invalid), 2));

    let steps = steps.lock().unwrap();
    assert!(steps.is_sorted_by_key(|step| (step.files_done, step.bytes_done)));
    let last = steps.last().unwrap();
    let bytes = (LOD2.len() + 900 + "<notes/>".len()) as u64;
    assert_eq!((last.files_done, last.files, last.bytes_done, last.bytes), (3, 3, bytes, bytes));
}

#[test]
fn an_error_of_the_receiver_ends_a_batch() {
    let inputs = Inputs::find(["samples/lod1.gml"; 20]);
    let validator = Validator::builder().build().unwrap();
    let mut received = 0;
    let result = Batch::new(&validator).threads(2).run(&inputs, |_, _| {
        received += 1;
        Err("enough")
    });
    assert_eq!((result, received), (Err("enough"), 1));
}

#[test]
fn every_format_is_written_as_the_command_writes_it() {
    let path = "samples/lod2-open.gml";
    for &format in Format::ALL {
        assert_eq!(format.to_string().parse(), Ok(format));
        let validator = format.configure(Validator::builder().frontend(Frontend::Command)).build().unwrap();
        let mut writer = Writer::new(format, &validator, Vec::new()).unwrap();
        writer.add(path, &validator.validate_file(path)).unwrap();

        let mut command = assert_cmd::cargo::cargo_bin_cmd!();
        command.env_remove("CLICOLOR_FORCE").args(["validate", "--format", &format.to_string(), path]);
        assert_eq!(writer.finish(0).unwrap(), command.output().unwrap().stdout, "{format}");
    }
}

#[test]
fn a_message_names_an_option_as_its_reader_sets_it() {
    for (frontend, ade, depth) in
        [(Frontend::Library, "Builder::ade", "Limit::Depth"), (Frontend::Command, "--ade", "--max-depth")]
    {
        let builder = Validator::builder().frontend(frontend);
        let report = builder.clone().build().unwrap().validate(SOLAR.as_bytes());
        let finding = report.findings.iter().find(|finding| finding.rule == "SC-ADE").unwrap();
        assert!(finding.help.as_ref().unwrap().contains(ade), "{finding:?}");

        let report = builder.limit(Limit::Depth, 2).build().unwrap().validate(LOD2.as_bytes());
        assert!(report.skipped[0].reason.contains(depth), "{report:?}");
    }
}

#[test]
fn a_check_runs_in_the_layer_of_the_rule_that_names_it() {
    let without_crs = edited(LOD2, &[("<gml:boundedBy>…</gml:boundedBy>", "")]);
    let validator = with_profile("sig3d").checks([Layer::Profile]).build().unwrap();
    assert!(rules(&validator.validate(without_crs.as_bytes())).contains(&"SIG3D-01"));
}

#[test]
fn a_check_that_does_not_exist_is_refused() {
    let folder = Folder::new(&[("p.toml", "\n[[rule]]\nid = 'A'\ncheck = 'lod1-prisma'\n")]);
    let error = cityschema::Profile::load_file(folder.path("p.toml")).unwrap_err();
    assert_eq!((error.line(), error.help()), (Some(2), Some("did you mean lod1-prism?")));
}
