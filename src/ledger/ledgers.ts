// Which ledger answers for a file. A run over several repositories, or over a nested project, has more than one.
import path from "node:path"
import { foldersUp, isWithin } from "../discover/paths.js"
import { isSettledRoot } from "../discover/root.js"
import { groupBy } from "../support/group.js"
import { memo } from "../support/memo.js"
import type { Change } from "../write/change.js"
import { Ledger, type Run } from "./ledger.js"

export class Ledgers {
  private readonly opened = new Set<Ledger>()

  /** `roots`, outermost first, get a ledger if nothing above a file has one. Their ledgers are read at once. */
  constructor(private readonly roots: readonly [string, ...Array<string>]) {
    for (const root of roots) this.inFolder(root)
  }

  private readonly at = memo((root: string): Ledger => {
    const ledger = new Ledger(root)
    this.opened.add(ledger)
    return ledger
  })

  private readonly isSettled = memo(isSettledRoot)

  private readonly inFolder = memo((folder: string) =>
    this.at(
      foldersUp(folder).find(this.isSettled) ?? this.roots.find((root) => isWithin(root, folder)) ?? this.roots[0]
    )
  )

  of(file: string): Ledger {
    return this.inFolder(path.dirname(file))
  }

  get hasLostFiles(): boolean {
    return [...this.opened].some(({ hasLostFiles }) => hasLostFiles)
  }

  changesFor(histories: ReadonlyArray<readonly [file: string, runs: ReadonlyArray<Run>]>): Array<Change> {
    const byLedger = groupBy(histories, ([file]) => this.of(file))
    return [...this.opened].flatMap((ledger) => ledger.changeFor(byLedger.get(ledger) ?? []) ?? [])
  }
}
