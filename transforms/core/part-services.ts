// What a program runs in: services, layers, fibers, runtimes, configuration, logs and metrics.
import type { Part } from "../effect/part.js"
import configProviders from "./config-providers.js"
import config from "./config.js"
import contextTags from "./context-tags.js"
import { goneModules } from "./environment/gone.js"
import { unchanged } from "./environment/unchanged.js"
import fiberRefs from "./fiber-refs.js"
import fibers from "./fibers.js"
import layerSharing from "./layer-sharing.js"
import layers from "./layers.js"
import logLevels from "./log-levels.js"
import logging from "./logging.js"
import markerTests from "./marker-tests.js"
import metrics from "./metrics.js"
import runtimeMembers from "./runtime-members.js"
import runtimeContexts from "./runtime-contexts.js"
import serviceAccessors from "./service-accessors.js"
import serviceClasses from "./service-classes.js"
import byHand from "./services-by-hand.js"
import testClock from "./test-clock.js"
import tracing from "./tracing.js"

const notes = {
  accessors:
    "These exported services have no accessors in v4. Their uses in this run now go through `use`; any other package that calls them must follow.",
  environment:
    'v4\'s default config provider takes an empty variable for a missing one, and reads the environment only once. Its numbers reject " 2 " and "0x10", and its booleans also accept "y" and "n". A list of records is no longer read from a list per field. To keep empty values, provide `ConfigProvider.fromEnv({ preserveEmptyStrings: true })`.',
  "service-shapes":
    "These services have an interface for their type. v4 checks that `make` gives a value of it, which v3 did not, so the compiler may now find that the two differ.",
  "shared-layers":
    "An `Effect.provide` inside another now reuses the layers that the outer one built, even with other dependencies. The code does not show what these uses provide; add `{ local: true }` if it is such a layer.",
  "fork-start":
    "A forked fiber starts a little later in v4: after a parent that only waits for a settled Promise has gone on. Nobody joins these fibers.",
  "managed-fibers":
    "Disposing of a ManagedRuntime now interrupts the fibers that it started, and its first fiber starts at once.",
  "log-format": "The default logger now prints `[time] INFO (#1): message`, where v3 printed a line of logfmt."
}

export const services: Part = {
  transforms: [
    contextTags,
    serviceClasses,
    serviceAccessors,
    layers,
    layerSharing,
    fibers,
    fiberRefs,
    runtimeContexts,
    runtimeMembers,
    config,
    configProviders,
    logging,
    logLevels,
    metrics,
    tracing,
    testClock,
    markerTests,
    byHand
  ],
  notes,
  unchanged,
  goneModules
}
