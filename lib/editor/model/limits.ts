const MB = 1024 * 1024

export interface SizeLimit {
  bytes: number
  /** What to say when a file is over it. */
  message: string
}

export const UPLOAD_LIMIT: SizeLimit = { bytes: 2 * MB, message: 'This file is over the limit of 2 MB.' }

/** A phone's photograph fits. It is also the most that Next passes through middleware whole. */
export const IMAGE_LIMIT: SizeLimit = { bytes: 10 * MB, message: 'This image is over the limit of 10 MB.' }

/** Uploads and imports share one thread, so a large import would hold up other people's. */
export const IMPORT_LIMIT: SizeLimit = {
  bytes: MB,
  message: 'The studio imports up to 1 MB at a time. For more, use the command "tincture import".',
}
