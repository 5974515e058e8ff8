import fs from "node:fs"
import path from "node:path"
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig"

const cache = new Map<string, string>()

/** The nearest tsconfig or jsconfig, or the one among its references that takes the file in. */
export function tsconfigOf(file: string): TsConfigResult | undefined {
  const folder = path.dirname(file)
  const nearest = getTsconfig(folder, "tsconfig.json", cache) ?? getTsconfig(folder, "jsconfig.json", cache)
  if (!nearest) return undefined
  if (!nearest.config.references?.length) return nearest
  const referenced = nearest.config.references.flatMap((reference) => {
    const target = path.resolve(path.dirname(nearest.path), reference.path)
    const config = target.endsWith(".json") ? target : path.join(target, "tsconfig.json")
    return fs.existsSync(config) ? [{ path: config, config: parseTsconfig(config, cache) }] : []
  })
  return [nearest, ...referenced].find((config) => createFilesMatcher(config)(file)) ?? nearest
}
