// Converts a set of brands in memory, and keeps fixing their uses until the compiler has no new error.
import type { ts } from "ts-morph"

import { lineStart, nextLineStart } from "../../src/parse/text.js"
import { messageOf, newErrorsIn } from "../../src/types/revisions/errors.js"
import { spanOf } from "./compiler/syntax.js"
import { Types } from "./compiler/types.js"
import type { View, Workspace } from "../../src/types/revisions/workspace.js"
import type { Census } from "./declarations/index.js"
import type { Brand, Site } from "./declarations/site.js"
import type { Fix, Remark } from "./output/fix.js"
import type { Editor } from "./output/editor.js"
import type { GeneratedModules } from "./output/generated.js"
import { leftoverIn } from "./output/leftovers.js"
import type { Revision } from "../../src/run/revision.js"
import type { Context } from "./uses/context.js"
import { hazardsIn, silentBreaksIn } from "./uses/hazards.js"
import { fixesIn, rangeOfError } from "./uses/index.js"

/** A fix can uncover the next, but real code settles in a few rounds. */
const MAX_ROUNDS = 16
const BY_HAND = "Make this code work without treating the brand as its carrier, then run again."

export interface Tools {
  readonly workspace: Workspace
  readonly editor: Editor
  readonly modules: GeneratedModules
  readonly isEditable: (file: string) => boolean
}

/** A use that keeps a brand as it is. Its offset is into the trial's base. */
export interface Blocker extends Omit<Remark, "api"> {
  /** Text that probably names the brand at fault. */
  readonly clue: string
}

export type Outcome = { readonly revision: Revision } | { readonly blockers: ReadonlyArray<Blocker> }

interface Checked {
  readonly view: View
  readonly errors: ReadonlyArray<ts.Diagnostic>
  readonly context: Context
}

export class Trial {
  private revision: Revision

  constructor(
    private readonly tools: Tools,
    private readonly base: Revision,
    private readonly census: Census,
    private readonly brands: ReadonlyArray<Brand>
  ) {
    this.revision = base
  }

  /** The generic aliases all of whose instances are among the brands, under their own keys. */
  sharedAliases(): Map<string, ReadonlyArray<Fix>> {
    const aliases = new Map(
      this.brands.flatMap(({ sites }) =>
        sites.flatMap(({ alias }) => (alias ? [[alias.id, alias.fixes] as const] : []))
      )
    )
    for (const brand of this.census.brands) {
      for (const { alias, key } of brand.sites) {
        const follows =
          this.brands.includes(brand) &&
          key === brand.key &&
          alias?.fixes.every(({ file }) => this.tools.isEditable(file))
        if (alias && !follows) aliases.delete(alias.id)
      }
    }
    return aliases
  }

  /** With `aliases`, those are converted in place of their instances. */
  run(aliases: ReadonlyMap<string, ReadonlyArray<Fix>>): Outcome {
    const keys = new Map(this.brands.map(({ id, key }) => [id, key]))
    const isCovered = ({ alias }: Site): boolean => alias !== undefined && aliases.has(alias.id)
    const own = this.brands.flatMap(({ sites }) =>
      sites.filter((site) => !isCovered(site)).flatMap((site) => site.rewrite(keys))
    )
    const declarations = new Map(
      [...own, ...[...aliases.values()].flat()].map((fix) => [`${fix.file} ${fix.start} ${fix.end}`, fix])
    )
    this.revision = this.base
    try {
      const blockers = this.edit([...declarations.values()]) ?? this.settleUses()
      return blockers ? { blockers } : { revision: this.revision }
    } catch (error) {
      // One brand that trips the compiler or a rule must not cost the others their conversion.
      const [{ file, node }] = (this.brands[0] as Brand).sites
      const message = `Its uses could not be rewritten (${(error as Error).message}).`
      return { blockers: [{ file, offset: node.getStart(), message, fix: "Convert it by hand.", clue: "" }] }
    }
  }

  private blockerAt(file: string, offset: number, message: string, fix: string, clue: string): Blocker {
    return { file, offset: this.revision.tracerTo(this.base, file)(offset), message, fix, clue }
  }

  private edit(fixes: ReadonlyArray<Fix>): Array<Blocker> | undefined {
    const { editor, workspace, isEditable } = this.tools
    const outside = fixes.filter(({ file }) => !isEditable(file))
    if (outside.length > 0) {
      const message = "This use must change too, in a file that is read-only or not part of the run."
      return outside.map(({ file, start, review }) =>
        this.blockerAt(
          file,
          start,
          message,
          "Include that file in the paths, writable, then run again.",
          review?.api ?? ""
        )
      )
    }
    for (let next = fixes; next.length > 0;) {
      this.revision = editor.apply(this.revision, next)
      next = [...new Set(next.map(({ file }) => file))].flatMap((file) => {
        const before = workspace.view(this.base, file)
        return (before && leftoverIn(before, workspace.textOf(this.revision, file) ?? "")) ?? []
      })
    }
    return undefined
  }

  private check(file: string): Array<Checked> {
    const { workspace, modules } = this.tools
    const view = workspace.view(this.revision, file)
    if (!view) return []
    const errors = newErrorsIn(workspace, this.base, this.revision, view)
    const byKey = (key: string | undefined): Brand | undefined =>
      this.brands.find((brand) => brand.key === key && !brand.isFactory)
    const factory = this.brands.find(({ isFactory }) => isFactory)
    const isOurs = (key: string | undefined): boolean =>
      byKey(key) !== undefined || key === undefined || (factory !== undefined && !this.census.newtypeKeys.has(key))
    const context: Context = {
      file,
      types: new Types(view.checker, isOurs),
      options: view.program.getCompilerOptions(),
      hasEffect: modules.hasEffect(file),
      nameOf: ({ key }) => byKey(key)?.name ?? key ?? (factory ?? this.brands[0])?.name ?? "",
      hasError: (node, ...codes) =>
        errors.some((error) => {
          const [{ start, end }, own] = [rangeOfError(error), spanOf(node)]
          return start === own.start && end === own.end && (codes.length === 0 || codes.includes(error.code))
        })
    }
    return [{ view, errors, context }]
  }

  /** The affected files that are likely to need a fix. */
  private likelyUsers(): Array<string> {
    const { workspace } = this.tools
    const names = this.brands.flatMap((brand) => [...brand.names])
    const mentions = (file: string): boolean => names.some((name) => workspace.textOf(this.base, file)?.includes(name))
    return this.affectedFiles().filter(mentions)
  }

  private affectedFiles(): Array<string> {
    const { workspace, modules } = this.tools
    return workspace.affectedBy(
      this.base,
      this.revision.changedSince(this.base).filter((file) => !modules.isGenerated(file))
    )
  }

  /** All affected files are only checked when the likely ones pass, which spares most of that for a brand that fails. */
  private settleUses(): Array<Blocker> | undefined {
    const { modules } = this.tools
    let pending: ReadonlyArray<string> | undefined = this.likelyUsers()

    const tallies: Array<string> = []
    for (;;) {
      const files: ReadonlyArray<string> = pending ?? this.affectedFiles()
      const checked = files.flatMap((file) => this.check(file))
      const fixes = checked.flatMap(({ view, errors, context }) =>
        modules.isGenerated(view.file) ? [] : fixesIn(view.source, errors, context)
      )
      const failing = checked.filter(({ errors }) => errors.length > 0)
      const tally = `${fixes.length} ${failing.flatMap(({ errors }) => errors).length}`
      const isStuck = tallies.length >= MAX_ROUNDS || (tally === tallies.at(-1) && tally === tallies.at(-2))
      tallies.push(tally)
      if (fixes.length > 0 && !isStuck) {
        const blockers = this.edit(fixes)
        if (blockers) return blockers
        pending = [...new Set([...fixes, ...failing.map(({ view }) => view)].map(({ file }) => file))]
      } else if (failing.length > 0) return failing.flatMap((each) => this.blockersFor(each))
      else if (fixes.length > 0)
        return fixes.map(({ file, start, review }) =>
          this.blockerAt(file, start, "No rewrite of this use is final.", BY_HAND, review?.api ?? "")
        )
      else if (pending) pending = undefined
      else return this.finish(checked)
    }
  }

  private blockersFor({ view: { file, source }, errors }: Checked): Array<Blocker> {
    const trace = this.revision.tracerTo(this.base, file)
    return errors.map((error) => {
      const { start = 0, code } = error
      const [headline] = messageOf(error).split("\n")
      return {
        file,
        offset: trace(start),
        message: `As a newtype it would not compile here, and no rewrite is known to be safe. TS${code}: ${headline}`,
        fix: BY_HAND,
        clue: messageOf(error) + source.text.slice(lineStart(source.text, start), nextLineStart(source.text, start))
      }
    })
  }

  private finish(checked: ReadonlyArray<Checked>): Array<Blocker> | undefined {
    const { editor, isEditable, modules } = this.tools
    const generated = this.revision.changedSince(this.base).filter((file) => modules.isGenerated(file))
    const own = checked.filter(({ view }) => !modules.isGenerated(view.file))
    const blockers = [
      ...generated.flatMap((file) => this.check(file)).flatMap((each) => this.blockersFor(each)),
      ...own
        .flatMap(({ view, context }) => silentBreaksIn(view.source, context))
        .map(({ file, offset, message, fix, api }) => this.blockerAt(file, offset, message, fix, api))
    ]
    if (blockers.length > 0) return blockers
    const hazards = own.flatMap(({ view, context }) => (isEditable(view.file) ? hazardsIn(view.source, context) : []))
    this.revision = editor.apply(this.revision, [], hazards)
    return undefined
  }
}
