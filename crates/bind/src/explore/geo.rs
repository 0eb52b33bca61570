//! Conversions to `geo-types`. They leave out the heights, and keep the order of the other two axes.

use geo_types::{LineString, MultiPolygon, Polygon, Rect};

use crate::{BoundingBox, Error, PolygonView, Surfaces};

impl From<BoundingBox> for Rect {
    fn from(BoundingBox { min, max }: BoundingBox) -> Self {
        Self::new((min[0], min[1]), (max[0], max[1]))
    }
}

impl TryFrom<&PolygonView<'_>> for Polygon {
    type Error = Error;

    fn try_from(polygon: &PolygonView<'_>) -> Result<Self, Error> {
        let on_map =
            |ring: Vec<[f64; 3]>| -> LineString { ring.into_iter().map(|[x, y, _]| (x, y)).collect() };
        Ok(Self::new(on_map(polygon.exterior()?), polygon.interiors()?.into_iter().map(on_map).collect()))
    }
}

impl TryFrom<&Surfaces<'_>> for MultiPolygon {
    type Error = Error;

    fn try_from(surfaces: &Surfaces<'_>) -> Result<Self, Error> {
        Ok(Self(surfaces.polygons()?.iter().map(Polygon::try_from).collect::<Result<_, _>>()?))
    }
}
