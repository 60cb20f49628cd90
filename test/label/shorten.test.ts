import test from "ava";
import { shortenEmail, shortenPath, shortenUrl, truncateFileName } from "../../src/index.ts";

const table = test.macro((t, shorten, cases) => {
  for (const [text, limit, expected, options] of cases) t.is(shorten(text, limit, options), expected);
});

test("paths", table, shortenPath, [
  ["src/app/widgets/forms/date-picker-field.ts", 30, "src/…/date-picker-field.ts"],
  ["/home/zoë/projects/app/main.ts", 19, "/home/…/app/main.ts"],
  ["/home/zoë/projects/app/main.ts", 14, "…/app/main.ts"],
  ["/home/zoë/projects/app/main.ts", 10, "…/main.ts"],
  ["/home/zoë/projects/app/main.ts", 8, "main.ts"],
  ["/home/zoë/projects/app/main.ts", 6, "m…n.ts"],
  ["C:\\Users\\zoë\\Documents\\cv.pdf", 17, "C:\\Users\\…\\cv.pdf"],
  ["C:/Users\\zoë/Documents/cv.pdf", 17, "C:/Users\\…/cv.pdf"],
  ["\\\\nas\\share\\team\\2026\\plan.xlsx", 24, "\\\\nas\\share\\…\\plan.xlsx"],
  ["\\\\?\\C:\\Users\\me\\docs\\a.txt", 20, "\\\\?\\C:\\Users\\…\\a.txt"],
  ["\\\\?\\UNC\\nas\\share\\team\\a.txt", 25, "\\\\?\\UNC\\nas\\share\\…\\a.txt"],
  ["s3://bucket/logs/2026/a.gz", 18, "s3://bucket/…/a.gz"],
  ["~/code/app/src/", 9, "~/…/src/"],
  ["~/code/app/src/", 4, "src"],
  ["folder/name", 10, "…/name"],
  ["////////", 3, "/…/"],
  ["a/bbbb/cccc/d", 8, "a/.../d", { ellipsis: "..." }],
  ["a/bbbb/cccc/d", 8, "a/cccc/d", { ellipsis: "" }],
  ["資料/会議/記録/一.md", { width: 13 }, "資料/…/一.md"],
]);

test("URLs", table, shortenUrl, [
  ["https://me:pw@example.com/", 26, "https://example.com/"],
  ["https://example.com/blog/hello-world", 20, "example.com/blog/he…"],
  ["HTTP://me:p@w@example.com:8443/a?b", 25, "example.com:8443/a?b"],
  ["https://example.com/blog", 12, "example.com…"],
  ["https://example.com/blog", 11, "example.com"],
  ["http://[2001:db8::1]:8080/x/y", 20, "[2001:db8::1]:8080/…"],
  ["https://a.org/%E6%97%A5%E2%80%8B%20x", 15, "a.org/日…"],
  ["https://a.org/x%20yz", 9, "a.org/x…"],
  ["ftp://me:pw@files.example.org/pub/a", 27, "ftp://files.example.org/pu…"],
  ["ftp://me:pw@files.example.org/pub/a", 20, "files.example.org/p…"],
  ["mailto:mira@example.com", 12, "mailto:mira…"],
  ["file:///etc/hosts", 12, "file:///etc…"],
  ["../docs/page.html", 9, "../docs/…"],
  ["Not a link. Really", 9, "Not a li…"],
  ["%E2%80%8B%E2%80%8B", 8, "…"],
]);

test("a host keeps its end", table, shortenUrl, [
  ["https://bank.com.evil.example", 13, "…evil.example"],
  ["https://bank.com.evil.example", 12, "…example"],
  ["https://bank.com.evil.example", 6, "…ample"],
  ["https://bank.com.evil.example/login", 14, "…evil.example…"],
  ["bank.com.evil.example/login", 13, "…evil.example"],
  [" https:///bank.com.evil.example", 13, "…evil.example"],
  ["https://\ufe0fbank.com.evil.example", 21, "bank.com.evil.example"],
  ["\x01 https://bank.com.evil.example", 13, "…evil.example"],
  ["ht\ttps:/\n/bank.com.evil.example", 13, "…evil.example"],
  ["https://\t/bank.com.evil.example", 13, "…evil.example"],
  ["bank.com.evil.example\r\n", 13, "…evil.example"],
  ["https://bank.com.evil.example             ", 13, "…evil.example"],
  ["ftp:\\\\bank.com.evil.example", 13, "…evil.example"],
  ["wss:///bank.com.evil.example", 13, "…evil.example"],
  ["//bank.com.evil.example", 13, "…evil.example"],
  ["blob:https://bank.com.evil.example/1", 13, "…evil.example"],
  ["https://bank.com@evil.example", 13, "evil.example"],
  ["https://evil.example\\@bank.com", 13, "evil.example…"],
  ["https://evil.example#@bank.com", 13, "evil.example…"],
  ["https://a-very-long-label-indeed.com/bank.com", 20, "…com…"],
  ["https://例え。テスト.jp", 8, "…テスト.jp"],
]);

test("addresses", table, shortenEmail, [
  ["mira.holt.work@example.com", 18, "mira.…@example.com"],
  ["mira.holt.work@example.com", 14, "m…@example.com"],
  ["mira.holt.work@example.com", 13, "m…@…ample.com"],
  ["mira.holt.work@example.com", 4, "…com"],
  ["a@example.com", 12, "a@…ample.com"],
  ["ab@example.com", 13, "ab@…ample.com"],
  ['"a@b c"@example.com', 17, '"a@b…@example.com'],
  ["👩🏽‍🚀👩🏽‍🚀👩🏽‍🚀@a.jp", 7, "👩🏽‍🚀…@a.jp"],
  ["no address", 6, "no ad…"],
]);

test("an extension is short, and holds no white space", table, truncateFileName, [
  ["Interview with Dr. Holt about the new bridge", 30, "Interview with Dr. Holt about"],
  [`abcdef.${"é".repeat(19)}`, 22, `ab.${"é".repeat(19)}`],
  [`abcdef.${"é".repeat(20)}`, 22, "abcdef"],
  ["abcdef.my notes", 12, "abc.my notes", { extension: ".my notes" }],
]);

test("a cut name ends in no space or dot", table, truncateFileName, [
  ["Field notes from May", 12, "Field notes"],
  ["Notes etc. . and more", 13, "Notes etc"],
  ["Notes etc.", 8, "Notes et"],
  ["Notes etc.", 10, "Notes etc."],
  ["Field notes from May", 12, "Field not...", { ellipsis: "..." }],
  ["Field notes etc.", 7, "Fiel...", { ellipsis: "...", position: "middle" }],
  ["... . a", 3, "a"],
]);

const padding = " ".repeat(300);

test("a cut name has its own extension or none", table, truncateFileName, [
  [`run.exe${padding}txt`, undefined, "run"],
  [`run.exe${"\u00a0".repeat(300)}txt`, undefined, "run"],
  [`run.exe${".".repeat(300)}txt`, 12, "run.exe..txt"],
  [`${"a".repeat(251)}.php.${"j".repeat(30)}`, undefined, "a".repeat(251)],
  [`run.exe${"\u0301".repeat(300)} x`, undefined, "run"],
  ["run.exe.document", 7, "run"],
  ["start-the-program-exe", 9, "start-...", { ellipsis: "...", position: "middle" }],
  ["backup.target.gz", 13, "backup.ta.gz"],
]);

test("a cut makes no dotfile and no name that Windows reserves", table, truncateFileName, [
  ["console-output.txt", 7, "co.txt"],
  ["NULL-values", 3, "NU"],
  ["com1-port-log.txt", 8, "com.txt"],
  ["beacon.txt", 7, "on.txt", { position: "start" }],
  [`con${padding}x.txt`, undefined, "co.txt"],
  ["..secret-notes", 2, "se"],
  [`.htaccess${padding}txt`, undefined, ".htacces"],
  [`${padding}a.htaccess`, undefined, "a.htaccess"],
  ["old.env.backup-copy", 16, "env.backup-copy", { position: "start" }],
  [`${padding}.htaccess`, 9, "htaccess"],
  [".gitignore", 5, ".giti"],
]);

test("a name with no safe cut is refused", (t) => {
  for (const [name, limit] of [
    ["a.txt", 0],
    [".".repeat(300), undefined],
    ["👩🏽‍🚀.htaccess", { bytes: 10 }],
  ])
    t.throws(() => truncateFileName(name, limit), { instanceOf: RangeError, message: /^limit .* safe cut/ });
});

test("bidi controls are closed before the ellipsis, the extension and the domain", (t) => {
  const override = (text) => `\u202e${text}\u202c`;
  t.is(shortenEmail(`${override("abcdefghijklmnop")}@example.com`, 18), `${override("abc")}…@example.com`);
  t.is(shortenEmail(override("abcdefghijklmnop@example.com"), 18), `${override("abc")}…@example.com`);
  t.is(truncateFileName(`${override("abcdefgh")}.txt`, 9), `${override("abc")}.txt`);
  t.is(truncateFileName(override("abcdefgh.txt"), 9), `${override("abc")}.txt`);
  t.is(truncateFileName(`${override("abcdefgh")}.txt`, 9, { balanceBidi: false }), "\u202eabcd.txt");
  t.is(shortenPath(`${override("src/app/widgets")}/date.ts`, 15), `${override("src/")}…/date.ts`);
  t.is(shortenUrl(`https://a.org/${override("abcdefgh")}`, 12), `a.org/${override("abc")}…`);
});

test("position and suffix", table, truncateFileName, [
  ["Quarterly-report-final-v2.pdf", 17, "Quarte…nal-v2.pdf", { ellipsis: "…", position: "middle" }],
  ["annual-summary.pdf", 10, "ummary.pdf", { position: "start" }],
  ["annual-summary.pdf", 10, "…mmary.pdf", { ellipsis: "…", position: "start" }],
  ["abcdefgh.md", { bytes: 10 }, "ab.md", { encoding: "utf-16" }],
  ["abcdefgh.md", 10, "a…h (2).md", { ellipsis: "…", position: "middle", suffix: " (2)" }],
  ["a-long-lecture-title.txt", 18, "a-long-lec (2).txt", { suffix: " (2)" }],
  ["a.tar.gz", undefined, "a (2).tar.gz", { suffix: " (2)" }],
  [".env", undefined, ".env (2)", { suffix: " (2)" }],
  ["Field notes.md", 13, "Field (2).md", { suffix: " (2)" }],
  ["notes.txt", 7, "n-2.txt", { ellipsis: "…", suffix: "-2" }],
  ["notes.txt", 6, "-2.txt", { suffix: "-2" }],
  ["notes.txt", 5, "not-2", { suffix: "-2" }],
  ["notes.txt", 1, "n", { suffix: "-2" }],
]);

test("bad arguments are named, even if the text fits", (t) => {
  for (const [shorten, name] of [
    [shortenPath, "path"],
    [shortenUrl, "url"],
    [shortenEmail, "address"],
  ]) {
    t.throws(() => shorten(1, 5), { instanceOf: TypeError, message: new RegExp(`^${name} `) });
    t.throws(() => shorten("a", -1), { instanceOf: RangeError, message: /^limit / });
    t.throws(() => shorten("a", 5, { elipsis: "" }), { instanceOf: TypeError, message: /"elipsis"/ });
    t.throws(() => shorten("a", 5, { ellipsis: null }), { instanceOf: TypeError, message: /^ellipsis / });
  }
  t.throws(() => truncateFileName("a", 5, { suffix: 2 }), { instanceOf: TypeError, message: /^suffix / });
});
