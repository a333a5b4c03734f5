# Why two paths do not help against a liar: with `parents: first` the second copy has other parents to go to.
scenario: network.yaml
seeds: 30
set:
  timeline.0.nodes.risk: [0.1, 0.2]
vary:
  stack.defences: [[], [resist-1]]
  routing:
    ftree: {}
    nearest: {stack.routing.use: two-path}
    first: {stack.routing.use: two-path, stack.routing.with.parents: first}
