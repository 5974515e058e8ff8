import { suite } from "../../transforms/index.js"
import type { ProjectOptions } from "../run/options.js"
import { type ProjectResult, runProject } from "../run/project.js"
import { prepareTypecheck } from "../typecheck/prepare.js"

const runner = { ...suite, workerEntry: new URL("worker.js", import.meta.url), prepareCheck: prepareTypecheck }

/** Throws a `Refusal`, with nothing touched, on bad options or if going on could lose work. */
export const migrateProject = (options: ProjectOptions = {}): Promise<ProjectResult> => runProject(runner, options)
