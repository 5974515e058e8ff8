// Preloaded into a measured run. Workers are threads, so the process's peak covers them.
if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS * 1024)))
