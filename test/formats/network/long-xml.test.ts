import { expect, test } from "vitest";
import { readNetwork } from "../../../src/entries/formats.js";
import { Rereadable } from "../../../src/formats/source.js";

test("a GraphML file past the limit is refused before its faults further on are parsed", async () => {
  const bytesOf = (text) => new TextEncoder().encode(text);
  const filling = bytesOf(`<!--${"x".repeat(2 ** 20)}-->\n`);
  const fileOf = (mebibytes) =>
    new Rereadable(function* () {
      yield bytesOf('<graphml><graph edgedefault="directed"><node id="a"/>\n');
      for (let count = 0; count < mebibytes; count++) yield count === 8 ? bytesOf("</wrong>\n") : filling;
    });
  await expect(readNetwork(fileOf(260))).rejects.toThrow("past the limit of 256 MiB");
  await expect(readNetwork(fileOf(12))).rejects.toMatchObject({ code: "MALFORMED_FILE" });
});
