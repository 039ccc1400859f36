// A PostCSS plugin that runs after Tailwind and makes the editor's CSS safe in any page: it matches nothing outside
// the editor, names nothing global, and outranks the page's own rules. It passes over every other stylesheet.
// CommonJS, because Next loads PostCSS plugins with require().
const { join, normalize } = require('node:path')

const SOURCE = join('lib', 'editor', 'ui', 'styles', 'editor.css')
const ROOT = '.tincture-editor'
// No element has both ids. They only lend the selector more weight than a host's `#app button` has.
const SCOPE = `:is(${ROOT}, #tincture#editor)`
const PREFIX = 'tincture-editor-'

/** A page that sets `html { font-size: 62.5% }` would shrink anything in rem. */
const toPixels = (text) => text.replace(/(?<![\w-])(-?\d*\.?\d+)rem\b/g, (_, rems) => `${rems * 16}px`)

const renameVariables = (text) => text.replaceAll('--tw-', `--${PREFIX}`)

/** A registered property is global. Tailwind registers its own only so that they start unset on every element. */
function replaceRegisteredProperties(root, { Rule }) {
  const defaults = new Rule({ selector: '*, ::before, ::after, ::backdrop' })
  root.walkAtRules('property', (property) => {
    const initial = property.nodes.find(({ prop }) => prop === 'initial-value')
    // A bare 0 is a length only where the property is registered as one.
    const isLength = property.nodes.some(({ prop, value }) => prop === 'syntax' && value.includes('<length'))
    const value = initial?.value === '0' && isLength ? '0px' : initial?.value
    defaults.append({ prop: property.params, value: value || 'initial' })
    property.remove()
  })
  root.prepend(defaults)
}

/** Layered rules lose to any of the host's, and Tailwind 3 refuses a layer that it does not know. */
function removeLayers(root) {
  root.walkAtRules('layer', (layer) => {
    if (!layer.nodes || layer.params === 'properties') layer.remove()
    else layer.replaceWith(layer.nodes)
  })
}

function renameKeyframes(root) {
  root.walkAtRules('keyframes', (keyframes) => {
    const name = new RegExp(`(?<![\\w-])${keyframes.params}(?![\\w-])`)
    keyframes.params = PREFIX + keyframes.params
    root.walkDecls(/^(--animate-|animation)/, (declaration) => {
      declaration.value = declaration.value.replace(name, keyframes.params)
    })
  })
}

function isTopLevel({ parent }) {
  if (parent.type === 'root') return true
  return parent.type === 'atrule' && parent.name !== 'keyframes' && isTopLevel(parent)
}

function scopeSelectors(root) {
  root.walkRules((rule) => {
    if (!isTopLevel(rule)) return
    // What the preflight and the preset say of the page is said of the editor in base.css.
    const selectors = rule.selectors.filter((selector) => !/^(html|:host|:where\(:root\))/.test(selector))
    if (!selectors.length) return void rule.remove()
    rule.selectors = selectors.map((selector) =>
      selector.startsWith(':root') ? selector.replace(':root', ROOT) : `${SCOPE} ${selector}`,
    )
  })
}

function isolate(root, helpers) {
  if (!normalize(helpers.result.opts.from ?? '').endsWith(SOURCE)) return
  replaceRegisteredProperties(root, helpers)
  removeLayers(root)
  renameKeyframes(root)
  scopeSelectors(root)
  root.walkAtRules('container', (query) => void (query.params = toPixels(query.params)))
  root.walkDecls((declaration) => {
    declaration.prop = renameVariables(declaration.prop)
    declaration.value = toPixels(renameVariables(declaration.value))
  })
}

module.exports = Object.assign(() => ({ postcssPlugin: 'isolate-editor-css', OnceExit: isolate }), {
  postcss: true,
})
