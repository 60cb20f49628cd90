// A throw-away PostgreSQL: its data and its Unix socket are in a temporary folder, and it opens no port.

import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import pg from "pg";

/** Debian keeps the server's programs off `PATH`. */
const DEBIAN = "/usr/lib/postgresql";
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
const programs = [
  ...versions.map((version) => join(DEBIAN, version, "bin")),
  ...process.env.PATH.split(delimiter),
].find((folder) => existsSync(join(folder, "initdb")));

export const hasPostgres = programs !== undefined;

/** PostgreSQL refuses to run as root. */
function serverUser() {
  if (process.getuid() !== 0) return undefined;
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

export async function withPostgres(use) {
  if (!hasPostgres) throw new Error(`PostgreSQL's initdb is neither on PATH nor in ${DEBIAN}`);
  const folder = mkdtempSync(join(tmpdir(), "postgres-"));
  const user = serverUser();
  if (user) chownSync(folder, user.uid, user.gid);
  // An environment of its own, so that no PG… variable points it at another server.
  const env = { PATH: process.env.PATH, LC_ALL: "C", PGDATA: join(folder, "data") };
  const run = (program, ...args) =>
    execFileSync(join(programs, program), args, { ...user, env, cwd: folder, stdio: "pipe" });
  const client = new pg.Client({ host: folder, port: 5432, user: "test", database: "postgres", ssl: false });
  try {
    run("initdb", "--username=test", "--auth=trust", "--encoding=UTF8", "--no-sync");
    run("pg_ctl", "start", "--wait", "--log=log", "-o", `-h '' -k '${folder}' -F`);
    await client.connect();
    await use(client);
  } finally {
    await client.end();
    if (existsSync(join(env.PGDATA, "postmaster.pid"))) run("pg_ctl", "stop", "--wait", "--mode=immediate");
    rmSync(folder, { recursive: true });
  }
}
