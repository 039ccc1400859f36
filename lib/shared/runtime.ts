export const isCloudflareWorkers = (): boolean => globalThis.navigator?.userAgent === 'Cloudflare-Workers'
