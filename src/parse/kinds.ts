// The kinds of file that a run takes.
export const isScript = (file: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(file)
export const isComponent = (file: string): boolean => /\.(vue|svelte|astro)$/.test(file)
export const isMarkdown = (file: string): boolean => /\.(mdx?|markdown)$/i.test(file)

/** What a search of a folder finds. Markdown must be asked for. */
export const isSource = (file: string): boolean => isScript(file) || isComponent(file)

export const SUPPORTED = ".ts .tsx .mts .cts .js .jsx .mjs .cjs .vue .svelte .astro .md .mdx"

/** The file that a part was lifted from; any other file itself. */
export const hostOf = (file: string): string => file.replace(/(?<=\.(vue|svelte|astro|mdx?|markdown))#\d+\.\w+$/i, "")
