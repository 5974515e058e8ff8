export const unchanged: ReadonlyArray<string> = []
