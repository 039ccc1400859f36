const REWORDINGS: [RegExp, string][] = [
  [/Name the brand's colour with --map .*/g, 'Choose a source for primary below.'],
  [/Name one with --map primary=PATH/g, 'Choose a source for primary below'],
  [
    /Choose another with --map \S+=PATH, or derive it with --map \S+/g,
    'Below, choose another source or have it derived.',
  ],
  [/with --map \S+=PATH/g, 'below'],
  [/with --select .*--dark NAME|with --select NAME/g, 'below'],
  [/name it with --dark FILE/g, 'choose it for dark below'],
  [/--select names/g, 'The choices name'],
  [/(^|: )--(?:select|light|dark|map) /g, '$1The choice '],
]

/** The importer's advice names command-line flags. The studio has a form for each. */
export function withoutFlags(message: string): string {
  return REWORDINGS.reduce((text, [flag, words]) => text.replace(flag, words), message)
}
