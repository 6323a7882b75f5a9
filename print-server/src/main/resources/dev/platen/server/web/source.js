// The text area that holds the job.

import * as api from "./api.js";
import { byId } from "./dom.js";
import { JobText } from "./job-text.js";
import * as syntax from "./syntax.js";

const MAX_EDITABLE = 1 << 20;
const START_SHOWN = 1 << 16;

const area = byId("source");
let job = new JobText(new Uint8Array());
let uneditable = null;

export function load(bytes) {
  uneditable = bytes.length > MAX_EDITABLE ? bytes : null;
  job = new JobText(uneditable ? bytes.subarray(0, START_SHOWN) : bytes);
  area.value = job.text;
  area.readOnly = uneditable !== null;
  area.setSelectionRange(0, 0);
  area.scrollTo(0, 0);
  byId("source-note").textContent = uneditable ? "Too large to edit or to keep over a reload; its start is shown." : "";
  syntax.textChanged();
  syntax.show([]);
}

export const isEditable = () => uneditable === null;

export const bytes = () => uneditable ?? job.encode(area.value);

/** Has the server split the text into tokens. Trouble is left to the preview, which meets it too and explains it. */
export async function colour(query, signal) {
  const text = area.value;
  const { tokens = [] } = await api.post("api/tokens", job.encode(text), query, signal).catch(() => ({}));
  if (!signal.aborted && text === area.value) {
    const indexOf = job.indexer(text);
    syntax.show(tokens.map((token) => ({ ...token, start: indexOf(token.start), end: indexOf(token.end) })));
  }
}

/** Selects the line of a diagnostic, or the byte that it starts at. */
export function reveal({ line, offset }) {
  const lines = area.value.split("\n");
  const known = line > 0 && line <= lines.length;
  const start = known
    ? lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0)
    : job.indexer(area.value)(offset);
  area.setSelectionRange(start, start + (known ? lines[line - 1].length : 1));
  area.focus();
  const row = area.value.slice(0, start).split("\n").length;
  area.scrollTop = row * syntax.lineHeight() - area.clientHeight / 2;
}

export function onEdit(listener) {
  area.addEventListener("input", listener);
}
