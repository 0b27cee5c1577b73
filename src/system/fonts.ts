import { createRequire } from "node:module";

/** The font of PDF figures. It is about as wide as Helvetica, and has Greek, Cyrillic and the signs of mathematics. */
export function fontPath(bold: boolean): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${bold ? "-Bold" : ""}.ttf`);
}
