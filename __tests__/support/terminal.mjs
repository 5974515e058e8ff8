// Preloaded into the CLI: makes both outputs pass for a terminal.
for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, columns: 100, rows: 30 })
