"""The HTML report in Chromium, and GeoJSON in GDAL."""

import json
import subprocess

import delivery
import pytest
from conftest import SOUND, cityschema
from playwright.sync_api import expect


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("delivery")
    delivery.write(folder / "tiles", 12, 40)
    (folder / "tiles/elsewhere.gml").write_text(delivery.tile(0, 0, 2, 1, code=25833))
    return folder


def open_report(page, folder, *inputs):
    cityschema("validate", *inputs, "--output", folder / "report.html")
    page.goto((folder / "report.html").as_uri())


def drawn(page, canvas):
    return page.evaluate(f"document.getElementById('{canvas}').toDataURL()")


def test_it_opens_with_the_answer(page, folder):
    open_report(page, folder, folder / "tiles")
    files = json.loads(cityschema("validate", folder / "tiles", "--format", "json").stdout)["files"]
    failing = {(file["path"], f["member"]) for file in files for f in file["findings"] if f["severity"] == "error"}
    answer = page.locator(".answer")
    expect(answer).to_contain_text(f"{sum(file['verdict'] == 'valid' for file in files)} of 13 files pass")
    expect(answer).to_contain_text(f"{482 - len(failing)} of 482 buildings")
    expect(answer).to_contain_text(
        f"{sum(file.get('mendable', {}).get('safe', 0) for file in files)} findings can be mended"
    )
    expect(page.locator("#objects tr")).to_have_count(len(failing))


def test_the_keyboard_leads_from_a_rule_to_a_picture(page, folder):
    open_report(page, folder, folder / "tiles")
    page.get_by_role("button", name="GE_S_NOT_CLOSED").press("Enter")
    expect(page.locator("#rule")).to_contain_text("Why")
    assert all("GE_S_NOT_CLOSED" in row for row in page.locator("#objects tr").all_inner_texts())
    page.locator("#objects button").last.press("Enter")
    expect(page.locator("#findings pre mark").first).to_contain_text("<gml:Solid")
    expect(page.locator("#legend")).to_contain_text("roof")
    page.keyboard.press("Tab")
    views = {drawn(page, "picture")}
    for key in ["ArrowLeft", "Shift+ArrowLeft", "+"]:
        page.keyboard.press(key)
        views.add(drawn(page, "picture"))
    assert len(views) == 4


def test_the_plan_keeps_systems_apart_and_leads_to_footprints(page, folder):
    open_report(page, folder, folder / "tiles")
    assert page.locator("#system option").all_inner_texts() == [
        "EPSG:25832: 12 of 13 files",
        "EPSG:25833: 1 of 13 files",
    ]
    assert page.evaluate("plan.shapes.length") == 12
    x, y = page.evaluate("plan.project(plan.shapes[11].rings[0][0])")
    page.locator("#plan").click(position={"x": x + 5, "y": y - 5})
    assert page.evaluate("plan.shapes.length") == 40
    page.select_option("#system", "EPSG:25833")
    assert page.evaluate("plan.shapes.length") == 1


def test_it_fits_800_pixels_and_prints_every_file(page, folder):
    page.set_viewport_size({"width": 800, "height": 900})
    open_report(page, folder, folder / "tiles")
    assert page.evaluate("document.documentElement.scrollWidth") <= 800
    page.emulate_media(media="print")
    expect(page.get_by_text("Accepted by")).to_be_visible()
    expect(page.locator("#object-list")).to_be_hidden()
    expect(page.locator("#files tr:visible")).to_have_count(13)


def test_only_what_is_shown_is_parsed_and_what_is_left_out_is_said(page, tmp_path):
    delivery.write(tmp_path / "tiles", 1000, 4)
    crowded = SOUND.replace("</bldg:Building>", "<bldg:address/>" * 70_000 + "</bldg:Building>", 1)
    (tmp_path / "tiles/a.gml").write_text(crowded)
    open_report(page, tmp_path, tmp_path / "tiles")
    assert page.evaluate("tiles.filter((tile) => tile.details).length") <= 201
    expect(page.locator("#findings li")).to_have_count(201)
    expect(page.locator(".omission").last).to_contain_text("findings are counted, but not listed")


def test_gdal_reads_the_geojson_with_its_system(folder):
    cityschema("validate", folder / "tiles", "--output", folder / "findings.geojson")
    info = subprocess.run(
        ["ogrinfo", "-so", "-al", folder / "findings.geojson"], capture_output=True, text=True, check=True
    )
    assert (
        'ID["EPSG",25832]' in info.stdout and "Geometry: Multi Polygon" in info.stdout and "rule: String" in info.stdout
    )
    features = json.loads((folder / "findings.geojson").read_text())["features"]
    elsewhere = [feature for feature in features if feature["properties"].get("crs") == "EPSG:25833"]
    assert elsewhere and all(not feature["geometry"] and feature["properties"]["footprint"] for feature in elsewhere)
