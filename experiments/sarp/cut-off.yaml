# With the sink in a corner the attackers are often the only way to it, so that a search for a detour cannot succeed.
scenario: ../../scenarios/sarp.yaml
set:
  topology: {type: random, nodes: 40, width: 180, sink: corner}
  radio: unit-disk
  stack.mac: csma
  traffic.sources: {random: 5}
vary:
  defence:
    none: {stack.defences: []}
    sarp-trust: {}
    endless-search: {stack.routing.with.search-pause: 0}
    no-detours: {stack.routing.with.parent-threshold: 0}
