//! One file on several threads gives the report of one thread, whatever is in it.

use cityschema::Layer;

use crate::support::{LOD1, with_profile};

/// About 2.5 MB. The function may change the members of each number.
fn tile(edit: &(dyn Fn(usize, String) -> String + Sync)) -> String {
    let start = LOD1.find("<core:cityObjectMember>").unwrap();
    let end = LOD1.find("</core:CityModel>").unwrap();
    let member = |number| {
        edit(number, LOD1[start..end].replace("gml:id=\"", &format!("gml:id=\"N{number}_")))
            + &" ".repeat(20_000)
    };
    [&LOD1[..start], &(0..90).map(member).collect::<String>(), &LOD1[end..]].concat()
}

#[test]
fn the_report_is_the_same() {
    let from = |first: usize, old: &str, new: &str| {
        tile(&|number, text| if number >= first { text.replacen(old, new, 1) } else { text })
    };
    let faulty = from(30, "<bldg:function>", "<bldg:function>ä");
    let sources = [
        faulty.replace('\n', "\r\n"),
        faulty.replace('\n', " "),
        faulty.chars().take(1_900_000).collect(),
        tile(&|number, text| if number == 60 { text.replace("N60_", "N3_") } else { text }),
        from(
            40,
            "</bldg:Building>",
            "<x:a xmlns:x='urn:x'/><bldg:address xmlns:l='http://www.w3.org/1999/xlink' l:href='#N2_HALL'/></bldg:Building>",
        ),
        from(40, "<gml:Solid", "<gml:Solid srsName='DHHN92'"),
        from(
            50,
            "</bldg:Building>",
            &format!("<!-- {} --></bldg:Building>", "</core:cityObjectMember>".repeat(2000)),
        ),
        from(50, "<core:cityObjectMember>", "<gml:name>late</gml:name><core:cityObjectMember>"),
        from(50, "</bldg:Building>", "\u{1}</bldg:Building>"),
    ];
    for (index, source) in sources.iter().enumerate() {
        // Every other file has a cap on its findings; 0 is none.
        let cap = if index % 2 == 0 { 0 } else { 40 };
        let builder = with_profile("adv-lod1").max_findings(cap).checks([
            Layer::Schema,
            Layer::References,
            Layer::Profile,
        ]);
        let one = builder.clone().threads(1).build().unwrap().validate(source.as_bytes());
        let three = builder.threads(3).build().unwrap().validate(source.as_bytes());
        // A comment breaks no rule.
        assert!(!one.findings.is_empty() || source.contains("<!-- </core:cityObjectMember>"), "{index}");
        // One finding that differs is easier to read than two whole reports.
        for (of_one, of_three) in one.findings.iter().zip(&three.findings) {
            assert_eq!(of_one, of_three, "{index}");
        }
        assert_eq!(one, three, "{index}");
    }
}
