// Builds main.mjs as React Native builds a release, and runs it in Hermes.

import { createRequire } from "node:module";
import { resolve } from "node:path";
import Metro from "metro";
import { getDefaultConfig, mergeConfig } from "metro-config";

const { resolve: locate } = createRequire(import.meta.url);

const HERMES = `hermes-engine-cli/${process.platform === "darwin" ? "osx" : "linux64"}-bin/hermes`;

export async function inHermes(project, { packageExports, transformProfile, plugins = [] }) {
  const tools = resolve("test/engines/node_modules");
  const babel = {
    presets: [locate("@react-native/babel-preset")],
    plugins: plugins.map((name) => locate(name)),
  };
  project.write("babel.config.js", `module.exports = ${JSON.stringify(babel)};`);
  const config = mergeConfig(await getDefaultConfig(project.folder), {
    // The peers are links into these.
    watchFolders: [project.folder, tools, resolve("node_modules")],
    cacheStores: [],
    fileMapCacheDirectory: project.folder,
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: {
      nodeModulesPaths: [tools],
      resolverMainFields: ["react-native", "browser", "main"],
      unstable_conditionNames: ["react-native"],
      unstable_enablePackageExports: packageExports,
      useWatchman: false,
    },
    transformer: {
      babelTransformerPath: locate("@react-native/metro-babel-transformer"),
      getTransformOptions: async () => ({ transform: { inlineRequires: true } }),
    },
  });
  const { code } = await Metro.runBuild(config, {
    entry: "main.mjs",
    platform: "android",
    dev: false,
    minify: true,
    unstable_transformProfile: transformProfile,
  });
  project.write("metro.js", code);
  return project.run(locate(HERMES), "-w", "metro.js");
}
