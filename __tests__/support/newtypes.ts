// Projects for the brand-to-newtype tests. They leave out the DOM's types, which take the compiler longest.
import { buildSync } from "esbuild"
import { migrateProject } from "../../dist/src/index.js"
import { compilerOptions, createProject } from "./project.js"

export const ONLY = ["--only", "brand-to-newtype"]

export const lines = (...each) => `${each.join("\n")}\n`
export const brand = (name, carrier = "string") => `export type ${name} = ${carrier} & { readonly __brand: "${name}" }`

/** Through the library, so that the compiler is loaded and warmed up once per test file. */
export const convert = async (project, options = {}) =>
  (await migrateProject({ cwd: project.root, only: ["brand-to-newtype"], ...options })).report

export const tsconfig = (more = {}) =>
  JSON.stringify({
    compilerOptions: {
      ...compilerOptions,
      lib: ["es2022", "esnext.disposable"],
      types: [],
      module: "nodenext",
      moduleResolution: "nodenext",
      noUnusedLocals: true,
      verbatimModuleSyntax: true,
      ...more
    }
  })

/** `library` is "effect-v4", "zod-v3" or the like, and is installed under its real name. */
export function brandedProject(files, library = undefined) {
  const name = library?.replace(/-v.*/, "")
  const manifest = { type: "module", dependencies: name ? { [name]: "*" } : {} }
  const project = createProject(
    { "package.json": JSON.stringify(manifest), "tsconfig.json": tsconfig(), ...files },
    "none"
  )
  if (library) project.link(name, library)
  return project
}

/** What src/main.ts prints. */
export function outputOf(project) {
  const [bundle] = buildSync({
    entryPoints: [project.at("src/main.ts")],
    bundle: true,
    format: "esm",
    packages: "external",
    write: false
  }).outputFiles
  const { status, stdout, stderr } = project.spawn(process.execPath, ["--input-type=module"], { input: bundle.text })
  if (status !== 0) throw new Error(stderr)
  return stdout
}

const namesIn = (report, id) =>
  /: (.*)\.$/.exec(report.notes.find((note) => note.id === id)?.message ?? "")?.[1].split(", ") ?? []
export const convertedIn = (report) => namesIn(report, "newtype-converted")
export const leftIn = (report) => namesIn(report, "newtype-left")

/** Each finding of a severity, as its brand and the code on its line. */
export const placesOf = (project, report, severity) =>
  report.findings
    .filter((finding) => finding.severity === severity)
    .map(({ api, file, line }) => [api, project.read(file).split("\n")[line - 1].trim()])
