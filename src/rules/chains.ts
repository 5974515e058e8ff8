// Applies operator and method rules along a chain of calls.
import { callOf, isCall, type Node, parentOf, unwrap } from "../parse/nodes.js"
import { apiOf } from "../resolve/bindings.js"
import { moduleOf } from "../resolve/module.js"
import {
  asFunction,
  type Chain,
  chainCode,
  chainOfConstant,
  chainOn,
  extendChain,
  hasPlainDot,
  keepingPipeFunction,
  type PlacedStep
} from "./chain-layout.js"
import { type Code, code, patch, type Replacement } from "../apply/code.js"
import { type Frame, frameOf, linkOf, type Vocabulary } from "./frames.js"
import type { Gate, Site } from "./gate.js"
import type { Owned, Rulebook } from "./rulebook.js"
import {
  type Context,
  type Link,
  type MethodRule,
  type OperatorRule,
  type OperatorUse,
  piped,
  type Step,
  type Transform,
  type Use
} from "./transform.js"

type Steps = ReadonlyArray<Step> | undefined
export type SiteOf = (transform: Transform, api: string, node: Node, anchor: Node) => Site

const useOf = (context: Context, { node, callee, args, isCalled }: Link): Use =>
  Object.assign(context, { node, callee, isCalled, args })

export class Chains {
  /** What each link became, by its callee. A link is asked once, however often its chain is looked at. */
  private readonly outcomes = new Map<Node, Steps>()
  private readonly vocabulary: Vocabulary

  constructor(
    private readonly rulebook: Rulebook,
    private readonly gate: Gate,
    private readonly siteOf: SiteOf
  ) {
    this.vocabulary = {
      callingOf: (api) => rulebook.operators.get(api)?.rule.calling,
      isMethod: (name) => rulebook.methods.has(name)
    }
  }

  /** Whether this callee's rule has had its say. */
  handled(callee: Node): boolean {
    return this.outcomes.has(callee)
  }

  rewrite(call: Node): Code | undefined {
    const frames = this.framesFrom(call)
    const [outer] = frames
    if (!outer || !frames.some((frame) => this.hasRuleFor(frame))) return undefined
    const changes = this.changesIn(frames)
    const inPlace = changes.flatMap((steps, index): Array<Replacement> => {
      const [only, ...more] = steps ?? []
      return only?.kind === "pipe" && more.length === 0 ? [[outer.links[index]?.node ?? call, only.code]] : []
    })
    const staysAPipe = outer.style.startsWith("pipe") && inPlace.length === changes.filter(Boolean).length
    if (staysAPipe && !this.joinsInnerPipe(frames)) return inPlace.length > 0 ? patch(call, inPlace) : undefined
    const chain = this.build(frames)
    return chain && chainCode(chain)
  }

  /** An operator that is stored or passed on, with no subject in sight. */
  rewriteAlone(node: Node, { transform, rule }: Owned<OperatorRule>): Code | undefined {
    const link = linkOf(node)
    const steps = this.once(link, () =>
      this.gate.attempt(this.siteOf(transform, link.api ?? "", node, link.callee), (context) =>
        link.isCalled || rule.calling === "unary"
          ? rule.rewrite(
              Object.assign(useOf(context, link), {
                start: undefined,
                leading: [],
                subjectNode: undefined,
                earlier: [],
                later: [],
                absorb: () => {}
              })
            )
          : undefined
      )
    )
    const carrier = typeof rule.carrier === "function" ? rule.carrier(link.args) : rule.carrier
    const result = steps && asFunction(steps, node, this.gate.termsOf(transform).dialect.subjectType?.(carrier))
    const isOperand =
      callOf(node) || /^(Logical|Binary|Member|TSAs|TSSatisfies)Expression$/.test(parentOf(node)?.type ?? "")
    return result && isOperand ? code`(${result})` : result
  }

  /** The frame of `call`, then that of its subject, and so on inwards. */
  private framesFrom(call: Node): Array<Frame> {
    const frames: Array<Frame> = []
    for (let frame = frameOf(call, this.vocabulary); frame; frame = frameOf(frame.subject, this.vocabulary))
      frames.push(frame)
    return frames
  }

  private hasRuleFor({ style, links }: Frame): boolean {
    return style === "method" || links.some(({ api }) => api !== undefined && this.rulebook.operators.has(api))
  }

  private readonly outerLinks = new Map<Node, ReadonlyArray<Link>>()

  /** Per link of the first frame. Later links go first, since they may absorb earlier ones. */
  private changesIn(frames: ReadonlyArray<Frame>): Array<Steps> {
    const [frame, ...inner] = frames
    if (!frame) return []
    const links = [...frame.links, ...(this.outerLinks.get(frame.call) ?? [])]
    if (isCall(frame.subject)) this.outerLinks.set(frame.subject, links)
    const changes: Array<Steps> = []
    for (const [index, link] of [...frame.links.entries()].reverse()) {
      const use = (context: Context): OperatorUse =>
        Object.assign(useOf(context, link), {
          start: frame.subject,
          leading: frame.links.slice(0, index),
          subjectNode: index === 0 ? frame.subject : undefined,
          earlier: [...frame.links.slice(0, index).reverse(), ...inner.flatMap((each) => each.links.toReversed())],
          later: links.slice(index + 1),
          absorb: (earlier: Link) => void absorbed.push(earlier)
        })
      const absorbed: Array<Link> = []
      changes[index] = frame.style === "method" ? this.askMethod(link, use) : this.askOperator(link, use)
      if (changes[index]) for (const earlier of absorbed) this.outcomes.set(earlier.callee, [])
    }
    return changes
  }

  private once(link: Link, ask: () => Steps): Steps {
    if (!this.outcomes.has(link.callee)) this.outcomes.set(link.callee, ask())
    return this.outcomes.get(link.callee)
  }

  private askOperator(link: Link, use: (context: Context) => OperatorUse): Steps {
    const owned = this.rulebook.operators.get(link.api ?? "")
    if (!owned) return undefined
    const site = this.siteOf(owned.transform, link.api ?? "", link.node, link.callee)
    return this.once(link, () => this.gate.attempt(site, (context) => owned.rule.rewrite(use(context))))
  }

  private askMethod(link: Link, use: (context: Context) => OperatorUse): Steps {
    const api = link.api ?? ""
    const owned: Owned<MethodRule> | undefined = this.rulebook.methods.get(api.slice(api.indexOf(".") + 1))
    if (!owned || owned.rule.accepts?.(link.args) === false) return undefined
    const site = { transform: owned.transform, api, node: link.node, anchor: link.callee, isOld: true, isGone: false }
    return this.once(link, () => this.gate.attempt(site, (context) => owned.rule.rewrite(use(context))))
  }

  /** `transform(A, B, f).pipe(g)` should not come out as two pipes in a row. */
  private joinsInnerPipe(frames: ReadonlyArray<Frame>): boolean {
    const [outer, inner] = frames
    if (outer?.style !== "pipe" || !inner || inner.style.startsWith("pipe") || !hasPlainDot(outer)) return false
    return this.changesIn(frames.slice(1)).at(-1)?.at(-1)?.kind === "pipe"
  }

  private startOf(subject: Node): Chain {
    const api = unwrap(subject) === subject ? apiOf(subject) : undefined
    const owned = this.rulebook.values.get(api ?? "")
    if (api === undefined || !owned?.rule.isConstant) return chainOn(subject)
    const result = this.gate.attempt(this.siteOf(owned.transform, api, subject, subject), (context) =>
      owned.rule.rewrite(useOf(context, linkOf(subject)))
    )
    return result === undefined ? chainOn(subject) : chainOfConstant(result, moduleOf(subject).library.joinedMethods)
  }

  private build(frames: ReadonlyArray<Frame>): Chain | undefined {
    const [frame] = frames
    const changes = this.changesIn(frames)
    if (!frame || (!changes.some(Boolean) && !this.joinsInnerPipe(frames))) return undefined
    const subject = this.build(frames.slice(1)) ?? this.startOf(frame.subject)
    const steps = frame.links.flatMap((link, index): Array<PlacedStep> =>
      (changes[index] ?? [piped(link.node)]).map((step, nth) => ({
        step,
        source: nth === 0 && frame.style.startsWith("pipe") ? link.node : undefined
      }))
    )
    return frame.style === "pipe function"
      ? keepingPipeFunction(frame, subject, steps)
      : extendChain(subject, steps, frame)
  }
}
