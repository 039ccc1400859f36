import { isRecord } from '../../../shared/objects'
import { antAccent, chakra2Accent, chakra3Accent, mantineAccent, muiAccent, radixAccent } from './accents'
import type { AppTheme, Library, Marker } from './library'
import { ANT_BRAND, CHAKRA_BRAND, CHAKRA_SWITCH, MANTINE_SWITCH, MUI_BRAND, MUI_SWITCH } from './providers'

const dark = (attribute: string): Marker => ({ attribute, value: 'dark' })

/** Without CSS variables, MUI marks nothing and renders again. */
function muiMarker({ values }: AppTheme): Marker | undefined {
  const [variables] = values('cssVariables')
  const selector = isRecord(variables) && String(variables.colorSchemeSelector)
  return variables ? dark(/data-[\w-]+/.exec(selector || '')?.[0] ?? 'class') : undefined
}

const CHAKRA_FONTS = {
  'font-sans': ['--font-sans', '--chakra-fonts-body', '--chakra-fonts-heading'],
  'font-heading': '--chakra-fonts-heading',
  'font-mono': '--chakra-fonts-mono',
}

/** Where an app uses several, the first decides its accent. */
export const LIBRARIES: Library[] = [
  {
    name: 'Mantine',
    packages: /^@mantine\/core$/,
    accent: mantineAccent,
    themeCalls: /^createTheme$/,
    stylesheet: {
      variables: {
        radius: '--mantine-radius-default',
        'font-sans': ['--font-sans', '--mantine-font-family', '--mantine-font-family-headings'],
        'font-heading': '--mantine-font-family-headings',
        'font-mono': '--mantine-font-family-monospace',
      },
    },
    switch: {
      shownBy: /^MantineProvider$/,
      marker: () => dark('data-mantine-color-scheme'),
      storageKey: 'mantine-color-scheme-value',
      defaultTheme: ({ values }) => values('defaultColorScheme')[0] ?? 'light',
      replaces: /^(ColorSchemeScript|mantineHtmlProps)$/,
      overriddenBy: ['forceColorScheme', 'colorSchemeManager'],
    },
    provider: { name: 'MantineProvider', from: ['@mantine/core'], switch: MANTINE_SWITCH },
  },
  {
    name: 'MUI',
    packages: /^@mui\/material$/,
    accent: muiAccent,
    themeCalls: /^(createTheme|extendTheme)$/,
    stylesheet: { variables: { radius: ['--radius', '--mui-shape-borderRadius'] } },
    switch: {
      shownBy: /InitColorSchemeScript$|^useColorScheme$/,
      marker: muiMarker,
      storageKey: 'mui-mode',
      defaultTheme: ({ values }) => values('defaultMode')[0] ?? 'system',
      replaces: /InitColorSchemeScript$/,
      overriddenBy: ['storageManager'],
    },
    provider: {
      name: 'ThemeProvider',
      from: ['@mui/material/styles', '@mui/material', '@mui/system'],
      isOptional: true,
      brand: MUI_BRAND,
      switch: MUI_SWITCH,
    },
  },
  {
    name: 'Chakra UI',
    packages: /^@chakra-ui\/react$/,
    versions: { of: '@chakra-ui/react', from: '3' },
    accent: chakra3Accent,
    themeCalls: /^(createSystem|defineConfig|defineTokens)$/,
    stylesheet: { variables: { radius: ['--chakra-radii-l2', '--chakra-radii-l3'], ...CHAKRA_FONTS } },
    marker: dark('class'),
  },
  {
    name: 'Chakra UI',
    packages: /^@chakra-ui\/react$/,
    versions: { of: '@chakra-ui/react', from: '2', below: '3' },
    accent: chakra2Accent,
    themeCalls: /^extend(Base)?Theme$/,
    stylesheet: { variables: { radius: '--chakra-radii-md', ...CHAKRA_FONTS } },
    switch: {
      shownBy: /^(ColorModeScript|useColorMode)$/,
      marker: () => dark('data-theme'),
      storageKey: 'chakra-ui-color-mode',
      defaultTheme: ({ values }) => values('initialColorMode')[0] ?? 'light',
      replaces: /^ColorModeScript$/,
      overriddenBy: ['colorModeManager'],
    },
    provider: {
      name: 'ChakraProvider',
      from: ['@chakra-ui/react'],
      brand: CHAKRA_BRAND,
      switch: CHAKRA_SWITCH,
    },
  },
  {
    name: 'Ant Design',
    packages: /^antd$/,
    accent: antAccent,
    darkNeeds: /darkAlgorithm/,
    provider: { name: 'ConfigProvider', from: ['antd'], isOptional: true, brand: ANT_BRAND },
  },
  {
    name: 'Radix Themes',
    packages: /^@radix-ui\/themes$/,
    accent: radixAccent,
    stylesheet: {
      container: '.radix-themes',
      variables: {
        radius: ['--radius-2', '--radius-3', '--radius-4'],
        'font-sans': ['--font-sans', '--default-font-family'],
        'font-heading': '--heading-font-family',
        'font-mono': '--code-font-family',
      },
    },
    marker: dark('class'),
  },
  {
    name: 'HeroUI',
    packages: /^@(heroui|nextui-org)\/(react|theme|styles)$/,
    isCompiled: true,
    accent: () => ({ variables: ['--heroui-primary', '--nextui-primary', '--accent'] }),
    themeCalls: /^(heroui|nextui)$/,
    stylesheet: { variables: { radius: ['--radius', '--heroui-radius-medium', '--heroui-radius-large'] } },
    marker: dark('class'),
  },
  {
    name: 'daisyUI',
    packages: /^daisyui$/,
    versions: { of: 'daisyui', from: '5' },
    isCompiled: true,
    accent: () => ({ variables: ['--color-primary'] }),
    stylesheet: {
      // This also keeps our --border colour from replacing its --border width. Its secondary and accent are left
      // alone, since ours are quiet surfaces.
      variables: {
        background: '--color-base-100',
        muted: '--color-base-200',
        border: '--color-base-300',
        foreground: '--color-base-content',
        primary: '--color-primary',
        'primary-foreground': '--color-primary-content',
        success: '--color-success',
        'success-foreground': '--color-success-content',
        warning: '--color-warning',
        'warning-foreground': '--color-warning-content',
        destructive: '--color-error',
        'destructive-foreground': '--color-error-content',
        radius: ['--radius-box', '--radius-field'],
      },
    },
  },
  {
    name: 'daisyUI',
    packages: /^daisyui$/,
    versions: { of: 'daisyui', from: '4', below: '5' },
    isCompiled: true,
    accent: () => ({ variables: ['--p'] }),
    stylesheet: { variables: { radius: ['--rounded-box', '--rounded-btn'] } },
  },
  {
    name: 'Bootstrap',
    packages: /^bootstrap$/,
    isCompiled: true,
    accent: () => ({ variables: ['--bs-primary'] }),
    stylesheet: {
      variables: {
        radius: '--bs-border-radius',
        'font-sans': ['--font-sans', '--bs-body-font-family'],
        'font-mono': '--bs-font-monospace',
      },
    },
    marker: dark('data-bs-theme'),
  },
]
