export type { Warning } from "./core/problems";
export { fillDocx } from "./core/templates/fill-docx";
