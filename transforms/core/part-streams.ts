// Streams, and the handles that fibers share: queues, refs, caches and transactions.
import type { Part } from "../effect/part.js"
import caches from "./caches.js"
import effectsAsStreams from "./effects-as-streams.js"
import handleMembers from "./handle-members.js"
import handlesAsEffects from "./handles-as-effects.js"
import mailboxes from "./mailboxes.js"
import queues from "./queues.js"
import random from "./random.js"
import refs from "./refs.js"
import requests from "./requests.js"
import sinks from "./sinks.js"
import streamArguments from "./stream-arguments.js"
import streamBehaviour from "./stream-behaviour.js"
import streamCallbacks from "./stream-callbacks.js"
import streamChunks from "./stream-chunks.js"
import streamOperators from "./stream-operators.js"
import streamOptions from "./stream-options.js"
import streamSources from "./stream-sources.js"
import { goneModules, notes } from "./streaming/advice.js"
import { unchanged } from "./streaming/unchanged.js"
import streamsUnsupported from "./streams-unsupported.js"
import transactions from "./transactions.js"

export const streams: Part = {
  transforms: [
    streamOperators,
    streamArguments,
    streamOptions,
    streamSources,
    streamCallbacks,
    streamChunks,
    effectsAsStreams,
    streamBehaviour,
    sinks,
    queues,
    mailboxes,
    handlesAsEffects,
    handleMembers,
    refs,
    caches,
    random,
    requests,
    transactions,
    streamsUnsupported
  ],
  notes,
  unchanged,
  goneModules
}
