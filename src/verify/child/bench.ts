// Holds the old and the new code side by side.
import fs from "node:fs"
import type * as Effect3 from "effect-v3"
import { v3Codec, v4Codec } from "../compare/codec.js"
import { renamesIn } from "../compare/complaints.js"
import { isPlain } from "../compare/content.js"
import { dataTypes } from "../compare/data-types.js"
import { openLibrary, type Libraries, type V3, type V4 } from "../compare/library.js"
import { OwnWords } from "../compare/own-words.js"
import { planFor, type Subject } from "./plan.js"
import { portToV4 } from "../compare/port.js"
import type { Pair } from "../compare/trial.js"
import { notLoaded, reachVerdict } from "../compare/verdict.js"
import { describeError } from "../common/errors.js"
import { sourceHints } from "../inputs/hints.js"
import { Probe } from "../inputs/probe.js"
import { ValidValues } from "../inputs/valid-values.js"
import { Loader, type Exports } from "../modules/loader.js"
import { patiently } from "../modules/module-instance.js"
import type { Verdict } from "../common/types.js"
import { setClock, takeOverWorld } from "../common/world.js"
import type { Argument, Listing, ModulePair, Passed, Setup, Target } from "./protocol.js"

const deepestNesting = 3
const legacySchemaId = Symbol.for("@effect/schema/Schema")

export class Bench {
  private readonly libraries: Libraries
  private readonly before: Loader
  private readonly after: Loader
  private readonly types: Pair["types"]

  constructor(
    private readonly setup: Setup,
    private readonly onBatch: () => void
  ) {
    this.libraries = { v3: openLibrary<V3>(setup.before), v4: openLibrary<V4>(setup.after) }
    takeOverWorld(setup.seed, this.libraries.v3)
    this.types = dataTypes(this.libraries)
    this.before = new Loader(setup.before, setup.cwd)
    this.after = new Loader(setup.after, setup.cwd)
  }

  async list(module: ModulePair): Promise<Listing> {
    const exports = this.before.load(module.before)
    const parsed = this.before.parsed.get(module.before)
    if (parsed?.commonJs) return { schemas: this.schemasIn(exports, { path: [] }), notes: [] }
    const schemas: Array<Target> = []
    const unknown = new Map<string, string>()
    for (const [name, origin] of parsed?.exports ?? []) {
      // Reading an export runs the whole module, which one that only has inner schemas is spared.
      if (typeof origin !== "string" || module.likely.length + module.possible.length === 0) continue
      try {
        const [value] = await read(this.before, module.before, { path: [name] })
        schemas.push(...this.schemasIn(value, { path: [name] }))
      } catch (error) {
        if (module.likely.includes(name)) schemas.push({ path: [name] })
        if (module.possible.includes(name)) unknown.set(name, describeError(error))
      }
    }
    for (const inner of module.inner) {
      const target = { inner, path: [] }
      const found = read(this.before, module.before, target).then(([value]) => this.schemasIn(value, target))
      schemas.push(...(await found.catch(() => [target])))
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

  async compare({ module, target, samples }: Argument<"compare">): Promise<Verdict | Passed> {
    const { v3, v4 } = this.libraries
    // An inner schema is no part of the module's interface, so it is free to go.
    const missing = (cause: string): Verdict | Passed =>
      target.inner ? { status: "not-compared", cause } : notLoaded(cause)
    let old: unknown, now: unknown
    try {
      old = (await read(this.before, module.before, target))[0]
    } catch (error) {
      return missing(`under effect 3: ${describeError(error)}`)
    }
    if (!v3.Schema.isSchema(old) && !this.isField(old))
      return missing("at the base commit it is not an effect 3 schema")
    if (!fs.existsSync(module.after)) return missing("its file no longer exists")
    try {
      now = (await read(this.after, module.after, target))[0]
    } catch (error) {
      return notLoaded(`under effect 4: ${describeError(error)}`)
    }
    if (now === undefined) return missing(target.inner ? "it is no longer there" : "it is no longer exported")
    if (!v4.Schema.isSchema(now)) return missing("it is now not an effect 4 schema")
    if (!this.isField(old)) return this.run(module, old as never, now as never, samples)
    return this.run(module, v3.Schema.Struct({ field: old }) as never, v4.Schema.Struct({ field: now }) as never, [])
  }

  private run(
    module: ModulePair,
    old: Subject["old"],
    now: Subject["now"],
    samples: ReadonlyArray<unknown>
  ): Promise<Verdict> {
    const { libraries, types, before, after } = this
    // Made anew for each schema, so that its inputs do not depend on which ran before it in this process.
    setClock(samples.length > 0)
    const probe = new Probe(libraries.v3, types.v3, this.setup.seed)
    const valid = new ValidValues(probe, sourceHints([...before.around(module.before), ...after.around(module.after)]))
    const pair: Pair = {
      v3: v3Codec(libraries.v3, old),
      v4: v4Codec(libraries.v4, now),
      types,
      port: portToV4(types, before, after),
      renames: renamesIn(old.ast),
      words: new OwnWords(before.around(module.before))
    }
    return reachVerdict(
      pair,
      planFor({ libraries, old, now, pair, valid, samples, limit: this.setup.inputs }),
      this.onBatch
    )
  }

  /** Such as `optional(String)`. One that renames its key is left out: in effect 4 the struct does that. */
  private isField(value: unknown): value is Effect3.Schema.PropertySignature.All {
    if (!this.libraries.v3.Schema.isPropertySignature(value)) return false
    return value.ast._tag === "PropertySignatureDeclaration" || value.ast.from.fromKey === undefined
  }

  private schemasIn(value: unknown, target: Target): Array<Target> {
    const isSchema = this.libraries.v3.Schema.isSchema(value) || legacySchemaId in Object(value)
    if (isSchema || this.isField(value)) return [target]
    if (!(isPlain(value) || Array.isArray(value)) || target.path.length >= deepestNesting) return []
    // Getters are left alone: they would run code, or load the modules behind a namespace.
    return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, property]) =>
      this.schemasIn(property.value, { ...target, path: [...target.path, key] })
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
function read(loader: Loader, file: string, { inner, path }: Target): Promise<[unknown]> {
  const start = (): unknown =>
    inner ? loader.evaluate(file, loader.side.effect.major === 3 ? inner.before : inner.after) : loader.load(file)
  return patiently(() => [path.reduce((value, key) => (value as Exports | undefined)?.[key], start())])
}
