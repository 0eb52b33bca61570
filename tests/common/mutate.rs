//! One random change to a document.

use fastrand::Rng;

const VALUES: [&str; 22] = [
    "",
    " ",
    "0",
    "-1",
    "+3",
    " 7 ",
    "1.5",
    "1,5",
    "1e3",
    ".",
    "INF",
    "inf",
    "NaN",
    "true",
    "2024-02-29",
    "2023-02-29",
    "2024-01-01Z",
    "a b",
    "DENW_HOUSE",
    "#x",
    "1 2 3",
    "ä",
];
const ATTRIBUTES: [&str; 8] =
    ["gml:id", "srsName", "srsDimension", "uom", "name", "codeSpace", "count", "xsi:nil"];

pub fn mutate(source: &str, rng: &mut Rng) -> String {
    let document = roxmltree::Document::parse(source).unwrap();
    let elements: Vec<_> = document.descendants().filter(|node| node.is_element()).skip(1).collect();
    let (one, other) = (*rng.choice(&elements).unwrap(), *rng.choice(&elements).unwrap());
    let (own, value) = (&source[one.range()], rng.choice(VALUES).unwrap());
    let name = |node: roxmltree::Node| source[node.range()][1..].split([' ', '>', '/']).next().unwrap();
    let (range, text) =
        match (rng.u8(0..8), one.next_sibling_element(), rng.choice(one.attributes().collect::<Vec<_>>())) {
            (0, ..) => (one.range(), String::new()),
            (1, ..) => (one.range(), own.repeat(2)),
            (2, Some(next), _) => {
                (one.range().start..next.range().end, format!("{}{own}", &source[next.range()]))
            }
            (2 | 3, ..) => (one.range(), format!("{own}{}", &source[other.range()])),
            (4, ..) => (one.range(), own.replace(name(one), name(other))),
            (5, _, Some(attribute)) if rng.bool() => (attribute.range(), String::new()),
            (5, _, Some(attribute)) => (attribute.range_value(), value.into()),
            (6, ..) => (
                one.range(),
                own.replacen(
                    name(one),
                    &format!("{} {}='{value}'", name(one), rng.choice(ATTRIBUTES).unwrap()),
                    1,
                ),
            ),
            _ => (one.first_child().map_or(one.range(), |text| text.range()), value.into()),
        };
    [&source[..range.start], &text, &source[range.end..]].concat()
}
