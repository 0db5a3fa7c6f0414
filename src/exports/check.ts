export type { Finding, FindingCode } from "../check/finding.js";
