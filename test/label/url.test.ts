import test from "ava";
import { shortenUrl } from "../../src/index.ts";

const shortens = test.macro((t, cases, options = {}) => {
  for (const [url, limit, expected, more] of cases)
    t.is(shortenUrl(url, limit, { ...options, ...more }), expected);
});

test("a backslash ends a host only in the web's schemes", shortens, [
  ["mssql://CORP\\ann:secret@db.example.com/prod", 32, "mssql://db.example.com/prod"],
  ["ssh://bank.com\\@evil.example/x", 20, "ssh://evil.example/x"],
  ["git+https://bank.com\\@evil.example", 12, "evil.example"],
  ["blob:https://evil.example\\@bank.com", 13, "evil.example…"],
  ["file:\\\\bank.com.evil.example\\a", 13, "…evil.example"],
  ["/\\bank.com.evil.example", 13, "…evil.example"],
  ["evil.example\\a:b@bank.com", 13, "evil.example…"],
]);

test("what a browser passes over hides no host", shortens, [
  ["s\t3:/\n/bank.com.evil.example", 13, "…evil.example"],
  [`https://bank.com.evil.example${"\x01".repeat(20)}`, 13, "…evil.example"],
  [`https://bank.com.evil.${"\t".repeat(20)}example/`, 13, "…evil.example"],
]);

test("a password goes, even from a URL that is not valid", shortens, [
  ["ann:secret@db.example.com/prod", 25, "db.example.com/prod"],
  ["root:secret@db", 13, "db"],
  [":secret@localhost:6379", 20, "localhost:6379"],
  ["CORP\\ann:secret@db.example.com", 25, "db.example.com"],
  ["sip:ann:secret@example.com", 25, "example.com"],
  ["postgres://ann:se/c#ret@db.example.com/prod", 35, "postgres://db.example.com/prod"],
  ["postgres://ann:secret@/prod?host=/run", 30, "postgres:///prod?host=/run"],
]);

test("an address, a script and prose have no host", shortens, [
  ["mailto:mira@example.com", 12, "mailto:mira…"],
  ["sip:mira@example.com", 12, "sip:mira@ex…"],
  ["javascript:go(),a@bank.com", 16, "javascript:go()…"],
  ["Note: ask me@example.com", 10, "Note: ask…"],
]);

const sheet = "https://cdn.example.com/assets/build/pages/cart.css?v=2";

test(
  "a cut in the middle drops the query, then folders, then part of the name",
  shortens,
  [
    [sheet, 47, "cdn.example.com/assets/build/pages/cart.css?v=2"],
    [sheet, 46, "cdn.example.com/assets/build/pages/cart.css"],
    [sheet, 32, "cdn.example.com/…/pages/cart.css"],
    [sheet, 28, "cdn.example.com/…/cart.css"],
    [sheet, 25, "cdn.example.com/…/c…t.css"],
    [sheet, 18, "cdn.example.com/a…"],
    [sheet, 13, "…example.com…"],
    [sheet, 29, "cdn.example.com/cart.css", { ellipsis: "" }],
    ["https://a.org/annual-report-2026.pdf", 19, "a.org/annu…2026.pdf"],
    ["https://a.org/docs/guide/intro/#a/b", 15, "a.org/…/intro/"],
    ["https://a.org?next=/b/c", 10, "a.org"],
    ["https://a.org/%E6%97%A5%E6%9C%AC%E8%AA%9E.md", 30, "a.org/%E6%97%A5…%E8%AA%9E.md"],
    ["s3://key:secret@bucket/logs/2026/a.gz", 18, "s3://bucket/…/a.gz"],
    ["s3://bucket/logs/2026/a.gz", 17, "bucket/…/a.gz"],
    ["file:///home/ann/notes/a.txt", 15, "file:///…/a.txt"],
  ],
  { position: "middle" },
);

test("a wrong position is named", (t) => {
  t.throws(() => shortenUrl("a", 5, { position: "start" }), {
    instanceOf: RangeError,
    message: /^position /,
  });
});
