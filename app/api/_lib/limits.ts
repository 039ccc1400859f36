export const MAX_BODY_BYTES = 256 * 1024
export const MAX_SEARCH_LENGTH = 300

export const PAGING = {
  limit: { minimum: 1, maximum: 200, default: 50 },
  offset: { minimum: 0, maximum: 2 ** 31 - 1, default: 0 },
}
