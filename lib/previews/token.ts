/** The tenant's id, which says where to look, and 192 random bits. */
const TOKEN = /^([a-z\d-]{1,63})\.[\da-f]{48}$/

const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')

export function createToken(tenant: string): string {
  return `${tenant}.${toHex(crypto.getRandomValues(new Uint8Array(24)))}`
}

/** Nothing, if the text is no token. */
export function tenantOfToken(text: string): string | undefined {
  return TOKEN.exec(text)?.[1]
}

/** A preview's id. Only this is stored, so a copy of the database opens no preview. */
export async function hashToken(token: string): Promise<string> {
  return toHex(new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(token))))
}
