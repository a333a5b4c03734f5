# What the defences cost on the networks of gain.yaml, with the default chain and with one as long as they are deep.
scenario: network.yaml
seeds: 10
set:
  timeline.0.nodes: {hops: 3, random: 1}
vary:
  defence:
    none: {}
    resist-1: {stack.defences: [resist-1]}
    resist-0: {stack.defences: [resist-0]}
    resist-1-short: {stack.defences: [{use: resist-1, with: {diameter: 8}}]}
    resist-0-short: {stack.defences: [{use: resist-0, with: {diameter: 8}}]}
