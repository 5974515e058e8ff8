// brand-to-newtype on a generated workspace, against one ts-morph type check of the same files.
import fs from "node:fs"
import path from "node:path"
import { here, timed } from "./measure.mjs"
import { sourceFiles } from "./projects.mjs"

const STACKS = 20
/** Each is a brand on the one before. */
const LEVELS = ["Raw", "Checked", "Stored", "Published"]
const PACKAGES = ["billing", "catalog", "shipping", "support"]
const MODULES_PER_PACKAGE = 50
const STUBBORN_EVERY = 20

const isNumeric = (stack) => stack % 2 === 1
const carrierOf = (stack) => (isNumeric(stack) ? "number" : "string")
const nameOf = (stack, level) => `${LEVELS[level]}${isNumeric(stack) ? "Amount" : "Id"}${stack}`
const stacks = Array.from({ length: STACKS }, (_, stack) => stack)

/** The top of every numeric stack has a use that no rewrite can save. */
const stubborn = stacks.filter(isNumeric).map((stack) => nameOf(stack, LEVELS.length - 1))

const TAGGED = `declare const tag: unique symbol
export type TagContainer<Token> = { readonly [tag]: Token }
export type Tagged<Type, Name extends PropertyKey, Metadata = never> = Type & TagContainer<{ [K in Name]: Metadata }>
export type TagsOf<Type extends TagContainer<unknown>> = keyof Type[typeof tag]
`

function stackModule(stack) {
  const levels = LEVELS.map((_, level) => {
    const [name, parent] = [nameOf(stack, level), level === 0 ? carrierOf(stack) : nameOf(stack, level - 1)]
    return `export type ${name} = Tagged<${parent}, "${name}">
export const to${name} = (value: ${parent}): ${name} => value as ${name}
`
  })
  return `import type { Tagged } from "./tagged.js"\n\n${levels.join("\n")}`
}

function serviceModule(index, isFirst) {
  const [text, numeric] = [(index * 2) % STACKS, (index * 6 + 1) % STACKS]
  const level = index % LEVELS.length
  const [Id, RawId] = [nameOf(text, level), nameOf(text, 0)]
  const Amount = nameOf(numeric, (index >> 2) % LEVELS.length)
  const types = [...new Set([Id, RawId, Amount])].map((name) => `type ${name}`)
  const [Row, Service] = [`Row${index}`, `Service${index}`]
  const previous = isFirst ? "" : `import { Service${index - 1} } from "./service${index - 1}.js"\n`
  return `import { ${types.join(", ")}, to${RawId} } from "@shop/brands"
${previous}
export interface ${Row} {
  readonly id: ${Id}
  readonly owner: ${RawId}
  readonly total: ${Amount}
  readonly labels: ReadonlyArray<string>
  readonly state: "open" | "paid" | "closed"
}

export type Event${index} =
  | { readonly kind: "added"; readonly row: ${Row} }
  | { readonly kind: "removed"; readonly id: ${Id} }
  | { readonly kind: "charged"; readonly id: ${Id}; readonly amount: ${Amount} }

export function parse${index}(line: string): ${Row} {
  const [id = "", owner = "", total = "0", ...labels] = line.split(",").map((cell) => cell.trim())
  if (id === "") throw new Error(\`no id in \${line}\`)
  return { id: id as ${Id}, owner: to${RawId}(owner), total: Number(total) as ${Amount}, labels, state: "open" }
}

export class ${Service} {
  private readonly rows = new Map<${Id}, ${Row}>()
  private readonly listeners: Array<(event: Event${index}) => void> = []
  readonly upstream = ${isFirst ? "undefined" : `new Service${index - 1}()`}

  subscribe(listener: (event: Event${index}) => void): () => void {
    this.listeners.push(listener)
    return () => void this.listeners.splice(this.listeners.indexOf(listener), 1)
  }

  apply(event: Event${index}): void {
    switch (event.kind) {
      case "added":
        this.rows.set(event.row.id, event.row)
        break
      case "removed":
        this.rows.delete(event.id)
        break
      case "charged": {
        const row = this.rows.get(event.id)
        if (row) this.rows.set(row.id, { ...row, total: (row.total + event.amount) as ${Amount} })
      }
    }
    for (const listener of this.listeners) listener(event)
  }

  byState(): Partial<Record<${Row}["state"], Array<${Row}>>> {
    return [...this.rows.values()].reduce<Partial<Record<${Row}["state"], Array<${Row}>>>>(
      (groups, row) => ({ ...groups, [row.state]: [...(groups[row.state] ?? []), row] }),
      {}
    )
  }

  labels(): Array<readonly [string, number]> {
    const counts = new Map<string, number>()
    for (const label of [...this.rows.values()].flatMap((row) => row.labels))
      counts.set(label, (counts.get(label) ?? 0) + 1)
    return [...counts].sort(([a, m], [b, n]) => n - m || a.localeCompare(b))
  }

  search(prefix: string, owner: ${RawId}): Array<${Id}> {
    return [...this.rows.values()]
      .filter((row) => row.owner === owner && row.id.startsWith(prefix))
      .map(({ id }) => id)
  }

  async load(ids: ReadonlyArray<${Id}>, read: (path: string) => Promise<string>): Promise<number> {
    const lines = await Promise.all(ids.map((id) => read(\`/rows/\${encodeURIComponent(id)}\`)))
    const rows = lines.filter((line) => line !== "").map(parse${index})
    for (const row of rows) this.apply({ kind: "added", row })
    return rows.length
  }

  summary() {
    const entries = Object.entries(this.byState()).map(([state, rows]) => [state, rows.length] as const)
    return { ...Object.fromEntries(entries), size: this.rows.size, upstream: this.upstream !== undefined }
  }
}
`
}

/** It reads the tags, which a newtype does not have. */
const stubbornUse = (name) => `
export const stage: import("@shop/brands").TagsOf<import("@shop/brands").${name}> = "${name}"
`

export function brandedWorkspace(root) {
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true })
    fs.writeFileSync(path.join(root, file), typeof text === "string" ? text : JSON.stringify(text))
  }
  const compilerOptions = { strict: true, skipLibCheck: true, target: "es2022", module: "nodenext", noEmit: true }
  write("package.json", { type: "module", workspaces: ["src/*"] })
  write("tsconfig.json", { compilerOptions })

  write("src/brands/package.json", { name: "@shop/brands", type: "module", exports: "./index.ts" })
  write("src/brands/tagged.ts", TAGGED)
  for (const stack of stacks) write(`src/brands/stack${stack}.ts`, stackModule(stack))
  const modules = ["tagged", ...stacks.map((stack) => `stack${stack}`)]
  write("src/brands/index.ts", modules.map((name) => `export * from "./${name}.js"\n`).join(""))
  fs.mkdirSync(path.join(root, "node_modules/@shop"), { recursive: true })
  fs.symlinkSync(path.join(root, "src/brands"), path.join(root, "node_modules/@shop/brands"), "junction")

  for (const [place, name] of PACKAGES.entries()) {
    write(`src/${name}/package.json`, { name: `@shop/${name}`, type: "module", dependencies: { "@shop/brands": "*" } })
    for (let own = 0; own < MODULES_PER_PACKAGE; own++) {
      const index = place * MODULES_PER_PACKAGE + own
      const left = stubborn[index / STUBBORN_EVERY]
      write(`src/${name}/service${index}.ts`, serviceModule(index, own === 0) + (left ? stubbornUse(left) : ""))
    }
  }
  return root
}

const TYPE_CHECK = `
  const { Project } = require(${JSON.stringify(here("../node_modules/ts-morph"))})
  console.log(new Project({ tsConfigFilePath: "tsconfig.json" }).getPreEmitDiagnostics().length, "errors")`

/** Exactly the stubborn brands are left. */
const OUTCOME = new RegExp(`Still brands[^:]*:\\s+${stubborn.toSorted().join(",\\s+")}\\.`)

/** Both cases run in one process, so its peak is all the memory that they take. */
export function newtypes(at) {
  const root = brandedWorkspace(at("branded"))
  const files = sourceFiles(root)
  const convert = [here("../dist/bin/schema-codemod.js"), "--only", "brand-to-newtype"]
  const copy = () => {
    fs.rmSync(at("converted"), { recursive: true, force: true })
    return brandedWorkspace(at("converted"))
  }
  return {
    cases: {
      "ts-morph check": { files, run: () => timed(root, ["--eval", TYPE_CHECK], /^0 errors/) },
      "brand-to-newtype": { files, run: () => timed(copy(), convert, OUTCOME) }
    },
    ratios: [
      ["Time of brand-to-newtype against one ts-morph check", "brand-to-newtype", "ts-morph check", "at most 5"],
      ["Memory of the same", "brand-to-newtype", "ts-morph check", "at most 2", "bytes"]
    ]
  }
}
