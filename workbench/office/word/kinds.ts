import type { ContentControl } from "./content-control";
import type { ParagraphCollection } from "./paragraph";

/**
 * Word's classes refer to each other in circles, and modules must not. The classes that a range leads back
 * to enter themselves here.
 */
export const kinds = {} as {
  ContentControl: typeof ContentControl;
  ParagraphCollection: typeof ParagraphCollection;
};
