// Colours the job, and names what is under the caret. The tokens come from the server, so no language is known here.
// The text area's own letters are transparent, and a coloured copy of the lines in view lies behind it.

import { byId, element, say } from "./dom.js";

/** A job without line ends is all in view at once. Past this many characters it stays plain, to keep typing quick. */
const MAX_COLOURED = 32_000;

const area = byId("source");
const copy = byId("colours");
const gutter = byId("gutter");
let text = "";
let lineStarts = [0];
let tokens = [];

export const lineHeight = () => parseFloat(getComputedStyle(area).lineHeight);

/** The index of the first token that ends after a place in the text. */
function firstEndingAfter(index) {
  let low = 0;
  for (let high = tokens.length; low < high; ) {
    const middle = (low + high) >> 1;
    [low, high] = tokens[middle].end > index ? [low, middle] : [middle + 1, high];
  }
  return low;
}

function coloured(from, to) {
  const pieces = [];
  let done = from;
  for (let next = firstEndingAfter(from); tokens[next]?.start < to; next++) {
    const start = Math.max(done, tokens[next].start);
    const end = Math.min(to, tokens[next].end);
    pieces.push(text.slice(done, start), element("span", { className: tokens[next].kind }, text.slice(start, end)));
    done = end;
  }
  return [...pieces, text.slice(done, to)].filter(Boolean);
}

function paint() {
  const height = lineHeight();
  const first = Math.min(lineStarts.length - 1, Math.max(0, Math.floor(area.scrollTop / height) - 1));
  const last = Math.min(lineStarts.length, first + Math.ceil(area.clientHeight / height) + 2);
  const down = first * height - area.scrollTop;
  const [from, to] = [lineStarts[first], lineStarts[last] ?? text.length];
  const isPlain = area.classList.toggle("plain", to - from > MAX_COLOURED);
  copy.replaceChildren(...(isPlain ? [] : coloured(from, to)));
  copy.style.translate = `${-area.scrollLeft}px ${down}px`;
  gutter.textContent = Array.from({ length: last - first }, (_, row) => first + row + 1).join("\n");
  gutter.style.translate = `0 ${down}px`;
  gutter.style.width = `${String(lineStarts.length).length}ch`;
}

/** A caret between two tokens names the one after it, and a caret at the end of a token still names that token. */
function nameCaret() {
  const caret = area.selectionStart;
  const next = firstEndingAfter(caret);
  const token = [tokens[next], tokens[next - 1]].find((near) => near?.start <= caret && caret <= near.end);
  say("caret", token?.name ?? "");
}

/** Until the server has read an edit, the tokens before it stay, those after it move, and one around it stretches. */
function followEdit(old) {
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  while (start < shorter && old[start] === text[start]) {
    start++;
  }
  let kept = 0;
  while (kept < shorter - start && old[old.length - 1 - kept] === text[text.length - 1 - kept]) {
    kept++;
  }
  const end = old.length - kept;
  const growth = text.length - old.length;
  tokens = tokens.flatMap((token) => {
    if (token.end <= start) {
      return token;
    } else if (token.start >= end) {
      return { ...token, start: token.start + growth, end: token.end + growth };
    }
    return token.start <= start && end <= token.end ? { ...token, end: token.end + growth } : [];
  });
}

export function textChanged() {
  const old = text;
  text = area.value;
  lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  followEdit(old);
  paint();
}

/** Takes tokens whose `start` and `end` are places in the text. */
export function show(fresh) {
  tokens = fresh;
  paint();
  nameCaret();
}

area.addEventListener("input", textChanged);
area.addEventListener("scroll", paint);
// Browsers differ in whether a text area's selection change reaches the document.
area.addEventListener("selectionchange", nameCaret);
document.addEventListener("selectionchange", nameCaret);
new ResizeObserver(paint).observe(area);
