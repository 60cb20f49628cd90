import { gs } from "../../src/index.ts";
import { fromHex, readRecords, ucdTest } from "../support/ucd.ts";

ucdTest("every code point folds as CaseFolding.txt says", (t) => {
  const folds = new Map(
    readRecords("CaseFolding.txt")
      .filter(([, status]) => status === "C" || status === "F")
      .map(([from, , to]) => [fromHex(from), fromHex(to)]),
  );
  const all = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  t.deepEqual(
    all.filter((text) => gs(text).foldCase().text !== (folds.get(text) ?? text)),
    [],
  );
});
