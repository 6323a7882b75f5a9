// The rendered page, with its zoom.

import { byId, sentence } from "./dom.js";

const CSS_PIXELS_PER_INCH = 96;
const STEP = 1.25;
const PADDING = 44;

const stage = byId("stage");
const sheet = byId("sheet");
const image = byId("preview");
const highlight = byId("highlight");
let inches = null;
let zoom = null;

function fittingZoom() {
  const across = (stage.offsetWidth - PADDING) / inches.width;
  const down = (stage.offsetHeight - PADDING) / inches.height;
  return Math.max(0.01, Math.min(across, down) / CSS_PIXELS_PER_INCH);
}

function layOut() {
  if (inches) {
    const scale = (zoom ?? fittingZoom()) * CSS_PIXELS_PER_INCH;
    sheet.style.width = `${inches.width * scale}px`;
    sheet.style.height = `${inches.height * scale}px`;
    image.classList.toggle("magnified", inches.width * scale > 2 * image.naturalWidth);
    byId("zoom-fit").textContent = zoom ? `${Math.round(100 * zoom)} %` : "Fit";
  }
}

export function zoomBy(steps) {
  if (inches) {
    zoom = Math.min(32, Math.max(0.02, (zoom ?? fittingZoom()) * STEP ** steps));
    layOut();
  }
}

export function fit() {
  zoom = null;
  layOut();
}

/** Shows a PNG. Its size in inches follows from its pixels and their resolution. */
export async function show(png, dpi, description) {
  URL.revokeObjectURL(image.src);
  image.src = URL.createObjectURL(png);
  image.alt = description;
  await image.decode();
  inches = { width: image.naturalWidth / dpi, height: image.naturalHeight / dpi };
  byId("page-note").textContent = `${+inches.width.toFixed(2)} × ${+inches.height.toFixed(2)} in, ${dpi} dpi`;
  byId("stage-message").textContent = "";
  sheet.hidden = false;
  sheet.classList.remove("stale");
  highlight.hidden = true;
  layOut();
}

/** Says why there is no page, over the last one that there was. */
export function explain(message) {
  byId("stage-message").textContent = sentence(message);
  sheet.classList.add("stale");
}

/** Takes the page away, so that it is never seen behind a message about another job. */
export function clear() {
  sheet.hidden = true;
  byId("page-note").textContent = "";
  fit();
}

/** Outlines a box that is given in inches. */
export function mark({ x, y, width, height }) {
  const percent = (length, whole) => `${(100 * length) / whole}%`;
  Object.assign(highlight.style, {
    left: percent(x, inches.width),
    top: percent(y, inches.height),
    width: percent(width, inches.width),
    height: percent(height, inches.height),
  });
  highlight.hidden = false;
  highlight.scrollIntoView({ block: "nearest", inline: "nearest" });
}

new ResizeObserver(layOut).observe(stage);
