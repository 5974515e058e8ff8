// Formats texts as the project's own formatter would format their files.
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { foldersUp } from "../discover/paths.js"
import { memo } from "../support/memo.js"
import { type Formatter, formatters, type Job } from "./formatters.js"

type Choice = Pick<Job, "installedAt" | "home"> & { readonly formatter: Formatter }

export interface Formatted {
  readonly text: string
  /** Why the text is as it was. */
  readonly fault?: string
}

const BOM = "\uFEFF"

/** Layout is ASCII. Biome, for one, may replace other characters as it prints. */
const beyondAscii = (text: string): string => (text.match(/[^\0-\x7F\s]/gu) ?? []).sort().join("")

export class Formatting {
  private readonly namesIn = memo((folder: string) => (fs.existsSync(folder) ? fs.readdirSync(folder) : []))

  /** The installed formatter whose settings are nearest, or else one that needs none. */
  private readonly choiceIn = memo((folder: string): Choice | undefined => {
    const above = foldersUp(folder)
    const installed = formatters.flatMap((formatter) => {
      const places = above.map((each) => path.join(each, "node_modules", formatter.package))
      const installedAt = places.find((each) => fs.existsSync(path.join(each, "package.json")))
      return installedAt === undefined ? [] : { formatter, installedAt }
    })
    const configured = above.flatMap((home) =>
      installed
        .filter(({ formatter }) => this.namesIn(home).some((name) => formatter.settingsFile.test(name)))
        .map((each) => ({ ...each, home }))
    )
    const plain = installed.find(({ formatter }) => !formatter.needsSettings)
    return configured[0] ?? (plain && { ...plain, home: folder })
  })

  hasFormatterFor(file: string): boolean {
    return this.choiceIn(path.dirname(file)) !== undefined
  }

  private async format(file: string, text: string): Promise<Formatted> {
    const choice = this.choiceIn(path.dirname(file))
    if (!choice) return { text, fault: "no formatter is installed for it" }
    const { name, format } = choice.formatter
    const mark = text.startsWith(BOM) ? BOM : ""
    try {
      const result = await format({ ...choice, file, text: text.slice(mark.length) })
      const isWhole = result.trim() !== "" && beyondAscii(result) === beyondAscii(text)
      return isWhole ? { text: mark + result } : { text, fault: `${name} gave back other characters` }
    } catch (error) {
      return { text, fault: `${name}: ${(error as Error).message.split("\n").find((line) => /\w/.test(line))}` }
    }
  }

  async formatAll(texts: ReadonlyMap<string, string>): Promise<Map<string, Formatted>> {
    const results = new Map<string, Formatted>()
    const waiting = texts.entries()
    const work = async (): Promise<void> => {
      for (const [file, text] of waiting) results.set(file, await this.format(file, text))
    }
    await Promise.all(Array.from({ length: os.availableParallelism() }, work))
    return results
  }
}
