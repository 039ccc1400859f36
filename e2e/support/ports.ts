export const DEMO_PORT = Number(process.env.E2E_PORT ?? 4310)
export const FIXTURE_PORT = DEMO_PORT + 1
export const OPERATOR_TOKEN = 'a-token-for-tests-only'
