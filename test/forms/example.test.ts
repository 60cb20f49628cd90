// The server of examples/form. Its page is driven in test/browser/.

import { spawnSync } from "node:child_process";
import test from "ava";
import { startExample } from "./support/example.ts";

const post = (address, fields) =>
  fetch(address, { method: "POST", body: new URLSearchParams(fields), redirect: "manual" });

test("it takes what the rules allow, and says why it refuses the rest", async (t) => {
  const address = await startExample(t);
  t.is((await post(address, { name: "👩🏽‍❤️‍💋‍👨🏿".repeat(20), post: "Kia ora" })).status, 303);
  for (const [fields, message] of [
    [{ name: "a".repeat(21), post: "a" }, /at most 20 characters \(now 21\)/],
    [{ name: "a" }, /not be blank/],
    [{ name: "   ", post: "a" }, /Must not be blank/],
    [{ name: "a", post: "\u200b\r\n\u3164" }, /Must not be blank/],
    [{ name: "a", post: `e${"\u0301".repeat(99)}` }, /A character must be at most 32 code points/],
  ]) {
    const response = await post(address, fields);
    t.is(response.status, 422);
    t.regex(await response.text(), message);
  }
  t.is((await (await fetch(address)).text()).match(/<article>/g).length, 1);
});

test("a form that is sent twice is saved once and says so, and the same words in another form are saved again", async (t) => {
  const address = await startExample(t);
  const page = async () => (await fetch(address)).text();
  const newToken = async () => /name="token" value="(.+?)"/.exec(await page())[1];
  const [first, second] = [await newToken(), await newToken()];
  for (const [fields, saved, isRepeat = false] of [
    [{ token: first, post: "Kia ora" }, 1],
    [{ token: first, post: "Kia ora" }, 1, true],
    [{ token: second, post: "Kia ora" }, 2],
    [{ token: second, post: "Written after Back" }, 3],
    [{ post: "Kia ora" }, 4],
    [{ post: "Kia ora" }, 5],
  ]) {
    const { headers } = await post(address, { name: "Zoë", ...fields });
    const next = await (await fetch(new URL(headers.get("location"), address))).text();
    t.deepEqual([next.match(/<article>/g).length, next.includes("sent twice")], [saved, isRepeat]);
  }
});

test("it caps the body, and refuses what it does not serve", async (t) => {
  const address = await startExample(t);
  const ofSize = (bytes) => post(address, { post: "a".repeat(bytes - "post=".length) });
  t.is((await ofSize(16_384)).status, 422);
  t.is((await ofSize(16_385)).status, 413);
  t.regex(await (await ofSize(2_000_000)).text(), /<form method="post".*far too long.*<textarea/s);
  t.is((await fetch(address, { method: "POST", body: "{}" })).status, 415);
  t.is((await fetch(`${address}server.mjs`)).status, 404);
  t.is((await fetch(`${address}lib/forms.js`)).status, 200);
});

test("a port that cannot be used is explained", async (t) => {
  const start = (PORT) =>
    spawnSync(process.execPath, ["examples/form/server.mjs"], { env: { PORT }, encoding: "utf8" });
  t.like(start("web"), { status: 1, stderr: 'PORT must be a number up to 65535; got "web"\n' });
  t.regex(start(new URL(await startExample(t)).port).stderr, /EADDRINUSE.*Set PORT/);
});
