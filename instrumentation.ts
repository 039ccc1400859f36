export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME !== 'nodejs') return
  // The settings come first, since the app reads them as it loads.
  const { loadSettings } = await import('./lib/settings/load')
  for (const warning of loadSettings().warnings) console.warn(`[tincture] ${warning}`)
  await (await import('./app/start')).start()
}
