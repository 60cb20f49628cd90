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

test("a password goes from a URL that fits, however it is wrapped", (t) => {
  for (const [before, user, after] of [
    ["https://", "ana:secret@", "db.example/x"],
    [" https://", "token@", "db.example \n"],
    ["<https://", "ana:secret@", "db.example.com/some/path>"],
    ['"https://', "ana:my secret@", 'db.example.com"'],
    ["DATABASE_URL=postgres://", "ana:secret@", "db.example.com/prod"],
    ["export DB='", "ana:secret@", "tcp(db:3306)/prod'"],
    ["spring.url=jdbc:mysql://", "ana:secret@", "db/prod"],
    ["[docs](https://", "ana:secret@", "a.org/b)"],
    ['{"url":"https://', "ana:secret@", 'a.org","by":"me@b.org"}'],
    ['{"a":1,"db":"', "ana:secret@", 'db/prod"}'],
    ["see https://", "ana:secret@", "a.org or ask me@b.org"],
    ["curl -x ", "ana:secret@", "proxy:80 a.org"],
    ["https://a.org/go?to=ftp://", "ana:secret@", "b.org/c"],
    ["https://a.org/go?to=ftp%3A%2F%2F", "ana%3Asecret%40", "b.org%2Fc%40d"],
    ["redis://a,redis://", ":secret@", "b:2"],
    ["\u2068https://", "ana:secret@", "a.org\u2069"],
    ["https//", "ana:secret@", "a.org"],
    ["", "ana:sec/ret@", "db.example.com/some/long/path"],
    ["", "ana:#secret@", "db"],
    ["", "dG9rZW4=@", "a.org/b"],
    ["https://", "ana:123456/secret@", "a.org/@bo?cc=me@b.org"],
    ["https://", "ana:se/c@r/et@", "a.org"],
    ["https://", "ana:secret/@", "db"],
    ["smtp://", "ana@a.org:sec?ret@", "mail.a.org:587"],
  ])
    t.is(shortenUrl(before + user + after, Infinity), before + after);
});

test("a password goes from a parameter", shortens, [
  [
    "jdbc:postgresql://db/x?user=ana&password=se#cr;et&ssl=1",
    80,
    "jdbc:postgresql://db/x?user=ana&password=&ssl=1",
  ],
  ["jdbc:sqlserver://db;Password=sec&ret;encrypt=true", 80, "jdbc:sqlserver://db;Password=;encrypt=true"],
  ["https://meet.example/j/1?pwd=secret", 25, "meet.example/j/1?pwd="],
  ["https://a.org/reset-password?q=password", 80, "https://a.org/reset-password?q=password"],
]);

test("an @ that ends no user stays", (t) => {
  for (const text of [
    "https://medium.com/@ana",
    "https://medium.com:abc/@ana/post",
    "https://a.org:abc/join?email=me@b.org",
    "localhost:3000/@ana",
    "https://a.org/img@2x.png?t=10:30@home",
    "https://a.org/in?back=http://localhost:3000&as=me@b.org",
    "see https://a.org, or ask me@b.org",
    "<mailto:mira@example.com>",
    "C:\\Users\\me@work",
    "file:///home/me@work",
    "@ana.example",
  ])
    t.is(shortenUrl(text, Infinity), text);
});

test("a wrapper or a bad port hides no host", shortens, [
  ["https://medium.com:abc/@ana/some-long-post-title", 25, "medium.com:abc/@ana/some…"],
  ["<https://bank.com.evil.example/login>", 14, "…evil.example…"],
  ["<https://ana:secret@db.example.com/some/path>", 30, "<db.example.com/some/path>"],
  ["DATABASE_URL=postgres://db.example.com/prod", 41, "DATABASE_URL=postgres://db.example.com/p…"],
  ["DATABASE_URL=postgres://db.example.com/prod", 34, "db.example.com/prod"],
]);

test("a URL that must be cut shows its letters", shortens, [
  [`https://example.com/${encodeURIComponent("οδηγός-για-το-νησί")}`, 24, "example.com/οδηγός-για-…"],
  [`https://a.org/${encodeURIComponent("किताब")}?q=%C3%A9`, 24, "a.org/किताब?q=é"],
  ["https://a.org/%C3%A9", 20, "https://a.org/%C3%A9"],
  // ASCII, white space, an override, a control, a mark on a slash, a prepended sign, private use, and no UTF-8.
  ...["%2F", "%C2%A0", "%E2%80%AE", "%C2%85", "%CC%81", "%D8%80", "%EE%80%80", "%C0%AF", "%E9"].map(
    (escaped) => [`https://a.org/${escaped}`, 16, `a.org/${escaped}`],
  ),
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
    ["https://a.org/%E2%80%83%E2%80%8B%E2%80%89.md", 30, "a.org/%E2%80%83…%E2%80%89.md"],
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

test("a password that leaves a valid host goes too, where no browser would go to that host", (t) => {
  t.is(shortenUrl("postgres://ana:p@ss#word@db.example/x", 99), "postgres://db.example/x");
  t.is(shortenUrl("redis://ana:/9xQ+k@cache:6379", 99), "redis://cache:6379");
  t.is(shortenUrl("ana:p@ss/word@db", 99), "db");
  t.is(shortenUrl("postgres://ana:pw@db/x?user=me@corp.example", 99), "postgres://db/x?user=me@corp.example");
  for (const url of [
    "https://intranet:8080/x@bank.example",
    "see http://intranet:8080/x@bank.example",
    "redis://cache:6379/0 is down, ask me@corp.example",
    "oci://registry:5000/app@sha256:0f",
    "git+ssh://code.example:22/app@v1.0",
  ])
    t.is(shortenUrl(url, 99), url);
});

test("a password goes from any parameter that is named for one, and from a URL escaped but for its slashes", (t) => {
  t.is(shortenUrl("postgres://db/x?sslpassword=pw&a=b", 99), "postgres://db/x?sslpassword=&a=b");
  t.is(shortenUrl("sqlserver://db;trustStorePassword=pw;a=b", 99), "sqlserver://db;trustStorePassword=;a=b");
  t.is(shortenUrl("https://a.example/#password=pw", 99), "https://a.example/#password=");
  t.is(
    shortenUrl("https://a.example/?to=ftp%3A//ana%3Apw%40b.example", 99),
    "https://a.example/?to=ftp%3A//b.example",
  );
});
