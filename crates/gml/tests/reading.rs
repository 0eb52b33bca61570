use cityschema_gml::{DimensionHints, LinkTarget, Positions, Separators, Spelling, Unusable};

#[derive(Default)]
struct Hints {
    declared: Option<usize>,
    count: Option<usize>,
    of_envelope: Option<usize>,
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
