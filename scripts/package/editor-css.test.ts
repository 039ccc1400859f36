import postcss from 'postcss'
import { expect, test } from 'vitest'
import { compileEditorCss } from './editor-css.mjs'

test('editor.css names nothing global, selects nothing outside the editor, and has no length in rem', async () => {
  const root = postcss.parse(await compileEditorCss())
  const [atRules, selectors, values] = [new Set(), [], []]
  root.walkAtRules(({ name, params }) => void atRules.add(name === 'keyframes' ? params : name))
  root.walkRules((rule) => void (rule.parent.name === 'keyframes' || selectors.push(...rule.selectors)))
  root.walkDecls((declaration) => void values.push(String(declaration)))

  expect([...atRules].sort()).toEqual(['container', 'media', 'supports', 'tincture-editor-spin'])
  expect(selectors.length).toBeGreaterThan(300)
  expect(selectors.filter((selector) => !/^(:is\()?\.tincture-editor\b/.test(selector))).toEqual([])
  expect(values.filter((text) => /\drem\b|--tw-/.test(text))).toEqual([])
})
