import path from "node:path"
import type { Finding } from "../report/types.js"
import type { ProjectOptions } from "../run/options.js"

/** Finds effect 4 now, while a refusal still leaves everything as it was. */
export async function prepareTypecheck(
  cwd: string,
  files: ReadonlyArray<string>,
  { log = () => {} }: ProjectOptions
): Promise<() => Promise<Array<Finding>>> {
  if (files.length === 0) return async () => []
  const { locateEffect } = await import("../verify/effect-install.js")
  const folders = [...files.map((file) => path.dirname(file)), cwd]
  await locateEffect({ major: 4, given: undefined, folders, log })
  return async () => (await import("./index.js")).typecheck({ cwd, files, log })
}
