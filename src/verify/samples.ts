// Real payloads: User.json, User.jsonl, or any such files in a folder called User.
import fs from "node:fs"
import path from "node:path"
import { globSync } from "tinyglobby"
import { decode } from "../parse/encoding.js"
import { Refusal } from "../support/refusal.js"
import { describeError } from "./common/errors.js"

export interface SampleFile {
  readonly file: string
  /** The schemas it may be for: its own name, and that of its folder. */
  readonly names: ReadonlyArray<string>
  readonly payloads: ReadonlyArray<unknown>
}

export function readSamples(location: string): Array<SampleFile> {
  const stats = fs.statSync(location, { throwIfNoEntry: false })
  if (!stats) throw new Refusal(`--samples: ${location} does not exist.`)
  const files = stats.isDirectory()
    ? globSync("**/*.{json,jsonl,ndjson}", { cwd: location, absolute: true }).sort()
    : [location]
  if (files.length === 0) throw new Refusal(`--samples: ${location} holds no .json, .jsonl or .ndjson file.`)
  return files.map((file) => ({
    file,
    names: [path.parse(file).name, path.basename(path.dirname(file))],
    payloads: readPayloads(file)
  }))
}

function readPayloads(file: string): Array<unknown> {
  const text = refusing(file, () => decode(fs.readFileSync(file)).text.replace(/^\uFEFF/, ""))
  if (!/\.(jsonl|ndjson)$/.test(file)) return [refusing(file, () => JSON.parse(text) as unknown)]
  return text
    .split("\n")
    .flatMap((line, index) =>
      line.trim() ? [refusing(`${file}:${index + 1}`, () => JSON.parse(line) as unknown)] : []
    )
}

function refusing<A>(place: string, action: () => A): A {
  try {
    return action()
  } catch (error) {
    throw new Refusal(`--samples: ${place}: ${describeError(error)}`)
  }
}
