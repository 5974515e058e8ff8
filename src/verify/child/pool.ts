import os from "node:os"
import { Child, type ChildOptions } from "./child-process.js"

/** It may return more tasks, which run next, while their module is still loaded. */
export type Task = (child: Child) => Promise<ReadonlyArray<Task>>

const mostChildren = 4
/** A child takes about a second to load both versions, which only a long queue repays. */
const tasksPerChild = 40

export async function runTasks(tasks: ReadonlyArray<Task>, options: ChildOptions): Promise<void> {
  const queue = [...tasks]
  const children: Array<Child> = []
  const workers: Array<Promise<void>> = []
  const failures: Array<unknown> = []
  const stopAll = (): void => children.forEach((child) => child.stop())
  const limit = Math.min(mostChildren, os.availableParallelism())

  async function work(child: Child): Promise<void> {
    for (let task; failures.length === 0 && (task = queue.shift());) {
      queue.unshift(...(await task(child)))
      if (children.length < limit && queue.length > children.length * tasksPerChild) hire()
    }
  }
  function hire(): void {
    const child = new Child(options)
    children.push(child)
    workers.push(work(child).catch((error: unknown) => void failures.push(error)))
  }

  process.once("exit", stopAll)
  hire()
  for (const worker of workers) await worker
  stopAll()
  process.off("exit", stopAll)
  if (failures.length > 0) throw failures[0]
}
