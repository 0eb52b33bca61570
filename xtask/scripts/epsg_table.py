"""Prints the table of coordinate systems, from the EPSG registry in pyproj. `cargo xtask epsg` runs this."""

import math
import re
from typing import NamedTuple

from pyproj import CRS, Transformer
from pyproj.database import get_database_metadata, query_crs_info
from pyproj.exceptions import ProjError

HEADER = """\
# Written by `cargo xtask epsg`. Do not edit.
# Derived from the EPSG Dataset {version} ({date}), which IOGP owns; see NOTICE.
#
# code kind order unit height zone west south east north
#
# kind    P projected, G geographic, C geocentric, V vertical. A compound system has that of its horizontal part.
# order   The official one: E if it is right-handed, as east and north are, and N if it is left-handed.
# unit    Of the first two axes: in metres, or for G in degrees.
# height  The unit of the third axis in metres, negative for depths; - in two dimensions.
# zone    The UTM zone, or -.
# bounds  The area of use, if it is known: for G in degrees, for P in kilometres along the right-handed axes.
"""
MISSING = "-"
# The area of use is projected as a grid with this many steps each way, since its edges are curves on the map.
GRID_STEPS = 16
COMPASS = {"east": (1, 0), "north": (0, 1), "west": (-1, 0), "south": (0, -1)}
# The registry confines DHDN to the former West Germany, but data from the east carries its codes too.
# These zones get the area of the same zone of Pulkovo 1942(83) as well.
ALSO_USED_IN = {31464: 2398, 31468: 2398, 5678: 2398, 31465: 2399, 31469: 2399, 5679: 2399}


class Bounds(NamedTuple):
    west: float
    south: float
    east: float
    north: float


def is_right_handed(crs: CRS) -> bool:
    first, second = crs.axis_info[:2]
    if first.direction == second.direction:
        # At a pole both axes point north, or south.
        return first.name != "Northing"
    first_x, first_y = COMPASS[first.direction]
    second_x, second_y = COMPASS[second.direction]
    return first_x * second_y - first_y * second_x > 0


def degrees_per_unit(crs: CRS) -> float:
    return math.degrees(crs.axis_info[0].unit_conversion_factor)


def area_in_degrees(crs: CRS) -> Bounds | None:
    """From the system's own prime meridian. Across the antimeridian, east is beyond 180."""
    if crs.area_of_use is None:
        return None
    west, south, east, north = crs.area_of_use.bounds
    if east < west:
        east += 360
    meridian = 0.0
    if crs.prime_meridian is not None:
        meridian = math.degrees(float(crs.prime_meridian.longitude) * float(crs.prime_meridian.unit_conversion_factor))
    return Bounds(west - meridian, south, east - meridian, north)


def steps(start: float, end: float) -> list[float]:
    return [start + (end - start) * step / GRID_STEPS for step in range(GRID_STEPS + 1)]


def area_in_kilometres(crs: CRS) -> Bounds | None:
    area = area_in_degrees(crs)
    base = crs.geodetic_crs
    if area is None or base is None:
        return None
    try:
        projection = Transformer.from_crs(base, crs)
    except ProjError:
        # PROJ lacks a few old projections.
        return None
    angle = degrees_per_unit(base)
    grid = [(x / angle, y / angle) for x in steps(area.west, area.east) for y in steps(area.south, area.north)]
    longitudes, latitudes = zip(*grid)
    if is_right_handed(base):
        xs, ys = projection.transform(longitudes, latitudes)
    else:
        xs, ys = projection.transform(latitudes, longitudes)
    if not is_right_handed(crs):
        xs, ys = ys, xs
    kilometres = crs.axis_info[0].unit_conversion_factor / 1000
    points = [(x * kilometres, y * kilometres) for x, y in zip(xs, ys) if math.isfinite(x + y)]
    if not points:
        return None
    xs, ys = zip(*points)
    return Bounds(math.floor(min(xs)), math.floor(min(ys)), math.ceil(max(xs)), math.ceil(max(ys)))


def union(a: Bounds, b: Bounds) -> Bounds:
    return Bounds(min(a.west, b.west), min(a.south, b.south), max(a.east, b.east), max(a.north, b.north))


def number(value: float) -> str:
    return f"{value:.10g}"


def height_unit(crs: CRS) -> str:
    for axis in crs.axis_info:
        if axis.direction in ("up", "geocentricZ"):
            return number(axis.unit_conversion_factor)
        if axis.direction == "down":
            return number(-axis.unit_conversion_factor)
    return MISSING


def utm_zone(crs: CRS) -> str:
    """The variants whose eastings start with the zone have longer names, and are left out."""
    match = re.fullmatch(r"(\d+)[NS]", crs.utm_zone or "")
    return match[1] if match else MISSING


def columns(code: int) -> list[str]:
    crs = CRS.from_epsg(code)
    height = height_unit(crs)
    if crs.is_compound:
        crs = crs.sub_crs_list[0]
    if crs.is_vertical:
        return ["V", "E", "1", height, MISSING]
    if crs.is_geocentric:
        return ["C", "E", "1", height, MISSING]

    order = "E" if is_right_handed(crs) else "N"
    if crs.is_geographic:
        bounds = [number(round(bound, 2)) for bound in area_in_degrees(crs) or []]
        return ["G", order, number(degrees_per_unit(crs)), height, MISSING, *bounds]
    area = area_in_kilometres(crs)
    if area is not None and code in ALSO_USED_IN:
        area = union(area, area_in_kilometres(CRS.from_epsg(ALSO_USED_IN[code])) or area)
    zone = utm_zone(crs)
    unit = number(crs.axis_info[0].unit_conversion_factor)
    return ["P", order, unit, height, zone, *map(number, area or [])]


def main() -> None:
    version = get_database_metadata("EPSG.VERSION")
    date = get_database_metadata("EPSG.DATE")
    print(HEADER.format(version=version, date=date), end="")
    systems = query_crs_info(auth_name="EPSG", allow_deprecated=True)
    for code in sorted({int(system.code) for system in systems}):
        print(code, *columns(code))


if __name__ == "__main__":
    main()
