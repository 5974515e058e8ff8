import { load, neverCaught } from "./reported-library"

export const isError = () => load().catch((error) => error instanceof Error)
export const passedOn = () => neverCaught()
