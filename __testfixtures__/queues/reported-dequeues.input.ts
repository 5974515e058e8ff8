import { Queue, Stream } from "effect"

export const close = (jobs: Queue.Dequeue<string>) => Queue.shutdown(jobs)
export const drain = (jobs: Queue.Dequeue<string>) => Stream.fromQueue(jobs, { shutdown: true })
export const closeOwn = (jobs: Queue.Queue<string>) => Queue.shutdown(jobs)
