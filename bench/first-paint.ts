import { type Browser, chromium } from '@playwright/test'
import { requireProgram } from '../scripts/setup/ensure-programs.mjs'
import type { Server } from './servers'
import { type Spread, spreadOf } from './statistics'
import { hostOf } from './tenants'

const VISITS = 9
/** Lighthouse's slow 4G: 150 ms a request, 1.6 Mbit/s down and 750 kbit/s up. */
const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 }

async function visit(browser: Browser, port: number): Promise<number> {
  // Each page has a context of its own, and so an empty cache.
  const page = await browser.newPage()
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', SLOW_LINK)
  await page.goto(`http://${hostOf(0)}:${port}`, { waitUntil: 'commit' })
  const paint = await page.waitForFunction(
    "performance.getEntriesByName('first-contentful-paint')[0]?.startTime",
  )
  const milliseconds = Number(await paint.jsonValue())
  await page.close()
  return milliseconds
}

/** First contentful paint on a first visit, in milliseconds. The servers take turns. */
export async function measureFirstPaint(servers: Record<string, Server>): Promise<Record<string, Spread>> {
  const browser = await chromium.launch({ executablePath: requireProgram('chromium') })
  const runs = Object.entries(servers).map(([name, { port }]) => ({ name, port, times: [] as number[] }))
  for (let round = 0; round < VISITS; round++)
    for (const { port, times } of runs) times.push(await visit(browser, port))
  await browser.close()
  return Object.fromEntries(runs.map(({ name, times }) => [name, spreadOf(times)]))
}
