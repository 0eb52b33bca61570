//! The texture and the material of each polygon.

use cityschema_gml::Class;
use foldhash::HashMap;

use super::ids::IdIndex;
use super::object::{AnyObject, Identity, Selector, for_each_object};
use super::polygons::{self, PolygonView};
use super::rings::Point;
use super::walk::walk;
use crate::Error;
use crate::reflect::{Node, downcast};

/// What X3D says of a material that names no colour.
const DEFAULT_DIFFUSE_COLOR: [f64; 3] = [0.8; 3];

/// Finds the texture and the material of a polygon's front, in any version. It needs the cargo feature `appearance`.
///
/// Make it from the whole model if that has appearances of its own. One for a `MultiSurface` or the like applies to all
/// its polygons that have none themselves.
///
/// ```no_run
/// use cityschema_types::{Appearances, Explore, v2};
///
/// let model = v2::Reader::open("tile.gml")?.read()?;
/// let appearances = Appearances::new(&model);
/// for polygon in model.surfaces().polygons()? {
///     if let Some(texture) = appearances.texture(&polygon, None) {
///         println!("{} at {:?}", texture.image_uri(), texture.coordinates()?);
///     }
/// }
/// # Ok::<(), cityschema_types::Error>(())
/// ```
#[derive(Debug)]
pub struct Appearances<'a> {
    /// For each polygon, those for the smallest target first.
    by_polygon: HashMap<Identity, Vec<Applied<'a>>>,
}

/// A texture or a material on one target.
#[derive(Clone, Copy, Debug)]
struct Applied<'a> {
    data: AnyObject<'a>,
    theme: Option<&'a str>,
    /// A `TexCoordList` or a `TexCoordGen`.
    parameters: Option<AnyObject<'a>>,
    /// How many polygons the target has.
    target_size: usize,
}

/// An image on a polygon.
#[derive(Clone, Copy, Debug)]
pub struct Texture<'a> {
    applied: Applied<'a>,
    polygon: PolygonView<'a>,
}

/// The `X3DMaterial` of a polygon.
#[derive(Clone, Copy, Debug)]
pub struct Material<'a>(Applied<'a>);

impl<'a> Appearances<'a> {
    /// Takes the appearances within `root`.
    pub fn new(root: &'a impl Node) -> Self {
        let index = IdIndex::new(root);
        let mut appearances = Self { by_polygon: HashMap::default() };
        let mut visit = |object: AnyObject<'a>| {
            if object.class() == Class::Feature && object.type_name() == "Appearance" {
                appearances.add(object, &index);
            }
        };
        for_each_object(root, &mut |object| walk(object, &mut visit));
        for applied in appearances.by_polygon.values_mut() {
            applied.sort_by_key(|applied| applied.target_size);
        }
        appearances
    }

    fn add(&mut self, appearance: AnyObject<'a>, index: &IdIndex<'a>) {
        let theme = appearance.value::<String>(Selector::Element("theme")).map(|theme| theme.trim_ascii());
        let properties =
            [appearance.children("surfaceDataMember"), appearance.children("surfaceData")].concat();
        for data in properties.into_iter().filter_map(|property| index.content(property)) {
            if data.value(Selector::Element("isFront")) == Some(&false) {
                continue;
            }
            for (target, parameters) in targets(data, index) {
                let Some(target) = index.object(target) else { continue };
                let polygons = polygons::find(target.0, Some(index));
                let applied = Applied { data, theme, parameters, target_size: polygons.len() };
                for polygon in polygons {
                    self.by_polygon.entry(polygon.object().identity()).or_default().push(applied);
                }
            }
        }
    }

    /// The texture of a theme or, with `None`, of the first theme that has one.
    pub fn texture(&self, polygon: &PolygonView<'a>, theme: Option<&str>) -> Option<Texture<'a>> {
        let applied = self.of(polygon, theme).find(|applied| applied.image_uri().is_some())?;
        Some(Texture { applied, polygon: *polygon })
    }

    /// The material of a theme or, with `None`, of the first theme that has one.
    pub fn material(&self, polygon: &PolygonView<'a>, theme: Option<&str>) -> Option<Material<'a>> {
        self.of(polygon, theme).find(|applied| applied.image_uri().is_none()).map(Material)
    }

    fn of(&self, polygon: &PolygonView<'a>, theme: Option<&str>) -> impl Iterator<Item = Applied<'a>> {
        let all = self.by_polygon.get(&polygon.object().identity()).into_iter().flatten().copied();
        all.filter(move |applied| theme.is_none() || applied.theme == theme)
    }
}

/// The reference to each target, with the coordinates that a `ParameterizedTexture` has for it.
fn targets<'a>(data: AnyObject<'a>, index: &IdIndex<'a>) -> Vec<(&'a str, Option<AnyObject<'a>>)> {
    let mut targets: Vec<_> = data.strings("target").map(|target| (target, None)).collect();
    for target in data.children("target") {
        let uri = target.value::<String>(Selector::Attribute("uri"));
        targets.extend(uri.map(|uri| (uri.as_str(), index.content(target))));
    }
    // CityGML 3.0 has an object between the two.
    for property in data.children("textureParameterization") {
        if let Some(association) = index.content(property) {
            let parameters =
                association.child("textureParameterization").and_then(|inner| index.content(inner));
            targets.extend(association.strings("target").map(|target| (target, parameters)));
        }
    }
    targets
}

impl<'a> Applied<'a> {
    fn image_uri(&self) -> Option<&'a str> {
        self.data.strings("imageURI").next().map(str::trim_ascii)
    }
}

impl<'a> Texture<'a> {
    /// The `ParameterizedTexture` or `GeoreferencedTexture`.
    pub fn object(&self) -> AnyObject<'a> {
        self.applied.data
    }

    /// The theme of its appearance.
    pub fn theme(&self) -> Option<&'a str> {
        self.applied.theme
    }

    /// The image, often as a path from the file's folder.
    pub fn image_uri(&self) -> &'a str {
        self.applied.image_uri().unwrap_or_default()
    }

    /// The place in the image of each point of the polygon's [rings](PolygonView::rings). It is `None` for a
    /// `GeoreferencedTexture`, where that depends on the size of the image.
    pub fn coordinates(&self) -> Result<Option<Vec<Vec<[f64; 2]>>>, Error> {
        let Some(parameters) = self.applied.parameters else {
            return Ok(None);
        };
        let rings = self.polygon.rings_as_written()?;
        if let Some(matrix) = parameters.numbers(Selector::Element("worldToTexture")) {
            let matrix =
                matrix.try_into().map_err(|_| parameters.error("its matrix does not have 12 values"))?;
            let project_all =
                |ring: Vec<Point>| ring.into_iter().map(|point| project(matrix, point)).collect();
            return Ok(Some(rings.into_iter().map(project_all).collect()));
        }
        let mut all = Vec::new();
        for (ring, id) in rings.iter().zip(self.polygon.ring_ids()) {
            let values = id.and_then(|id| list_for(parameters, id)).unwrap_or_default();
            let mut pairs = values.as_chunks::<2>().0.to_vec();
            // Many files leave out the pair of the closing point.
            if !pairs.is_empty() && pairs.len() + 1 == ring.len() {
                pairs.push(pairs[0]);
            }
            if pairs.len() != ring.len() {
                let problem =
                    format!("a ring has {} points and {} texture coordinates", ring.len(), pairs.len());
                return Err(self.polygon.object().error(&problem));
            }
            all.push(pairs);
        }
        Ok(Some(all))
    }
}

/// The ring is an attribute of each list before CityGML 3.0, and then the item of a second list.
fn list_for<'a>(parameters: AnyObject<'a>, ring_id: &str) -> Option<&'a [f64]> {
    let is_meant =
        |reference: &str| crate::link::target_id(reference).unwrap_or(reference.trim_ascii()) == ring_id;
    for list in parameters.children("textureCoordinates") {
        if list.attribute_text("ring").is_some_and(|reference| is_meant(&reference)) {
            return list.numbers(Selector::Text);
        }
    }
    let position = parameters.strings("ring").position(is_meant)?;
    let list = parameters.items(Selector::Element("textureCoordinates")).nth(position)?;
    downcast::<Vec<f64>>(list).map(Vec::as_slice)
}

fn project(matrix: &[f64; 12], [x, y, z]: Point) -> [f64; 2] {
    let [s, t, w] =
        [0, 4, 8].map(|row| matrix[row] * x + matrix[row + 1] * y + matrix[row + 2] * z + matrix[row + 3]);
    [s / w, t / w]
}

impl<'a> Material<'a> {
    /// The `X3DMaterial`, which has its other properties.
    pub fn object(&self) -> AnyObject<'a> {
        self.0.data
    }

    /// The theme of its appearance.
    pub fn theme(&self) -> Option<&'a str> {
        self.0.theme
    }

    /// Red, green and blue, from 0 to 1.
    pub fn diffuse_color(&self) -> [f64; 3] {
        let values = self.0.data.numbers(Selector::Element("diffuseColor"));
        values.and_then(|values| values.try_into().ok()).unwrap_or(DEFAULT_DIFFUSE_COLOR)
    }

    /// From 0, which is opaque, to 1.
    pub fn transparency(&self) -> f64 {
        self.0.data.value(Selector::Element("transparency")).copied().unwrap_or(0.0)
    }
}
