// The jobs that the printer has received. The search and the page are in the address, so they survive a reload.

import * as api from "./api.js";
import { byId, choose, say, sentence, showItems } from "./dom.js";
import { jobCard } from "./job-card.js";

const PAGE_SIZE = 24;
/** New jobs move the cards, so they wait this long after the pointer has moved, or a click could hit another job. */
const POINTER_REST_MS = 3000;

const OUTCOMES = {
  cancel: (job) => `Job ${job.id} is cancelled.`,
  send: (job) => `Job ${job.id} is being sent again.`,
  render: (job, answer) => `Job ${job.id} is being rendered again, as job ${answer.id}.`,
};

const form = byId("search");
const busy = new Set();
let pointerMoved = -Infinity;

/** The search, and in `pages` the job that each page after the first starts before. */
function address() {
  const { pages = "", ...search } = Object.fromEntries(new URLSearchParams(location.hash.split("?")[1]));
  return { search, pages: pages.split(",").filter(Boolean) };
}

function hashOf(search, pages) {
  const set = Object.entries({ ...search, pages: pages.join() }).filter(([, value]) => value !== "");
  return set.length > 0 ? `#jobs?${new URLSearchParams(set)}` : "#jobs";
}

/** A second click before the answer would print a second label, so it is ignored. */
async function act(job, action) {
  if (busy.has(job.id)) {
    return;
  }
  busy.add(job.id);
  try {
    say("notice", OUTCOMES[action](job, await api.post(`api/jobs/${job.id}/${action}`)));
  } catch (error) {
    say("notice", sentence(error.message));
  }
  await load(() => true);
  busy.delete(job.id);
}

function showPaging(search, pages, older) {
  Object.assign(byId("newer"), { href: hashOf(search, pages.slice(0, -1)), hidden: pages.length === 0 });
  Object.assign(byId("older"), { href: hashOf(search, [...pages, older]), hidden: older === null });
  byId("jobs-page").textContent = pages.length > 0 || older !== null ? `Page ${pages.length + 1}` : "";
}

async function load(mayShow) {
  const asked = location.hash;
  const { search, pages } = address();
  try {
    const query = { ...search, before: pages.at(-1) ?? "", limit: PAGE_SIZE + 1 };
    const { jobs, withoutText } = await api.get("api/jobs", query);
    if (asked === location.hash && mayShow()) {
      showItems(byId("jobs"), jobs.slice(0, PAGE_SIZE), (job) => jobCard(job, act));
      showPaging(search, pages, jobs.length > PAGE_SIZE ? jobs[PAGE_SIZE - 1].id : null);
      const none = asked === "#jobs" ? "No jobs yet. Those that hosts print appear here." : "No job matches.";
      const unsearched = `Version 0.1.0 kept no text, so ${withoutText} of the jobs could be searched only by name.`;
      say("jobs-message", `${jobs.length > 0 ? "" : none} ${withoutText > 0 ? unsearched : ""}`.trim());
    }
  } catch (error) {
    say("jobs-message", sentence(error.message));
  }
}

export const refresh = () => load(() => performance.now() - pointerMoved > POINTER_REST_MS);

/** Makes the search form say what the address does. */
export function enter() {
  const { search } = address();
  form.querySelectorAll("[name]").forEach((control) => choose(control, search[control.name] ?? ""));
  byId("jobs-view").scrollTo(0, 0);
  pointerMoved = -Infinity;
}

function submit(event) {
  event.preventDefault();
  location.hash = hashOf(Object.fromEntries(new FormData(form)), []);
}

byId("jobs").addEventListener("pointermove", () => { pointerMoved = performance.now(); });
form.addEventListener("submit", submit);
form.addEventListener("change", submit);
