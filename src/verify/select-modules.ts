// From the paths on the command line to the modules that may hold schemas.
import fs from "node:fs"
import path from "node:path"
import picomatch from "picomatch"
import { isWithin, relativePath } from "../discover/paths.js"
import { isComponent } from "../parse/kinds.js"
import { Refusal } from "../support/refusal.js"
import type { ModulePair } from "./child/protocol.js"
import { describeError } from "./common/errors.js"
import { Discovery } from "./modules/discovery.js"
import { innerSchemas } from "./modules/inner-schemas.js"
import type { Tree } from "./modules/side.js"
import { isRunnable } from "./common/paths.js"
import type { NotCompared } from "./common/types.js"

export interface Selection {
  readonly modules: ReadonlyArray<ModulePair>
  /** Files that mention Schema and do not parse, by their path in the work tree, with the cause. */
  readonly unreadable: ReadonlyMap<string, string>
  readonly notCompared: ReadonlyArray<NotCompared>
}

export interface Scope {
  readonly cwd: string
  readonly paths: ReadonlyArray<string>
  /** The base commit, its files, and where some of them have moved since. */
  readonly tree: Tree
  readonly files: ReadonlyArray<string>
  readonly moved: ReadonlyMap<string, string>
}

export function selectModules({ cwd, paths, tree, files, moved }: Scope): Selection {
  const current = (file: string): string => path.join(tree.workTree, moved.get(file) ?? file)
  const sources = files.filter((file) => isRunnable(file) || isComponent(file))
  const selected = new Set(
    paths.flatMap((pattern) => {
      const matches = matcher(cwd, pattern)
      const found = sources.filter((file) => matches(current(file)) || matches(path.join(tree.workTree, file)))
      if (found.length === 0) throw new Refusal(`${pattern} matches no source file at the base commit.`)
      return found.map((file) => path.join(tree.root, file))
    })
  )
  const discovery = new Discovery(tree)
  const modules: Array<ModulePair> = []
  const unreadable = new Map<string, string>()
  const notCompared: Array<NotCompared> = []
  for (const before of selected) {
    const after = current(relativePath(tree.root, before))
    const file = relativePath(cwd, after)
    if (isComponent(before)) {
      const buildsSchema = /\b(Schema|S)\.[A-Z]\w*[(<]/.exec(fs.readFileSync(before, "utf8"))
      if (buildsSchema) notCompared.push({ file, line: 1, schema: "*", cause: "a component's script is not run" })
      continue
    }
    try {
      const { likely, possible } = discovery.candidates(before)
      const { runnable: inner, passed } = innerSchemas(discovery, before, after)
      if (likely.length + possible.length + inner.length > 0) modules.push({ before, after, likely, possible, inner })
      notCompared.push(...passed.map((one) => ({ file, ...one })))
      for (const other of discovery.reexported(before))
        if (isRunnable(other) && isWithin(tree.root, other)) selected.add(other)
    } catch (error) {
      if (/\bSchema\b/.test(fs.readFileSync(before, "utf8"))) unreadable.set(after, describeError(error))
    }
  }
  return { modules, unreadable, notCompared }
}

function matcher(cwd: string, pattern: string): (file: string) => boolean {
  const target = path.resolve(cwd, pattern)
  const real = fs.existsSync(target) ? fs.realpathSync(target) : target
  const matchesGlob = picomatch(relativePath(cwd, target) || ".", { dot: true })
  return (file) => isWithin(real, file) || matchesGlob(relativePath(cwd, file))
}
