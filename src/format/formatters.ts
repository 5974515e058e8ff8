// The formatters that `--format` can run. Each is given a text and not a file, so that a dry run shows the result too.
import { execFile } from "node:child_process"
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { foldersUp } from "../discover/paths.js"

export interface Job {
  readonly file: string
  readonly text: string
  /** The formatter's package, as the project installed it. */
  readonly installedAt: string
  /** The folder of its settings. */
  readonly home: string
}

export interface Formatter {
  readonly name: string
  readonly package: string
  readonly settingsFile: RegExp
  readonly needsSettings: boolean
  /** A file that its settings leave out comes back as it is. */
  readonly format: (job: Job) => Promise<string>
}

interface Prettier {
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean; inferredParser: string | null }>
  resolveConfig(file: string, options: object): Promise<{ plugins?: unknown; parser?: string } | null>
  format(text: string, options: object): Promise<string> | string
}

async function withPrettier({ file, text, installedAt }: Job): Promise<string> {
  const entry = createRequire(path.join(installedAt, "package.json")).resolve("./")
  const { default: prettier } = (await import(pathToFileURL(entry).href)) as { default: Prettier }
  const settings = await prettier.resolveConfig(file, { editorconfig: true })
  const ignorePath = foldersUp(path.dirname(file))
    .map((folder) => path.join(folder, ".prettierignore"))
    .find((each) => fs.existsSync(each))
  const { ignored, inferredParser } = await prettier.getFileInfo(file, { ignorePath, plugins: settings?.plugins })
  return ignored || !(inferredParser ?? settings?.parser)
    ? text
    : prettier.format(text, { ...settings, filepath: file })
}

const TIME_LIMIT_MS = 60_000

function throughStdin({ text, installedAt, home }: Job, args: ReadonlyArray<string>): Promise<string> {
  const { bin } = createRequire(path.join(installedAt, "package.json"))("./package.json") as { bin: string | object }
  const program = path.join(installedAt, typeof bin === "string" ? bin : String(Object.values(bin)[0]))
  // Windows starts a script only through a shell, which would read the file's name.
  const isScript = /\.[cm]?js$|biome$/.test(program)
  const options = { cwd: home, maxBuffer: Infinity, timeout: TIME_LIMIT_MS, env: { ...process.env, NO_COLOR: "1" } }
  return new Promise((resolve, reject) => {
    const [command, all] = isScript ? [process.execPath, [program, ...args]] : [program, args]
    const child = execFile(command, all, options, (error, stdout, stderr) =>
      error ? reject(new Error(stderr.trim() || error.message)) : resolve(stdout)
    )
    // If it quits without reading, its exit says why.
    child.stdin?.on("error", () => {}).end(text)
  })
}

/** Of two with settings in one folder, the first is taken: Biome is often there as the linter alone. */
export const formatters: ReadonlyArray<Formatter> = [
  {
    name: "Prettier",
    package: "prettier",
    settingsFile: /^(\.prettierrc|prettier\.config\.|\.prettierignore$)/,
    needsSettings: false,
    format: withPrettier
  },
  {
    name: "dprint",
    package: "dprint",
    settingsFile: /^\.?dprint\.jsonc?$/,
    needsSettings: true,
    format: (job) => throughStdin(job, ["fmt", "--stdin", job.file])
  },
  {
    name: "Biome",
    package: "@biomejs/biome",
    settingsFile: /^\.?biome\.jsonc?$/,
    needsSettings: false,
    format: (job) => throughStdin(job, ["format", `--stdin-file-path=${path.relative(job.home, job.file)}`])
  }
]
