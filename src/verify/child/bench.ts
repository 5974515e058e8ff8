// Holds the old and the new code side by side.
import fs from "node:fs"
import { v3Codec, v4Codec } from "../compare/codec.js"
import { isPlain } from "../compare/content.js"
import { dataTypes } from "../compare/data-types.js"
import { openLibrary, type Libraries, type V3, type V4 } from "../compare/library.js"
import { portToV4 } from "../compare/port.js"
import type { Pair } from "../compare/trial.js"
import { notLoaded, reachVerdict } from "../compare/verdict.js"
import { describeError } from "../errors.js"
import { sourceHints } from "../inputs/hints.js"
import { deriveInputs } from "../inputs/index.js"
import { Probe } from "../inputs/probe.js"
import { ValidValues } from "../inputs/valid-values.js"
import { Loader, type Exports } from "../modules/loader.js"
import { patiently } from "../modules/module-instance.js"
import type { Verdict } from "../types.js"
import type { Argument, ExportPath, Listing, ModulePair, Setup } from "./protocol.js"

const deepestNesting = 3
const legacySchemaId = Symbol.for("@effect/schema/Schema")

export class Bench {
  private readonly libraries: Libraries
  private readonly before: Loader
  private readonly after: Loader
  private readonly types: Pair["types"]

  constructor(private readonly setup: Setup) {
    this.libraries = { v3: openLibrary<V3>(setup.before), v4: openLibrary<V4>(setup.after) }
    this.types = dataTypes(this.libraries)
    this.before = new Loader(setup.before, setup.cwd)
    this.after = new Loader(setup.after, setup.cwd)
  }

  async list(module: ModulePair): Promise<Listing> {
    const exports = this.before.load(module.before)
    const parsed = this.before.parsed.get(module.before)
    if (parsed?.commonJs) return { schemas: this.schemasIn(exports, []), notes: [] }
    const schemas: Array<ExportPath> = []
    const unknown = new Map<string, string>()
    for (const [name, origin] of parsed?.exports ?? []) {
      if (typeof origin !== "string") continue
      try {
        const [value] = await read(this.before, module.before, [name])
        schemas.push(...this.schemasIn(value, [name]))
      } catch (error) {
        if (module.likely.includes(name)) schemas.push([name])
        if (module.possible.includes(name)) unknown.set(name, describeError(error))
      }
    }
    const [cause] = unknown.values()
    const notes = cause
      ? [`Could not tell whether these are schemas: ${[...unknown.keys()].join(", ")} (${cause})`]
      : []
    // Loading the new module here lets one that hangs use up the time limit once, and not once per schema.
    if (schemas[0]) await read(this.after, module.after, schemas[0]).catch(() => {})
    return {
      schemas,
      notes: [...notes, ...this.skipped(this.before, module.before), ...this.skipped(this.after, module.after)]
    }
  }

  async compare({ module, path, samples }: Argument<"compare">): Promise<Verdict> {
    const { v3, v4 } = this.libraries
    let old: unknown, now: unknown
    try {
      old = (await read(this.before, module.before, path))[0]
    } catch (error) {
      return notLoaded(`under effect 3: ${describeError(error)}`)
    }
    if (!v3.Schema.isSchema(old)) return notLoaded("at the base commit it is not an effect 3 schema")
    if (!fs.existsSync(module.after)) return notLoaded("its file no longer exists")
    try {
      now = (await read(this.after, module.after, path))[0]
    } catch (error) {
      return notLoaded(`under effect 4: ${describeError(error)}`)
    }
    if (now === undefined) return notLoaded("it is no longer exported")
    if (!v4.Schema.isSchema(now)) return notLoaded("it is now not an effect 4 schema")

    // Made anew for each schema, so that its inputs do not depend on which ran before it in this process.
    const probe = new Probe(v3, this.types.v3, this.setup.seed)
    const valid = new ValidValues(
      probe,
      sourceHints([...this.before.around(module.before), ...this.after.around(module.after)])
    )
    const pair: Pair = {
      v3: v3Codec(v3, old as never),
      v4: v4Codec(v4, now as never),
      types: this.types,
      port: portToV4(this.types, this.before, this.after)
    }
    return reachVerdict(pair, deriveInputs(valid, old.ast, now.ast, samples, this.setup.inputs), samples)
  }

  private schemasIn(value: unknown, path: ExportPath): Array<ExportPath> {
    if (this.libraries.v3.Schema.isSchema(value) || legacySchemaId in Object(value)) return [path]
    if (!(isPlain(value) || Array.isArray(value)) || path.length >= deepestNesting) return []
    // Getters are left alone: they would run code, or load the modules behind a namespace.
    return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, property]) =>
      this.schemasIn(property.value, [...path, key])
    )
  }

  private skipped(loader: Loader, file: string): Array<string> {
    const causes = new Set(loader.instances.get(file)?.skipped)
    return [...causes].map(
      (cause) => `Skipped a statement that fails under effect ${loader.side.effect.major}: ${cause}`
    )
  }
}

/** The value comes in a box, because `await` would wait for an export that is a promise. */
function read(loader: Loader, file: string, path: ExportPath): Promise<[unknown]> {
  return patiently(() => [path.reduce((value, key) => (value as Exports | undefined)?.[key], loader.load(file))])
}
