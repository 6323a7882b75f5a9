// The list of what is wrong with the job. Each finding leads to its line, its field or its place on the page.

import { byId, element, plural } from "./dom.js";
import * as fields from "./fields.js";
import * as source from "./source.js";
import * as stage from "./stage.js";

/** What a finding's place is called, and how to go there. */
function placeOf(finding) {
  if ("field" in finding) {
    return [finding.field, () => fields.reveal(finding.field)];
  } else if ("page" in finding) {
    return [`page ${finding.page}`, () => stage.mark(finding)];
  }
  return [finding.line ? `line ${finding.line}` : `byte ${finding.offset}`, () => source.reveal(finding)];
}

function row(finding) {
  const [place, onclick] = placeOf(finding);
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
