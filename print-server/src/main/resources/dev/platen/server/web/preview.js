// Keeps the colours, the fields, the diagnostics and the picture in step with the job.

import * as api from "./api.js";
import * as diagnostics from "./diagnostics.js";
import { byId, saveAs } from "./dom.js";
import * as fields from "./fields.js";
import * as settings from "./settings.js";
import * as source from "./source.js";
import * as stage from "./stage.js";

const TYPING_PAUSE_MS = 120;
const DEFAULT_DPI = 300;
const MIN_DPI = 10;
const MAX_PIXELS_ALONG = 6000;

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
function previewDpi(sheet, resolution) {
  const fitting = sheet ? Math.floor(MAX_PIXELS_ALONG / Math.max(sheet.width, sheet.height)) : Infinity;
  return Math.max(MIN_DPI, Math.min(resolution || sheet?.resolution || DEFAULT_DPI, fitting));
}

async function update(signal) {
  const job = source.bytes();
  const query = { ...settings.query(), page };
  const inspection = await api.post("api/inspect", job, query, signal);
  pageCount = inspection.pageCount;
  if (page > Math.max(1, pageCount)) {
    page = Math.max(1, pageCount);
    return update(signal);
  }
  fields.show((await api.post("api/forms", job, query, signal)).forms);
  const filled = formQuery();
  showPageNumber(filled ? 1 : page, filled ? 1 : pageCount);
  const findings = filled
    ? (await api.post("api/forms", job, { ...query, ...filled }, signal)).diagnostics
    : inspection.warnings;
  diagnostics.show([...inspection.diagnostics, ...findings]);
  const dpi = previewDpi(inspection.pages[0], query.resolution);
  const png = await api.render(job, { ...query, ...filled, format: "png", dpi }, signal);
  fields.markInvalid(null);
  return stage.show(png, dpi, filled ? "The form, filled with your values" : `Page ${page} of the job`);
}

function explain(error) {
  fields.markInvalid(error.field);
  stage.explain(error.message);
  if (error.diagnostic) {
    diagnostics.show([error.diagnostic]);
  } else if (error.field) {
    diagnostics.show([{ ...error, severity: "error", message: error.message }]);
  }
}

export function refresh() {
  clearTimeout(timer);
  pending.abort();
  const { signal } = (pending = new AbortController());
  source.colour(settings.query(), signal);
  update(signal).catch((error) => signal.aborted || explain(error));
}

export function refreshSoon() {
  clearTimeout(timer);
  timer = setTimeout(refresh, TYPING_PAUSE_MS);
}

export const pageNumber = () => page;

/** Shows a page of another job than before. */
export function startAt(number) {
  page = number;
  pageCount = 0;
  fields.show([]);
  diagnostics.show([]);
  showPageNumber(0, 0);
  stage.clear();
  refresh();
}

export function turnPage(by) {
  if (!formQuery() && page + by >= 1 && page + by <= pageCount) {
    page += by;
    refresh();
  }
}

export async function download(name) {
  const format = byId("format").value;
  const printer = settings.query();
  const filled = formQuery();
  const pages = filled || format === "png" ? { page } : {};
  try {
    const query = { ...printer, dpi: printer.resolution ?? "", ...pages, ...filled, format };
    saveAs(await api.render(source.bytes(), query), `${name}.${format}`);
  } catch (error) {
    explain(error);
  }
}
