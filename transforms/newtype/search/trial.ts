// Converts a set of brands in memory, and fixes their uses until each file has no new error or no fix left.
import type { ts } from "ts-morph"
import { contains } from "../../../src/parse/nodes.js"
import type { Revision } from "../../../src/run/revision.js"
import { emitErrorsIn, messageOf, typeErrorsIn } from "../../../src/types/revisions/errors.js"
import type { View } from "../../../src/types/revisions/workspace.js"
import { isSealed, nodeAround, spanOf } from "../compiler/syntax.js"
import { Types } from "../compiler/types.js"
import type { Census } from "../declarations/index.js"
import type { Brand } from "../declarations/site.js"
import { distinct, type Fix, type Remark } from "../output/fix.js"
import { leftoverIn } from "../output/leftovers.js"
import type { Context } from "../uses/context.js"
import { hazardsIn, silentBreaksIn } from "../uses/hazards.js"
import { fixesIn, rangeOfError, typeFixesIn } from "../uses/index.js"
import { declarationFixes } from "./aliases.js"
import { Lineup } from "./suspects.js"
import type { Blocker, Tools } from "./tools.js"

/** A fix can uncover the next, but real code settles in a few rounds. */
const MAX_ROUNDS = 12
const UNRESOLVED_IMPORT = 2307
const BY_HAND = "Make this code work without treating the brand as its carrier, then run again."
export const OUTSIDE = {
  message: "This use must change too, in a file that is read-only, cannot be parsed or is not part of the run.",
  fix: "Include that file in the paths, writable, then run again."
}
const ENDLESS = { message: "No rewrite of this use is final.", fix: BY_HAND }

export interface Plan {
  readonly brands: ReadonlyArray<Brand>
  /** The generic aliases that are converted in place of their instances. */
  readonly aliases: ReadonlySet<string>
  /** The files to check, if not all that are affected. */
  readonly scope?: ReadonlySet<string> | undefined
  /** A trial of more brands, whose fixes hold in the files that have nothing to do with those since dropped. */
  readonly earlier?: Outcome | undefined
}

export interface Outcome {
  readonly revision: Revision
  readonly blockers: ReadonlyArray<Blocker>
  readonly hazards: ReadonlyArray<Remark>
  /** The files in which a type was changed, each with the files whose uses called for that. */
  readonly reshaped: ReadonlyMap<string, ReadonlySet<string>>
  /** By file, the keys of the newtypes that its fixes went by. `undefined` stands for all that is generic. */
  readonly keys: ReadonlyMap<string, ReadonlySet<string | undefined>>
  /** The files with an import that the compiler cannot follow. */
  readonly unresolved: ReadonlyArray<string>
}

/** On a file that needs no more fixes, or can get none. Offsets are into the file as it then is. */
interface Verdict {
  readonly blockers: ReadonlyArray<Blocker & { readonly code?: number }>
  readonly hazards?: ReadonlyArray<Remark>
}

export class Trial {
  private revision: Revision
  private readonly lineup: Lineup
  private readonly verdicts = new Map<string, Verdict>()
  private readonly reshaped = new Map<string, Set<string>>()
  private readonly keys = new Map<string, Set<string | undefined>>()
  /** The files whose edits others may notice, since they were last asked for. */
  private exposed = new Set<string>()

  constructor(
    private readonly tools: Tools,
    census: Census,
    private readonly plan: Plan
  ) {
    this.revision = tools.base
    this.lineup = new Lineup(plan.brands, census.newtypeKeys)
  }

  run(): Outcome {
    const { base, modules, oldErrors } = this.tools
    const { brands, aliases, scope } = this.plan
    const declarations = distinct(brands.flatMap((brand) => declarationFixes(brand, brands, aliases)))
    for (const { file } of declarations) this.keysOf(file).add(undefined)
    this.edit(declarations)
    this.takeOver()
    this.exposed = new Set(declarations.map(({ file }) => file))

    const affected = this.repeat(this.noticing(), (view) => typeFixesIn(view.source, this.contextOf(view, [])))
    this.repeat(affected, (view, isLastRound) => this.examine(view, isLastRound))
    const generated = this.revision.changedSince(base).filter((file) => modules.isGenerated(file))
    this.visit(
      generated.filter((file) => scope?.has(file) ?? true),
      (view) => this.judge(view, typeErrorsIn(view), [])
    )

    const blockers = this.tools.workspace.byProgram(this.verdicts.keys()).flatMap((file) => {
      const own = this.verdicts.get(file)?.blockers ?? []
      const traced = own.map((blocker) => ({ code: 0, ...blocker, offset: this.revision.trace(file, blocker.offset) }))
      return oldErrors.without(file, traced)
    })
    const hazards = [...this.verdicts.values()].flatMap((verdict) => verdict.hazards ?? [])
    const unresolved = [...this.verdicts].flatMap(([file, own]) =>
      own.blockers.some(({ code }) => code === UNRESOLVED_IMPORT) ? file : []
    )
    return { revision: this.revision, blockers, hazards, reshaped: this.reshaped, keys: this.keys, unresolved }
  }

  private keysOf(file: string): Set<string | undefined> {
    const keys = this.keys.get(file) ?? new Set()
    this.keys.set(file, keys)
    return keys
  }

  private takeOver(): void {
    const { earlier } = this.plan
    for (const [file, keys] of earlier?.keys ?? []) {
      if (this.keys.has(file) || ![...keys].every((key) => key !== undefined && this.lineup.isNewtype(key))) continue
      this.keys.set(file, new Set(keys))
      const causes = earlier?.reshaped.get(file)
      if (causes) this.reshaped.set(file, new Set(causes))
    }
    const steps = [...(earlier?.revision.steps ?? [])].flatMap(([file, own]) =>
      this.keys.get(file)?.has(undefined) === false ? own : []
    )
    this.revision = this.tools.editor.take(this.revision, steps)
  }

  /** The files that may notice the edits since the last call. */
  private noticing(): Array<string> {
    const { workspace, base } = this.tools
    const affected = [...workspace.affectedBy(base, this.exposed)]
    this.exposed = new Set()
    return affected.filter((file) => this.plan.scope?.has(file) ?? true)
  }

  private visit(files: Iterable<string>, work: (view: View) => void): void {
    const { workspace } = this.tools
    for (const file of workspace.byProgram(files)) {
      try {
        const view = workspace.view(this.revision, file)
        if (view) work(view)
      } catch (error) {
        // A file that trips the compiler or a rule must only cost the brands that it uses their conversion.
        const message = `Its uses in this file could not be rewritten (${(error as Error).message}).`
        this.verdicts.set(file, { blockers: [{ file, offset: 0, message, fix: "Convert it by hand.", suspects: [] }] })
      }
    }
  }

  /** Applies what `find` finds until it finds nothing. A file is only looked at again if it may have changed. */
  private repeat(files: ReadonlyArray<string>, find: (view: View, isLastRound: boolean) => Array<Fix>): Array<string> {
    const seen = new Set<string>()
    for (let round = 1, pending = new Set(files); pending.size > 0 && round <= MAX_ROUNDS; round++) {
      const fixes: Array<Fix> = []
      const waiting = new Set<string>()
      for (const file of pending) seen.add(file)
      this.visit(
        [...pending].filter((file) => !this.tools.modules.isGenerated(file)),
        (view) => {
          const own = find(view, round === MAX_ROUNDS).filter(({ file }) => this.mayEdit(file))
          for (const fix of own) this.record(view, fix)
          if (own.length > 0) waiting.add(view.file)
          fixes.push(...own)
        }
      )
      this.edit(distinct(fixes))
      pending = new Set([...waiting, ...fixes.map(({ file }) => file), ...this.noticing()])
    }
    return [...seen]
  }

  private mayEdit(file: string): boolean {
    return this.tools.isEditable(file) && this.tools.editor.graphOf(this.revision).consult(file) !== undefined
  }

  private record({ file, source }: View, fix: Fix): void {
    if (fix.file === file && isSealed(nodeAround(source, fix))) return
    this.exposed.add(fix.file)
    if (fix.file !== file) this.keysOf(fix.file).add(undefined)
    if (fix.variant !== undefined && fix.review) this.lineup.admit(fix.file, fix.review.api)
    if (fix.isOfType) this.reshaped.set(fix.file, (this.reshaped.get(fix.file) ?? new Set<string>()).add(file))
  }

  private edit(fixes: ReadonlyArray<Fix>): void {
    const { editor, workspace, base } = this.tools
    for (let next = fixes; next.length > 0;) {
      workspace.release()
      this.revision = editor.apply(this.revision, next)
      next = [...new Set(next.map(({ file }) => file))].flatMap((file) => {
        const [original = "", text = ""] = [base, this.revision].map((revision) => workspace.textOf(revision, file))
        return leftoverIn(file, original, text, workspace.configs.of(file).options) ?? []
      })
    }
  }

  private contextOf({ file, checker, program }: View, errors: ReadonlyArray<ts.Diagnostic>): Context {
    const ranges = errors.map((error) => ({ ...rangeOfError(error), code: error.code }))
    return {
      file,
      types: new Types(checker, this.lineup.isOurs, this.keysOf(file)),
      options: program.getCompilerOptions(),
      hasEffect: this.tools.modules.hasEffect(file),
      isEditable: this.tools.isEditable,
      nameOf: (newtype) => this.lineup.nameOf(file, newtype),
      hasError: (node, ...codes) =>
        ranges.some(
          ({ start, end, code }) =>
            end === node.end && start === node.getStart() && (codes.length === 0 || codes.includes(code))
        ),
      hasErrorWithin: (node) => ranges.some((range) => range.end <= node.end && contains(spanOf(node), range))
    }
  }

  private examine(view: View, isLastRound: boolean): Array<Fix> {
    const errors = typeErrorsIn(view)
    const fixes = fixesIn(view.source, errors, this.contextOf(view, errors))
    this.verdicts.delete(view.file)
    if (!isLastRound && fixes.some(({ file }) => this.mayEdit(file))) return fixes
    this.judge(
      view,
      errors,
      fixes.filter(({ file }) => file === view.file)
    )
    return []
  }

  private judge(view: View, typeErrors: ReadonlyArray<ts.Diagnostic>, fixes: ReadonlyArray<Fix>): void {
    const { file, source } = view
    const context = this.contextOf(view, typeErrors)
    const suspectsAt = (start: number, end: number, clue: string): Array<Brand> =>
      this.lineup.suspectsAt(file, context.types, nodeAround(source, { start, end }), clue)
    const errors = [...typeErrors, ...emitErrorsIn(view)].map((error) => {
      const [{ start, end }, text] = [rangeOfError(error), messageOf(error)]
      const message = `As a newtype it would not compile here, and no rewrite is known to be safe. TS${error.code}: ${text.split("\n")[0]}`
      return { file, offset: start, code: error.code, message, fix: BY_HAND, suspects: suspectsAt(start, end, text) }
    })
    const isOutside = fixes.length > 0 && !this.mayEdit(file)
    if (isOutside || (errors.length === 0 && fixes.length > 0)) {
      const blockers = fixes.map(({ start, end, review }) => ({
        ...(isOutside ? OUTSIDE : ENDLESS),
        file,
        offset: start,
        suspects: suspectsAt(start, end, review?.api ?? "")
      }))
      return void this.verdicts.set(file, { blockers })
    }
    const isOwn = !this.tools.modules.isGenerated(file)
    const breaks = (isOwn ? silentBreaksIn(source, context) : []).map(({ api, ...remark }) => ({
      ...remark,
      suspects: suspectsAt(remark.offset, remark.offset + 1, api)
    }))
    const hazards = isOwn ? hazardsIn(source, context) : []
    this.verdicts.set(file, {
      blockers: [...errors, ...breaks],
      hazards: hazards.length > 0 && this.mayEdit(file) ? hazards : []
    })
  }
}
