// Dependencies that are slow to load, so each is loaded on first use. This is CommonJS because `createRequire` needs
// `import.meta`, which no module that a transform reaches may use: jscodeshift compiles them all to CommonJS.
const once = <Loaded,>(load: () => Loaded): (() => Loaded) => {
  let loaded: Loaded | undefined
  return () => (loaded ??= load())
}

export = {
  // An `import` would have Node scan all of its source for exports first.
  babel: once((): typeof import("@babel/parser") => require("@babel/parser")),
  codeFrame: once((): typeof import("@babel/code-frame") => require("@babel/code-frame")),
  cliProgress: once((): typeof import("cli-progress") => require("cli-progress")),
  jsonc: once((): typeof import("jsonc-parser") => require("jsonc-parser")),
  packageManagerDetector: once(
    (): typeof import("package-manager-detector/detect", { with: { "resolution-mode": "import" } }) =>
      require("package-manager-detector/detect")
  ),
  tsMorph: once((): typeof import("ts-morph") => require("ts-morph")),
  typescript: once((): typeof import("typescript/sync", { with: { "resolution-mode": "import" } }) =>
    require("typescript/sync")
  ),
  typescriptFs: once((): typeof import("typescript/fs", { with: { "resolution-mode": "import" } }) =>
    require("typescript/fs")
  ),
  wrapAnsi: once((): typeof import("wrap-ansi", { with: { "resolution-mode": "import" } }) => require("wrap-ansi")),
  jsTokens: once((): typeof import("js-tokens") => require("js-tokens")),
  leven: once((): typeof import("leven", { with: { "resolution-mode": "import" } }) => require("leven")),
  yaml: once((): typeof import("yaml") => require("yaml"))
}
