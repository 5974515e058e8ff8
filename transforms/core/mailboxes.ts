import {
  code,
  defineTransform,
  inTicks,
  isTypeScript,
  moduleOf,
  type Node,
  objectOf,
  type Part,
  type PlainRule,
  propertyOf,
  renamed,
  table,
  typeArgumentsOf
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { edited, passedOn, stepsRule } from "./streaming/calls.js"

const withDone = (error: Node | undefined): Part =>
  !error || error.type === "TSNeverKeyword"
    ? "Cause.Done"
    : /^TS(InferType|AnyKeyword|UnknownKeyword)$/.test(error.type)
      ? error
      : code`${/^TS(Function|Conditional)Type$/.test(error.type) ? code`(${error})` : error} | Cause.Done`

const mailboxType = (to: string): PlainRule => ({
  becomes: inTicks(`${to}<A, E | Cause.Done>`),
  rewrite: ({ args: [item, error] }) => item && code`${to}<${item}, ${withDone(error)}>`
})

const makeMailbox: PlainRule = {
  becomes: "`Queue.make<A, E | Cause.Done>`",
  rewrite(use) {
    const [options] = use.args
    const [item, error] = typeArgumentsOf(use.node)
    if (!use.isCalled) return passedOn(use, "Queue.make<A, E | Cause.Done>({ capacity })")
    const isBag =
      options &&
      (objectOf(options) !== undefined ||
        knownTypeOf(options)
          ?.members()
          .some(({ kind }) => kind === "object"))
    const types = item && isTypeScript(moduleOf(item).file) ? code`<${item}, ${withDone(error)}>` : ""
    return code`Queue.make${types}(${options ? (isBag ? options : code`{ capacity: ${options} }`) : ""})`
  }
}

export default defineTransform({
  id: "mailboxes",
  kind: "restructure",
  summary: "A Mailbox becomes a Queue that can end",
  pullsIn: ["handle-members"],
  rules: {
    "Mailbox.make": makeMailbox,
    ...table(
      "Mailbox",
      {
        into: "Queue.into",
        toStream: "Stream.fromQueue",
        isMailbox: "Queue.isQueue",
        isReadonlyMailbox: "Queue.isDequeue"
      },
      (to) => renamed(to)
    ),
    "Mailbox.fromStream": {
      becomes: "`Stream.toQueue`",
      rewrite: (use) => {
        const bag = objectOf(use.args.at(-1))
        if (bag)
          return propertyOf(bag, "capacity")
            ? edited(use, "Stream.toQueue")
            : passedOn(use, "Stream.toQueue({ capacity })")
        return stepsRule([1, 'Stream.toQueue({ capacity: "unbounded" })']).rewrite(use)
      }
    }
  },
  types: table("Mailbox", { Mailbox: "Queue.Queue", ReadonlyMailbox: "Queue.Dequeue" }, mailboxType)
})
