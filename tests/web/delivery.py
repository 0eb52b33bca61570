"""Writes a delivery of our own: a grid of tiles with gabled houses, some of them faulty.

Usage: delivery.py FOLDER TILES HOUSES_IN_EACH
"""

import math
import random
import sys
from pathlib import Path

TILE_METRES = 250
NAMESPACES = (
    'xmlns="http://www.opengis.net/citygml/2.0" xmlns:bldg="http://www.opengis.net/citygml/building/2.0" '
    'xmlns:gml="http://www.opengis.net/gml" xmlns:xlink="http://www.w3.org/1999/xlink" '
    'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
    'xsi:schemaLocation="http://www.opengis.net/citygml/building/2.0 building.xsd"'
)
FAULTS = ["gap", "junction", "junction", "junction", "turned", "warp", "comma"]


def house(name, east, north, fault, rng):
    length, width, eaves, angle = rng.uniform(9, 16), rng.uniform(6, 9), rng.uniform(3, 7), rng.uniform(0, 0.5)
    a, b, c, d = (0, 0, 0), (length, 0, 0), (length, width, 0), (0, width, 0)
    e, f, g, h = ((x, y, eaves) for x, y, _ in (a, b, c, d))
    i, j = (0, width / 2, eaves + 3), (length, width / 2, eaves + 3)
    if fault == "warp":
        f = (length, 0, eaves + 0.15)
    front = [a, (length / 2, 0, 0), b, f, e] if fault == "junction" else [a, b, f, e]
    sides = [("Ground", [a, d, c, b]), ("Wall", front), ("Wall", [b, c, g, j, f]), ("Wall", [c, d, h, g])]
    sides += [("Wall", [d, a, e, i, h]), ("Roof", [g, h, i, j]), ("Roof", [e, f, j, i])]
    if fault == "gap":
        sides.pop()
    if fault == "turned":
        sides[2][1].reverse()
    cos, sin = math.cos(angle), math.sin(angle)
    links = surfaces = ""
    for number, (kind, ring) in enumerate(sides):
        points = [
            f"{east + x * cos - y * sin:.3f} {north + x * sin + y * cos:.3f} {z:.3f}" for x, y, z in ring + ring[:1]
        ]
        links += f'<gml:surfaceMember xlink:href="#{name}_{number}"/>\n'
        surfaces += (
            f"<bldg:boundedBy><bldg:{kind}Surface><bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>\n"
            f'<gml:Polygon gml:id="{name}_{number}"><gml:exterior><gml:LinearRing>\n'
            f"<gml:posList>{' '.join(points)}</gml:posList>\n</gml:LinearRing></gml:exterior></gml:Polygon>"
            f"</gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface></bldg:{kind}Surface></bldg:boundedBy>\n"
        )
    height = f"{eaves + 3:.2f}".replace(".", "," if fault == "comma" else ".")
    return (
        f'<cityObjectMember><bldg:Building gml:id="{name}">\n<bldg:measuredHeight uom="m">{height}</bldg:measuredHeight>\n'
        f"<bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface>\n{links}"
        f"</gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>\n{surfaces}"
        "</bldg:Building></cityObjectMember>\n"
    )


def tile(column, row, houses, faulty_share, code=25832):
    rng = random.Random(f"{column} {row}")
    west, south = 400_000 + column * TILE_METRES, 5_700_000 + row * TILE_METRES
    across = math.ceil(math.sqrt(houses))
    head = (
        f'<CityModel {NAMESPACES}>\n<gml:boundedBy><gml:Envelope srsName="EPSG:{code}" srsDimension="3">'
        f"<gml:lowerCorner>{west} {south} 0</gml:lowerCorner>"
        f"<gml:upperCorner>{west + TILE_METRES} {south + TILE_METRES} 20</gml:upperCorner></gml:Envelope></gml:boundedBy>\n"
    )
    parts = [head]
    for number in range(houses):
        east, north = (8 + place * (TILE_METRES - 24) / across + rng.uniform(0, 6) for place in divmod(number, across))
        fault = rng.choice(FAULTS) if rng.random() < faulty_share else None
        parts.append(house(f"B{column}_{row}_{number}", west + east, south + north, fault, rng))
    return "".join(parts) + "</CityModel>\n"


def write(folder, tiles, houses):
    folder.mkdir(parents=True, exist_ok=True)
    rows = math.ceil(math.sqrt(tiles / 2))
    for number in range(tiles):
        column, row = divmod(number, rows)
        share = 0.08 if random.Random(number).random() < 0.3 else 0
        (folder / f"LoD2_{column:02}_{row:02}.gml").write_text(tile(column, row, houses, share))


if __name__ == "__main__":
    write(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
