// What a program runs in: services, layers, fibers, runtimes, configuration, logs and metrics.
import type { Part } from "../effect/part.js"
import config from "./config.js"
import contextTags from "./context-tags.js"
import fibers from "./fibers.js"
import layers from "./layers.js"
import serviceClasses from "./service-classes.js"
import testClock from "./test-clock.js"

export const services: Part = {
  transforms: [contextTags, serviceClasses, layers, fibers, config, testClock],
  notes: {},
  unchanged: [],
  goneModules: {}
}
