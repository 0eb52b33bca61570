use super::Dialect::{Csv, Lines};
use super::*;

fn read_bytes(bytes: &[u8], dialect: Dialect) -> Result<Vec<Code>, ProfileError> {
    let origin = Origin::named("list");
    parse(&text_file::decode(bytes, &origin)?, dialect, &origin)
}

/// The codes, joined by `/`.
fn codes(text: impl AsRef<[u8]>, dialect: Dialect) -> String {
    let codes = read_bytes(text.as_ref(), dialect).unwrap();
    codes.iter().map(|code| code.code.as_str()).collect::<Vec<_>>().join("/")
}

fn refusal(text: impl AsRef<[u8]>) -> String {
    let error = read_bytes(text.as_ref(), Csv).unwrap_err();
    format!("{}: {}", error.origin, error.message)
}

#[test]
fn the_codes_are_found_in_any_layout() {
    for table in [
        "2100,Shed\n3200,Hip",
        "value,code\nShed,2100\nHip,3200",
        "key,value\n2100,Shed\n3200,Hip",
        "id,value\n1,2100\n2,3200",
        "Nr.;Wert;Schlüssel\n1;Pult;2100\n2;Walm;3200",
        "#;Code;Name\n1;2100;Shed\n2;3200;Hip",
        "Roofs, as of May, 2025\nName;Code\nShed;2100\nHip, half;3200",
        "Roofs, code list\n\nName,roof_code\nShed,2100\nHip,3200",
        "Author:;Ann\nDate:;2025-05-01\nName;Code\nShed;2100\nHip;3200",
        "Roof types;\n;\n2100;Shed\n3200;Hip",
        "Roof types\n2100\tShed\n3200\tHip",
        "Dachform;Bezeichnung\n2100;Pult\n3200;Walm",
        "Bezeichnung;Dachform\nPult;2100\nWalm;3200",
        ";;\n;2100;Shed\n;3200;Hip\n;;",
        "sep=;\n2100;a,b,c\n3200;d,e,f",
        "2100;Shed, flat\n3200;Hip, half",
        "2100,Shed; flat\n3200,Hip; half",
        "2100;Code\n3200;Wert",
        "Code,Count\n2100,4\nCode,Count\n3200,5\nTotal,9",
        "```\n| Code | Name |\n|---|---|\n| 2100 | Shed |\n| 3200 | Hip |\n```",
        "# a \"remark\n\"2100\"\t\"Shed\nroof\"\n\tno code\n=\"3200\"\tHip",
        "Code\r2100\r3200\r",
    ] {
        assert_eq!(codes(table, Csv), "2100/3200", "{table}");
        assert_eq!(codes(table, Lines), "2100/3200", "{table}");
    }
}

#[test]
fn what_may_be_a_code_is_kept() {
    assert_eq!(codes("name\ncode\nvalue\ntotal", Lines), "name/code/value/total");
    assert_eq!(codes("door,Door\nkey,Key\nlock,Lock", Csv), "door/key/lock");
    assert_eq!(codes("unknown,Not known\n2100,Shed\n3200,Hip", Csv), "unknown/2100/3200");
    assert_eq!(codes("not known\n2100\n3200", Lines), "not known/2100/3200");
    assert_eq!(codes("red, dark\nred, light", Lines), "red, dark/red, light");
    assert_eq!(codes("Code\nred, dark\nblue", Csv), "red, dark/blue");
    assert_eq!(codes("house\n\tvilla\n12\" pipe", Lines), "house/villa/12\" pipe");
    assert_eq!(codes("2100,Shed\n3200\n3300", Csv), "2100/3200/3300");
}

#[test]
fn the_label_is_under_its_heading_or_in_the_first_other_column() {
    for table in ["Since;Code;Name\n2020;1;Shed", "value,code\nShed,1", "1,Shed,2020"] {
        assert_eq!(read_bytes(table.as_bytes(), Csv).unwrap(), [Code::new("1", "Shed")], "{table}");
    }
}

#[test]
fn numbers_lose_a_spreadsheets_format() {
    for written in ["3200.0", "3200,00", "3200.000", "3,200", "3\u{A0}200", "3'200", "3.200E+03"] {
        assert_eq!(codes(format!("Code;Name\n{written};Hip\n0100;Other"), Csv), "3200/0100", "{written}");
    }
    assert_eq!(codes("1.0\n12.0", Lines), "1/12");
    assert_eq!(codes("100.000\n3200.000", Lines), "100/3200");
    assert_eq!(codes("1.0\n2.0", Lines), "1.0/1/2.0/2");
    assert_eq!(codes("3.200\n\u{FF12}\u{FF11}", Lines), "3.200/3200/\u{FF12}\u{FF11}/21");
    assert_eq!(codes("10.0\n10.5\n1.2.0", Lines), "10.0/10.5/1.2.0");
}

#[test]
fn code_pages_are_read() {
    assert_eq!(codes(b"Schl\xFCssel;Name\nGr\xF6\xDFe;Ma\xDF", Csv), "Größe");
    assert_eq!(codes(b"b\xE2timent\n\xE9glise", Lines), "bâtiment/église");
    assert_eq!(codes(b"2\x001\x00\n\x00\xE4\x00", Lines), "21/ä");
    let (japanese, ..) = encoding_rs::SHIFT_JIS.encode("コード,名称\n1,切妻屋根\n2,寄棟屋根\n3,その他の屋根");
    assert_eq!(read_bytes(&japanese, Csv).unwrap()[0], Code::new("1", "切妻屋根"));
}

#[test]
fn what_cannot_be_restored_is_refused_with_its_line() {
    assert_eq!(refusal("Code\n\n1\n3.1E+07"), "list:4: a spreadsheet has rounded the code to 3.1E+07");
    assert_eq!(refusal("1;a\n#REF!;b"), "list:2: #REF! is a spreadsheet's error, not a code");
    assert_eq!(refusal("1;a\n\n2;\"b\n3;c"), "list:3: a quotation mark is not closed");
    assert_eq!(refusal("Code;Name\n"), "list: the code list is empty");
    assert_eq!(refusal(b"PK\x03\x04\x14\x00"), "list: the file is a workbook or an archive, not text");
    assert_eq!(refusal(b"a\nGr\xC3\xB6\xDFe"), "list:2: the file is not valid UTF-8");
    let (russian, ..) = encoding_rs::WINDOWS_1251.encode("Code\nплоская крыша\nдвускатная крыша");
    assert_eq!(refusal(russian), "list:2: the file is not valid UTF-8");
}
