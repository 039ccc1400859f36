import { checkContrast, type ContrastResult, resolveBrand } from 'next-tincture'
import { derive, type Design } from '../design'
import { setForTheme } from './tokens'

export const pairName = ({ foreground, background }: ContrastResult): string =>
  `${foreground} on ${background}`

/** Resolves no other extra theme, since a fix is tried many times over. */
function judge({ brand }: Design, theme: string): { failures: ContrastResult[]; background: string } {
  const themes = Object.entries(brand.themes ?? {}).filter(([name]) =>
    ['light', 'dark', theme].includes(name),
  )
  const look = resolveBrand({ ...brand, system: false, themes: Object.fromEntries(themes) })
  return {
    failures: checkContrast(look).filter((pair) => pair.theme === theme && !pair.passes),
    background: look.themes[theme]!.tokens.background!,
  }
}

/** Changes the pair's foreground. Where no one colour reads on both the page and its cards, the cards give way. */
export function fixPair(design: Design, pair: ContrastResult): Design {
  const { theme, foreground, suggestion } = pair
  const before = judge(design, theme)
  const inked = (from: Design, ink?: string): Design =>
    ink ? setForTheme(from, foreground, ink, theme) : from
  const simple = inked(design, suggestion)
  const isSolved = !judge(simple, theme).failures.some((other) => other.foreground === foreground)
  if (isSolved) return simple
  const flat = setForTheme(design, 'card', before.background, theme)
  return inked(flat, judge(flat, theme).failures.find((other) => other.foreground === foreground)?.suggestion)
}

export function fixAll(design: Design): Design {
  const pairs = checkContrast(derive(design.brand))
  let fixed = design
  for (const theme of new Set(pairs.filter(({ passes }) => !passes).map((pair) => pair.theme))) {
    // One fix can move derived colours, so the rest are judged again. A turn for each pair bounds that.
    for (let turns = pairs.filter((pair) => pair.theme === theme).length; turns > 0; turns--) {
      const [failure] = judge(fixed, theme).failures
      if (!failure) break
      fixed = fixPair(fixed, failure)
    }
  }
  return fixed
}
