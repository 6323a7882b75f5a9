// Keeps the preview in step with the source and the fields.

import * as api from "./api.js";
import * as diagnostics from "./diagnostics.js";
import { byId, saveAs } from "./dom.js";
import * as fields from "./fields.js";
import * as source from "./source.js";
import * as stage from "./stage.js";

const TYPING_PAUSE_MS = 120;
const DEFAULT_DPI = 300;
const MOST_PIXELS_ALONG = 6000;

let fileName = "job.prn";
let page = 1;
let pageCount = 0;
let pending = new AbortController();
let timer;

/** A job that only defines a form shows that form, even before any field is filled. */
const formQuery = () => fields.query(pageCount === 0);

function showPageNumber(number, count) {
  byId("page").textContent = count > 0 ? `${number} / ${count}` : "–";
  byId("previous").setAttribute("aria-disabled", number <= 1);
  byId("next").setAttribute("aria-disabled", number >= count);
}

/** The printer's own resolution shows its dots, unless the page is too large for that. */
function previewDpi(sheet) {
  const fitting = sheet ? Math.floor(MOST_PIXELS_ALONG / Math.max(sheet.width, sheet.height)) : DEFAULT_DPI;
  return Math.max(10, Math.min(sheet?.resolution || DEFAULT_DPI, fitting));
}

async function update(signal) {
  const job = source.bytes();
  const inspection = await api.inspect(job, { page }, signal);
  pageCount = inspection.pageCount;
  if (page > Math.max(1, pageCount)) {
    page = Math.max(1, pageCount);
    return update(signal);
  }
  fields.show(inspection.forms);
  const filled = formQuery();
  diagnostics.show([...inspection.diagnostics, ...(filled ? [] : inspection.warnings)]);
  showPageNumber(filled ? 1 : page, filled ? 1 : pageCount);
  const dpi = previewDpi(inspection.pages[0]);
  const png = await api.render(job, { format: "png", dpi, ...(filled ?? { page }) }, signal);
  fields.markInvalid(null);
  return stage.show(png, dpi, filled ? "The form, filled with your values" : `Page ${page} of the job`);
}

async function refresh() {
  clearTimeout(timer);
  pending.abort();
  const request = (pending = new AbortController());
  try {
    await update(request.signal);
  } catch (error) {
    if (!request.signal.aborted) {
      fields.markInvalid(error.field);
      stage.explain(error.message);
      if (error.diagnostic) {
        diagnostics.show([error.diagnostic]);
      }
    }
  }
}

function refreshSoon() {
  clearTimeout(timer);
  timer = setTimeout(refresh, TYPING_PAUSE_MS);
}

function turnPage(by) {
  if (!formQuery() && page + by >= 1 && page + by <= pageCount) {
    page += by;
    refresh();
  }
}

async function download() {
  const format = byId("format").value;
  const query = formQuery() ?? (format === "png" ? { page } : {});
  try {
    saveAs(await api.render(source.bytes(), { format, ...query }), `${fileName.replace(/\.[^.]*$/, "")}.${format}`);
  } catch (error) {
    stage.explain(error.message);
  }
}

/** Puts a job in the editor, once its bytes have arrived. */
export async function open(name, arriving) {
  try {
    source.load(await arriving);
  } catch (error) {
    stage.explain(error.message);
    return;
  }
  fileName = name;
  page = 1;
  byId("examples").value = [...byId("examples").options].some((option) => option.value === name) ? name : "";
  fields.clear();
  stage.fit();
  await refresh();
}

export const openFile = (file) => open(file.name, file.arrayBuffer().then((buffer) => new Uint8Array(buffer)));

export const openExample = () => open(byId("examples").value, api.getBytes(`examples/${byId("examples").value}`));

const actions = {
  previous: () => turnPage(-1),
  next: () => turnPage(1),
  "zoom-out": () => stage.zoomBy(-1),
  "zoom-in": () => stage.zoomBy(1),
  "zoom-fit": stage.fit,
  download,
  open: () => byId("file").click(),
  save: () => saveAs(new Blob([source.bytes()]), fileName),
};
const keys = { PageUp: "previous", PageDown: "next", "-": "zoom-out", "+": "zoom-in", "=": "zoom-in", 0: "zoom-fit" };

Object.entries(actions).forEach(([id, action]) => byId(id).addEventListener("click", action));
byId("stage").addEventListener("keydown", (event) => {
  if (event.key in keys && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    actions[keys[event.key]]();
  }
});
byId("examples").addEventListener("change", openExample);
byId("file").addEventListener("change", ({ target }) => {
  openFile(target.files[0]);
  target.value = "";
});
source.onEdit(refreshSoon);
fields.onEdit(refreshSoon);
