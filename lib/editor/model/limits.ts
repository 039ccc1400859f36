const MB = 1024 * 1024

export interface Limit {
  bytes: number
  refusal: string
}

export const UPLOAD_LIMIT: Limit = { bytes: 2 * MB, refusal: 'This file is over the limit of 2 MB.' }

/** Uploads and imports share one thread, so a large import would hold up other people's. */
export const IMPORT_LIMIT: Limit = {
  bytes: MB,
  refusal: 'The studio imports up to 1 MB at a time. For more, use the command "tincture import".',
}
