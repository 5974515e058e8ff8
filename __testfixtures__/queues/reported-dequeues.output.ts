import { Cause, Queue, Stream } from "effect"

// TODO(schema-codemod): Queue.shutdown: Give it the type `Queue.Queue`, or shut it down where it is made.
export const close = (jobs: Queue.Dequeue<string>) => Queue.shutdown(jobs)
// TODO(schema-codemod): Stream.fromQueue: Give it the type `Queue.Queue`, or shut it down where it is made.
export const drain = (jobs: Queue.Dequeue<string>) => Stream.ensuring(Stream.catchCauseIf(Stream.fromQueue(jobs), Cause.hasInterruptsOnly, () => Stream.empty), Queue.shutdown(jobs))
export const closeOwn = (jobs: Queue.Queue<string>) => Queue.shutdown(jobs)
