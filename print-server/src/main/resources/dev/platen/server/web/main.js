// Switches between the two views, and takes dropped files.

import { byId } from "./dom.js";
import * as editor from "./editor.js";
import * as jobs from "./jobs.js";

const POLL_MS = 2000;

const currentView = () => (location.hash === "#jobs" ? "jobs" : "editor");

function showView() {
  for (const view of ["editor", "jobs"]) {
    byId(`${view}-view`).hidden = view !== currentView();
    byId(`${view}-tab`).ariaCurrent = view === currentView() ? "page" : null;
  }
  jobs.refresh();
}

addEventListener("hashchange", showView);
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
    location.hash = "#editor";
    editor.openFile(event.dataTransfer.files[0]);
  }
});

setInterval(() => currentView() === "jobs" && !document.hidden && jobs.refresh(), POLL_MS);
showView();
editor.openExample();
