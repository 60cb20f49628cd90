// Each bundler, set as for production. It builds the file `input` into the ES module `output`, both absolute paths,
// and leaves the packages in `external` out.

import { basename, dirname } from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import webpack from "webpack";

export async function runWebpack(config) {
  const stats = await promisify(webpack)({
    mode: "production",
    experiments: { outputModule: true },
    performance: false,
    ...config,
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
  return stats;
}

export const BUNDLERS = {
  esbuild: (input, output, external) =>
    esbuild.build({
      entryPoints: [input],
      outfile: output,
      bundle: true,
      minify: true,
      format: "esm",
      external,
    }),

  webpack: (input, output, external) =>
    runWebpack({
      context: dirname(input),
      entry: input,
      output: {
        path: dirname(output),
        filename: basename(output),
        module: true,
        library: { type: "module" },
      },
      externals: external,
    }),

  Vite: (input, output, external) =>
    vite.build({
      root: dirname(input),
      logLevel: "error",
      build: {
        outDir: dirname(output),
        emptyOutDir: false,
        rolldownOptions: {
          input,
          external,
          preserveEntrySignatures: "strict",
          output: { entryFileNames: basename(output) },
        },
      },
    }),
};
