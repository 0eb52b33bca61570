"""Starts the command that the variable CITYSCHEMA names as a server on loopback, and Chromium without a network."""

import os
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest
import requests
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parents[2]
COMMAND = os.path.abspath(os.environ.get("CITYSCHEMA", ROOT / "target/release/cityschema"))
SAMPLES = ROOT / "samples"
SOUND = (SAMPLES / "lod2.gml").read_text()
BROKEN = SOUND.replace("9.000</bldg:m", "9,000</bldg:m")
OPEN = (SAMPLES / "lod2-open.gml").read_text()

os.environ["no_proxy"] = "127.0.0.1,localhost"


def cityschema(*arguments, **options):
    return subprocess.run([COMMAND, *map(str, arguments)], capture_output=True, check=False, timeout=120, **options)


class Server:
    def __init__(self, folder, *flags, token=None):
        self.folder = folder
        environment = {**os.environ, "TMPDIR": str(folder)}
        environment.pop("CITYSCHEMA_TOKEN", None)
        if token:
            environment["CITYSCHEMA_TOKEN"] = token
        command = [COMMAND, "serve", "--listen", "127.0.0.1:0", *map(str, flags)]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment)
        self.url = self.process.stdout.readline().strip()
        assert self.url.startswith("http://127.0.0.1:")

    def get(self, path, **options):
        return requests.get(self.url + path, timeout=60, **options)

    def execute(self, process, inputs, headers=None, **request):
        url = f"{self.url}/processes/{process}/execution"
        return requests.post(url, json={"inputs": inputs, **request}, headers=headers, timeout=60)

    def upload(self, process, data, headers=None, **inputs):
        url = f"{self.url}/processes/{process}/upload"
        return requests.post(url, data=data, params=inputs, headers=headers, timeout=600)

    def wait(self, job, *statuses):
        for _ in range(1200):
            status = self.get(f"/jobs/{job}").json()
            if status["status"] in statuses:
                return status
            time.sleep(0.05)
        raise AssertionError(status)

    def workers(self):
        children = Path(f"/proc/{self.process.pid}/task/{self.process.pid}/children")
        return [int(pid) for pid in children.read_text().split()]

    def stop(self):
        self.process.send_signal(signal.SIGINT)
        return self.process.wait(timeout=20)


@pytest.fixture
def start(tmp_path_factory):
    servers = []

    def start_one(*flags, **options):
        servers.append(Server(tmp_path_factory.mktemp("server"), *flags, **options))
        return servers[-1]

    yield start_one
    for server in servers:
        server.stop()


@pytest.fixture
def server(start):
    return start()


@pytest.fixture(scope="session")
def browser():
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=offline)


@pytest.fixture
def page(browser):
    """A page on which no script may fail, and no policy be broken."""
    page = browser.new_page(viewport={"width": 1400, "height": 1000})
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    yield page
    page.close()
    assert not faults
