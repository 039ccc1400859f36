import { createBrandLoader, createThemeStore, type LoadedBrand } from 'next-tincture/client'
import { ThemeSwitcher } from 'next-tincture/components'
import { ThemeStoreProvider, useTheme } from 'next-tincture/react'
import { type ReactNode, StrictMode, useSyncExternalStore } from 'react'
import { createRoot } from 'react-dom/client'
import { themeOptions } from './options.ts'

const TENANTS = { harbor: 'Harbor', fern: 'Fern', volt: 'Volt', missing: 'Missing' }
const WEEKS = [42, 58, 51, 70, 64, 83, 76, 100]

const store = createThemeStore(themeOptions)
const loader = createBrandLoader({ store, url: (tenant) => `/brands/${tenant}.json` })
void loader.load('harbor')

function Overview({ brand }: { brand?: LoadedBrand }): ReactNode {
  const { resolvedTheme } = useTheme()
  return (
    <section className="card">
      <div className="row">
        <span className="mark" aria-hidden>
          {brand?.name[0]}
        </span>
        <div className="grow">
          <h2>{brand?.name ?? 'No brand yet'}</h2>
          <p>Weekly orders, in the {resolvedTheme} theme</p>
        </div>
        <ThemeSwitcher />
      </div>
      <div className="chart" aria-hidden>
        {WEEKS.map((height) => (
          <span key={height} style={{ height: `${height}%` }} />
        ))}
      </div>
    </section>
  )
}

function App(): ReactNode {
  const { status, tenant, brand, error } = useSyncExternalStore(loader.subscribe, loader.get)
  return (
    <>
      <div className="row">
        <div className="row grow" role="group" aria-label="Tenant">
          {Object.entries(TENANTS).map(([id, label]) => (
            <button key={id} aria-pressed={id === brand?.id} onClick={() => loader.load(id)}>
              {label}
            </button>
          ))}
        </div>
        <p role="status">{status === 'loading' && `Loading ${tenant}…`}</p>
      </div>
      {error && (
        <div className="row error" role="alert">
          <span className="grow">{error.message}</span>
          <button onClick={() => loader.load(tenant!)}>Try again</button>
        </div>
      )}
      <Overview brand={brand} />
    </>
  )
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <ThemeStoreProvider store={store}>
      <App />
    </ThemeStoreProvider>
  </StrictMode>,
)
