use cityschema_gml::{DimensionHints, LinkTarget, Positions, Separators, Spelling, Unusable};

#[derive(Default)]
struct Hints {
    declared: Option<usize>,
    count: Option<usize>,
    of_envelope: Option<usize>,
    of_system: Option<usize>,
    is_in_extent: bool,
}

impl DimensionHints for Hints {
    fn declared(&self) -> Option<usize> {
        self.declared
    }

    fn count(&self) -> Option<usize> {
        self.count
    }

    fn of_envelope(&self) -> Option<usize> {
        self.of_envelope
    }

    fn of_system(&self) -> Option<usize> {
        self.of_system
    }

    fn is_in_extent(&self) -> bool {
        self.is_in_extent
    }
}

fn points(positions: &Positions<'_>) -> Result<Vec<[f64; 3]>, Unusable> {
    let mut points = Vec::new();
    positions.append_to(&mut points)?;
    Ok(points)
}

fn list(values: &[f64], hints: &Hints) -> Result<Vec<[f64; 3]>, Unusable> {
    points(&Positions::from_numbers(Spelling::PosList, values.into(), hints))
}

const RING_3D: [f64; 12] = [0., 0., 5., 4., 0., 5., 4., 4., 5., 0., 0., 5.];
const RING_2D: [f64; 12] = [1., 2., 4., 2., 5., 3., 4., 4., 1., 4., 1., 2.];

#[test]
fn a_flat_envelope_counts_only_where_the_values_agree() {
    let hints = Hints { of_envelope: Some(2), ..Hints::default() };
    assert_eq!(list(&RING_3D, &hints).unwrap(), [[0., 0., 5.], [4., 0., 5.], [4., 4., 5.], [0., 0., 5.]]);
    assert_eq!(list(&RING_2D, &hints).unwrap().len(), 6);
    assert_eq!(list(&RING_2D, &Hints::default()).unwrap().len(), 4);
}

#[test]
fn a_declared_dimension_a_count_and_an_extent_make_a_list_flat() {
    let declared = Hints { declared: Some(2), ..Hints::default() };
    let counted = Hints { count: Some(6), ..Hints::default() };
    let in_extent = Hints { is_in_extent: true, ..Hints::default() };
    for hints in [declared, counted, in_extent] {
        assert_eq!(list(&RING_2D, &hints).unwrap()[1], [4., 2., 0.]);
    }
}

#[test]
fn a_flat_system_counts_only_where_the_values_agree() {
    let hints = Hints { of_system: Some(2), ..Hints::default() };
    let dimension =
        |values: &[f64]| Positions::from_numbers(Spelling::PosList, values.into(), &hints).dimension();
    assert_eq!(dimension(&RING_2D), 2);
    assert_eq!(dimension(&RING_3D), 3);

    let flat_line = [412000., 5530000., 412004., 5530000., 412004., 5530009.];
    assert_eq!(dimension(&flat_line), 2);
    assert_eq!(dimension(&flat_line[..4]), 2);
    let line = [412000., 5530000., 90., 412004., 5530000., 91., 412004., 5530009., 90.];
    assert_eq!(dimension(&line[..6]), 3);
    assert_eq!(dimension(&line[..8]), 3, "a value is missing");
    assert_eq!(
        dimension(&[0., 0., 0., 9., 0., 0.]),
        3,
        "its last two values only happen to be its first two"
    );
}

#[test]
fn a_wrong_count_does_not_decide_the_dimension() {
    assert_eq!(list(&RING_3D, &Hints { count: Some(6), ..Hints::default() }).unwrap().len(), 4);
    let flat = Hints { count: Some(12), of_envelope: Some(2), ..Hints::default() };
    assert_eq!(list(&RING_2D, &flat).unwrap().len(), 6);
}

#[test]
fn white_space_of_any_kind_may_be_a_separator() {
    let cases = [
        (",", "\n", "\n  1,2,3\n  4, 5, 6\n"),
        (",", "\t", "1,2,3\t4,5,6"),
        (",", "\r\n", "1,2,3\n4,5,6"),
        (" ", "\n", "\n  1 2 3\n  4  5 6\n"),
        ("\t", " ", "\n\t1\t2\t3 4\t5\t6\n"),
        ("\t", "\n", "1\t2\t3\n4\t5\t6"),
        ("\t", ";", "1\t2\t3;\n4\t5\t6"),
        (", ", "; ", "1, 2, 3; 4, 5, 6"),
    ];
    for (cs, ts, text) in cases {
        let separators = Separators { decimal: None, cs: Some(cs), ts: Some(ts) };
        let positions = Positions::from_tuples(text, separators).unwrap();
        assert_eq!(points(&positions).unwrap(), [[1., 2., 3.], [4., 5., 6.]], "{text:?}");
    }
}

#[test]
fn values_that_make_no_whole_finite_points_are_unusable() {
    let hints = Hints::default();
    assert_eq!(list(&RING_3D[..11], &hints), Err(Unusable::Count { values: 11, dimension: 3 }));
    assert_eq!(list(&[0., f64::NAN, 0.], &hints), Err(Unusable::NotANumber));

    let no_dimension = Hints { declared: Some(0), ..Hints::default() };
    assert_eq!(list(&RING_3D, &no_dimension), Err(Unusable::Count { values: 12, dimension: 0 }));

    let two_points = Positions::from_numbers(Spelling::Pos, RING_3D[..6].into(), &hints);
    assert_eq!(points(&two_points), Err(Unusable::Count { values: 6, dimension: 3 }));
}

#[test]
fn tuples_choose_their_separators() {
    let expected = [[1.5, 2., 3.], [4., 5., 6.]];
    let spaced = Positions::from_tuples("1.5, 2, 3\n 4, 5, 6", Separators::default()).unwrap();
    assert_eq!(points(&spaced).unwrap(), expected);

    let german = Separators { decimal: Some(","), cs: Some(" "), ts: Some(";") };
    assert_eq!(points(&Positions::from_tuples("1,5 2 3; 4 5 6;", german).unwrap()).unwrap(), expected);

    let ragged = Positions::from_tuples("1,2,3 4,5", Separators::default());
    assert_eq!(ragged, Err(Unusable::Count { values: 2, dimension: 3 }));
}

#[test]
fn a_link_names_an_id_in_several_ways() {
    for link in [
        "#Süd",
        "#S%C3%BCd",
        "#xpointer(id('Süd'))",
        "#element(Süd)",
        "#xpointer(//gml:Solid[@gml:id='Süd'])",
    ] {
        assert_eq!(LinkTarget::of(link), LinkTarget::Local("Süd".into()), "{link}");
    }
    assert_eq!(LinkTarget::of("Süd"), LinkTarget::Bare("Süd"));
    assert_eq!(LinkTarget::of("#xpointer(//*[@gml:id='A']/*[@gml:id='B'])"), LinkTarget::Elsewhere);
    assert_eq!(LinkTarget::of("#element(/1/2)"), LinkTarget::Elsewhere);
    assert_eq!(LinkTarget::of("http://example.org/a.gml#A"), LinkTarget::Elsewhere);
}
