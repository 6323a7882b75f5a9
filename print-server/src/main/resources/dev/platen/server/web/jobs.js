// The jobs that the printer has received.

import * as api from "./api.js";
import { byId, element, plural } from "./dom.js";
import * as editor from "./editor.js";

const PAGE_SIZE = 48;

let limit = PAGE_SIZE;
let cards = new Map();

function forwarding({ status, error }) {
  return status === "sent" ? "Forwarded" : `Waiting to be forwarded${error ? `: ${error}` : ""}`;
}

function card(job) {
  const url = `api/jobs/${job.id}`;
  const link = (text, file) => element("a", { href: `${url}/${file}`, target: "_blank" }, text);
  const onclick = () => {
    location.hash = "#editor";
    editor.open(`job-${job.id}.prn`, api.getBytes(`${url}/data`));
  };
  const picture = job.pages > 0
    ? element("img", { src: `${url}/thumbnail`, alt: `First page of job ${job.id}`, loading: "lazy" })
    : { queued: "Waiting", failed: "Not printed" }[job.status] ?? "No pages";
  const sender = job.user ? `${job.user} at ${job.client}` : job.client;
  return element("li", {},
    element("div", { className: "thumbnail" }, picture),
    element("div", { className: "details" },
      element("h2", { title: job.name }, `Job ${job.id}${job.name ? ` · ${job.name}` : ""}`),
      element("p", {},
        element("span", { className: `severity ${job.status}` }, job.status),
        ` · ${plural(job.pages, "page")}${job.copies > 1 ? ` × ${job.copies}` : ""} · ${plural(job.bytes, "byte")}`),
      element("p", { className: "note" }, new Date(job.received).toLocaleString()),
      element("p", { className: "note" }, `From ${sender} (${job.protocol})`),
      job.forward && element("p", { className: "note" }, forwarding(job.forward)),
      element("div", { className: "actions" },
        job.pages > 0 && link("PDF", "pdf"),
        job.status !== "queued" && link("Report", "report"),
        link("Data", "data"),
        element("button", { type: "button", ariaLabel: `Edit job ${job.id}`, onclick }, "Edit"))));
}

/** Cards that have not changed stay in place, so that the keyboard keeps its focus. */
function showJobs(jobs) {
  const list = byId("jobs");
  const old = cards;
  cards = new Map(jobs.map((job) => [JSON.stringify(job), old.get(JSON.stringify(job)) ?? card(job)]));
  old.forEach((node, key) => cards.has(key) || node.remove());
  [...cards.values()].forEach((node, index) => list.children[index] === node || list.insertBefore(node, list.children[index] ?? null));
}

export async function refresh() {
  try {
    const [{ jobs }, printer] = await Promise.all([api.get("api/jobs", { limit: limit + 1 }), api.get("api/printer")]);
    showJobs(jobs.slice(0, limit));
    byId("more").hidden = jobs.length <= limit;
    byId("ports").textContent = `Raw port ${printer.rawPort} · LPD port ${printer.lpdPort}`;
    byId("jobs-message").textContent = jobs.length > 0 ? "" : `No jobs yet. Print to port ${printer.rawPort} or ${printer.lpdPort} of ${location.hostname}, and they appear here.`;
    const stored = printer.memory.map(({ kind, name }) => `${kind} ${name}`).join(", ");
    byId("memory").textContent = stored && `In printer memory: ${stored}`;
  } catch (error) {
    byId("jobs-message").textContent = error.message;
  }
}

byId("more").addEventListener("click", () => {
  limit += PAGE_SIZE;
  refresh();
});
