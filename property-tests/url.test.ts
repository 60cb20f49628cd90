// shortenUrl, held to the platform's URL parser.

import assert from "node:assert/strict";
import fc from "fast-check";
import { shortenPath, shortenUrl } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const of = (...values) => fc.constantFrom(...values);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const position = of("end", "middle");

/** Each `§` becomes a word of its own, so that a word in a result tells where it came from. */
const numbered = (text) => {
  let count = 0;
  return text.replaceAll("§", () => `q${"abcdefghijklmnopqrstuvwxyz"[count++]}`);
};
const word = of("§", "§", "§.§");
const noise = of("/", "\\", "@", "@", ":", "?", "#", "\t", "\n", ":81");
const url = joined(
  of("", "", " ", "\x01"),
  of("https", "HTTP", "ftp", "ws", "file", "ssh", "mssql", "git+https", "s3", "s\t3", "x.y-z"),
  of("://", "://", "://", ":", ":/", ":///", ":\\\\", ":/\t/"),
  some.textOf(fc.oneof(word, noise), 3),
  of("", "§:§@", "§:§@"),
  word,
  some.textOf(fc.oneof(word, noise), 4),
  of("", "", " ", "\x01\x01"),
).map(numbered);

property(
  "a URL shows the end of the host that new URL finds, and not its user or password",
  [url, fc.integer({ min: 2, max: 40 }), position],
  (text, limit, position) => {
    fc.pre(URL.canParse(text));
    const { hostname, port, username, password, protocol } = new URL(text);
    fc.pre(hostname !== "");
    const result = shortenUrl(text, limit, { position });
    for (const secret of `${username} ${password}`.match(/q[a-z]/g) ?? [])
      assert(!result.includes(secret), result);
    // There the host may be part of a password, which the next two properties hold to be hidden.
    fc.pre(
      /^(?:https?|ftp|ws|file):/.test(protocol) ||
        hostname.includes(".") ||
        !/\/\/[^@/?#]*:.*[/?#].*@/s.test(text.replace(/[\t\n]/g, "")),
    );
    if (result === shortenUrl(text, Infinity)) return assert.equal(new URL(result).host, new URL(text).host);

    // The host is what a reader finds after any scheme. An empty port is as good as none.
    const rest = result.toLowerCase().startsWith(protocol) ? result.slice(protocol.length) : result;
    const [, mark, shown] = /^[\\/]*(…?)([^…\\/?#]*)/.exec(rest);
    const host = shown.endsWith(":") ? `${hostname}:` : hostname + (port && `:${port}`);
    assert(mark ? shown !== "" && host.endsWith(shown) : shown === host, result);
  },
);

const wrapper = of(
  ["", ""],
  ["<", ">"],
  ['"', '"'],
  ["('", "')"],
  ["“", "”"],
  ["[", "]"],
  ["\u2068", "\u2069"],
  ["DATABASE_URL=", ""],
  ['export A = "', '";'],
  ["--url=", " --force"],
  ["url: ", "\r\n"],
  ["[a](", ")"],
  ["Go to ", " at once"],
  ["https://web.example/2026/", ""],
  ["https://web.example/?to=", "&b=c"],
);
/** Each `Z` is a secret. The other letters are what people put in a password without escaping it. */
const password = joined(
  of("Z"),
  some.textOf(of(..."ZZZ/?#@:\\%!$'()*+,;<>[]^| 1é"), 6),
  of("Z", "Z/", "Z=="),
);

property(
  "no result has a user or a password, however the URL is wrapped",
  [
    wrapper,
    of("https://", "postgres://", "jdbc:mysql://", "git+ssh://"),
    of("Z", "Z.Z", "", "Z@Z.Z", "Z\\Z"),
    password,
    of("db.example.com", "db.example.com:5432/a/b?c=d#e", "10.0.0.1/@a", "localhost/a?b=c@d.e"),
    fc.oneof(some.limit, fc.nat(99)),
    position,
  ],
  ([before, after], scheme, user, secret, rest, limit, position) => {
    // With an @ and then a slash in the password, the URL has another host, for a browser too.
    fc.pre(!/@.*[/?#\\]/.test(secret) && !(user.includes("\\") && scheme === "https://"));
    const text = `${before}${scheme}${user}:${secret}@${rest}${after}`;
    const result = shortenUrl(text, limit, { position });
    assert.doesNotMatch(result, /Z/);
    assert.equal(result, shortenUrl(before + scheme + rest + after, limit, { position }));
  },
);

property(
  "nor has it a database's password that new URL takes in part for a host",
  [
    wrapper,
    of("postgres://", "jdbc:mysql://", "amqp://"),
    joined(of("", "12", "Z@Z", "Z@Z:1"), of("/", "?", "#"), some.textOf(of(..."ZZ/?#@:!1"), 4), of("Z")),
    of("db", "db:5432/a", "db.example.com/a?b=c@d.e", "10.0.0.1"),
  ],
  ([before, after], scheme, secret, rest) => {
    // That would start another URL.
    fc.pre(!`:${secret}`.includes("://"));
    const result = shortenUrl(`${before}${scheme}Z:${secret}@${rest}${after}`, Infinity);
    assert.equal(result, before + scheme + rest + after);
  },
);

const names = fc.array(of("a", "bc", "docs", "file.txt", "long-folder-name"), { minLength: 1, maxLength: 6 });

property(
  "a cut in the middle is shortenPath's, while that keeps the host",
  [names, of("", "?q=/a", "#b"), fc.nat(50)],
  (route, query, limit) => {
    const path = ["a.org", ...route].join("/");
    fc.pre((path + query).length > limit);
    const result = shortenUrl(`https://${path}${query}`, limit, { position: "middle" });
    const expected = shortenPath(path, limit);
    if (expected.startsWith("a.org/")) assert.equal(result, expected);
    else if (limit >= "a.org".length) assert(result.startsWith("a.org"), result);
  },
);

const awkward = joined(
  of("", "https://", "ssh://", "u:p@"),
  some.textOf(
    fc.oneof({ arbitrary: of("a", "b.c", "/", "/", "/", "?", "@", "%20"), weight: 3 }, some.piece),
    16,
  ),
);

property(
  "a cut in the middle fits, and splits and invents no cluster",
  [awkward, some.limit, of("", "…", "~~")],
  (text, limit, ellipsis) => {
    const result = shortenUrl(text, limit, { ellipsis, position: "middle" });
    assert(result === "" || model.fits(result, limit));
    const known = model.clustersOf(text).concat([...ellipsis], [..."\u202a\u202c\u2069"]);
    for (const cluster of model.clustersOf(result)) assert(known.includes(cluster), cluster);
  },
);

property(
  "a cut in the middle keeps escapes whole",
  [some.text, fc.integer({ min: 6, max: 60 })],
  (text, limit) => {
    const name = encodeURIComponent(text.toWellFormed());
    const result = shortenUrl(`https://a.org/b/${name}`, limit, { position: "middle" });
    const end = decodeURIComponent(result).split(/…\/?/).at(-1);
    assert(`https://a.org/b/${text.toWellFormed()}`.endsWith(end), result);
  },
);
