import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react'

type Parent = ReactElement<{ children?: ReactNode }>

/** The elements that are written in a document, in order, down to `<head>` and `<body>`. */
function listElements(node: ReactNode): Parent[] {
  if (Array.isArray(node)) return node.flatMap(listElements)
  if (!isValidElement(node)) return []
  const element = node as Parent
  return typeof element.type === 'string' ? [element] : [element, ...listElements(element.props.children)]
}

/** Children are passed one by one, as JSX passes them, so that React asks for no keys. */
function withChildren(element: Parent, children: ReactNode): Parent {
  return cloneElement(element, undefined, ...(Array.isArray(children) ? children : [children]))
}

/** A copy of `node` in which `parent` starts with `child`. */
function prepend(node: ReactNode, parent: Parent, child: ReactNode): ReactNode {
  if (!listElements(node).includes(parent)) return node
  if (Array.isArray(node)) return node.map((item) => prepend(item, parent, child))
  const element = node as Parent
  const { children } = element.props
  return withChildren(
    element,
    element === parent ? [child, ...[children].flat()] : prepend(children, parent, child),
  )
}

/**
 * The children of `<html>`, with `tags` first in their `<head>`, or in a new one. React allows only one `<head>`, and a
 * component before `<body>` may render it unseen, as Nextra's does. There the tags open `<body>` instead.
 */
export function addToHead(children: ReactNode, tags: ReactNode): ReactNode {
  const elements = listElements(children)
  const head = elements.find(({ type }) => type === 'head')
  const body = elements.find(({ type }) => type === 'body')
  const beforeBody = body ? elements.slice(0, elements.indexOf(body)) : []
  const mayHideHead = beforeBody.some(
    (element) => typeof element.type !== 'string' && !listElements(element).includes(body!),
  )
  const parent = head ?? (mayHideHead ? body : undefined)
  if (parent) return prepend(<>{children}</>, parent, tags)
  return (
    <>
      <head>{tags}</head>
      {children}
    </>
  )
}
