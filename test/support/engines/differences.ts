// Tests that an engine skips because of a known difference in it, by a part of their names.

const ON_MESA = ['firefox', 'webkit', 'mesa']

const DIFFERENCES = [
  {
    engines: ON_MESA,
    tests: ['pans in every direction', 'has no seams'],
    reason:
      'Two drawings of turned text differ in a few pixels, which Mesa rounds to the next 1/16 of a texel.',
  },
  {
    engines: ['webkit'],
    tests: ['40 destroyed renderers'],
    reason: 'WebKit counts lost contexts until it collects them, and evicts a living one.',
  },
  {
    engines: ['webkit'],
    tests: ['a font that the page declares later'],
    reason: 'WebKit fires no loadingdone event.',
  },
  {
    engines: ['webkit'],
    tests: [
      'lines break and lie where the browser puts them',
      'draws an SVG as it is',
      'draws an SVG at scale 2',
    ],
    reason:
      "WebKitGTK rounds each letter's width to whole pixels, so its small text is not its large text scaled down.",
  },
  {
    engines: ['webkit'],
    tests: ['the estimate for small text'],
    reason: "The estimate is fitted to Chromium's letters, and is 14% off at the median for WebKitGTK's.",
  },
]

/** Why that engine skips the test of that name, if it does. */
export function differenceOf(engine, name) {
  const applies = ({ engines, tests }) =>
    engines.includes(engine) && tests.some((part) => name.includes(part))
  return DIFFERENCES.find(applies)?.reason
}
