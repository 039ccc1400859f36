export function compileEditorCss(): Promise<string>
