// The list of what is wrong with the job. A diagnostic leads to its line, and a layout warning to its place on the page.

import { byId, element, plural } from "./dom.js";
import * as source from "./source.js";
import * as stage from "./stage.js";

function row(finding) {
  const onPage = "page" in finding;
  const place = onPage ? `page ${finding.page}` : finding.line ? `line ${finding.line}` : `byte ${finding.offset}`;
  const onclick = () => (onPage ? stage.mark(finding) : source.reveal(finding));
  return element("li", {}, element("button", { type: "button", title: finding.code, onclick },
    element("span", { className: `severity ${finding.severity}` }, finding.severity),
    element("span", { className: "place" }, place),
    element("span", {}, finding.message)));
}

export function show(findings) {
  const counts = ["error", "warning", "note"]
    .map((severity) => [findings.filter((finding) => finding.severity === severity).length, severity])
    .filter(([count]) => count > 0);
  byId("summary").textContent = counts.map((count) => plural(...count)).join(", ") || "None";
  byId("diagnostics").replaceChildren(...findings.map(row));
}
