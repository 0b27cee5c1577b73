export { packingHtml, packingSvg } from "./pictures/draw.js";
export { type ReportOptions, report } from "./records/report.js";
