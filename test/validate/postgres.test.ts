// What docs/validating.md says of varchar(n), on a real server. Without PostgreSQL it is skipped, but in CI it fails.

import assert from "node:assert/strict";
import test from "ava";
import fc from "fast-check";
import * as some from "../../property-tests/support/arbitraries.ts";
import { parameters } from "../../property-tests/support/property.ts";
import { lengthRule, truncate } from "../../src/index.ts";
import { hasPostgres, withPostgres } from "./support/postgres.ts";

const postgresTest = hasPostgres || process.env.CI ? test : test.skip;

const TOO_LONG = "22001";
const NOT_IN_REPERTOIRE = "22021";

postgresTest("a rule in code points and varchar(n) accept the same texts", (t) =>
  withPostgres(async (client) => {
    await client.query("create table names (name varchar(10))");
    /** The text as it was stored, or the error's code. */
    const store = (text) =>
      client.query("insert into names values ($1) returning name", [text]).then(
        ({ rows }) => rows[0].name,
        ({ code }) => ({ code }),
      );
    const rule = lengthRule({ max: { codePoints: 10 } });

    const families = "👨‍👩‍👧".repeat(2);
    t.is(await store(families), families);
    t.deepEqual(await store(`${families}!`), { code: TOO_LONG });

    const verdicts = new Set();
    const texts = some.text.filter(
      (text) => text.isWellFormed() && !text.includes("\0") && !text.endsWith(" "),
    );
    const agree = fc.asyncProperty(texts, async (text) => {
      verdicts.add(rule.test(text));
      assert.deepEqual(await store(text), rule.test(text) ? text : { code: TOO_LONG });
      const cut = truncate(text, rule.limit);
      assert.equal(await store(cut), cut);
    });
    await fc.assert(agree, { ...parameters, numRuns: 300 });
    t.is(verdicts.size, 2);

    // The rule refuses what would be changed without an error: an excess of spaces, and a lone surrogate.
    t.deepEqual([rule.test(`${families}  `), await store(`${families}  `)], [false, families]);
    t.deepEqual([rule.test("a\ud83d"), await store("a\ud83d")], [false, "a\ufffd"]);
    // U+0000 needs a check of its own.
    t.deepEqual([rule.test("a\0b"), await store("a\0b")], [true, { code: NOT_IN_REPERTOIRE }]);
  }),
);
