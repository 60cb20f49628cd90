// `npm run example:form`: serves a form on localhost, and checks what it sends by the rules that the page uses.
// PORT picks the port; 0 takes any that is free.

import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { isDeepStrictEqual } from "node:util";
import { MAX_POSTS, renderPage } from "./page.mjs";
import { rules } from "./rules.mjs";

// A rule can only judge what has been read, so the body needs a cap of its own. A byte is at most three once encoded.
const MAX_BODY_BYTES = 16_384;

const library = new URL(".", import.meta.resolve("grapheme-string"));
const files = new Map([
  ...["client.mjs", "rules.mjs", "style.css"].map((name) => [`/${name}`, new URL(name, import.meta.url)]),
  ...readdirSync(library)
    .filter((name) => name.endsWith(".js"))
    .map((name) => [`/lib/${name}`, new URL(name, library)]),
]);

const posts = [];

function send(response, status, type, body, headers) {
  response.writeHead(status, { "content-type": `text/${type}; charset=utf-8`, ...headers }).end(body);
}

/** Gives `undefined` for a body that passes the cap. The rest of that is thrown away as it arrives. */
async function readBody(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  return size <= MAX_BODY_BYTES ? Buffer.concat(chunks).toString() : undefined;
}

async function receivePost(request, response) {
  if (!request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded")) {
    return send(response, 415, "plain", "The body must be application/x-www-form-urlencoded.");
  }
  const body = await readBody(request);
  if (body === undefined) {
    const errors = {
      form: "That was far too long to read. Go back to shorten what you wrote, or start again here.",
    };
    return send(response, 413, "html", renderPage({ posts, errors }));
  }

  const form = new URLSearchParams(body);
  const values = {};
  const errors = {};
  for (const [name, rule] of Object.entries(rules)) {
    values[name] = form.get(name) ?? "";
    if (!rule.test(values[name])) errors[name] = rule.check(values[name]).issues[0].message;
  }
  if (Object.keys(errors).length > 0)
    return send(response, 422, "html", renderPage({ posts, values, errors }));

  // A double click sends one form twice. Its token alone would not tell, since Back brings a form again for a new post.
  const entry = { ...values, token: form.get("token") };
  if (entry.token && posts.some((saved) => isDeepStrictEqual(saved, entry)))
    return send(response, 303, "plain", "Posted already.", { location: "/?repeated" });
  posts.unshift(entry);
  posts.splice(MAX_POSTS);
  send(response, 303, "plain", "Posted.", { location: "/" });
}

async function route(request, response) {
  const [path, query] = request.url.split("?");
  if (path === "/" && request.method === "POST") return receivePost(request, response);
  if (path === "/") return send(response, 200, "html", renderPage({ posts, isRepeat: query === "repeated" }));
  if (!files.has(path)) return send(response, 404, "plain", "Not found.");
  send(response, 200, path.endsWith(".css") ? "css" : "javascript", readFileSync(files.get(path)));
}

function stop(reason) {
  console.error(reason);
  process.exit(1);
}

const { PORT = "3000" } = process.env;
if (!/^\d+$/.test(PORT) || Number(PORT) > 65535) stop(`PORT must be a number up to 65535; got "${PORT}"`);

const server = createServer((request, response) =>
  route(request, response).catch((error) => {
    console.error(error.message);
    response.destroy();
  }),
);
server.on("error", (error) => stop(`${error.message}. Set PORT to use another port.`));
server.listen(Number(PORT), "127.0.0.1", () =>
  console.log(`Open http://127.0.0.1:${server.address().port}/`),
);
