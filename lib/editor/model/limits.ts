const MB = 1024 * 1024

export interface Limit {
  bytes: number
  refusal: string
}

export const UPLOAD_LIMIT: Limit = { bytes: 2 * MB, refusal: 'This file is over the limit of 2 MB.' }

/** Importing is synchronous, so a large one would hold up every tenant's pages. */
export const IMPORT_LIMIT: Limit = {
  bytes: MB,
  refusal: 'The studio imports up to 1 MB at a time. For more, use the command "tincture import".',
}
