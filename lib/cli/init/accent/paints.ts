import type { Rule } from 'postcss'
import { findColors } from '../../../postcss/find-colors'
import { hasOtherMeaning, isMark } from '../../../recolor/family'
import type { Module } from '../code/module'
import type { CompiledSheet } from '../styles/compile'
import { ancestorsOf } from '../styles/stylesheets'
import { type RootVariables, substitute } from './root-variables'

/** One colour in one declaration of the compiled CSS. */
export interface Paint {
  hex: string
  alpha: number
  property: string
  /** The outermost rule around it. */
  rule: Rule
  sheet: CompiledSheet
  /** The first class of its selector, as it is written in a script. */
  className?: string
  /** How often the app's scripts name that class. */
  uses: number
  /** The variable on `<html>` that it comes from. Without one, the colour is written out. */
  variable?: string
  isDark: boolean
}

export const classesIn = (text: string): string[] => text.split(/[\s"'`]+/).filter(Boolean)

function countWords(scripts: Module[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const word of scripts.flatMap(({ text }) => classesIn(text)))
    counts.set(word, (counts.get(word) ?? 0) + 1)
  return counts
}

const firstClass = (selector: string): string | undefined =>
  [...selector.matchAll(/\.((?:\\.|[\w-])+)/g)]
    .map(([, name]) => name!.replace(/\\(.)/g, '$1'))
    .find((name) => !/^(dark|light|group|peer)$/.test(name))

/** Leaves out the variables of `<html>`, which paint nothing until they are read. */
export function listPaints(sheets: CompiledSheet[], variables: RootVariables, scripts: Module[]): Paint[] {
  const counts = countWords(scripts)
  const paints: Paint[] = []
  for (const sheet of sheets) {
    sheet.root.walkDecls((declaration) => {
      const { prop: property, value } = declaration
      const rule = ancestorsOf(declaration).findLast((node): node is Rule => node.type === 'rule')
      if (!rule || variables.light.has(property) || variables.dark.has(property)) return
      const isDark = /dark/.test(rule.selector)
      const scheme = isDark ? 'dark' : 'light'
      const className = firstClass(rule.selector)
      const uses = counts.get(className ?? '') ?? (sheet.isLibrary ? 0 : 1)
      const variable = value.match(/--[\w-]+/g)?.find((name) => variables[scheme].has(name))
      const written = findColors(value).map(({ literal }) => literal.hex)
      // Tailwind 4 gives a utility's opacity this way.
      const mixed = /^color-mix\(.* ([\d.]+)%, ?transparent\)$/.exec(value)?.[1]
      for (const { literal, alpha = '1' } of findColors(
        substitute(value, variables[scheme], scheme).replace(/^white$/, '#fff'),
      )) {
        const { hex } = literal
        const opacity = mixed ? Number(mixed) / 100 : parseFloat(alpha) / (alpha.endsWith('%') ? 100 : 1)
        const source = written.includes(hex) ? undefined : variable
        paints.push({ hex, alpha: opacity, property, rule, sheet, className, uses, variable: source, isDark })
      }
    })
  }
  return paints
}

/** Whether a paint may be the accent's, by its names. */
export const mayBeAccent = ({ hex, property, rule, variable = '' }: Paint): boolean =>
  !isMark(hex) &&
  !hasOtherMeaning(property) &&
  !hasOtherMeaning(variable) &&
  !rule.selectors.every(hasOtherMeaning)
