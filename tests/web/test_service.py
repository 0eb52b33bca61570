"""The service as its clients see it."""

import base64
import email
import io
import json
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import openapi_spec_validator
import requests
from conftest import BROKEN, OPEN, SAMPLES, SOUND, cityschema
from owslib.ogcapi.processes import Processes
from playwright.sync_api import expect

ASYNC = {"Prefer": "respond-async"}


def zip_of(**files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(name.replace("_", "."), content)
    return data.getvalue()


def test_owslib_runs_each_process(server):
    client = Processes(server.url)
    assert [process["id"] for process in client.processes()] == ["validate", "convert", "fix"]
    assert list(client.process("fix")["inputs"]) == ["file", "name", "profile", "unsafe"]
    assert client.api()["openapi"] == "3.0.3" and len(client.conformance()["conformsTo"]) == 6
    assert client.execute("validate", {"file": BROKEN})["report"]["value"]["files"][0]["verdict"] == "invalid"
    assert "citygml/3.0" in client.execute("convert", {"file": SOUND, "to": "3.0"})["file"]["value"]
    job = client.execute("fix", {"file": BROKEN, "profile": "adv-lod2"}, async_=True)["jobID"]
    assert client.response_headers["Location"] == f"{server.url}/jobs/{job}"
    assert server.wait(job, "successful")["progress"] == 100
    assert server.get(f"/jobs/{job}/results").json()["file"]["value"] == SOUND


def test_schemathesis_finds_no_fault(server, tmp_path):
    openapi_spec_validator.validate(server.get("/api").json())
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{server.url}/api", "--checks", "all"]
    command += ["--max-examples", "15", "--seed", "1", "--suppress-health-check", "all"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout[-8000:]


def test_the_report_is_that_of_the_command(server, tmp_path):
    latin = BROKEN.replace("UTF-8", "ISO-8859-1").replace("9,000", "Köln")
    (tmp_path / "latin.gml").write_bytes(latin.encode("latin-1"))
    (tmp_path / "all.zip").write_bytes(zip_of(a_gml=OPEN, b_gml=BROKEN, c_txt="no model"))
    for path in [SAMPLES / "lod2-faulty.gml", SAMPLES / "lod2-open.gml", tmp_path / "all.zip", tmp_path / "latin.gml"]:
        wanted = cityschema("validate", path.name, "--profile", "adv-lod2", "--format", "json", cwd=path.parent).stdout
        inputs = {"name": path.name, "profile": "adv-lod2"}
        file = {"value": base64.b64encode(path.read_bytes()).decode(), "encoding": "base64"}
        assert server.execute("validate", {"file": file, **inputs}).content == wanted
        assert server.upload("validate", path.read_bytes(), **inputs).json()["report"]["value"] == json.loads(wanted)
    assert server.execute("validate", {"file": latin, **inputs}).content == wanted


def test_results_come_in_each_form(server):
    inputs = {"file": BROKEN}
    assert server.execute("fix", inputs, outputs={"file": {}}).content == SOUND.encode()
    html = server.execute("validate", inputs, outputs={"report": {"format": {"mediaType": "text/html"}}})
    assert html.text.startswith("<!DOCTYPE html>") and "monitor" in html.links

    both = server.execute("fix", inputs)
    message = email.message_from_bytes(f"Content-Type: {both.headers['Content-Type']}\n\n".encode() + both.content)
    assert [part["Content-ID"] for part in message.get_payload()] == ["report", "file"]

    linked = server.execute("fix", inputs, outputs={"file": {"transmissionMode": "reference"}})
    assert (
        linked.status_code == 204
        and requests.get(linked.links["enclosure"]["url"], timeout=9).content == SOUND.encode()
    )

    assert list(server.execute("fix", {"file": "<cut"}, response="document").json()) == ["report"]
    assert server.execute("fix", {"file": "<cut"}, outputs={"file": {}}).status_code == 404


def test_an_archive_comes_back_as_a_zip(server):
    file = {"value": base64.b64encode(zip_of(a_gml=BROKEN, b_png=b"\xff")).decode(), "encoding": "base64"}
    result = server.execute("fix", {"file": file, "name": "tiles.zip"}, response="document").json()
    archive = zipfile.ZipFile(io.BytesIO(base64.b64decode(result["file"]["value"])))
    assert {name: archive.read(name) for name in archive.namelist()} == {"a.gml": SOUND.encode(), "b.png": b"\xff"}


def test_jobs_are_listed_filtered_and_dismissed(server):
    jobs = [server.upload(process, SOUND.encode(), ASYNC).json()["jobID"] for process in ["validate", "fix", "fix"]]
    created = [server.wait(job, "successful")["created"] for job in jobs]

    def listed(**query):
        return [job["jobID"] for job in server.get("/jobs", params=query).json()["jobs"]][::-1]

    assert listed() == listed(status="successful", type="process", maxDuration=600) == jobs
    assert listed(processID="fix") == listed(datetime=f"{created[1]}/..") == jobs[1:]
    assert listed(status="running") == listed(minDuration=600) == []
    following = next(link for link in server.get("/jobs?limit=2").json()["links"] if link["rel"] == "next")
    assert [job["jobID"] for job in requests.get(following["href"], timeout=9).json()["jobs"]] == jobs[:1]
    assert requests.delete(f"{server.url}/jobs/{jobs[0]}", timeout=9).json()["status"] == "dismissed"
    assert server.get(f"/jobs/{jobs[0]}/results").json()["type"].endswith("/no-such-job")


def test_every_answer_can_be_had_as_html(server):
    job = server.upload("fix", BROKEN.encode(), ASYNC).json()["jobID"]
    server.wait(job, "successful")
    for path in [
        "/",
        "/api",
        "/conformance",
        "/processes",
        "/processes/fix",
        "/jobs",
        f"/jobs/{job}",
        f"/jobs/{job}/results",
    ]:
        assert server.get(path, headers={"Accept": "text/html,*/*;q=0.8"}).text.startswith("<!DOCTYPE html>"), path


def test_twenty_clients_lose_no_job(server):
    def send(number):
        job = server.upload("validate", SOUND.encode(), ASYNC, name=f"{number}.gml").json()["jobID"]
        server.wait(job, "successful")
        return server.get(f"/jobs/{job}/results/report").json()["files"][0]["path"]

    with ThreadPoolExecutor(20) as clients:
        assert list(clients.map(send, range(100))) == [f"{number}.gml" for number in range(100)]


def drop(page, **files):
    transfer = page.evaluate_handle(
        """(files) => {
            const transfer = new DataTransfer();
            for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], `${name}.gml`));
            return transfer;
        }""",
        files,
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": transfer})


def download(page):
    # By keyboard, since a click right after scrolling may go to where the report's frame was.
    with page.expect_download() as started:
        page.get_by_text("Download the mended data").press("Enter")
    return started.value


def test_a_dropped_file_is_checked_shown_and_mended(server, page, tmp_path):
    page.goto(server.url)
    drop(page, open=OPEN)
    expect(page.locator("#status")).to_have_text("0 of 1 files are valid.")
    report = page.frame_locator("#report")
    report.get_by_role("button", name="Show", exact=True).first.press("Enter")
    expect(report.locator("#picture")).to_be_visible()
    page.press("#unsafe", "Space")
    page.press("#fix", "Enter")
    mended = download(page)
    mended.save_as(tmp_path / mended.suggested_filename)
    assert cityschema("validate", tmp_path / "open.gml").returncode == 0


def test_several_dropped_files_are_one_delivery(server, page):
    page.goto(server.url)
    long_name = "Köln" * 40
    drop(page, **{long_name: BROKEN, "b": SOUND})
    expect(page.locator("#status")).to_have_text("1 of 2 files are valid.")
    page.press("#fix", "Enter")
    assert sorted(zipfile.ZipFile(download(page).path()).namelist()) == [f"{long_name}.gml", "b.gml"]
