/** The transform that every fix and remark is reported under. */
export const transform = { id: "brand-to-newtype", kind: "newtype" } as const
