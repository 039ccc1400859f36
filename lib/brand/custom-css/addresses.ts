import { type ComponentValue, isFunctionNode, isSimpleBlockNode } from '@csstools/css-parser-algorithms'
import { type CSSToken, TokenType } from '@csstools/css-tokenizer'
import { quote } from '../../shared/text'
import { identOf, tokenOf } from '../../tokens/css-value'
import type { Report } from './faults'

/** A path on the page's own origin that ends in the hash which an upload is named by. */
const UPLOAD = /^(\/[\w@~-][\w@~.-]*)*\/[\da-f]{64}\.(svg|png|jpg|webp|woff2)$/
/** An element of the page, such as an SVG filter. */
const FRAGMENT = /^#[\w-]+$/

/** These load a string. One could also come from `var()`, `attr()` or `if()`, so they may hold only what is listed next. */
const LOADS = /^(-\w+-)?(url|src|image|image-set|filter)$/
const PLAIN_IN_LOADER = /^(url|type|rgba?|hsla?|oklch|[\w-]+-gradient)$/
/** In a value, a string in any other function is taken for an address, so that a function new to CSS is not trusted. */
const TAKES_TEXT = /^(var|env|attr|if|style|format|local|type|counters?|symbols|path|polygon|leader|string)$/
/** Old browsers ran code or loaded files by these. */
const RUNS_CODE = /^(expression|alphaimageloader)$/
/** With one of these as its type, `attr()` would read an address from the page. */
const ADDRESS_TYPE = /^(url|image)$/i

function checkAddress(token: CSSToken, address: string, report: Report): void {
  // Written without escapes too, since the store keeps an upload for as long as it finds that name in a brand.
  const isUpload = UPLOAD.test(address) && token[1].includes(address)
  if (!isUpload && !FRAGMENT.test(address)) report('css-address', token, quote(address))
}

/** Reports whatever could load anything but an upload. Selectors and conditions are not values, and may hold any text. */
export function checkAddresses(nodes: ComponentValue[], isValue: boolean, report: Report, parent = ''): void {
  const isLoaded = LOADS.test(parent)
  const holdsAddresses = isLoaded || (isValue && !!parent && !TAKES_TEXT.test(parent))
  for (const node of nodes) {
    const token = tokenOf(node)
    if (token?.[0] === TokenType.URL || (token?.[0] === TokenType.String && holdsAddresses))
      checkAddress(token, token[4].value, report)
    const isType = parent === 'type' || (parent === 'attr' && node !== nodes[0])
    if (isType && ADDRESS_TYPE.test(identOf(node) ?? '')) report('css-indirect', token!, quote('attr()'))
    if (isSimpleBlockNode(node)) checkAddresses(node.value, isValue, report, parent)
    if (!isFunctionNode(node)) continue

    const name = node.getName().toLowerCase()
    const isIndirect = RUNS_CODE.test(name) || (isLoaded && !PLAIN_IN_LOADER.test(name))
    if (isIndirect) report('css-indirect', node.name, quote(`${name}()`))
    else checkAddresses(node.value, isValue, report, name)
  }
}
