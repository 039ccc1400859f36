// Asks each library that keeps its colours in a script what the app's accent is.
import { isRecord, mapValues } from '../../../shared/objects'
import { SCHEMES } from '../../../tokens/schema'
import type { AppTheme, LibraryAccent } from './library'

const isText = (value: unknown): value is string => typeof value === 'string'
const inBoth = (color: string): LibraryAccent['color'] => ({ light: color, dark: color })

export function mantineAccent({ values, load }: AppTheme): LibraryAccent {
  const { DEFAULT_THEME, defaultCssVariablesResolver, mergeMantineTheme } = load('@mantine/core')
  const primaryColor = values('primaryColor').find(isText) ?? 'blue'
  const [primaryShade] = values('primaryShade')
  const steps = values(primaryColor).find(Array.isArray)
  const accent = {
    variables: ['--mantine-primary-color-filled'],
    scale: new RegExp(`^--mantine-(primary-color|color-anchor|color-${primaryColor}-)`),
  }
  if (!steps && !DEFAULT_THEME?.colors[primaryColor]) return primaryColor === 'blue' ? accent : {}
  const given = {
    primaryColor,
    colors: steps ? { [primaryColor]: steps } : {},
    ...(primaryShade ? { primaryShade } : {}),
  }
  const { variables, light, dark } =
    defaultCssVariablesResolver?.(mergeMantineTheme(DEFAULT_THEME, given)) ?? {}
  return { ...accent, declared: { both: variables, light, dark } }
}

export function muiAccent({ values, load }: AppTheme): LibraryAccent | undefined {
  const { createTheme } = load('@mui/material/styles')
  const [cssVariables] = values('cssVariables')
  const themes = SCHEMES.map((mode) => {
    const isPalette = (value: unknown): boolean => isRecord(value) && isText(value.main ?? value[500])
    // A theme with one palette uses it in both modes. With colorSchemes, each has a default of its own.
    const primary =
      values('primary', mode).find(isPalette) ??
      (values('colorSchemes').length ? undefined : values('primary').find(isPalette))
    return (
      createTheme?.({ palette: { mode, ...(primary ? { primary } : {}) }, cssVariables }) ?? {
        palette: { primary },
      }
    )
  })
  const [light, dark] = themes.map(({ palette }) => palette.primary)
  if (!light) return
  const [inLight, inDark] = themes.map((theme) =>
    Object.assign(
      {},
      ...(theme.generateStyleSheets?.() ?? [])
        .flatMap(Object.values)
        .map((rule: object) => Object.values(rule).find(isRecord) ?? rule),
    ),
  )
  return {
    color: { light: light.main, dark: dark?.main ?? light.main },
    declared: { light: inLight, dark: inDark },
    scale: /primary/,
    shades: [light, dark ?? {}].flatMap((palette) =>
      Object.entries(palette).flatMap(([key, value]) =>
        /^contrast|Channel$/.test(key) || !isText(value) ? [] : value,
      ),
    ),
  }
}

/** The scale that the app defines as its brand's, or else the one that its components ask for most. */
function chakraScale(
  { values }: AppTheme,
  prop: string,
  builtIn: Record<string, object> = {},
): [string, Record<string, string>] | undefined {
  const asked = values(prop)
    .filter(isText)
    .filter((name) => !/gray|Alpha|^red$/.test(name))
  for (const name of ['brand', 'primary', ...asked]) {
    const scale =
      values(name).find((value) => isRecord(value) && value[500]) ?? (asked.includes(name) && builtIn[name])
    if (isRecord(scale)) return [name, mapValues(scale, (step) => String(isRecord(step) ? step.value : step))]
  }
}

export function chakra2Accent(app: AppTheme): LibraryAccent | undefined {
  const [, steps] = chakraScale(app, 'colorScheme', app.load('@chakra-ui/react').theme?.colors) ?? []
  return steps && { color: inBoth(steps[500]!), shades: Object.values(steps) }
}

export function chakra3Accent(app: AppTheme): LibraryAccent | undefined {
  const found = chakraScale(
    app,
    'colorPalette',
    app.load('@chakra-ui/react').defaultConfig?.theme.tokens.colors,
  )
  if (!found) return
  const prefix = `--chakra-colors-${found[0]}-`
  const both = Object.fromEntries(Object.entries(found[1]).map(([step, color]) => [prefix + step, color]))
  return { variables: [`${prefix}600`, `${prefix}500`], declared: { both } }
}

export function radixAccent({ values }: AppTheme): LibraryAccent {
  const name = values('accentColor').find(isText) ?? 'indigo'
  return { variables: [`--${name}-9`], scale: new RegExp(`^--${name}-`) }
}

export const antAccent = ({ values }: AppTheme): LibraryAccent => ({
  color: inBoth(values('colorPrimary').find(isText) ?? '#1677ff'),
})
