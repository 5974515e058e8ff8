import {
  code,
  defineTransform,
  type Node,
  type Part,
  type PlainRule,
  renamed,
  type Replacement,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { appliedOf, asSteps, edited, passedOn, typeArgumentsAsWritten, without } from "./streaming/calls.js"
import { handleTypeRule } from "./streaming/handle-types.js"
import { handleGivenTo, handleOf } from "./streaming/handles.js"
import { restoring } from "./streaming/outcomes.js"
import { stageOf } from "./streaming/pipes.js"
import { asConst, inEffect, inPair, option, reshaped, returning, type Shape } from "./streaming/results.js"
import { isStable } from "./streaming/template.js"

const REFS = ["Ref", "SynchronizedRef", "SubscriptionRef"]

/** The name of the same function in the module of the ref that it is given. */
function nameFor(use: Use, subject: Node | undefined): string {
  const ref = subject ?? stageOf(use.node)?.previous
  const handle = ref ? handleOf(ref) : handleGivenTo(use.node)
  return handle && REFS.includes(handle) ? use.api.replace(/^\w+/, handle) : use.api
}

const OWN_MODULE = "The function of the ref's own module"

const plain = (arity: number): PlainRule => ({
  becomes: OWN_MODULE,
  rewrite(use) {
    const applied = appliedOf(use, arity)
    if (!applied) return undefined
    const name = nameFor(use, applied.subject)
    const steps = name === "Ref.set" ? restoring(use, "void") : []
    return name === use.api && steps.length === 0 ? undefined : asSteps(use, applied, steps, withName(use, name))
  }
})

const transposed = option((effect) => code`Effect.asSome(${effect})`, "Effect.succeedNone", {
  any: (value) => code`Effect.transposeOption(${value})`
})

const updateSomeEffect: PlainRule = {
  becomes: `${OWN_MODULE}, whose callback gives an Effect of an Option`,
  rewrite(use) {
    const applied = appliedOf(use, 2)
    const [callback] = applied?.args ?? []
    if (!applied || !callback) return passedOn(use, `${use.api}((a) => Effect.transposeOption(f(a)))`)
    return edited(use, nameFor(use, applied.subject), [[callback, returning(callback, transposed, ["value"])]])
  }
}

const withSome = inPair(1, { any: (value) => code`Option.some(${value})` }, ["result", "next"])

/** From an Option of a result and a new value, to a result and an Option of the new value. */
function alwaysAnswering(fallback: Node, isEffect: boolean): Shape {
  const pair = code`[${fallback}, Option.none()]${asConst(fallback)}`
  const none = isEffect ? code`Effect.succeed(${pair})` : pair
  const some = isEffect ? inEffect(withSome) : withSome
  return option((value) => reshaped(value, some), none, {
    any: (value, within): Part =>
      code`Option.match(${value}, { onNone: () => ${none}, onSome: (found) => ${some.any("found", within)} })`
  })
}

const modifySome = (isEffect: boolean): PlainRule => ({
  becomes: `${OWN_MODULE}, whose callback gives the result, and an Option of the new value`,
  rewrite(use) {
    const applied = appliedOf(use, 3)
    const [fallback, callback] = applied?.args ?? []
    if (!applied || !fallback || !callback || !isStable(fallback))
      return passedOn(use, `${use.api}((a) => [result, Option.some(next)])`)
    const changed: Replacement = [callback, returning(callback, alwaysAnswering(fallback, isEffect), ["value"])]
    return edited(use, nameFor(use, applied.subject), [without(fallback), changed])
  }
})

const makeDeferred = (to: string): PlainRule => ({
  becomes: `\`${to}()\`, which takes no fiber id`,
  rewrite: (use) => (use.isCalled ? code`${to}${typeArgumentsAsWritten(use)}()` : to)
})

const sharedBy = (module: string): Record<string, PlainRule> => ({
  ...table(
    module,
    {
      get: 1,
      "getAndSet getAndUpdate getAndUpdateSome modify set setAndGet update updateAndGet updateSome updateSomeAndGet": 2
    },
    plain
  ),
  [`${module}.modifySome`]: modifySome(false)
})

const effectfulIn = (module: string): Record<string, PlainRule> => ({
  ...table(module, { "getAndUpdateEffect modifyEffect updateEffect updateAndGetEffect": 2 }, plain),
  ...table(
    module,
    { "getAndUpdateSomeEffect updateSomeEffect updateSomeAndGetEffect": updateSomeEffect },
    (rule) => rule
  ),
  [`${module}.modifySomeEffect`]: modifySome(true)
})

export default defineTransform({
  id: "refs",
  kind: "restructure",
  summary: "Each kind of Ref goes through its own module; semaphores and latches get theirs",
  rules: {
    ...Object.assign({}, ...REFS.map(sharedBy), ...REFS.slice(1).map(effectfulIn)),
    ...table("Ref", { unsafeMake: "Ref.makeUnsafe" }, (to) => renamed(to)),
    ...table("SynchronizedRef", { unsafeMake: "SynchronizedRef.makeUnsafe" }, (to) => renamed(to)),
    ...table("Deferred", { unsafeDone: "Deferred.doneUnsafe" }, (to) => renamed(to)),
    ...table("Deferred", { unsafeMake: "Deferred.makeUnsafe", makeAs: "Deferred.make" }, makeDeferred),
    ...table(
      "Effect",
      {
        intoDeferred: "Deferred.into",
        makeSemaphore: "Semaphore.make",
        unsafeMakeSemaphore: "Semaphore.makeUnsafe",
        makeLatch: "Latch.make",
        unsafeMakeLatch: "Latch.makeUnsafe"
      },
      (to) => renamed(to)
    )
  },
  types: {
    "Ref.Ref": handleTypeRule("Ref.Ref", "Ref"),
    "SynchronizedRef.SynchronizedRef": handleTypeRule("SynchronizedRef.SynchronizedRef", "SynchronizedRef"),
    ...table("Effect", { Semaphore: "Semaphore.Semaphore", Latch: "Latch.Latch" }, (to) => renamed(to))
  }
})
