// Throwaway projects on the real disk, and the built CLI to run on them.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"

export const repository = fileURLToPath(new URL("../..", import.meta.url))
export const cli = path.join(repository, "dist/bin/schema-codemod.js")
export const installedPackage = (name) => path.join(repository, "node_modules", name)

export const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["esnext", "dom"],
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "preserve",
  types: []
}

/** A project that the caller removes. `files` maps paths to contents; `effect` is "v3", "v4", "v4.0" or "none". */
export function openProject(files, effect = "v3") {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "schema-codemod-")))
  const at = (file) => path.join(root, file)
  const spawn = (command, args, options = {}) =>
    spawnSync(command, args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 28, ...options })
  const project = {
    root,
    at,
    spawn,
    exists: (file) => fs.existsSync(at(file)),
    read: (file) => fs.readFileSync(at(file), "utf8"),
    write(file, content) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true })
      fs.writeFileSync(at(file), content)
    },
    /** Makes `node_modules/<name>` one of this repository's packages. */
    link(name, installedAs = name) {
      fs.rmSync(at(`node_modules/${name}`), { force: true })
      fs.mkdirSync(path.dirname(at(`node_modules/${name}`)), { recursive: true })
      fs.symlinkSync(fs.realpathSync(installedPackage(installedAs)), at(`node_modules/${name}`), "junction")
    },
    install: (version) => project.link("effect", `effect-${version}`),
    run: (...args) => spawn(process.execPath, [cli, ...args]),
    /** Runs the CLI, and adds the JSON report to the result. */
    migrate(...args) {
      const file = `${root}.report.json`
      const result = project.run(...args, "--report", file)
      if (!fs.existsSync(file)) throw new Error(`exit ${result.status} without a report: ${result.stderr}`)
      const report = JSON.parse(fs.readFileSync(file, "utf8"))
      fs.rmSync(file)
      return { ...result, report }
    },
    git: (...args) => spawn("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args]),
    commit() {
      if (!project.exists(".git")) project.git("init", "-q")
      project.git("add", "-A")
      project.git("commit", "-qm", "snapshot")
    },
    /** The compiler's errors, a line each. */
    typeErrors: () =>
      spawn(process.execPath, [installedPackage("typescript/bin/tsc"), "--pretty", "false"])
        .stdout.split("\n")
        .filter((line) => /error TS\d+/.test(line)),
    /** Every file outside .git and node_modules, byte for byte. */
    tree: () => Object.fromEntries(listFiles(root, "").map((file) => [file, fs.readFileSync(at(file), "latin1")])),
    remove: () => fs.rmSync(root, { recursive: true, force: true })
  }
  const defaults = {
    "package.json": JSON.stringify({ name: "sample", type: "module", dependencies: { effect: "^3.22.6" } }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    ".gitignore": "node_modules\n"
  }
  for (const [file, content] of Object.entries({ ...defaults, ...files })) project.write(file, content)
  if (effect !== "none") project.install(effect)
  return project
}

/** A project that goes away when the test ends. */
export function createProject(files, effect = "v3") {
  const project = openProject(files, effect)
  onTestFinished(project.remove)
  return project
}

function listFiles(root, folder) {
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = path.posix.join(folder, entry.name)
    if (entry.name === ".git" || entry.name === "node_modules") return []
    return entry.isDirectory() ? listFiles(root, file) : entry.isFile() ? [file] : []
  })
}
