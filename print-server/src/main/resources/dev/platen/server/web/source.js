// The text area that holds the job.

import { byId } from "./dom.js";
import { JobText } from "./job-text.js";

const LARGEST_EDITABLE = 1 << 20;

const area = byId("source");
const gutter = byId("gutter");
let job = new JobText(new Uint8Array());
let uneditable = null;

function numberLines() {
  gutter.textContent = area.value.split("\n").map((_, index) => index + 1).join("\n");
  gutter.scrollTop = area.scrollTop;
}

export function load(bytes) {
  uneditable = bytes.length > LARGEST_EDITABLE ? bytes : null;
  job = new JobText(bytes.subarray(0, uneditable ? LARGEST_EDITABLE / 16 : bytes.length));
  area.value = job.text;
  area.readOnly = uneditable !== null;
  area.setSelectionRange(0, 0);
  area.scrollTo(0, 0);
  byId("source-note").textContent = uneditable ? "Too large to edit; its start is shown." : "";
  numberLines();
}

export const bytes = () => uneditable ?? job.encode(area.value);

/** Selects the line of a diagnostic, or the byte that it starts at. */
export function reveal({ line, offset }) {
  const lines = area.value.split("\n");
  const known = line > 0 && line <= lines.length;
  const start = known
    ? lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0)
    : job.indexOf(offset, area.value);
  area.setSelectionRange(start, start + (known ? lines[line - 1].length : 1));
  area.focus();
  const row = area.value.slice(0, start).split("\n").length;
  area.scrollTop = row * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2;
}

export function onEdit(listener) {
  area.addEventListener("input", listener);
}

area.addEventListener("input", numberLines);
area.addEventListener("scroll", () => { gutter.scrollTop = area.scrollTop; });
