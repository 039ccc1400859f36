import type { Block, Variable } from './collect'
import type { PageState } from './page'
import { type Match, Target } from './selector'

interface Candidate extends Match {
  block: Block
  variable: Variable
}

export function matchBlock({ preferences, selector }: Block, page: PageState): Match | undefined {
  return preferences.includes(page.prefers) ? selector.match(page) : undefined
}

/** Whether a declaration wins over one earlier in the source. */
function winsOver(later: Candidate, earlier: Candidate | undefined): boolean {
  if (!earlier) return true
  const { important } = later.variable
  // The cascade's steps in order. `!important` reverses the order of layers.
  const difference =
    Number(important) - Number(earlier.variable.important) ||
    (later.block.layer.rank - earlier.block.layer.rank) * (important ? -1 : 1) ||
    later.specificity - earlier.specificity ||
    Number(!later.block.isHoisted) - Number(!earlier.block.isHoisted)
  return difference >= 0
}

export interface CascadeResult {
  /** The declaration of each variable that the page's content inherits. */
  variables: Map<string, Variable>
  /** The declarations on <html> that one on <body> hides. Other variables of <html> still see them. */
  hidden: Map<string, Variable>
  setOnBody: Set<string>
}

export function cascade(blocks: Block[], page: PageState): CascadeResult {
  const onHtml = new Map<string, Candidate>()
  const onBody = new Map<string, Candidate>()
  const setOnBody = new Set<string>()
  for (const block of blocks) {
    const match = matchBlock(block, page)
    if (!match) continue
    for (const variable of block.variables) {
      const { name } = variable
      const candidate = { specificity: match.specificity, target: match.target, block, variable }
      if (match.target !== Target.body && winsOver(candidate, onHtml.get(name))) onHtml.set(name, candidate)
      if (match.target !== Target.html && winsOver(candidate, onBody.get(name))) onBody.set(name, candidate)
      if (match.target === Target.body) setOnBody.add(name)
    }
  }
  const [variables, hidden] = [new Map<string, Variable>(), new Map<string, Variable>()]
  for (const [name, { variable }] of onHtml) {
    variables.set(name, variable)
    if (setOnBody.has(name)) hidden.set(name, variable)
  }
  // What <body> sets hides what it would inherit, whatever the specificity.
  for (const name of setOnBody) variables.set(name, onBody.get(name)!.variable)
  return { variables, hidden, setOnBody }
}
