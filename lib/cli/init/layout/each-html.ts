import type * as t from '@babel/types'
import type { Editor } from '../code/editor'
import { findElements } from '../code/module'
import type { Project } from '../project'

type HtmlEdit = (editor: Editor, html: t.JSXElement) => void

/** Makes a function that applies one edit to every `<html>` of a file, as the file then stands. */
export function editEachHtml(project: Project, path: string): (change: HtmlEdit) => void {
  return (change) =>
    project.edit(path, (editor) =>
      findElements(editor.module, 'html').forEach((html) => change(editor, html)),
    )
}
