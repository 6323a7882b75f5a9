// Switches between the views, keeps them and the server's health up to date, and takes dropped files.

import * as api from "./api.js";
import { byId, element, plural, say, sentence, showItems } from "./dom.js";
import * as editor from "./editor.js";
import * as jobs from "./jobs.js";
import * as queues from "./queues.js";

const MIN_POLL_MS = 2000;
/** A slow search is repeated less often, so that an open page takes at most about a tenth of a processor. */
const PAUSE_PER_WORK = 10;

const VIEWS = ["editor", "jobs", "queues"];
const HEALTH = { ok: "Healthy", degraded: "Needs attention", failing: "Failing", unreachable: "No answer" };

const currentView = () => VIEWS.find((view) => location.hash.split("?")[0] === `#${view}`) ?? "editor";

async function showHealth() {
  const { status, problems } = await api.health();
  say("health", HEALTH[status] ?? "Health unknown");
  byId("health").className = status;
  showItems(byId("problems"), [...new Set(problems)], (problem) => element("li", {}, sentence(problem)));
}

const refresh = () => Promise.all([showHealth(), ({ jobs, queues })[currentView()]?.refresh()]);

async function poll() {
  const start = performance.now();
  if (!document.hidden) {
    await refresh();
  }
  setTimeout(poll, Math.max(MIN_POLL_MS, PAUSE_PER_WORK * (performance.now() - start)));
}

function showView() {
  for (const view of VIEWS) {
    byId(`${view}-view`).hidden = view !== currentView();
    byId(`${view}-tab`).ariaCurrent = view === currentView() ? "page" : null;
  }
  say("notice", "");
  jobs.enter();
  // The focus must not stay behind on a button that is now hidden.
  if (document.activeElement.closest("main[hidden]")) {
    byId(`${currentView()}-tab`).focus();
  }
}

async function showPorts() {
  const [printer, all] = await Promise.all([api.get("api/printer"), api.get("api/queues")]);
  const raw = all.queues.map((queue) => queue.rawPort).filter(Boolean);
  const rawPorts = raw.length === 1 ? `Raw port ${raw[0]}` : plural(raw.length, "raw port");
  byId("ports").textContent = `${rawPorts} · LPD port ${printer.lpdPort}`;
}

addEventListener("hashchange", () => {
  showView();
  refresh();
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer.types.includes("Files")) {
    event.preventDefault();
    byId("drop").hidden = false;
  }
});
addEventListener("dragleave", () => { byId("drop").hidden = true; });
addEventListener("drop", (event) => {
  byId("drop").hidden = true;
  if (event.dataTransfer.files.length > 0) {
    event.preventDefault();
    editor.openFile(event.dataTransfer.files[0]);
  }
});

showView();
editor.start();
queues.refresh();
showPorts();
poll();
