// A worker thread: takes its share of the drafts through a shared pass.
import { parentPort, workerData } from "node:worker_threads"
import { HelperModules } from "../helpers/modules.js"
import { hostOf } from "../parse/kinds.js"
import { groupBy } from "../support/group.js"
import { Draft } from "./draft.js"
import type { Suite } from "./migration.js"
import { createSession } from "./session.js"
import { runSharedPass } from "./shared-pass.js"
import { Workspace } from "./workspace.js"
import { type Assignment, type Delivery, pack, unpack } from "./thread-messages.js"

export function serve(suite: Suite): void {
  const assignment = workerData as Assignment
  const { cwd, targets, passedOver, settings, selected, hasLostFiles } = assignment
  const drafts = assignment.drafts.map(([original, packed]) => unpack(packed, new Draft(packed.file, original)))
  const share = drafts.slice(...assignment.share)

  const workspace = new Workspace(suite.library, cwd, targets, settings.schemaModules)
  const helpers = new HelperModules(workspace, suite.helpers)
  const run = groupBy(drafts, ({ file }) => hostOf(file))
  const session = createSession(suite, {
    settings,
    drafts,
    selected,
    helperSpecifier: (file) => helpers.specifierFor(file),
    surroundings: { ...workspace.surroundingsOf(run, passedOver), hasLostFiles }
  })
  const migrations = suite.migrations.flatMap((each) =>
    "run" in each || !assignment.migrations.includes(each.id) ? [] : each
  )
  runSharedPass(migrations, { ...session, share })

  parentPort?.postMessage({
    drafts: share.map(pack),
    bystanders: [...workspace.bystanders].map(([file, { parts }]) => [file, parts.map(({ history }) => history)]),
    noteRequests: session.noteRequests,
    nextSteps: session.nextSteps,
    faults: workspace.packages.faults
  } satisfies Delivery)
}
