//! The polygons of an object as a selection that can be narrowed and measured.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::ids::IdIndex;
use super::measure;
use super::object::{AnyObject, for_each_object};
use super::polygons::PolygonView;
use super::search::{Found, search};
use super::surface_type::SurfaceType;
use super::way::Way;
use crate::Error;
use crate::reflect::Node;

/// The polygons that give an object its shape, from [`Explore::surfaces`](crate::Explore::surfaces).
///
/// Links are followed, each polygon is there once for each LoD, and implicit geometry is put in place. If geometry of
/// the selection cannot be had, such as the target of a link, the result is an error and not a part of the truth.
///
/// ```no_run
/// use cityschema_types::{Explore, SurfaceType, v2};
///
/// for object in v2::Reader::open("tile.gml")?.members() {
///     let object = object?;
///     let roof_area = object.surfaces().of_type(SurfaceType::Roof).area()?;
///     let volume = object.surfaces().in_lod(2).volume()?;
///     for polygon in object.surfaces().in_highest_lod().polygons()? {
///         println!("{:?}: {:?}", polygon.surface_type(), polygon.triangles()?);
///     }
/// }
/// # Ok::<(), cityschema_types::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Surfaces<'a> {
    /// Polygons, solids and gaps, in the order of the search, so those of one top-level object are together.
    found: Vec<Found<'a>>,
    index: Cow<'a, IdIndex<'a>>,
}

pub(super) fn starts(node: &dyn Node) -> Vec<Way<'_>> {
    let mut ways = Vec::new();
    for_each_object(node, &mut |object| ways.push(Way::starting_at(object)));
    ways
}

impl<'a> Surfaces<'a> {
    pub(super) fn new(node: &'a dyn Node, index: Cow<'a, IdIndex<'a>>) -> Self {
        let mut found = search(starts(node), &index);
        found.retain(|found| !matches!(found, Found::Points(_) | Found::Anchor(_)));
        Self { found, index }
    }

    /// The levels of detail that there are, in ascending order.
    pub fn lods(&self) -> Vec<u8> {
        let lods: BTreeSet<u8> = self.found.iter().filter_map(|found| found.way().lod).collect();
        lods.into_iter().collect()
    }

    /// Those of one level of detail.
    pub fn in_lod(mut self, lod: u8) -> Self {
        self.found.retain(|found| found.way().lod == Some(lod));
        self
    }

    /// Of each top-level object, those of the highest level of detail that the selection has of it.
    pub fn in_highest_lod(mut self) -> Self {
        self.found =
            by_object(&self.found).flat_map(|object| of_highest_lod(object.iter())).cloned().collect();
        self
    }

    /// Those of one kind of boundary surface.
    pub fn of_type(mut self, surface_type: SurfaceType) -> Self {
        self.found.retain(|found| match found.way().feature.and_then(AnyObject::surface_type) {
            Some(own) => own == surface_type,
            // What a space links to in vain may be any of its surfaces, unless it is a prototype.
            None => matches!(found, Found::Gap(way, _) if way.placement.is_none()),
        });
        self
    }

    /// The polygons, in the order of the document.
    pub fn polygons(&self) -> Result<Vec<PolygonView<'a>>, Error> {
        polygons_among(self.found.iter())
    }

    /// The area in square metres, without holes. Of each top-level object, only the highest LoD in the selection counts.
    ///
    /// Coordinates in feet or degrees are converted, as the validator does.
    pub fn area(&self) -> Result<f64, Error> {
        let mut sum = 0.0;
        for object in by_object(&self.found) {
            sum += measure::area(&polygons_among(of_highest_lod(object.iter()))?)?;
        }
        Ok(sum)
    }

    /// The volume in cubic metres: that of the solids of each top-level object and its parts, in the highest LoD that has
    /// one, or else the one that its polygons enclose. Rooms and installations do not count.
    ///
    /// It is `None` if an object has no solid and is open. A solid that is open is an error.
    pub fn volume(&self) -> Result<Option<f64>, Error> {
        let mut sum = None;
        for object in by_object(&self.found) {
            let Some(volume) = self.volume_of(object)? else {
                return Ok(None);
            };
            sum = Some(sum.unwrap_or(0.0) + volume);
        }
        Ok(sum)
    }

    fn volume_of(&self, object: &[Found<'a>]) -> Result<Option<f64>, Error> {
        let body = object.iter().filter(|found| !found.way().is_within_body);
        let solids = body.clone().filter(|found| matches!(found, Found::Solid(_)));
        if solids.clone().next().is_none() {
            return measure::volume(&polygons_among(of_highest_lod(body))?);
        }
        // A link that leads nowhere may stand for a further solid.
        let gaps = body.filter(
            |found| matches!(found, Found::Gap(way, _) if !way.feature.is_some_and(AnyObject::is_surface)),
        );
        let mut sum = 0.0;
        for found in of_highest_lod(solids.chain(gaps)) {
            // Two solids may share a polygon, so each is searched by itself.
            let polygons = polygons_among(search(vec![*found.way()], &self.index).iter())?;
            sum +=
                measure::volume(&polygons)?.ok_or_else(|| error_at(found.way(), "a solid is not closed"))?;
        }
        Ok(Some(sum))
    }
}

fn by_object<'f, 'a>(found: &'f [Found<'a>]) -> impl Iterator<Item = &'f [Found<'a>]> {
    let top = |found: &Found<'_>| found.way().top.map(AnyObject::identity);
    found.chunk_by(move |a, b| top(a) == top(b))
}

/// A gap without an LoD may be of any.
fn of_highest_lod<'f, 'a: 'f>(
    found: impl Iterator<Item = &'f Found<'a>> + Clone,
) -> impl Iterator<Item = &'f Found<'a>> {
    let highest = found.clone().filter_map(|found| found.way().lod).max();
    found.filter(move |found| {
        found.way().lod == highest || matches!(found, Found::Gap(way, _) if way.lod.is_none())
    })
}

fn polygons_among<'f, 'a: 'f>(
    found: impl Iterator<Item = &'f Found<'a>>,
) -> Result<Vec<PolygonView<'a>>, Error> {
    let mut polygons = Vec::new();
    for found in found {
        match found {
            Found::Polygon(way) => polygons.push(PolygonView(*way)),
            Found::Gap(way, problem) => return Err(error_at(way, problem)),
            _ => {}
        }
    }
    Ok(polygons)
}

pub(super) fn error_at(way: &Way<'_>, problem: &str) -> Error {
    way.feature.unwrap_or(way.object).error(problem)
}
