export const PALETTES = {
  'palettes.title': 'Palettes',
  'palettes.text': 'Other colours that visitors may choose, in light and dark alike.',
  'palettes.new': 'New palette',
  'palettes.newExample': 'Ocean',
  'palettes.add': 'Add palette',
  'palettes.nameNeeded': 'Give the palette a name.',
  'palettes.nameTaken': 'Visitors already have a choice named “{name}”. Use another name.',
  'palettes.color': 'Colour of {name}',
  'palettes.pick': 'Preview and pick {name}',
  'palettes.remove': 'Remove {name}',
  'palettes.warning': {
    one: 'The palette {name} has {count} pair of colours that is hard to read.',
    other: 'The palette {name} has {count} pairs of colours that are hard to read.',
  },
  'palettes.derive': 'Derive its colours again',
}
