import { freePort } from '../../lib/testing/port'

// Playwright's workers load this again, and inherit the choice.
export const DEMO_PORT = Number((process.env.DEMO_PORT ??= String(await freePort())))
export const FIXTURE_PORT = Number((process.env.FIXTURE_PORT ??= String(await freePort())))
export const OPERATOR_TOKEN = 'a-token-for-tests-only'
