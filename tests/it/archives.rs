//! Every document of a delivery is checked, or is named as unchecked.

use std::path::Path;

use cityschema::input::{Batch, Inputs};
use cityschema::{Layer, Validator, Verdict};
use serde_json::Value;

use crate::packing::{ZipEntry, bzip2, deflate, gzip, lzma, ppmd, seven_zip, tar, xz, zip, zip_of, zstd};
use crate::support::Folder;

const GOOD: &[u8] = b"<CityModel xmlns='http://www.opengis.net/citygml/2.0'></CityModel>";
const BAD: &[u8] = b"<CityModel xmlns='http://www.opengis.net/citygml/2.0'><wrong/></CityModel>";
const BOTH: [(&str, &[u8]); 3] = [("z/good.gml", GOOD), ("a.png", b"x"), ("bad.gml", BAD)];

struct Outcome {
    /// Each report as `path verdict`.
    verdicts: Vec<String>,
    passed_over: u64,
    json: String,
}

fn validate_in(folder: &Path, arguments: &[&str], input: &[u8]) -> Outcome {
    let mut command = assert_cmd::cargo::cargo_bin_cmd!();
    command.current_dir(folder).args(["validate", "--format", "json"]).args(arguments).write_stdin(input);
    let output = command.output().unwrap();
    let json = String::from_utf8(output.stdout).unwrap();
    let report: Value = serde_json::from_str(&json).unwrap();
    let show =
        |file: &Value| format!("{} {}", file["path"].as_str().unwrap(), file["verdict"].as_str().unwrap());
    let verdicts =
        report["files"].as_array().unwrap().iter().map(|file| show(file).replace('\\', "/")).collect();
    Outcome { verdicts, passed_over: report["passed_over"].as_u64().unwrap(), json }
}

fn validate(folder: &Folder, arguments: &[&str]) -> Outcome {
    validate_in(&folder.path(""), arguments, b"")
}

/// Checks a folder `d` with this one file.
fn found(name: &str, content: &[u8]) -> Outcome {
    let folder = Folder::new(&[]);
    folder.write(&format!("d/{name}"), content);
    validate(&folder, &["d"])
}

#[track_caller]
fn assert_unchecked(outcome: &Outcome, path: &str, reason: &str) {
    assert!(outcome.verdicts.contains(&format!("{path} unchecked")), "{path}: {:?}", outcome.verdicts);
    assert!(outcome.json.contains(reason) && !outcome.json.contains("SC-XML"), "{}", outcome.json);
}

fn archives() -> [(&'static str, Vec<u8>); 8] {
    [
        ("a.zip", zip(&BOTH)),
        ("a.7z", seven_zip(&BOTH)),
        ("a.tar", tar(&BOTH)),
        ("a.TGZ", gzip(&tar(&BOTH))),
        ("a.tar.bz2", bzip2(&tar(&BOTH))),
        ("a.tar.xz", xz(&tar(&BOTH))),
        ("a.tar.zst", zstd(&tar(&BOTH))),
        ("a.zip.gz", gzip(&zip(&BOTH))),
    ]
}

#[test]
fn each_format_is_read_under_any_name_and_from_any_place() {
    for (name, archive) in archives() {
        let expected = |path: &str| [format!("{path}/z/good.gml valid"), format!("{path}/bad.gml invalid")];
        for name in [name, "download", "tile.gml"] {
            let outcome = found(name, &archive);
            assert_eq!(outcome.verdicts, expected(&format!("d/{name}")));
            assert_eq!(outcome.passed_over, 1);
        }
        assert_eq!(validate_in(Path::new("."), &["-"], &archive).verdicts, expected("-"));
        if cfg!(target_os = "linux") {
            assert_eq!(
                validate_in(Path::new("."), &["/dev/stdin"], &archive).verdicts,
                expected("/dev/stdin")
            );
        }
        for outer in [zip, tar, seven_zip] {
            assert_eq!(found("o", &outer(&[(name, &archive)])).verdicts, expected(&format!("d/o/{name}")));
        }
    }
}

#[test]
fn compressed_documents_may_be_joined_padded_and_named_anyhow() {
    let (start, end) = BAD.split_at(20);
    for (extension, pack) in [("gz", gzip as fn(&[u8]) -> Vec<u8>), ("bz2", bzip2), ("xz", xz), ("zst", zstd)]
    {
        let file = [pack(start), pack(end), vec![0; 512]].concat();
        for name in [format!("tile.{extension}"), format!("tile.gml.{extension}")] {
            assert_eq!(found(&name, &file).verdicts, [format!("d/{name} invalid")]);
        }
        assert_eq!(validate_in(Path::new("."), &["-"], &file).verdicts, ["- invalid"]);
        let with_garbage = [pack(GOOD), b"more than zeros".to_vec()].concat();
        assert_unchecked(&found("a.gml", &with_garbage), "d/a.gml", "it is damaged");
    }
    assert_eq!(found("a.gml.gz", &gzip(&gzip(GOOD))).verdicts, ["d/a.gml.gz valid"]);
    let skippable_frame = b"\x50\x2A\x4D\x18\x02\0\0\0ab";
    assert_eq!(found("a.zst", &[skippable_frame, &zstd(GOOD)[..]].concat()).verdicts, ["d/a.zst valid"]);
}

fn zip_of_all_methods() -> Vec<u8> {
    zip_of(&[
        ZipEntry::stored("0.gml", GOOD),
        ZipEntry::packed("8.gml", GOOD, 8, deflate),
        ZipEntry::packed("12.gml", GOOD, 12, bzip2),
        ZipEntry::packed("9.gml", GOOD, 9, deflate),
        ZipEntry::packed("14.gml", GOOD, 14, lzma),
        ZipEntry::packed("93.gml", GOOD, 93, zstd),
        ZipEntry::packed("95.gml", GOOD, 95, xz),
        ZipEntry::packed("98.gml", GOOD, 98, ppmd),
    ])
}

#[test]
fn zip_entries_are_read_in_all_current_methods() {
    let expected = [0, 8, 12, 9, 14, 93, 95, 98].map(|method| format!("d/a.zip/{method}.gml valid"));
    assert_eq!(found("a.zip", &zip_of_all_methods()).verdicts, expected);
}

#[test]
fn entries_of_one_name_are_all_checked() {
    for pack in [zip, tar, seven_zip] {
        let archive = pack(&[("a.gml", BAD), ("a.gml", GOOD)]);
        assert_eq!(found("x", &archive).verdicts, ["d/x/a.gml invalid", "d/x/a.gml (2) valid"]);
    }
}

#[test]
fn archives_nest_five_deep() {
    let mut archive = zip(&[("a.gml", GOOD)]);
    for _ in 1..5 {
        archive = zip(&[("i", &archive)]);
    }
    assert_eq!(found("o", &archive).verdicts, ["d/o/i/i/i/i/a.gml valid"]);
    assert_unchecked(&found("o", &zip(&[("i", &archive)])), "d/o/i/i/i/i/i", "within 5 others");
}

#[test]
fn what_cannot_be_read_is_named() {
    let whole = zip(&BOTH);
    let mut last_part = whole.clone();
    last_part[whole.len() - 18] = 1;
    let files: [(&str, &[u8], &str); 10] = [
        ("a.rar", b"Rar!\x1A\x07\x01\0", "the format RAR"),
        ("download", b"Rar!\x1A\x07\0", "the format RAR"),
        ("a.gml", b"\x04\x22\x4D\x18", "the format LZ4"),
        ("a.gml.br", b"\x1B", "the format Brotli"),
        ("a.zip.gpg", b"\x85", "the format OpenPGP"),
        ("a.7z.002", b"anything", "split archive"),
        ("a.z01", b"PK\x07\x08", "split archive"),
        ("a.zip", &last_part, "split archive"),
        ("a.zip", &whole[..100], "no whole archive"),
        ("tile.gz", b"<html>Not found</html>", "does not start like one"),
    ];
    for (name, content, reason) in files {
        assert_unchecked(&found(name, content), &format!("d/{name}"), reason);
        assert_unchecked(&found("o.tar", &tar(&[(name, content)])), &format!("d/o.tar/{name}"), reason);
    }
    assert_unchecked(&validate_in(Path::new("."), &["-"], b"Rar!\x1A\x07\0"), "-", "the format RAR");

    let entries = [
        ZipEntry { flags: 1, ..ZipEntry::stored("secret.gml", b"x") },
        ZipEntry { method: 6, ..ZipEntry::stored("old.gml", b"y") },
    ];
    let outcome = found("a.zip", &zip_of(&entries));
    assert_unchecked(&outcome, "d/a.zip/secret.gml", "it is encrypted");
    assert_unchecked(&outcome, "d/a.zip/old.gml", "is not supported");
}

#[test]
fn damage_is_not_blamed_on_the_document() {
    // The fault in the XML is far from the checksum.
    let long = [GOOD, &vec![b' '; 1 << 20]].concat();
    let mut entry = ZipEntry::stored("a.gml", &long);
    entry.stored[3] = b'<';
    assert_unchecked(&found("a.zip", &zip_of(&[entry])), "d/a.zip/a.gml", "its checksum does not match");

    let mut compressed = gzip(&[b"<<", &long[..]].concat());
    assert_eq!(found("a.gml.gz", &compressed).verdicts, ["d/a.gml.gz invalid"]);
    let checksum = compressed.len() - 8;
    compressed[checksum] ^= 1;
    assert_unchecked(&found("a.gml.gz", &compressed), "d/a.gml.gz", "checksum");

    for (length, unchecked) in [(1024, "d/a.tar"), (1100, "d/a.tar"), (2580, "d/a.tar/bad.gml")] {
        let outcome = found("a.tar", &tar(&BOTH)[..length]);
        assert_eq!(outcome.verdicts[0], "d/a.tar/z/good.gml valid");
        assert_unchecked(&outcome, unchecked, "it is damaged");
    }
}

#[test]
fn links_are_followed_within_their_archive_only() {
    let archive = zip_of(&[
        ZipEntry::link("new/latest.gml", "../a.gml"),
        ZipEntry::stored("a.gml", GOOD),
        ZipEntry::link("out.gml", "../a.gml"),
        ZipEntry::link("loop.gml", "loop.gml"),
        ZipEntry::link("notes.txt", "gone"),
    ]);
    let outcome = found("x", &archive);
    let expected = ["new/latest.gml valid", "a.gml valid", "out.gml unchecked", "loop.gml unchecked"];
    assert_eq!(outcome.verdicts, expected.map(|verdict| format!("d/x/{verdict}")));
    assert_eq!(outcome.passed_over, 1);

    let mut links = tar::Builder::new(Vec::new());
    for (kind, name, target) in
        [(tar::EntryType::Link, "z/hard.gml", "bad.gml"), (tar::EntryType::Symlink, "z/soft.gml", "good.gml")]
    {
        let mut header = tar::Header::new_gnu();
        header.set_entry_type(kind);
        header.set_size(0);
        links.append_link(&mut header, name, target).unwrap();
    }
    let joined = [tar(&BOTH), links.into_inner().unwrap()].concat();
    assert_eq!(found("x", &joined).verdicts[2..], ["d/x/z/hard.gml invalid", "d/x/z/soft.gml valid"]);
}

#[cfg(unix)]
#[test]
fn a_dangling_link_matters_only_under_the_name_of_a_document() {
    let folder = Folder::new(&[]);
    folder.write("d/a.gml", GOOD);
    for name in ["d/notes.txt", "d/b.gml"] {
        std::os::unix::fs::symlink("gone", folder.path(name)).unwrap();
    }
    let outcome = validate(&folder, &["d"]);
    assert_eq!(outcome.verdicts, ["d/a.gml valid", "d/b.gml unchecked"]);
    assert_eq!(outcome.passed_over, 1);
}

#[test]
fn citygml_is_known_by_its_root_under_any_name() {
    let schema =
        b"<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:c='http://www.opengis.net/citygml/2.0'/>";
    let workbook = zip(&[("sheet.xml", b"<")]);
    let files: [(&str, &[u8]); 9] = [
        (".svn/1f.svn-base", BAD),
        ("SHA256SUMS.gpg", b"\x89"),
        ("a.txt", BAD),
        ("ade.xsd", schema),
        ("b", b"<core:CityModel>"),
        ("keys.csv", b"070701;1"),
        ("list.xlsx", &workbook),
        ("points.xyz.gz", &gzip(b"1 2 3")),
        ("readme.md", b"Each file has a <CityModel>."),
    ];
    let folder = Folder::new(&[]);
    for (name, content) in files {
        folder.write(&format!("d/{name}"), content);
    }
    folder.write("z", zip(&files));
    folder.write("t", tar(&files));
    for path in ["d", "z", "t"] {
        let outcome = validate(&folder, &[path]);
        assert_eq!(outcome.verdicts, [format!("{path}/a.txt invalid"), format!("{path}/b invalid")]);
        assert_eq!(outcome.passed_over, 7);
    }
    assert_eq!(Inputs::find([folder.path("z")]).len(), 2);
    let inputs = Inputs::find([folder.path("d"), folder.path("t")]);
    assert!(inputs.paths().eq(["d/a.txt", "d/b", "t"].map(|name| folder.path(name))));
}

#[test]
fn names_are_decoded_before_they_are_split() {
    let names = ["予定表/建物.gml", "予定表\\表"].map(|name| encoding_rs::SHIFT_JIS.encode(name).0);
    let outcome = found("x", &zip_of(&names.map(|name| ZipEntry::stored(name, GOOD))));
    assert_eq!(outcome.verdicts, ["d/x/予定表/建物.gml valid", "d/x/予定表/表 valid"]);

    let checksum = crc32fast::hash(b"_.gml").to_le_bytes();
    let extra = [b"up\x0B\0\x01", &checksum[..], "Ω.gml".as_bytes()].concat();
    let archive = zip_of(&[ZipEntry { extra, ..ZipEntry::stored("_.gml", GOOD) }]);
    assert_eq!(found("x", &archive).verdicts, ["d/x/Ω.gml valid"]);
}

#[test]
fn wildcards_are_expanded_unless_a_file_has_that_name() {
    let folder = Folder::new(&[]);
    for name in ["t [1]/b.gml", "t [1]/a.gml", "t [1]/._a.gml", "t [1]/sub/c.gml", "x[1].gml", "x1.gml"] {
        folder.write(name, GOOD);
    }
    assert_eq!(validate(&folder, &["t [1]/*.gml"]).verdicts, ["t [1]/a.gml valid", "t [1]/b.gml valid"]);
    assert_eq!(
        validate(&folder, &["**/c.gml", "x?.gml"]).verdicts,
        ["t [1]/sub/c.gml valid", "x1.gml valid"]
    );
    assert_eq!(validate(&folder, &["x[1].gml"]).verdicts, ["x[1].gml valid"]);
    assert_unchecked(&validate(&folder, &["*.zip", "x1.gml"]), "*.zip", "no file has this name or matches");
}

#[test]
fn the_limit_on_compression_holds_through_all_formats_and_levels() {
    let large = [GOOD, &vec![b' '; 5 << 20]].concat();
    let in_tar = tar(&[("a.gml", &large)]);
    // Each level by itself stays below the limit.
    let twice = zip(&[("i.gml.gz", &[gzip(GOOD), gzip(&[b' '; 5000]).repeat(1000)].concat())]);
    let overlapping = vec![ZipEntry::packed("a.gml", &large[..1 << 20], 8, deflate); 100];
    let bombs = [
        (gzip(&in_tar), "d/x"),
        (seven_zip(&[("a.gml", &large)]), "d/x"),
        (zip(&[("i.tar", &in_tar)]), "d/x/i.tar"),
        (zip(&[("i.zip", &zip(&[("a.gml", &large)]))]), "d/x/i.zip/a.gml"),
        (zip(&[("i.zip", &zip_of(&overlapping))]), "d/x/i.zip/a.gml (100)"),
    ];
    for (bomb, path) in &bombs {
        assert_unchecked(&found("x", bomb), path, "--max-compression raises that limit");
    }
    assert_unchecked(&found("x", &twice), "d/x/i.gml.gz", "--max-compression raises that limit");

    let raised = validate_in(Path::new("."), &["--max-compression", "100000", "-"], &bombs[0].0);
    assert_eq!(raised.verdicts, ["-/a.gml valid"]);
}

#[cfg(target_os = "linux")]
#[test]
fn many_archives_need_few_handles_and_leave_nothing_behind() {
    let folder = Folder::new(&[("temporary/.keep", "")]);
    let inner = gzip(&tar(&[("a.gml", GOOD), ("b.gml", BAD)]));
    let outer = zip(&[("1.tgz", &inner), ("2.zip", &zip(&BOTH))]);
    for number in 0..150 {
        folder.write(&format!("d/{number}.zip"), &outer);
    }
    let run = |jobs: &str| {
        let script = "ulimit -n 40; exec \"$0\" validate --jobs \"$1\" d";
        let mut command = std::process::Command::new("bash");
        command.args(["-c", script, env!("CARGO_BIN_EXE_cityschema"), jobs]);
        let output =
            command.current_dir(folder.path("")).env("TMPDIR", folder.path("temporary")).output().unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    let one = run("1");
    assert!(one.contains("600 files: 300 valid, 300 invalid, 0 unchecked"), "{:?}", one.lines().last());
    assert!(one == run("3"), "the report depends on --jobs");
    assert_eq!(folder.path("temporary").read_dir().unwrap().count(), 1);
}

#[test]
fn no_damage_to_an_archive_causes_a_panic_or_hides_a_fault() {
    let rounds = std::env::var("MUTANTS").map_or(100, |count| count.parse().unwrap());
    let validator = Validator::builder().checks([Layer::Schema]).build().unwrap();
    let folder = Folder::new(&[]);
    let mut random = fastrand::Rng::with_seed(1);
    let mut samples = Vec::from(archives());
    samples.push(("methods.zip", zip_of_all_methods()));
    for (name, archive) in samples {
        for round in 0..rounds {
            let mut mutant = archive.clone();
            for _ in 0..random.usize(1..4) {
                mutant[random.usize(..archive.len())] = random.u8(..);
            }
            if round % 5 == 0 {
                mutant.truncate(random.usize(..archive.len()));
            }
            folder.write(name, &mutant);
            let inputs = Inputs::find([folder.path(name)]);
            let totals = Batch::new(&validator).run(&inputs, |_, _| Ok::<(), ()>(())).unwrap();
            // The data in a plain tar archive has no checksum.
            if !matches!(name, "methods.zip" | "a.tar") {
                assert!(totals.verdict > Some(Verdict::Valid), "{name}, round {round}");
            }
        }
    }
}
