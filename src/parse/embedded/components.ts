// The code in Vue, Svelte and Astro files.
import type { Range } from "../nodes.js"
import { FileError } from "../parse.js"
import { bracedExpressions, vueExpressions } from "./markup.js"
import { block, type Contents, faultIn, type Segment, type Unit } from "./unit.js"

interface Script extends Segment {
  readonly language: string | undefined
}

const FRONTMATTER = /^(\uFEFF?(?:\s|<!--[^]*?-->)*---)([^]*?\n)---/
const NOT_MARKUP = /<!--[^]*?-->|(?<![`"'])<(script|style)(\s(?:"[^"]*"|'[^']*'|[^"'>])*?)?(?:\/>|>([^]*?)<\/\1\s*>)/dg

const attribute = (attributes: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*["']?([^\\s"']+)`).exec(attributes)?.[1]

const blank = (text: string): string => " ".repeat(text.length)

function scriptsIn(text: string): Array<Script> {
  // What Svelte finds in the page's head it copies out as it is.
  const own = text.replace(/<svelte:head>[^]*?<\/svelte:head>/g, blank)
  return [...own.matchAll(NOT_MARKUP)].flatMap(({ 1: tag, 2: attributes = "", indices }) => {
    const [start, end] = indices?.[3] ?? []
    const language = attribute(attributes, "lang")?.replace("typescript", "ts").replace("javascript", "js")
    const isCode =
      /^[jt]sx?$/.test(language ?? "js") && /module|(java|type)script/.test(attribute(attributes, "type") ?? "module")
    return tag === "script" && isCode && start !== undefined && end !== undefined
      ? { ...block({ start, end }), language }
      : []
  })
}

function checked(text: string, blocks: ReadonlyArray<Segment>, extension: string): Unit {
  const fault = blocks.map((each) => faultIn(text, each, extension)).find((each) => each !== undefined)
  if (fault !== undefined) throw new FileError(fault)
  return { extension, segments: blocks }
}

/** The frontmatter is the template's scope. Each script is a module of its own, run in the browser. */
function astroUnits(text: string): Array<Unit> {
  const [whole = "", head = "", code = ""] = FRONTMATTER.exec(text) ?? []
  const rest = blank(whole) + text.slice(whole.length)
  const scripts = scriptsIn(rest)
  const frontmatter = block({ start: head.length, end: head.length + code.length })
  const extension = faultIn(text, frontmatter, ".tsx") === undefined ? ".tsx" : ".ts"
  const holdsScript = ({ start, end }: Range): boolean => scripts.some((each) => start < each.start && each.end < end)
  const inTemplate = bracedExpressions(text, rest.replace(NOT_MARKUP, blank), extension).filter(
    (each) => !holdsScript(each)
  )
  return [
    { extension, segments: [...checked(text, [frontmatter], extension).segments, ...inTemplate] },
    ...scripts.map((script) => checked(text, [script], ".ts"))
  ]
}

/** Throws a `FileError` if a script does not parse. */
export function contentsOfComponent(file: string, text: string): Contents {
  if (file.endsWith(".astro")) return { units: astroUnits(text), strays: [] }
  const scripts = scriptsIn(text)
  const languages = scripts.map(({ language }) => language)
  const extension = `.${["tsx", "ts"].find((each) => languages.includes(each)) ?? "js"}`
  const expressionsIn = file.endsWith(".vue") ? vueExpressions : bracedExpressions
  const inTemplate = expressionsIn(text, text.replace(NOT_MARKUP, blank), extension)
  return {
    units: [{ extension, segments: [...checked(text, scripts, extension).segments, ...inTemplate] }],
    strays: []
  }
}
