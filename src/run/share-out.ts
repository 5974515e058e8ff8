// Runs a shared pass on several threads, each on a stretch of the files. Neighbours consult each other, so they stay together.
import os from "node:os"
import { Worker } from "node:worker_threads"
import type { Draft } from "./draft.js"
import type { RuleMigration } from "./migration.js"
import type { Session } from "./session.js"
import { runSharedPass } from "./shared-pass.js"
import type { Workspace } from "./workspace.js"
import { type Assignment, type Delivery, pack, type Project, unpack } from "./thread-messages.js"

/** A thread needs a second to load and warm up, which less work than this does not pay for. */
const LINES_PER_JOB = 25_000
/** Each thread holds its own trees. */
const MOST_JOBS_BY_DEFAULT = 3

function linesIn({ text }: Draft): number {
  let lines = 1
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++
  return lines
}

function sharesOf(drafts: ReadonlyArray<Draft>, asked: number | undefined): Array<Assignment["share"]> {
  let total = 0
  const linesBefore = drafts.map((draft) => (total += linesIn(draft)) - linesIn(draft))
  const worthwhile = Math.min(Math.floor(total / LINES_PER_JOB), os.availableParallelism(), MOST_JOBS_BY_DEFAULT)
  const jobs = Math.min(asked ?? worthwhile, drafts.length)
  const firsts = Array.from({ length: jobs }, (_, job) =>
    linesBefore.findIndex((lines) => lines >= (total * job) / jobs)
  )
  const starts = [...new Set(firsts)].filter((start) => start >= 0)
  return starts.map((start, index) => [start, starts[index + 1] ?? drafts.length])
}

const deliveryOf = (worker: Worker): Promise<Delivery> =>
  new Promise((resolve, reject) => worker.once("message", resolve).once("error", reject))

function merge(delivery: Delivery, start: number, session: Session, workspace: Workspace): void {
  for (const [index, packed] of delivery.drafts.entries()) unpack(packed, session.drafts[start + index] as Draft)
  for (const [file, histories] of delivery.bystanders) {
    for (const [index, part] of workspace.bystander(file).parts.entries()) {
      const history = histories[index]
      if (history && history.done.length > part.history.done.length) part.history = history
    }
  }
  for (const request of delivery.noteRequests) session.noteRequests.push(request)
  for (const step of delivery.nextSteps) session.nextSteps.add(step)
  for (const [file, cause] of delivery.faults) workspace.packages.faults.set(file, cause)
}

/** The main thread takes the first share. `jobs` defaults to as many as pay. */
export async function shareOut(
  migrations: ReadonlyArray<RuleMigration>,
  session: Session,
  workspace: Workspace,
  project: Project,
  entry: URL | undefined,
  jobs: number | undefined
): Promise<void> {
  const [own, ...others] = sharesOf(session.drafts, jobs)
  if (!entry || !own || others.length === 0) return runSharedPass(migrations, session)
  const common = {
    ...project,
    migrations: migrations.map(({ id }) => id),
    settings: session.settings,
    selected: session.selected,
    hasLostFiles: session.surroundings?.hasLostFiles === true,
    drafts: session.drafts.map((draft) => [draft.original, pack(draft)] as const)
  }
  const workers = others.map((share) => new Worker(entry, { workerData: { ...common, share } satisfies Assignment }))
  try {
    const [deliveries] = await Promise.all([
      Promise.all(workers.map(deliveryOf)),
      runSharedPass(migrations, { ...session, share: session.drafts.slice(...own) })
    ])
    for (const [index, [start]] of others.entries()) merge(deliveries[index] as Delivery, start, session, workspace)
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()))
  }
}
