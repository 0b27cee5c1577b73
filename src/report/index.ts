export { packingHtml, packingSvg } from "./pictures/draw.js";
export { type Regression, regressions } from "./records/comparison/baseline.js";
export { type ReportOptions, report } from "./records/report.js";
