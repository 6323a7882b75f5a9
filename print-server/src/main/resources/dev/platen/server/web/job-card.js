// One received job: what became of it, and what can be done with it.

import * as api from "./api.js";
import { button, element, plural, sentence } from "./dom.js";
import * as editor from "./editor.js";

const PLACEHOLDERS = { queued: "Waiting", failed: "Not printed", cancelled: "Cancelled" };
const ACTIONS = { cancel: "Cancel", send: "Send again", render: "Render again" };

const ENDINGS = {
  "end-of-job": "Ended where the host marked the end of the job",
  silence: "Ended when the host fell silent",
  "document-end": "Ended after a whole document, while the stream went on",
  closed: "Ended when the host closed the connection",
  reset: "Cut off: the connection broke",
  displaced: "Cut off: the port was full, and this connection had been idle longest",
  stopped: "Cut off: the server stopped",
  refused: "Cut off: the server could take no more of it",
};

const FORWARDING = {
  pending: "Waiting to be forwarded",
  sent: "Forwarded",
  unconfirmed: "Forwarded but unconfirmed, so check the printer",
  failed: "Not forwarded",
  cancelled: "Forwarding was cancelled",
};

const DELIVERY = {
  pending: "Waiting to be put in the folder",
  sent: "Put in the folder",
  failed: "Not put in the folder",
  cancelled: "Delivery to the folder was cancelled",
};

const note = (text, tone = "") => text && element("p", { className: `note ${tone}` }, text);

function progress(destination, words) {
  if (!destination) {
    return null;
  }
  const { status, error } = destination;
  const tone = status === "failed" ? "error" : status === "unconfirmed" || error ? "warning" : "";
  return note(`${words[status] ?? status}${error ? `: ${error}` : ""}`, tone);
}

function details(job) {
  const sender = [job.user, job.client].filter(Boolean).join(" at ");
  const ending = ENDINGS[job.ended] ?? job.ended;
  return [
    element("h2", { title: job.name }, `Job ${job.id}${job.name ? ` · ${job.name}` : ""}`),
    element("p", {},
      element("span", { className: `severity ${job.status}` }, job.status),
      ` · ${plural(job.pages, "page")}${job.copies > 1 ? ` × ${job.copies}` : ""} · ${plural(job.bytes, "byte")}`),
    job.reason && note(sentence(job.reason), "reason error"),
    progress(job.forward, FORWARDING),
    progress(job.deliver, DELIVERY),
    note(`${new Date(job.received).toLocaleString()} · queue ${job.queue}`),
    note(`From ${sender} (${job.protocol})`),
    note(ending),
  ];
}

/** A job that was cut from an open connection needs the commands that restore the printer's state before it. */
async function wholeJob(url) {
  const none = (error) => (error.code === "not-found" ? new Uint8Array() : Promise.reject(error));
  const parts = await Promise.all([api.getBytes(`${url}/context`).catch(none), api.getBytes(`${url}/data`)]);
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** Builds a job's card. `act` is called with the job and one of its actions. */
export function jobCard(job, act) {
  const url = `api/jobs/${job.id}`;
  const link = (text, file) =>
    element("a", { href: `${url}/${file}`, target: "_blank", ariaLabel: `${text} of job ${job.id}` }, text);
  // The first half of a double click can move the cards, and the second would then hit another job's button.
  const command = (text, run) => button(text, `${text}: job ${job.id}`, (click) => click.detail > 1 || run());
  const picture = job.pages > 0
    ? element("img", { src: `${url}/thumbnail`, alt: `First page of job ${job.id}`, loading: "lazy" })
    : PLACEHOLDERS[job.status] ?? "No pages";
  return element("li", {},
    element("div", { className: "thumbnail" }, picture),
    element("div", { className: "details" }, ...details(job)),
    element("div", { className: "actions" },
      job.pages > 0 && link("PDF", "pdf"),
      job.status !== "queued" && link("Report", "report"),
      link("Data", "data")),
    element("div", { className: "actions" },
      command("Edit", () => editor.open(`job-${job.id}.prn`, wholeJob(url), job.queue)),
      ...job.actions.map((action) => command(ACTIONS[action] ?? action, () => act(job, action)))));
}
