// Where each package keeps its helper module, and how a file imports it.
import fs from "node:fs"
import path from "node:path"
import { globSync } from "tinyglobby"
import type { Packages } from "../discover/packages.js"
import { isTypeScript } from "../parse/parse.js"
import type { Draft } from "../run/draft.js"
import { type Change, readSource } from "../write/files.js"
import { helperModule } from "./catalog.js"

const SOURCE_FOLDERS = ["src", "source", "lib", "app"]
const RELATIVE_IMPORT = /(?:from |require\()["']\.\.?\/[^"']*?(\.[cm]?[jt]sx?|\.\w+)?["']/g

/** `.js`, `.ts` or nothing, as a file's imports of its neighbours end. */
function extensionIn(text: string): string | undefined {
  const endings = Array.from(text.matchAll(RELATIVE_IMPORT), ([, ending = ""]) => ending)
  const ending = endings.find((each) => /^(\.[cm]?[jt]sx?)?$/.test(each))
  return ending && (ending.includes("t") ? ".ts" : ".js")
}

export class HelperModules {
  private readonly files = new Map<string, string>()

  constructor(
    private readonly packages: Packages,
    private readonly drafts: ReadonlyArray<Draft>
  ) {}

  private fileFor(importer: string): string {
    const { folder, manifest } = this.packages.of(importer)
    const known = this.files.get(folder)
    if (known !== undefined) return known
    const existing = globSync("**/schema-compat.{ts,js,mjs}", {
      cwd: folder,
      absolute: true,
      ignore: ["**/node_modules", "{dist,build,out}"],
      followSymbolicLinks: false
    })
      .map((file) => path.resolve(file))
      .filter((file) => this.packages.of(file).folder === folder)
      .sort((a, b) => Number(isTypeScript(b)) - Number(isTypeScript(a)) || a.length - b.length)[0]
    const siblings = this.draftsIn(folder)
    const hasTypeScript =
      siblings.some(({ file }) => isTypeScript(file) && !file.endsWith(".d.ts")) ||
      siblings.some(({ text }) => /<script[^>]*lang=["']ts/.test(text))
    const needsMjs = manifest.type !== "module" && importer.endsWith(".mjs")
    const home = SOURCE_FOLDERS.map((name) => path.join(folder, name)).find((each) => fs.existsSync(each)) ?? folder
    const file = existing ?? path.join(home, `schema-compat.${hasTypeScript ? "ts" : needsMjs ? "mjs" : "js"}`)
    this.files.set(folder, file)
    return file
  }

  private draftsIn(folder: string): Array<Draft> {
    return this.drafts.filter(({ file }) => this.packages.of(file).folder === folder)
  }

  private readonly habits = new Map<string, string>()

  /** For a file with no relative import of its own to go by. */
  private extensionFor(importer: string): string {
    const { folder } = this.packages.of(importer)
    const resolution = this.packages.tsconfigOf(importer)?.config.compilerOptions?.moduleResolution ?? "nodenext"
    const habit =
      this.habits.get(folder) ??
      this.draftsIn(folder)
        .map(({ original }) => extensionIn(original))
        .find((each) => each !== undefined)
    if (habit !== undefined) this.habits.set(folder, habit)
    return habit ?? (/^node(16|18|20|next)$/i.test(resolution) ? ".js" : "")
  }

  specifierFor(importer: string): string {
    const file = this.fileFor(importer)
    const stem = path
      .relative(path.dirname(importer), file)
      .replaceAll(path.sep, "/")
      .replace(/\.\w+$/, "")
    const own =
      extensionIn(this.drafts.find((draft) => draft.file === importer)?.original ?? "") ?? this.extensionFor(importer)
    const extension = isTypeScript(file) || (own === "" && file.endsWith(".js")) ? own : path.extname(file)
    return `${stem.startsWith("../") ? "" : "./"}${stem}${extension}`
  }

  /** If a module cannot be extended, the files that need it fail. */
  changes(): Array<Change> {
    return [...new Set(this.files.values())].flatMap((file) => {
      const users = this.drafts.filter((draft) => draft.helpers.size > 0 && this.fileFor(draft.file) === file)
      try {
        const before = fs.existsSync(file) ? readSource(file) : undefined
        const isCommonJs =
          file.endsWith(".js") &&
          this.packages.of(file).manifest.type !== "module" &&
          users.every(({ original }) => !/^(import|export) /m.test(original))
        const names = users.flatMap(({ helpers }) => [...helpers])
        const after = helperModule(names, { language: isTypeScript(file) ? "ts" : "js", isCommonJs, existing: before })
        return names.length === 0 || after === before ? [] : [{ file, before, after }]
      } catch (error) {
        for (const user of users)
          user.fail(`needs helpers, and ${file} cannot be extended: ${(error as Error).message}`)
        return []
      }
    })
  }
}
