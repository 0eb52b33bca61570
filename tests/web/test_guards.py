"""What the service refuses. Every request goes to a server that a test has started on loopback."""

import http.server
import json
import os
import re
import signal
import socket
import threading
import time
from pathlib import Path

import pytest
import requests
from conftest import ROOT, SAMPLES, SOUND, cityschema
from playwright.sync_api import expect

ASYNC = {"Prefer": "respond-async"}
TOKEN = "a token of enough letters"


def stalled_job(server, tmp_path):
    """Starts a server's job that waits for good: its profile has become a pipe, to which nobody writes."""
    profile = tmp_path / "own.toml"
    profile.unlink()
    os.mkfifo(profile)
    job = server.upload("validate", SOUND.encode(), ASYNC).json()["jobID"]
    server.wait(job, "running", "failed")
    return job


@pytest.fixture
def own_profile(tmp_path):
    (tmp_path / "own.toml").write_text('format = 1\nname = "own"\nextends = "adv-lod2"\n')
    return ["--profile", tmp_path / "own.toml", "--profile", "adv-lod2"]


def test_it_listens_on_loopback_unless_it_has_a_token():
    assert b"[default: 127.0.0.1:8080]" in cityschema("serve", "--help").stdout
    environment = {name: value for name, value in os.environ.items() if name != "CITYSCHEMA_TOKEN"}
    for flags in [["--listen", "0.0.0.0:0"], ["--listen", "127.0.0.1:0", "--public-url", "https://models.example"]]:
        refused = cityschema("serve", *flags, env=environment)
        assert refused.returncode == 2 and b"needs a token" in refused.stderr


def test_a_token_is_demanded_everywhere(start):
    server = start(token=TOKEN)
    for path in ["/", "/jobs", "/page.js", "/nothing"]:
        assert server.get(path, headers={"Authorization": f"Bearer {TOKEN}x"}).status_code == 401
    assert server.upload("validate", b"x" * 5_000_000).status_code == 401
    assert (
        server.get("/", headers={"Authorization": f"Bearer {TOKEN}"}).ok and server.get("/", auth=("anyone", TOKEN)).ok
    )


def test_a_foreign_host_or_origin_is_refused(server):
    port = server.url.rsplit(":", 1)[1]
    assert server.get("/", headers={"Host": f"localhost:{port}", "Origin": f"http://localhost:{port}"}).ok
    for headers in [
        {"Host": f"other.example:{port}"},
        {"Host": "other.example@127.0.0.1"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ]:
        assert server.get("/jobs", headers=headers).status_code == 403
        assert server.upload("validate", b"<a/>", headers).status_code == 403


def test_behind_a_proxy_the_links_are_its_own(start):
    server = start("--public-url", "https://models.example/check/", token=TOKEN)
    headers = {"Host": "models.example", "Origin": "https://models.example"}
    links = server.get("/", headers=headers, auth=("", TOKEN)).json()["links"]
    assert all(link["href"].startswith("https://models.example/check/") for link in links)


def test_only_what_was_given_at_the_start_can_be_named(start, own_profile, tmp_path):
    server = start(*own_profile, "--ade", ROOT / "schemas/solar-ade.xsd")
    assert server.execute("validate", {"file": SOUND}).json()["files"][0]["profile"] == "own"
    assert "SC-ADE" not in server.execute("validate", {"file": (SAMPLES / "solar.gml").read_text()}).text
    for inputs in [{"profile": "sig3d"}, {"profile": str(tmp_path / "own.toml")}, {"ade": "a.xsd"}]:
        assert server.execute("validate", {"file": SOUND, **inputs}).status_code == 400
        assert server.upload("validate", SOUND.encode(), **inputs).status_code == 400


def test_nothing_outside_the_upload_is_opened(server, tmp_path):
    # Opening this would never return.
    pipe = tmp_path / "pipe.gml"
    os.mkfifo(pipe)
    with_entity = SOUND.replace("?>", f"?><!DOCTYPE x [<!ENTITY e SYSTEM '{pipe}'>]>", 1).replace(">9.000<", ">&e;<", 1)
    with_link = SOUND.replace('xlink:href="#', f'xlink:href="{"../" * 12}{pipe}#', 1)
    for process, more in [("validate", {}), ("fix", {}), ("convert", {"to": "3.0"})]:
        for file, name in [
            (with_entity, "a.gml"),
            (with_link, "a.gml"),
            (SOUND, str(pipe)),
            (SOUND, "../../*"),
            (SOUND, "-"),
        ]:
            answer = server.execute(process, {"file": file, "name": name, **more}, response="document")
            [report] = answer.json()["report"]["value"]["files"]
            assert "/" not in report["path"] and str(server.folder) not in answer.text


@pytest.fixture
def source():
    """A server with a tile at any path. `/tiles/to?X` redirects to X."""
    asked = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            _, _, target = self.path.partition("/tiles/to?")
            self.send_response(302 if target else 200)
            self.send_header("Location", target)
            self.end_headers()
            self.wfile.write(SOUND.encode())

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as mock:
        threading.Thread(target=mock.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{mock.server_port}", asked
        mock.shutdown()


def test_a_reference_is_followed_only_to_a_listed_source(start, source):
    origin, asked = source
    closed = start()
    assert closed.execute("validate", {"file": {"href": f"{origin}/tiles/a.gml"}}).status_code == 403
    assert "conf/core" not in closed.get("/conformance").text and not asked

    server = start("--allow-source", f"{origin}/tiles")
    assert "conf/core" in server.get("/conformance").text
    assert server.execute("validate", {"file": {"href": f"{origin}/tiles/a.gml"}}).json()["files"][0]["path"] == "a.gml"
    assert server.execute("validate", {"file": {"href": f"{origin}/tiles/to?/tiles/b.gml"}}).ok
    paths = [
        "/private",
        "/tiles2/a",
        "/tiles/../private",
        "/tiles/%2e%2e/private",
        "/tiles/..%2fprivate",
        "/tiles/to?/private",
    ]
    for href in [origin + path for path in paths] + [
        f"{closed.url}/tiles/a",
        f"{origin}/tiles/to?{closed.url}/tiles/a",
    ]:
        assert server.execute("validate", {"file": {"href": href}}).status_code == 403, href
    assert all(re.match(r"/tiles/(a\.gml|b\.gml|to\?)", path) for path in asked), asked
    small = start("--allow-source", origin, "--max-upload", "1kB")
    assert small.execute("validate", {"file": {"href": f"{origin}/a"}}).status_code == 413


def test_job_ids_are_long_and_random(server):
    first, second = (int(server.upload("validate", b"", ASYNC).json()["jobID"], 16) for _ in range(2))
    assert (first ^ second).bit_count() > 30


def test_a_large_upload_is_refused_at_once(start):
    server = start("--max-upload", "1MB")
    assert server.upload("validate", b"x" * 20_000_000).status_code == 413
    assert server.upload("validate", iter([b"x" * 500_000] * 5)).status_code == 413
    assert server.execute("validate", {"file": "x" * 2_000_000}).status_code == 413
    with socket.create_connection(("127.0.0.1", int(server.url.rsplit(":", 1)[1])), timeout=3) as connection:
        connection.sendall(
            b"POST /processes/fix/upload HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000000000\r\n\r\n"
        )
        assert connection.recv(12) == b"HTTP/1.1 413"
    many_values = requests.post(f"{server.url}/processes/fix/execution", json=[0] * 100_000, timeout=9)
    assert many_values.status_code == 400 and "far more values" in many_values.text


def test_storage_is_bounded_and_results_expire(start):
    server = start("--max-storage", "300kB", "--keep-seconds", "1")
    assert server.upload("validate", b"x" * 400_000).status_code == 429
    job = server.upload("validate", SOUND.encode(), ASYNC).json()["jobID"]
    server.wait(job, "successful")
    time.sleep(2.5)
    assert server.get(f"/jobs/{job}").status_code == 404
    assert [path for path in server.folder.rglob("*") if path.is_file()] == []


def test_too_many_jobs_are_refused_until_one_is_dismissed(start, own_profile, tmp_path):
    server = start(*own_profile, "--max-jobs", "1")
    job = stalled_job(server, tmp_path)
    assert server.get(f"/jobs/{job}/results").json()["type"].endswith("/result-not-ready")
    refused = server.upload("validate", SOUND.encode())
    assert refused.status_code == 429 and refused.headers["Retry-After"]
    requests.delete(f"{server.url}/jobs/{job}", timeout=9)
    for _ in range(100):
        if server.upload("validate", SOUND.encode(), profile="adv-lod2").ok:
            return
        time.sleep(0.05)
    pytest.fail("the dismissed job has kept its place")


def test_a_job_runs_out_of_time(start, own_profile, tmp_path):
    server = start(*own_profile, "--max-seconds", "1")
    job = stalled_job(server, tmp_path)
    assert "within 1 s" in server.wait(job, "failed")["message"]
    assert server.get(f"/jobs/{job}/results").status_code == 422 and not server.workers()


def test_a_fault_in_one_job_ends_only_that_job(start, own_profile, tmp_path):
    server = start(*own_profile, "--jobs", "1")
    job = stalled_job(server, tmp_path)
    waiting = server.upload("validate", SOUND.encode(), ASYNC, profile="adv-lod2").json()["jobID"]
    [worker] = server.workers()
    os.kill(worker, signal.SIGKILL)
    server.wait(job, "failed")
    server.wait(waiting, "successful")


def test_ctrl_c_cleans_up(start, own_profile, tmp_path):
    server = start(*own_profile)
    server.upload("validate", SOUND.encode(), profile="adv-lod2")
    stalled_job(server, tmp_path)
    [worker] = server.workers()
    assert server.stop() == 0
    assert list(server.folder.iterdir()) == [] and not Path(f"/proc/{worker}").exists()


def test_text_of_users_stays_text(server, page):
    markup = "<img src=x onerror=document.title='run'></script>"
    escaped = markup.replace("<", "&lt;")
    job = server.upload("fix", SOUND.replace(">9.000<", f">{escaped}<", 1).encode(), ASYNC, name=markup).json()["jobID"]
    server.wait(job, "successful")
    for path in [
        "/",
        f"/jobs/{job}",
        f"/jobs?processID={markup}",
        f"/jobs/{job}/results",
        f"/jobs/{job}/results/report",
    ]:
        assert "default-src 'none'" in page.goto(server.url + path).headers["content-security-policy"]
        assert page.locator("img").count() == 0
    expect(page.locator("#findings")).to_contain_text("<img src=x")
    assert json.loads(server.get(f"/jobs/{job}/results/report").text)["files"][0]["verdict"] == "invalid"
    headers = server.get(f"/jobs/{job}/results/file").headers
    assert headers["Content-Disposition"].startswith("attachment") and "sandbox" in headers["Content-Security-Policy"]
