// Opens jobs in the editor, keeps them over a reload, and wires the editor's controls.

import * as api from "./api.js";
import { byId, saveAs } from "./dom.js";
import * as draft from "./draft.js";
import * as fields from "./fields.js";
import * as preview from "./preview.js";
import * as settings from "./settings.js";
import * as source from "./source.js";
import * as stage from "./stage.js";

const SAVING_PAUSE_MS = 500;

const examples = byId("examples");
let fileName = "job.prn";
let hasJob = false;
let isEdited = false;
/** The last edited job that another has replaced. */
let replaced = null;
let timer;

const snapshot = () => ({
  name: fileName,
  bytes: source.bytes(),
  isEdited,
  page: preview.pageNumber(),
  settings: settings.query(),
  fields: fields.save(),
});

function keep() {
  if (hasJob && !draft.save(source.isEditable() ? snapshot() : null)) {
    byId("source-note").textContent = "The browser cannot keep this job over a reload.";
  }
}

function keepSoon() {
  clearTimeout(timer);
  timer = setTimeout(keep, SAVING_PAUSE_MS);
}

function show(job) {
  if (isEdited || job === replaced) {
    replaced = isEdited ? snapshot() : null;
  }
  byId("back").hidden = replaced === null;
  fileName = job.name;
  hasJob = true;
  isEdited = job.isEdited ?? false;
  const isExample = [...examples.options].some((option) => option.value === job.name);
  examples.querySelector("[hidden]").textContent = job.name;
  examples.value = isExample ? job.name : "";
  source.load(job.bytes);
  settings.restore(job.settings ?? {});
  fields.restore(job.fields);
  preview.startAt(job.page ?? 1);
  keepSoon();
}

/** Puts a job in the editor, once its bytes have arrived. A job of a queue is shown as that queue would print it. */
export async function open(name, arriving, queue) {
  location.hash = "#editor";
  try {
    show({ name, bytes: await arriving, settings: queue ? { queue } : settings.query() });
  } catch (error) {
    stage.explain(error.message);
  }
}

export const openFile = (file) => open(file.name, file.arrayBuffer().then((buffer) => new Uint8Array(buffer)));

const example = () => api.getBytes(`examples/${examples.value}`);

/** Shows what was in the editor before a reload, or else the first example. */
export async function start() {
  try {
    const first = draft.load() ?? { name: examples.value, bytes: await example() };
    if (!hasJob) {
      show(first);
    }
  } catch (error) {
    stage.explain(error.message);
  }
}

function edited() {
  hasJob = true;
  isEdited = true;
  preview.refreshSoon();
  keepSoon();
}

const actions = {
  previous: () => preview.turnPage(-1),
  next: () => preview.turnPage(1),
  "zoom-out": () => stage.zoomBy(-1),
  "zoom-in": () => stage.zoomBy(1),
  "zoom-fit": stage.fit,
  download: () => preview.download(fileName.replace(/\.[^.]*$/, "")),
  open: () => byId("file").click(),
  save: () => saveAs(new Blob([source.bytes()]), fileName),
  back: () => {
    show(replaced);
    byId("source").focus();
  },
};
const keys = { PageUp: "previous", PageDown: "next", "-": "zoom-out", "+": "zoom-in", "=": "zoom-in", 0: "zoom-fit" };

Object.entries(actions).forEach(([id, action]) => byId(id).addEventListener("click", action));
byId("stage").addEventListener("keydown", (event) => {
  if (event.key in keys && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    actions[keys[event.key]]();
  }
});
examples.addEventListener("change", () => open(examples.value, example()));
byId("file").addEventListener("change", ({ target }) => {
  openFile(target.files[0]);
  target.value = "";
});
source.onEdit(edited);
fields.onEdit(edited);
settings.onEdit(() => {
  preview.refresh();
  keepSoon();
});
addEventListener("pagehide", keep);
