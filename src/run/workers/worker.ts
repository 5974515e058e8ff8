// A worker thread: takes its share of the drafts through one migration.
import { parentPort, workerData } from "node:worker_threads"
import { migrations } from "../../../transforms/index.js"
import { groupBy } from "../../group.js"
import { HelperModules } from "../../helpers/modules.js"
import { Draft } from "../draft.js"
import { createSession } from "../session.js"
import { hostOf } from "../unfold.js"
import { Workspace } from "../workspace.js"
import { type Assignment, type Delivery, pack, unpack } from "./messages.js"

const assignment = workerData as Assignment
const { cwd, targets, passedOver, settings, selected, hasLostFiles } = assignment
const drafts = assignment.drafts.map(([original, packed]) => unpack(packed, new Draft(packed.file, original)))
const share = drafts.slice(...assignment.share)

const workspace = new Workspace(cwd, targets, settings.schemaModules)
const helpers = new HelperModules(workspace)
const run = groupBy(drafts, ({ file }) => hostOf(file))
const session = createSession({
  settings,
  drafts,
  selected,
  helperSpecifier: (file) => helpers.specifierFor(file),
  surroundings: { ...workspace.surroundingsOf(run, passedOver), hasLostFiles }
})
await migrations.find(({ id }) => id === assignment.migration)?.run({ ...session, share })

parentPort?.postMessage({
  drafts: share.map(pack),
  bystanders: [...workspace.bystanders].map(([file, { parts }]) => [file, parts.map(({ history }) => history)]),
  noteRequests: session.noteRequests,
  nextSteps: session.nextSteps,
  faults: workspace.packages.faults
} satisfies Delivery)
