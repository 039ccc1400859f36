// What a wrapper adds to each library's provider.
import type { ProviderPart } from './library'

const BRAND = { 'next-tincture/bridge': ['useBrand'] }
const SWITCH = { react: ['useMemo'], 'next-tincture/react': ['useTheme'] }

export const MANTINE_SWITCH: ProviderPart = {
  imports: { ...SWITCH, '@mantine/core': ['«type MantineColorSchemeManager»'] },
  statements: `const { colorMode, setTheme, clearTheme } = useTheme();
const manager = useMemo(()«: MantineColorSchemeManager» => {
  const current = colorMode === 'system' ? 'auto' : colorMode;
  return {
    get: () => current,
    set: (next) => {
      if (next !== current) setTheme(next === 'auto' ? 'system' : next);
    },
    subscribe: (update) => update(current),
    unsubscribe: () => {},
    clear: clearTheme,
  };
}, [colorMode, setTheme, clearTheme]);`,
  props: 'colorSchemeManager={manager}',
}

export const MUI_BRAND: ProviderPart = {
  imports: { ...BRAND, react: ['useMemo'], '@mui/material/styles': ['createTheme', '«type Theme»'] },
  statements: `const { recolor, radius, fontFamily } = useBrand();
const given = props.theme;
const theme = useMemo(() => {
  if (typeof given === 'function') return given;
  const own = recolor((given ?? createTheme())« as Theme»);
  if (radius === undefined && !fontFamily) return own;
  const variants = Object.entries(own.typography).map(([name, value]) => [
    name,
    fontFamily && value?.fontFamily ? { ...value, fontFamily } : value,
  ]);
  return {
    ...own,
    shape: { ...own.shape, borderRadius: radius ?? own.shape.borderRadius },
    typography: { ...Object.fromEntries(variants), fontFamily: fontFamily ?? own.typography.fontFamily },
  };
}, [given, recolor, radius, fontFamily]);`,
  props: 'theme={theme« as Theme»}',
}

export const MUI_SWITCH: ProviderPart = {
  imports: { ...SWITCH, '@mui/material/styles': ['«type StorageManager»'] },
  statements: `const { colorMode, setTheme } = useTheme();
const manager = useMemo(
  ()«: StorageManager» =>
    ({ key }) => ({
      get: (fallback) => (key === 'mode' ? colorMode : fallback),
      // MUI calls this while React renders, when nothing else may change.
      set: (next) => {
        if (key === 'mode' && next !== colorMode) queueMicrotask(() => setTheme(next));
      },
      subscribe: (update) => {
        if (key === 'mode') update(colorMode);
        return () => {};
      },
    }),
  [colorMode, setTheme],
);`,
  props: `storageManager={manager} modeStorageKey="mode" noSsr={colorMode !== 'system'}`,
}

export const CHAKRA_BRAND: ProviderPart = {
  imports: { ...BRAND, react: ['useMemo'], '@chakra-ui/react': ['theme as defaultTheme'] },
  statements: `const { recolor } = useBrand();
const theme = useMemo(() => recolor(props.theme ?? defaultTheme), [props.theme, recolor]);`,
  props: 'theme={theme}',
}

export const CHAKRA_SWITCH: ProviderPart = {
  imports: { ...SWITCH, '@chakra-ui/react': ['«type ColorMode»'] },
  statements: `const { scheme, setTheme } = useTheme();
const manager = useMemo(
  () => ({
    type: 'cookie'« as const»,
    ssr: true,
    get: (fallback«?: ColorMode») => scheme ?? fallback ?? «(»'system'« as ColorMode)»,
    set: (next«: string») => {
      if (scheme && next !== scheme) setTheme(next);
    },
  }),
  [scheme, setTheme],
);`,
  props: 'colorModeManager={manager}',
}

export const ANT_BRAND: ProviderPart = {
  imports: { ...BRAND, react: ['useMemo'], antd: ['theme as antTheme'] },
  statements: `const { recolor, radius, fontFamily } = useBrand();
const { colorPrimary, colorLink } = antTheme.useToken().token;
const theme = useMemo(() => {
  const own = recolor(props.theme);
  const token = {
    ...(recolor(colorPrimary) !== colorPrimary && { colorPrimary: recolor(colorPrimary) }),
    ...(recolor(colorLink) !== colorLink && { colorLink: recolor(colorLink) }),
    ...own?.token,
    ...(radius !== undefined && { borderRadius: radius }),
    ...(fontFamily && { fontFamily }),
  };
  return Object.keys(token).length ? { ...own, token } : own;
}, [props.theme, colorPrimary, colorLink, recolor, radius, fontFamily]);`,
  props: 'theme={theme}',
}
