// The landing page's form: sends the chosen files as a job, follows that, and shows its results.
"use strict";

/** @typedef {{jobID: string, status: string, message?: string, progress?: number, links: {rel: string, href: string}[]}} Job */

const POLL_MILLISECONDS = 300;
const PROCESSES = ["validate", "fix", "convert"];
const TAR_BLOCK_BYTES = 512;

const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @type {File[]} */
let files = [];
/** Ends the upload or the job that is under way. */
let running = new AbortController();

/**
 * @param {string} name
 * @param {number} size
 * @param {string} type
 */
function tarHeader(name, size, type) {
  const header = new Uint8Array(TAR_BLOCK_BYTES);
  const put = (/** @type {number} */ offset, /** @type {string} */ text) => header.set(new TextEncoder().encode(text), offset);
  put(0, name);
  put(100, "0000644");
  put(124, size.toString(8).padStart(11, "0"));
  put(156, type);
  put(257, "ustar  ");
  // The checksum counts its own field as spaces.
  put(148, " ".repeat(8));
  put(148, `${header.reduce((sum, byte) => sum + byte).toString(8).padStart(6, "0")}\0`);
  return header;
}

/**
 * Several files go as one archive, which the browser reads only as it sends it.
 * @param {File[]} entries
 */
function tarOf(entries) {
  const padding = (/** @type {number} */ size) => new Uint8Array((TAR_BLOCK_BYTES - (size % TAR_BLOCK_BYTES)) % TAR_BLOCK_BYTES);
  const parts = [];
  for (const file of entries) {
    // An entry of the type L holds the name of the next, which may be of any length.
    const name = new TextEncoder().encode(`${file.name}\0`);
    parts.push(tarHeader("././@LongLink", name.length, "L"), name, padding(name.length));
    parts.push(tarHeader("file", file.size, "0"), file, padding(file.size));
  }
  return new File([...parts, new Uint8Array(2 * TAR_BLOCK_BYTES)], "delivery.tar");
}

/**
 * @param {string} text
 * @param {number} [percent] Given while something is under way.
 */
function say(text, percent, hasFailed = false) {
  byId("status").textContent = text;
  byId("status").className = hasFailed ? "failed" : "";
  byId("progress").hidden = byId("cancel").hidden = percent === undefined;
  byId("progress").setAttribute("value", String(percent ?? 0));
}

/**
 * `fetch` does not tell how far an upload has come.
 * @param {string} url
 * @param {File} file
 * @param {AbortSignal} signal
 * @returns {Promise<Job>}
 */
function upload(url, file, signal) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.setRequestHeader("Prefer", "respond-async");
    request.upload.onprogress = (event) => say("Sending…", (100 * event.loaded) / event.total);
    request.onload = () => {
      if (request.status === 201) resolve(request.response);
      else reject(new Error(request.response?.detail ?? `the server has answered ${request.status}`));
    };
    request.onerror = request.onabort = () => reject(new Error("the files could not be sent"));
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
}

/**
 * @param {Job} job
 * @param {AbortSignal} signal
 */
async function finished(job, signal) {
  const url = `jobs/${job.jobID}`;
  signal.addEventListener("abort", () => fetch(url, { method: "DELETE" }));
  while (job.status === "accepted" || job.status === "running") {
    say(job.status === "accepted" ? "Waiting for other jobs…" : "Working…", job.progress ?? 0);
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error("the job is gone");
    job = await response.json();
  }
  if (job.status !== "successful") throw new Error(job.message);
  return job;
}

/**
 * @param {Job} job
 * @param {string} process
 */
function showResults(job, process) {
  const results = `jobs/${job.jobID}/results`;
  const offer = (/** @type {string} */ text, /** @type {string} */ href, download = "") => {
    byId("downloads").append(Object.assign(document.createElement("a"), { textContent: text, href, download }));
  };
  if (job.links.some((link) => link.rel === "enclosure")) {
    offer(process === "fix" ? "Download the mended data" : "Download the converted data", `${results}/file`);
  }
  offer("Save the report", `${results}/report?f=html`, "report.html");
  offer("Save it as JSON", `${results}/report`, "report.json");
  byId("report").src = `${results}/report?f=html`;
  byId("report").hidden = false;
  say(job.message ?? "");
}

/** @param {string} process */
async function run(process) {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  byId("downloads").replaceChildren();
  byId("report").hidden = true;
  const file = files.length === 1 ? files[0] : tarOf(files);
  const inputs = new URLSearchParams({ name: file.name });
  if (process === "convert") inputs.set("to", byId("to").value);
  else inputs.set("profile", byId("profile").value);
  if (process === "fix") inputs.set("unsafe", String(byId("unsafe").checked));
  try {
    say("Sending…", 0);
    showResults(await finished(await upload(`processes/${process}/upload?${inputs}`, file, signal), signal), process);
  } catch (error) {
    if (!signal.aborted) say(`That has failed: ${error instanceof Error ? error.message : error}`, undefined, true);
  }
}

/** @param {FileList | null | undefined} list */
function choose(list) {
  if (!list?.length) return;
  files = [...list];
  for (const process of PROCESSES) byId(process).disabled = false;
  run("validate");
}

for (const process of PROCESSES) byId(process).onclick = () => run(process);
byId("files").onchange = () => choose(byId("files").files);
byId("cancel").onclick = () => {
  running.abort();
  say("Cancelled.");
};
document.ondragover = (event) => {
  event.preventDefault();
  byId("drop").classList.add("hovered");
};
document.ondragleave = () => byId("drop").classList.remove("hovered");
document.ondrop = (event) => {
  event.preventDefault();
  byId("drop").classList.remove("hovered");
  byId("files").files = event.dataTransfer?.files ?? null;
  choose(byId("files").files);
};
