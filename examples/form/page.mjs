// The page's HTML. Everything that a person wrote goes through escapeHtml.

import { randomUUID } from "node:crypto";
import { measure } from "grapheme-string";

// String's replace, which sees a "<" even under a combining mark.
const escapeHtml = (text = "") => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export const MAX_POSTS = 20;

const REPEAT = `<p class="notice">That post was sent twice, as by a double click, so it is saved only once.
  To post it again, write it here.</p>`;

const IMPORTS = { "grapheme-string": "/lib/index.js", "grapheme-string/forms": "/lib/forms.js" };

const attributes = (id, error) =>
  `id="${id}" name="${id}" dir="auto" required aria-invalid="${Boolean(error)}" aria-describedby="${id}-hint ${id}-error"`;

const notes = (id, error) => `
  <p id="${id}-error" class="error">${escapeHtml(error)}</p>
  <p id="${id}-counter" class="counter" dir="auto"></p>`;

const hasAny = (errors) => Object.keys(errors).length > 0;

const article = ({ name, post }) => `
  <article>
    <h3><bdi>${escapeHtml(name)}</bdi></h3>
    <p class="post">${escapeHtml(post)}</p>
    <p class="hint">Characters: ${measure(post, "graphemes")}. Bytes stored: ${measure(post, "bytes")}.</p>
  </article>`;

// HTML drops the line break that follows <textarea>, which keeps one that the post starts with.
// After an error the fields' defaults are what was sent, so there Reset loads a blank form instead.
export const renderPage = ({ posts, isRepeat, values = {}, errors = {} }) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${hasAny(errors) ? "Error: " : ""}Sign up and post</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
<script type="module" src="/client.mjs"></script>
<main>
<h1>Sign up and post</h1>
${isRepeat ? REPEAT : ""}
<form method="post" action="/">
  <input type="hidden" name="token" value="${randomUUID()}">
  <p id="form-error" class="error">${errors.form ?? ""}</p>
  <label for="name">Display name</label>
  <p id="name-hint" class="hint">Up to 20 characters. 👨‍👩‍👧 counts as one.</p>
  <input ${attributes("name", errors.name)} autocomplete="nickname" value="${escapeHtml(values.name)}">
  ${notes("name", errors.name)}
  <label for="post">First post</label>
  <p id="post-hint" class="hint">Up to 140 characters and 1,000 bytes, so fewer if most are emoji. You can run over while you edit.</p>
  <textarea ${attributes("post", errors.post)} rows="4">\n${escapeHtml(values.post)}</textarea>
  ${notes("post", errors.post)}
  <button>Post</button>
  <button ${hasAny(errors) ? 'type="submit" form="blank"' : 'type="reset"'}>Reset</button>
</form>
<form id="blank" action="/"></form>
<h2>Posts</h2>
<p id="kept" class="hint">${posts.length > 0 ? "" : "None yet. "}Only the last ${MAX_POSTS} are kept.</p>
${posts.map(article).join("")}
</main>
</html>`;
