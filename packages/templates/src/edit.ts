export { type EditedTemplate, editTemplate } from "./edit/edit-template.ts";
