import http from 'node:http'
import https from 'node:https'
import { DEMO_PORT, FIXTURE_PORT } from './ports'

export const demo = (tenant, path = '/') =>
  `http://${tenant ? `${tenant}.` : ''}localhost:${DEMO_PORT}${path}`
export const fixture = (tenant, path = '/') =>
  `http://${tenant ? `${tenant}.` : ''}localhost:${FIXTURE_PORT}${path}`

/** A request as it is on the wire. It always goes to loopback, whatever host the URL names. */
export function send(url, { method = 'GET', headers = {}, body = undefined } = {}) {
  const { protocol, host, port, pathname, search } = new URL(url)
  const options = {
    host: '127.0.0.1',
    port,
    method,
    path: pathname + search,
    headers: { host, ...headers },
    agent: false,
    rejectUnauthorized: false,
  }
  return new Promise((resolve, reject) => {
    const request = (protocol === 'https:' ? https : http).request(options, (response) => {
      response.toArray().then((chunks) => {
        const bytes = Buffer.concat(chunks)
        const text = bytes.toString()
        const attribute = (name) => text.match(new RegExp(`<html[^>]* ${name}="([^"]*)"`))?.[1]
        const { statusCode: status, headers } = response
        resolve({
          status,
          headers,
          bytes,
          text,
          tenant: attribute('data-tenant'),
          theme: attribute('data-theme'),
        })
      }, reject)
    })
    request.on('error', reject).end(body)
  })
}
